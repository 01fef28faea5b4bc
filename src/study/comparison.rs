//! Every model at every station, under one method.

use std::sync::Arc;

use super::network::widest_form;
use super::results::Study;
use super::settings::Settings;
use super::summary::{ModelSummary, StationSummary};
use crate::model::Form;
use crate::notice::{Notice, told_once};
use crate::station::Station;
use crate::text::distinct;

/// Each station's own study, as far as it is needed to set them side by side.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Comparison {
    pub(crate) stations: Vec<ComparedStation>,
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

    /// The equation to pool and to lend, where the user names none.
    pub(crate) fn widest_form(&self) -> &'static Form {
        widest_form(&Vec::from_iter(self.summaries().map(|(_, summary)| &summary.station)))
    }

    /// What several stations share is told once, with all their names.
    pub fn notices(&self) -> Vec<Notice> {
        told_once(self.stations.iter().map(|station| (station.name.as_str(), &station.notices[..])))
    }
}
