//! The state, and what each action does to it and to Undo.

use super::action::Action;
use super::field::Field;
use super::message::Message;
use super::tables::TableChange;
use crate::project::{EXAMPLES, Example, Project, Slot};
use crate::screen::{Page, View};

const MOST_UNDO_STEPS: usize = 100;

/// What an edit is, as far as Undo cares.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Edit {
    /// One step to undo.
    Single,
    /// A keystroke. Those that follow one another in one place are undone together.
    Typing(Field),
    TypingTable(Slot),
    /// In the twelve typed months.
    TypingCell {
        row: usize,
        column: usize,
    },
    /// One step, which puts another table in a slot.
    NewTable,
}

impl Edit {
    fn of(change: &TableChange, before: &Project, slot: Slot) -> Self {
        use TableChange::*;
        match change {
            Text(text) if before.is_keystroke(slot, text) => Self::TypingTable(slot),
            Text(text) if before.is_edit(slot, text) => Self::Single,
            Text(_) | Paste(_) | Replace(_) | Add(_) | StartGrid => Self::NewTable,
            &GridCell { row, column, .. } => Self::TypingCell { row, column },
            Remove(_) | Sheet { .. } | Station(_) | Layout(_) => Self::Single,
            Column { .. } | Answer(_) | Correct(_) | Cells { .. } => Self::Single,
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct State {
    pub project: Project,
    /// The id under which the project is kept. It changes whenever keeping the project there would overwrite work.
    pub work: String,
    /// What this page's ids start with, and how many it has made.
    ids: (String, usize),
    pub view: View,
    /// Earlier projects and their ids, the latest last. They share their tables' text.
    pub undo: Vec<(Project, String)>,
    last_edit: Option<Edit>,
    /// The slot whose new table has just taken over the last one's latitude.
    pub inherited: Option<Slot>,
    pub message: Option<Message>,
    /// How often the same screen has been asked for again.
    pub refreshes: usize,
}

impl State {
    /// `work` is an id that no other page uses.
    pub fn new(project: Project, work: String, page: Page) -> Self {
        Self {
            project,
            ids: (work.clone(), 0),
            work,
            view: View { page, ..View::default() },
            undo: Vec::new(),
            last_edit: None,
            inherited: None,
            message: None,
            refreshes: 0,
        }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Change(slot, change) => self.change_tables(slot, change),
            Action::Type(field, text) => {
                self.edit(Edit::Typing(field), |project| field.write(&mut project.choices, text));
            }
            Action::Set(setting) => {
                self.edit(Edit::Single, |project| setting.apply(project));
            }
            Action::Look(look) => {
                let before = self.view.clone();
                look.apply(&mut self.view);
                // These are of the view in which they were said.
                if self.view != before {
                    self.message.take_if(|message| matches!(message, Message::Link(_) | Message::NotLoaded { .. }));
                }
            }
            Action::CompareStations => {
                self.edit(Edit::NewTable, Project::compare_stations);
                self.view.page = Page::Stations;
            }
            Action::Borrow(id) => {
                self.edit(Edit::Single, |project| project.set_model(id.clone(), true, &[]));
                (self.view.page, self.view.calculator.focus) = (Page::Calculator, Some(id));
            }
            Action::OpenExample(id) => {
                let Some(example) = Example::with_id(id) else { return };
                let page = if example.slot == Slot::Stations { Page::Stations } else { Page::Calculator };
                let overwrites = !self.project.is_untouched(example.slot);
                if self.open(page, |project| example.open(project)) && overwrites {
                    self.begin_work();
                }
            }
            Action::OpenProject(opened) => {
                if self.open(Page::Calculator, |project| *project = *opened) {
                    self.begin_work();
                }
            }
            Action::Follow(link) => {
                if let Some(project) = link.project {
                    self.apply(Action::OpenProject(Box::new(project)));
                }
                self.view = link.view;
            }
            Action::Reopen { project: kept, work } => {
                let is_of_stations = kept.has_own_table(Slot::Stations) && !kept.has_own_table(Slot::Main);
                let page = if is_of_stations { Page::Stations } else { Page::Calculator };
                // Undo must pass through the work that was left, even if the two are alike.
                if !self.open(page, |project| *project = *kept) && work != self.work {
                    self.undo.push((self.project.clone(), self.work.clone()));
                }
                self.work = work;
            }
            Action::Forget(deleted) => self.forget(|work| deleted.as_ref().is_none_or(|deleted| deleted == work)),
            Action::Undo => self.undo(),
            Action::Refuse(reason) if self.last_edit == Some(Edit::NewTable) => {
                self.undo();
                self.message = Some(Message::Refused(reason));
            }
            Action::Refuse(_) => {}
            Action::Refresh => {
                self.refreshes += 1;
                self.message.take_if(|message| matches!(message, Message::NotLoaded { export: None, .. }));
            }
            Action::Say(message) => self.message = message,
        }
    }

    /// Whether the results in view are of a table that the user has just tried to replace.
    pub fn shows_earlier_table(&self) -> bool {
        matches!(self.message, Some(Message::Refused(_)))
    }

    fn change_tables(&mut self, slot: Slot, change: TableChange) {
        let (edit, before) = (Edit::of(&change, &self.project, slot), self.project.tables[Slot::Main].clone());
        self.edit(edit, |project| change.apply(project, slot));
        if edit == Edit::NewTable && self.project.tables[Slot::Main] != before {
            self.view.calculator.forget_table();
            self.forget_lesson_on_table();
        }
    }

    /// Returns whether anything changed.
    fn edit(&mut self, edit: Edit, change: impl FnOnce(&mut Project)) -> bool {
        let before = self.project.clone();
        change(&mut self.project);
        if self.project == before {
            return false;
        }
        let loses_table = self.project.lacks_table_of(&before, edit == Edit::NewTable);
        let goes_on_typing = !matches!(edit, Edit::Single | Edit::NewTable) && self.last_edit == Some(edit);
        if !goes_on_typing {
            self.undo.push((before, self.work.clone()));
            self.undo.drain(..self.undo.len().saturating_sub(MOST_UNDO_STEPS));
        }
        if loses_table {
            self.begin_work();
        }
        self.last_edit = Some(edit);
        self.message
            .take_if(|message| !matches!(message, Message::Working(_) | Message::Done(_) | Message::Unreadable { .. }));
        // A table that is typed cell by cell is new until its last cell.
        if matches!(edit, Edit::TypingCell { .. }) {
            return true;
        }
        self.inherited = [Slot::Main, Slot::Other].into_iter().filter(|_| edit == Edit::NewTable).find(|&slot| {
            // The box may have been emptied first.
            let earlier = self.undo.iter().rev().map(|step| &step.0).find(|earlier| !earlier.tables[slot].is_empty());
            earlier.is_some_and(|earlier| self.project.inherits_latitude(earlier, slot))
        });
        true
    }

    /// Returns whether anything changed.
    fn open(&mut self, page: Page, change: impl FnOnce(&mut Project)) -> bool {
        self.view = View { page, lessons: self.view.lessons.clone(), ..View::default() };
        self.forget_lesson_on_table();
        self.edit(Edit::Single, change)
    }

    /// A line and moved points mean nothing on another table.
    fn forget_lesson_on_table(&mut self) {
        if self.view.lessons.uses_own_table {
            self.view.lessons.start_again();
        }
    }

    fn begin_work(&mut self) {
        self.ids.1 += 1;
        self.work = format!("{}-{}", self.ids.0, self.ids.1);
    }

    fn undo(&mut self) {
        (self.last_edit, self.inherited) = (None, None);
        let Some((earlier, work)) = self.undo.pop() else { return };
        let undone = std::mem::replace(&mut self.project, earlier);
        // There is no Redo, so a table that is taken back stays where it is kept, and the steps before it move.
        if work == self.work && self.project.lacks_table_of(&undone, false) {
            self.begin_work();
            for step in self.undo.iter_mut().filter(|step| step.1 == work) {
                step.1 = self.work.clone();
            }
        } else {
            self.work = work;
        }
    }

    fn forget(&mut self, is_deleted: impl Fn(&str) -> bool) {
        if is_deleted(&self.work) {
            (self.project, self.view, self.message) = (EXAMPLES[0].project(), View::default(), None);
            self.begin_work();
        }
        self.undo.retain(|step| !is_deleted(&step.1));
        (self.last_edit, self.inherited) = (None, None);
    }
}
