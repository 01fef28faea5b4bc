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
    /// For files that have a column of flags beside each column of values.
    pub flags: Option<Flags>,
    /// A first cell that marks a row as something other than weather.
    pub status_row: Option<&'static str>,
    /// Reads the site from the first lines.
    pub site: fn(&str) -> Option<Site>,
    /// Whether those lines, in lower case, mean that its clock is UTC.
    pub is_utc: fn(&str) -> bool,
    /// Its daily rows are stamped when the day ends.
    pub stamps_at_end: bool,
    /// Whether a month's Tmax under this header is that of its hottest hour.
    pub is_monthly_extreme: fn(&str) -> bool,
    /// Metres above the ground, where it is known.
    pub wind_height: Option<f64>,
    pub(super) radiation: RadiationSource,
}

/// Each gives text that the general rules can split.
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

pub struct Flags {
    /// What follows a column's header in the header of its flags.
    pub suffix: &'static str,
    /// Whether a cell of flags says that the value is not to be used.
    pub rejects: fn(&str) -> bool,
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
        is_monthly_extreme: |_| false,
        wind_height: None,
        columns: &[],
        headers: None,
        codes: &[],
        flags: None,
        status_row: None,
        site: |_| None,
        radiation: RadiationSource::Pyranometer,
    };

    /// The column that holds the flags of `column`, and how to read them.
    pub fn flags_of(&self, headers: &[String], column: usize) -> Option<(usize, &Flags)> {
        let flags = self.flags.as_ref()?;
        let wanted = format!("{}{}", headers[column], flags.suffix);
        Some((headers.iter().position(|header| header.eq_ignore_ascii_case(&wanted))?, flags))
    }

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
