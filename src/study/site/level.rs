//! Measurements whose mean is far from the atlas's.

use super::misfit::LEAST_H0;
use super::months::Sun;
use crate::notice::{FarFromAtlas, LikelyCause};
use crate::station::{Station, Variable, wrong_hemisphere};
use crate::sun::{Almanac, Geometry};

/// The logarithm of the ratio that one or two sound stations in a hundred exceed, in the mean of many years.
const MOST_OF_A_SITE: f64 = 0.2;
/// The same that weather alone gives one month: about three standard deviations. It falls with the root of the months.
const MOST_OF_A_MONTH: f64 = 0.35;
const DAYS_IN_A_MONTH: f64 = 30.4;
/// Fewer days can all be overcast.
const LEAST_DAYS: f64 = 14.0;
/// Neither dirt nor terrain changes a mean by more than this factor.
const MOST_OF_AN_INSTRUMENT: f64 = 1.8;
/// Pairs of units that are confused, with the factor between them.
const UNITS: [(f64, &str, &str); 3] =
    [(3.6, "kWh/m²", "MJ/m²"), (2.45, "mm of evaporation", "MJ/m²"), (2.065, "W/m²", "langleys a day")];
/// How near to a unit's factor the ratio must be, as a logarithm: about twice the atlas's usual error.
const NEAR_A_UNIT: f64 = 0.12;

pub fn far_from_atlas(station: &Station) -> Option<FarFromAtlas> {
    let latitude = station.site.latitude?;
    if !station.has(Variable::Radiation) || wrong_hemisphere(station).is_some() {
        return None;
    }
    let climate = station.site.climate()?;
    let (almanac, sun) = (Almanac::new(latitude, Geometry::default()), Sun::at(latitude));
    let (mut measured, mut expected, mut days) = (0.0, 0.0, 0.0);
    for (date, value) in station.dates.iter().zip(station.values(Variable::Radiation)) {
        let month = date.month() as usize - 1;
        if value.is_finite() && sun.h0[month] >= LEAST_H0 {
            measured += value * date.day_count();
            expected += climate.clearness[month] * date.sun(&almanac).0 * date.day_count();
            days += date.day_count();
        }
    }
    let (ratio, by_weather) = (measured / expected, MOST_OF_A_MONTH / (days / DAYS_IN_A_MONTH).sqrt());
    let is_far = days >= LEAST_DAYS && ratio.ln().abs() > MOST_OF_A_SITE.hypot(by_weather);
    is_far.then(|| FarFromAtlas { measured: measured / days, expected: expected / days, cause: cause(ratio) })
}

fn cause(ratio: f64) -> LikelyCause {
    let factor = ratio.max(1.0 / ratio);
    let miss = |unit: &(f64, &str, &str)| (factor / unit.0).ln().abs();
    match UNITS.iter().min_by(|a, b| miss(a).total_cmp(&miss(b))) {
        Some(unit) if miss(unit) < NEAR_A_UNIT => LikelyCause::Units(unit.1, unit.2),
        _ if factor > MOST_OF_AN_INSTRUMENT => LikelyCause::UnitOrPosition,
        _ => LikelyCause::InstrumentOrSite,
    }
}
