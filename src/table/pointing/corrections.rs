//! Keeps corrections on their cells when other ranges give their rows other columns.

use std::collections::BTreeSet;

use crate::table::join::row_keys;
use crate::table::options::{Correction, Fix, ReadOptions};
use crate::table::source::Source;

/// The options' corrections, for the rows that the options now give. One whose row is gone takes the only row that has
/// all of its cells, or has none but its cells. Any other stays as it is, and is told of as not used.
pub fn repointed_corrections(sources: &[Source], options: &ReadOptions) -> Vec<Correction> {
    if options.corrections.is_empty() {
        return Vec::new();
    }
    let rows: BTreeSet<String> = sources.iter().flat_map(|source| row_keys(source, options)).collect();
    let found = |correction: &Correction| {
        if rows.contains(&correction.row) {
            return None;
        }
        let mut likes = rows.iter().filter(|row| is_within(row, &correction.row) || is_within(&correction.row, row));
        let (Some(row), None) = (likes.next(), likes.next()) else { return None };
        let fix = match &correction.fix {
            Fix::Exclude => Fix::Exclude,
            Fix::Edit { column, text } => {
                Fix::Edit { column: same_cell(&correction.row, *column, row)?, text: text.clone() }
            }
            Fix::Accept { column } => Fix::Accept { column: same_cell(&correction.row, *column, row)? },
        };
        Some(Correction { row: row.clone(), fix })
    };
    options.corrections.iter().map(|correction| found(correction).unwrap_or_else(|| correction.clone())).collect()
}

/// Whether every filled cell of a row is in the other too. It takes a date and a value to know a row by.
fn is_within(row: &str, other: &str) -> bool {
    let mut cells = row.split('\t').filter(|cell| !cell.is_empty());
    cells.clone().count() >= 2 && cells.all(|cell| other.split('\t').any(|own| own == cell))
}

/// The column of a cell in the other row, if no other cell of either has the same text.
fn same_cell(row: &str, column: usize, other: &str) -> Option<usize> {
    let text = row.split('\t').nth(column).filter(|text| !text.is_empty())?;
    let is_once_in = |row: &str| row.split('\t').filter(|cell| *cell == text).count() == 1;
    if is_once_in(row) && is_once_in(other) { other.split('\t').position(|cell| cell == text) } else { None }
}
