//! The method chosen for a network, and the series that it gives.

use crate::model::Form;
use crate::notice::{EstimationMethod, MethodErrors, Reason};
use crate::station::Cadence;
use crate::study::comparison::Comparison;
use crate::study::run::Progress;
use crate::study::series::RadiationSeries;
use crate::study::settings::Settings;

/// What the measured stations of a comparison give to the others.
#[derive(Debug)]
pub struct Estimation {
    pub(crate) method: EstimationMethod,
    pub(crate) reason: Reason,
    /// Best first; empty if there was none.
    pub(crate) trial: Vec<MethodErrors>,
    /// The stations that were left out in turn.
    pub(crate) judged: usize,
    /// Of the rows judged.
    pub(crate) cadence: Cadence,
    /// The equation that is pooled and lent.
    pub(crate) form: &'static Form,
    /// By place in the comparison; `None` keeps its own.
    pub(crate) series: Vec<Option<RadiationSeries>>,
}

impl Estimation {
    /// With no `form`, it takes the one that the most stations can run.
    pub(crate) fn of(comparison: &Comparison, form: Option<&'static Form>, _: &Settings, _: Progress) -> Self {
        let summaries = || comparison.summaries().map(|(_, summary)| summary);
        let measured = summaries().filter(|summary| summary.is_measured()).count();
        // No other method is tried yet, so no number of stations is enough.
        let too_few = Reason::TooFewMeasured { measured, needed: measured + 1 };
        Self {
            method: EstimationMethod::Atlas,
            reason: if summaries().all(|summary| summary.keeps_series) { Reason::NoneToEstimate } else { too_few },
            trial: Vec::new(),
            judged: 0,
            cadence: summaries().map(|summary| summary.station.cadence()).min().unwrap_or(Cadence::Month),
            form: form.unwrap_or_else(|| comparison.widest_form()),
            series: vec![None; comparison.stations.len()],
        }
    }

    /// `None` if the station could not be read.
    pub(crate) fn series_at<'a>(&'a self, comparison: &'a Comparison, station: usize) -> Option<&'a RadiationSeries> {
        let own = &comparison.stations.get(station)?.summary.as_deref()?.series;
        Some(self.series.get(station).and_then(Option::as_ref).unwrap_or(own))
    }
}
