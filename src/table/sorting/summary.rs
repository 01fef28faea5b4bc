//! What sorting needs to know of a file.

use std::cell::OnceCell;

use super::contents::Contents;
use super::stem::{has_year, station_words};
use crate::table::error::ReadError;
use crate::table::join::Document;
use crate::table::layout::name_key;
use crate::table::options::ReadOptions;
use crate::table::source::Source;
use crate::terms::Role;

pub struct Summary<'a> {
    /// Among the sources.
    pub index: usize,
    pub stem: &'a str,
    /// Whether a column names its stations, rather than a header.
    pub has_station_column: bool,
    /// Why it is refused, if it is over a limit.
    pub over_limit: Option<ReadError>,
    /// Of its first station.
    pub name: Option<String>,
    /// The [`name_key`] of each station that it names.
    pub keys: Vec<String>,
    /// `None` if the file has no name.
    station_words: Option<Vec<String>>,
    source: &'a Source,
    /// Reading the values takes most of the time, and names alone tell most files apart.
    contents: OnceCell<Contents>,
}

fn parse(source: &Source) -> Result<Document, ReadError> {
    Document::parse(std::slice::from_ref(source), &ReadOptions::default())
}

impl<'a> Summary<'a> {
    pub fn read(index: usize, source: &'a Source) -> Self {
        let (stem, document) = (source.stem(), parse(source));
        let (parts, stations) = document.as_ref().map_or((&[][..], &[][..]), |own| (&own.parts, &own.stations));
        let contents = OnceCell::new();
        let years = match &document {
            Ok(document) if has_year(stem) => contents.get_or_init(|| Contents::of(document)).years.clone(),
            _ => Vec::new(),
        };
        let columns = parts.iter().flat_map(|part| part.columns.iter());
        let variables: Vec<_> = columns.filter_map(|column| column.role.chosen.variable()).collect();
        Self {
            index,
            stem,
            has_station_column: parts.iter().any(|part| part.columns.with_role(Role::Station).is_some()),
            over_limit: document.as_ref().err().filter(|error| error.is_over_limit()).cloned(),
            name: parts.iter().find_map(|part| part.cells.section.site.name.as_ref()).or(stations.first()).cloned(),
            keys: stations.iter().map(|name| name_key(name)).filter(|key| !key.is_empty()).collect(),
            station_words: (!stem.is_empty()).then(|| station_words(stem, &years, &variables)),
            source,
            contents,
        }
    }

    fn contents(&self) -> &Contents {
        self.contents.get_or_init(|| parse(self.source).map(|document| Contents::of(&document)).unwrap_or_default())
    }

    /// Whether both name one station, or their files' names differ only in years and words for weather.
    pub fn is_named_like(&self, other: &Self) -> bool {
        (self.station_words.is_some() && self.station_words == other.station_words)
            || self.keys.iter().any(|key| other.keys.contains(key))
    }

    /// Whether they cannot be one station's. If `is_station_chosen`, this file is in use for one of its stations.
    pub fn clashes_with(&self, other: &Self, is_station_chosen: bool) -> bool {
        // A header's name for a station and a column's number for it cannot be matched.
        let can_match_names =
            !self.keys.is_empty() && !other.keys.is_empty() && self.has_station_column == other.has_station_column;
        self.contents().clashes_with(other.contents(), can_match_names, is_station_chosen)
    }
}
