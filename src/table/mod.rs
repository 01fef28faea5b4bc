//! Pasted text or files to a [`Station`](crate::station::Station).
//!
//! Each source is decoded, split into cells and searched for its tables. Each table's columns are given roles and its
//! rows dates. One station's rows are then converted to standard units, joined by date and checked.

mod block;
mod editing;
mod error;
mod infer;
mod join;
mod layout;
mod limits;
mod options;
mod pointing;
mod providers;
mod range;
mod sorting;
mod source;
mod vocabulary;

#[doc(hidden)]
pub use crate::terms::{BlankRain, Calendar, Layout};
#[doc(hidden)]
pub use block::{BlockCell, BlockError, is_block, place_block};
pub(crate) use editing::{data_rows, is_whole_table, moved_corrections};
#[doc(hidden)]
pub use editing::{stations_in, tables_in};
#[doc(hidden)]
pub use error::RangeError;
pub use error::ReadError;
pub(crate) use infer::{Part, PartValues};
pub(crate) use join::Document;
#[doc(hidden)]
pub use join::ways_forward;
pub use join::{Reading, read};
pub(crate) use layout::{
    headed_positions, name_key, position_cells, positions, same_name, site_named, typed_positions,
};
pub use limits::MAX_BYTES;
pub(crate) use limits::MAX_STATIONS;
pub use options::ReadOptions;
#[doc(hidden)]
pub use options::{Correction, Fix};
#[doc(hidden)]
pub use pointing::{RangeChange, RawCells, ranges_as_read};
pub(crate) use pointing::{guess_changes_reading, moved_ranges, own_questions, repointed_corrections};
#[doc(hidden)]
pub use range::{Area, CellRange, Content, column_letters};
#[doc(hidden)]
pub use sorting::{Group, Preference, sort_into_stations};
pub use source::Source;
#[doc(hidden)]
pub use source::UnreadFile;
pub(crate) use source::starts_with_header;
