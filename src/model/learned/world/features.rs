//! What the networks look at. learn/features.py computes the same, and a test compares the two.
//!
//! Each is scaled by round numbers, so that 0 is ordinary weather and can stand for a missing value.

use std::f64::consts::TAU;

use crate::model::symbol::{relative_sunshine, shifted, temperature_range};
use crate::sample;
use crate::station::{Station, Variable};

const LIMIT: f64 = 4.0;
const HALF_MONTH: i32 = 15;
const DAYS_FOR_A_WINDOW: usize = 10;
const MONTHS_FOR_A_YEAR: usize = 11;

/// A series that features are made from.
#[derive(Clone, Copy)]
enum Source {
    H0,
    Latitude,
    SeasonCosine,
    SeasonSine,
    Elevation,
    RootOfRange,
    Tmax,
    Tmin,
    LogOfRain,
    Wet,
    Humidity,
    Dryness,
    Cloud,
    CloudCubed,
    Sunshine,
    RootOfSunshine,
}

/// What is taken of a source.
#[derive(Clone, Copy, PartialEq)]
enum View {
    Itself,
    /// Its value so many days later, less today's.
    Beside(isize),
    /// Its mean over the 31 days around.
    Month,
    AboveMonth,
    /// The mean size of its change from day to day, over those days.
    Unrest,
    /// The mean of its calendar months' means.
    Year,
    AboveYear,
}

/// A source's view, less its centre and over its scale. With no scale, it is 1 wherever the view has a value.
struct Feature {
    name: &'static str,
    source: Source,
    view: View,
    centre: f64,
    scale: Option<f64>,
}

const fn scaled(name: &'static str, source: Source, view: View, centre: f64, scale: f64) -> Feature {
    Feature { name, source, view, centre, scale: Some(scale) }
}

const fn known(name: &'static str, source: Source, view: View) -> Feature {
    Feature { name, source, view, centre: 0.0, scale: None }
}

const FEATURES: &[Feature] = {
    use Source::*;
    use View::*;
    &[
        scaled("h0", H0, Itself, 30.0, 10.0),
        scaled("latitude", Latitude, Itself, 30.0, 20.0),
        scaled("season_cos", SeasonCosine, Itself, 0.0, 1.0),
        scaled("season_sin", SeasonSine, Itself, 0.0, 1.0),
        known("has_elevation", Elevation, Itself),
        scaled("elevation", Elevation, Itself, 0.0, 1000.0),
        known("has_range", RootOfRange, Itself),
        scaled("range", RootOfRange, Itself, 3.0, 0.7),
        scaled("range_yesterday", RootOfRange, Beside(-1), 0.0, 0.5),
        scaled("range_tomorrow", RootOfRange, Beside(1), 0.0, 0.5),
        known("has_month", RootOfRange, Month),
        scaled("range_month", RootOfRange, Month, 3.0, 0.7),
        scaled("range_above_month", RootOfRange, AboveMonth, 0.0, 0.5),
        scaled("range_unrest", RootOfRange, Unrest, 0.4, 0.2),
        known("has_year", RootOfRange, Year),
        scaled("range_year", RootOfRange, Year, 3.0, 0.7),
        scaled("range_above_year", RootOfRange, AboveYear, 0.0, 0.5),
        known("has_extremes", Tmin, Itself),
        scaled("tmin", Tmin, Itself, 12.0, 10.0),
        scaled("tmax_yesterday", Tmax, Beside(-1), 0.0, 3.0),
        scaled("tmax_tomorrow", Tmax, Beside(1), 0.0, 3.0),
        scaled("tmin_yesterday", Tmin, Beside(-1), 0.0, 3.0),
        scaled("tmin_tomorrow", Tmin, Beside(1), 0.0, 3.0),
        scaled("tmax_above_month", Tmax, AboveMonth, 0.0, 3.0),
        scaled("tmin_above_month", Tmin, AboveMonth, 0.0, 3.0),
        scaled("tmax_unrest", Tmax, Unrest, 2.0, 1.0),
        scaled("tmin_unrest", Tmin, Unrest, 2.0, 1.0),
        scaled("tmax_above_year", Tmax, AboveYear, 0.0, 8.0),
        known("has_rain", LogOfRain, Itself),
        scaled("rain", LogOfRain, Itself, 0.5, 1.0),
        scaled("wet", Wet, Itself, 0.0, 1.0),
        scaled("rain_yesterday", LogOfRain, Beside(-1), 0.0, 1.0),
        scaled("rain_tomorrow", LogOfRain, Beside(1), 0.0, 1.0),
        scaled("wet_yesterday", Wet, Beside(-1), 0.0, 1.0),
        scaled("wet_tomorrow", Wet, Beside(1), 0.0, 1.0),
        scaled("rain_month", LogOfRain, Month, 0.5, 0.5),
        scaled("wet_month", Wet, Month, 0.3, 0.3),
        scaled("rain_above_year", LogOfRain, AboveYear, 0.0, 0.6),
        known("has_humidity", Humidity, Itself),
        scaled("humidity", Humidity, Itself, 70.0, 15.0),
        scaled("dryness", Dryness, Itself, 3.3, 0.6),
        scaled("humidity_yesterday", Humidity, Beside(-1), 0.0, 10.0),
        scaled("humidity_tomorrow", Humidity, Beside(1), 0.0, 10.0),
        scaled("humidity_above_month", Humidity, AboveMonth, 0.0, 10.0),
        scaled("humidity_above_year", Humidity, AboveYear, 0.0, 10.0),
        known("has_cloud", Cloud, Itself),
        scaled("cloud", Cloud, Itself, 0.6, 0.3),
        scaled("cloud_cubed", CloudCubed, Itself, 0.4, 0.3),
        scaled("cloud_above_year", Cloud, AboveYear, 0.0, 0.15),
        scaled("sunshine", Sunshine, Itself, 0.4, 0.3),
        scaled("sunshine_root", RootOfSunshine, Itself, 0.6, 0.3),
    ]
};

