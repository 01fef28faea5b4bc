//! Twelve months typed cell by cell. They are kept as a pasted table is, under a header that marks them out.

use super::work::{Project, Slot};
use crate::table::Source;
use crate::terms::MONTH_NAMES;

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

impl Project {
    /// Months that are already being typed stay as they are.
    pub fn start_blank_grid(&mut self, slot: Slot) {
        if !self.holds_grid(slot) {
            let rows = MONTH_NAMES.map(|month| format!("{month}{}\n", "\t".repeat(GRID_COLUMNS.len())));
            self.replace_tables(slot, vec![Source::from_text("", &(HEADER.to_owned() + &rows.concat()))]);
        }
    }

    pub fn holds_grid(&self, slot: Slot) -> bool {
        self.typed_text(slot).is_some_and(|text| text.starts_with(HEADER))
    }

    /// Each month's name and cells. `None` if this is another table, or is no longer read as its header says.
    pub fn grid(&self, slot: Slot) -> Option<Vec<Vec<&str>>> {
        let rows: Vec<Vec<&str>> =
            self.typed_text(slot)?.strip_prefix(HEADER)?.lines().map(|line| line.split('\t').collect()).collect();
        let is_whole = rows.iter().map(|cells| cells[0]).eq(MONTH_NAMES)
            && rows.iter().all(|cells| cells.len() == GRID_COLUMNS.len() + 1);
        (is_whole && self.choices.reading[slot].columns.is_empty()).then_some(rows)
    }

    /// The grid has no original to keep, so typing goes into its text. Its rows are known by their months.
    pub(super) fn type_into_grid(&mut self, slot: Slot, row: &str, column: usize, text: &str) {
        let retyped = |line: &str| {
            let mut cells: Vec<&str> = line.split('\t').collect();
            if cells.first().copied() == row.split('\t').next() {
                cells.resize(cells.len().max(column + 1), "");
                cells[column] = text.trim();
            }
            cells.join("\t") + "\n"
        };
        let grid: String = self.typed_text(slot).unwrap_or_default().lines().map(retyped).collect();
        self.tables[slot] = vec![Source::from_text("", &grid)];
    }
}
