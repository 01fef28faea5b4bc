//! A slot's tables, read as far as they can be.

use crate::project::Slot;
use crate::station::Station;
use crate::table::{Document, ReadError, ReadOptions, Reading, Source};

pub struct Read {
    pub document: Option<Document>,
    pub reading: Result<Reading, ReadError>,
}

impl Read {
    pub fn new(slot: Slot, sources: &[Source], options: &ReadOptions) -> Self {
        let parse = if slot == Slot::Stations { Document::parse_stations } else { Document::parse };
        match parse(sources, options) {
            Err(error) => Self { document: None, reading: Err(error) },
            Ok(document) => {
                // The page names the station in use and offers the others, so it need not ask first.
                let station = options.station.clone().filter(|name| document.stations.contains(name));
                let station = station.or_else(|| document.stations.first().cloned());
                Self { reading: document.read(&ReadOptions { station, ..options.clone() }), document: Some(document) }
            }
        }
    }

    pub fn station(&self) -> Option<&Station> {
        self.reading.as_ref().ok().map(|reading| &reading.station)
    }
}
