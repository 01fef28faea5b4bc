//! Results for other programs: CSV, JSON, workbooks, crop models' weather files and Word documents.

mod crop;
mod document;
mod json;
mod records;
mod stations;
mod tables;
mod terminal;
mod workbook;

pub use crop::{CropArchive, CropError, CropFile, CropFormat, LongGaps, crop_archive, crop_file, has_long_gap};
#[doc(hidden)]
pub use document::{Chapter, Passage, QuestionSheet, SheetQuestion, WordDocument};
pub use json::{study_json, study_json_with_notices};
pub use records::{atlas_csv, derived_csv, estimates_csv, filled_csv, predictions_csv, station_csv};
#[doc(hidden)]
pub use stations::{comparison_csv, estimation_csv};
pub use stations::{pooled_csv, stations_csv, transfer_csv};
pub(crate) use tables::{table_csv, table_html, table_tsv};
pub use terminal::study_text;
#[doc(hidden)]
pub use workbook::{Workbook, WorkbookError, Worksheet};
