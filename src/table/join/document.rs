//! Every table in a set of sources, and the stations that they hold.

use std::collections::BTreeMap;

use super::assemble::assemble;
use super::precedence::Precedence;
use super::reading::Reading;
use super::readings::check_size;
use super::sheets::parts_of_sheets;
use crate::notice::{AddedTable, Finding, Notice};
use crate::station::Site;
use crate::table::error::{RangeError, ReadError};
use crate::table::infer::{Column, Part, names_header};
use crate::table::layout::{headed_positions, name_key, names_station, same_name, site_named};
use crate::table::limits::{MAX_BYTES, MAX_STATIONS};
use crate::table::options::ReadOptions;
use crate::table::source::{Source, UnreadFile};
use crate::terms::Role;

/// One station may be picked from a list as long as the WMO's.
const MOST_TO_CHOOSE_FROM: usize = 50_000;

/// Reads one station from one or more sources, joined by date.
///
/// # Errors
///
/// If no table of weather with dates is found, the sources hold several stations and the options name none of them,
/// an option is wrong, or a limit is passed. A fault in one cell or row is a notice instead.
pub fn read(sources: &[Source], options: &ReadOptions) -> Result<Reading, ReadError> {
    Document::parse(sources, options)?.read(options)
}

/// The questions whose answers would let sources be read that [`read`] refuses.
pub fn ways_forward(sources: &[Source], options: &ReadOptions) -> Vec<Notice> {
    Document::parse(sources, options).map(|document| document.ways_forward()).unwrap_or_default()
}

pub struct Document {
    pub parts: Vec<Part>,
    /// In order of appearance; none if no table names one.
    pub stations: Vec<String>,
    /// For each part, the rows of each station by its index. `None` holds rows that name no station.
    rows: Vec<BTreeMap<Option<usize>, Vec<usize>>>,
    /// The index of each station, by the plain form of its name.
    indices: BTreeMap<String, usize>,
    /// From files that list positions and hold no records.
    listed: Vec<Site>,
    /// The files that [`Self::parse_stations`] left out.
    pub unread: Vec<UnreadFile>,
}

/// What the sources are to one another.
#[derive(Clone, Copy, PartialEq)]
enum Files {
    OneRecord,
    Stations,
}

impl Document {
    /// Files that name no station are joined to whichever is read.
    pub fn parse(sources: &[Source], options: &ReadOptions) -> Result<Self, ReadError> {
        let most_stations = if options.station.is_some() { MOST_TO_CHOOSE_FROM } else { MAX_STATIONS };
        Self::parse_as(Files::OneRecord, sources, options, most_stations)
    }

    /// Files that name no station are each a station, called after the file. One that cannot be read is left out, unless
    /// none can be.
    pub fn parse_stations(sources: &[Source], options: &ReadOptions) -> Result<Self, ReadError> {
        Self::parse_as(Files::Stations, sources, options, MAX_STATIONS)
    }

    fn parse_as(
        files: Files,
        sources: &[Source],
        options: &ReadOptions,
        most_stations: usize,
    ) -> Result<Self, ReadError> {
        check_owners_of_ranges(sources, options)?;
        let mut parts: Vec<(Part, Option<&str>)> = Vec::new();
        let (mut listed, mut passed_over, mut unread) = (Vec::new(), Vec::new(), Vec::new());
        for source in sources {
            let is_too_large = source.text().len() > MAX_BYTES;
            if !is_too_large
                && sources.len() > 1
                && options.ranges_in(source).is_empty()
                && let Some(sites) = headed_positions(source.text())
            {
                listed.extend(sites);
                continue;
            }
            let own = if is_too_large {
                Err(ReadError::TooLarge(source.name.clone()))
            } else {
                parts_of_sheets(source, options)
            };
            let own = match own {
                Err(error) if files == Files::Stations && !error.is_of_options() => {
                    unread.push(UnreadFile { name: source.name.clone(), error });
                    continue;
                }
                own if source.is_from_archive && sources.len() > 1 && holds_no_weather(&own) => {
                    passed_over.push(source.name.clone());
                    continue;
                }
                Err(ReadError::Range(fault)) if sources.len() > 1 => {
                    return Err(ReadError::RangeInFile { file: source.name.clone(), fault });
                }
                own => own?,
            };
            let default_name = (files == Files::Stations && !source.stem().is_empty()).then(|| source.stem());
            let first = parts.len();
            parts.extend(own.into_iter().map(|part| (part, default_name)));
            // As on the page, files that are stations may each have the most rows.
            let is_counted = |at: usize| files != Files::Stations || at >= first;
            check_size((0..parts.len()).map(|at| if is_counted(at) { parts[at].0.cells.row_count() } else { 0 }))?;
        }
        if parts.is_empty() && !unread.is_empty() {
            return Err(unread.remove(0).error);
        } else if !passed_over.is_empty() {
            let (first, _) = parts.first_mut().ok_or_else(|| ReadError::NoRows(passed_over[0].clone()))?;
            first.findings.push(Finding::FilesUnread { files: passed_over });
        }
        // A header's name for a station and a column's number for it cannot be matched, so only one kind counts.
        let has_station_column =
            parts.iter().any(|(part, name)| name.is_none() && part.columns.with_role(Role::Station).is_some());
        let mut document = Self {
            parts: Vec::new(),
            stations: Vec::new(),
            rows: Vec::new(),
            indices: BTreeMap::new(),
            listed,
            unread,
        };
        for (part, default_name) in parts {
            let named = part.cells.section.site.name.as_deref().filter(|_| !has_station_column).or(default_name);
            let rows = document.rows_by_station(&part, named);
            if document.stations.len() > most_stations {
                return Err(ReadError::TooManyStations);
            }
            document.rows.push(rows);
            document.parts.push(part);
        }
        document.check_chosen_columns(options)?;
        document.put_own_records_first();
        if document.parts.is_empty() { Err(ReadError::Empty) } else { Ok(document) }
    }

