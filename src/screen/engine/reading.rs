//! Reads the stations' tables, and finds the stations that they name.

use std::rc::Rc;

use super::results::{Engine, ReadKey};
use crate::project::{EquationSource, NamesInTable, StationEntry};
use crate::screen::shared::{Page, Read, View};
use crate::table::{Document, ReadError};

/// The stations whose tables are looked into for the names of others.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    /// Those that the calculator rests on.
    InUse,
    All,
    /// Those whose results have come, so that the engine itself reads no table.
    Gathered,
}

impl Engine {
    pub(super) fn scope(&self, view: &View) -> Scope {
        match view.page {
            Page::Stations => Scope::Gathered,
            Page::Report => Scope::All,
            _ if self.project.station().equation == Some(EquationSource::Pool) => Scope::All,
            Page::Calculator | Page::Learn | Page::Homework | Page::Assignment => Scope::InUse,
        }
    }

    pub(super) fn read_key(&self, station: usize) -> ReadKey {
        let choices = &self.project.choices;
        let mut options = choices.method.read_options(&choices.stations[station]);
        // A half-typed longitude is pointed to where it is typed, and all else runs on.
        if options.typed_longitude().is_err() {
            options.longitude.clear();
        }
        (self.project.tables_of(station), options)
    }

    fn document(&mut self, station: usize) -> Rc<Result<Rc<Document>, ReadError>> {
        let (sources, mut options) = self.read_key(station);
        // Without what is one station's alone, a table of many is parsed once for them all.
        if options.station.take().is_some() {
            options.latitude.clear();
        }
        (options.name, options.longitude, options.elevation) = Default::default();
        let parse = |(sources, options): &ReadKey| Document::parse(sources, options).map(Rc::new);
        match self.project.choices.stations[station].tables.first() {
            Some(&table) => self.documents.at(table, self.project.tables.len()).get((sources, options), parse),
            None => Rc::new(Err(ReadError::Empty)),
        }
    }

    pub(super) fn read(&mut self, station: usize) -> Rc<Read> {
        // Parsing goes inside, so that the last reading is dropped first.
        let (key, mut reads) = (self.read_key(station), std::mem::take(&mut self.reads));
        let memo = reads.at(station, self.project.choices.stations.len());
        let read = memo.get(key, |(_, options)| Read::new(&self.document(station), options));
        self.reads = reads;
        read
    }

    /// Of the station in the calculator.
    pub(super) fn shown(&mut self) -> Rc<Read> {
        self.read(self.project.choices.shown)
    }

    /// Lists the stations that the tables name, and says how, so that the page can do the same to its project.
    pub(super) fn list_stations(&mut self, scope: Scope) -> Vec<NamesInTable> {
        let mut listed = Vec::new();
        // After each change it starts again, since a station may have gone from the list.
        while let Some(names) = self.list_next(scope) {
            listed.push(names);
        }
        listed
    }

    /// Makes the first change that the list needs.
    fn list_next(&mut self, scope: Scope) -> Option<NamesInTable> {
        let mut last: Option<NamesInTable> = None;
        for station in 0..self.project.choices.stations.len() {
            if (scope == Scope::InUse && !self.is_in_use(station))
                || last.as_ref().is_some_and(|last| self.is_listed_with(station, last))
            {
                continue;
            }
            let Some(names) = self.names_in_table(station, scope) else { continue };
            if self.project.list_stations(&names) {
                return Some(names);
            }
            last = Some(names);
        }
        None
    }

    /// Whether the calculator rests on its tables.
    fn is_in_use(&self, station: usize) -> bool {
        let (choices, shown) = (&self.project.choices, self.project.station());
        station == choices.shown
            || shown.lender() == Some(station)
            || choices.stations[station].shares_table_with(shown)
    }

    /// Whether it is named in the same tables as a station that was found in order, and so need not be read.
    fn is_listed_with(&self, station: usize, checked: &NamesInTable) -> bool {
        let [own, other] = [station, checked.station].map(|at| &self.project.choices.stations[at]);
        let is_named =
            |entry: &StationEntry| entry.reading.station.as_ref().is_some_and(|name| checked.names.contains(name));
        own.tables == other.tables && is_named(own) && is_named(other)
    }

    fn names_in_table(&mut self, station: usize, scope: Scope) -> Option<NamesInTable> {
        let names = match scope {
            Scope::Gathered => self.result_of(station)?.names.clone(),
            Scope::InUse | Scope::All => self.read(station).document.as_ref()?.known_names(),
        };
        Some(NamesInTable { station, names: names? })
    }
}
