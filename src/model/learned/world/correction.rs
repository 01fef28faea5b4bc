//! A site's own departure from the worldwide model: a Bayesian regression of the model's errors in K, which starts
//! from no departure and so follows the measurements further as they grow.

use std::f64::consts::TAU;

use super::features::is_weather;
use super::forecast::Forecast;
use super::route::Route;
use super::row::{CLEARNESS, ForecastRow};
use super::spread::{Spread, Z};
use crate::fit::{Moments, Posterior, dot};
use crate::station::{Station, Step, Variable};

/// Before any measurement, the spread in K of the term in each of: the estimate and its square; the first annual
/// harmonic, the second, and the first times the estimate; and each feature of the weather, alone and times
/// the estimate.
const ESTIMATE_PRIORS: [f64; 2] = [0.02, 0.01];
const SEASON_PRIORS: [f64; 3] = [0.018, 0.008, 0.005];
const WEATHER_PRIORS: [f64; 2] = [0.008, 0.003];
/// Sunshine tells so much that sites depart less from what it implies.
const PRIORS_WITH_SUNSHINE: f64 = 0.6;
/// A row weighs more as its H₀ is above this, in MJ/m² per day, since it is the errors in H that matter.
const USUAL_H0: f64 = 30.0;
/// The terms in the season, which average out over a year.
const SEASONAL_TERMS: std::ops::Range<usize> = 3..9;
/// The spread in K that all the days of one month share, so that a month of days counts for less than thirty.
pub const SHARED_IN_A_MONTH: f64 = 0.05;
/// The spread in K of one year's mean error about another's, which no campaign can foresee.
const BETWEEN_YEARS: f64 = 0.012;
/// The network's own idea of the scatter weighs as much as this many measurements.
const SCATTER_PRIOR_ROWS: f64 = 20.0;

#[derive(Debug, Clone)]
pub struct Correction {
    pub posterior: Posterior,
    /// The variance of the errors here, over what the network expects.
    scatter: f64,
    /// How far the measurements lie from the model, as a share of it, if no ordinary site's would.
    pub surprise: Option<f64>,
}

/// The regression's terms on the rows of a forecast, each but the constant times its prior spread.
pub struct Terms<'a> {
    forecast: &'a Forecast,
    station: &'a Station,
    weather: Vec<usize>,
}

impl<'a> Terms<'a> {
    pub fn new(forecast: &'a Forecast, station: &'a Station) -> Self {
        let names = forecast.names;
        Self { forecast, station, weather: (0..names.len()).filter(|&index| is_weather(&names[index])).collect() }
    }

    fn count(&self) -> usize {
        SEASONAL_TERMS.end + 2 * self.weather.len()
    }

    pub fn of(&self, row: &ForecastRow) -> Vec<f64> {
        let ([linear, square], [first, second, mixed]) = (ESTIMATE_PRIORS, SEASON_PRIORS);
        let estimate = (row.clearness - 0.5) / 0.15;
        let is_south = self.station.site.latitude.is_some_and(|latitude| latitude.degrees() < 0.0);
        let angle = TAU * (self.station.dates[row.row].day_of_year() / 365.0 + if is_south { 0.5 } else { 0.0 });
        let (sine, cosine) = angle.sin_cos();
        let mut terms = Vec::with_capacity(self.count());
        terms.extend([1.0, linear * estimate, square * (estimate * estimate - 1.0)]);
        terms.extend([first * cosine, first * sine]);
        terms.extend([second * (cosine * cosine - sine * sine), second * 2.0 * sine * cosine]);
        terms.extend([mixed * estimate * cosine, mixed * estimate * sine]);
        for &index in &self.weather {
            let feature = self.forecast.features[index][row.row];
            terms.push(WEATHER_PRIORS[0] * feature);
            terms.push(WEATHER_PRIORS[1] * feature * estimate);
        }
        if self.forecast.route == Route::WithSunshine && self.station.step() == Step::Daily {
            terms[1..].iter_mut().for_each(|term| *term *= PRIORS_WITH_SUNSHINE);
        }
        terms
    }

