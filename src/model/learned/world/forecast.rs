//! One network run on a station's rows, before any correction.

use super::features::feature;
use super::spread::{Z, tropical_error};
use super::weights::{Errors, Network, Output, weights};
use crate::model::symbol::{relative_sunshine, temperature_range};
use crate::sample;
use crate::station::{Station, Step, Variable};

/// K from the darkest overcast to the clearest sky.
pub const CLEARNESS: (f64, f64) = (0.03, 0.82);

/// Rows with sunshine have a network of their own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Route {
    WithSunshine,
    WithoutSunshine,
}

impl Route {
    pub fn network(self, step: Step) -> &'static Network {
        match (self, step) {
            (Self::WithSunshine, Step::Daily) => &weights().sunshine_days,
            (Self::WithSunshine, Step::Monthly) => &weights().sunshine_months,
            (Self::WithoutSunshine, Step::Daily) => &weights().days,
            (Self::WithoutSunshine, Step::Monthly) => &weights().months,
        }
    }
}

/// Which of the five kinds of record each row of a station has.
pub struct Records<'a> {
    pub station: &'a Station,
    pub sunshine: Vec<f64>,
    pub range: Vec<f64>,
    /// How many times the usual bias is expected here without sunshine. It grows where the temperature range is
    /// unusually narrow or wide, as on an islet or in a desert.
    oddness: f64,
}

impl<'a> Records<'a> {
    pub fn of(station: &'a Station) -> Self {
        let range = temperature_range(station);
        let oddness = 1.0_f64.hypot((sample::mean(range.iter().map(|range| range.sqrt())) - 3.2) / 0.8);
        Self { station, sunshine: relative_sunshine(station), range, oddness }
    }

    fn has_more_than_temperature(&self, row: usize) -> bool {
        let others = [Variable::Rain, Variable::Humidity, Variable::Cloud];
        others.iter().any(|&variable| self.station.values(variable)[row].is_finite())
    }

    pub fn can_take(&self, route: Route, row: usize) -> bool {
        self.station.values(Variable::H0)[row].is_finite()
            && match route {
                Route::WithSunshine => self.sunshine[row].is_finite(),
                Route::WithoutSunshine => self.range[row].is_finite() || self.has_more_than_temperature(row),
            }
    }

    /// `None` if the row has no weather.
    pub fn route(&self, row: usize) -> Option<Route> {
        [Route::WithSunshine, Route::WithoutSunshine].into_iter().find(|&route| self.can_take(route, row))
    }

    /// The K that a network adds to: FAO-56's, but for days without sunshine, where that is no help.
    fn start(&self, route: Route, row: usize) -> f64 {
        match route {
            Route::WithSunshine => 0.25 + 0.5 * self.sunshine[row],
            _ if self.station.step() == Step::Monthly && self.range[row].is_finite() => 0.16 * self.range[row].sqrt(),
            Route::WithoutSunshine => 0.5,
        }
    }

    pub fn errors(&self, route: Route, row: usize) -> Errors {
        let class = match (self.range[row].is_finite(), self.has_more_than_temperature(row)) {
            (true, false) => "temperature",
            (true, true) => "temperature_and_more",
            (false, _) => "no_temperature",
        };
        let errors = route.network(self.station.step()).errors[class];
        let site = match route {
            Route::WithSunshine => errors.site.hypot(tropical_error(self.station)),
            Route::WithoutSunshine if self.range[row].is_finite() => errors.site * self.oddness,
            Route::WithoutSunshine => errors.site,
        };
        Errors { site, ..errors }
    }
}

pub struct Forecast {
    pub route: Route,
    pub network: &'static Network,
    /// A column for each of the network's features, over all the station's rows.
    pub features: Vec<Vec<f64>>,
    pub rows: Vec<ForecastRow>,
}

pub struct ForecastRow {
    pub row: usize,
    pub start: f64,
    pub clearness: f64,
    pub output: Output,
    pub errors: Errors,
}

impl ForecastRow {
    /// Of its error in K, at a site with no bias.
    pub fn variance(&self) -> f64 {
        ((self.output.below + self.output.above) / (2.0 * Z)).powi(2)
    }
}

impl Forecast {
    /// On those rows that can take the route and are `wanted`.
    pub fn new(records: &Records, route: Route, sees_year: bool, wanted: &dyn Fn(usize) -> bool) -> Self {
        let (station, network) = (records.station, route.network(records.station.step()));
        let mut forecast = Self { route, network, features: Vec::new(), rows: Vec::new() };
        let rows: Vec<usize> = (0..station.len()).filter(|&row| records.can_take(route, row) && wanted(row)).collect();
        if rows.is_empty() {
            return forecast;
        }
        forecast.features = network.features.iter().map(|name| feature(name, station, sees_year)).collect();
        let mut values = Vec::new();
        for row in rows {
            values.clear();
            values.push(1.0);
            values.extend(forecast.features.iter().map(|feature| feature[row]));
            let (start, output) = (records.start(route, row), network.output(&mut values));
            let clearness = (start + output.change).clamp(CLEARNESS.0, CLEARNESS.1);
            forecast.rows.push(ForecastRow { row, start, clearness, output, errors: records.errors(route, row) });
        }
        forecast
    }
}
