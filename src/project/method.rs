//! The one method of a project, and what it comes to at a station.

use serde::{Deserialize, Serialize};

use super::station::{StationEntry, TableReading, TypedSite};
use crate::export::LongGaps;
use crate::present::RadiationUnit;
use crate::study::Settings;
use crate::sun::Geometry;
use crate::table::ReadOptions;
use crate::uses::UseOptions;

/// The field names here and within are the saved format: see docs/formats.md before changing one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Method {
    pub settings: Settings,
    pub geometry: Geometry,
    pub use_table_sun: bool,
    pub gunn_bellani: f64,
    pub unit: RadiationUnit,
    pub studies_sign: bool,
    /// The id of the form that is compared and pooled; empty picks one.
    pub stations_model: String,
    /// In crop models' files.
    #[serde(skip_serializing_if = "LongGaps::is_default")]
    pub long_gaps: LongGaps,
}

/// The method with one station's own choices in it.
#[derive(Debug, Clone, PartialEq)]
pub struct StationChoices {
    pub reading: ReadOptions,
    pub settings: Settings,
    pub unit: RadiationUnit,
    pub studies_sign: bool,
    pub long_gaps: LongGaps,
    pub replaced: Vec<String>,
    pub uses: UseOptions,
    pub reported: Option<Vec<String>>,
}

impl Default for Method {
    fn default() -> Self {
        let ReadOptions { geometry, use_table_sun, gunn_bellani, .. } = ReadOptions::default();
        Self {
            settings: Settings::default(),
            geometry,
            use_table_sun,
            gunn_bellani,
            unit: RadiationUnit::default(),
            studies_sign: false,
            stations_model: String::new(),
            long_gaps: LongGaps::default(),
        }
    }
}

impl Method {
    pub fn at(&self, station: &StationEntry) -> StationChoices {
        let mut settings = Settings { own_models: station.typed_equations().to_vec(), ..self.settings.clone() };
        if let Some(years) = station.years.clone() {
            (settings.train, settings.test) = (years.train, years.test);
        }
        StationChoices {
            reading: self.read_options(station),
            settings,
            unit: self.unit,
            studies_sign: self.studies_sign,
            long_gaps: self.long_gaps,
            replaced: station.replaced.clone(),
            uses: station.uses.clone(),
            reported: station.reported.clone(),
        }
    }

    pub fn read_options(&self, station: &StationEntry) -> ReadOptions {
        let TypedSite { name, latitude, longitude, elevation } = station.site.clone();
        let TableReading {
            station,
            header_row,
            layout,
            year,
            month,
            calendar,
            blank_rain,
            columns,
            corrections,
            ranges,
        } = station.reading.clone();
        let Self { geometry, use_table_sun, gunn_bellani, .. } = *self;
        ReadOptions {
            name,
            latitude,
            longitude,
            elevation,
            station,
            geometry,
            use_table_sun,
            gunn_bellani,
            header_row,
            layout,
            year,
            month,
            calendar,
            blank_rain,
            columns,
            corrections,
            ranges,
            ..ReadOptions::default()
        }
    }
}
