//! What each action does to the state.

use super::action::Action;
use super::data::{Edit, State};
use super::field::Field;
use super::look::Look;
use super::message::Message;
use crate::project::{Example, Project};
use crate::screen::Page;

impl State {
    pub fn apply(&mut self, action: Action) {
        // So that a step to undo holds the view in which it was taken.
        self.note_page();
        match action {
            Action::Change(change) => self.change_tables(change),
            Action::Stations(change) => self.change_stations(change),
            Action::Type(field, text) => {
                self.edit(Edit::Typing(field), |project| field.write(project, text));
                if let Field::Site(..) = field {
                    self.last_place = None;
                }
            }
            Action::Set(setting) => self.change(|project| setting.apply(project)),
            Action::Look(look) => self.look(look),
            Action::Show(station) if station < self.project.choices.stations.len() => {
                (self.project.choices.shown, self.last_edit) = (station, None);
                self.message.take_if(|message| matches!(message, Message::Link(_)));
                self.forget_table();
                self.look(Look::Page(Page::Calculator));
            }
            Action::List { of, listed } if *of == self.project => {
                for names in &listed {
                    self.list_stations(names);
                }
            }
            Action::Show(_) | Action::List { .. } => {}
            Action::Place(choice) => self.choose_place(*choice),
            Action::TakeLastPlace => {
                if let Some(place) = self.last_place.take() {
                    self.take_place(place);
                }
            }
            Action::New => self.open(Project::default()),
            Action::OpenExample(id) => {
                if let Some(example) = Example::with_id(id) {
                    self.open(example.project());
                }
            }
            Action::OpenProject(project) => self.open(*project),
            Action::Follow(link) => self.follow(*link),
            Action::Reopen { project, work } => self.reopen(*project, work),
            Action::Forget(deleted) => self.forget(deleted.as_deref()),
            Action::Undo if self.can_undo() => self.undo(),
            Action::Refuse(reason) if self.last_edit == Some(Edit::NewTable) => {
                self.undo();
                self.message = Some(Message::Refused(reason));
            }
            Action::Undo | Action::Refuse(_) => {}
            Action::Refresh => {
                self.refreshes += 1;
                self.message.take_if(|message| matches!(message, Message::NotLoaded { export: None, .. }));
            }
            Action::Say(message) => self.message = message,
            Action::NameLeftOut(warnings) => self.left_out = warnings,
        }
        self.note_page();
    }

    fn look(&mut self, look: Look) {
        let before = self.view.clone();
        look.apply(&mut self.view);
        if before.pointing.is_none() && self.view.pointing.is_some() {
            (self.steps_before_pointing, self.last_edit) = (self.undo.len(), None);
        }
        // These are of the view in which they were said.
        if self.view != before {
            self.message.take_if(|message| {
                matches!(
                    message,
                    Message::Link(_) | Message::NotLoaded { .. } | Message::NotPasted(_) | Message::Sorted(_)
                )
            });
        }
    }
}
