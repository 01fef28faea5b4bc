//! The check view: a page of the table as it was read.

mod table;

use serde::{Deserialize, Serialize};
use table::Shown;
pub use table::{CheckCell, CheckRow};

use super::shared::{CheckView, ColumnMenus, Read, Told, paged};
use crate::text::counted;

/// Cells on a page, so that a wide table costs no more to show than a narrow one.
const MOST_CELLS: usize = 600;
const MOST_ROWS: usize = 31;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub notices: Vec<Told>,
    /// The tables to choose among, and the one shown.
    pub parts: Vec<String>,
    pub part: usize,
    pub columns: Vec<ColumnMenus>,
    pub rows: Vec<CheckRow>,
    pub pages: usize,
    /// Rows that are left out, or have a flagged or corrected cell.
    pub flagged: usize,
}

pub(super) fn check(read: &Read, view: CheckView) -> Check {
    let reading = read.reading.as_ref();
    // The Data card has them all.
    let notices = read.told().into_iter().take(8).collect();
    let Some(document) = &read.document else { return Check { notices, ..Check::default() } };
    let has_rows = |&index: &usize| reading.map_or(true, |reading| !reading.parts[index].rows.is_empty());
    let with_rows: Vec<usize> = (0..document.parts.len()).filter(has_rows).collect();
    let shown = view.part.min(with_rows.len().saturating_sub(1));
    let Some(&index) = with_rows.get(shown) else { return Check { notices, ..Check::default() } };
    let table =
        Shown { part: &document.parts[index], read: reading.ok().map(|reading| (reading, &reading.parts[index])) };

    let all_rows =
        table.read.map_or_else(|| (0..table.part.cells.row_count()).collect(), |(_, values)| values.rows.clone());
    let flagged = table.flagged_rows();
    let rows = if view.only_flagged { &flagged } else { &all_rows };
    let (pages, on_page) =
        paged(rows.len(), view.page, (MOST_CELLS / table.part.columns.len().max(1)).clamp(2, MOST_ROWS));
    let name = |&index: &usize| {
        let cells = &document.parts[index].cells;
        format!(
            "{} ({} from line {})",
            if cells.file().is_empty() { "Text" } else { cells.file() },
            counted(cells.row_count(), "row"),
            cells.line(0)
        )
    };
    Check {
        notices,
        parts: with_rows.iter().map(name).collect(),
        part: shown,
        columns: (0..table.part.columns.len())
            .map(|column| ColumnMenus::of(table.part, table.read.map(|read| read.1), column))
            .collect(),
        rows: rows[on_page].iter().map(|&row| table.row(row)).collect(),
        pages,
        flagged: flagged.len(),
    }
}
