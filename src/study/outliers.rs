//! Measurements that the leading model cannot account for.

use super::results::Study;
use crate::sample::{defined, median};
use crate::station::{Date, Variable};

/// Iglewicz and Hoaglin's limit for the modified z-score.
const OUTLIER_LIMIT: f64 = 3.5;
/// Turns a median absolute deviation into a standard deviation, for normal errors.
const MAD_TO_SIGMA: f64 = 1.4826;

/// A measurement that lies unusually far from the leading model.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Outlier {
    /// When it was measured.
    pub date: Date,
    /// MJ/m² per day.
    pub measured: f64,
    /// MJ/m² per day.
    pub estimated: f64,
    /// How far off it is, as estimated − measured in robust standard deviations of the errors in K.
    pub score: f64,
}

impl Study {
    /// Of the dates that the user has agreed to replace, those that are outliers.
    pub(crate) fn accepted_outliers(&self, accepted: &[String]) -> Vec<Date> {
        let outliers = if accepted.is_empty() { Vec::new() } else { self.outliers() };
        outliers.iter().map(|outlier| outlier.date).filter(|date| accepted.contains(&date.to_string())).collect()
    }

    /// The measurements whose error in K is more than 3.5 robust standard deviations from the median error.
    pub fn outliers(&self) -> Vec<Outlier> {
        let Some(leading) = self.leading() else { return Vec::new() };
        // Held out where possible: an outlier pulls a fit toward itself and hides.
        let estimated = |row: usize| {
            leading.held_out.as_ref().and_then(|held| defined(held[row])).unwrap_or(leading.estimates[row])
        };
        let scale = |row: usize| match defined(self.station.values(Variable::H0)[row]) {
            Some(_) if !self.station.shows_clearness(row) => f64::NAN,
            h0 => h0.unwrap_or(1.0),
        };
        let errors: Vec<f64> =
            (0..self.station.len()).map(|row| (estimated(row) - self.measured()[row]) / scale(row)).collect();
        let centre = median(errors.iter().copied());
        let sigma = MAD_TO_SIGMA * median(errors.iter().map(|error| (error - centre).abs()));
        let outlier = |row: usize| {
            let score =
                defined((errors[row] - centre) / sigma).filter(|score| score.abs() > OUTLIER_LIMIT && sigma > 1e-9)?;
            Some(Outlier {
                date: self.station.dates[row],
                measured: self.measured()[row],
                estimated: leading.estimates[row],
                score,
            })
        };
        (0..errors.len()).filter_map(outlier).collect()
    }
}
