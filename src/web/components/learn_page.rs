//! The lessons, each of which fills one screen, and the tab for homework beside them.

use std::rc::Rc;

use yew::prelude::*;

use super::class_page::ClassPage;
use super::handles::Handles;
use super::town_field::TownField;
use crate::chart::Chart;
use crate::screen::{Lesson, Lessons, Line, Page, Screen};
use crate::state::{LessonLook, Look};
use crate::text::{fixed, minus};
use crate::web::services::keeping::remember_lesson;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{ChartView, blocks, button, checkbox, slider, tabs};

const TABS: [Lesson; 4] = [Lesson::Sun, Lesson::Sky, Lesson::ByHand, Lesson::Overfitting];
const PARTS_OF_SKY: [(Lesson, &str); 2] = [(Lesson::Sky, "One day"), (Lesson::Towns, "Two towns")];

struct Words {
    title: &'static str,
    about: &'static str,
    /// For the class.
    question: &'static str,
}

fn words(lesson: Lesson) -> Words {
    match lesson {
        Lesson::Sun => Words {
            title: "The sun",
            about: "Latitude and date alone decide how long the day is, and how much energy reaches the top of the \
                    atmosphere. Every model here estimates what share of that reaches the ground.",
            question: "On 21 June, which gets more: the equator or the North Pole?",
        },
        Lesson::Sky => Words {
            title: "What the sky takes",
            about: "H₀ arrives at the top of the atmosphere, and H reaches the ground. That share, H/H₀, is the \
                    clearness index K. It grows with n/N, the hours of sunshine over the hours of daylight.",
            question: "Drag n/N to 0. The sun never comes out, so why is the day not dark?",
        },
        Lesson::Towns => Words {
            title: words(Lesson::Sky).title,
            about: "H₀ depends only on latitude and date. H also depends on the cloud, dust and water vapour above the \
                    town. Type any two towns to compare their years.",
            question: "Why is a desert at 25° brighter than the equator? Then compare your own town with each.",
        },
        Lesson::ByHand => Words {
            title: "Fitting by hand",
            about: "Each dot is a measurement. Drag the line, or its ends, until the red residuals are as short as you \
                    can make them. The RMSE squares them first, so one long residual costs more than several short ones.",
            question: "Drag one dot far away. Does it matter more in the middle or at an end?",
        },
        Lesson::Overfitting => Words {
            title: "Why a closer fit can predict worse",
            about: "Each extra coefficient lets the curve pass nearer the dots. Validation tests it: hide each dot in \
                    turn, fit the rest and predict the hidden one. Past some point the curve is following noise.",
            question: "Which degree would you publish? Drag one dot, and see which degrees chase it.",
        },
    }
}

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

fn lesson(store: &Store) -> Html {
    let wanted = store.state.view.lessons.lesson;
    let Words { title, about, question } = words(wanted);
    let shown = match &store.screen {
        Screen::Learn(shown) if shown.lesson == wanted => Some(shown.as_ref()),
        _ => None,
    };
    html! {
        <>
            <h2 id="lesson" class="unseen">{title}</h2>
            <p class="about">{about}</p>
            <div class="plots">{for shown.map(plots)}</div>
            <div class="panel">
                {for shown.map(|lesson| controls(store, lesson))}
                <div class="reading" aria-live="polite">{for shown.map(|lesson| blocks(&lesson.reading))}</div>
            </div>
            <p class="task"><strong>{"Try this. "}</strong>{question}</p>
        </>
    }
}

fn plots(lesson: &Lessons) -> Html {
    let (handles, selected) = (lesson.handles.clone(), lesson.removal.as_ref().map(|removal| removal.0));
    let mut overlay = (!handles.is_empty())
        .then(|| Callback::from(move |drawing| html! { <Handles {drawing} handles={handles.clone()} {selected} /> }));
    let plot =
        |chart: &Rc<Chart>| html! { <ChartView chart={chart.clone()} is_projected=true overlay={overlay.take()} /> };
    let charts: Html = lesson.charts.iter().map(plot).collect();
    html! { <>{charts} if !lesson.sums.is_empty() { <div class="sums">{blocks(&lesson.sums)}</div> }</> }
}

fn controls(store: &Store, lesson: &Lessons) -> Html {
    let view = &store.state.view.lessons;
    let number = |value: f64, decimals: usize| minus(&fixed(value, decimals));
    match lesson.lesson {
        Lesson::Sun => {
            let latitude = view.latitude.unwrap_or(lesson.latitude);
            let shown = format!("{}° {}", fixed(latitude.abs(), 0), if latitude < 0.0 { "S" } else { "N" });
            html! {
                <>
                    {slider("Latitude", &shown, latitude, [-90.0, 90.0, 1.0], store.act(LessonLook::Latitude))}
                    {slider("Date", &lesson.date, view.day.into(), [1.0, 365.0, 1.0], store.act(|day: f64| LessonLook::Day(day as u32)))}
                </>
            }
        }
        Lesson::Sky => {
            let (share, on_share) = (view.sunshine, store.act(LessonLook::Sunshine));
            slider("Sunshine fraction n/N", &number(share, 2), share, [0.0, 1.0, 0.01], on_share)
        }
        Lesson::Towns => html! { <><TownField side=0 /><TownField side=1 /></> },
        Lesson::ByHand => {
            let (a, b) = if let Line::Own { a, b } = view.line { (a, b) } else { lesson.line };
            let range = |(least, most): (f64, f64)| [least, most, 0.001];
            html! {
                <>
                    {slider("Intercept a", &number(a, 3), a, range(lesson.intercepts), store.act(move |a| LessonLook::Line(Line::Own { a, b })))}
                    {slider("Slope b", &number(b, 3), b, range(lesson.slopes), store.act(move |b| LessonLook::Line(Line::Own { a, b })))}
                    {checkbox("Show residuals as squares", view.shows_squares, true, store.act(LessonLook::Squares))}
                    {checkbox("Show the sums of least squares", view.shows_sums, true, store.act(LessonLook::Sums))}
                    {presses(store, lesson)}
                </>
            }
        }
        Lesson::Overfitting => {
            let degree = view.degree.min(lesson.most_degree) as f64;
            let on_degree = store.act(|degree: f64| LessonLook::Degree(degree as usize));
            let range = [1.0, lesson.most_degree as f64, 1.0];
            html! { <>{slider("Degree of the polynomial", &number(degree, 0), degree, range, on_degree)}{presses(store, lesson)}</> }
        }
    }
}

fn presses(store: &Store, lesson: &Lessons) -> Html {
    html! {
        <div class="row presses">
            if lesson.lesson == Lesson::ByHand {
                {button("Show the least-squares answer", store.on(LessonLook::Line(Line::LeastSquares)))}
            }
            if let Some((row, label)) = lesson.removal.clone() {
                {button(&label, store.on(LessonLook::TogglePoint(row)))}
            }
            {button("Start again", store.on(LessonLook::StartAgain))}
        </div>
    }
}
