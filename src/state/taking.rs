//! What a change to a station's tables does: it is an edit, or it brings a new table and with that a new project.

use super::data::{Edit, State};
use super::message::Message;
use super::tables::TableChange;
use crate::project::{Project, ShownRanges, SortedFiles};
use crate::screen::Page;
use crate::table::{MAX_STATIONS, RangeChange};

const TOO_MANY: &str = "A project can hold at most 500 stations.";

impl State {
    pub(super) fn change_tables(&mut self, change: TableChange) {
        let shown = self.project.choices.shown;
        match change {
            TableChange::Text(text) => self.take_text(&text),
            TableChange::Paste(text) => self.take_table(SortedFiles::of_text(&text)),
            TableChange::Replace(files) => self.take_table(files),
            TableChange::Add(files) => self.add_files(files),
            TableChange::Remove(table) => self.remove_table(table),
            TableChange::Sheet { table, name } => self.choose_sheet(table, &name),
            TableChange::RelatedSheets { table } => self.change(|project| project.choose_related_sheets(table)),
            TableChange::Layout(layout) => {
                self.change(|project| project.change_reading(shown, |reading| reading.layout = layout));
            }
            TableChange::Month(month) => {
                self.change(|project| project.change_reading(shown, |reading| reading.month = month));
            }
            TableChange::Calendar(calendar) => {
                self.change(|project| project.change_reading(shown, |reading| reading.calendar = calendar));
            }
            TableChange::Column { header, choice } => {
                self.change(|project| project.change_reading(shown, |reading| reading.choose_column(&header, &choice)));
            }
            TableChange::Point { shown, change } => self.point(shown, change),
            TableChange::PointAtAllAlike { table, last_line } => {
                self.change(|project| project.point_at_all_alike(table, last_line));
            }
            TableChange::ReadAllAlike => self.change(Project::read_all_alike),
            TableChange::Answer(choice) => self.change(|project| project.answer(shown, &choice)),
            TableChange::Correct(correction) => self.change(|project| project.correct(correction)),
            TableChange::DropCorrections(dropped) => self.change(|project| {
                project.change_reading(shown, |reading| reading.corrections.retain(|made| !dropped.contains(made)));
            }),
            TableChange::Cells { rows, columns, text } => {
                self.change(|project| project.write_cells(&rows, columns, &text));
            }
            TableChange::StartGrid => self.start_grid(),
            TableChange::ClearGrid => self.clear_grid(),
            TableChange::GridCell { row, column, text } => {
                self.write_grid(Edit::TypingCell { row, column }, |project| project.write_grid(row, column, &text));
            }
            TableChange::GridBlock { row, column, text } => self.paste_into_grid(row, column, &text),
        }
    }

