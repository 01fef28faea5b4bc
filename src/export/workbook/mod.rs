//! Tables as the sheets of an Excel workbook.

mod book;
mod sheets;
// On the page, only the program `writer` holds the code that writes the file.
#[cfg(any(feature = "writer", not(target_arch = "wasm32")))]
mod xlsx;

pub use book::{Workbook, WorkbookError, Worksheet};
