//! Which network estimates a row, if any does.

use super::weights::{Network, weights};
use crate::station::Step;

/// What an estimate rests on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// The weather alone: the worldwide model.
    Weather,
    /// The climate of the place, and any weather.
    Atlas,
}

impl Basis {
    /// A row takes the first that it can.
    pub(super) fn routes(self) -> &'static [Route] {
        match self {
            Self::Weather => &[Route::WithSunshine, Route::WithoutSunshine],
            Self::Atlas => &[Route::WithSunshine, Route::WithoutSunshine, Route::PlaceAlone],
        }
    }
}

/// Rows with sunshine have a network of their own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Route {
    WithSunshine,
    WithoutSunshine,
    /// The atlas's, for a row with no weather. It has no network.
    PlaceAlone,
}

impl Route {
    pub(super) fn network(self, step: Step) -> Option<&'static Network> {
        match (self, step) {
            (Self::WithSunshine, Step::Daily) => Some(&weights().sunshine_days),
            (Self::WithSunshine, Step::Monthly) => Some(&weights().sunshine_months),
            (Self::WithoutSunshine, Step::Daily) => Some(&weights().days),
            (Self::WithoutSunshine, Step::Monthly) => Some(&weights().months),
            (Self::PlaceAlone, _) => None,
        }
    }
}

/// What a row has besides any sunshine. Each class has its own errors.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    NoTemperature,
    Temperature,
    /// And rain, humidity or cloud.
    TemperatureAndMore,
}

impl Class {
    pub const ALL: [Self; 3] = [Self::NoTemperature, Self::Temperature, Self::TemperatureAndMore];

    /// In the weights.
    pub fn name(self) -> &'static str {
        match self {
            Self::NoTemperature => "no_temperature",
            Self::Temperature => "temperature",
            Self::TemperatureAndMore => "temperature_and_more",
        }
    }
}
