//! Holds the trial for one group of stations, and applies the method that it chooses.

use super::choice::choose;
use super::equations::Equations;
use super::group::{Group, Unmeasured};
use super::measured::Measured;
use super::methods::{Methods, Withheld};
use super::target::{Target, km_between};
use super::trial::{Score, Trial};
use crate::model::Form;
use crate::notice::{MethodErrors, Reason, Verdict};
use crate::sample::{median, quantile, range};
use crate::station::Station;
use crate::study::series::RadiationSeries;
use crate::study::settings::Settings;
use crate::text::Few;

/// With fewer, chance would often decide the trial.
const LEAST_MEASURED: usize = 5;

pub struct Job<'a> {
    pub group: &'a Group<'a>,
    pub measured: &'a [Measured<'a>],
    pub form: &'static Form,
    pub settings: &'a Settings,
}

impl Job<'_> {
    /// Each station is in one verdict. Any new series is put at its station's place.
    pub fn run(&self, series: &mut [Option<RadiationSeries>]) -> Vec<Verdict> {
        if self.measured.len() < LEAST_MEASURED {
            let reason = Reason::TooFewMeasured { measured: self.measured.len(), needed: LEAST_MEASURED };
            return vec![self.untried(&Vec::from_iter(&self.group.stations), reason)];
        }
        let most_km = most_km(self.measured);
        let is_far = |own: &&Unmeasured| km_to_nearest(own.target().station, self.measured) > most_km;
        let (far, near): (Vec<&Unmeasured>, Vec<&Unmeasured>) = self.group.stations.iter().partition(is_far);
        let mut verdicts = if near.is_empty() { Vec::new() } else { self.try_and_apply(&near, series) };
        verdicts.push(self.untried(&far, Reason::TooFar { km: most_km as u32 }));
        verdicts.retain(|verdict| verdict.stations.count > 0);
        verdicts
    }

    fn try_and_apply(&self, stations: &[&Unmeasured], series: &mut [Option<RadiationSeries>]) -> Vec<Verdict> {
        let baseline = self.group.kind.baseline();
        let targets: Vec<Target> = stations.iter().map(|own| own.target()).collect();
        let equations = Equations::fit(self.form, self.measured, &targets, self.settings.fit_on_radiation);
        let methods = Methods::new(baseline, self.measured, equations);
        let trial =
            Trial { methods: &methods, withheld: withheld(&methods, &targets), min_days: self.settings.min_days };
        let scores: Vec<Score> = methods.available().into_iter().map(|method| trial.score(method)).collect();
        let (method, reason) = choose(&scores);
        if method != baseline {
            let scale = trial.interval_scale(method);
            for own in stations {
                series[own.place] = methods.series(method, own.target(), scale);
            }
        }
        let (served, lacking): (Vec<&Unmeasured>, Vec<&Unmeasured>) =
            stations.iter().partition(|own| method == baseline || series[own.place].is_some());
        let mut errors: Vec<MethodErrors> = scores.iter().map(|score| score.errors).collect();
        errors.sort_by(|a, b| a.rmse.total_cmp(&b.rmse));
        vec![
            Verdict { method, trial: errors, judged: self.measured.len(), ..self.untried(&served, reason) },
            self.untried(&lacking, Reason::LacksInputs { best: method }),
        ]
    }

    /// The stations keep the baseline, and no trial speaks for them.
    fn untried(&self, stations: &[&Unmeasured], reason: Reason) -> Verdict {
        Verdict {
            stations: Few::of(stations.iter().map(|own| own.name.to_owned())),
            method: self.group.kind.baseline(),
            reason,
            trial: Vec::new(),
            judged: 0,
            cadence: self.group.kind.cadence,
            equation: self.form.name,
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
