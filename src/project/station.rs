//! What a project holds of one station. The field names are the saved format: see docs/formats.md before changing one.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::table::{CellRange, Correction};
use crate::terms::{BlankRain, Calendar, Layout};
use crate::uses::UseOptions;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StationEntry {
    pub site: TypedSite,
    /// By their places among the project's tables. A table that names several stations is listed by each of them.
    pub tables: Vec<usize>,
    pub reading: TableReading,
    /// An equation to run beside the method's models.
    pub equation: Option<EquationSource>,
    /// The id of the chosen model; `None` is the recommended one.
    pub model: Option<String>,
    /// In place of the method's years.
    pub years: Option<TestYears>,
    /// The dates of the outliers that the user has agreed to replace.
    pub replaced: Vec<String>,
    pub uses: UseOptions,
    /// The ids of the models in the report; `None` is those that the error table opens on.
    pub reported: Option<Vec<String>>,
    /// It is neither compared nor pooled.
    pub is_left_out: bool,
}

/// An empty part takes the table's own.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TypedSite {
    pub name: String,
    pub latitude: String,
    pub longitude: String,
    pub elevation: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SitePart {
    Name,
    Latitude,
    Longitude,
    Elevation,
}

/// What the user has said of the tables, as in [`ReadOptions`](crate::table::ReadOptions).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TableReading {
    /// Its name in a table of several stations.
    pub station: Option<String>,
    pub header_row: Option<usize>,
    pub layout: Option<Layout>,
    pub year: Option<i32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub month: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calendar: Option<Calendar>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blank_rain: Option<BlankRain>,
    pub columns: BTreeMap<String, String>,
    pub corrections: Vec<Correction>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ranges: Vec<CellRange>,
}

/// Where a station takes its equation from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum EquationSource {
    Station {
        /// By its place in the list.
        lender: usize,
        /// The id of one of that station's models; `None` is the one that it estimates with.
        model: Option<String>,
    },
    Pool,
    /// Ids that hold their coefficients, such as `angstrom@0.2,0.5`.
    Typed(Vec<String>),
}

/// As typed.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TestYears {
    pub train: String,
    pub test: String,
}

impl StationEntry {
    pub fn typed_equations(&self) -> &[String] {
        if let Some(EquationSource::Typed(ids)) = &self.equation { ids } else { &[] }
    }

    /// The station that it takes its equation from, by its place in the list.
    pub fn lender(&self) -> Option<usize> {
        if let Some(EquationSource::Station { lender, .. }) = self.equation { Some(lender) } else { None }
    }

    /// Whether both are read from one table that names them.
    pub fn shares_table_with(&self, other: &Self) -> bool {
        self.reading.station.is_some()
            && other.reading.station.is_some()
            && self.tables.iter().any(|table| other.tables.contains(table))
    }
}

impl SitePart {
    /// In the order of a list of positions.
    pub const ALL: [Self; 4] = [Self::Name, Self::Latitude, Self::Longitude, Self::Elevation];
}

impl TypedSite {
    pub fn part(&self, part: SitePart) -> &str {
        match part {
            SitePart::Name => &self.name,
            SitePart::Latitude => &self.latitude,
            SitePart::Longitude => &self.longitude,
            SitePart::Elevation => &self.elevation,
        }
    }

    pub fn set(&mut self, part: SitePart, text: String) {
        match part {
            SitePart::Name => self.name = text,
            SitePart::Latitude => self.latitude = text,
            SitePart::Longitude => self.longitude = text,
            SitePart::Elevation => self.elevation = text,
        }
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    /// As in a list of positions, such as "Yola, 9.2, 12.55, 186".
    pub fn line(&self) -> String {
        let parts = SitePart::ALL.map(|part| self.part(part).trim());
        parts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(", ")
    }
}

impl<T: Into<String>> From<[T; 4]> for TypedSite {
    fn from(parts: [T; 4]) -> Self {
        let [name, latitude, longitude, elevation] = parts.map(Into::into);
        Self { name, latitude, longitude, elevation }
    }
}
