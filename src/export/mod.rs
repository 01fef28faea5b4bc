//! Results as text for other programs: CSV, JSON and crop models' weather files.

mod crop;
mod errors;
mod records;
mod stations;
mod summary;
#[allow(missing_docs, reason = "for the page alone")]
mod tabular;
#[allow(missing_docs, reason = "for the page alone")]
mod unit;

pub(crate) use crop::crop_gaps;
pub use crop::{CropError, CropFormat, crop_file};
pub(crate) use errors::{ErrorColumns, error_table, left_out_models};
pub use records::{estimates_csv, filled_csv, station_csv};
pub(crate) use stations::{station_table, transfer_table};
pub use stations::{stations_csv, transfer_csv};
pub(crate) use summary::{answer, coefficient_table, held_out_rows};
pub use summary::{study_json, study_text};
#[doc(hidden)]
pub use tabular::{Cell, Heading, Row, Table};
#[doc(hidden)]
pub use unit::RadiationUnit;
