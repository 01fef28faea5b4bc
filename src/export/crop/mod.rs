//! A filled daily series as a crop model's weather file.

mod apsim;
mod archive;
mod copying;
mod dssat;
mod error;
mod file;
mod gaps;
mod long_gaps;
mod names;
mod series;
mod weather;
mod years;

pub use archive::{CropArchive, crop_archive};
pub use error::CropError;
pub use file::{CropFile, CropFormat, crop_file, has_long_gap};
pub use long_gaps::LongGaps;
