//! One station's rows of one part, as numbers in standard units.

use std::collections::BTreeMap;

use super::cell::{self, Decimal};
use super::dates::SUMMARY;
use super::part::{EXCLUDED, STATUS_ROW, commoner_decimal};
use super::plausible::{Rows, remove_missing_codes, temperature_unit};
use super::unit::says_per_day;
use super::words::is_one_of;
use super::{Part, ReadError, ReadOptions, Role, Unit, notes};
use crate::order::Order;
use crate::sample;
use crate::station::Variable::{self, *};
use crate::station::{Date, Notice, Step};
use crate::sun::Almanac;
use crate::text::{counted, first_few, listed, quoted, up_to};

const REPEATED: &str = "its date repeats an earlier row's";

#[derive(Default)]
pub struct ColumnValues {
    /// One for each used row. A share is a fraction; NaN is missing.
    pub values: Vec<f64>,
    pub unit: Option<Unit>,
    pub is_unit_guessed: bool,
    /// The rows, in order, whose cell is not a number.
    pub unreadable: Vec<usize>,
}

#[derive(Default)]
pub struct PartValues {
    /// Every row of this station, in the order of the source.
    pub rows: Vec<usize>,
    /// The rows that are used, in date order, and their dates.
    pub used: Vec<usize>,
    pub dates: Vec<Date>,
    pub left_out: BTreeMap<usize, &'static str>,
    pub columns: Vec<ColumnValues>,
}

impl PartValues {
    pub(super) fn read(
        part: &Part,
        rows: Vec<usize>,
        almanac: Option<&Almanac>,
        options: &ReadOptions,
        notices: &mut Vec<Notice>,
    ) -> Result<Self, ReadError> {
        let mut read = Self { rows, ..Self::default() };
        if read.rows.is_empty() {
            return Ok(read);
        }
        read.sort_rows(part)?;
        read.report_left_out(part, notices);
        read.columns = (0..part.columns.len()).map(|column| read.numbers(part, column, notices)).collect();
        if !read.used.is_empty() {
            read.convert(part, almanac, options, notices);
        }
        Ok(read)
    }

    fn sort_rows(&mut self, part: &Part) -> Result<(), ReadError> {
        let dates = part.dates.as_ref().map_err(Clone::clone)?;
        let mut dated: Vec<(Date, usize)> = Vec::new();
        for &row in &self.rows {
            match dates[row] {
                Ok(date) => dated.push((date, row)),
                Err(reason) => _ = self.left_out.insert(row, reason),
            }
        }
        dated.order();
        let mut conflicts = Vec::new();
        for same_date in dated.chunk_by(|a, b| a.0 == b.0) {
            let (date, first) = same_date[0];
            self.dates.push(date);
            self.used.push(first);
            for &(_, repeat) in &same_date[1..] {
                self.left_out.insert(repeat, REPEATED);
                conflicts.extend((part.key(repeat) != part.key(first)).then_some(date));
            }
        }
        match conflicts.first() {
            Some(date) if conflicts.len() > 3 && 3 * conflicts.len() > dated.len() => {
                Err(ReadError::RepeatedDates(date.in_words()))
            }
            _ => Ok(()),
        }
    }

    fn report_left_out(&self, part: &Part, notices: &mut Vec<Notice>) {
        let mut by_reason = BTreeMap::<&str, Vec<usize>>::new();
        self.left_out.iter().for_each(|(&row, &reason)| by_reason.entry(reason).or_default().push(row));
        let time_columns = || (0..part.columns.len()).filter(|&column| part.role(column).is_time());
        for (reason, rows) in by_reason {
            let describe = |&row: &usize| {
                let date: Vec<&str> = time_columns().map(|column| part.cell(row, column)).collect();
                format!("{} ({})", part.place(row), quoted(date.join(" ").trim()))
            };
            let what = if reason == REPEATED { "a duplicate date" } else { reason };
            let text =
                format!("Left out {} ({what}): {}.", counted(rows.len(), "row"), first_few(rows.iter().map(describe)));
            notices.push(Notice { is_warning: ![SUMMARY, EXCLUDED, STATUS_ROW].contains(&reason), text });
        }
    }

