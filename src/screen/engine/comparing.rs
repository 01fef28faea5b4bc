//! Sets the stations side by side.

use std::rc::Rc;

use super::results::{Engine, NetworkKey};
use crate::model::{Form, FormKind};
use crate::screen::shared::Read;
use crate::screen::stations::StationResult;
use crate::study::{ComparedStation, Comparison, Estimation, Network, Progress, Settings};
use crate::table::ReadError;

/// The stations' results, as far as they have come.
pub(super) struct SoFar {
    /// One for each station of the project.
    pub results: Vec<Option<Rc<StationResult>>>,
    /// Of those that are compared and have come.
    pub comparison: Comparison,
}

impl SoFar {
    /// How many stations have come, and of how many; `None` once all have.
    pub fn progress(&self) -> Option<(usize, usize)> {
        let done = self.results.iter().flatten().count();
        (done < self.results.len()).then_some((done, self.results.len()))
    }
}

impl Engine {
    pub(super) fn so_far(&mut self) -> SoFar {
        let fingerprints: Vec<_> =
            (0..self.project.choices.stations.len()).map(|station| self.fingerprint(station)).collect();
        let results = self.gathered.of_stations(&fingerprints);
        let compared = |station: usize| {
            let result = results[station].as_ref()?;
            let notices = result.told.iter().map(|told| told.notice.clone()).collect();
            Some(ComparedStation { name: self.project.label(station), summary: result.summary.clone(), notices })
        };
        let stations = self.project.compared().into_iter().filter_map(compared).collect();
        let comparison = Comparison { stations, unread: Vec::new() };
        for (_, summary) in comparison.summaries() {
            self.ask_for_atlas_at(&summary.station.site);
        }
        SoFar { results, comparison }
    }

    fn stations_form(&self) -> Option<&'static Form> {
        Form::with_id(&self.project.choices.method.stations_model).filter(|form| form.kind == FormKind::Equation)
    }

    /// `comparison` has every station.
    pub(super) fn estimation(&mut self, comparison: &Comparison, progress: Progress) -> Rc<Estimation> {
        let stations =
            self.project.compared().into_iter().map(|at| (self.project.label(at), self.fingerprint(at))).collect();
        let (form, settings) = (self.stations_form(), &self.project.choices.method.settings);
        let key = (stations, form.map(|form| form.id));
        self.estimation.get(key, |_| Estimation::of(comparison, form, settings, progress))
    }

    pub(super) fn network_key(&self) -> NetworkKey {
        let method = &self.project.choices.method;
        // One form is fitted, on every year of each record.
        let Settings { averaging, min_days, fit_on_radiation, .. } = method.settings;
        let settings = Settings { averaging, min_days, fit_on_radiation, ..Settings::default() };
        let stations = self.project.compared().into_iter().map(|at| (self.project.label(at), self.read_key(at)));
        (stations.collect(), settings, method.stations_model.clone())
    }

    pub(super) fn network(&mut self, progress: Progress) -> Rc<Result<Network, ReadError>> {
        let compared = self.project.compared();
        let read = |(done, &station): (usize, &usize)| {
            progress(done, compared.len());
            self.read(station)
        };
        let reads: Vec<Rc<Read>> = compared.iter().enumerate().map(read).collect();
        let (key, form) = (self.network_key(), self.stations_form());
        self.network.get(key, |(stations, settings, _)| {
            let readings = stations.iter().zip(&reads).map(|((name, _), read)| {
                let reading = read.reading.as_ref().map_err(ReadError::clone);
                (name.clone(), reading.map(|reading| (reading.station.clone(), reading.notices.clone())))
            });
            Network::of_readings(readings.collect(), settings, form)
        })
    }
}
