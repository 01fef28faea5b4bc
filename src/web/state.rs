//! The page's one state, and every way in which it changes.

use std::rc::Rc;

use yew::Reducible;

use crate::project::{Example, Project, Slot};
use crate::screen::{Page, View};

const MOST_UNDO_STEPS: usize = 100;

/// The name of the edit that puts another table in a slot.
pub const NEW_TABLE: &str = "new table";

#[derive(Clone, PartialEq)]
pub struct State {
    pub project: Project,
    pub view: View,
    /// Earlier projects, the latest last. They share their tables' text.
    pub undo: Vec<Project>,
    /// Keystrokes in one field are undone together.
    last_edit: &'static str,
    /// The slot whose new table has just taken over the last one's latitude.
    pub inherited: Option<Slot>,
    pub message: Option<Message>,
    /// What a link holds, while the user decides whether it may replace their own work.
    pub offer: Option<Project>,
}

#[derive(Clone, PartialEq)]
pub enum Message {
    /// Fades by itself.
    Done(String),
    Problem(String),
    Link(String),
    /// Stored work that could not be opened, why not, and its text.
    Unreadable(String, String),
}

pub enum Action {
    /// Edits with the same name, unless it is empty or [`NEW_TABLE`], make one step to undo.
    Edit(&'static str, Box<dyn FnOnce(&mut Project)>),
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
            last_edit: "",
            inherited: None,
            message,
            offer: None,
        }
    }

    fn edit(&mut self, name: &'static str, change: impl FnOnce(&mut Project)) {
        let before = self.project.clone();
        change(&mut self.project);
        if self.project == before {
            return;
        }
        if name != self.last_edit || ["", NEW_TABLE].contains(&name) {
            self.undo.push(before);
            self.undo.drain(..self.undo.len().saturating_sub(MOST_UNDO_STEPS));
        }
        self.last_edit = name;
        self.message.take_if(|message| matches!(message, Message::Problem(_) | Message::Link(_)));
        self.inherited = [Slot::Main, Slot::Other].into_iter().filter(|_| name == NEW_TABLE).find(|&slot| {
            // The box may have been emptied first.
            let earlier = self.undo.iter().rev().find(|earlier| !earlier.tables[slot].is_empty());
            earlier.is_some_and(|earlier| self.project.inherits_latitude(earlier, slot))
        });
    }

    fn open(&mut self, page: Page, change: impl FnOnce(&mut Project)) {
        self.edit("", change);
        self.view = View { page, lessons: self.view.lessons, ..View::default() };
        self.offer = None;
    }

    fn undo(&mut self) {
        self.project = self.undo.pop().unwrap_or_else(|| self.project.clone());
        (self.last_edit, self.inherited) = ("", None);
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = (*self).clone();
        match action {
            Action::Edit(name, change) => {
                state.edit(name, change);
                if name == NEW_TABLE && state.project.tables[Slot::Main] != self.project.tables[Slot::Main] {
                    (state.view.focus, state.view.drawn, state.view.period, state.view.listing_page) =
                        Default::default();
                }
            }
            Action::Look(change) => change(&mut state.view),
            Action::OpenExample(example) => {
                state.open(if example.slot == Slot::Stations { Page::Stations } else { Page::Calculator }, |project| {
                    example.open(project)
                });
            }
            Action::Offer(offered) if offered != state.project && !state.project.is_pristine() => {
                state.offer = Some(offered)
            }
            Action::OpenProject(opened) | Action::Offer(opened) => {
                state.open(Page::Calculator, |project| *project = opened)
            }
            Action::DeclineOffer => state.offer = None,
            Action::Undo => state.undo(),
            Action::Refuse(reason) if state.last_edit == NEW_TABLE => {
                state.undo();
                state.message = Some(Message::Problem(format!("{reason} Your work is as it was.")));
            }
            Action::Refuse(_) => {}
            Action::Say(message) => state.message = message,
        }
        Rc::new(state)
    }
}
