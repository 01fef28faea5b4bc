//! Whether the seasons of a record are as strong as its latitude makes them. It needs no atlas.
//!
//! Each limit lies just beyond the most extreme of some 400 stations for temperature, 640 for radiation and 3,500
//! for sunshine.

use super::months::{LEAST_MONTHS, Months, Sun, Wave};
use crate::notice::Seasons;
use crate::station::{Variable, warmest_month};
use crate::sun::Latitude;

/// A limit that rises with the degrees from the equator, and holds between two latitudes.
struct Limit {
    at_equator: f64,
    per_degree: f64,
    from: f64,
    to: f64,
}

impl Limit {
    fn at(&self, latitude: Latitude) -> Option<f64> {
        let degrees = latitude.degrees().abs();
        (self.from..=self.to).contains(&degrees).then_some(self.at_equator + self.per_degree * degrees)
    }
}

/// °C. Kilimanjaro has 5.5 at 3° and Riyadh 22 at 25°. Beyond 30°, inner Asia has almost any swing.
const MOST_WARMING: Limit = Limit { at_equator: 6.5, per_degree: 0.8, from: 0.0, to: 30.0 };
/// °C. A foggy coast at 38° has had 2.7 in one year.
const LEAST_WARMING: Limit = Limit { at_equator: 2.0, per_degree: 0.0, from: 25.0, to: 90.0 };
/// °C. No such coast is warm, and warm islands have over 5.
const LEAST_WARMING_IF_WARM: Limit = Limit { at_equator: 4.0, ..LEAST_WARMING };
/// °C, as the year's mean.
const WARM: f64 = 18.0;
/// These three are of [`Wave::contrast`]. Nairobi has 0.40 at 1°. Beyond 15°, a monsoon's winter can be very dull.
const MOST_BRIGHTENING: Limit = Limit { at_equator: 0.42, per_degree: 0.02, from: 0.0, to: 15.0 };
/// Tibet has 0.39 at 30°, and Manchuria 0.74 at 42°.
const LEAST_BRIGHTENING: Limit = Limit { at_equator: -0.225, per_degree: 0.015, from: 30.0, to: 90.0 };
/// Nairobi has 0.57 at 1°, and northern Zambia 0.87 at 10°.
const MOST_SUNSHINE_CONTRAST: Limit = Limit { at_equator: 0.65, per_degree: 0.04, from: 0.0, to: 15.0 };

/// Degrees. Beyond this, summer is warmer and brighter than winter everywhere.
const MONSOONS_END: f64 = 25.0;
/// MJ/m² per day, or hours: what twilight and refraction can add to H₀ and N.
const TWILIGHT: f64 = 1.0;

pub fn unsuited_seasons(months: &Months, latitude: Latitude) -> Option<Seasons> {
    let is_over = |value: f64, limit: &Limit| limit.at(latitude).is_some_and(|most| value > most);
    let is_under = |value: f64, limit: &Limit| limit.at(latitude).is_some_and(|least| value < least);
    if let Some(wave) = Wave::of(&months.temperature, LEAST_MONTHS)
        && is_over(wave.swing, &MOST_WARMING)
    {
        return Some(Seasons::TemperatureTooStrong { swing: wave.swing });
    }
    // A lacking month weakens the seasons, so these need all twelve.
    if let Some(wave) = Wave::of(&months.temperature, 12)
        && is_under(wave.swing, if wave.mean > WARM { &LEAST_WARMING_IF_WARM } else { &LEAST_WARMING })
    {
        return Some(Seasons::TemperatureTooWeak { swing: wave.swing });
    }
    if Wave::of(&months.radiation, 12).is_some_and(|wave| is_under(wave.contrast(), &LEAST_BRIGHTENING)) {
        return Some(Seasons::RadiationTooWeak);
    }
    let lights = [
        (Variable::Radiation, &months.radiation, &MOST_BRIGHTENING),
        (Variable::Sunshine, &months.sunshine, &MOST_SUNSHINE_CONTRAST),
    ];
    for (variable, year, limit) in lights {
        if Wave::of(year, LEAST_MONTHS).is_some_and(|wave| is_over(wave.contrast(), limit)) {
            return Some(Seasons::LightTooStrong(variable));
        }
    }
    None
}

/// Whether nothing in a record speaks against a latitude, so that it can be offered.
pub fn could_be_at(months: &Months, latitude: Latitude) -> bool {
    let sun = Sun::at(latitude);
    let is_impossible = |month: usize| {
        months.radiation[month] > sun.h0[month] + TWILIGHT
            || months.sunshine[month] > sun.day_length[month] + TWILIGHT
            || months.temperature[month] > warmest_month(sun.h0[month])
    };
    let is_reversed = |year| {
        let is_against_sun = |wave: Wave| wave.june_less_december * latitude.degrees() < 0.0;
        latitude.degrees().abs() > MONSOONS_END && Wave::of(year, LEAST_MONTHS).is_some_and(is_against_sun)
    };
    unsuited_seasons(months, latitude).is_none()
        && !(0..12).any(is_impossible)
        && !is_reversed(&months.temperature)
        && !is_reversed(&months.radiation)
}
