//! Where the header and the rows are, and what the lines around them say.

mod across;
mod find;
mod gathered;
pub mod header;
mod long;
pub mod notes;
mod period;
mod positions;
mod section;
mod side_by_side;
mod site;
mod stretch;
mod turn;

pub use find::sections;
pub use positions::{headed_positions, name_key, position_cells, positions, same_name, site_named, typed_positions};
pub use section::Section;
pub use site::UNKNOWN;
