//! Where a station lies beyond the sites and the weather that were learnt.

use super::forecast::Records;
use super::route::{Basis, Route};
use crate::notice::{Learnt, Stray};
use crate::sample;
use crate::station::{Station, Step, Variable};

/// Each with its name in the weights.
const QUANTITIES: [(Learnt, &str); 7] = [
    (Learnt::Latitude, "latitude"),
    (Learnt::Elevation, "elevation"),
    (Learnt::Weather(Variable::Tmax), "tmax"),
    (Learnt::Weather(Variable::Tmin), "tmin"),
    (Learnt::Weather(Variable::TemperatureRange), "range"),
    (Learnt::Weather(Variable::Humidity), "rh"),
    (Learnt::Weather(Variable::Rain), "rain"),
];

/// One of a station's quantities beside the range that was learnt of it.
pub struct Limit {
    pub own: (f64, f64),
    pub stray: Stray,
    pub outside: Vec<usize>,
}

/// For each quantity that the station has, by the network that serves most of its rows.
pub fn limits(station: &Station) -> Vec<Limit> {
    let records = Records::of(station, Basis::Weather);
    let has_sunshine = 2 * sample::count(&records.sunshine) > station.len();
    let route =
        if has_sunshine && station.step() == Step::Daily { Route::WithSunshine } else { Route::WithoutSunshine };
    let limit = |(quantity, name): (Learnt, &str)| {
        let values = match quantity {
            Learnt::Latitude => vec![station.site.latitude?.degrees().abs(); station.len()],
            Learnt::Elevation => vec![station.site.elevation?; station.len()],
            Learnt::Weather(Variable::TemperatureRange) => records.range.clone(),
            Learnt::Weather(variable) => station.values(variable).to_vec(),
        };
        let &[low, high] = &route.network(station.step())?.ranges.get(name)?[..] else { return None };
        // The lowest station is a metre above the sea, and those below it are no different.
        let low = if quantity == Learnt::Elevation { low.min(-100.0) } else { low };
        let is_outside = |&row: &usize| {
            let is_learnt = records.route(row) == Some(Route::WithoutSunshine) || station.step() == Step::Daily;
            is_learnt && (values[row] < low || values[row] > high)
        };
        let outside: Vec<usize> = (0..values.len()).filter(is_outside).collect();
        let own = Some(sample::range(values)).filter(|own| own.0.is_finite())?;
        Some(Limit { own, stray: Stray { quantity, learnt: (low, high), rows: outside.len() }, outside })
    };
    QUANTITIES.into_iter().filter_map(limit).collect()
}

/// For each row, whether its weather lies outside what was learnt.
pub fn extrapolates(station: &Station) -> Vec<bool> {
    let mut is_outside = vec![false; station.len()];
    for limit in limits(station).iter().filter(|limit| matches!(limit.stray.quantity, Learnt::Weather(_))) {
        for &row in &limit.outside {
            is_outside[row] = true;
        }
    }
    is_outside
}

/// The quantities that are outside on more than one row in twenty.
pub fn strays(station: &Station) -> Vec<Stray> {
    limits(station).into_iter().map(|limit| limit.stray).filter(|stray| 20 * stray.rows > station.len()).collect()
}
