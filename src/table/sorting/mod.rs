//! Files to the stations that they are of.

mod contents;
mod groups;
mod series;
mod stem;
mod summary;

pub use groups::{Group, Preference, sort_into_stations};
