//! A seeded year of monthly weather about the atlas's climate of a town.
//!
//! The atlas has only radiation. Sunshine and temperature are made to agree with it, and say little of the place.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::assignment::{Assignment, Column};
use crate::atlas::Atlas;
use crate::sample::{self, noise};
use crate::sun::{Geometry, Latitude};
use crate::towns::Town;

/// The standard deviation of the twelve n/N. With less, rounding by hand would move the slope too far.
const LEAST_SPREAD: f64 = 0.09;
/// The day of the year that is warmest in the north.
const WARMEST_DAY: f64 = 200.0;

pub struct SyntheticYear([Month; 12]);

/// In the standard units.
struct Month {
    relative_sunshine: f64,
    sunshine: f64,
    tmax: f64,
    tmin: f64,
    radiation: f64,
}

impl SyntheticYear {
    /// `None` if its months are too alike to fit a line to.
    pub fn at(town: &Town, atlas: &Atlas, random: &mut Rng) -> Option<Self> {
        let latitude = Latitude::new(town.position.latitude).ok()?;
        let climate = atlas.climate(town.position, town.elevation).clearness;
        let (a, b) = (0.18 + 0.10 * random.f64(), 0.46 + 0.10 * random.f64());
        let hargreaves_coefficient = 0.145 + 0.035 * random.f64();
        let months = std::array::from_fn(|month| {
            let day = Assignment::DAYS[month];
            let sun = Geometry::default().sun(latitude, day);
            let relative_sunshine = ((climate[month] + 0.025 * noise(random) - a) / b).clamp(0.1, 0.93);
            let clearness = a + b * relative_sunshine + 0.015 * noise(random);
            let range = ((clearness + 0.025 * noise(random)) / hargreaves_coefficient).powi(2).clamp(3.0, 19.0);
            let mean = mean_temperature(town, day) + 0.6 * noise(random);
            Month {
                relative_sunshine,
                sunshine: relative_sunshine * sun.day_length,
                tmax: mean + range / 2.0,
                tmin: mean - range / 2.0,
                radiation: clearness * sun.h0,
            }
        });
        let spread = sample::standard_deviation(&months.each_ref().map(|month| month.relative_sunshine));
        (spread >= LEAST_SPREAD).then_some(Self(months))
    }

    /// As the sheet prints them.
    pub fn values(&self, column: Column) -> [f64; 12] {
        self.0.each_ref().map(|month| {
            let value = match column {
                Column::Sunshine => month.sunshine,
                Column::Tmax => month.tmax,
                Column::Tmin => month.tmin,
                Column::Radiation => month.radiation,
            };
            (10.0 * value).round() / 10.0
        })
    }
}

/// °C, roughly: cooler with height and beyond the tropics, and with stronger seasons away from the equator.
fn mean_temperature(town: &Town, day: u32) -> f64 {
    let latitude = town.position.latitude;
    let of_year = 27.5 - 0.5 * (latitude.abs() - 17.0).max(0.0) - 0.005 * town.elevation.unwrap_or(0.0);
    of_year + 0.22 * latitude * (TAU * (f64::from(day) - WARMEST_DAY) / 365.0).cos()
}
