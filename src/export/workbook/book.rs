//! A workbook as plain data, and its limit.

use serde::{Deserialize, Serialize};

use crate::present::Table;
use crate::text::thousands;

/// About a gigabyte while they are held as tables.
const MOST_CELLS: usize = 16_000_000;

/// Its file has one more sheet, "Notes", for the tables' notes and the meanings of their columns.
#[doc(hidden)]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Workbook {
    pub sheets: Vec<Worksheet>,
}

#[doc(hidden)]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Worksheet {
    /// Excel allows 31 characters, and none of `[]:*?/\`. So this is never a user's text.
    pub name: String,
    pub table: Table,
}

#[doc(hidden)]
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum WorkbookError {
    #[error(
        "The workbook would have {} cells, and a browser has memory for about {}. Use fewer stations, or choose \
         monthly means under Method.",
        thousands(*cells),
        thousands(MOST_CELLS)
    )]
    TooLarge { cells: usize },
    #[error(
        "The workbook could not be written because of a fault in Clearness. Please report the fault with this message: \
         {message}"
    )]
    Fault { message: String },
}

impl Workbook {
    pub fn cell_count(&self) -> usize {
        self.sheets.iter().map(|sheet| sheet.table.rows.len() * sheet.table.headings.len()).sum()
    }

    /// It takes a count, so that it can be asked before the tables are made.
    ///
    /// # Errors
    ///
    /// If a browser has no memory for that many cells.
    pub fn check_size(cells: usize) -> Result<(), WorkbookError> {
        if cells > MOST_CELLS { Err(WorkbookError::TooLarge { cells }) } else { Ok(()) }
    }
}
