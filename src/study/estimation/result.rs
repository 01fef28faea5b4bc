//! The method chosen for a network, and the series that it gives.

use super::choice::choose;
use super::equations::Equations;
use super::group::{Group, Unmeasured, groups};
use super::measured::Measured;
use super::methods::{Methods, Withheld};
use super::screening::screened;
use super::target::{Target, km_between};
use super::trial::{Score, Trial};
use crate::model::Form;
use crate::notice::{EstimationMethod, Finding, MethodErrors, Notice, Reason, Verdict};
use crate::sample::{median, quantile, range};
use crate::station::{Cadence, Station};
use crate::study::comparison::Comparison;
use crate::study::run::Progress;
use crate::study::series::RadiationSeries;
use crate::study::settings::Settings;
use crate::text::Few;

/// With fewer, chance would often decide the trial.
const LEAST_MEASURED: usize = 5;

/// What the measured stations of a comparison give to the others. Stations of each kind have a trial of their own, and
/// the first five fields are those of the verdict that covers the most stations.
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
    /// Each covers some of the stations to estimate. The one that covers the most is first.
    pub(crate) verdicts: Vec<Verdict>,
    /// Of the measured stations that were set aside as doubtful.
    set_aside: Vec<Finding>,
}

impl Estimation {
    /// With no `form`, it takes the one that the most stations can run.
    pub fn of(comparison: &Comparison, form: Option<&'static Form>, settings: &Settings, progress: Progress) -> Self {
        let mut estimation = Self {
            method: EstimationMethod::Atlas,
            reason: Reason::NoneToEstimate,
            trial: Vec::new(),
            judged: 0,
            cadence: Cadence::Month,
            form: form.unwrap_or_else(|| comparison.widest_form()),
            series: vec![None; comparison.stations.len()],
            verdicts: Vec::new(),
            set_aside: Vec::new(),
        };
        let (groups, count) = (groups(comparison), comparison.summaries().count());
        for (number, group) in groups.iter().enumerate() {
            let measured = comparison.summaries().enumerate().filter_map(|(done, (name, summary))| {
                progress(number * count + done, groups.len() * count);
                Measured::of(name, summary, group, settings)
            });
            let measured = estimation.without_doubtful(measured.collect());
            estimation.estimate(comparison, group, &measured, settings);
        }
        estimation.verdicts.sort_by_key(|verdict| std::cmp::Reverse(verdict.stations.count));
        match estimation.verdicts.first().cloned() {
            Some(Verdict { method, reason, trial, judged, cadence, .. }) => {
                Self { method, reason, trial, judged, cadence, ..estimation }
            }
            None => estimation,
        }
    }

    /// `None` if the station could not be read.
    pub(crate) fn series_at<'a>(&'a self, comparison: &'a Comparison, station: usize) -> Option<&'a RadiationSeries> {
        let own = &comparison.stations.get(station)?.summary.as_deref()?.series;
        Some(self.series.get(station).and_then(Option::as_ref).unwrap_or(own))
    }

    /// Which method estimates which stations, why and how well; and which measured stations were set aside.
    pub fn notices(&self) -> Vec<Notice> {
        let verdicts = self.verdicts.iter().cloned().map(Finding::Estimated);
        verdicts.chain(self.set_aside.iter().cloned()).map(Notice::from).collect()
    }

    fn without_doubtful<'a>(&mut self, all: Vec<Measured<'a>>) -> Vec<Measured<'a>> {
        let (sound, doubtful) = screened(all);
        for (name, disagreement) in doubtful {
            let is_told = |told: &Finding| matches!(told, Finding::StationSetAside { station, .. } if station == name);
            if !self.set_aside.iter().any(is_told) {
                self.set_aside.push(Finding::StationSetAside { station: name.to_owned(), disagreement });
            }
        }
        sound
    }

    fn estimate(&mut self, comparison: &Comparison, group: &Group, measured: &[Measured], settings: &Settings) {
        let (baseline, form) = (group.kind.baseline(), self.form);
        let untried = |stations: &[&Unmeasured], reason: Reason| Verdict {
            stations: Few::of(stations.iter().map(|own| comparison.stations[own.place].name.clone())),
            method: baseline,
            reason,
            trial: Vec::new(),
            judged: 0,
            cadence: group.kind.cadence,
            equation: form.name,
        };
        if measured.len() < LEAST_MEASURED {
            let reason = Reason::TooFewMeasured { measured: measured.len(), needed: LEAST_MEASURED };
            return self.verdicts.push(untried(&Vec::from_iter(&group.stations), reason));
        }
        let most_km = most_km(measured);
        let is_far = |own: &&Unmeasured| km_to_nearest(own.target().station, measured) > most_km;
        let (far, near): (Vec<&Unmeasured>, Vec<&Unmeasured>) = group.stations.iter().partition(is_far);
        if !near.is_empty() {
            let targets: Vec<Target> = near.iter().map(|own| own.target()).collect();
            let equations = Equations::fit(form, measured, &targets, settings.fit_on_radiation);
            let methods = Methods::new(baseline, measured, equations);
            let trial =
                Trial { methods: &methods, withheld: withheld(&methods, &targets), min_days: settings.min_days };
            let scores: Vec<Score> = methods.available().into_iter().map(|method| trial.score(method)).collect();
            let (method, reason) = choose(&scores);
            if method != baseline {
                let scale = trial.interval_scale(method);
                for own in &near {
                    self.series[own.place] = methods.series(method, own.target(), scale);
                }
            }
            let mut trial: Vec<MethodErrors> = scores.iter().map(|score| score.errors).collect();
            trial.sort_by(|a, b| a.rmse.total_cmp(&b.rmse));
            let tried = |stations: &[&Unmeasured]| Verdict {
                trial: trial.clone(),
                judged: measured.len(),
                ..untried(stations, reason)
            };
            let (served, lacking): (Vec<&Unmeasured>, Vec<&Unmeasured>) =
                near.iter().partition(|own| method == baseline || self.series[own.place].is_some());
            self.verdicts.push(Verdict { method, ..tried(&served) });
            self.verdicts.push(untried(&lacking, Reason::LacksInputs { best: method }));
        }
        self.verdicts.push(untried(&far, Reason::TooFar { km: most_km as u32 }));
        self.verdicts.retain(|verdict| verdict.stations.count > 0);
    }
}

/// To any but itself; NaN with no position.
fn km_to_nearest(station: &Station, measured: &[Measured]) -> f64 {
    let others = measured.iter().filter(|own| !std::ptr::eq(&*own.station, station));
    range(others.filter_map(|own| km_between(station, &own.station))).0
}

/// How far from a measured station the trial still tells: twice the distance within which three in four have another.
fn most_km(measured: &[Measured]) -> f64 {
    2.0 * quantile(measured.iter().map(|own| km_to_nearest(&own.station, measured)), 0.75)
}

/// Neighbours within half of the targets' usual distance, and more shared dates than the targets have.
fn withheld(methods: &Methods, targets: &[Target]) -> Withheld {
    let usual_km = median(targets.iter().map(|target| km_to_nearest(target.station, methods.measured)));
    Withheld { station: None, within_km: usual_km / 2.0, same_date_share: methods.same_date_share(targets) }
}
