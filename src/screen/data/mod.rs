//! The Data card: what was read from a slot's tables.

mod sentences;
mod summary;

pub use sentences::{corrections, sentence};
pub use summary::{Summary, of_network, of_station};
