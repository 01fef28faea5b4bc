//! Projects of format version 1, which had three slots of tables, and their migration to a list of stations.

mod migration;
mod slots;
mod stations_slot;

pub use migration::SlotsInView;
pub use slots::Version1;
