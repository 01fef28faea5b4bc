//! What the user tells the reader.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::error::ReadError;
use super::range::CellRange;
use super::source::Source;
use super::vocabulary::parse_meaning;
use crate::station::{Site, SiteError, parse_elevation, parse_longitude, split_off_longitude};
use crate::sun::{Geometry, Latitude, LatitudeOutOfRange};
use crate::terms::{BlankRain, Calendar, Layout};

/// The site, and anything that overrules the reader's own judgement.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What to call the site. Empty takes the file's name for it.
    pub name: String,
    /// As typed, such as `-33.45` or `8°28'N`. Empty takes the file's.
    pub latitude: String,
    /// As typed, such as `-70.6` or `4°33'E`. Empty takes any that follows the latitude, or else the file's.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub longitude: String,
    /// Metres, as typed. Empty takes the file's.
    pub elevation: String,
    /// Supplies the latitude and elevation where neither these options nor the file do.
    #[serde(skip)]
    pub fallback_site: Site,
    /// One station of several.
    pub station: Option<String>,
    /// How H₀ and N follow from the latitude.
    pub geometry: Geometry,
    /// Prefer the table's own H₀ and N columns to the latitude.
    pub use_table_sun: bool,
    /// MJ/m² for each millilitre that a Gunn-Bellani instrument distils.
    pub gunn_bellani: f64,
    /// The line of the header, from 1; 0 if there is none.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub header_row: Option<usize>,
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<Layout>,
    /// The year of days that have none.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub year: Option<i32>,
    /// The month of days that have none, or of the first of twelve unknown names, from 1 to 12.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub month: Option<u32>,
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calendar: Option<Calendar>,
    /// `None` until the user has said.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blank_rain: Option<BlankRain>,
    /// Header to `role` or `role:unit`.
    pub(crate) columns: BTreeMap<String, String>,
    pub(crate) corrections: Vec<Correction>,
    /// A source that has any is read from them alone.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ranges: Vec<CellRange>,
    /// On the page a choice outlives an edit of its header; in a command, a header that is not there is a slip.
    #[serde(skip)]
    pub(crate) columns_must_exist: bool,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self {
            name: String::new(),
            latitude: String::new(),
            longitude: String::new(),
            elevation: String::new(),
            fallback_site: Site::default(),
            station: None,
            geometry: Geometry::default(),
            use_table_sun: false,
            gunn_bellani: 1.216,
            header_row: None,
            layout: None,
            year: None,
            month: None,
            calendar: None,
            blank_rain: None,
            columns: BTreeMap::new(),
            corrections: Vec::new(),
            ranges: Vec::new(),
            columns_must_exist: false,
        }
    }
}

impl ReadOptions {
    /// The default options, at a latitude in degrees north.
    ///
    /// # Errors
    ///
    /// If the latitude is NaN or beyond a pole.
    pub fn at_latitude(degrees: f64) -> Result<Self, LatitudeOutOfRange> {
        Ok(Self { latitude: Latitude::new(degrees)?.degrees().to_string(), ..Self::default() })
    }

    /// Overrules the reader on one column. `choice` is a role and perhaps a unit, such as `radiation:kwh`.
    ///
    /// # Errors
    ///
    /// [`ReadError::BadChoice`] if there is no such role, or it has no such unit.
    pub fn set_column(&mut self, header: &str, choice: &str) -> Result<(), ReadError> {
        parse_meaning(choice)?;
        self.columns.insert(header.trim().to_owned(), choice.trim().to_owned());
        self.columns_must_exist = true;
        Ok(())
    }

    /// Points at cells, as `--range` does: `B3:M3=tmax:c`.
    ///
    /// # Errors
    ///
    /// If the cells, the role or the unit are not understood.
    #[doc(hidden)]
    pub fn add_range(&mut self, typed: &str) -> Result<(), ReadError> {
        self.ranges.push(CellRange::parse(typed)?);
        self.columns_must_exist = true;
        Ok(())
    }

    pub(crate) fn ranges_in(&self, source: &Source) -> Vec<&CellRange> {
        self.ranges.iter().filter(|range| range.belongs_to(&source.name, source.sheet_name())).collect()
    }

    /// Sheets are read together only if the one in use can be read, so one that has ranges takes the place of one that
    /// has none.
    pub(crate) fn at_pointed_sheet(&self, source: &Source) -> Option<Source> {
        if !source.reads_related || !self.ranges_in(source).is_empty() {
            return None;
        }
        let mut related = source.related_sheets.iter().map(|&sheet| Source { sheet, ..source.clone() });
        related.find(|other| !self.ranges_in(other).is_empty())
    }

    /// The site as typed.
    ///
    /// # Errors
    ///
    /// If the latitude, the longitude or the elevation is not understood, or not on Earth.
    pub fn site(&self) -> Result<Site, SiteError> {
        Ok(Site {
            name: given(&self.name).map(str::to_owned),
            latitude: given(&self.latitude).map(str::parse).transpose()?,
            longitude: self.typed_longitude()?.or(split_off_longitude(&self.latitude).1),
            elevation: given(&self.elevation).map(parse_elevation).transpose()?,
        })
    }

    pub(crate) fn typed_longitude(&self) -> Result<Option<f64>, SiteError> {
        let parsed = |text: &str| parse_longitude(text).ok_or_else(|| SiteError::Longitude(text.to_owned()));
        given(&self.longitude).map(parsed).transpose()
    }
}

fn given(text: &str) -> Option<&str> {
    Some(text.trim()).filter(|text| !text.is_empty())
}

/// A change made in the check view. The source text stays as it was.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "for the page alone")]
pub struct Correction {
    /// The row's original cells joined by tabs, which still finds it after other lines are added or removed.
    pub row: String,
    pub fix: Fix,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs, reason = "for the page alone")]
pub enum Fix {
    Exclude,
    Edit {
        column: usize,
        text: String,
    },
    /// Use the cell although it is flagged.
    Accept {
        column: usize,
    },
}
