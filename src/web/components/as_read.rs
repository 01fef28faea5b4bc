//! What the reader made of a station's tables: each variable, each question with its buttons, and what is not used.

use web_sys::Element;
use yew::prelude::*;

use super::column_menus::ColumnControls;
use crate::notice::{Answer, Choice};
use crate::project::{Correction, Fix};
use crate::screen::{ColumnMenus, PointingView, SPARK_SIZE, Told, VariableLine};
use crate::state::{Look, TableChange};
use crate::text::quoted;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, keep_focus, keeping_focus, notice};

/// Of the station in view.
pub fn told(store: &Store, told: &Told) -> Html {
    html! { <>{question(told, store.act(TableChange::Answer))} if told.offers_pointing { <p>{button(POINT, start_pointing(store))}</p> }</> }
}

pub const POINT: &str = "Point at the cells";

pub fn start_pointing(store: &Store) -> Callback<()> {
    store.on(Look::Pointing(Some(PointingView::default())))
}

/// A notice, with a button for each of its answers.
pub fn question(told: &Told, on_answer: Callback<Choice>) -> Html {
    if told.answers.is_empty() {
        return notice(&told.notice);
    }
    let button = |answer: &Answer| {
        let choice = answer.choice.clone();
        let onclick = on_answer.reform(move |_: MouseEvent| {
            keep_focus();
            choice.clone()
        });
        html! { <button type="button" class={answer.is_in_use.then_some("in-use")} {onclick}>{&answer.label}</button> }
    };
    html! {
        <div class={classes!("question", if told.notice.is_warning { "warning" } else { "muted" })} role="group" aria-label={told.notice.text.clone()}>
            <p>{&told.notice.text}</p>
            <div class="row">{for told.answers.iter().map(button)}</div>
        </div>
    }
}

/// Corrections whose rows have been changed or removed in the text.
pub fn lost_corrections(store: &Store, lost: &[Correction]) -> Html {
    const MOST_SHOWN: usize = 3;
    let sentence = |Correction { row, fix }: &Correction| {
        let row = quoted(&row.replace('\t', " "));
        match fix {
            Fix::Edit { text, .. } => format!(
                "Your correction to {} is not used, because the row {row} is no longer in the table.",
                quoted(text)
            ),
            Fix::Exclude => format!(
                "You left out the row {row}, which is no longer in the table. If it was changed, it is used again."
            ),
            Fix::Accept { .. } => {
                format!("You kept a flagged value in the row {row}, which is no longer in the table.")
            }
        }
    };
    let forget = keeping_focus(store.on(TableChange::DropCorrections(lost.to_vec())));
    html! {
        if !lost.is_empty() {
            <div class="question warning">
                {for lost.iter().take(MOST_SHOWN).map(|correction| html! { <p>{sentence(correction)}</p> })}
                if lost.len() > MOST_SHOWN { <p>{format!("In all, {} corrections are not used.", lost.len())}</p> }
                {button("Forget these corrections", forget)}
            </div>
        }
    }
}

pub fn variables(lines: &[VariableLine]) -> Html {
    let rows = lines.iter().map(|line| html! { <VariableRow line={line.clone()} /> });
    html! { if !lines.is_empty() { <ul class="variables" aria-label="Variables in use">{for rows}</ul> } }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    line: VariableLine,
}

#[component]
fn VariableRow(RowProps { line }: &RowProps) -> Html {
    let (store, is_open) = (use_store(), use_state_eq(|| false));
    let setter = is_open.setter();
    let ontoggle = move |event: Event| setter.set(event.target_unchecked_into::<Element>().has_attribute("open"));
    let (width, height) = SPARK_SIZE;
    let controls = |column: &ColumnMenus| html! { <div class="row fields"><ColumnControls column={column.clone()} shows_labels=true /></div> };
    html! {
        <li>
            <details {ontoggle}>
                <summary>
                    <span>
                        <span class="name" title={line.source.clone()}><strong>{&line.name}</strong>{" "}<span class="muted">{&line.source}</span></span>
                        {&line.range}
                    </span>
                    <svg viewBox={format!("-2 -2 {} {}", width + 4.0, height + 4.0)} aria-hidden="true"><path d={line.path.clone()} /></svg>
                </summary>
                // Both dialogs may have the same menus, and each should be on the page once.
                if *is_open && store.state.view.check.is_none() && store.state.view.pointing.is_none() { {for line.columns.iter().map(controls)} }
            </details>
        </li>
    }
}

/// Columns by name, after a few words on what became of them.
pub fn headers(lead: &str, headers: &[String]) -> Html {
    /// Characters. A longer list scrolls, and so must be within reach of the keyboard.
    const SHORT: usize = 100;
    let names = headers.iter().map(|header| quoted(header)).collect::<Vec<_>>().join(", ");
    let is_long = names.chars().count() > SHORT;
    html! { if !names.is_empty() { <p class={classes!("muted", is_long.then_some("scrolling"))} tabindex={is_long.then_some("0")}>{lead}{names}</p> } }
}
