//! The page's one state, and every way in which it changes. It needs no browser, and is tested without one.

use crate::project::{Example, Project, Slot};
use crate::screen::{Page, View};

const MOST_UNDO_STEPS: usize = 100;

/// What an edit is, as far as Undo cares.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edit {
    /// One step to undo.
    Single,
    /// A keystroke in the field with this name. Those that follow one another are undone together.
    Typing(&'static str),
    /// The same in a cell of the twelve typed months, by its row and column.
    TypingCell(usize, usize),
    /// One step, which puts another table in a slot.
    NewTable,
}

#[derive(Debug, Clone, PartialEq)]
pub struct State {
    pub project: Project,
    pub view: View,
    /// Earlier projects, the latest last. They share their tables' text.
    pub undo: Vec<Project>,
    last_edit: Option<Edit>,
    /// The slot whose new table has just taken over the last one's latitude.
    pub inherited: Option<Slot>,
    pub message: Option<Message>,
    /// What a link holds, while the user decides whether it may replace their own work.
    pub offer: Option<Project>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Message {
    /// Fades by itself.
    Done(String),
    Problem(String),
    /// Why a table was not taken. While it shows, the results are marked as those of the earlier one.
    Refused(String),
    Link(String),
    /// Stored work that could not be opened, why not, and its text.
    Unreadable(String, String),
}

pub enum Action {
    Edit(Edit, Box<dyn FnOnce(&mut Project)>),
    Look(Box<dyn FnOnce(&mut View)>),
    OpenExample(&'static Example),
    OpenProject(Project),
    /// A share link's project: opened at once only if nothing would be lost.
    Offer(Project),
    DeclineOffer,
    Undo,
    /// Takes back a table that proved to be over a limit.
    Refuse(String),
    Say(Option<Message>),
}

impl State {
    pub fn new(project: Project, page: Page, undo: Vec<Project>, message: Option<Message>) -> Self {
        Self {
            project,
            view: View { page, ..View::default() },
            undo,
            last_edit: None,
            inherited: None,
            message,
            offer: None,
        }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit, change) => {
                let tables = self.project.tables[Slot::Main].clone();
                self.edit(edit, change);
                if edit == Edit::NewTable && self.project.tables[Slot::Main] != tables {
                    (self.view.focus, self.view.drawn, self.view.period, self.view.listing_page) = Default::default();
                    (self.view.all_models, self.view.lists_rows) = Default::default();
                }
            }
            Action::Look(change) => change(&mut self.view),
            Action::OpenExample(example) => {
                let page = if example.slot == Slot::Stations { Page::Stations } else { Page::Calculator };
                self.open(page, |project| example.open(project));
            }
            Action::Offer(offered) if offered != self.project && !self.project.is_pristine() => {
                self.offer = Some(offered);
            }
            Action::OpenProject(opened) | Action::Offer(opened) => {
                self.open(Page::Calculator, |project| *project = opened);
            }
            Action::DeclineOffer => self.offer = None,
            Action::Undo => self.undo(),
            Action::Refuse(reason) if self.last_edit == Some(Edit::NewTable) => {
                self.undo();
                self.message = Some(Message::Refused(reason));
            }
            Action::Refuse(_) => {}
            Action::Say(message) => self.message = message,
        }
    }

    /// Whether the results in view are of a table that the user has just tried to replace.
    pub fn shows_earlier_table(&self) -> bool {
        matches!(self.message, Some(Message::Refused(_)))
    }

    fn edit(&mut self, edit: Edit, change: impl FnOnce(&mut Project)) {
        let before = self.project.clone();
        change(&mut self.project);
        if self.project == before {
            return;
        }
        let goes_on_typing = matches!(edit, Edit::Typing(_) | Edit::TypingCell(..)) && self.last_edit == Some(edit);
        if !goes_on_typing {
            self.undo.push(before);
            self.undo.drain(..self.undo.len().saturating_sub(MOST_UNDO_STEPS));
        }
        self.last_edit = Some(edit);
        self.message.take_if(|message| matches!(message, Message::Problem(_) | Message::Refused(_) | Message::Link(_)));
        // A table that is typed cell by cell is new until its last cell.
        if matches!(edit, Edit::TypingCell(..)) {
            return;
        }
        self.inherited = [Slot::Main, Slot::Other].into_iter().filter(|_| edit == Edit::NewTable).find(|&slot| {
            // The box may have been emptied first.
            let earlier = self.undo.iter().rev().find(|earlier| !earlier.tables[slot].is_empty());
            earlier.is_some_and(|earlier| self.project.inherits_latitude(earlier, slot))
        });
    }

    fn open(&mut self, page: Page, change: impl FnOnce(&mut Project)) {
        self.edit(Edit::Single, change);
        self.view = View { page, lessons: self.view.lessons, ..View::default() };
        self.offer = None;
    }

    fn undo(&mut self) {
        self.project = self.undo.pop().unwrap_or_else(|| self.project.clone());
        (self.last_edit, self.inherited) = (None, None);
    }
}
