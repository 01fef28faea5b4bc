//! What the page and the command need around the reading of ranges.

mod changing;
mod corrections;
mod guess;
mod moving;
mod raw_cells;

pub use changing::RangeChange;
pub use corrections::repointed_corrections;
pub use guess::ranges_as_read;
pub use moving::moved_ranges;
pub use raw_cells::RawCells;
