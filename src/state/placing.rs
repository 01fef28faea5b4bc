//! What choosing a place does: it sets the site of the user's own station, or begins new work in place of an example.

use super::data::{Edit, State};
use super::field::Field;
use crate::project::{Project, SitePart, StationEntry, TypedSite};

/// A site for the station in view. It may come long after the press that asked for it.
#[derive(Debug, Clone, PartialEq)]
pub struct PlaceChoice {
    site: TypedSite,
    /// It ends the typing of a town's name, and is undone with that.
    ends_typing: bool,
    /// The work and the station at the press. If either has changed since, the user has moved on.
    work: String,
    station: StationEntry,
}

impl State {
    /// Of a town whose name was being typed.
    pub fn town_choice(&self, site: TypedSite) -> PlaceChoice {
        PlaceChoice { ends_typing: true, ..self.place_choice(site) }
    }

    pub fn place_choice(&self, site: TypedSite) -> PlaceChoice {
        PlaceChoice { site, ends_typing: false, work: self.work.clone(), station: self.project.station().clone() }
    }

    /// Whether the work and the station are still those that it was chosen for.
    pub fn awaits(&self, choice: &PlaceChoice) -> bool {
        choice.work == self.work && choice.station == *self.project.station()
    }

    pub(super) fn choose_place(&mut self, choice: PlaceChoice) {
        if !self.awaits(&choice) {
            return;
        }
        let PlaceChoice { site, ends_typing, .. } = choice;
        let name_field = Field::Site(self.project.choices.shown, SitePart::Name);
        let edit = if ends_typing { Edit::Typing(name_field) } else { Edit::Single };
        let (leaves_example, was_worth_keeping) = (self.project.is_only_example(), self.project.is_worth_keeping());
        self.edit(edit, |project| {
            if leaves_example {
                *project = Project::default();
            }
            project.station_mut().site = site;
        });
        (self.last_edit, self.last_place) = (Some(Edit::Single), None);
        if leaves_example {
            self.forget_table();
            if was_worth_keeping {
                self.begin_work();
            }
        }
    }
}
