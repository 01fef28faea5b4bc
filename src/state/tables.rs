//! Changes to the tables of the station in view, and to how they are read.

use std::ops::Range;

use crate::notice::Choice;
use crate::project::{Correction, ShownRanges, SortedFiles};
use crate::table::RangeChange;
use crate::terms::{Calendar, Layout};

#[derive(Debug, Clone, PartialEq)]
pub enum TableChange {
    /// The text box comes to hold this, by a keystroke or any other edit.
    Text(String),
    /// A whole table is pasted over what the box holds.
    Paste(String),
    Replace(SortedFiles),
    /// The files begin with the station's own.
    Add(SortedFiles),
    /// By its place among the station's tables.
    Remove(usize),
    Sheet {
        table: usize,
        name: String,
    },
    /// A workbook's sheets for years, months or variables are read together again.
    RelatedSheets {
        table: usize,
    },
    Layout(Option<Layout>),
    /// Of days that have none, or of the first of twelve unknown names, from 1 to 12.
    Month(Option<u32>),
    Calendar(Option<Calendar>),
    Column {
        header: String,
        /// `role` or `role:unit`.
        choice: String,
    },
    Point {
        shown: ShownRanges,
        change: RangeChange,
    },
    /// The station's other tables take the ranges of this one, which ends at `last_line`.
    PointAtAllAlike {
        table: usize,
        last_line: usize,
    },
    /// Every station's columns are read as this one's are.
    ReadAllAlike,
    Answer(Choice),
    Correct(Correction),
    DropCorrections(Vec<Correction>),
    /// One cell, or with tabs and line ends a block of them.
    Cells {
        /// The keys of the rows that the block may reach.
        rows: Vec<String>,
        columns: Range<usize>,
        text: String,
    },
    /// Twelve blank months to type into, unless months are being typed already.
    StartGrid,
    /// The same, in place of those too.
    ClearGrid,
    /// This and the next start the grid if there is none. `row` is from 0, and `column` from 1.
    GridCell {
        row: usize,
        column: usize,
        text: String,
    },
    /// Several cells are pasted into this one.
    GridBlock {
        row: usize,
        column: usize,
        text: String,
    },
}