    /// Of two providers' tables, the first comes first.
    fn put_own_records_first(&mut self) {
        let mut at = 0;
        while at < self.parts.len() {
            if let Some(provider) = self.parts[at].estimator {
                let comes_before = |&other: &usize| match self.parts[other].estimator {
                    None => true,
                    Some(other_provider) => other < at && other_provider != provider,
                };
                let earlier: Vec<usize> =
                    (0..self.parts.len()).filter(comes_before).filter(|&other| self.are_joined(at, other)).collect();
                let precedence = Precedence::of(earlier.iter().map(|&other| &self.parts[other]));
                if precedence.is_finer_than(&self.parts[at]) {
                    self.parts[earlier[0]]
                        .findings
                        .push(Finding::TableAdded { provider, added: AddedTable::TooCoarse });
                    self.parts.remove(at);
                    self.rows.remove(at);
                    continue;
                }
                precedence.apply(&mut self.parts[at], provider);
            }
            at += 1;
        }
    }

    /// Whether two parts have rows of one station.
    fn are_joined(&self, first: usize, second: usize) -> bool {
        let (first, second) = (&self.rows[first], &self.rows[second]);
        first.contains_key(&None) || second.contains_key(&None) || first.keys().any(|key| second.contains_key(key))
    }

    fn rows_by_station(&mut self, part: &Part, named: Option<&str>) -> BTreeMap<Option<usize>, Vec<usize>> {
        let Some(column) = part.columns.with_role(Role::Station) else {
            return [(self.station_index(named.unwrap_or_default()), (0..part.cells.row_count()).collect())].into();
        };
        let mut rows = BTreeMap::<Option<usize>, Vec<usize>>::new();
        let mut indices = BTreeMap::new();
        let mut station = None;
        for (row, name) in part.cells.filled_down(column).enumerate() {
            // The label of a summary or status row is no station.
            if part.dates.as_ref().is_ok_and(|dates| dates[row].is_ok() || part.cells.is_excluded(row)) {
                station = match indices.get(name) {
                    Some(&index) => index,
                    None => self.station_index(name),
                };
                indices.insert(name, station);
            }
            rows.entry(station).or_default().push(row);
        }
        rows
    }

    fn station_index(&mut self, name: &str) -> Option<usize> {
        if name.is_empty() {
            return None;
        }
        let index = *self.indices.entry(name_key(name)).or_insert(self.stations.len());
        if index == self.stations.len() {
            self.stations.push(name.to_owned());
        }
        Some(index)
    }

    fn check_chosen_columns(&self, options: &ReadOptions) -> Result<(), ReadError> {
        let headers: Vec<String> = self.parts.iter().flat_map(|part| part.cells.section.headers.clone()).collect();
        let is_absent = |name: &&String| {
            self.parts.iter().all(|part| part.cells.section.columns_called(name, names_header).is_empty())
        };
        match options.columns.keys().find(is_absent) {
            Some(name) if options.columns_must_exist => Err(ReadError::NoSuchColumn(name.clone(), headers)),
            _ => Ok(()),
        }
    }

    /// The questions on those of its tables that cannot be read as they stand.
    pub fn ways_forward(&self) -> Vec<Notice> {
        let mut questions: Vec<Notice> = Vec::new();
        for finding in self.parts.iter().filter(|part| part.dates.is_err()).flat_map(|part| &part.findings) {
            let notice = Notice::from(finding.clone());
            if notice.is_question() && !questions.contains(&notice) {
                questions.push(notice);
            }
        }
        questions
    }

    /// The first lines above the first table.
    pub fn title(&self) -> Vec<String> {
        const MOST_LINES: usize = 2;
        let notes = self.parts.iter().take(1).flat_map(|part| part.cells.section.notes.iter());
        notes.take(MOST_LINES).cloned().collect()
    }

