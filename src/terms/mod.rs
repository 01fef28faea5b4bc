//! The nouns that every other folder shares: dates, variables, units and the roles of columns.

mod blank_rain;
mod calendar;
mod date;
mod date_parts;
pub(crate) mod languages;
mod layout;
mod months;
mod period;
mod role;
pub mod sequence;
mod unit;
mod variable;

pub use blank_rain::BlankRain;
pub use calendar::{Calendar, solar_hijri_month_named};
pub(crate) use date::PackedDate;
pub use date::{Date, Step};
pub use date_parts::DateParts;
pub use layout::{Layout, Shape};
pub use months::{MONTH_NAMES, is_weekday, month_in_roman, month_named};
pub use period::Cadence;
pub use role::{DateOrder, Meaning, ROLES, Role};
pub use unit::{Scale, Unit};
pub use variable::Variable;
