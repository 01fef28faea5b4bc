//! How far off estimates are likely to be, where the station's own measurements cannot show it.

use super::interval::spreads;
use super::outcome::Outcome;
use super::results::Study;
use crate::model::Spread;
use crate::sample::{self, defined};
use crate::station::{Step, Variable};

/// Root mean square errors, and the mean estimate that they are errors of, in MJ/m² per day.
#[derive(Debug, Clone, Copy)]
pub struct LikelyErrors {
    /// `None` where the rows are months.
    pub day: Option<f64>,
    pub month: f64,
    pub year: f64,
    pub mean: f64,
}

impl Study {
    /// `None` unless the model's errors are known from other stations.
    pub(crate) fn likely_errors(&self, outcome: &Outcome) -> Option<LikelyErrors> {
        let (spreads, h0) = (spreads(outcome, &self.station, &self.plan)?, self.station.values(Variable::H0));
        let errors = |of: fn(Spread) -> f64| -> Vec<f64> {
            let estimated = (0..h0.len()).filter(|&row| outcome.estimates[row].is_finite());
            estimated.filter_map(|row| Some(h0[row] * of(spreads[row]?))).collect()
        };
        let root_mean_square = |errors: Vec<f64>| sample::mean(errors.iter().map(|error| error * error)).sqrt();
        let row = defined(root_mean_square(errors(Spread::row)))?;
        let is_daily = self.station.step() == Step::Daily;
        Some(LikelyErrors {
            day: is_daily.then_some(row),
            month: if is_daily { root_mean_square(errors(|spread| spread.month)) } else { row },
            year: sample::mean(errors(|spread| spread.year)),
            mean: sample::mean(outcome.estimates.iter().copied()),
        })
    }
}
