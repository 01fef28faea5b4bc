//! The parts of every file to one station's records.

mod assemble;
mod blank_rain;
mod changes;
mod conflict;
mod document;
mod joiner;
mod outcome;
mod overruling;
mod precedence;
mod reading;
mod readings;
mod row_keys;
mod sheets;
mod strays;
mod water;

pub use document::{Document, read, ways_forward};
pub use reading::Reading;
pub use readings::parts_of;
pub use row_keys::row_keys;
