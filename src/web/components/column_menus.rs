//! The menus that change a column's role and unit, and the factor for a unit that is in none.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::screen::ColumnMenus;
use crate::state::TableChange;
use crate::terms::{ROLES, Role, Unit};
use crate::web::store::use_store;
use crate::web::widgets::select;

/// The entry of the unit's menu that brings up the factor.
const BY_FACTOR: &str = "by-factor";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub column: ColumnMenus,
    pub shows_labels: bool,
}

#[component]
pub fn ColumnControls(Props { column, shows_labels }: &Props) -> Html {
    let (store, wants_factor, is_factor_bad) = (use_store(), use_state_eq(|| false), use_state_eq(|| false));
    let (header, role) = (column.header.clone(), column.role.clone());
    let choose = store.act(move |choice| TableChange::Column { header: header.clone(), choice });
    let choose_unit = choose.reform(move |unit: String| format!("{role}:{unit}"));
    let on_unit = {
        let (choose_unit, wants_factor) = (choose_unit.clone(), wants_factor.clone());
        Callback::from(move |unit: String| {
            wants_factor.set(unit == BY_FACTOR);
            if unit != BY_FACTOR {
                choose_unit.emit(unit);
            }
        })
    };
    // A factor is of the unit chosen, or while there is none, of the standard one.
    let standard = Role::with_id(&column.role).and_then(Role::variable).map(|variable| Unit::standard(variable).id());
    let base = Some(column.unit.clone()).filter(|unit| !unit.is_empty()).or(standard).unwrap_or_default();
    let base_label = column.units.iter().find(|unit| unit.0 == base).map(|unit| unit.1.clone()).unwrap_or_default();
    let on_factor = {
        let is_factor_bad = is_factor_bad.clone();
        move |event: Event| {
            let factor = Unit::factor(&event.target_unchecked_into::<HtmlInputElement>().value());
            is_factor_bad.set(factor.is_none());
            if let Some(factor) = factor {
                choose_unit.emit(format!("{factor}*{base}"));
            }
        }
    };
    let roles = ROLES.iter().map(|role| (role.1.to_owned(), role.2.to_owned())).collect();
    let mut units = column.units.clone();
    if column.factor.is_some() {
        units.push((BY_FACTOR.to_owned(), "another, by a factor…".to_owned()));
    }
    html! {
        <>
            {select(&format!("Role of {}", column.header), *shows_labels, roles, &column.role, choose)}
            if !units.is_empty() { {select(&format!("Unit of {}", column.header), *shows_labels, units, &column.unit, on_unit)} }
            if let Some(factor) = column.factor.clone().filter(|factor| *wants_factor || factor != "1") {
                <label class="field factor">
                    <span>{format!("Multiply by this to get {base_label}")}</span>
                    <input type="text" inputmode="decimal" aria-label={format!("Factor of {}", column.header)} value={factor} onchange={on_factor} />
                    if *is_factor_bad { <small role="alert">{"Give a number above 0, such as 0.1."}</small> }
                </label>
            }
        </>
    }
}
