//! Where the header and the rows are, and what the lines around them say.

mod across;
mod blocks;
mod find;
mod gathered;
mod grouped;
pub mod header;
mod long;
pub mod notes;
pub mod origin;
mod period;
mod pointed;
mod positions;
mod raw;
mod section;
mod side_by_side;
mod site;
mod stretch;
mod turn;
mod turn_origins;

pub use find::sections;
pub use pointed::{pointed_sections, station_in_title};
pub use positions::{
    headed_positions, name_key, names_station, position_cells, positions, same_name, site_named, typed_positions,
};
pub use raw::Raw;
pub use section::{Section, is_default_header};
pub use site::UNKNOWN;
pub use stretch::possible_header_lines;
