//! Changes to the cells that the user points at.

use serde::{Deserialize, Serialize};

use super::work::Project;
use crate::table::{Area, CellRange, RangeChange, Source, repointed_corrections};

/// One table's ranges as the user sees them, which a change starts from.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ShownRanges {
    /// By its place in [`Project::sheets_in_use`].
    pub table: usize,
    /// The project's own, when these were worked out.
    pub saved: Vec<CellRange>,
    /// Those with the choices for their columns in them, or else the reader's best guess.
    pub ranges: Vec<CellRange>,
    /// The headers of the choices that `ranges` take the place of.
    pub replaced_choices: Vec<String>,
}

impl Project {
    pub fn has_ranges(&self) -> bool {
        self.choices.stations.iter().any(|station| !station.reading.ranges.is_empty())
    }

    /// The tables of the station in view, with one for each of the sheets that are read together.
    pub fn sheets_in_use(&self) -> Vec<Source> {
        self.station().tables.iter().flat_map(|&table| self.tables[table].sheets_in_use()).collect()
    }

    /// `place` is in [`Self::sheets_in_use`].
    pub fn ranges_of(&self, place: usize) -> Vec<CellRange> {
        let Some(sheet) = self.sheets_in_use().into_iter().nth(place) else { return Vec::new() };
        self.station().reading.ranges.iter().filter(|range| is_of(range, &sheet)).cloned().collect()
    }

    pub fn point(&mut self, shown: ShownRanges, change: RangeChange) {
        let Some(sheet) = self.sheets_in_use().into_iter().nth(shown.table) else { return };
        let saved = self.ranges_of(shown.table);
        // A second change may come before the screen has caught up with the first.
        let is_current = saved == shown.saved;
        let mut ranges = if is_current { shown.ranges } else { saved.clone() };
        if saved.is_empty() && change.refutes(&ranges) {
            ranges.clear();
        }
        change.apply(&mut ranges, &sheet);
        if ranges.is_empty() && saved.is_empty() {
            return;
        }
        self.set_ranges(shown.table, &ranges);
        if is_current {
            self.change_reading(self.choices.shown, |reading| {
                reading.columns.retain(|header, _| !shown.replaced_choices.contains(header));
            });
        }
        self.follow_corrections();
    }

    /// Gives every other table the ranges of the one at `place`. Those that run down to its `last_line` run to the end
    /// of the others, since months and years differ in length.
    pub fn point_at_all_alike(&mut self, place: usize, last_line: usize) {
        let mut ranges = self.ranges_of(place);
        for range in ranges.iter_mut().filter(|range| range.cells.bottom == last_line && !range.cells.is_one_row()) {
            range.cells.bottom = Area::END;
        }
        for other in (0..self.sheets_in_use().len()).filter(|&other| other != place) {
            self.set_ranges(other, &ranges);
        }
        self.follow_corrections();
    }

    fn set_ranges(&mut self, place: usize, ranges: &[CellRange]) {
        let own_tables = self.station().tables.clone();
        for later in 1..own_tables.len() {
            self.name_apart(own_tables[later], &own_tables[..later]);
        }
        let Some(sheet) = self.sheets_in_use().into_iter().nth(place) else { return };
        self.change_reading(self.choices.shown, |reading| {
            reading.ranges.retain(|range| !is_of(range, &sheet));
            reading.ranges.extend(ranges.iter().map(|own| own.clone().in_source(&sheet.name, sheet.sheet_name())));
        });
    }

    fn follow_corrections(&mut self) {
        let options = self.choices.method.read_options(self.station());
        let corrections = repointed_corrections(&self.tables_of(self.choices.shown), &options);
        self.change_reading(self.choices.shown, |reading| reading.corrections = corrections.clone());
    }

    /// Ranges know their table by its name, so it must differ from those of the tables that are read with it.
    pub(super) fn name_apart(&mut self, table: usize, others: &[usize]) {
        let old = self.tables[table].clone();
        let is_taken = |name: &String| others.iter().any(|&other| other != table && self.tables[other].name == *name);
        if !is_taken(&old.name) {
            return;
        }
        let stem = if old.name.is_empty() { "Pasted table" } else { &old.name };
        let name = (2..).map(|number| format!("{stem} ({number})")).find(|name| !is_taken(name)).unwrap_or_default();
        for station in self.choices.stations.iter_mut().filter(|station| station.tables.contains(&table)) {
            for range in station.reading.ranges.iter_mut().filter(|range| range.file.as_ref() == Some(&old.name)) {
                range.file = Some(name.clone());
            }
        }
        self.tables[table].name = name;
    }
}

fn is_of(range: &CellRange, source: &Source) -> bool {
    range.belongs_to(&source.name, source.sheet_name())
}
