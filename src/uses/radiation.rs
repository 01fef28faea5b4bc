//! The radiation that everything else here works on.

use crate::model::FittedModel;
use crate::notice::{Assumption, Rows};
use crate::sample;
use crate::station::{Date, Station, Variable};

/// The measurement on each row that has one, and else the estimate.
pub struct Radiation {
    pub(crate) values: Vec<f64>,
    pub(crate) measured: usize,
    pub(crate) estimated: usize,
    pub(crate) source: Assumption,
}

impl Radiation {
    /// For a [prepared](Station::prepared) station, with any model and its estimates there. A measurement on a date to
    /// `replace` gives way to the estimate.
    pub fn new(station: &Station, model: Option<(&FittedModel, &[f64])>, replace: &[Date]) -> Self {
        let mut values = station.values(Variable::Radiation).to_vec();
        for row in replace.iter().filter_map(|&date| station.row_of(date)) {
            values[row] = f64::NAN;
        }
        let measured = sample::count(&values);
        if let Some((_, estimates)) = model {
            for (value, &estimate) in values.iter_mut().zip(estimates).filter(|pair| pair.0.is_nan()) {
                *value = estimate;
            }
        }
        let estimated = sample::count(&values) - measured;
        let rows = |count: usize| Rows { count, cadence: station.cadence() };
        let model = model.map(|(model, _)| model.name()).unwrap_or_default();
        let source = Assumption::Radiation { measured: rows(measured), estimated: rows(estimated), model };
        Self { values, measured, estimated, source }
    }
}
