//! Scores the methods with each measured station left out in turn. Every station counts alike.

use super::measured::Measured;
use super::methods::{Methods, RowEstimate, Withheld};
use crate::notice::{EstimationMethod, MethodErrors};
use crate::sample::{defined, mean};
use crate::station::Date;

const COVERAGE: f64 = 0.9;

/// One method's results.
pub struct Score {
    pub errors: MethodErrors,
    /// The mean square error at each station.
    pub by_station: Vec<f64>,
}

pub struct Trial<'a> {
    pub methods: &'a Methods<'a>,
    /// Besides the station itself.
    pub withheld: Withheld,
    /// The days that a month's mean needs.
    pub min_days: u32,
}

impl Trial<'_> {
    fn left_out(&self, method: EstimationMethod) -> impl Iterator<Item = (&Measured<'_>, Vec<Option<RowEstimate>>)> {
        self.methods.measured.iter().enumerate().map(move |(index, own)| {
            (own, self.methods.estimates(method, own.target(), Withheld { station: Some(index), ..self.withheld }))
        })
    }

    /// A row that the method cannot estimate has the baseline's error, as it would in use.
    pub fn score(&self, method: EstimationMethod) -> Score {
        let (mut by_station, mut biases, mut of_months) = (Vec::new(), Vec::new(), Vec::new());
        for (own, estimates) in self.left_out(method) {
            let error = |(&row, estimate): (&usize, Option<RowEstimate>)| {
                let value = estimate.map_or_else(|| own.target().baseline_at(row), |estimate| estimate.value);
                (own.station.dates[row], value - own.radiation(row))
            };
            let errors: Vec<(Date, f64)> = own.rows.iter().zip(estimates).map(error).collect();
            by_station.push(mean(errors.iter().map(|(_, error)| error * error)));
            biases.push(mean(errors.iter().map(|&(_, error)| error)));
            if !own.station.cadence().is_month() {
                of_months.push(self.mean_square_of_months(&errors));
            }
        }
        let rmse = mean(by_station.iter().copied()).sqrt();
        let rmse_of_months = defined(mean(of_months).sqrt());
        Score { errors: MethodErrors { method, rmse, mbe: mean(biases), rmse_of_months }, by_station }
    }

    fn mean_square_of_months(&self, errors: &[(Date, f64)]) -> f64 {
        let is_enough = |rows: &&[(Date, f64)]| {
            let needed = f64::from(self.min_days).min(rows[0].0.its_month().day_count());
            rows.iter().map(|(date, _)| date.day_count()).sum::<f64>() >= needed
        };
        let months = errors.chunk_by(|a, b| a.0.its_month() == b.0.its_month()).filter(is_enough);
        mean(months.map(|rows| mean(rows.iter().map(|&(_, error)| error)).powi(2)))
    }

    /// What the method's intervals must be multiplied by to hold 90 % of the measurements.
    pub fn interval_scale(&self, method: EstimationMethod) -> f64 {
        // The scale that would just cover each row, and the row's weight.
        let mut needs: Vec<(f64, f64)> = Vec::new();
        let mut stations = 0.0;
        for (own, estimates) in self.left_out(method) {
            let need = |(&row, estimate): (&usize, Option<RowEstimate>)| {
                let RowEstimate { value, below, above, .. } = estimate?;
                Some(((own.radiation(row) - value) / above).max((value - own.radiation(row)) / below))
            };
            let of_station: Vec<f64> = own.rows.iter().zip(estimates).filter_map(need).collect();
            needs.extend(of_station.iter().map(|&need| (need, 1.0 / of_station.len() as f64)));
            stations += f64::from(!of_station.is_empty());
        }
        needs.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut covered = 0.0;
        let enough = needs.into_iter().find(|(_, weight)| {
            covered += weight;
            covered > COVERAGE * stations + 1e-9
        });
        // A few stations understate the errors at others.
        enough.map_or(1.0, |(need, _)| need * (1.0 + 1.0 / stations).sqrt())
    }
}