    /// As one step to undo.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Project)) {
        self.edit(Edit::Single, change);
    }

    fn point(&mut self, shown: ShownRanges, change: RangeChange) {
        let table = shown.table;
        self.change(|project| project.point(shown, change));
        if let Some(view) = &mut self.view.pointing {
            (view.table, view.hides_guess) = (Some(table), self.project.ranges_of(table).is_empty());
        }
    }

    fn take_text(&mut self, text: &str) {
        if self.project.is_keystroke(text) {
            let old = self.project.typed_text().unwrap_or_default();
            let line = old.lines().zip(text.lines()).take_while(|(old, new)| old == new).count();
            self.edit(Edit::TypingTable { line }, |project| project.edit_text(text));
        } else if self.project.is_edit(text) {
            self.change(|project| project.edit_text(text));
        } else if !text.is_empty() {
            self.take_files(SortedFiles::of_text(text));
        } else if self.project.typed_text().is_some() {
            self.remove_table(0);
        }
    }

    /// The user's own table, given again with changes, keeps its place and its choices. The earlier is kept too.
    pub(super) fn take_table(&mut self, files: SortedFiles) {
        match &files.sources[..] {
            [only] if self.project.choices.example.is_none() && self.project.is_revision(only) => {
                if self.edit(Edit::NewTable, |project| project.revise(only.clone())) {
                    self.begin_work();
                }
            }
            _ => self.take_files(files),
        }
    }

    pub(super) fn take_files(&mut self, files: SortedFiles) {
        if self.refuses(files.groups.len()) {
            return;
        }
        if self.is_cut_and_pasted_back(&files) {
            return self.undo();
        }
        let added = if self.project.station().tables.is_empty() {
            self.add_stations(files)
        } else {
            self.start_project(Some(files))
        };
        (self.view.page, self.project.choices.shown) = (Page::Calculator, added[0]);
        self.forget_table();
        self.tell_of_sorting(added);
    }

    /// Whether the box was emptied a moment ago, and `files` are the text that it held.
    fn is_cut_and_pasted_back(&self, files: &SortedFiles) -> bool {
        let (Some(before), [only]) = (self.undo.last(), &files.sources[..]) else { return false };
        self.last_edit == Some(Edit::NewTable)
            && self.project.tables.is_empty()
            && before.project.has_own_table()
            && before.project.typed_text() == Some(only.text())
    }

    /// Another sheet may be of another place, so a project that is only that workbook starts again.
    fn choose_sheet(&mut self, table: usize, name: &str) {
        let mut changed = self.project.clone();
        changed.choose_sheet(table, name);
        if changed.tables.len() == 1 && !changed.has_several_stations() && !changed.station().site.is_blank() {
            self.take_files(SortedFiles::of_one_station(changed.tables));
        } else {
            self.change(|project| *project = changed);
        }
    }

    fn add_files(&mut self, files: SortedFiles) {
        if self.refuses(self.project.choices.stations.len() + files.groups.len() - 1) {
            return;
        }
        let mut stations = Vec::new();
        self.edit(Edit::NewTable, |project| stations = project.add_to_station(files));
        self.tell_of_sorting(stations);
    }

    /// Gives their places in the list.
    pub(super) fn add_stations(&mut self, files: SortedFiles) -> Vec<usize> {
        let mut added = Vec::new();
        self.edit(Edit::NewTable, |project| added = project.add_stations(files));
        added
    }

    /// Whether a project of this many stations is refused, which is then told.
    pub(super) fn refuses(&mut self, stations: usize) -> bool {
        if stations > MAX_STATIONS {
            self.message = Some(Message::Refused(TOO_MANY.to_owned()));
        }
        stations > MAX_STATIONS
    }

    fn tell_of_sorting(&mut self, stations: Vec<usize>) {
        if stations.len() > 1 {
            self.view.turn_to(Page::Stations);
            self.message = Some(Message::Sorted(stations));
        }
    }

    /// It inherits nothing, but for a place that was typed over an example. Gives the places of its stations.
    pub(super) fn start_project(&mut self, files: Option<SortedFiles>) -> Vec<usize> {
        let (was_own, was_worth_keeping) = (self.project.has_own_table(), self.project.is_worth_keeping());
        let (place, had_several) = (self.project.typed_place(), self.project.has_several_stations());
        let mut project = Project::default();
        if !was_own && !had_several {
            project.station_mut().site = place.clone();
        }
        let added = files.map(|files| project.add_stations(files)).unwrap_or_default();
        let is_placed = !project.station().site.latitude.is_empty();
        if !self.edit(Edit::NewTable, |own| *own = project) {
            return added;
        }
        if was_worth_keeping {
            self.begin_work();
        }
        if was_own && had_several {
            self.message = Some(Message::Done("This is a new project. The last one is under My work.".to_owned()));
        }
        if is_placed || added.len() > 1 {
            self.last_place = None;
        } else if !place.is_blank() && (was_own || had_several) {
            self.last_place = Some(place);
        }
        added
    }

    fn remove_table(&mut self, table: usize) {
        let mut rest = self.project.clone();
        rest.remove_table(table);
        if rest.tables.is_empty() && !rest.has_several_stations() && !self.project.tables.is_empty() {
            self.start_project(None);
            self.forget_table();
        } else {
            self.change(|project| *project = rest);
        }
    }
}
