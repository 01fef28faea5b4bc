//! The atlas, and what it says of a position.

use std::array;

use rustc_hash::FxHashMap;

use super::file::{AtlasError, Numbers};
use super::kriging::Kriging;
use super::land::Land;
use super::position::Position;
use super::satellite::Satellite;
use crate::sun::{Almanac, Geometry, Latitude};

const DAYS_IN_MONTH: [f64; 12] = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];
/// MJ/m² per day. Below it, rounding and twilight spoil H/H₀.
const DIM_H0: f64 = 3.0;
const LEAST_CLEARNESS: f64 = 0.1;
const MOST_CLEARNESS: f64 = 0.85;

/// The long-term means at one position, from January.
#[derive(Debug, Clone, PartialEq)]
pub struct Climate {
    /// The satellite's published values, interpolated, in MJ/m² per day.
    pub satellite: [f64; 12],
    /// The atlas's clearness index K. It is finite even in the polar night.
    pub clearness: [f64; 12],
    /// The distance to the nearest sunshine normal that corrects the satellite.
    pub nearest_station_km: f64,
}

/// The satellite's grid, the land, and what was learnt from the sunshine normals.
pub struct Atlas {
    land: Land,
    satellite: Satellite,
    kriging: Kriging,
}

impl Atlas {
    pub(super) fn read(bytes: &[u8]) -> Result<Self, AtlasError> {
        let mut numbers = Numbers::inflate(bytes)?;
        let land = Land::read(&mut numbers)?;
        let satellite = Satellite::read(&mut numbers, &land)?;
        let kriging = Kriging::read(&mut numbers)?;
        numbers.finish()?;
        Ok(Self { land, satellite, kriging })
    }

    /// The climate at a position, on land or sea. The elevation is in metres.
    pub fn climate(&self, position: Position, elevation: Option<f64>) -> Climate {
        let h0 = monthly_h0(position.latitude);
        Climate {
            satellite: self.published(position, &h0),
            clearness: self.clearness(position, elevation, &h0),
            nearest_station_km: self.kriging.nearest_station_km(position),
        }
    }

    /// Whether the position's cell of half a degree has any land.
    pub fn is_land(&self, position: Position) -> bool {
        self.land.contains(position)
    }

    /// The distance to the nearest cell with land: 0 on one, and at most 1000.
    pub fn km_to_land(&self, position: Position) -> f64 {
        self.land.km_from(position)
    }

    /// The atlas's mean of the year at each position, in MJ/m² per day. It is quickest if they share latitudes.
    pub fn yearly_means(&self, positions: &[Position]) -> Vec<f64> {
        let mut h0_by_latitude = FxHashMap::default();
        let yearly_mean = |&position: &Position| {
            let h0 = h0_by_latitude.entry(position.latitude.to_bits()).or_insert_with(|| monthly_h0(position.latitude));
            let clearness = self.clearness(position, None, h0);
            (0..12).map(|month| clearness[month] * h0[month] * DAYS_IN_MONTH[month]).sum::<f64>() / 365.0
        };
        positions.iter().map(yearly_mean).collect()
    }

    /// Interpolation would else carry light into the polar night.
    fn published(&self, position: Position, h0: &[f64; 12]) -> [f64; 12] {
        let radiation = self.satellite.radiation(position);
        array::from_fn(|month| radiation[month].min(h0[month]))
    }

    fn clearness(&self, position: Position, elevation: Option<f64>, h0: &[f64; 12]) -> [f64; 12] {
        let satellite = clearness_of(&self.published(position, h0), h0);
        let correction = self.kriging.correction(position, elevation);
        array::from_fn(|month| (satellite[month] + correction[month]).clamp(LEAST_CLEARNESS, MOST_CLEARNESS))
    }
}

/// By FAO-56, as the atlas was learnt. A latitude beyond a pole counts as the pole, and NaN as the north pole.
fn monthly_h0(latitude: f64) -> [f64; 12] {
    let degrees = latitude.abs().min(90.0).copysign(latitude);
    let almanac = Almanac::new(Latitude::new(degrees).expect("it is between the poles"), Geometry::default());
    array::from_fn(|month| almanac.month(month as u32 + 1, false).0)
}

/// H/H₀, which passes into the year's as the polar night comes.
fn clearness_of(radiation: &[f64; 12], h0: &[f64; 12]) -> [f64; 12] {
    let of_year = radiation.iter().sum::<f64>() / h0.iter().sum::<f64>();
    array::from_fn(|month| (radiation[month] + (DIM_H0 - h0[month]).max(0.0) * of_year) / h0[month].max(DIM_H0))
}
