//! A station's measured rows, and the correction that each network learns from them.

use super::bias::Bias;
use super::correction::{Correction, Terms, corrected};
use super::features::spans_a_year;
use super::forecast::{Forecast, Records};
use super::route::{Basis, Route};
use super::row::ForecastRow;
use crate::fit::{FitError, Moments};
use crate::model::training::Training;
use crate::station::Variable;

pub struct Campaign<'a> {
    records: Records<'a>,
    /// The fitting rows that have a route and are not in twilight, in order. Never empty.
    rows: Vec<usize>,
    /// For each of the station's rows: its fold if it is one of those, and its weight.
    fold_of: Vec<Option<usize>>,
    memory: Vec<f64>,
    fold_count: usize,
    pub sees_year: bool,
}

impl<'a> Campaign<'a> {
    pub fn of(training: &Training<'a>, basis: Basis) -> Result<Self, FitError> {
        let (station, records) = (training.station, Records::of(training.station, basis));
        let mut fold_of = vec![None; station.len()];
        for (fold, rows) in training.folds.iter().enumerate() {
            for &row in rows.iter().filter(|&&row| station.shows_clearness(row) && records.route(row).is_some()) {
                fold_of[row] = Some(fold);
            }
        }
        let rows: Vec<usize> = (0..station.len()).filter(|&row| fold_of[row].is_some()).collect();
        if rows.is_empty() {
            return Err(FitError::TooFewRows { needed: 1, found: 0 });
        }
        let (memory, sees_year) = (training.memory(&rows), spans_a_year(station));
        Ok(Self { records, rows, fold_of, memory, fold_count: training.folds.len(), sees_year })
    }

    /// The one that most of the measured rows take.
    pub fn usual_route(&self) -> Route {
        let count = |route: &Route| self.rows.iter().filter(|&&row| self.records.route(row) == Some(*route)).count();
        // Of equals, the last is taken.
        self.records.basis.routes().iter().copied().rev().max_by_key(count).unwrap_or(Route::WithSunshine)
    }

    /// On the rows that the route serves, it fills `estimates`: first its own, and then those made without each fold.
    pub fn learn(&self, route: Route, estimates: &mut [Vec<f64>]) -> Result<Correction, FitError> {
        let station = self.records.station;
        let is_served = |row: usize| self.records.route(row) == Some(route);
        let forecast =
            Forecast::new(&self.records, route, self.sees_year, &|row| is_served(row) || self.fold_of[row].is_some());
        let terms = Terms::new(&forecast, station);
        let in_folds = |is_wanted: &dyn Fn(usize) -> bool| -> Vec<&ForecastRow> {
            forecast.rows.iter().filter(|own| self.fold_of[own.row].is_some_and(is_wanted)).collect()
        };
        let bias_of = |rows: &[&ForecastRow]| Bias::of(rows, station, self.records.errors(route, self.rows[0]).site);
        let moments: Vec<Moments> =
            (0..self.fold_count).map(|fold| terms.moments(&in_folds(&|other| other == fold), &self.memory)).collect();
        let without = |left_out: Option<usize>| {
            let mut sum = terms.moments(&[], &self.memory);
            for (_, own) in moments.iter().enumerate().filter(|(fold, _)| Some(*fold) != left_out) {
                sum.add(own);
            }
            sum.posterior(bias_of(&in_folds(&|fold| Some(fold) != left_out)).prior()).ok_or(FitError::Collinear)
        };

        let measured = in_folds(&|_| true);
        let correction = terms.correction(without(None)?, &measured, bias_of(&measured).surprise());
        let mut coefficients = vec![correction.posterior.mean.clone()];
        for fold in 0..self.fold_count {
            coefficients.push(without(Some(fold))?.mean);
        }
        for own in forecast.rows.iter().filter(|own| is_served(own.row)) {
            let (terms, h0) = (terms.of(own), station.values(Variable::H0)[own.row]);
            for (estimates, coefficients) in estimates.iter_mut().zip(&coefficients) {
                estimates[own.row] = h0 * corrected(own, &terms, coefficients);
            }
        }
        Ok(correction)
    }
}
