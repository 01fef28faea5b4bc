//! What the reader made of a slot's tables: each variable, each question with its buttons, and what is not used.

use web_sys::Element;
use yew::prelude::*;

use super::column_menus::ColumnControls;
use crate::notice::Answer;
use crate::project::Slot;
use crate::screen::{ColumnMenus, SPARK_SIZE, Told, VariableLine};
use crate::state::{Action, TableChange};
use crate::text::quoted;
use crate::web::store::{Store, use_store};
use crate::web::widgets::notice;

pub fn told(store: &Store, slot: Slot, told: &Told) -> Html {
    if told.answers.is_empty() {
        return notice(&told.notice);
    }
    let button = |answer: &Answer| {
        let onclick: Callback<MouseEvent> = store.on(Action::Change(slot, TableChange::Answer(answer.choice.clone())));
        html! { <button type="button" class={answer.is_in_use.then_some("in-use")} {onclick}>{&answer.label}</button> }
    };
    html! {
        <div class={classes!("question", if told.notice.is_warning { "warning" } else { "muted" })} role="group" aria-label={told.notice.text.clone()}>
            <p>{&told.notice.text}</p>
            <div class="row">{for told.answers.iter().map(button)}</div>
        </div>
    }
}

pub fn variables(slot: Slot, lines: &[VariableLine]) -> Html {
    let rows = lines.iter().map(|line| html! { <VariableRow {slot} line={line.clone()} /> });
    html! { if !lines.is_empty() { <ul class="variables" aria-label="Variables in use">{for rows}</ul> } }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    slot: Slot,
    line: VariableLine,
}

#[component]
fn VariableRow(RowProps { slot, line }: &RowProps) -> Html {
    let (store, is_open) = (use_store(), use_state_eq(|| false));
    let setter = is_open.setter();
    let ontoggle = move |event: Event| setter.set(event.target_unchecked_into::<Element>().has_attribute("open"));
    let (width, height) = SPARK_SIZE;
    let controls = |column: &ColumnMenus| html! { <div class="row fields"><ColumnControls slot={*slot} column={column.clone()} shows_labels=true /></div> };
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
                // The check view has the same menus, and each should be on the page once.
                if *is_open && store.state.view.check.is_none() { {for line.columns.iter().map(controls)} }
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
