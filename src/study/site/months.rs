//! A station's records as twelve monthly means, which are the same whatever position is tried.

use std::array;
use std::f64::consts::TAU;

use crate::sample;
use crate::station::{Station, Variable};
use crate::sun::{Almanac, Geometry, Latitude};

/// From January, with NaN for a month that is lacking.
pub type Year = [f64; 12];

/// Fewer months could leave out a whole season.
pub const LEAST_MONTHS: usize = 10;
/// Of a calendar month, over all the years. Fewer could all be of one spell of weather.
const LEAST_DAYS: usize = 15;
/// 21 June, in months from the middle of January.
const JUNE_SOLSTICE: f64 = 5.2;

pub struct Months {
    /// °C: the mean of Tmax and Tmin, or else the table's own mean.
    pub temperature: Year,
    /// MJ/m² per day.
    pub radiation: Year,
    /// Hours a day.
    pub sunshine: Year,
}

impl Months {
    pub fn of(station: &Station) -> Self {
        let [tmax, tmin] = [Variable::Tmax, Variable::Tmin].map(|variable| means(station, variable));
        Self {
            temperature: if station.has_extremes() {
                array::from_fn(|month| (tmax[month] + tmin[month]) / 2.0)
            } else {
                means(station, Variable::MeanTemperature)
            },
            radiation: means(station, Variable::Radiation),
            sunshine: means(station, Variable::Sunshine),
        }
    }
}

fn means(station: &Station, variable: Variable) -> Year {
    station.typical_months(station.values(variable), LEAST_DAYS)
}

/// The monthly means at a latitude.
pub struct Sun {
    /// MJ/m² per day.
    pub h0: Year,
    /// Hours.
    pub day_length: Year,
}

impl Sun {
    pub fn at(latitude: Latitude) -> Self {
        let almanac = Almanac::new(latitude, Geometry::default());
        let months: [(f64, f64); 12] = array::from_fn(|month| almanac.month(month as u32 + 1, false));
        Self { h0: months.map(|month| month.0), day_length: months.map(|month| month.1) }
    }
}

/// A year's first harmonic, which one wrong month changes little.
#[derive(Clone, Copy)]
pub struct Wave {
    pub mean: f64,
    /// From its lowest to its highest.
    pub swing: f64,
    /// Its value at the June solstice, less that at the December solstice.
    pub june_less_december: f64,
}

impl Wave {
    /// A lacking month counts as the mean, which makes the swing smaller.
    pub fn of(year: &Year, least_months: usize) -> Option<Self> {
        if sample::count(year) < least_months {
            return None;
        }
        let mean = sample::mean(*year);
        let (mut in_phase, mut across) = (0.0, 0.0);
        for (month, value) in year.iter().enumerate().filter(|(_, value)| value.is_finite()) {
            let angle = TAU * (month as f64 - JUNE_SOLSTICE) / 12.0;
            // The amplitude is a sixth of the sum, and the swing is twice that.
            in_phase += (value - mean) * angle.cos() / 3.0;
            across += (value - mean) * angle.sin() / 3.0;
        }
        Some(Self { mean, swing: f64::hypot(in_phase, across), june_less_december: in_phase })
    }

    /// The difference between the solstices as a share of the mean.
    pub fn contrast(self) -> f64 {
        (self.june_less_december / self.mean).abs()
    }
}
