//! The correction of the satellite's K by sunshine normals, as dual kriging: a sum over the stations of each one's
//! weights times its covariance with the position.

use super::file::{AtlasError, Numbers};
use super::position::{Point, Position};

const SHORT_RANGE_KM: f64 = 150.0;
const LONG_RANGE_KM: f64 = 1250.0;

struct Station {
    point: Point,
    weights: Vec<f64>,
}

pub(super) struct Kriging(Vec<Station>);

impl Kriging {
    pub fn read(numbers: &mut Numbers) -> Result<Self, AtlasError> {
        let count = numbers.count()?;
        let (latitudes, longitudes) = (numbers.in_steps(count, 0.01)?, numbers.in_steps(count, 0.01)?);
        let mut stations = Vec::new();
        for (latitude, longitude) in latitudes.into_iter().zip(longitudes) {
            let point = Point::at(Position { latitude, longitude });
            stations.push(Station { point, weights: numbers.in_steps(12, 0.002)? });
        }
        Ok(Self(stations))
    }

    /// What to add to K in each month.
    pub fn correction(&self, position: Position, _elevation: Option<f64>) -> [f64; 12] {
        let point = Point::at(position);
        let mut correction = [0.0; 12];
        for station in &self.0 {
            let squared = point.chord_squared(station.point);
            if squared < LONG_RANGE_KM * LONG_RANGE_KM {
                let km = squared.sqrt();
                let covariance = (spherical(km / SHORT_RANGE_KM) + spherical(km / LONG_RANGE_KM)) / 2.0;
                for (sum, weight) in correction.iter_mut().zip(&station.weights) {
                    *sum += covariance * weight;
                }
            }
        }
        correction
    }

    pub fn nearest_station_km(&self, position: Position) -> f64 {
        let point = Point::at(position);
        self.0.iter().map(|station| point.km_to(station.point)).fold(f64::INFINITY, f64::min)
    }
}

/// The spherical model of correlation, at a share of its range.
fn spherical(share: f64) -> f64 {
    if share < 1.0 { 1.0 - 1.5 * share + 0.5 * share * share * share } else { 0.0 }
}
