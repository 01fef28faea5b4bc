//! Radiation at the stations that measure none, by the method that does best at those that do.
//!
//! The baseline is what a station gives with no help from the others: the atlas with its weather, or with no longitude
//! its weather alone. docs/estimating.md gives the methods, the rule and the reasons for the constants.

mod cache;
mod choice;
mod correction;
mod equations;
mod group;
mod inputs;
mod job;
mod measured;
mod methods;
mod result;
mod screening;
mod target;
mod trial;

pub(super) use cache::BaselineCache;
pub use result::Estimation;
