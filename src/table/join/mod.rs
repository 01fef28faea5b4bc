//! The parts of every file to one station's records.

mod assemble;
mod document;
mod joiner;
mod overruling;
mod reading;

pub use document::{Document, read};
pub use reading::Reading;
