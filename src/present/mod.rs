//! Results as tables and prose, in plain data for any front end.

mod answer;
mod coefficients;
mod errors;
mod stations;
mod table;
mod unit;
mod worldwide;

pub(crate) use answer::{answer, asides, held_out_rows};
pub(crate) use coefficients::coefficient_table;
pub(crate) use errors::{ErrorColumns, error_table, left_out_models};
pub(crate) use stations::{Figure, station_table, transfer_table};
pub use table::{Cell, Heading, Row, Table};
pub use unit::RadiationUnit;
pub(crate) use worldwide::origin;
