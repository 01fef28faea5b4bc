//! Edits, and taking them back.

use super::data::{Edit, State, Step};
use super::message::Message;
use crate::project::Project;
use crate::screen::Page;

const MOST_UNDO_STEPS: usize = 100;

impl State {
    /// Returns whether anything changed.
    pub(super) fn edit(&mut self, edit: Edit, change: impl FnOnce(&mut Project)) -> bool {
        let before = self.step();
        change(&mut self.project);
        if self.project == before.project {
            return false;
        }
        let goes_on_typing = !matches!(edit, Edit::Single | Edit::NewTable) && self.last_edit == Some(edit);
        if !goes_on_typing {
            self.push(before);
        }
        (self.last_edit, self.view.stations.is_stopped) = (Some(edit), false);
        self.message
            .take_if(|message| !matches!(message, Message::Working(_) | Message::Done(_) | Message::Unreadable { .. }));
        true
    }

    pub(super) fn step(&self) -> Step {
        Step { project: self.project.clone(), work: self.work.clone(), deletions: self.deletions }
    }

    pub(super) fn push(&mut self, step: Step) {
        self.undo.push(step);
        // A deletion can be undone until the tab closes, so its step is never dropped.
        if self.undo.len() > MOST_UNDO_STEPS + self.deletions
            && let Some(oldest) = self.undo.windows(2).position(|pair| pair[0].deletions == pair[1].deletions)
        {
            self.undo.remove(oldest);
            if oldest < self.steps_before_pointing {
                self.steps_before_pointing -= 1;
            }
        }
    }

    /// The dialog for pointing hides the rest of the page, so it takes back only its own changes.
    pub fn can_undo(&self) -> bool {
        self.undo.len() > if self.view.pointing.is_some() { self.steps_before_pointing } else { 0 }
    }

    /// The project goes on under a new id, so that what is kept under the last stays as it is.
    pub(super) fn begin_work(&mut self) {
        self.ids.1 += 1;
        self.work = format!("{}-{}", self.ids.0, self.ids.1);
    }

    pub(super) fn undo(&mut self) {
        (self.last_edit, self.last_place, self.view.stations.is_stopped) = (None, None, false);
        let Some(Step { project, work, deletions }) = self.undo.pop() else { return };
        let undone = std::mem::replace(&mut self.project, project);
        self.message.take_if(|message| !matches!(message, Message::Working(_) | Message::Unreadable { .. }));
        if deletions < self.deletions {
            self.message = Some(Message::Done("The deleted work is under My work again.".to_owned()));
        }
        self.deletions = deletions;
        // There is no Redo, so a table that is taken back stays where it is kept, and the steps before it move.
        if work == self.work && !self.project.has_own_table() && undone.has_own_table() {
            self.begin_work();
            for step in self.undo.iter_mut().filter(|step| step.work == work) {
                step.work = self.work.clone();
            }
        } else {
            self.work = work;
        }
        // So that what was taken back is seen.
        if matches!(self.view.page, Page::Calculator | Page::Stations) && self.view.page != self.projects_page() {
            self.view.turn_to(self.projects_page());
        }
    }
}
