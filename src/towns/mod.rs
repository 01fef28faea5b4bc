//! The world's towns, from GeoNames (CC BY 4.0): finding one by its name, by a station's name or by a position.

mod choose;
mod list;
mod misnamed;
mod namesakes;
mod nearby;
mod search;
mod spelling;
mod station_name;
mod suggest;
mod title;
mod town;

pub use choose::UnknownTown;
pub use list::Towns;
pub use town::Town;
pub(crate) use town::sort_largest_first;
