//! Twelve months typed cell by cell. They are kept as a pasted table is, under a header that marks them out.

use super::work::Project;
use crate::table::{BlockCell, BlockError, place_block};
use crate::terms::MONTH_NAMES;
use crate::terms::Variable::{self, *};

const HEADER: &str = "Month\tTmax (°C)\tTmin (°C)\tSunshine (h)\tRH (%)\tCloud (oktas)\tRadiation (MJ/m²/day)\n";

/// The columns after the month: each one's name, the same cut to fit a phone, and its unit.
pub const GRID_COLUMNS: [(&str, &str, &str); 6] = [
    ("Tmax", "Tmax", "°C"),
    ("Tmin", "Tmin", "°C"),
    ("Sunshine", "Sun", "h/day"),
    ("Humidity", "RH", "%"),
    ("Cloud", "Cloud", "oktas"),
    ("Radiation", "Rad.", "MJ/m²"),
];
const VARIABLES: [Variable; 6] = [Tmax, Tmin, Sunshine, Humidity, Cloud, Radiation];

pub fn blank_grid() -> String {
    let rows = MONTH_NAMES.map(|month| format!("{month}{}\n", "\t".repeat(GRID_COLUMNS.len())));
    HEADER.to_owned() + &rows.concat()
}

/// The cells that a block fills when it is pasted into one. `month` is from 0, and `column` from 1.
pub fn block_in_grid(text: &str, month: usize, column: usize) -> Result<Vec<BlockCell>, BlockError> {
    place_block(text, month, column - 1, &VARIABLES)
}

impl Project {
    pub fn holds_grid(&self) -> bool {
        self.typed_text().is_some_and(|text| text.starts_with(HEADER))
    }

    pub fn has_typed_months(&self) -> bool {
        self.holds_grid() && self.typed_text() != Some(&blank_grid())
    }

    /// Each month's name and cells. `None` if this is another table, or is no longer read as its header says.
    pub fn grid(&self) -> Option<Vec<Vec<&str>>> {
        let rows: Vec<Vec<&str>> =
            self.typed_text()?.strip_prefix(HEADER)?.lines().map(|line| line.split('\t').collect()).collect();
        let is_whole = rows.iter().map(|cells| cells[0]).eq(MONTH_NAMES)
            && rows.iter().all(|cells| cells.len() == GRID_COLUMNS.len() + 1);
        (is_whole && self.station().reading.columns.is_empty()).then_some(rows)
    }

    /// Whether a block of several columns would change most of the typed values that it lands on.
    pub fn is_another_sites(&self, block: &[BlockCell]) -> bool {
        let Some(rows) = self.grid() else { return false };
        let typed = |cell: &BlockCell| rows[cell.month][cell.column + 1];
        let landing: Vec<&BlockCell> = block.iter().filter(|cell| !typed(cell).is_empty()).collect();
        let changing = landing.iter().filter(|cell| typed(cell) != cell.text).count();
        block.iter().any(|cell| cell.column != block[0].column) && 2 * changing > landing.len()
    }

    /// `month` is from 0, and `column` from 1.
    pub fn write_grid(&mut self, month: usize, column: usize, text: &str) {
        self.type_into_grid(MONTH_NAMES[month], column, text);
    }

    /// The grid has no original to keep, so typing goes into its text. Its rows are known by their months.
    pub(super) fn type_into_grid(&mut self, row: &str, column: usize, text: &str) {
        let retyped = |line: &str| {
            let mut cells: Vec<&str> = line.split('\t').collect();
            if cells.first().copied() == row.split('\t').next() {
                cells.resize(cells.len().max(column + 1), "");
                cells[column] = text.trim();
            }
            cells.join("\t") + "\n"
        };
        let grid: String = self.typed_text().unwrap_or_default().lines().map(retyped).collect();
        self.edit_text(&grid);
    }
}
