//! The nouns that every other folder shares: dates, variables, units and the roles of columns.

mod date;
pub(crate) mod languages;
mod layout;
mod months;
mod role;
mod unit;
mod variable;

pub use date::{Date, Step};
pub use layout::Layout;
pub use months::{MONTH_NAMES, is_weekday, month_in_roman, month_named};
pub use role::{DateOrder, Meaning, ROLES, Role};
pub use unit::{Scale, Unit};
pub use variable::Variable;
