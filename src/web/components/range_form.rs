//! Says what the selected cells hold, and in which unit.

use yew::prelude::*;

use crate::screen::Options;
use crate::state::{Selecting, Selection};
use crate::station::Cadence;
use crate::table::{Content, RangeChange};
use crate::terms::{DateOrder, ROLES, Role, Step, Unit};
use crate::web::widgets::{field, select};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub selection: Selection,
    /// The id of a content, with any unit; empty until one is chosen.
    pub meaning: String,
    /// What a total is over.
    pub cadence: Cadence,
    pub on_select: Callback<Selecting>,
    pub on_meaning: Callback<String>,
    pub on_add: Callback<RangeChange>,
}

#[component]
pub fn RangeForm(Props { selection, meaning, cadence, on_select, on_meaning, on_add }: &Props) -> Html {
    let was_refused = use_state_eq(|| false);
    let (content, unit) = meaning.split_once(':').unwrap_or((meaning, ""));
    let lack = match selection.area() {
        None if selection.text.is_empty() => Some("First select some cells in the table."),
        None => Some("Write the cells like B3, B3:M3 or B2:B."),
        Some(_) if content.is_empty() => Some("Choose what these cells hold."),
        Some(_) => None,
    };
    let onsubmit = {
        let (cells, meaning, on_add, refuse) =
            (selection.area(), meaning.clone(), on_add.clone(), was_refused.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            refuse.set(lack.is_some());
            if let (Some(cells), None) = (cells, lack) {
                on_add.emit(RangeChange::Add { cells, meaning: meaning.clone() });
            }
        }
    };
    let (units, own_content) = (units_of(content, unit, *cadence), content.to_owned());
    let on_unit =
        on_meaning.reform(
            move |unit: String| if unit.is_empty() { own_content.clone() } else { format!("{own_content}:{unit}") },
        );
    html! {
        <form class="row fields range-form" {onsubmit}>
            {field("Cells", &selection.text, "e.g. B2:B13", on_select.reform(Selecting::Type))}
            {select("They hold", true, contents(), content, on_meaning.clone())}
            if !units.is_empty() { {select(if Role::with_id(content).is_some_and(Role::is_time) { "Form" } else { "Unit" }, true, units, unit, on_unit)} }
            <button type="submit">{"Use these cells"}</button>
            if let Some(lack) = lack.filter(|_| *was_refused) { <small role="alert">{lack}</small> }
        </form>
    }
}

/// Dates come first, since every table needs them.
fn contents() -> Options {
    let (times, others): (Vec<_>, Vec<_>) = ROLES.into_iter().partition(|role| role.0.is_time());
    let roles = times.into_iter().chain(others).map(|role| (role.1, role.2));
    let all = [("", "choose…")].into_iter().chain(roles).chain(Content::OF_LONG_FORM.map(|own| (own.1, own.2)));
    all.map(|(id, label)| (id.to_owned(), label.to_owned())).collect()
}

/// Empty if the content has no unit. `chosen` may have a factor, which no menu lists.
fn units_of(content: &str, chosen: &str, cadence: Cadence) -> Options {
    let role = Role::with_id(content);
    let mut units: Options = match role.and_then(Role::variable) {
        Some(variable) => {
            Unit::all(variable, Step::Monthly).into_iter().map(|unit| (unit.id(), unit.label_over(cadence))).collect()
        }
        None if matches!(role, Some(Role::Date | Role::Week)) => {
            let suited = DateOrder::all().filter(|order| order.numbers_weeks() == (role == Some(Role::Week)));
            suited.map(|order| (order.id().to_owned(), order.label().to_owned())).collect()
        }
        None => return Options::new(),
    };
    units.insert(0, (String::new(), "automatic".to_owned()));
    if units.iter().all(|unit| unit.0 != chosen) {
        units.push((chosen.to_owned(), chosen.to_owned()));
    }
    units
}
