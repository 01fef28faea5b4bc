//! The evidence that knowing a file's provider adds.

use crate::notice::{ComputedSign, Finding};
use crate::station::Site;
use crate::terms::Meaning;

pub struct Provider {
    /// Each of these is in the first lines of the file, in lower case.
    pub(super) signature: &'static [&'static str],
    /// What the column under each header holds.
    pub columns: &'static [(&'static str, Meaning)],
    /// For files that have no header row: their columns, in order.
    pub headers: Option<&'static [&'static str]>,
    pub codes: &'static [Code],
    /// A first cell that marks a row as something other than weather.
    pub status_row: Option<&'static str>,
    /// Reads the site from the lines above the table.
    pub site: fn(&[String]) -> Option<Site>,
    pub(super) radiation: RadiationSource,
}

/// A number that stands for something else in one column.
pub struct Code {
    pub header: &'static str,
    pub written: f64,
    /// `None` is missing.
    pub value: Option<f64>,
}

pub enum RadiationSource {
    Pyranometer,
    Satellite { provider: &'static str },
    Sunshine { provider: &'static str },
}

impl Provider {
    /// For a file from anyone else: it adds nothing.
    pub(super) const GENERAL: Self = Self {
        signature: &[],
        columns: &[],
        headers: None,
        codes: &[],
        status_row: None,
        site: |_| None,
        radiation: RadiationSource::Pyranometer,
    };

    /// What to tell the user if its radiation is used.
    pub fn caution(&self) -> Option<Finding> {
        match self.radiation {
            RadiationSource::Pyranometer => None,
            RadiationSource::Satellite { provider } => Some(Finding::RadiationFromSatellite { provider }),
            RadiationSource::Sunshine { provider } => {
                Some(Finding::RadiationComputed(ComputedSign::Provider(provider)))
            }
        }
    }
}
