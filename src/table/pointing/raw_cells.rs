//! A source's cells as ranges refer to them, to be shown.

use crate::table::error::ReadError;
use crate::table::layout::Raw;
use crate::table::range::Area;
use crate::table::source::Source;

/// The cells of the sheet in use, by line and column.
pub struct RawCells {
    raw: Raw,
    /// The last that has a cell, from 1.
    pub line_count: usize,
    /// Of the widest line.
    pub column_count: usize,
}

#[allow(clippy::missing_errors_doc, reason = "for the page and the command alone")]
impl RawCells {
    /// Refuses a source that has no cells.
    pub fn of(source: &Source) -> Result<Self, ReadError> {
        let raw = Raw::to_point_at(source)?;
        let last = raw.grid.len().checked_sub(1).ok_or(ReadError::Empty)?;
        let column_count = (0..=last).map(|row| raw.grid.width(row)).max().unwrap_or(0);
        Ok(Self { line_count: raw.grid.line(last), column_count, raw })
    }

    /// As far as the line goes. A blank line has none.
    pub fn on_line(&self, line: usize) -> impl Iterator<Item = &str> {
        self.raw.rows_in(Area::cell(line, 0)).take(1).flat_map(|row| self.raw.grid.cells(row))
    }
}
