//! A column's cells to numbers, still in the column's own unit.

use super::cells::Cells;
use super::missing::remove_missing_codes;
use crate::notice::{Finding, Place};
use crate::table::source::UNCALCULATED;
use crate::table::source::cell::{self, Decimal};
use crate::table::vocabulary::{is_one_of, is_unit, split_brackets, stated_unit};
use crate::terms::Scale;
use crate::terms::Variable::{self, *};
use crate::text::Few;

#[derive(Default)]
pub struct Numbers {
    /// One for each row asked for; NaN is missing.
    pub values: Vec<f64>,
    /// The rows, in order, whose cell is not a number.
    pub unreadable: Vec<usize>,
    /// The unit that most cells have after their number.
    pub riding_unit: Option<String>,
    /// Numbers that were taken to mean missing.
    codes: Vec<f64>,
}

/// `variable` is `None` for a column of anything else.
pub fn numbers(cells: &Cells, column: usize, variable: Option<Variable>, rows: &[usize]) -> Numbers {
    let header = &cells.section.headers[column];
    let sample = || rows.iter().step_by(rows.len() / 100 + 1).map(|&row| cells.text(row, column));
    let decimal = Decimal::commoner(sample().map(|text| cell::with_suffix(text).map_or(text, |split| split.0)))
        .unwrap_or(cells.decimal);
    let riding_unit = riding_unit(sample());
    // A cell in another unit than its column's must not pass for one in that.
    let is_own_unit = |suffix: &str| {
        let scale_in = |text: &str| Some(stated_unit(variable?, text)?.scale);
        Some(suffix) == riding_unit
            || scale_in(&format!("({suffix})")).is_some_and(|scale| Some(scale) == scale_in(header))
    };
    let mut read = Numbers { riding_unit: riding_unit.map(str::to_owned), ..Numbers::default() };
    read.values.reserve_exact(rows.len());
    let flags = cells.section.provider.flags_of(&cells.section.headers, column);
    for &row in rows {
        let is_rejected =
            flags.is_some_and(|(at, flags)| (flags.rejects)(cells.text(row, at)) && !cells.is_edited(row, column));
        let text = if is_rejected { "" } else { cells.text(row, column) };
        let value = value_of(text, variable, decimal).or_else(|| {
            let (number, _) =
                cell::with_suffix(text).filter(|&(_, suffix)| cell::is_aside(suffix) || is_own_unit(suffix))?;
            cell::number(number, decimal)
        });
        if value.is_none() && variable.is_some() {
            read.unreadable.push(row);
        }
        read.values.push(value.unwrap_or(f64::NAN));
    }
    read.unreadable.sort();

    let name = split_brackets(header).0;
    for code in cells
        .section
        .provider
        .codes
        .iter()
        .filter(|code| code.header.is_empty() || code.header.eq_ignore_ascii_case(&name))
    {
        for value in read.values.iter_mut().filter(|value| **value == code.written) {
            *value = code.value.unwrap_or(f64::NAN);
        }
    }
    let is_in_hours = stated_unit(Sunshine, header).is_some_and(|unit| unit.scale == Scale::Hours);
    read.codes = remove_missing_codes(variable, is_in_hours, &mut read.values);
    read
}

impl Numbers {
    /// Names the cells of a variable's column that gave no value.
    pub fn report(&self, cells: &Cells, column: usize, place: impl Fn(usize) -> Place, findings: &mut Vec<Finding>) {
        let header = || cells.section.headers[column].clone();
        let (formulas, slips): (Vec<usize>, Vec<usize>) =
            self.unreadable.iter().partition(|&&row| cells.text(row, column) == UNCALCULATED);
        if !formulas.is_empty() {
            findings.push(Finding::FormulasUncalculated { header: header(), count: formulas.len() });
        }
        if !slips.is_empty() {
            let cell = |&row: &usize| (place(row), cells.text(row, column).to_owned());
            findings.push(Finding::NotANumber { header: header(), cells: Few::of(slips.iter().map(cell)) });
        }
        if !self.codes.is_empty() {
            findings.push(Finding::MissingCodes { header: header(), codes: self.codes.clone() });
        }
    }
}

fn riding_unit<'a>(sample: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    let with_digits = sample.filter(|text| text.contains(|mark: char| mark.is_ascii_digit()));
    let suffixes = with_digits.clone().filter_map(|text| Some(cell::with_suffix(text)?.1));
    let unit = suffixes.clone().nth(suffixes.clone().count() / 2).filter(|suffix| is_unit(suffix))?;
    (2 * suffixes.filter(|&suffix| suffix == unit).count() > with_digits.count()).then_some(unit)
}

/// `None` if the cell cannot be read; NaN if it is marked as missing.
fn value_of(text: &str, variable: Option<Variable>, decimal: Decimal) -> Option<f64> {
    const TRACES: &str = "t tr tr. trace* traza* traco* ip <0.1 <0,1 <0.2 <0.05 微量 雨跡";
    if text.is_empty() {
        return Some(f64::NAN);
    }
    cell::number(text, decimal).or_else(|| match variable {
        Some(Rain | Sunshine) if text.eq_ignore_ascii_case("nil") => Some(0.0),
        _ if cell::is_missing(text) => Some(f64::NAN),
        Some(Sunshine | DayLength) => cell::hours_and_minutes(text),
        Some(Rain) => is_one_of(&text.to_lowercase(), TRACES).then_some(0.0),
        _ => None,
    })
}
