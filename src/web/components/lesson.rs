//! One lesson, which fills a screen: its plots, its controls and what they now give.

use std::rc::Rc;

use yew::prelude::*;

use super::handles::Handles;
use super::lesson_words::{Words, words};
use super::town_field::TownField;
use crate::chart::Chart;
use crate::screen::{Lesson, Lessons, Line, Screen};
use crate::state::LessonLook;
use crate::text::{fixed, minus, north_or_south};
use crate::web::store::Store;
use crate::web::widgets::{ChartView, blocks, button, checkbox, slider};

pub fn lesson(store: &Store) -> Html {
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
            let shown = north_or_south(latitude, 0);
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
