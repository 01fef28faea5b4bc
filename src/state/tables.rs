//! Changes to a slot's tables, and to how they are read.

use std::ops::Range;

use crate::notice::Choice;
use crate::project::{Correction, GRID_COLUMNS, Project, Slot};
use crate::table::Source;
use crate::terms::{Layout, MONTH_NAMES};

#[derive(Debug, Clone, PartialEq)]
pub enum TableChange {
    /// The text box comes to hold this, by a keystroke or any other edit.
    Text(String),
    /// A whole table is pasted over what the box holds.
    Paste(String),
    Replace(Vec<Source>),
    Add(Vec<Source>),
    /// By its place among the slot's tables.
    Remove(usize),
    Sheet {
        table: usize,
        name: String,
    },
    Station(String),
    Layout(Option<Layout>),
    Column {
        header: String,
        /// `role` or `role:unit`.
        choice: String,
    },
    Answer(Choice),
    Correct(Correction),
    /// One cell, or with tabs and line ends a block of them.
    Cells {
        /// The keys of the rows that the block may reach.
        rows: Vec<String>,
        columns: Range<usize>,
        text: String,
    },
    /// Twelve blank months to type into.
    StartGrid,
    GridCell {
        row: usize,
        column: usize,
        text: String,
    },
}

impl TableChange {
    pub(super) fn apply(self, project: &mut Project, slot: Slot) {
        match self {
            Self::Text(text) | Self::Paste(text) => project.set_text(slot, &text),
            Self::Replace(sources) => project.replace_tables(slot, sources),
            Self::Add(sources) => project.tables[slot].extend(sources),
            Self::Remove(table) => project.remove_table(slot, table),
            Self::Sheet { table, name } => {
                if let Some(source) = project.tables[slot].get_mut(table) {
                    _ = source.choose_sheet(&name);
                }
            }
            Self::Station(name) => project.choose_station(slot, name),
            Self::Layout(layout) => project.choices.reading[slot].layout = layout,
            Self::Column { header, choice } => project.choose_column(slot, header, choice),
            Self::Answer(choice) => project.answer(slot, choice),
            Self::Correct(correction) => project.correct(slot, correction),
            Self::Cells { rows, columns, text } => project.write_cells(slot, &rows, columns, &text),
            Self::StartGrid => project.start_blank_grid(slot),
            Self::GridCell { row, column, text } => {
                let months = MONTH_NAMES.map(str::to_owned);
                project.write_cells(slot, &months[row..], column..GRID_COLUMNS.len() + 1, &text);
            }
        }
    }
}
