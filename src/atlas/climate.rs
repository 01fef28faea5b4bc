//! The atlas, and what it says of a position.

use std::array;

use rustc_hash::FxHashMap;

use super::calibration::Calibration;
use super::file::{AtlasError, Numbers};
use super::kriging::Kriging;
use super::land::Land;
use super::position::Position;
use super::satellite::Satellite;
use super::year::Year;

/// No long-term month is duller or clearer.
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

/// The satellite's grid, the land, and what was learnt from stations on the ground.
pub struct Atlas {
    pub(crate) calibration: Calibration,
    land: Land,
    satellite: Satellite,
    kriging: Kriging,
}

impl Atlas {
    pub(super) fn read(bytes: &[u8]) -> Result<Self, AtlasError> {
        let mut numbers = Numbers::inflate(bytes)?;
        let calibration = numbers.json_line()?;
        let land = Land::read(&mut numbers)?;
        let satellite = Satellite::read(&mut numbers, &land)?;
        let kriging = Kriging::read(&mut numbers)?;
        numbers.finish()?;
        Ok(Self { calibration, land, satellite, kriging })
    }

    /// The climate at a position, on land or sea. With no elevation, in metres, it is that of the stations around.
    pub fn climate(&self, position: Position, elevation: Option<f64>) -> Climate {
        let year = Year::at(position.latitude);
        Climate {
            satellite: self.published(position, &year),
            clearness: self.clearness(position, elevation, &year),
            nearest_station_km: self.kriging.nearest_sunshine_km(position),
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
        let mut years = FxHashMap::default();
        let yearly_mean = |&position: &Position| {
            let year = years.entry(position.latitude.to_bits()).or_insert_with(|| Year::at(position.latitude));
            year.mean_radiation(&self.clearness(position, None, year))
        };
        positions.iter().map(yearly_mean).collect()
    }

    /// Interpolation would else carry light into the polar night.
    fn published(&self, position: Position, year: &Year) -> [f64; 12] {
        let radiation = self.satellite.radiation(position);
        array::from_fn(|month| radiation[month].min(year.monthly_h0[month]))
    }

    fn clearness(&self, position: Position, elevation: Option<f64>, year: &Year) -> [f64; 12] {
        let satellite = year.clearness(&self.published(position, year));
        let correction = self.kriging.correction(position, elevation, self.land.sea_share(position));
        array::from_fn(|month| (satellite[month] + correction[month]).clamp(LEAST_CLEARNESS, MOST_CLEARNESS))
    }
}
