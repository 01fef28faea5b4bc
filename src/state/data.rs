//! The state itself.

use super::field::Field;
use super::message::Message;
use crate::project::{Project, TypedSite};
use crate::screen::{Page, View};

#[derive(Debug, Clone, PartialEq)]
pub struct State {
    pub project: Project,
    /// The id under which the project is kept. It changes whenever keeping the project there would overwrite work.
    pub work: String,
    /// What this page's ids start with, and how many it has made.
    pub(super) ids: (String, usize),
    pub view: View,
    /// The latest last.
    pub undo: Vec<Step>,
    /// How many of them were made before the dialog for pointing was opened. Its Undo stops there.
    pub(super) steps_before_pointing: usize,
    pub(super) last_edit: Option<Edit>,
    /// How many deletions of kept work are in force.
    pub deletions: usize,
    /// The place of the project that a new table has just replaced, which is on offer until one is typed.
    pub last_place: Option<TypedSite>,
    pub message: Option<Message>,
    /// A warning for each of the last files that could not be read. No edit takes these away.
    pub left_out: Vec<String>,
    /// How often the same screen has been asked for again.
    pub refreshes: usize,
}

/// What Undo goes back to. The projects share their tables' text.
#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    pub project: Project,
    pub work: String,
    pub deletions: usize,
}

/// What an edit is, as far as Undo cares.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Edit {
    /// One step to undo.
    Single,
    /// A keystroke. Those that follow one another in one place are undone together.
    Typing(Field),
    /// In one line of the text box, so that Undo never takes back a whole typed table.
    TypingTable { line: usize },
    /// In the twelve typed months.
    TypingCell { row: usize, column: usize },
    /// One step, which brings in another table.
    NewTable,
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
            steps_before_pointing: 0,
            last_edit: None,
            deletions: 0,
            last_place: None,
            message: None,
            left_out: Vec::new(),
            refreshes: 0,
        }
    }

    /// Whether the results in view are of a table that the user has just tried to replace.
    pub fn shows_earlier_table(&self) -> bool {
        matches!(self.message, Some(Message::Refused(_)))
    }

    /// The view that the project was left in.
    pub fn projects_page(&self) -> Page {
        if self.project.choices.is_on_stations { Page::Stations } else { Page::Calculator }
    }
}
