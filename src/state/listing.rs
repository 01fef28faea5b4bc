//! What a change to the list of stations does.

use super::data::State;
use super::message::Message;
use super::stations::StationsChange;
use crate::project::SortedFiles;
use crate::screen::Page;
use crate::text::Few;

impl State {
    pub(super) fn change_stations(&mut self, change: StationsChange) {
        // The control may have been drawn for an earlier list.
        if change.stations().iter().any(|&station| station >= self.project.choices.stations.len()) {
            return;
        }
        match change {
            StationsChange::Add(files) => self.add_to_list(files),
            StationsChange::Remove(station) => self.remove_station(station),
            StationsChange::Join(stations) => {
                self.change(|project| project.join_stations(&stations));
                self.view.page = Page::Calculator;
            }
            StationsChange::Compare { station, is_on } => {
                self.change(|project| project.choices.stations[station].is_left_out = !is_on);
            }
            StationsChange::Positions { at, text } => {
                let mut pasted = Ok(());
                self.change(|project| pasted = project.paste_positions(&text, at));
                self.message = pasted.err().map(|error| Message::NotPasted(error.to_string()));
            }
            StationsChange::Answer { stations, choice } => self.change(|project| {
                for station in stations {
                    project.answer(station, &choice);
                }
            }),
        }
    }

    /// An example gives way to the user's own stations.
    fn add_to_list(&mut self, files: SortedFiles) {
        if self.refuses(self.project.choices.stations.len() + files.groups.len()) {
            return;
        }
        if self.project.choices.example.is_some() && !self.project.has_own_table() {
            self.start_project(Some(files));
        } else {
            self.add_stations(files);
        }
        self.last_place = None;
        self.forget_table();
    }

    fn remove_station(&mut self, station: usize) {
        let borrowers = Few::of(self.project.borrowers(station).into_iter());
        let (lender, names) = (self.project.label(station), borrowers.listed(|&at| self.project.label(at)));
        self.change(|project| {
            project.remove_station(station);
            project.choices.example = None;
        });
        // A blank project is not kept, so the last table would go from My work too.
        if self.project.tables.is_empty() {
            self.begin_work();
        }
        if borrowers.count > 0 {
            self.message = Some(Message::Problem(format!("The equation of {lender} is no longer used at {names}.")));
        }
    }
}
