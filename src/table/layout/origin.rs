//! Where in the raw grid the cells of a rearranged table came from.

use super::period::Period;
use crate::table::range::{Area, Content};
use crate::table::source::Grid;

#[derive(Clone)]
pub struct Origin {
    pub cells: Area,
    pub target: Target,
}

/// What the cells became.
#[derive(Clone)]
pub enum Target {
    /// The column with this header, whose role is decided later.
    Column(String),
    Content(Content),
}

impl Origin {
    pub fn of_column(cells: Area, header: &str) -> Self {
        Self { cells, target: Target::Column(header.to_owned()) }
    }

    pub fn of_content(cells: Area, content: Content) -> Self {
        Self { cells, target: Target::Content(content) }
    }
}

/// One column, from the first of `rows` to the last. If that ends the grid, rows that are added later count too.
pub fn down(grid: &Grid, rows: &[usize], column: usize) -> Area {
    let (first, last) = (rows[0], rows[rows.len() - 1]);
    let bottom = if last + 1 == grid.len() && rows.len() > 1 { Area::END } else { grid.line(last) };
    Area { bottom, ..Area::cell(grid.line(first), column) }
}

/// The nearest cell above a row that gives this year.
pub fn title_cell(grid: &Grid, row: usize, year: i32) -> Option<Area> {
    const MOST_ROWS: usize = 10;
    let gives_year = |cell: &str| Period::in_titles([cell.to_owned()].into_iter()).year == Some(year);
    let in_row = |above: usize| Some(Area::cell(grid.line(above), grid.cells(above).position(gives_year)?));
    (0..row).rev().take(MOST_ROWS).find_map(in_row)
}
