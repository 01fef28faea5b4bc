//! A station as the methods see it.

use super::inputs::Inputs;
use crate::notice::WeatherClass;
use crate::station::{Station, Variable};
use crate::study::series::RadiationSeries;

/// A station to estimate: one with no measurements, or a measured one that is left out.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub station: &'a Station,
    pub baseline: &'a RadiationSeries,
    /// Those that a method may estimate. The others keep the baseline.
    pub rows: &'a [usize],
}

impl Target<'_> {
    pub fn h0(&self, row: usize) -> f64 {
        self.station.values(Variable::H0)[row]
    }

    pub fn baseline_at(&self, row: usize) -> f64 {
        self.baseline.rows[row].estimate.unwrap_or(f64::NAN)
    }
}

/// The rows that have weather of this class, a baseline, and enough sun for K to mean something.
pub fn rows_of_class(
    class: WeatherClass,
    inputs: &[Inputs],
    station: &Station,
    baseline: &RadiationSeries,
) -> Vec<usize> {
    let has_baseline = |row: usize| baseline.rows.get(row).is_some_and(|own| own.estimate.is_some());
    (0..station.len())
        .filter(|&row| inputs[row].class() == class && has_baseline(row) && station.shows_clearness(row))
        .collect()
}

/// `None` unless both have a position.
pub fn km_between(one: &Station, other: &Station) -> Option<f64> {
    Some(one.site.position()?.km_to(other.site.position()?))
}
