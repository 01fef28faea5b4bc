//! What typing or pasting in the grid of twelve months does.

use super::data::{Edit, State};
use super::message::Message;
use crate::project::{Project, SortedFiles, blank_grid, block_in_grid};
use crate::table::is_whole_table;

impl State {
    pub(super) fn clear_grid(&mut self) {
        self.take_files(SortedFiles::of_text(&blank_grid()));
    }

    pub(super) fn start_grid(&mut self) {
        if !self.project.holds_grid() {
            self.clear_grid();
        }
    }

    /// A grid that has to be started is undone with what was written in it.
    pub(super) fn write_grid(&mut self, edit: Edit, write: impl FnOnce(&mut Project)) {
        if self.project.holds_grid() {
            self.edit(edit, write);
        } else {
            self.start_grid();
            write(&mut self.project);
            self.last_edit = Some(edit);
        }
    }

    /// A block that has no place in the grid goes to the reader, if it is a table in itself.
    pub(super) fn paste_into_grid(&mut self, row: usize, column: usize, text: &str) {
        match block_in_grid(text, row, column) {
            Ok(cells) => {
                if is_whole_table(text) && self.project.is_another_sites(&cells) {
                    self.clear_grid();
                }
                self.write_grid(Edit::Single, |project| {
                    for cell in cells {
                        project.write_grid(cell.month, cell.column + 1, &cell.text);
                    }
                });
            }
            Err(_) if is_whole_table(text) && !self.project.has_typed_months() => {
                self.take_table(SortedFiles::of_text(text));
                self.view.check = None;
            }
            Err(error) => self.message = Some(Message::NotPasted(error.to_string())),
        }
    }
}
