//! Three short lessons, each of which fills one screen.

use std::rc::Rc;

use yew::prelude::*;

use super::handles::Handles;
use crate::chart::Chart;
use crate::screen::{Lesson, Lessons, Line, Screen};
use crate::state::LessonLook;
use crate::text::{fixed, minus};
use crate::web::services::keeping::remember_lesson;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{ChartView, blocks, button, checkbox, slider, tabs};

/// Each lesson's title, what it is about, and a question for the class.
const LESSONS: [(Lesson, &str, &str, &str); 3] = [
    (
        Lesson::Sun,
        "The sun",
        "Latitude and date alone decide how long the day is, and how much energy reaches the top of the atmosphere. \
         Every model here estimates what share of that reaches the ground.",
        "On 21 June, which gets more: the equator or the North Pole?",
    ),
    (
        Lesson::ByHand,
        "Fitting by hand",
        "Each dot is a month. Drag the line, or its ends, until the red residuals are as short as you can make them. The \
         RMSE squares them first, so one long residual costs more than several short ones.",
        "Drag one dot far away. Does it matter more in the middle or at an end?",
    ),
    (
        Lesson::Overfitting,
        "Why a closer fit can predict worse",
        "Each extra coefficient lets the curve pass nearer the dots. To test it, hide each month in turn, fit the rest \
         and predict the hidden one. Past some point the curve is following noise.",
        "Which degree would you publish? Drag one dot, and see which degrees chase it.",
    ),
];

#[component]
pub fn LearnPage() -> Html {
    let store = use_store();
    let view = &store.state.view.lessons;
    let (_, title, about, question) = LESSONS[view.lesson as usize];
    let lessons =
        LESSONS.map(|(lesson, title, ..)| (title, lesson == view.lesson, store.on(LessonLook::Lesson(lesson))));
    let on_own = store.act(LessonLook::OwnTable);
    let shown = match &store.screen {
        Screen::Learn(shown) if shown.lesson == view.lesson => Some(shown.as_ref()),
        _ => None,
    };
    use_effect_with(store.state.view.clone(), remember_lesson);
    let can_start_again = match view.lesson {
        Lesson::Sun => false,
        Lesson::ByHand => !view.changed.is_empty() || view.line != Line::FirstGuess,
        Lesson::Overfitting => !view.changed.is_empty(),
    };
    html! {
        <section class="card learn" aria-labelledby="lesson">
            <div class="row head">
                {tabs("Lessons", lessons.into())}
                {checkbox("Use the calculator's table", view.uses_own_table, true, on_own)}
            </div>
            <h2 id="lesson" class="unseen">{title}</h2>
            <p class="about">{about}</p>
            <div class="plots">{for shown.map(plots)}</div>
            <div class="panel">
                {for shown.map(|lesson| sliders(&store, lesson))}
                <div class="row presses">
                    {for shown.map(|lesson| presses(&store, lesson))}
                    if can_start_again { {button("Start again", store.on(LessonLook::StartAgain))} }
                </div>
                <div class="reading" aria-live="polite">{for shown.map(|lesson| blocks(&lesson.reading))}</div>
            </div>
            <p class="task"><strong>{"Try this. "}</strong>{question}</p>
        </section>
    }
}

fn plots(lesson: &Lessons) -> Html {
    let (handles, selected) = (lesson.handles.clone(), lesson.removal.as_ref().map(|removal| removal.0));
    let mut overlay = (!handles.is_empty())
        .then(|| Callback::from(move |drawing| html! { <Handles {drawing} handles={handles.clone()} {selected} /> }));
    let plot =
        |chart: &Rc<Chart>| html! { <ChartView chart={chart.clone()} is_projected=true overlay={overlay.take()} /> };
    lesson.charts.iter().map(plot).collect()
}

fn sliders(store: &Store, lesson: &Lessons) -> Html {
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
        Lesson::ByHand => {
            let (a, b) = if let Line::Own { a, b } = view.line { (a, b) } else { lesson.line };
            let range = |(least, most): (f64, f64)| [least, most, 0.001];
            html! {
                <>
                    {slider("Intercept a", &number(a, 3), a, range(lesson.intercepts), store.act(move |a| LessonLook::Line(Line::Own { a, b })))}
                    {slider("Slope b", &number(b, 3), b, range(lesson.slopes), store.act(move |b| LessonLook::Line(Line::Own { a, b })))}
                    {checkbox("Show residuals as squares", view.shows_squares, true, store.act(LessonLook::Squares))}
                </>
            }
        }
        Lesson::Overfitting => {
            let degree = view.degree.min(lesson.most_degree) as f64;
            let on_degree = store.act(|degree: f64| LessonLook::Degree(degree as usize));
            let range = [1.0, lesson.most_degree as f64, 1.0];
            slider("Degree of the polynomial", &number(degree, 0), degree, range, on_degree)
        }
    }
}

fn presses(store: &Store, lesson: &Lessons) -> Html {
    html! {
        <>
            if lesson.lesson == Lesson::ByHand {
                {button("Show the least-squares answer", store.on(LessonLook::Line(Line::LeastSquares)))}
            }
            if let Some((row, label)) = lesson.removal.clone() {
                {button(&label, store.on(LessonLook::TogglePoint(row)))}
            }
        </>
    }
}
