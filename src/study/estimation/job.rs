//! Holds the trial for one group of stations, and applies the method that it chooses.

use super::choice::choose;
use super::equations::Equations;
use super::group::{Group, Unmeasured};
use super::measured::Measured;
use super::methods::{Methods, Withheld, widened};
use super::target::{Target, km_between};
use super::trial::{Score, Trial};
use crate::model::Form;
use crate::notice::{MethodErrors, Reason, Verdict};
use crate::sample::{median, quantile, range};
use crate::station::Station;
use crate::study::series::RadiationSeries;
use crate::study::settings::Settings;

/// With fewer, chance would often decide the trial.
const LEAST_MEASURED: usize = 5;
/// With fewer, none can be left out.
const LEAST_TRIED: usize = 2;

pub struct Job<'a> {
    pub group: &'a Group<'a>,
    pub measured: &'a [Measured<'a>],
    /// How many other stations are measured.
    pub unusable: usize,
    pub form: &'static Form,
    pub settings: &'a Settings,
    /// Other groups have other weather records.
    pub tells_weather: bool,
}

impl Job<'_> {
    /// Each station is in one verdict. Any new series is put at its station's place.
    pub fn run(&self, series: &mut [Option<RadiationSeries>]) -> Vec<Verdict> {
        let all: Vec<&Unmeasured> = self.group.stations.iter().collect();
        if self.measured.len() < LEAST_TRIED {
            return vec![self.untried(&all, self.too_few())];
        }
        let most_km = most_km(self.measured);
        let is_far =
            |own: &&Unmeasured| self.can_choose() && km_to_nearest(own.target().station, self.measured) > most_km;
        let (far, near): (Vec<&Unmeasured>, Vec<&Unmeasured>) = all.into_iter().partition(is_far);
        let mut verdicts = if near.is_empty() { Vec::new() } else { self.try_and_apply(&near, series) };
        verdicts.push(self.untried(&far, Reason::TooFar { km: most_km as u32 }));
        verdicts.retain(|verdict| !verdict.stations.is_empty());
        verdicts
    }

    /// If not, a trial only shows the errors.
    fn can_choose(&self) -> bool {
        self.measured.len() >= LEAST_MEASURED
    }

    fn too_few(&self) -> Reason {
        Reason::TooFewMeasured { measured: self.measured.len(), needed: LEAST_MEASURED, unusable: self.unusable }
    }

    fn try_and_apply(&self, stations: &[&Unmeasured], series: &mut [Option<RadiationSeries>]) -> Vec<Verdict> {
        let baseline = self.group.kind.baseline();
        let targets: Vec<Target> = stations.iter().map(|own| own.target()).collect();
        let equations = Equations::fit(self.form, self.measured, &targets, self.settings.fit_on_radiation);
        let methods = Methods::new(baseline, self.measured, equations);
        let trial =
            Trial { methods: &methods, withheld: withheld(&methods, &targets), min_days: self.settings.min_days };
        let scores: Vec<Score> = methods.available().into_iter().map(|method| trial.score(method)).collect();
        let (method, reason) = if self.can_choose() { choose(&scores) } else { (baseline, self.too_few()) };
        let scale = if self.can_choose() { trial.interval_scale(method) } else { 1.0 };
        // A few stations can show that the baseline's intervals are too narrow, but hardly that they are too wide.
        let widening = if method == baseline { scale.max(1.0) } else { 1.0 };
        for own in stations {
            if method != baseline {
                series[own.place] = methods.series(method, own.target(), scale);
            } else if widening > 1.0 {
                series[own.place] = Some(widened(own.target(), widening));
            }
        }
        let (served, lacking): (Vec<&Unmeasured>, Vec<&Unmeasured>) =
            stations.iter().partition(|own| method == baseline || series[own.place].is_some());
        let mut errors: Vec<MethodErrors> = scores.iter().map(|score| score.errors).collect();
        errors.sort_by(|a, b| a.rmse.total_cmp(&b.rmse));
        vec![
            Verdict { method, trial: errors, judged: self.measured.len(), widening, ..self.untried(&served, reason) },
            self.untried(&lacking, Reason::LacksInputs { best: method }),
        ]
    }

    /// The stations keep the baseline, and no trial speaks for them.
    fn untried(&self, stations: &[&Unmeasured], reason: Reason) -> Verdict {
        Verdict {
            stations: stations.iter().map(|own| own.name.to_owned()).collect(),
            weather: self.tells_weather.then_some(self.group.kind.class),
            method: self.group.kind.baseline(),
            reason,
            trial: Vec::new(),
            judged: 0,
            cadence: self.group.kind.cadence,
            equation: self.form.name,
            widening: 1.0,
        }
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