    pub fn has_station_column(&self) -> bool {
        self.parts.iter().any(|part| part.columns.with_role(Role::Station).is_some())
    }

    /// Its stations, with first the one that is read where none is chosen. `None` while a table cannot be read, since
    /// that may name any.
    pub fn known_names(&self) -> Option<Vec<String>> {
        let implied = self.implied_station();
        let names = implied.into_iter().chain(self.stations.iter().filter(|&name| Some(name) != implied));
        self.parts.iter().all(|part| part.dates.is_ok()).then(|| names.cloned().collect())
    }

    /// Where stations lie side by side, to say what one's column holds is to choose that station.
    fn implied_station(&self) -> Option<&String> {
        let is_side_by_side = |part: &&Part| !part.cells.section.others_columns.is_empty();
        let is_chosen = |column: &Column| column.is_users() && column.role.chosen.variable().is_some();
        self.parts
            .iter()
            .filter(is_side_by_side)
            .find(|part| part.columns.iter().any(is_chosen))?
            .cells
            .section
            .site
            .name
            .as_ref()
    }

    /// The station that the options name, or the only one.
    pub fn read(&self, options: &ReadOptions) -> Result<Reading, ReadError> {
        let chosen = options.station.as_ref().filter(|_| !self.stations.is_empty());
        let station = match chosen.or(self.implied_station()) {
            Some(name) => {
                let found = self
                    .stations
                    .iter()
                    .position(|known| same_name(known, name))
                    .or_else(|| self.only_station_with(name));
                found.ok_or_else(|| ReadError::NoSuchStation(name.clone(), self.stations.clone()))?
            }
            None if self.stations.len() > 1 => return Err(ReadError::SeveralStations(self.stations.clone())),
            None => 0,
        };
        let mut reading = self.read_station(station, options.site()?, options)?;
        if let Some(wanted) = &options.station
            && self.stations.is_empty()
            && !self.parts.iter().any(|part| names_station(wanted, &part.cells.section.file))
        {
            reading.notices.insert(0, Finding::StationNotNamed { wanted: wanted.clone() }.into());
        }
        Ok(reading)
    }

    /// The one station whose name has these words.
    fn only_station_with(&self, name: &str) -> Option<usize> {
        let mut found = (0..self.stations.len()).filter(|&at| names_station(name, &self.stations[at]));
        found.next().filter(|_| found.next().is_none())
    }

    /// `given` overrules what the files say of the site.
    pub fn read_station(&self, station: usize, given: Site, options: &ReadOptions) -> Result<Reading, ReadError> {
        let rows_in = |by_station: &BTreeMap<Option<usize>, Vec<usize>>| {
            let mut rows: Vec<usize> =
                [None, Some(station)].iter().filter_map(|key| by_station.get(key)).flatten().copied().collect();
            rows.sort();
            rows
        };
        let rows: Vec<Vec<usize>> = self.rows.iter().map(rows_in).collect();
        let name = self.stations.get(station);
        let listed = name.into_iter().chain(&given.name).find_map(|name| site_named(&self.listed, name));
        let remark = match listed {
            _ if self.listed.is_empty() || given.latitude.is_some() => None,
            Some(_) => Some(Finding::PositionListed),
            None => Some(Finding::PositionNotListed),
        };
        let given = given.or(&listed.cloned().unwrap_or_default());
        let mut reading = assemble(&self.parts, rows, given, name, options)?;
        reading.notices.extend(remark.map(Notice::from));
        Ok(reading)
    }
}

/// On the page a range waits while another sheet is in use. In a command, a name that fits nothing is a slip.
fn check_owners_of_ranges(sources: &[Source], options: &ReadOptions) -> Result<(), RangeError> {
    let sources: Vec<Source> = sources.iter().flat_map(Source::sheets_in_use).collect();
    for range in options.ranges.iter().filter(|_| options.columns_must_exist) {
        if !sources.iter().any(|source| range.belongs_to(&source.name, source.sheet_name())) {
            let names = sources.iter().flat_map(|source| [source.name.as_str(), source.sheet_name()]);
            return Err(RangeError::NoSuchSource {
                name: range.sheet.clone().or(range.file.clone()).unwrap_or_default(),
                known: names.filter(|name| !name.is_empty()).map(str::to_owned).collect(),
            });
        }
    }
    Ok(())
}

/// Whether a source has no dated weather, even once a question is answered.
fn holds_no_weather(parts: &Result<Vec<Part>, ReadError>) -> bool {
    let is_of_use =
        |part: &Part| matches!(part.dates, Ok(_) | Err(ReadError::AmbiguousDates(..) | ReadError::IncompleteDates(..)));
    match parts {
        Ok(parts) => !parts.iter().any(is_of_use),
        Err(ReadError::Range(_)) => false,
        Err(error) => !error.is_over_limit(),
    }
}
