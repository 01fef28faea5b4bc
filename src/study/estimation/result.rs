//! The method chosen for a network, and the series that it gives.

use super::group::{Group, groups};
use super::job::Job;
use super::measured::Measured;
use super::screening::screen;
use crate::model::Form;
use crate::notice::{Finding, Notice, Verdict};
use crate::study::comparison::Comparison;
use crate::study::run::Progress;
use crate::study::series::RadiationSeries;
use crate::study::settings::Settings;

/// What the measured stations of a comparison give to the others. Stations of each kind have a trial of their own.
#[derive(Debug)]
pub struct Estimation {
    /// By place in the comparison; `None` keeps its own.
    pub(crate) series: Vec<Option<RadiationSeries>>,
    /// Each covers some of the stations to estimate. The one that covers the most is first.
    pub(crate) verdicts: Vec<Verdict>,
    /// Of the measured stations that were set aside as doubtful.
    pub(crate) set_aside: Vec<Finding>,
}

impl Estimation {
    /// `form` is the equation to pool and to lend. With none, each group of stations has one that suits its records.
    pub fn of(comparison: &Comparison, form: Option<&'static Form>, settings: &Settings, progress: Progress) -> Self {
        let (groups, count) = (groups(comparison), comparison.stations.len());
        let measured_for = |(number, group): (usize, &Group)| {
            let measured = comparison.stations.iter().enumerate().filter_map(|(place, compared)| {
                progress(number * count + place, groups.len() * count);
                Measured::of(place, compared, group, settings)
            });
            measured.collect()
        };
        let mut measured: Vec<Vec<Measured>> = groups.iter().enumerate().map(measured_for).collect();
        let set_aside = screen(&mut measured);
        let (mut verdicts, mut series) = (Vec::new(), vec![None; count]);
        for (group, measured) in groups.iter().zip(&measured) {
            let unusable = comparison.summaries().filter(|(_, own)| own.is_measured()).count() - measured.len();
            let form = form.unwrap_or_else(|| group.plainest_form());
            let tells_weather = groups.iter().any(|other| other.kind.class != group.kind.class);
            verdicts.extend(Job { group, measured, unusable, form, settings, tells_weather }.run(&mut series));
        }
        verdicts.sort_by_key(|verdict| std::cmp::Reverse(verdict.stations.len()));
        Self { series, verdicts, set_aside }
    }

    /// `None` if the station could not be read.
    pub(crate) fn series_at<'a>(&'a self, comparison: &'a Comparison, station: usize) -> Option<&'a RadiationSeries> {
        let own = &comparison.stations.get(station)?.summary.as_deref()?.series;
        Some(self.series.get(station).and_then(Option::as_ref).unwrap_or(own))
    }

    /// Which method estimates which stations, why and how well; and which measured stations were set aside.
    pub fn notices(&self) -> Vec<Notice> {
        let verdicts = self.verdicts.iter().map(|verdict| Finding::Estimated(verdict.clone().into()));
        verdicts.chain(self.set_aside.iter().cloned()).map(Notice::from).collect()
    }
}
