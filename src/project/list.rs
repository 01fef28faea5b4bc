//! Changes to the list of stations.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::station::{EquationSource, StationEntry, TableReading, TypedSite};
use super::work::Project;
use crate::study::BORROWED_ID;
use crate::table::{Group, Source, same_name};

/// Files, and the stations that they were sorted into.
#[derive(Debug, Clone, PartialEq)]
pub struct SortedFiles {
    pub sources: Vec<Source>,
    pub groups: Vec<Group>,
}

/// The stations that the reader finds in one station's tables.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct NamesInTable {
    pub station: usize,
    /// The first is for a station that has none of them yet.
    pub names: Vec<String>,
}

impl SortedFiles {
    pub fn of_one_station(sources: Vec<Source>) -> Self {
        let group =
            Group { name: String::new(), sources: (0..sources.len()).collect(), names_several: false, left_out: None };
        Self { sources, groups: vec![group] }
    }

    pub fn of_text(text: &str) -> Self {
        Self::of_one_station(vec![Source::from_text("", text)])
    }

    /// Removes the files that the sorting left out, and gives their warnings.
    pub fn take_left_out(&mut self) -> Vec<String> {
        let left_out: Vec<Group> = self.groups.extract_if(.., |group| group.left_out.is_some()).collect();
        for &index in left_out.iter().rev().flat_map(|group| &group.sources) {
            self.sources.remove(index);
            for later in self.groups.iter_mut().flat_map(|group| &mut group.sources).filter(|own| **own > index) {
                *later -= 1;
            }
        }
        left_out.into_iter().filter_map(|group| group.left_out).collect()
    }
}

impl Project {
    /// A lone group goes to the station in view if that has no table yet. Gives the places of the stations added.
    pub fn add_stations(&mut self, SortedFiles { sources, groups }: SortedFiles) -> Vec<usize> {
        let (places, shown) = (self.store_tables(sources), self.choices.shown);
        let is_vacant = self.station().tables.is_empty();
        if let ([only], true) = (&groups[..], is_vacant) {
            let station = self.station_mut();
            station.tables = only.sources.iter().map(|&source| places[source]).collect();
            if station.site.name.is_empty() {
                station.site.name = only.name.clone();
            }
            self.drop_unused_tables();
            return vec![shown];
        }
        let is_placeholder = is_vacant && (self.station().site.is_blank() || !self.has_several_stations());
        self.append(&groups, &places);
        if is_placeholder {
            self.remove_station(shown);
        }
        self.drop_unused_tables();
        let count = self.choices.stations.len();
        (count - groups.len()..count).collect()
    }

    /// `files` begin with the tables of the station in view, whose group is the first. Any other group is a new station.
    /// Gives the places of that station and the new ones.
    pub fn add_to_station(&mut self, SortedFiles { mut sources, groups }: SortedFiles) -> Vec<usize> {
        let (shown, held) = (self.choices.shown, self.station().tables.clone());
        let Some((own, others)) = groups.split_first().filter(|_| sources.starts_with(&self.tables_of(shown))) else {
            return Vec::new();
        };
        let places = [held.clone(), self.store_tables(sources.split_off(held.len()))].concat();
        let added = own.sources.iter().filter(|&&source| source >= held.len()).map(|&source| places[source]);
        let added: Vec<usize> = added.collect();
        if !self.station().reading.ranges.is_empty() {
            for &table in &added {
                self.name_apart(table, &held);
            }
        }
        // A file that names no stations is of this one alone.
        for station in if own.names_several { self.sharers(shown) } else { vec![shown] } {
            self.choices.stations[station].tables.extend(&added);
        }
        let first = self.choices.stations.len();
        self.append(others, &places);
        [shown].into_iter().chain(first..self.choices.stations.len()).collect()
    }

    fn append(&mut self, groups: &[Group], places: &[usize]) {
        for group in groups {
            let name = self.unused_name(&group.name);
            self.choices.stations.push(StationEntry {
                site: TypedSite { name, ..TypedSite::default() },
                tables: group.sources.iter().map(|&source| places[source]).collect(),
                ..StationEntry::default()
            });
        }
        self.choices.example = None;
    }

    /// With a number after it, if a station with tables has that name.
    fn unused_name(&self, name: &str) -> String {
        let stations = &self.choices.stations;
        let is_taken =
            |name: &String| (0..stations.len()).any(|at| !stations[at].tables.is_empty() && self.label(at) == *name);
        let numbered = (2..).map(|number| format!("{name} ({number})"));
        std::iter::once(name.to_owned()).chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
    }

