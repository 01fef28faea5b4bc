//! Three short lessons.

use yew::prelude::*;

use crate::screen::{Lesson, Lessons};
use crate::text::{fixed, minus};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{ChartView, blocks, button, checkbox, slider, tabs};

/// Each lesson's title, what it is about, and a question for the class.
const LESSONS: [(Lesson, &str, &str, &str); 3] = [
    (
        Lesson::Sun,
        "The sun",
        "Before any weather, geometry sets a ceiling. Latitude and date alone decide how long the day is, and how much \
         energy reaches the top of the atmosphere. Every model here estimates what share of that reaches the ground.",
        "On 21 June, which gets more: the equator or the North Pole?",
    ),
    (
        Lesson::ByHand,
        "Fitting by hand",
        "Each dot is a month. Move the line until the red residuals are as short as you can make them. The RMSE squares \
         them, averages them and takes the root, so one long residual costs more than several short ones.",
        "Why must a come down as b goes up?",
    ),
    (
        Lesson::Overfitting,
        "Why a closer fit can predict worse",
        "Each extra coefficient lets the curve pass nearer the dots. To test it, hide one month, fit the rest and predict \
         the hidden one; then do the same for every month. Past some point the curve is following noise.",
        "Which degree would you publish, and which error would you quote?",
    ),
];

#[component]
pub fn LearnPage() -> Html {
    let store = use_store();
    let view = store.state.view.lessons;
    let (_, title, about, question) = LESSONS[view.lesson as usize];
    let lessons = LESSONS.map(|(lesson, title, ..)| {
        (title, lesson == view.lesson, store.look(move |view, ()| view.lessons.lesson = lesson))
    });
    let on_own = store.look(|view, is_on| {
        (view.lessons.uses_own_table, view.lessons.latitude, view.lessons.line) = (is_on, None, None)
    });
    html! {
        <section class="card learn" aria-labelledby="lesson">
            <div class="row head">
                {tabs("Lessons", lessons.into())}
                {checkbox("Use the calculator's table", view.uses_own_table, true, on_own)}
            </div>
            <h2 id="lesson" class="unseen">{title}</h2>
            <p>{about}</p>
            if let Some(lesson) = store.screen.lessons.as_ref().filter(|shown| shown.lesson == view.lesson) {
                <div class="row sliders">{sliders(&store, lesson)}</div>
                <div class="reading" aria-live="polite">{blocks(&lesson.reading)}</div>
                <div class="charts">{for lesson.charts.iter().map(|chart| html! { <ChartView chart={chart.clone()} height=300.0 magnified=true /> })}</div>
            }
            <p><strong>{"Try this. "}</strong>{question}</p>
        </section>
    }
}

fn sliders(store: &Store, lesson: &Lessons) -> Html {
    let view = store.state.view.lessons;
    let number = |value: f64, decimals: usize| minus(&fixed(value, decimals));
    match lesson.lesson {
        Lesson::Sun => {
            let latitude = view.latitude.unwrap_or(lesson.latitude);
            let shown = format!("{}° {}", fixed(latitude.abs(), 0), if latitude < 0.0 { "S" } else { "N" });
            html! {
                <>
                    {slider("Latitude", &shown, latitude, [-90.0, 90.0, 1.0], store.look(|view, degrees| view.lessons.latitude = Some(degrees)))}
                    {slider("Date", &lesson.date, view.day.into(), [1.0, 365.0, 1.0], store.look(|view, day: f64| view.lessons.day = day as u32))}
                </>
            }
        }
        Lesson::ByHand => {
            let ((a, b), best) = (view.line.unwrap_or(lesson.line), lesson.best_line);
            let slopes = [if best.1 < 0.0 { -lesson.steepest } else { 0.0 }, lesson.steepest, 0.001];
            let intercepts = [best.0.min(0.0).floor().min(-0.5), best.0.max(0.0).ceil().max(1.0), 0.001];
            html! {
                <>
                    {slider("Intercept a", &number(a, 3), a, intercepts, store.look(move |view, a| view.lessons.line = Some((a, b))))}
                    {slider("Slope b", &number(b, 3), b, slopes, store.look(move |view, b| view.lessons.line = Some((a, b))))}
                    {button("Show the least-squares answer", store.look(move |view, ()| view.lessons.line = Some(best)))}
                </>
            }
        }
        Lesson::Overfitting => {
            let degree = view.degree.min(lesson.most_degree) as f64;
            let on_degree = store.look(|view, degree: f64| view.lessons.degree = degree as usize);
            slider(
                "Degree of the polynomial",
                &number(degree, 0),
                degree,
                [1.0, lesson.most_degree as f64, 1.0],
                on_degree,
            )
        }
    }
}
