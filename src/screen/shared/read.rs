//! A slot's tables, read as far as they can be.

use super::told::Told;
use crate::notice::{Finding, Notice};
use crate::project::Slot;
use crate::station::Station;
use crate::table::{Document, ReadError, ReadOptions, Reading, Source};

pub struct Read {
    pub document: Option<Document>,
    pub reading: Result<Reading, ReadError>,
}

impl Read {
    pub fn new(slot: Slot, sources: &[Source], options: &ReadOptions) -> Self {
        let parsed = match slot {
            Slot::Stations => Document::parse_stations(sources, options),
            _ => Document::parse(sources, options),
        };
        match parsed {
            Err(error) => Self { document: None, reading: Err(error) },
            Ok(document) => {
                // The page names the station in use and offers the others, so it need not ask first.
                let station = options.station.clone().filter(|name| document.stations.contains(name));
                let station = station.or_else(|| document.implied_station().or(document.stations.first()).cloned());
                Self { reading: document.read(&ReadOptions { station, ..options.clone() }), document: Some(document) }
            }
        }
    }

    /// The first `most` of what is to be said: questions before all else, or the refusal and the ways on from it.
    pub fn told(&self, most: usize) -> Vec<Told> {
        let mut notices = match &self.reading {
            Ok(reading) => reading.notices.clone(),
            Err(ReadError::Empty) => Vec::new(),
            Err(error) => {
                [vec![Finding::refusal(error).into()], self.document.iter().flat_map(Document::ways_forward).collect()]
                    .concat()
            }
        };
        if self.reading.is_ok() {
            notices.sort_by_cached_key(|notice: &Notice| !notice.is_question());
        }
        notices.into_iter().take(most).map(Told::from).collect()
    }

    pub fn station(&self) -> Option<&Station> {
        self.reading.as_ref().ok().map(|reading| &reading.station)
    }
}
