//! Evidence to decisions: each column's role, each row's date, and then each column's unit and values.

mod cells;
mod column;
mod dates;
mod decision;
mod missing;
mod numbers;
mod part;
mod plausible;
mod roles;
mod units;
mod values;

pub use part::Part;
pub use roles::names_header;
pub use values::PartValues;
