//! All that the Stations view needs of one station. Any worker can make it, and the engine only puts them together.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::notice::{Finding, Notice};
use crate::project::TypedSite;
use crate::screen::data::{MethodNeeds, site_hints};
use crate::screen::shared::{Read, Told};
use crate::study::StationSummary;
use crate::table::ReadError;

#[derive(Default, Serialize, Deserialize)]
pub struct StationResult {
    /// `None` if its tables cannot be read.
    pub records: Option<Records>,
    /// The stations that its tables name, once that is known.
    pub names: Option<Vec<String>>,
    /// Its table names it no longer.
    pub is_gone: bool,
    /// Why its table should be refused.
    pub over_limit: Option<String>,
    /// Of its reading, and then of its study.
    pub told: Vec<Told>,
    /// `None` also if it is left out, or has no latitude.
    pub summary: Option<Arc<StationSummary>>,
    /// Its crop-model file depends on the choice about long gaps.
    pub has_long_gap: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Records {
    /// Degrees north.
    pub latitude: Option<f64>,
    pub site_hints: TypedSite,
    pub needs: MethodNeeds,
}

impl StationResult {
    /// With no study.
    pub(in crate::screen) fn of_reading(read: &Read) -> Self {
        let error = read.reading.as_ref().err();
        Self {
            records: read.station().map(|station| Records {
                latitude: station.site.latitude.map(|latitude| latitude.degrees()),
                site_hints: site_hints(station),
                needs: MethodNeeds::of(read),
            }),
            names: read.document.as_ref().and_then(|document| document.known_names()),
            is_gone: matches!(error, Some(ReadError::NoSuchStation(..))),
            over_limit: error.filter(|error| error.is_over_limit()).map(ReadError::to_string),
            told: read.told(),
            summary: None,
            has_long_gap: false,
        }
    }

    /// For a station whose worker stopped, or could not start.
    pub fn failed(reason: &str) -> Self {
        Self { told: vec![Told::from(Notice::from(Finding::refusal(reason)))], ..Self::default() }
    }
}