fn named(name: &str) -> Option<&'static Feature> {
    FEATURES.iter().find(|feature| feature.name == name)
}

/// One value a row, and 0 where it lacks an input. Without `sees_year`, so is every view of the year.
pub fn feature(name: &str, station: &Station, sees_year: bool) -> Vec<f64> {
    let Some(feature) =
        named(name).filter(|feature| sees_year || !matches!(feature.view, View::Year | View::AboveYear))
    else {
        return vec![0.0; station.len()];
    };
    let scale = |value: f64| match feature.scale {
        _ if !value.is_finite() => 0.0,
        Some(scale) => ((value - feature.centre) / scale).clamp(-LIMIT, LIMIT),
        None => 1.0,
    };
    mapped(&feature.view.of(feature.source.values(station), station), &scale)
}

/// Whether a feature is the weather of a row, rather than the site, the season or which records there are.
pub fn is_weather(name: &str) -> bool {
    use Source::*;
    named(name).is_some_and(|feature| {
        let is_of_site = matches!(feature.source, H0 | Latitude | SeasonCosine | SeasonSine | Elevation);
        !is_of_site && feature.view != View::Year && feature.scale.is_some()
    })
}

/// Whether a station has rows in nearly every calendar month.
pub fn spans_a_year(station: &Station) -> bool {
    year_mean(station, &vec![0.0; station.len()]).is_finite()
}

fn mapped(values: &[f64], change: &dyn Fn(f64) -> f64) -> Vec<f64> {
    values.iter().map(|&value| change(value)).collect()
}

fn less(values: &[f64], others: &[f64]) -> Vec<f64> {
    values.iter().zip(others).map(|(value, other)| value - other).collect()
}

