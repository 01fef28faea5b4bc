//! One row's clearness index, before any correction.

use super::spread::Z;
use super::weights::{Errors, Output};

/// K from the darkest overcast to the clearest sky.
pub const CLEARNESS: (f64, f64) = (0.03, 0.82);

pub struct ForecastRow {
    pub row: usize,
    pub start: f64,
    pub clearness: f64,
    pub output: Output,
    pub errors: Errors,
}

impl ForecastRow {
    /// Of its error in K, at a site with no bias.
    pub fn variance(&self) -> f64 {
        ((self.output.below + self.output.above) / (2.0 * Z)).powi(2)
    }
}
