//! One station's rows of one part, as numbers in standard units.

use std::collections::BTreeMap;

use super::decision::Decision;
use super::numbers::{Numbers, numbers};
use super::part::Part;
use super::plausible::{Rows, temperature_unit};
use super::units::{UnitCase, unit_in_words};
use crate::notice::{Finding, Omission};
use crate::order::Order;
use crate::sun::Almanac;
use crate::table::error::ReadError;
use crate::table::options::ReadOptions;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Role, Scale, Unit};
use crate::text::Few;

#[derive(Debug)]
pub struct ColumnValues {
    /// One for each used row. A share is a fraction; NaN is missing.
    pub values: Vec<f64>,
    /// `None` unless it holds a variable.
    pub unit: Option<Decision<Unit>>,
    /// The rows, in order, whose cell is not a number.
    pub unreadable: Vec<usize>,
}

impl ColumnValues {
    pub fn chosen_unit(&self) -> Option<Unit> {
        self.unit.as_ref().map(|unit| unit.chosen)
    }
}

#[derive(Debug, Default)]
pub struct PartValues {
    /// Every row of this station, in the order of the source.
    pub rows: Vec<usize>,
    /// The rows that are used, in date order, and their dates.
    pub used: Vec<usize>,
    pub dates: Vec<Date>,
    pub left_out: BTreeMap<usize, Omission>,
    pub columns: Vec<ColumnValues>,
}

impl PartValues {
    pub(in crate::table) fn read(
        part: &Part,
        rows: Vec<usize>,
        almanac: Option<&Almanac>,
        options: &ReadOptions,
        findings: &mut Vec<Finding>,
    ) -> Result<Self, ReadError> {
        let mut read = Self { rows, ..Self::default() };
        if read.rows.is_empty() {
            return Ok(read);
        }
        read.sort_rows(part)?;
        read.report_left_out(part, findings);
        for column in 0..part.columns.len() {
            let Numbers { values, unreadable } = numbers(part, column, &read.used, findings);
            read.columns.push(ColumnValues { values, unit: None, unreadable });
        }
        if !read.used.is_empty() {
            read.convert(part, almanac, options, findings);
        }
        Ok(read)
    }

    fn sort_rows(&mut self, part: &Part) -> Result<(), ReadError> {
        let dates = part.dates.as_ref().map_err(Clone::clone)?;
        let mut dated: Vec<(Date, usize)> = Vec::new();
        for &row in &self.rows {
            match dates[row] {
                Ok(date) => dated.push((date, row)),
                Err(reason) => {
                    self.left_out.insert(row, reason);
                }
            }
        }
        dated.order();
        let mut conflicts = Vec::new();
        for same_date in dated.chunk_by(|a, b| a.0 == b.0) {
            let (date, first) = same_date[0];
            self.dates.push(date);
            self.used.push(first);
            for &(_, repeat) in &same_date[1..] {
                self.left_out.insert(repeat, Omission::RepeatedDate);
                if part.cells.key(repeat) != part.cells.key(first) {
                    conflicts.push(date);
                }
            }
        }
        match conflicts.first() {
            Some(date) if conflicts.len() > 3 && 3 * conflicts.len() > dated.len() => {
                Err(ReadError::RepeatedDates(date.in_words()))
            }
            _ => Ok(()),
        }
    }

    fn report_left_out(&self, part: &Part, findings: &mut Vec<Finding>) {
        let mut by_reason = BTreeMap::<Omission, Vec<usize>>::new();
        for (&row, &reason) in &self.left_out {
            by_reason.entry(reason).or_default().push(row);
        }
        let time_columns = part.columns.of_time();
        let date_cells = |&row: &usize| {
            let pieces: Vec<&str> = time_columns.iter().map(|&column| part.cells.text(row, column)).collect();
            (part.cells.place(row), pieces.join(" ").trim().to_owned())
        };
        for (reason, rows) in by_reason {
            findings.push(Finding::RowsLeftOut { reason, date_cells: Few::of(rows.iter().map(date_cells)) });
        }
    }

    fn convert(&mut self, part: &Part, almanac: Option<&Almanac>, options: &ReadOptions, findings: &mut Vec<Finding>) {
        let sun = |date: &Date| almanac.map_or((f64::NAN, f64::NAN), |almanac| date.sun(almanac));
        let (mut h0, mut day_length): (Vec<f64>, Vec<f64>) = self.dates.iter().map(sun).unzip();
        let temperature_unit = self.shared_temperature_unit(part);
        let mut guesses = Vec::new();
        for (column, variable) in yardsticks_first(part) {
            let case = UnitCase {
                column: &part.columns[column],
                variable,
                values: &self.columns[column].values,
                rows: Rows { dates: &self.dates, h0: &h0, day_length: &day_length },
                notes: &part.cells.section.notes,
                hint: self.hint(part, column, temperature_unit),
            };
            let decision = case.decide(findings);
            let unit = decision.chosen;
            if decision.is_guess() {
                guesses.push((part.columns[column].header.clone(), unit));
            }

            let read = &mut self.columns[column];
            let factor = if unit.scale == Scale::GunnBellaniMillilitres { options.gunn_bellani } else { 1.0 };
            for (value, &date) in read.values.iter_mut().zip(&self.dates) {
                *value = unit.convert(*value, date) * factor;
            }
            read.unit = Some(decision);
            match variable {
                H0 if almanac.is_none() => h0.clone_from(&read.values),
                DayLength if almanac.is_none() => day_length.clone_from(&read.values),
                _ => {}
            }
        }
        if !guesses.is_empty() {
            findings.push(Finding::UnitsGuessed { columns: guesses });
        }
    }

    /// The unit that the other columns suggest for this one.
    fn hint(&self, part: &Part, column: usize, temperature_unit: Option<Unit>) -> Option<Unit> {
        let are_whole = || self.columns[column].values.iter().all(|value| value.is_nan() || value.fract() == 0.0);
        match part.columns.role(column) {
            Role::Weather(Tmax | Tmin) => temperature_unit,
            // An archive that writes its temperatures in tenths does so to avoid decimals everywhere.
            Role::Weather(Rain) if temperature_unit == Some(Unit::of(Scale::TenthsOfCelsius)) && are_whole() => {
                Some(Unit::of(Scale::TenthsOfMillimetre))
            }
            Role::Estimate => self.columns[part.columns.with_role(Role::Weather(Radiation))?].chosen_unit(),
            _ => None,
        }
    }

    fn shared_temperature_unit(&self, part: &Part) -> Option<Unit> {
        let high = part.columns.with_role(Role::Weather(Tmax))?;
        let low = part.columns.with_role(Role::Weather(Tmin))?;
        let in_words = |column: usize| unit_in_words(&part.columns[column], Tmax, &part.cells.section.notes);
        Some(match in_words(high).or_else(|| in_words(low)) {
            Some(stated) => stated.chosen,
            None => temperature_unit(&self.columns[high].values, &self.columns[low].values),
        })
    }
}

/// The columns that hold variables. H₀ and N are the yardsticks for the rest, and the measurement for estimates.
fn yardsticks_first(part: &Part) -> Vec<(usize, Variable)> {
    let roles = &part.columns;
    let mut columns: Vec<(usize, Variable)> =
        (0..roles.len()).filter_map(|at| Some((at, roles.role(at).variable()?))).collect();
    columns.order_by_key(|&(at, variable)| (!matches!(variable, H0 | DayLength), roles.role(at) == Role::Estimate));
    columns
}
