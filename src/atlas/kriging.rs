//! The correction of the satellite's K by stations on the ground, as dual kriging: a trend toward the sea, and a sum over
//! the stations of each one's weights times its correlation with the position. learn/climatology/kriging.py learns it.

use super::file::{AtlasError, Numbers};
use super::position::{Point, Position};

const SHORT_RANGE_KM: f64 = 260.0;
const LONG_RANGE_KM: f64 = 2000.0;
const SHORT_SHARE: f64 = 0.44;
/// The correlation falls by e for this difference in elevation.
const HEIGHT_METRES: f64 = 1500.0;
/// Few stations have more sea around them, so the trend is not carried further.
const MOST_SEA: f64 = 0.75;
/// Stations nearer than about this weigh alike in a guess of the elevation.
const ELEVATION_KM: f64 = 10.0;

/// The file's steps, in degrees, metres and K.
const DEGREE_STEP: f64 = 0.01;
const ELEVATION_STEP: f64 = 10.0;
const WEIGHT_STEP: f64 = 0.0005;
const MARITIME_STEP: f64 = 0.0001;

struct Station {
    point: Point,
    elevation: f64,
    /// Else it measures radiation.
    is_sunshine: bool,
    weights: [f64; 12],
}

pub(super) struct Kriging {
    /// What K gains at the equator for a whole share of sea around. It is negative: warm land makes clouds that a cell
    /// of mostly sea averages away.
    maritime: f64,
    stations: Vec<Station>,
}

impl Kriging {
    pub fn read(numbers: &mut Numbers) -> Result<Self, AtlasError> {
        let maritime = f64::from(numbers.next()?) * MARITIME_STEP;
        let count = numbers.count()?;
        let latitudes = running_sums(numbers.in_steps(count, DEGREE_STEP)?);
        let longitudes = numbers.in_steps(count, DEGREE_STEP)?;
        let elevations = numbers.in_steps(count, ELEVATION_STEP)?;
        let kinds = numbers.in_steps(count, 1.0)?;
        let mut stations = Vec::new();
        for index in 0..count {
            let weights = running_sums(numbers.in_steps(12, WEIGHT_STEP)?);
            stations.push(Station {
                point: Point::at(Position { latitude: latitudes[index], longitude: longitudes[index] }),
                elevation: elevations[index],
                is_sunshine: kinds[index] == 1.0,
                weights: std::array::from_fn(|month| weights[month]),
            });
        }
        if stations.is_empty() { Err(AtlasError::Damaged) } else { Ok(Self { maritime, stations }) }
    }

    /// What to add to K in each month. `sea` is the share of sea around the position.
    pub fn correction(&self, position: Position, elevation: Option<f64>, sea: f64) -> [f64; 12] {
        let point = Point::at(position);
        let elevation = elevation.filter(|metres| metres.is_finite()).unwrap_or_else(|| self.elevation_around(point));
        let mut correction = [self.maritime * sea.min(MOST_SEA) * position.latitude.to_radians().cos().powi(2); 12];
        for station in &self.stations {
            let squared = point.chord_squared(station.point);
            if squared < LONG_RANGE_KM * LONG_RANGE_KM {
                let correlation = correlation(squared.sqrt(), (elevation - station.elevation).abs());
                for (sum, weight) in correction.iter_mut().zip(station.weights) {
                    *sum += correlation * weight;
                }
            }
        }
        correction
    }

    /// The stations' mean elevation, by the inverse fourth power of their distance.
    fn elevation_around(&self, point: Point) -> f64 {
        let (mut metres, mut total) = (0.0, 0.0);
        for station in &self.stations {
            let weight = (point.chord_squared(station.point) + ELEVATION_KM * ELEVATION_KM).powi(-2);
            metres += weight * station.elevation;
            total += weight;
        }
        metres / total
    }

    pub fn nearest_sunshine_km(&self, position: Position) -> f64 {
        let (point, normals) = (Point::at(position), self.stations.iter().filter(|station| station.is_sunshine));
        normals.map(|station| point.km_to(station.point)).fold(f64::INFINITY, f64::min)
    }
}

fn running_sums(mut values: Vec<f64>) -> Vec<f64> {
    for index in 1..values.len() {
        values[index] += values[index - 1];
    }
    values
}

fn correlation(km: f64, metres: f64) -> f64 {
    let across = SHORT_SHARE * spherical(km / SHORT_RANGE_KM) + (1.0 - SHORT_SHARE) * spherical(km / LONG_RANGE_KM);
    across * (-metres / HEIGHT_METRES).exp()
}

/// The spherical model of correlation, at a share of its range.
fn spherical(share: f64) -> f64 {
    if share < 1.0 { 1.0 - 1.5 * share + 0.5 * share * share * share } else { 0.0 }
}
