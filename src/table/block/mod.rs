//! Text pasted into the grid of twelve months, to the cells that it fills.

mod error;
mod headers;
mod place;
mod split;
mod turn;

pub use error::BlockError;
pub use place::{BlockCell, place_block};
pub use split::is_block;
