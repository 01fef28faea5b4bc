//! The Learn view: a tab for each lesson, and one for homework.

use yew::prelude::*;

use super::class_page::ClassPage;
use super::lesson::lesson;
use super::lesson_words::words;
use crate::screen::{Lesson, Page};
use crate::state::{LessonLook, Look};
use crate::web::services::keeping::remember_lesson;
use crate::web::store::use_store;
use crate::web::widgets::{checkbox, tabs};

const TABS: [Lesson; 4] = [Lesson::Sun, Lesson::Sky, Lesson::ByHand, Lesson::Overfitting];
const PARTS_OF_SKY: [(Lesson, &str); 2] = [(Lesson::Sky, "One day"), (Lesson::Towns, "Two towns")];

/// The tabs are drawn once for the lessons and the homework, so that the one that was pressed keeps the focus.
#[component]
pub fn LearnPage() -> Html {
    let store = use_store();
    let (view, is_homework) = (&store.state.view.lessons, store.state.view.page == Page::Homework);
    use_effect_with(store.state.view.clone(), move |view| {
        if !is_homework {
            remember_lesson(view);
        }
    });
    let in_view = if view.lesson == Lesson::Towns { Lesson::Sky } else { view.lesson };
    let tab = |lesson| (words(lesson).title, lesson == in_view && !is_homework, store.on(LessonLook::Lesson(lesson)));
    let homework = ("Homework", is_homework, store.on(Look::Page(Page::Homework)));
    let parts = PARTS_OF_SKY.map(|(part, label)| (label, part == view.lesson, store.on(LessonLook::Lesson(part))));
    let class = match view.lesson {
        _ if is_homework => "card homework",
        Lesson::Towns => "card learn two-towns",
        _ => "card learn",
    };
    html! {
        <section {class} aria-labelledby="lesson">
            <div class="row head">
                {tabs("Lessons", TABS.map(tab).into_iter().chain([homework]).collect())}
                if !is_homework && view.lesson.can_use_table() {
                    {checkbox("Use the calculator's table", view.uses_own_table, true, store.act(LessonLook::OwnTable))}
                } else if !is_homework {
                    <div class="parts">{tabs("Parts of the lesson", parts.into())}</div>
                }
            </div>
            if is_homework {
                <h2 id="lesson" class="unseen">{"Homework"}</h2>
                <ClassPage />
            } else {
                {lesson(&store)}
            }
        </section>
    }
}
