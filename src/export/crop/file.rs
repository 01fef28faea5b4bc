//! One station's file.

use super::error::CropError;
use super::long_gaps::LongGaps;
use super::names::Names;
use super::series::Series;
use super::weather::Weather;
use super::{apsim, dssat};
use crate::notice::{CropNote, Finding, Notice};
use crate::station::Station;
use crate::study::FilledRow;

/// A crop model's weather file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum CropFormat {
    /// DSSAT's `.WTH`.
    Dssat,
    /// APSIM's `.met`.
    Apsim,
}

impl CropFormat {
    /// A name for a station's file, without its extension.
    pub(super) fn stem(self, station: Option<&str>, names: &mut Names) -> String {
        match self {
            Self::Dssat => names.dssat(station.unwrap_or("Station")),
            Self::Apsim => names.apsim(station.unwrap_or_default()),
        }
    }
}

/// Radiation from `rows`, and temperature and rain from `station`. A gap of up to five days is filled, and the file's
/// head says where.
///
/// # Errors
///
/// If the rows are months, the latitude is not known, or there is a longer gap that the model would not survive.
pub fn crop_file(format: CropFormat, station: &Station, rows: &[FilledRow]) -> Result<String, CropError> {
    CropFile::new(format, LongGaps::Refuse, station, rows).map(|file| file.text)
}

/// The same, with its name and all that the user should know of it.
#[doc(hidden)]
pub struct CropFile {
    pub name: String,
    pub text: String,
    pub notices: Vec<Notice>,
}

impl CropFile {
    /// # Errors
    ///
    /// As [`crop_file`].
    pub fn new(
        format: CropFormat,
        long_gaps: LongGaps,
        station: &Station,
        rows: &[FilledRow],
    ) -> Result<Self, CropError> {
        let weather = Weather::new(station, rows, long_gaps)?;
        let mut file = Self::of(format, &weather, &format.stem(weather.name, &mut Names::default()))?;
        if format == CropFormat::Dssat {
            file.notices.push(Finding::Crop(CropNote::FileName(file.name.clone())).into());
        }
        Ok(file)
    }

    /// `stem` is the file's name without its extension.
    pub(super) fn of(format: CropFormat, weather: &Weather, stem: &str) -> Result<Self, CropError> {
        let (name, text) = match format {
            CropFormat::Dssat => (format!("{stem}.WTH"), dssat::text(weather, stem)),
            CropFormat::Apsim => (format!("{stem}.met"), apsim::text(weather)?),
        };
        let notices = weather.notes().into_iter().map(|note| Finding::Crop(note).into()).collect();
        Ok(Self { name, text, notices })
    }
}

/// Whether the choice of [`LongGaps`] makes a difference to this station's file.
#[doc(hidden)]
pub fn has_long_gap(station: &Station, rows: &[FilledRow]) -> bool {
    Series::new(station, rows).is_ok_and(|series| series.has_long_gap())
}
