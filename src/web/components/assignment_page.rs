//! What a student's link opens: their table and questions, and a check of their answers.

use yew::prelude::*;

use super::table_exports::table_exports;
use crate::export::SheetQuestion;
use crate::screen::{AnswerField, Attempt, Marking, Screen, TableId};
use crate::state::HomeworkLook;
use crate::terms::MONTH_NAMES;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{TableExtras, by_index, equation, field, table};

#[component]
pub fn AssignmentPage() -> Html {
    let store = use_store();
    let Some(attempt) = &store.state.view.homework.attempt else {
        return html! { <p class="card">{"No homework is open in this tab. Open the link or scan the code on your sheet."}</p> };
    };
    let Screen::Assignment(Some(screen)) = &store.screen else { return Html::default() };
    let sheet = &screen.sheet;
    let questions = (1..).zip(sheet.questions.iter().zip(&screen.markings));
    html! {
        <div class="assignment">
            <section class="card" aria-labelledby="assignment">
                <h2 id="assignment">{&sheet.title}</h2>
                <p><strong>{&sheet.student}</strong></p>
                <p>{&sheet.introduction}</p>
                {table(&sheet.table, &TableExtras::default())}
                <div class="row handing">{table_exports(&store, TableId::Assignment)}</div>
                <p>{&sheet.advice}</p>
                <p class="muted">{"Type any of your values, and press Check. You need not type them all. They are not \
                                   sent to your lecturer. To keep them after you close this tab, use File, Save."}</p>
            </section>
            <div>{for questions.map(|(number, (asked, marking))| question(&store, attempt, number, asked, marking))}</div>
        </div>
    }
}

fn question(store: &Store, attempt: &Attempt, number: usize, asked: &SheetQuestion, marking: &Marking) -> Html {
    let onsubmit = store.act(|event: SubmitEvent| {
        event.prevent_default();
        HomeworkLook::Check
    });
    let (monthly, once): (Vec<&AnswerField>, Vec<&AnswerField>) =
        marking.fields.iter().partition(|field| field.quantity.month.is_some());
    let fields = |fields: &[&AnswerField]| fields.iter().map(|own| answer(store, attempt, own)).collect::<Html>();
    // The latitude is worked before the months.
    let (before, after) =
        if marking.fields[0].quantity.month.is_none() { (&once[..], &[][..]) } else { (&[][..], &once[..]) };
    let title = format!("Question {number}");
    html! {
        <form class="card" aria-label={title.clone()} {onsubmit}>
            <h3>{title}</h3>
            <p>{&asked.text}</p>
            <div class="formulas">{for asked.formulas.iter().map(|formula| equation(formula))}</div>
            <div class="answers">{fields(before)}</div>
            if !monthly.is_empty() {
                <div class="answers">
                    {by_index("Month", true, &MONTH_NAMES, attempt.month, store.act(HomeworkLook::Month))}
                    {fields(&monthly)}
                </div>
            }
            <div class="answers">{fields(after)}</div>
            <p class="chief"><button type="submit">{"Check"}</button></p>
            <div class="remarks" role="status">{for marking.remarks.iter().map(|remark| html! { <p>{remark}</p> })}</div>
        </form>
    }
}

fn answer(store: &Store, attempt: &Attempt, shown: &AnswerField) -> Html {
    let (quantity, typed) = (shown.quantity, attempt.answer(shown.quantity));
    let on_input = store.act(move |text| HomeworkLook::Answer { quantity, text });
    // The mark goes at the first key, before the next screen has come.
    let (class, mark) = match shown.is_right.filter(|_| typed.is_some_and(|typed| typed.is_checked)) {
        Some(true) => ("right", "✓ Right"),
        Some(false) => ("wrong", "✗ Not right"),
        None => ("", ""),
    };
    html! {
        <div {class}>
            {field(&shown.label, typed.map_or("", |typed| &typed.text), "", on_input)}
            <small>{mark}</small>
        </div>
    }
}
