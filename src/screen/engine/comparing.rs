//! Fits one form at all the stations.

use std::rc::Rc;

use super::results::{Engine, NetworkKey};
use crate::model::{Form, FormKind};
use crate::screen::shared::Read;
use crate::study::{Network, Settings};
use crate::table::ReadError;

impl Engine {
    /// The places in the list of the network's members.
    pub(super) fn compared(&self) -> Vec<usize> {
        let stations = &self.project.choices.stations;
        (0..stations.len()).filter(|&at| !stations[at].is_left_out && !stations[at].tables.is_empty()).collect()
    }

    pub(super) fn network_key(&self) -> NetworkKey {
        let method = &self.project.choices.method;
        // One form is compared, on every year of each record.
        let Settings { averaging, min_days, fit_on_radiation, .. } = method.settings;
        let settings = Settings { averaging, min_days, fit_on_radiation, ..Settings::default() };
        let stations = self.compared().into_iter().map(|at| (self.project.label(at), self.read_key(at))).collect();
        (stations, settings, method.stations_model.clone())
    }

    pub(super) fn network(&mut self) -> Rc<Result<Network, ReadError>> {
        let reads: Vec<Rc<Read>> = self.compared().into_iter().map(|station| self.read(station)).collect();
        let key = self.network_key();
        self.network.get(key, |(stations, settings, form)| {
            let form = Form::with_id(form).filter(|form| form.kind == FormKind::Equation);
            let readings = stations.iter().zip(&reads).map(|((name, _), read)| {
                let reading = read.reading.as_ref().map_err(ReadError::clone);
                (name.clone(), reading.map(|reading| (reading.station.clone(), reading.notices.clone())))
            });
            Network::of_readings(readings.collect(), settings, form)
        })
    }
}
