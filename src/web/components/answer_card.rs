//! The recommended equation and its error, with any model's coefficients and working a tap away.

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::as_read::told;
use crate::project::Slot;
use crate::screen::{Calculator, Detail, Export, Notation};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{ChartView, blocks, button, select};

#[component]
pub fn AnswerCard() -> Html {
    let (store, panel) = (use_store(), use_node_ref());
    let view = &store.state.view;
    // A press in the table below may have asked for it.
    use_effect_with((panel.clone(), view.detail, view.focus.clone(), view.working_date.clone()), |(panel, ..)| {
        if let Some(panel) = panel.cast::<HtmlElement>()
            && panel.get_bounding_client_rect().top() < 0.0
        {
            panel.scroll_into_view();
        }
    });
    let Some(calculator) = store.screen.calculator.as_ref().filter(|_| !store.state.shows_earlier_table()) else {
        let text = match &store.screen.problem {
            _ if store.state.shows_earlier_table() => {
                "No results for the new file: it was refused. What is in view belongs to the earlier table."
            }
            Some(problem) if problem.is_told_under_data => "No results yet: see the message under Data.",
            Some(problem) => &problem.text,
            None => "Calculating…",
        };
        return html! { <section class="card answer" aria-label="Answer"><p role="status" class="problem">{text}</p></section> };
    };
    let opener = |label: &str, detail: Detail| {
        let is_open = view.detail == Some(detail);
        let onclick = store.look(move |view, _: MouseEvent| view.detail = (!is_open).then_some(detail));
        html! { <button type="button" class="link" aria-expanded={is_open.to_string()} {onclick}>{label}</button> }
    };
    html! {
        <section class="card answer" aria-label="Answer">
            <div aria-live="polite">{blocks(&calculator.answer)}</div>
            if let Some(change) = &calculator.change {
                {told(&store, Slot::Main, &change.told)}
                if change.told.notice.is_warning { <ChartView chart={change.chart.clone()} height={130.0} /> }
            }
            <p class="row openers">
                if !calculator.models.is_empty() { {opener(&calculator.details_label, Detail::Coefficients)} }
                {opener("Show the working", Detail::Working)}
            </p>
            if let Some(detail) = view.detail {
                <div class="detail" ref={panel}>
                    <h2 class="unseen">{if detail == Detail::Working { "The working" } else { "Coefficients" }}</h2>
                    {detail_controls(&store, calculator, detail)}
                    {blocks(&calculator.detail)}
                </div>
            }
        </section>
    }
}

fn detail_controls(store: &Store, calculator: &Calculator, detail: Detail) -> Html {
    const COPIES: [(&str, Notation); 3] = [
        ("Copy as text", Notation::Text),
        ("Copy as LaTeX", Notation::Latex),
        ("Copy as spreadsheet formula", Notation::Spreadsheet),
    ];
    let on_date = store.look(|view, date| view.working_date = date);
    let date = if calculator.working_dates.is_empty() {
        let onchange = on_date.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
        let typed = &store.state.view.working_date;
        html! {
            <>
                <label class="field"><span>{"Day"}</span><input type="date" value={if typed.is_empty() { &calculator.working_date } else { typed }.clone()} {onchange} /></label>
                if !typed.is_empty() && *typed != calculator.working_date && !store.is_stale {
                    <p class="warning">{format!("The table has no such day, so this is for {}.", calculator.working_date)}</p>
                }
            </>
        }
    } else {
        select("Month", true, calculator.working_dates.clone(), &calculator.working_date, on_date)
    };
    html! {
        <div class="row controls">
            if !calculator.models.is_empty() { {select("Model", true, calculator.models.clone(), &calculator.focus, store.look(|view, id| view.focus = Some(id)))} }
            if detail == Detail::Working {
                {date}
            } else if calculator.has_equation {
                {for COPIES.map(|(label, notation)| button(label, store.export(Export::Equation(notation))))}
            }
        </div>
    }
}
