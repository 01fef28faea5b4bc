//! A station's tables, read as far as they can be.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::told::Told;
use crate::notice::{Finding, Notice};
use crate::station::Station;
use crate::table::{Correction, Document, ReadError, ReadOptions, Reading};

pub struct Read {
    /// Stations that one table names have one between them.
    pub document: Option<Rc<Document>>,
    pub reading: Result<Reading, ReadError>,
}

impl Read {
    pub fn new(parsed: &Result<Rc<Document>, ReadError>, options: &ReadOptions) -> Self {
        let document = match parsed {
            Ok(document) => document.clone(),
            Err(error) => return Self { document: None, reading: Err(error.clone()) },
        };
        let reading = match (document.read(options), &options.station) {
            // The reader would give it the whole table, or a station of a like name.
            (Ok(_), Some(name)) if !document.stations.contains(name) => {
                Err(ReadError::NoSuchStation(name.clone(), document.stations.clone()))
            }
            (reading, _) => reading,
        };
        Self { document: Some(document), reading }
    }

    /// What is to be said: questions before all else, or the refusal and the ways on from it.
    pub fn told(&self) -> Vec<Told> {
        let mut notices = match &self.reading {
            Ok(reading) => reading.notices.clone(),
            Err(ReadError::Empty) => Vec::new(),
            Err(error) => [
                vec![Finding::refusal(error).into()],
                self.document.iter().flat_map(|document| document.ways_forward()).collect(),
            ]
            .concat(),
        };
        if self.reading.is_ok() {
            notices.sort_by_cached_key(|notice: &Notice| !notice.is_question());
        }
        let mut told: Vec<Told> = notices.into_iter().map(Told::from).collect();
        if let (Some(refusal), Err(error)) = (told.first_mut(), &self.reading) {
            refusal.offers_pointing = error.may_be_mended_by_pointing();
        }
        told
    }

    pub fn station(&self) -> Option<&Station> {
        self.reading.as_ref().ok().map(|reading| &reading.station)
    }

    /// Those that bear on this station's rows.
    pub fn corrections_in_use(&self, corrections: &[Correction]) -> usize {
        let (Some(document), Ok(reading)) = (&self.document, &self.reading) else { return 0 };
        let mut keys = BTreeSet::new();
        for (part, values) in document.parts.iter().zip(&reading.parts) {
            let own = part.cells.corrected_rows().into_iter().filter(|row| values.rows.binary_search(row).is_ok());
            keys.extend(own.map(|row| part.cells.key(row)));
        }
        corrections.iter().filter(|correction| keys.contains(&correction.row)).count()
    }

    /// Those whose rows are in none of the tables.
    pub fn lost_corrections(&self, corrections: &[Correction]) -> Vec<Correction> {
        let Some(document) = &self.document else { return Vec::new() };
        let cells = document.parts.iter().map(|part| &part.cells);
        let keys: BTreeSet<String> =
            cells.flat_map(|cells| cells.corrected_rows().into_iter().map(|row| cells.key(row))).collect();
        corrections.iter().filter(|correction| !keys.contains(&correction.row)).cloned().collect()
    }
}
