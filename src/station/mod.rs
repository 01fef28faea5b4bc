//! A site and its records in standard units, built from numbers or by the reader.

mod average;
mod build;
mod calendar;
mod copies;
mod flags;
mod humidity;
pub(crate) mod packed;
mod records;
mod site;
mod unit_change;
mod warnings;

pub use average::Averaging;
pub use build::StationError;
pub(crate) use flags::flag_cells;
pub(crate) use humidity::saturation_pressure;
pub(crate) use records::Extra;
pub use records::Station;
pub use site::{Site, SiteError};
pub(crate) use site::{parse_elevation, parse_longitude, split_off_longitude};
pub(crate) use unit_change::{Piece, Record};
pub(crate) use warnings::{flagged_cells, record_warnings, warmest_month, wrong_hemisphere};

pub use crate::notice::Notice;
pub(crate) use crate::terms::Cadence;
pub use crate::terms::{Date, Step, Variable};
