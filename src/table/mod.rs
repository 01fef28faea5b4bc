//! Pasted text or files to a [`Station`](crate::station::Station).
//!
//! Each source is decoded, split into cells and searched for its tables. Each table's columns are given roles and its
//! rows dates. One station's rows are then converted to standard units, joined by date and checked.

mod across;
mod assemble;
mod calendar;
mod cell;
mod columns;
mod dates;
mod document;
mod error;
mod grid;
mod header;
mod layout;
mod notes;
mod options;
mod part;
mod plausible;
mod positions;
mod provider;
mod role;
mod source;
mod unit;
mod values;
mod vocabulary;
mod words;
mod workbook;

pub use assemble::Reading;
pub(crate) use calendar::month_named;
pub(crate) use dates::DATE_ORDERS;
pub(crate) use document::Document;
pub use error::ReadError;
pub(crate) use grid::starts_with_header;
pub use options::ReadOptions;
#[doc(hidden)]
pub use options::{Correction, Fix};
pub(crate) use part::Part;
pub(crate) use positions::{positions, same_name, site_named};
pub(crate) use role::{ROLES, Role};
pub use source::Source;
pub(crate) use unit::Unit;
pub(crate) use values::PartValues;

/// The largest file, in bytes; for a workbook, unpacked.
pub const MAX_BYTES: usize = 50_000_000;
const MAX_ROWS: usize = 1_000_000;
const MAX_COLUMNS: usize = 500;
const MAX_STATIONS: usize = 500;

/// Reads one station from one or more sources, joined by date.
pub fn read(sources: &[Source], options: &ReadOptions) -> Result<Reading, ReadError> {
    Document::parse(sources, options)?.read(options)
}
