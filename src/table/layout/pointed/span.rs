//! The part of an area that the grid has.

use std::ops::Range;

use crate::table::layout::raw::Raw;
use crate::table::limits::MAX_COLUMNS;
use crate::table::range::Area;
use crate::table::source::Grid;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Down,
    Across,
}

/// Rows are the grid's own, which skip blank lines.
#[derive(Clone)]
pub struct Span {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Span {
    /// An area that runs to the end of its rows stops at their last cell that is filled.
    pub fn of(raw: &Raw, area: Area) -> Self {
        let rows = raw.rows_in(area);
        let end = if area.right == Area::END {
            rows.clone().map(|row| filled_width(&raw.grid, row)).max().unwrap_or(0)
        } else {
            area.right + 1
        };
        let end = end.min(2 * MAX_COLUMNS);
        Self { rows, columns: area.left.min(end)..end }
    }

    pub fn along(&self, direction: Direction) -> &Range<usize> {
        match direction {
            Direction::Down => &self.rows,
            Direction::Across => &self.columns,
        }
    }

    pub fn holds(&self, row: usize, column: usize) -> bool {
        self.rows.contains(&row) && self.columns.contains(&column)
    }

    /// As far as the row goes.
    pub fn columns_in(&self, grid: &Grid, row: usize) -> Range<usize> {
        self.columns.start..self.columns.end.min(grid.width(row))
    }
}

/// The cells of a row, without the empty ones at its end.
pub fn filled_width(grid: &Grid, row: usize) -> usize {
    (0..grid.width(row)).rfind(|&column| !grid.cell(row, column).is_empty()).map_or(0, |last| last + 1)
}

pub fn meet(first: &Range<usize>, second: &Range<usize>) -> bool {
    first.start < second.end && second.start < first.end
}
