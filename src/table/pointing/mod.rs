//! What the page and the command need around the reading of ranges.

mod changing;
mod corrections;
mod guess;
mod moving;
mod raw_cells;
mod trial;

pub use changing::RangeChange;
pub use corrections::repointed_corrections;
pub use guess::ranges_as_read;
pub use moving::moved_ranges;
pub use raw_cells::RawCells;
pub use trial::{guess_changes_reading, own_questions};
