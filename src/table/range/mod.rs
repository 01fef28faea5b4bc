//! Cells that the user points at, and what they hold.

mod area;
mod cell_range;
mod content;

pub use area::{Area, column_letters};
pub use cell_range::{CellRange, MAX_RANGES};
pub use content::Content;
