//! How far off an estimate may be at a site where it was never tested.

use super::weights::{Errors, weights};
use crate::model::catalogue::Fao56;
use crate::station::{Station, Step};

/// The normal distribution's 95th percentile.
pub const Z: f64 = 1.645;

/// One row's errors, as shares of H₀.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Spread {
    /// From the estimate to each end of its 90 % interval.
    pub below: f64,
    pub above: f64,
    /// The root mean square error of a month's mean of rows like it, and of a year's.
    pub month: f64,
    pub year: f64,
}

impl Spread {
    /// `below` and `above` are the reach at a site with no bias.
    pub(super) fn at_any_site(below: f64, above: f64, errors: Errors) -> Self {
        let site = errors.site;
        let end = |reach: f64| errors.widen * reach.hypot(Z * site);
        Self { below: end(below), above: end(above), month: site.hypot(errors.month), year: site }
    }

    pub fn of_fao56(equation: Fao56, station: &Station) -> Self {
        let (name, tropical) = match equation {
            Fao56::Angstrom => ("angstrom", tropical_error(station)),
            Fao56::Hargreaves => ("hargreaves", 0.0),
        };
        let step = if station.step() == Step::Daily { "days" } else { "months" };
        let errors = weights().fao56[&format!("{name}_{step}")];
        Self::at_any_site(Z * errors.row, Z * errors.row, Errors { site: errors.site.hypot(tropical), ..errors })
    }

    /// The root mean square error that its interval implies.
    pub fn row(self) -> f64 {
        (self.below + self.above) / (2.0 * Z)
    }
}

/// What an estimate from sunshine may be off by besides, in K: in full within 15° of the equator or with no latitude,
/// and nothing beyond 25°. Hardly any station that was learnt has sunshine there, and dust and smoke dim the sky.
pub fn tropical_error(station: &Station) -> f64 {
    weights().tropical_sunshine * equatorial(station)
}

/// 1 within 15° of the equator or with no latitude, and 0 beyond 25°.
pub fn equatorial(station: &Station) -> f64 {
    let degrees = station.site.latitude.map_or(0.0, |latitude| latitude.degrees().abs());
    ((25.0 - degrees) / 10.0).clamp(0.0, 1.0)
}
