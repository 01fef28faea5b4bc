//! Where the header and the rows are, and what the lines around them say.

mod across;
mod find;
mod gathered;
pub mod header;
mod long;
pub mod notes;
pub mod origin;
mod period;
mod pointed;
mod positions;
mod raw;
mod row_keys;
mod section;
mod side_by_side;
mod site;
mod stretch;
mod turn;
mod turn_origins;

pub use find::sections;
pub use positions::{headed_positions, name_key, position_cells, positions, same_name, site_named, typed_positions};
pub use raw::Raw;
pub use row_keys::row_keys;
pub use section::Section;
pub use site::UNKNOWN;
