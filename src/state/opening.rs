//! One project in the place of another.

use super::data::{Edit, State};
use crate::project::{EXAMPLES, Project};
use crate::screen::{HomeworkView, Link, Page, View};

impl State {
    /// As new work, in the view that it was left in.
    pub(super) fn open(&mut self, project: Project) {
        if self.replace_project(project) {
            self.begin_work();
        }
    }

    pub(super) fn follow(&mut self, Link { project, view }: Link) {
        if let Some(project) = project {
            self.open(project);
        }
        let mut homework = std::mem::take(&mut self.view.homework);
        homework.follow(view.homework, view.page == Page::Homework);
        self.view = View { homework, ..view };
    }

    /// Kept work.
    pub(super) fn reopen(&mut self, project: Project, work: String) {
        // Undo must pass through the work that was left, even if the two are alike.
        if !self.replace_project(project) && work != self.work {
            self.push(self.step());
        }
        self.work = work;
    }

    /// Kept work has been deleted: the one with this id, or all.
    pub(super) fn forget(&mut self, deleted: Option<&str>) {
        self.push(self.step());
        self.deletions += 1;
        if deleted.is_none_or(|deleted| deleted == self.work) {
            // Deleting all leaves no names on a shared computer.
            let homework = if deleted.is_some() { self.view.homework.clone() } else { HomeworkView::default() };
            (self.project, self.view, self.message) =
                (EXAMPLES[0].project(), View { homework, ..View::default() }, None);
            self.begin_work();
        }
        (self.last_edit, self.last_place) = (None, None);
    }

    /// Returns whether it is other work.
    fn replace_project(&mut self, project: Project) -> bool {
        if project.is_same_work(&self.project) {
            self.project = project.clone();
        }
        let is_other = self.edit(Edit::Single, |own| *own = project);
        let View { lessons, homework, .. } = std::mem::take(&mut self.view);
        self.view = View { page: self.projects_page(), lessons, homework, ..View::default() };
        self.last_place = None;
        self.forget_table();
        is_other
    }

    /// Clears what was in view, and means nothing for another table.
    pub(super) fn forget_table(&mut self) {
        self.view.calculator.forget_table();
        if self.view.lessons.uses_own_table {
            self.view.lessons.start_again();
        }
    }

    /// The project notes which of its two views it was last in.
    pub(super) fn note_page(&mut self) {
        if matches!(self.view.page, Page::Calculator | Page::Stations) {
            self.project.choices.is_on_stations = self.view.page == Page::Stations;
        }
    }
}