    /// Measured less estimated K.
    fn miss(&self, row: &ForecastRow) -> f64 {
        self.station.values(Variable::Radiation)[row.row] / self.station.values(Variable::H0)[row.row] - row.clearness
    }

    /// Of measured rows in date order, by generalised least squares: what a month's days share is taken out of each.
    /// `memory` has a weight for each of the station's rows.
    pub fn moments(&self, rows: &[&ForecastRow], memory: &[f64]) -> Moments {
        let shared = if self.station.step() == Step::Daily { SHARED_IN_A_MONTH } else { 0.0 };
        let month = |row: &ForecastRow| self.station.dates[row.row].its_month();
        let weight = |row: &ForecastRow| self.station.values(Variable::H0)[row.row] / USUAL_H0 / row.variance();
        let mut lines: Vec<(Vec<f64>, f64)> = Vec::new();
        for days in rows.chunk_by(|a, b| month(a) == month(b)) {
            let start = lines.len();
            let mut sums = vec![0.0; self.count() + 1];
            for day in days {
                let mut line = self.of(day);
                line.push(self.miss(day));
                sums.iter_mut().zip(&line).for_each(|(sum, value)| *sum += weight(day) * value);
                lines.push((line, weight(day) * memory[day.row]));
            }
            let total: f64 = days.iter().map(|day| weight(day)).sum();
            let share = (1.0 - 1.0 / (1.0 + shared * shared * total).sqrt()) / total;
            for (line, _) in &mut lines[start..] {
                line.iter_mut().zip(&sums).for_each(|(value, sum)| *value -= share * sum);
            }
        }
        Moments::of(self.count(), &(0..lines.len()).collect::<Vec<_>>(), |index, terms| {
            let (line, weight) = &lines[index];
            terms.extend(&line[..self.count()]);
            (line[self.count()], *weight)
        })
    }

    /// `posterior` was learnt from `rows`.
    pub fn correction(&self, posterior: Posterior, rows: &[&ForecastRow], surprise: Option<f64>) -> Correction {
        let squared_miss =
            |row: &&ForecastRow| (self.miss(row) - dot(&posterior.mean, &self.of(row))).powi(2) / row.variance();
        let squares: f64 = rows.iter().map(squared_miss).sum();
        let scatter = (squares + SCATTER_PRIOR_ROWS) / (rows.len() as f64 + SCATTER_PRIOR_ROWS);
        Correction { posterior, scatter, surprise }
    }

    /// For each row of the forecast.
    pub fn spreads(&self, correction: &Correction) -> Vec<Spread> {
        let rows = &self.forecast.rows;
        let doubt = |terms: &[f64]| correction.posterior.variance(terms) + BETWEEN_YEARS.powi(2);
        let mut mean_terms = vec![0.0; self.count()];
        for row in rows {
            mean_terms.iter_mut().zip(self.of(row)).for_each(|(mean, term)| *mean += term / rows.len() as f64);
        }
        mean_terms[SEASONAL_TERMS].fill(0.0);
        let year = doubt(&mean_terms).sqrt();
        let spread = |row: &ForecastRow| {
            let doubt = doubt(&self.of(row));
            let end = |reach: f64| (correction.scatter * reach * reach + Z * Z * doubt).sqrt();
            Spread {
                below: end(row.output.below),
                above: end(row.output.above),
                month: year.hypot(row.errors.month),
                year,
            }
        };
        rows.iter().map(spread).collect()
    }
}

/// K, corrected by these values of the terms' coefficients.
pub fn corrected(row: &ForecastRow, terms: &[f64], coefficients: &[f64]) -> f64 {
    (row.clearness + dot(coefficients, terms)).clamp(CLEARNESS.0, CLEARNESS.1)
}
