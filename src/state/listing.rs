//! What a change to the list of stations does.

use super::data::{Edit, State};
use super::message::Message;
use super::stations::StationsChange;
use crate::project::{NamesInTable, SortedFiles, TypedSite};
use crate::screen::Page;
use crate::table::same_name;
use crate::text::{Few, quoted};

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
    fn add_to_list(&mut self, mut files: SortedFiles) {
        let is_only_example = self.project.is_only_example();
        // A station with no table, or an example, would give way to those that are added.
        let is_vacant = !self.project.has_several_stations() && self.project.tables.is_empty();
        let kept = if is_only_example || is_vacant { 0 } else { self.project.choices.stations.len() };
        if files.groups.is_empty() || self.refuses(kept + files.groups.len()) {
            return;
        }
        if is_only_example {
            self.start_project(Some(files));
        } else {
            // A station that came twice would count twice in the pool.
            let known = self.project.drop_known(&mut files);
            if !files.groups.is_empty() {
                self.add_stations(files);
            }
            if !known.is_empty() {
                let names = Few::of(known.iter())
                    .listed(|name| if name.is_empty() { "the pasted table".to_owned() } else { quoted(name) });
                self.message = Some(Message::Problem(format!(
                    "This is in the project already, and was not added again: {names}."
                )));
            }
        }
        self.last_place = None;
        self.forget_table();
    }

    /// A place that was typed before a table of several stations came may be none of theirs, and is then only offered.
    pub(super) fn list_stations(&mut self, names: &NamesInTable) {
        let before = self.project.choices.stations[names.station].clone();
        self.project.list_stations(names);
        if self.last_edit != Some(Edit::NewTable) || before.reading.station.is_some() || before.site.is_blank() {
            return;
        }
        let station = &mut self.project.choices.stations[names.station];
        if let Some(name) = station.reading.station.as_ref().filter(|name| !same_name(name, &before.site.name)) {
            station.site = [name.as_str(), "", "", ""].into();
            self.last_place = Some(before.site);
        }
    }

    /// It goes to the station of that name, or else to the one in view, which keeps a name that its table gives.
    pub(super) fn take_place(&mut self, mut place: TypedSite) {
        self.change(|project| {
            project.choices.shown = project.station_called(&place.name).unwrap_or(project.choices.shown);
            if project.station().reading.station.is_some() {
                place.name = project.station().site.name.clone();
            }
            project.station_mut().site = place;
        });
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
