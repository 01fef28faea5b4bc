//! Every model at every station, under one method.

use std::sync::Arc;

use super::network::widest_form;
use super::results::Study;
use super::settings::Settings;
use super::summary::{ModelSummary, StationSummary};
use crate::model::{Form, FormulaError};
use crate::notice::{Notice, told_once};
use crate::station::Station;
use crate::text::distinct;

/// Each station's own study, as far as it is needed to set them side by side.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Comparison {
    pub(crate) stations: Vec<ComparedStation>,
    /// Of the files that gave no station.
    pub(crate) unread: Vec<Notice>,
}

#[derive(Debug, Clone)]
pub(crate) struct ComparedStation {
    pub name: String,
    /// `None` if it cannot be read or has no latitude, which its notices say.
    pub summary: Option<Arc<StationSummary>>,
    /// Of its reading, and then of its study.
    pub notices: Vec<Notice>,
}

impl ComparedStation {
    pub fn run(name: String, station: &Station, mut notices: Vec<Notice>, settings: &Settings) -> Self {
        let study = Study::run(station, &settings.suited_to(station));
        let (summary, of_study) =
            StationSummary::among_others(station, study.as_ref().map_err(ToString::to_string), settings, &[]);
        notices.extend(of_study);
        Self { name, summary: summary.map(Arc::new), notices }
    }
}

impl Comparison {
    /// The stations that could be read, with their names.
    pub(crate) fn summaries(&self) -> impl Iterator<Item = (&str, &StationSummary)> {
        self.stations.iter().filter_map(|station| Some((station.name.as_str(), station.summary.as_deref()?)))
    }

    /// The names of the others, which could not be read or have no latitude.
    pub(crate) fn without_results(&self) -> Vec<&str> {
        self.stations.iter().filter(|station| station.summary.is_none()).map(|station| station.name.as_str()).collect()
    }

    /// Those at which some model was scored against measurements.
    pub(crate) fn scored(&self) -> impl Iterator<Item = (&str, &StationSummary)> {
        self.summaries().filter(|(_, summary)| summary.models.iter().any(|model| model.fit.is_some()))
    }

    /// Each model that ran at one of those, as it was at the first.
    pub(crate) fn models(&self) -> Vec<&ModelSummary> {
        let all = || self.scored().flat_map(|(_, summary)| &summary.models);
        let ids = distinct(all().map(|model| &model.id));
        ids.into_iter().filter_map(|id| all().find(|model| model.id == *id)).collect()
    }

    /// The plainest equation that the most stations can run.
    pub(crate) fn widest_form(&self) -> &'static Form {
        widest_form(&self.kinds())
    }

    /// One station of each kind, which is enough to tell what can run.
    pub(crate) fn unlike_stations(&self) -> Vec<&Station> {
        self.kinds().into_iter().map(|(station, _)| station).collect()
    }

    /// The same, each with the number of stations that have those inputs.
    fn kinds(&self) -> Vec<(&Station, usize)> {
        let mut kinds: Vec<(&StationSummary, usize)> = Vec::new();
        for (_, summary) in self.summaries() {
            match kinds.iter_mut().find(|(known, _)| known.inputs == summary.inputs) {
                Some((_, count)) => *count += 1,
                None => kinds.push((summary, 1)),
            }
        }
        kinds.into_iter().map(|(summary, count)| (&summary.station, count)).collect()
    }

    /// Of one model. A season or a harmonic may be fitted at only some of the stations.
    pub(crate) fn coefficient_names(&self, id: &str) -> Vec<String> {
        let coefficients =
            self.scored().filter_map(|(_, summary)| summary.model(id)).flat_map(|model| &model.coefficients);
        distinct(coefficients.map(|coefficient| &coefficient.name)).into_iter().cloned().collect()
    }

    /// The first of the user's formulas that no station can read, by its place in the list.
    pub fn unread_formula(&self, settings: &Settings) -> Option<(usize, FormulaError)> {
        let mistakes: Vec<_> =
            self.unlike_stations().into_iter().map(|station| settings.formula_mistakes(station)).collect();
        let is_everywhere = |place: usize| mistakes.iter().all(|own| own.iter().any(|mistake| mistake.0 == place));
        mistakes.first()?.iter().find(|mistake| is_everywhere(mistake.0)).cloned()
    }

    /// What several stations share is told once, with all their names.
    pub fn notices(&self) -> Vec<Notice> {
        let stations = self.stations.iter().map(|station| (station.name.as_str(), &station.notices[..]));
        [self.unread.clone(), told_once(stations)].concat()
    }
}
