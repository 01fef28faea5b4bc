//! A station's own records come before a satellite's or a model's table that is joined to them.
//!
//! A variable is taken from one source only. A grid cell's values differ from a station's by a bias, so that to fill
//! gaps with them would put steps into the record.

use crate::notice::{AddedTable, Finding};
use crate::table::infer::{Column, Part};
use crate::table::source::cell;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Role, Step};

/// What a part gives way to.
#[derive(Default)]
pub struct Precedence {
    variables: Vec<Variable>,
    headers: Vec<String>,
    /// A date of the station's own records; `None` if no such table is joined to the part.
    own_date: Option<Date>,
}

impl Precedence {
    /// Of the parts that are joined to a provider's part and come before it.
    pub fn of<'a>(earlier: impl Iterator<Item = &'a Part>) -> Self {
        let mut precedence = Self::default();
        for part in earlier {
            if part.estimator.is_none() {
                precedence.own_date = precedence.own_date.or(part.first_date());
            }
            for (at, column) in part.columns.iter().enumerate() {
                precedence.headers.push(column.header.clone());
                let Some(variable) = measured_variable(column) else { continue };
                if (0..part.cells.row_count()).any(|row| !cell::is_missing(part.cells.text(row, at))) {
                    precedence.variables.push(variable);
                    // Hours of temperature give each day's extremes.
                    if variable == MeanTemperature && part.is_within_days() {
                        precedence.variables.push(Tmax);
                    }
                }
            }
        }
        precedence
    }

    /// Whether a part's rows are longer periods than the station's own, which they cannot be divided into.
    pub fn is_finer_than(&self, part: &Part) -> bool {
        let detail = |date: Date| (date.step() == Step::Daily, date.year().is_some());
        self.own_date.zip(part.first_date()).is_some_and(|(own, other)| detail(own) > detail(other))
    }

    /// Changes the roles of a provider's part, and tells what was done.
    pub fn apply(&self, part: &mut Part, provider: &'static str) {
        let (mut unused, mut used) = (Vec::new(), Vec::new());
        for column in part.columns.iter_mut() {
            let Some(variable) = measured_variable(column) else { continue };
            // A choice holds for a header in every table, so that one for a shared header may not be meant for this.
            let is_header_shared = self.headers.contains(&column.header);
            if !self.has(variable) || (column.is_users() && !is_header_shared) {
                if variable != Radiation && !used.contains(&variable) {
                    used.push(variable);
                }
            } else if variable == Radiation {
                column.make_estimate(provider);
                let added = AddedTable::Estimate {
                    header: column.header.clone(),
                    unit: column.given_unit.as_ref().map(|unit| unit.chosen),
                    can_overrule: !is_header_shared,
                };
                part.findings.push(Finding::TableAdded { provider, added });
            } else {
                // Formulas know a column by its header, which must then mean the station's own.
                column.give_way(if is_header_shared { Role::Ignore } else { Role::Other });
                unused.push(column.header.clone());
            }
        }
        part.findings.retain(|finding| is_still_true(finding, &part.columns));
        if !unused.is_empty() {
            part.findings.push(Finding::TableAdded { provider, added: AddedTable::WeatherUnused { headers: unused } });
        }
        if !used.is_empty() && self.own_date.is_some() {
            part.findings.push(Finding::TableAdded { provider, added: AddedTable::WeatherUsed { variables: used } });
        }
    }

    /// Whether the earlier parts have a variable, or another that says the same.
    fn has(&self, variable: Variable) -> bool {
        let alike: &[Variable] = match variable {
            Tmax | Tmin | TemperatureRange => &[Tmax, Tmin, TemperatureRange],
            MeanTemperature => &[Tmax, Tmin, MeanTemperature],
            Humidity | DewPoint | VapourPressure => &[Humidity, DewPoint, VapourPressure],
            _ => &[variable],
        };
        alike.iter().any(|variable| self.variables.contains(variable))
    }
}

/// False for a finding that a column was taken for a role, if it no longer has that role.
fn is_still_true(finding: &Finding, columns: &[Column]) -> bool {
    let (header, role) = match finding {
        Finding::RivalColumns { taken, .. } => (&taken.header, taken.role),
        Finding::RoleInDoubt { header, taken: Some(taken), .. } => (header, taken.role),
        _ => return true,
    };
    columns.iter().any(|column| column.header == *header && column.role.chosen == role)
}

/// `None` for a ready-made estimate, and for H₀ and N, which are computed.
fn measured_variable(column: &Column) -> Option<Variable> {
    match column.role.chosen {
        Role::Estimate | Role::Weather(H0 | DayLength) => None,
        role => role.variable(),
    }
}
