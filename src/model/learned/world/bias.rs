//! How far a site's measurements lie from the model on the whole, and so how much bias to be ready for.

use super::correction::SHARED_IN_A_MONTH;
use super::row::ForecastRow;
use crate::station::{Station, Variable};

/// Standard deviations beyond which a mean error is not put down to chance.
const MOST_DEVIATIONS: f64 = 2.5;
/// The share of the usual bias that is left to the correction's constant, since its other terms hold some.
const CONSTANTS_SHARE: f64 = 0.8;

/// Spreads and errors are in K.
pub struct Bias {
    /// Measured less estimated.
    miss: f64,
    estimated: f64,
    /// The spread of `miss` at a site with no bias, and that of sites' biases.
    by_chance: f64,
    usual: f64,
}

impl Bias {
    /// `rows` are measured, and in date order. With none, all but `usual` is NaN.
    pub fn of(rows: &[&ForecastRow], station: &Station, usual: f64) -> Self {
        let total = |of: &dyn Fn(&ForecastRow) -> f64| rows.iter().map(|row| of(row)).sum::<f64>();
        let h0 = total(&|row| station.values(Variable::H0)[row.row]);
        let estimated = total(&|row| station.values(Variable::H0)[row.row] * row.clearness) / h0;
        let months = rows.chunk_by(|a, b| station.dates[a.row].its_month() == station.dates[b.row].its_month()).count();
        let variance =
            SHARED_IN_A_MONTH.powi(2) / months as f64 + total(&ForecastRow::variance) / (rows.len() as f64).powi(2);
        let miss = total(&|row| station.values(Variable::Radiation)[row.row]) / h0 - estimated;
        Self { miss, estimated, by_chance: variance.sqrt(), usual }
    }

    /// The prior spread of the correction's constant. It grows with what chance cannot explain, since an estimate held
    /// to the usual bias would then suit neither the model nor the measurements.
    pub fn prior(&self) -> f64 {
        let unexplained = self.miss.powi(2) - (MOST_DEVIATIONS * self.by_chance).powi(2);
        (CONSTANTS_SHARE * self.usual).powi(2).max(unexplained).sqrt()
    }

    /// The miss as a share of the estimate, if no ordinary site would give it.
    pub fn surprise(&self) -> Option<f64> {
        (self.miss.abs() > MOST_DEVIATIONS * self.usual.hypot(self.by_chance)).then_some(self.miss / self.estimated)
    }
}
