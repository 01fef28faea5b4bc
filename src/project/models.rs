//! Changes to the models that run, and to the one that the station in view estimates with.

use super::station::EquationSource;
use super::work::Project;
use crate::study::BORROWED_ID;

impl Project {
    /// `running` are the ids in use while the choice is still automatic.
    pub fn set_model(&mut self, id: String, is_on: bool, running: &[String]) {
        let models = self.choices.method.settings.models.get_or_insert_with(|| running.to_vec());
        models.retain(|chosen| *chosen != id);
        if is_on {
            models.push(id);
        } else {
            self.station_mut().model.take_if(|chosen| *chosen == id);
        }
    }

    /// The equation that is taken becomes the chosen model. `None` leaves the station to its own.
    pub fn take_equation(&mut self, source: Option<EquationSource>) {
        let before = self.station().clone();
        let station = self.station_mut();
        station.model = match &source {
            None => None,
            Some(EquationSource::Typed(ids)) => ids.last().cloned(),
            Some(EquationSource::Station { .. } | EquationSource::Pool) => Some(BORROWED_ID.to_owned()),
        };
        station.equation = source;
        // A menu may have been drawn for another list of stations.
        if !self.is_whole() {
            *self.station_mut() = before;
        }
    }

    /// The fitting years and the test years: in the calculator the station's own if it has any, and else the method's.
    pub fn years_mut(&mut self) -> (&mut String, &mut String) {
        let settings = &mut self.choices.method.settings;
        match &mut self.choices.stations[self.choices.shown].years {
            Some(own) if !self.choices.is_on_stations => (&mut own.train, &mut own.test),
            _ => (&mut settings.train, &mut settings.test),
        }
    }
}
