//! The Data card: what was read from a station's tables.

mod needs;
mod sentences;
mod summary;
mod variables;

pub use needs::MethodNeeds;
pub use sentences::{corrections, extent, left_out};
pub(super) use summary::name_in_table;
pub use summary::{Summary, of_station, site_hints};
pub use variables::{SPARK_SIZE, VariableLine, conversions};