    /// Drops the groups whose tables the project holds already, and gives the name of each one's first file.
    pub fn drop_known(&self, files: &mut SortedFiles) -> Vec<String> {
        let is_held = |&source: &usize| self.tables.iter().any(|held| held.text() == files.sources[source].text());
        let (known, new): (Vec<Group>, _) =
            files.groups.iter().cloned().partition(|group| group.sources.iter().all(is_held));
        files.groups = new;
        known.iter().map(|group| files.sources[group.sources[0]].name.clone()).collect()
    }

    /// Gives the first of these stations the tables of the rest, which go.
    pub fn join_stations(&mut self, stations: &[usize]) {
        let Some((&first, rest)) = stations.split_first() else { return };
        self.choices.shown = first;
        for &other in rest.iter().rev() {
            for table in self.choices.stations[other].tables.clone() {
                let held = self.station().tables.clone();
                if held.contains(&table) {
                    continue;
                } else if self.has_ranges() {
                    self.name_apart(table, &held);
                }
                self.station_mut().tables.push(table);
            }
            for range in self.choices.stations[other].reading.ranges.clone() {
                if !self.station().reading.ranges.contains(&range) {
                    self.station_mut().reading.ranges.push(range);
                }
            }
            self.remove_station(other);
        }
    }

    /// The stations that take their equation from this one.
    pub fn borrowers(&self, station: usize) -> Vec<usize> {
        let stations = &self.choices.stations;
        (0..stations.len()).filter(|&other| stations[other].lender() == Some(station)).collect()
    }

    /// The last station of all gives way to a blank one.
    pub fn remove_station(&mut self, removed: usize) {
        for borrower in self.borrowers(removed) {
            let borrower = &mut self.choices.stations[borrower];
            borrower.equation = None;
            borrower.model.take_if(|id| id == BORROWED_ID);
        }
        let stations = &mut self.choices.stations;
        stations.remove(removed);
        for station in stations.iter_mut() {
            if let Some(EquationSource::Station { lender, .. }) = &mut station.equation
                && *lender > removed
            {
                *lender -= 1;
            }
        }
        if stations.is_empty() {
            stations.push(StationEntry::default());
        }
        if self.choices.shown > removed || self.choices.shown == stations.len() {
            self.choices.shown -= 1;
        }
        self.drop_unused_tables();
    }

    /// Gives each station that a table names its place in the list. One that the table names no longer is dropped,
    /// unless something was typed or chosen for it. Returns whether anything changed.
    pub fn list_stations(&mut self, NamesInTable { station, names }: &NamesInTable) -> bool {
        let (station, before) = (*station, self.choices.stations[*station].clone());
        let is_shared = self.sharers(station).len() > 1;
        match &before.reading.station {
            Some(name) if names.contains(name) => {}
            Some(name) if is_shared => {
                let is_unused = before == before.sibling(name) && self.borrowers(station).is_empty();
                if is_unused {
                    self.remove_station(station);
                }
                return is_unused;
            }
            _ => self.choices.stations[station].take_name(names),
        }
        let origin = self.choices.stations[station].clone();
        if origin.reading.station.is_none() {
            return origin != before;
        }
        let sharers = self.sharers(station).into_iter();
        let listed: BTreeSet<&String> = sharers.flat_map(|at| &self.choices.stations[at].reading.station).collect();
        let unlisted = names.iter().filter(|name| !listed.contains(name));
        let added: Vec<StationEntry> = unlisted.map(|name| origin.sibling(name)).collect();
        let has_changed = origin != before || !added.is_empty();
        self.choices.stations.extend(added);
        has_changed
    }
}

impl StationEntry {
    /// Of several names, the one that was typed for it, or else the first. With fewer, the whole table is this station's.
    fn take_name(&mut self, names: &[String]) {
        if self.reading.station.as_ref() == Some(&self.site.name) {
            self.site.name.clear();
        }
        let typed = names.iter().find(|name| same_name(name, &self.site.name));
        self.reading.station = if names.len() > 1 { typed.or(names.first()).cloned() } else { None };
        if self.site.name.is_empty() {
            self.site.name = self.reading.station.clone().unwrap_or_default();
        }
    }

    /// Another station of the same table.
    fn sibling(&self, name: &str) -> Self {
        Self {
            site: TypedSite { name: name.to_owned(), ..TypedSite::default() },
            tables: self.tables.clone(),
            reading: TableReading { station: Some(name.to_owned()), ..self.reading.clone() },
            is_left_out: self.is_left_out,
            ..Self::default()
        }
    }
}
