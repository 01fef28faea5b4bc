//! Where the header and the rows are, and what the lines around them say.

mod across;
mod header;
pub mod notes;
mod positions;
mod section;
mod stretch;

pub use positions::{headed_positions, positions, same_name, site_named};
pub use section::{Section, sections};
