//! The part of a project on which one station's results rest.

use super::method::Method;
use super::station::{EquationSource, StationEntry};
use super::work::{Choices, Project};
use crate::study::Settings;

impl Project {
    /// The places in the list of the stations that are compared.
    pub fn compared(&self) -> Vec<usize> {
        let stations = &self.choices.stations;
        (0..stations.len()).filter(|&at| !stations[at].is_left_out && !stations[at].tables.is_empty()).collect()
    }

    /// A project that shows this station, and has nothing that could change without changing its study. It also gives
    /// the places of its tables among this project's.
    pub fn alone(&self, station: usize) -> (Self, Vec<usize>) {
        let entry = &self.choices.stations[station];
        let (kept, shown) = match entry.equation {
            Some(EquationSource::Pool) => ((0..self.choices.stations.len()).collect(), station),
            Some(EquationSource::Station { lender, .. }) => (vec![lender, station], 1),
            Some(EquationSource::Typed(_)) | None => (vec![station], 0),
        };
        let (mut places, mut stations) = (Vec::new(), Vec::new());
        for at in kept {
            let mut own =
                StationEntry { uses: Default::default(), reported: None, ..self.choices.stations[at].clone() };
            for table in &mut own.tables {
                *table = places.iter().position(|place| place == table).unwrap_or_else(|| {
                    places.push(*table);
                    places.len() - 1
                });
            }
            match &mut own.equation {
                Some(EquationSource::Station { lender, .. }) if at == station => *lender = 0,
                // What a station borrows itself, it does not lend.
                Some(EquationSource::Station { .. } | EquationSource::Pool) if at != station => own.equation = None,
                _ => {}
            }
            stations.push(own);
        }
        let Method { ref settings, geometry, use_table_sun, gunn_bellani, ref stations_model, .. } =
            self.choices.method;
        let method = Method {
            settings: Settings { errors_by: None, ..settings.clone() },
            geometry,
            use_table_sun,
            gunn_bellani,
            stations_model: if entry.equation == Some(EquationSource::Pool) {
                stations_model.clone()
            } else {
                String::new()
            },
            ..Method::default()
        };
        let tables = places.iter().map(|&place| self.tables[place].clone()).collect();
        let example = self.choices.example.clone();
        (Self { tables, choices: Choices { stations, method, shown, example, ..Choices::default() } }, places)
    }
}
