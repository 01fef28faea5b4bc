//! A list of positions, pasted into the grid of stations.

use super::station::{SitePart, TypedSite};
use super::work::Project;
use crate::sun::Latitude;
use crate::table::{ReadError, position_cells, same_name, typed_positions};
use crate::text::{Few, quoted};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum PositionsError {
    #[error(transparent)]
    Unreadable(#[from] ReadError),
    #[error("These names in the list are of no station here, so their lines were not used: {}.", .names.listed(|name| quoted(name)))]
    UnknownNames { names: Few<String> },
    #[error(
        "The pasted cells do not fit the grid from that cell. Paste them higher up, or begin each line with a station's name."
    )]
    TooManyCells,
}

impl Project {
    /// Lines that begin with stations' names go to those stations. Plain cells go in from the cell `at`, down and across.
    /// An error may leave the lines that could be used in place.
    pub fn paste_positions(&mut self, text: &str, at: (usize, SitePart)) -> Result<(), PositionsError> {
        let listed = typed_positions(text);
        let names_any = listed.iter().flatten().any(|[name, ..]| self.station_called(name).is_some());
        let rows = position_cells(text);
        let is_name =
            |cell: &String| cell.contains(char::is_alphabetic) && !cell.contains(|c: char| c.is_ascii_digit());
        let is_names_alone = at.1 == SitePart::Name && rows.iter().all(|cells| cells.len() == 1);
        let is_positions_alone = at.1 != SitePart::Name
            && !rows.iter().flatten().any(is_name)
            && (at.1 != SitePart::Latitude
                || rows.iter().flat_map(|cells| cells.first()).any(|cell| cell.parse::<Latitude>().is_ok()));
        if !names_any && (is_names_alone || is_positions_alone) {
            return self.write_positions(rows, at);
        }
        let mut unknown = Vec::new();
        for site in listed?.into_iter().map(TypedSite::from) {
            match self.station_called(&site.name) {
                Some(station) => self.choices.stations[station].site.take_position(site),
                None => unknown.push(site.name),
            }
        }
        if unknown.is_empty() {
            Ok(())
        } else {
            Err(PositionsError::UnknownNames { names: Few::of(unknown.into_iter()) })
        }
    }

    fn write_positions(&mut self, rows: Vec<Vec<String>>, at: (usize, SitePart)) -> Result<(), PositionsError> {
        let (stations, parts) = (&mut self.choices.stations[at.0..], &SitePart::ALL[at.1 as usize..]);
        if rows.len() > stations.len() || rows.iter().any(|cells| cells.len() > parts.len()) {
            return Err(PositionsError::TooManyCells);
        }
        for (station, cells) in stations.iter_mut().zip(rows) {
            for (&part, cell) in parts.iter().zip(cells) {
                station.site.set(part, cell);
            }
        }
        Ok(())
    }

    /// By the name in the list, or else by that in its table or of its file.
    pub fn station_called(&self, name: &str) -> Option<usize> {
        let stations = &self.choices.stations;
        let is_in_table = |&at: &usize| match (&stations[at].reading.station, stations[at].tables.first()) {
            (Some(own), _) => same_name(own, name),
            (None, Some(&table)) => !name.is_empty() && same_name(self.tables[table].stem(), name),
            (None, None) => false,
        };
        let by_label = (0..stations.len()).find(|&at| same_name(&self.label(at), name));
        by_label.or_else(|| (0..stations.len()).find(is_in_table))
    }
}

impl TypedSite {
    /// What the list leaves out stays as it was.
    fn take_position(&mut self, listed: Self) {
        for part in [SitePart::Latitude, SitePart::Longitude, SitePart::Elevation] {
            if !listed.part(part).is_empty() {
                self.set(part, listed.part(part).to_owned());
            }
        }
    }
}
