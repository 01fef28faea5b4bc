//! What a model asks of a station.

use crate::station::Variable::{self, *};
use crate::station::{Station, Step};
use crate::text::listed;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Need {
    Has(Variable),
    /// n/N, from either source.
    SunshineShare,
    Latitude,
    /// Degrees.
    LatitudeBetween(f64, f64),
    Elevation,
    Rows(Step),
    /// A ratio of temperatures in °C is meaningless near freezing.
    NoFrost,
    TwoYears,
    AnyWeather,
}

impl Need {
    /// What is lacking, to follow the word "needs".
    fn lack(self, station: &Station) -> Option<String> {
        let latitude = station.site.latitude.map(|latitude| latitude.degrees());
        let (is_met, what) = match self {
            Self::Has(variable @ (H0 | DayLength)) => (station.has(variable), "the latitude"),
            Self::Has(variable) => (station.has(variable), variable.name()),
            Self::SunshineShare if station.has(RelativeSunshine) => return None,
            Self::SunshineShare => {
                return [Sunshine, DayLength].into_iter().find_map(|part| Self::Has(part).lack(station));
            }
            Self::Latitude => (latitude.is_some(), "the latitude"),
            Self::LatitudeBetween(south, north) => {
                let is_outside = latitude.is_some_and(|degrees| degrees <= south || degrees >= north);
                let side = |degrees: f64| format!("{}° {}", degrees.abs(), if degrees < 0.0 { 'S' } else { 'N' });
                return is_outside.then(|| format!("a latitude between {} and {}", side(south), side(north)));
            }
            Self::Elevation => (station.site.elevation.is_some(), "the elevation"),
            Self::Rows(Step::Daily) => (station.step() == Step::Daily, "daily rows"),
            Self::Rows(Step::Monthly) => (station.step() == Step::Monthly, "monthly rows"),
            Self::NoFrost => (!station.values(Tmin).iter().any(|&tmin| tmin <= 0.0), "Tmin above 0 °C throughout"),
            Self::TwoYears => (station.step() == Step::Monthly || station.len() >= 700, "two years of days"),
            Self::AnyWeather => {
                ([Tmax, Sunshine, Humidity, Cloud, Rain].iter().any(|&input| station.has(input)), "some weather")
            }
        };
        (!is_met).then(|| what.to_owned())
    }
}

/// "needs Tmin and the latitude", or `None` if every need is met.
pub fn unmet(needs: impl IntoIterator<Item = Need>, station: &Station) -> Option<String> {
    let mut lacks: Vec<String> = Vec::new();
    for lack in needs.into_iter().filter_map(|need| need.lack(station)) {
        if !lacks.contains(&lack) {
            lacks.push(lack);
        }
    }
    (!lacks.is_empty()).then(|| format!("needs {}", listed(lacks)))
}
