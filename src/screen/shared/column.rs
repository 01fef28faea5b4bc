//! A column's role and unit, as menus by which to change them.

use serde::{Deserialize, Serialize};

use super::block::Options;
use crate::table::{Part, PartValues};
use crate::terms::{DateOrder, Role, Step, Unit};
use crate::text::up_to;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ColumnMenus {
    pub header: String,
    pub role: String,
    /// Without its factor.
    pub unit: String,
    /// What the values are multiplied by to be in that unit; `None` where they have no unit.
    pub factor: Option<String>,
    /// Units, or for a date its forms.
    pub units: Options,
    pub is_guessed: bool,
}

impl ColumnMenus {
    /// `values` is `None` while the table cannot be read.
    pub(crate) fn of(part: &Part, values: Option<&PartValues>, index: usize) -> Self {
        let column = &part.columns[index];
        let role = column.role.chosen;
        let decided = values.and_then(|values| values.columns.get(index)?.unit.as_ref());
        let unit = decided.or(column.given_unit.as_ref().filter(|_| values.is_none())).map(|unit| unit.chosen);
        let step = values.and_then(|values| values.dates.first()).map_or(Step::Monthly, |date| date.step());
        let may_need_order = matches!(role, Role::Date | Role::Day | Role::Week)
            || column.date_order.is_some()
            || (role.is_time() && values.is_none());
        let label = |unit: Unit| column.name().unit_label(unit);
        let mut units: Options = match role.variable() {
            Some(variable) => Unit::all(variable, step).into_iter().map(|unit| (unit.id(), label(unit))).collect(),
            None if may_need_order => {
                let suited = DateOrder::all().filter(|order| order.numbers_weeks() == (role == Role::Week));
                suited.map(|order| (order.id().to_owned(), order.label().to_owned())).collect()
            }
            None => Vec::new(),
        };
        if unit.is_none() && !units.is_empty() {
            let is_withheld = values.is_some() && role.variable().is_some();
            units.insert(0, (String::new(), if is_withheld { "choose a unit" } else { "as it looks" }.to_owned()));
        }
        let plain_id = unit.map(|unit| Unit { times: 1.0, ..unit }.id());
        Self {
            header: column.header.clone(),
            role: role.id().to_owned(),
            unit: plain_id.or(column.date_order.map(|order| order.id().to_owned())).unwrap_or_default(),
            factor: role.variable().map(|_| up_to(unit.map_or(1.0, |unit| unit.times), 12)),
            units,
            is_guessed: column.is_role_guessed() || decided.is_some_and(|unit| unit.is_guess()),
        }
    }
}
