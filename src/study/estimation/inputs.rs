//! The weather that a row has, which decides how good its baseline is.

use std::collections::BTreeMap;

use crate::model::{relative_sunshine, temperature_range};
use crate::notice::WeatherClass;
use crate::station::{Station, Variable};

/// The records that the atlas can use.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Inputs {
    sunshine: bool,
    temperature: bool,
    humidity: bool,
    cloud: bool,
    rain: bool,
}

impl Inputs {
    pub fn of_rows(station: &Station) -> Vec<Self> {
        let (sunshine, range) = (relative_sunshine(station), temperature_range(station));
        let of_row = |row: usize| Self {
            sunshine: sunshine[row].is_finite(),
            temperature: range[row].is_finite(),
            humidity: station.values(Variable::Humidity)[row].is_finite(),
            cloud: station.values(Variable::Cloud)[row].is_finite(),
            rain: station.values(Variable::Rain)[row].is_finite(),
        };
        (0..station.len()).map(of_row).collect()
    }

    /// Among those that have any weather.
    pub fn commonest(all: impl IntoIterator<Item = Self>) -> Self {
        let mut counts = BTreeMap::<Self, usize>::new();
        for inputs in all.into_iter().filter(|inputs| inputs.class() != WeatherClass::None) {
            *counts.entry(inputs).or_default() += 1;
        }
        counts.into_iter().max_by_key(|&(_, count)| count).map(|(inputs, _)| inputs).unwrap_or_default()
    }

    pub fn class(self) -> WeatherClass {
        match (self.temperature, self.humidity || self.cloud || self.rain) {
            _ if self.sunshine => WeatherClass::Sunshine,
            (true, true) => WeatherClass::TemperatureAndMore,
            (true, false) => WeatherClass::Temperature,
            (false, true) => WeatherClass::Other,
            (false, false) => WeatherClass::None,
        }
    }

    pub fn shared_with(self, other: Self) -> Self {
        Self {
            sunshine: self.sunshine && other.sunshine,
            temperature: self.temperature && other.temperature,
            humidity: self.humidity && other.humidity,
            cloud: self.cloud && other.cloud,
            rain: self.rain && other.rain,
        }
    }

    /// The station with these records and no radiation.
    pub fn kept_alone(self, station: &Station) -> Station {
        use Variable::*;
        let records: [(bool, &[Variable]); 6] = [
            (self.sunshine, &[Sunshine, RelativeSunshine]),
            (self.temperature, &[Tmax, Tmin, TemperatureRange, MeanTemperature]),
            (self.humidity, &[Humidity]),
            (self.cloud, &[Cloud]),
            (self.rain, &[Rain]),
            (true, &[H0, DayLength]),
        ];
        let mut kept = Station::blank(station.site.clone(), station.dates.clone());
        kept.geometry = station.geometry;
        for &variable in records.iter().filter(|(is_kept, _)| *is_kept).flat_map(|(_, variables)| *variables) {
            kept.set(variable, station.values(variable).to_vec());
        }
        kept
    }
}