    fn numbers(&self, part: &Part, column: usize, notices: &mut Vec<Notice>) -> ColumnValues {
        let (variable, header) = (part.role(column).variable(), part.header(column));
        let mut read = ColumnValues::default();
        if variable.is_none() && part.role(column) != Role::Other {
            return read;
        }
        let cells = || self.used.iter().map(|&row| part.cell(row, column));
        let decimal = commoner_decimal(cells().step_by(self.used.len() / 100 + 1)).unwrap_or(part.decimal);
        for (cell, &row) in cells().zip(&self.used) {
            let value = value_of(cell, variable, decimal);
            read.unreadable.extend((value.is_none() && variable.is_some()).then_some(row));
            read.values.push(value.unwrap_or(f64::NAN));
        }
        read.unreadable.order();
        if !read.unreadable.is_empty() {
            let describe = |&row: &usize| format!("{} on {}", quoted(part.cell(row, column)), part.place(row));
            let cells = first_few(read.unreadable.iter().map(describe));
            notices.push(Notice::warning(format!("Not a number, so left out of column {}: {cells}.", quoted(header))));
        }
        for &(_, code, meaning) in part.block.provider.codes.iter().filter(|code| code.0.eq_ignore_ascii_case(header)) {
            read.values.iter_mut().filter(|value| **value == code).for_each(|value| *value = meaning);
        }
        let codes = remove_missing_codes(variable, &mut read.values);
        if variable.is_some() && !codes.is_empty() {
            let codes = listed(codes.iter().map(|&code| up_to(code, 2)));
            notices.push(Notice::note(format!("In column {}, {codes} was taken to mean missing.", quoted(header))));
        }
        read
    }

    fn convert(&mut self, part: &Part, almanac: Option<&Almanac>, options: &ReadOptions, notices: &mut Vec<Notice>) {
        let sun = |date: &Date| almanac.map_or((f64::NAN, f64::NAN), |almanac| date.sun(almanac));
        let (mut h0, mut day_length): (Vec<f64>, Vec<f64>) = self.dates.iter().map(sun).unzip();
        let mut columns: Vec<(usize, Variable)> =
            (0..part.columns.len()).filter_map(|at| Some((at, part.role(at).variable()?))).collect();
        // H₀ and N are the yardsticks for the rest, and the measurement is the yardstick for estimates.
        columns.order_by_key(|&(at, variable)| (!matches!(variable, H0 | DayLength), part.role(at) == Role::Estimate));
        let temperature_unit = self.shared_temperature_unit(part);
        let is_in_tenths = temperature_unit.is_some_and(|unit| unit.scale.id == "0.1c");
        let mut guesses = Vec::new();
        for (column, variable) in columns {
            let rows = Rows { dates: &self.dates, h0: &h0, day_length: &day_length };
            let values = &self.columns[column].values;
            let hint = match (part.role(column), variable) {
                (_, Tmax | Tmin) => temperature_unit,
                // An archive that writes its temperatures in tenths does so to avoid decimals everywhere.
                (_, Rain) if is_in_tenths && values.iter().all(|mm| mm.is_nan() || mm.fract() == 0.0) => {
                    Unit::with_id(Rain, "0.1mm")
                }
                (Role::Estimate, _) => part.column_of(Role::Weather(Radiation)).and_then(|at| self.columns[at].unit),
                _ => None,
            };
            let (unit, is_guessed) = settle_unit(part, column, variable, values, &rows, hint, notices);
            guesses.extend(is_guessed.then(|| format!("{} as {}", quoted(part.header(column)), unit.label())));
            let factor = if unit.is_gunn_bellani() { options.gunn_bellani } else { 1.0 };
            let values: Vec<f64> =
                values.iter().zip(&self.dates).map(|(&value, &date)| unit.convert(value, date) * factor).collect();
            match variable {
                H0 if almanac.is_none() => h0.clone_from(&values),
                DayLength if almanac.is_none() => day_length.clone_from(&values),
                _ => {}
            }
            let read = &mut self.columns[column];
            (read.values, read.unit, read.is_unit_guessed) = (values, Some(unit), is_guessed);
        }
        if !guesses.is_empty() {
            notices.push(Notice::note(format!("Units judged from the values: {}.", guesses.join("; "))));
        }
    }

