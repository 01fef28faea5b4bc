//! The air's vapour pressure, from the best record of moisture that each row has: FAO-56's equations 14, 17 to 19 and 48.

use crate::notice::VapourSource;
use crate::sample;
use crate::station::Variable::{self, *};
use crate::station::{Station, saturation_pressure};

pub struct Moisture<'a> {
    station: &'a Station,
    /// Those with so many impossible values that the unit must be wrong, and the rest are no better.
    pub distrusted: Vec<Variable>,
}

impl<'a> Moisture<'a> {
    pub fn new(station: &'a Station) -> Self {
        let is_distrusted = |&variable: &Variable| {
            let impossible =
                (0..station.len()).filter(|&row| is_too_damp(station, row, direct(station, variable, row)));
            5 * impossible.count() > sample::count(station.values(variable))
        };
        Self { station, distrusted: [VapourPressure, DewPoint].into_iter().filter(is_distrusted).collect() }
    }

    /// kPa, on a row that has Tmax and Tmin.
    pub fn vapour(&self, row: usize) -> (VapourSource, f64) {
        let value = |variable: Variable| self.station.values(variable)[row];
        let trusted = |variable: Variable| match self.distrusted.contains(&variable) {
            true => f64::NAN,
            false => direct(self.station, variable, row),
        };
        let (when_warm, when_cool) = (saturation_pressure(value(Tmax)), saturation_pressure(value(Tmin)));
        // The air is dampest when it is coolest.
        let (at_dawn, by_day) = (when_cool * value(HumidityMax) / 100.0, when_warm * value(HumidityMin) / 100.0);
        let are_swapped = value(HumidityMin) > value(HumidityMax);
        let (at_dawn, by_day) = if are_swapped { (f64::NAN, f64::NAN) } else { (at_dawn, by_day) };
        let sources = [
            (VapourSource::Given, trusted(VapourPressure)),
            (VapourSource::DewPoint, trusted(DewPoint)),
            (VapourSource::HumidityExtremes, (at_dawn + by_day) / 2.0),
            (VapourSource::MeanHumidity, value(Humidity) / 100.0 * (when_warm + when_cool) / 2.0),
            (VapourSource::HumidityMax, at_dawn),
            (VapourSource::HumidityMin, by_day),
        ];
        let is_possible = |source: &(VapourSource, f64)| source.1 > 0.0 && !is_too_damp(self.station, row, source.1);
        sources.into_iter().find(is_possible).unwrap_or((VapourSource::Tmin, when_cool))
    }
}

/// kPa, from the column of vapour pressure or that of dew points.
fn direct(station: &Station, variable: Variable, row: usize) -> f64 {
    let value = station.values(variable)[row];
    if variable == DewPoint { saturation_pressure(value) } else { value }
}

/// More than the day's warmest air could hold, with a little allowed for the instruments.
fn is_too_damp(station: &Station, row: usize, vapour: f64) -> bool {
    vapour > 1.05 * saturation_pressure(station.values(Tmax)[row])
}