impl Source {
    fn values(self, station: &Station) -> Vec<f64> {
        let latitude = station.site.latitude.map_or(f64::NAN, |latitude| latitude.degrees());
        // From the winter solstice, fading out toward the equator.
        let season = |wave: fn(f64) -> f64| {
            let days: Vec<f64> = station.dates.iter().map(|date| date.day_of_year()).collect();
            mapped(&days, &|day| (latitude / 10.0).clamp(-1.0, 1.0) * wave(TAU * (day + 10.0) / 365.0))
        };
        // One extreme is not used without the other.
        let extreme = |own: Variable, other: Variable| {
            less(station.values(own), &mapped(station.values(other), &|value| value * 0.0))
        };
        match self {
            Self::H0 => station.values(Variable::H0).to_vec(),
            Self::Latitude => vec![latitude.abs(); station.len()],
            Self::SeasonCosine => season(f64::cos),
            Self::SeasonSine => season(f64::sin),
            Self::Elevation => vec![station.site.elevation.unwrap_or(f64::NAN); station.len()],
            Self::RootOfRange => mapped(&temperature_range(station), &f64::sqrt),
            Self::Tmax => extreme(Variable::Tmax, Variable::Tmin),
            Self::Tmin => extreme(Variable::Tmin, Variable::Tmax),
            Self::LogOfRain => mapped(station.values(Variable::Rain), &f64::ln_1p),
            Self::Wet => mapped(station.values(Variable::Rain), &|mm| if mm > 0.0 { 1.0 } else { mm * 0.0 }),
            Self::Humidity => station.values(Variable::Humidity).to_vec(),
            Self::Dryness => mapped(station.values(Variable::Humidity), &|percent| (103.0 - percent).ln()),
            Self::Cloud => mapped(station.values(Variable::Cloud), &|oktas| oktas / 8.0),
            Self::CloudCubed => mapped(station.values(Variable::Cloud), &|oktas| (oktas / 8.0).powi(3)),
            Self::Sunshine => relative_sunshine(station),
            Self::RootOfSunshine => mapped(&relative_sunshine(station), &f64::sqrt),
        }
    }
}

impl View {
    fn of(self, values: Vec<f64>, station: &Station) -> Vec<f64> {
        match self {
            Self::Itself => values,
            Self::Beside(days) => less(&shifted(station, &values, days), &values),
            Self::Month => month_around(station, &values),
            Self::AboveMonth => less(&values, &month_around(station, &values)),
            Self::Unrest => month_around(station, &mapped(&Self::Beside(-1).of(values, station), &f64::abs)),
            Self::Year => vec![year_mean(station, &values); values.len()],
            Self::AboveYear => less(&values, &Self::Year.of(values.clone(), station)),
        }
    }
}

/// By running totals, so that a long record costs one pass.
fn month_around(station: &Station, values: &[f64]) -> Vec<f64> {
    let serials: Vec<i32> = station.dates.iter().map(|date| date.serial()).collect();
    let (mut start, mut end, mut total, mut count) = (0, 0, 0.0, 0);
    let mut means = Vec::with_capacity(values.len());
    for today in &serials {
        while end < values.len() && serials[end] <= today + HALF_MONTH {
            if values[end].is_finite() {
                (total, count) = (total + values[end], count + 1);
            }
            end += 1;
        }
        while serials[start] < today - HALF_MONTH {
            if values[start].is_finite() {
                (total, count) = (total - values[start], count - 1);
            }
            start += 1;
        }
        means.push(if count >= DAYS_FOR_A_WINDOW { total / count as f64 } else { f64::NAN });
    }
    means
}

fn year_mean(station: &Station, values: &[f64]) -> f64 {
    let means = station.by_calendar_month(values);
    if sample::count(&means) >= MONTHS_FOR_A_YEAR { sample::mean(means) } else { f64::NAN }
}

#[cfg(test)]
mod tests {
    use super::named;
    use crate::model::learned::world::weights::weights;

    #[test]
    fn every_feature_that_the_weights_name_is_known() {
        for network in [&weights().days, &weights().sunshine_days, &weights().months] {
            assert!(!network.features.is_empty());
            for name in &network.features {
                assert!(named(name).is_some(), "{name}");
            }
        }
    }
}
