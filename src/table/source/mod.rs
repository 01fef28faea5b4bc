//! Bytes to text, and text to a grid of cells.

mod archive;
pub mod calendar;
pub mod cell;
pub mod clock;
mod copied;
mod decode;
mod file;
mod grid;
pub mod groups;
mod sheet;
mod sheet_name;
mod spaced;
mod unread;
mod workbook;

pub use copied::with_rows_restored;
pub use file::Source;
pub use grid::{Grid, starts_with_header, tidied};
pub use sheet::Sheet;
pub use sheet_name::{SheetName, is_symbol};
pub use unread::UnreadFile;
pub use workbook::UNCALCULATED;
