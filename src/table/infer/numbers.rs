//! A column's cells to numbers, still in the column's own unit.

use super::missing::remove_missing_codes;
use super::part::Part;
use crate::notice::Finding;
use crate::order::Order;
use crate::table::source::cell::{self, Decimal};
use crate::table::vocabulary::is_one_of;
use crate::terms::Role;
use crate::terms::Variable::{self, *};
use crate::text::Few;

#[derive(Default)]
pub struct Numbers {
    /// One for each row asked for; NaN is missing. There are none for a column of dates or names.
    pub values: Vec<f64>,
    /// The rows, in order, whose cell is not a number.
    pub unreadable: Vec<usize>,
}

pub fn numbers(part: &Part, column: usize, rows: &[usize], findings: &mut Vec<Finding>) -> Numbers {
    let (role, header) = (part.columns.role(column), &part.columns[column].header);
    let variable = role.variable();
    let mut read = Numbers::default();
    if variable.is_none() && role != Role::Other {
        return read;
    }
    let cells = || rows.iter().map(|&row| part.cells.text(row, column));
    let decimal = Decimal::commoner(cells().step_by(rows.len() / 100 + 1)).unwrap_or(part.decimal);
    for (cell, &row) in cells().zip(rows) {
        let value = value_of(cell, variable, decimal);
        if value.is_none() && variable.is_some() {
            read.unreadable.push(row);
        }
        read.values.push(value.unwrap_or(f64::NAN));
    }
    read.unreadable.order();
    if !read.unreadable.is_empty() {
        let cell = |&row: &usize| (part.cells.place(row), part.cells.text(row, column).to_owned());
        findings.push(Finding::NotANumber { header: header.clone(), cells: Few::of(read.unreadable.iter().map(cell)) });
    }

    for code in part.cells.section.provider.codes.iter().filter(|code| code.header.eq_ignore_ascii_case(header)) {
        for value in read.values.iter_mut().filter(|value| **value == code.written) {
            *value = code.value.unwrap_or(f64::NAN);
        }
    }
    let codes = remove_missing_codes(variable, &mut read.values);
    if variable.is_some() && !codes.is_empty() {
        findings.push(Finding::MissingCodes { header: header.clone(), codes });
    }
    read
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
