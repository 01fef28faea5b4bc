//! The records of a station that can vouch for one another.

use std::f64::consts::TAU;

use crate::model::{relative_sunshine, temperature_range};
use crate::station::{Date, Station, Variable};

/// A variable in the form that goes most nearly in step with K: radiation and sunshine as shares of the most there
/// could be, the range's root and the rain's logarithm.
pub fn in_step(station: &Station, variable: Variable) -> Vec<f64> {
    match variable {
        Variable::Radiation => station.clearness(),
        Variable::Sunshine => relative_sunshine(station),
        Variable::TemperatureRange => temperature_range(station).into_iter().map(f64::sqrt).collect(),
        Variable::Rain => station.values(variable).iter().map(|mm| mm.ln_1p()).collect(),
        _ => station.values(variable).to_vec(),
    }
}

/// Whether the sun is high enough for a row to be judged by. Under a low one, a little shade or frost changes K much.
pub fn is_bright(station: &Station, row: usize) -> bool {
    const LEAST_H0: f64 = 5.0;
    station.is_in_clearness || station.values(Variable::H0)[row] >= LEAST_H0
}

/// A constant, and so many annual harmonics.
pub fn seasons(dates: &[Date], harmonics: u32) -> Vec<Vec<f64>> {
    let mut columns = vec![vec![1.0; dates.len()]];
    for harmonic in 1..=harmonics {
        let angle = |date: &Date| TAU * f64::from(harmonic * date.month()) / 12.0;
        columns.push(dates.iter().map(|date| angle(date).cos()).collect());
        columns.push(dates.iter().map(|date| angle(date).sin()).collect());
    }
    columns
}
