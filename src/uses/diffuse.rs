//! The diffuse and beam parts of global radiation, by Erbs, Klein and Duffie (1982).
//!
//! The monthly form was made for K from 0.3 to 0.8, and is carried beyond that with the share kept within 0 to 1.

use crate::notice::{Assumption, Rows};
use crate::station::{Station, Step, Variable};
use crate::sun::Almanac;

/// Degrees of sunset hour angle. Up to this the days are winter's, whose air is clearer.
const SHORT_DAY: f64 = 81.4;
const DEGREES_AN_HOUR: f64 = 15.0;

/// The diffuse share as a polynomial in K.
pub struct Correlation {
    /// From the constant up.
    pub coefficients: &'static [f64],
    /// From this K on, the share is this constant.
    pub clear_sky: Option<(f64, f64)>,
}

impl Correlation {
    /// `sunset_angle` is in degrees.
    pub fn of(step: Step, sunset_angle: f64) -> Self {
        let (coefficients, clear_sky): (&[f64], _) = match (step, sunset_angle <= SHORT_DAY) {
            (Step::Monthly, true) => (&[1.391, -3.560, 4.189, -2.137], None),
            (Step::Monthly, false) => (&[1.311, -3.022, 3.427, -1.821], None),
            (Step::Daily, true) => (&[1.0, -0.2727, 2.4495, -11.9514, 9.3879], Some((0.715, 0.143))),
            (Step::Daily, false) => (&[1.0, 0.2832, -2.5557, 0.8448], Some((0.722, 0.175))),
        };
        Self { coefficients, clear_sky }
    }

    pub fn polynomial(&self, clearness: f64) -> f64 {
        self.coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * clearness + coefficient)
    }

    pub fn share(&self, clearness: f64) -> f64 {
        match self.clear_sky {
            Some((from, share)) if clearness >= from => share,
            _ => self.polynomial(clearness).clamp(0.0, 1.0),
        }
    }
}

/// One value a row in each; NaN where an input is missing.
pub struct Sky {
    /// Degrees.
    pub sunset_angles: Vec<f64>,
    pub diffuse: Vec<f64>,
    pub beam: Vec<f64>,
    pub assumptions: Vec<Assumption>,
}

impl Sky {
    pub fn new(station: &Station, radiation: &[f64]) -> Self {
        let (step, h0, sunset_angles) = (station.step(), station.values(Variable::H0), sunset_angles(station));
        let diffuse_of = |row: usize| match sunset_angles[row] {
            angle if angle.is_nan() => f64::NAN,
            // In polar night any light is the sky's.
            _ if h0[row] == 0.0 => radiation[row],
            angle => radiation[row] * Correlation::of(step, angle).share(radiation[row] / h0[row]),
        };
        let diffuse: Vec<f64> = (0..station.len()).map(diffuse_of).collect();
        let beam = radiation.iter().zip(&diffuse).map(|(global, diffuse)| global - diffuse).collect();

        let is_beyond =
            |&row: &usize| diffuse[row] > 0.0 && h0[row] > 0.0 && !(0.3..=0.8).contains(&(radiation[row] / h0[row]));
        let beyond = if step == Step::Monthly { (0..station.len()).filter(is_beyond).count() } else { 0 };
        let mut assumptions = vec![Assumption::DiffuseFromClearness];
        if !station.has(Variable::H0) || sunset_angles.iter().all(|angle| angle.is_nan()) {
            assumptions = vec![Assumption::DiffuseNeedsSun];
        } else if beyond > 0 {
            assumptions.push(Assumption::ClearnessBeyond(Rows { count: beyond, cadence: station.cadence() }));
        }
        Self { sunset_angles, diffuse, beam, assumptions }
    }
}

/// From the length of the day: the latitude's, or else the table's own.
fn sunset_angles(station: &Station) -> Vec<f64> {
    let hours = match (station.site.latitude, station.geometry) {
        (Some(latitude), None) => {
            let almanac = Almanac::new(latitude, Default::default());
            station.dates.iter().map(|date| date.sun(&almanac).1).collect()
        }
        _ => station.values(Variable::DayLength).to_vec(),
    };
    hours.into_iter().map(|hours| DEGREES_AN_HOUR * hours / 2.0).collect()
}
