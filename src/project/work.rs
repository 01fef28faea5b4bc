//! A project's data: a list of stations, and one method.

use serde::{Deserialize, Serialize};

use super::method::{Method, StationChoices};
use super::station::StationEntry;
use crate::table::Source;

/// The field names here and within are the saved format: see docs/formats.md before changing one.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Project {
    /// Every station's, each held once.
    pub tables: Vec<Source>,
    pub choices: Choices,
}

/// All but the tables, which are large and change seldom.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    /// What the user had called it when it was saved as a file; else empty.
    pub name: String,
    /// The id of the example that it began as.
    pub example: Option<String>,
    /// Never empty.
    pub stations: Vec<StationEntry>,
    pub method: Method,
    /// The station in the calculator, by its place in the list.
    pub shown: usize,
    /// It was left in the Stations view.
    pub is_on_stations: bool,
}

impl Default for Choices {
    fn default() -> Self {
        Self {
            name: String::new(),
            example: None,
            stations: vec![StationEntry::default()],
            method: Method::default(),
            shown: 0,
            is_on_stations: false,
        }
    }
}

impl Project {
    /// The one in the calculator.
    pub fn station(&self) -> &StationEntry {
        &self.choices.stations[self.choices.shown]
    }

    pub fn station_mut(&mut self) -> &mut StationEntry {
        &mut self.choices.stations[self.choices.shown]
    }

    pub fn has_several_stations(&self) -> bool {
        self.choices.stations.len() > 1
    }

    pub fn choices_at(&self, station: usize) -> StationChoices {
        self.choices.method.at(&self.choices.stations[station])
    }

    /// They share their text with the project's.
    pub fn tables_of(&self, station: usize) -> Vec<Source> {
        self.choices.stations[station].tables.iter().map(|&table| self.tables[table].clone()).collect()
    }

    /// What a station is called in lists: its name, or else its file's, or else its number.
    pub fn label(&self, station: usize) -> String {
        let entry = &self.choices.stations[station];
        let file = entry.tables.first().map(|&table| self.tables[table].stem());
        let names = [Some(entry.site.name.trim()), entry.reading.station.as_deref(), file];
        let name = names.into_iter().flatten().find(|name| !name.is_empty());
        name.map_or_else(|| format!("Station {}", station + 1), str::to_owned)
    }

    /// Bytes of table text.
    pub fn size(&self) -> usize {
        self.tables.iter().flat_map(|source| &source.sheets).map(|sheet| sheet.text.len()).sum()
    }

    /// Whether the two are alike, but for the station and the view that they were left on.
    pub fn is_same_work(&self, other: &Self) -> bool {
        let Choices { shown, is_on_stations, .. } = self.choices;
        self.tables == other.tables && self.choices == Choices { shown, is_on_stations, ..other.choices.clone() }
    }

    /// As it goes into a file or a link. A workbook's other sheets change no result, and may be private.
    pub fn without_unused_sheets(&self) -> Self {
        Self { tables: self.tables.iter().map(Source::without_unused_sheets).collect(), choices: self.choices.clone() }
    }

    /// Whether every station and table that it refers to is there.
    pub(crate) fn is_whole(&self) -> bool {
        let stations = &self.choices.stations;
        let is_sound = |(index, station): (usize, &StationEntry)| {
            let has_lender = station.lender().is_none_or(|lender| lender < stations.len() && lender != index);
            has_lender && station.tables.iter().all(|&table| table < self.tables.len())
        };
        self.choices.shown < stations.len() && stations.iter().enumerate().all(is_sound)
    }

    /// Gives their places among the project's tables.
    pub(super) fn store_tables(&mut self, sources: Vec<Source>) -> Vec<usize> {
        let first = self.tables.len();
        self.tables.extend(sources);
        (first..self.tables.len()).collect()
    }

    pub(super) fn drop_unused_tables(&mut self) {
        for table in (0..self.tables.len()).rev() {
            if self.choices.stations.iter().any(|station| station.tables.contains(&table)) {
                continue;
            }
            self.tables.remove(table);
            for place in self.choices.stations.iter_mut().flat_map(|station| &mut station.tables) {
                if *place > table {
                    *place -= 1;
                }
            }
        }
    }

    /// A station, and any others that are read from its table.
    pub fn sharers(&self, station: usize) -> Vec<usize> {
        let stations = &self.choices.stations;
        let shares = |&other: &usize| other == station || stations[other].shares_table_with(&stations[station]);
        (0..stations.len()).filter(shares).collect()
    }
}
