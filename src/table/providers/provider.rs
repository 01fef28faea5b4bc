//! The evidence that knowing a file's provider adds.

use crate::notice::{ComputedSign, Finding};
use crate::station::Site;
use crate::terms::Meaning;

pub struct Provider {
    /// Takes the first lines of a file, in lower case.
    pub(super) is_signed: fn(&str) -> bool,
    /// For a form that is no plain table: makes it one, line for line.
    pub rewrite: Option<Rewrite>,
    /// What the column under each header holds.
    pub columns: &'static [(&'static str, Meaning)],
    /// No column but those, and those that name themselves plainly, is of use.
    pub names_every_column: bool,
    /// For files that have no header row: their columns, in order.
    pub headers: Option<&'static [&'static str]>,
    pub codes: &'static [Code],
    /// A first cell that marks a row as something other than weather.
    pub status_row: Option<&'static str>,
    /// Reads the site from the first lines.
    pub site: fn(&str) -> Option<Site>,
    /// Whether those lines, in lower case, mean that its clock is UTC.
    pub is_utc: fn(&str) -> bool,
    /// Its daily rows are stamped when the day ends.
    pub stamps_at_end: bool,
    /// Its months' Tmax and Tmin are those of the hottest and the coldest hour.
    pub has_monthly_extremes: bool,
    /// Metres above the ground, where it is known.
    pub wind_height: Option<f64>,
    pub(super) radiation: RadiationSource,
}

/// Each gives cells between tabs.
pub enum Rewrite {
    InPlace(fn(&str) -> String),
    /// Its first line is a header that the file lacks.
    UnderNewHeader(fn(&str) -> String),
}

/// Metres: the height at which weather services measure the wind.
pub const SYNOPTIC_MAST: Option<f64> = Some(10.0);

pub fn has_all(head: &str, signs: &[&str]) -> bool {
    signs.iter().all(|sign| head.contains(sign))
}

/// A number that stands for something else in one column.
pub struct Code {
    /// Empty for every column.
    pub header: &'static str,
    pub written: f64,
    /// `None` is missing.
    pub value: Option<f64>,
}

pub enum RadiationSource {
    Pyranometer,
    Satellite { provider: &'static str },
    Sunshine { provider: &'static str },
    Model { provider: &'static str },
}

impl Provider {
    /// For a file from anyone else: it adds nothing.
    pub(super) const GENERAL: Self = Self {
        is_signed: |_| false,
        rewrite: None,
        names_every_column: false,
        is_utc: |_| false,
        stamps_at_end: false,
        has_monthly_extremes: false,
        wind_height: None,
        columns: &[],
        headers: None,
        codes: &[],
        status_row: None,
        site: |_| None,
        radiation: RadiationSource::Pyranometer,
    };

    /// Its name, if its radiation is an estimate and not a measurement on the ground.
    pub fn estimator(&self) -> Option<&'static str> {
        match self.radiation {
            RadiationSource::Pyranometer => None,
            RadiationSource::Satellite { provider }
            | RadiationSource::Model { provider }
            | RadiationSource::Sunshine { provider } => Some(provider),
        }
    }

    /// What to tell the user if its radiation is used.
    pub fn caution(&self) -> Option<Finding> {
        match self.radiation {
            RadiationSource::Pyranometer => None,
            RadiationSource::Satellite { provider } => Some(Finding::RadiationFromSatellite { provider }),
            RadiationSource::Model { provider } => Some(Finding::RadiationModelled { provider }),
            RadiationSource::Sunshine { provider } => {
                Some(Finding::RadiationComputed(ComputedSign::Provider(provider)))
            }
        }
    }
}
