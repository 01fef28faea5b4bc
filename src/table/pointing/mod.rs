//! What the page and the command need around the reading of ranges.

mod guess;
mod raw_cells;

pub use guess::ranges_as_read;
pub use raw_cells::RawCells;
