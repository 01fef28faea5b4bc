//! How far a record's twelve months of radiation and sunshine lie from the atlas at some position.

use super::months::{LEAST_MONTHS, Months, Sun, Year};
use crate::atlas::{Atlas, Position};
use crate::sample;
use crate::station::Variable;
use crate::sun::Latitude;

/// MJ/m² per day. Under a lower sun, a little shade or frost changes K much.
pub const LEAST_H0: f64 = 5.0;
/// FAO-56's a and b, by which the atlas learnt from sunshine.
const ANGSTROM: (f64, f64) = (0.25, 0.5);
/// How much a wrong level counts beside wrong seasons. A pyranometer's level is often wrong at the right position.
const WEIGHT_OF_RADIATIONS_LEVEL: f64 = 0.4;
const WEIGHT_OF_SUNSHINES_LEVEL: f64 = 0.7;

/// Of the logarithms of the record's K over the atlas's. The farthest month is left out, since it may be a slip.
#[derive(Clone, Copy)]
pub struct Misfit {
    pub variable: Variable,
    /// Their mean.
    pub level: f64,
    /// Their standard deviation.
    pub seasons: f64,
}

/// One for each of radiation and sunshine that has enough months.
pub fn misfits(
    months: &Months,
    atlas: &Atlas,
    latitude: Latitude,
    longitude: f64,
    elevation: Option<f64>,
) -> Vec<Misfit> {
    let (sun, position) = (Sun::at(latitude), Position { latitude: latitude.degrees(), longitude });
    let expected = atlas.climate(position, elevation).clearness;
    let misfit = |variable: Variable, year: &Year| {
        if sample::count(year) < LEAST_MONTHS {
            return None;
        }
        let clearness = |month: usize| match variable {
            Variable::Sunshine => ANGSTROM.0 + ANGSTROM.1 * year[month] / sun.day_length[month],
            _ => year[month] / sun.h0[month],
        };
        let bright = (0..12).filter(|&month| sun.h0[month] >= LEAST_H0);
        let mut logs: Vec<f64> = bright.map(|month| (clearness(month) / expected[month]).ln()).collect();
        logs.retain(|log| log.is_finite());
        let median = sample::median(logs.iter().copied());
        logs.sort_by(|a, b| (a - median).abs().total_cmp(&(b - median).abs()));
        logs.pop();
        let seasons = sample::defined(sample::standard_deviation(&logs))?;
        Some(Misfit { variable, level: sample::mean(logs), seasons })
    };
    let both = [misfit(Variable::Radiation, &months.radiation), misfit(Variable::Sunshine, &months.sunshine)];
    both.into_iter().flatten().collect()
}

/// One number for them all, by which positions are compared; NaN if there are none.
pub fn overall(misfits: &[Misfit]) -> f64 {
    let squared = |misfit: &Misfit| {
        let weight = match misfit.variable {
            Variable::Sunshine => WEIGHT_OF_SUNSHINES_LEVEL,
            _ => WEIGHT_OF_RADIATIONS_LEVEL,
        };
        (weight * misfit.level).powi(2) + misfit.seasons.powi(2)
    };
    sample::mean(misfits.iter().map(squared)).sqrt()
}
