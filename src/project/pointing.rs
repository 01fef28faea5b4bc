//! Changes to the cells that the user points at.

use serde::{Deserialize, Serialize};

use super::work::Project;
use crate::table::{CellRange, RangeChange, Source, repointed_corrections};

/// One table's ranges as the user sees them, which a change starts from.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ShownRanges {
    /// By its place among the station's tables.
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

    /// `place` is among the tables of the station in view.
    pub fn ranges_of(&self, place: usize) -> Vec<CellRange> {
        let Some(&table) = self.station().tables.get(place) else { return Vec::new() };
        self.station().reading.ranges.iter().filter(|range| is_of(range, &self.tables[table])).cloned().collect()
    }

    pub fn point(&mut self, shown: ShownRanges, change: RangeChange) {
        let Some(&table) = self.station().tables.get(shown.table) else { return };
        let saved = self.ranges_of(shown.table);
        // A second change may come before the screen has caught up with the first.
        let is_current = saved == shown.saved;
        let mut ranges = if is_current { shown.ranges } else { saved.clone() };
        change.apply(&mut ranges);
        if ranges.is_empty() && saved.is_empty() {
            return;
        }
        let own_tables = self.station().tables.clone();
        for place in 1..own_tables.len() {
            self.name_apart(own_tables[place], &own_tables[..place]);
        }
        let source = self.tables[table].clone();
        self.change_reading(self.choices.shown, |reading| {
            reading.ranges.retain(|range| !is_of(range, &source));
            reading.ranges.extend(ranges.iter().map(|own| own.clone().in_source(&source.name, source.sheet_name())));
            if is_current {
                reading.columns.retain(|header, _| !shown.replaced_choices.contains(header));
            }
        });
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