    fn shared_temperature_unit(&self, part: &Part) -> Option<Unit> {
        let columns: Vec<usize> = [Tmax, Tmin].iter().filter_map(|&end| part.column_of(Role::Weather(end))).collect();
        let [high, low] = columns[..] else { return None };
        let by_values = || Unit::with_id(Tmax, temperature_unit(&self.columns[high].values, &self.columns[low].values));
        columns.iter().find_map(|&column| stated_unit(part, column, Tmax)).or_else(by_values)
    }
}

/// `None` if the cell cannot be read; NaN if it is marked as missing.
fn value_of(cell: &str, variable: Option<Variable>, decimal: Decimal) -> Option<f64> {
    cell::number(cell, decimal).or_else(|| match variable {
        Some(Rain | Sunshine) if cell.eq_ignore_ascii_case("nil") => Some(0.0),
        _ if cell::is_missing(cell) => Some(f64::NAN),
        Some(Sunshine | DayLength) => cell::hours_and_minutes(cell),
        Some(Rain) => is_one_of(&cell.to_lowercase(), "t tr tr. trace* ip").then_some(0.0),
        _ => None,
    })
}

fn stated_unit(part: &Part, column: usize, variable: Variable) -> Option<Unit> {
    let column = &part.columns[column];
    let in_header = || Unit::stated(variable, &column.description);
    column.choice.unit.or_else(in_header).or_else(|| notes::unit_in_titles(&part.block.notes, variable))
}

/// The column's unit and whether it is a guess. `hint` is the unit of a column that should share it.
fn settle_unit(
    part: &Part,
    column: usize,
    variable: Variable,
    values: &[f64],
    rows: &Rows,
    hint: Option<Unit>,
    notices: &mut Vec<Notice>,
) -> (Unit, bool) {
    let name = quoted(part.header(column));
    let allows = |unit: &Unit| rows.allows(variable, *unit, values);
    let fitting = || rows.fitting_units(variable, values);
    let Some(stated) = stated_unit(part, column, variable) else {
        if sample::count(values) == 0 {
            return (Unit::standard(variable), false);
        }
        let fitting = hint.filter(allows).map_or_else(fitting, |hint| vec![hint]);
        let unit = fitting.first().copied().unwrap_or_else(|| Unit::standard(variable));
        let guess = format!("Column {name} states no unit and was taken as {}", unit.label());
        match &fitting[..] {
            [] => notices.push(Notice::warning(format!("{guess}, though no unit makes its values plausible."))),
            [_] => {}
            [_, others @ ..] => {
                let others: Vec<String> = others.iter().map(|unit| unit.label()).collect();
                notices.push(Notice::warning(format!("{guess}, but could be {}.", others.join(" or "))));
            }
        }
        return (unit, true);
    };
    if allows(&stated) {
        return (stated, false);
    }
    let described = &part.columns[column];
    let may_be_total = rows.dates[0].step() == Step::Monthly
        && described.choice.unit.is_none()
        && !says_per_day(&described.description);
    if let Some(total) = stated.as_total().filter(|total| may_be_total && allows(total)) {
        return (total, true);
    }
    let better = fitting().into_iter().find(|&unit| unit != stated);
    let advice =
        better.map_or("Check it and the latitude".to_owned(), |unit| format!("They would fit {}", unit.label()));
    notices
        .push(Notice::warning(format!("The values in column {name} are implausible as {}. {advice}.", stated.label())));
    (stated, false)
}
