//! One table of a source, with its columns' roles, its rows' dates and the user's corrections.

use super::cells::Cells;
use super::column::Columns;
use super::dates::{Dated, dates};
use super::roles::assign_roles;
use crate::notice::{Finding, Omission};
use crate::table::error::ReadError;
use crate::table::layout::Section;
use crate::table::options::ReadOptions;
use crate::table::source::cell::{self, Decimal, Kind};
use crate::text::Few;

pub struct Part {
    pub cells: Cells,
    pub columns: Columns,
    /// One for each row. An error still leaves the columns to be shown and put right.
    pub dates: Result<Vec<Dated>, ReadError>,
    pub(in crate::table) findings: Vec<Finding>,
    /// The decimal mark that most cells show.
    pub(super) decimal: Decimal,
}

impl Part {
    pub(in crate::table) fn new(section: Section, options: &ReadOptions) -> Result<Self, ReadError> {
        let mut findings = Vec::new();
        let columns = assign_roles(&section, options, &mut findings)?;
        let decimal = usual_decimal(&section);
        let cells = Cells::new(section, &options.corrections);
        let dates = check_roles(&cells.section, &columns)
            .and_then(|()| dates(&cells, &columns, &mut findings))
            .map(|dates| screened(dates, &cells, &columns, &mut findings));
        Ok(Self { cells, columns, dates, findings, decimal })
    }
}

fn usual_decimal(section: &Section) -> Decimal {
    let sample = section.rows.iter().step_by(section.rows.len() / 50 + 1).flat_map(|&row| section.grid.cells(row));
    let has_points = sample.clone().any(|cell| cell.contains('.') && cell::kind(cell) == Kind::Number);
    let likelier = if section.grid.separator == b';' && !has_points { Decimal::Comma } else { Decimal::Point };
    Decimal::commoner(sample).unwrap_or(likelier)
}

fn check_roles(section: &Section, columns: &Columns) -> Result<(), ReadError> {
    if columns.any_role(|role| role.variable().is_some()) {
        Ok(())
    } else if !section.is_headed {
        Err(ReadError::NoHeader(columns.len()))
    } else {
        Err(ReadError::NoWeather(section.headers.clone()))
    }
}

/// Takes the date from rows that are not weather, or whose cells cannot be matched to the columns.
fn screened(mut dates: Vec<Dated>, cells: &Cells, columns: &Columns, findings: &mut Vec<Finding>) -> Vec<Dated> {
    let Section { grid, rows, provider, .. } = &cells.section;
    let usual = grid.usual_width(rows.iter().copied());
    let last_used = columns.iter().rposition(|column| column.role.chosen.variable().is_some()).unwrap_or(0);
    let mut short_lines = Vec::new();
    for (row, &grid_row) in rows.iter().enumerate() {
        let is_short = grid.width(grid_row) < usual.min(columns.len());
        let is_long = grid.cells(grid_row).skip(columns.len()).any(|cell| cell::kind(cell) == Kind::Number);
        dates[row] = match dates[row] {
            _ if cells.is_excluded(row) => Err(Omission::Excluded),
            _ if Some(cells.text(row, 0)) == provider.status_row => Err(Omission::StatusRow),
            Ok(_) if is_long && !cells.has_edit(row) => Err(Omission::TooManyCells),
            Ok(_) if is_short && !cells.has_edit(row) && grid.separator == b' ' => Err(Omission::TooFewCells),
            other => other,
        };
        // A spreadsheet drops only the empty cells at the end of a row; a hand can drop any.
        if is_short && dates[row].is_ok() && b",;|".contains(&grid.separator) && grid.width(grid_row) <= last_used {
            short_lines.push(cells.line(row));
        }
    }
    if !short_lines.is_empty() {
        findings.push(Finding::ShortLines { lines: Few::of(short_lines.into_iter()) });
    }
    dates
}
