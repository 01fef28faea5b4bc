//! A filled daily series as a crop model's weather file.

mod apsim;
mod dssat;
mod error;
mod gaps;
mod weather;

pub use error::CropError;
use weather::Weather;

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

/// Radiation from `rows`, and temperature and rain from `station`. A gap of up to five days is filled, and the file's
/// head says where.
///
/// # Errors
///
/// If the rows are months, the latitude is not known, or there is a longer gap that the model would not survive.
pub fn crop_file(format: CropFormat, station: &Station, rows: &[FilledRow]) -> Result<String, CropError> {
    CropFile::new(format, station, rows).map(|file| file.text)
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
    pub fn new(format: CropFormat, station: &Station, rows: &[FilledRow]) -> Result<Self, CropError> {
        let weather = Weather::new(station, rows)?;
        let mut notes = weather.notes();
        let (name, text) = match format {
            CropFormat::Dssat => {
                notes.push(CropNote::FileName(dssat::name(&weather)));
                (dssat::name(&weather), dssat::text(&weather))
            }
            CropFormat::Apsim => (apsim::name(&weather), apsim::text(&weather)?),
        };
        Ok(Self { name, text, notices: notes.into_iter().map(|note| Finding::Crop(note).into()).collect() })
    }
}
