//! One network run on a station's rows, before any correction.

use super::features::feature;
use super::place::Place;
use super::route::{Basis, Class, Route};
use super::row::{CLEARNESS, ForecastRow};
use super::spread::tropical_error;
use super::weights::{Errors, Network};
use crate::model::symbol::{relative_sunshine, temperature_range};
use crate::sample;
use crate::station::{Station, Step, Variable};

/// For each row, whether it has weather that a network can take.
pub fn rows_with_weather(station: &Station) -> Vec<bool> {
    let records = Records::of(station, Basis::Weather);
    (0..station.len()).map(|row| records.route(row).is_some()).collect()
}

pub fn has_weather(station: &Station) -> bool {
    rows_with_weather(station).contains(&true)
}

/// Which of the five kinds of record each row of a station has.
pub struct Records<'a> {
    pub station: &'a Station,
    pub basis: Basis,
    /// `None` unless the basis is the atlas.
    pub place: Option<Place<'a>>,
    pub sunshine: Vec<f64>,
    pub range: Vec<f64>,
    /// How many times the usual bias is expected here without sunshine. It grows where the temperature range is
    /// unusually narrow or wide, as on an islet or in a desert.
    oddness: f64,
}

impl<'a> Records<'a> {
    pub fn of(station: &'a Station, basis: Basis) -> Self {
        let place = if basis == Basis::Atlas { Place::of(station) } else { None };
        let range = temperature_range(station);
        let oddness = 1.0_f64.hypot((sample::mean(range.iter().map(|range| range.sqrt())) - 3.2) / 0.8);
        Self { station, basis, place, sunshine: relative_sunshine(station), range, oddness }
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
                Route::PlaceAlone => self.place.is_some(),
            }
    }

    /// `None` if the row has no weather, and there is no place to go by.
    pub fn route(&self, row: usize) -> Option<Route> {
        self.basis.routes().iter().copied().find(|&route| self.can_take(route, row))
    }

    /// The K that a network adds to: FAO-56's, but for days without sunshine, where that is no help.
    fn start(&self, route: Route, row: usize) -> f64 {
        match route {
            Route::WithSunshine => 0.25 + 0.5 * self.sunshine[row],
            _ if self.station.step() == Step::Monthly && self.range[row].is_finite() => 0.16 * self.range[row].sqrt(),
            _ => 0.5,
        }
    }

    fn class(&self, row: usize) -> Class {
        match (self.range[row].is_finite(), self.has_more_than_temperature(row)) {
            (true, false) => Class::Temperature,
            (true, true) => Class::TemperatureAndMore,
            (false, _) => Class::NoTemperature,
        }
    }

    /// That of most of the rows.
    fn usual_class(&self, rows: &[usize]) -> Class {
        let count = |class: &Class| rows.iter().filter(|&&row| self.class(row) == *class).count();
        Class::ALL.into_iter().max_by_key(count).expect("there are classes")
    }

    pub fn errors(&self, route: Route, row: usize) -> Errors {
        if let Some(place) = &self.place {
            return place.errors(route, self.class(row), row);
        }
        let network = route.network(self.station.step()).expect("only a place has a route with no network");
        let errors = network.errors[self.class(row).name()];
        let site = match route {
            Route::WithSunshine => errors.site.hypot(tropical_error(self.station)),
            _ if self.range[row].is_finite() => errors.site * self.oddness,
            _ => errors.site,
        };
        Errors { site, ..errors }
    }
}

pub struct Forecast {
    pub route: Route,
    /// Of the network's features.
    pub names: &'static [String],
    /// A column for each of those, over all the station's rows.
    pub features: Vec<Vec<f64>>,
    pub rows: Vec<ForecastRow>,
}

impl Forecast {
    /// On those rows that can take the route and are `wanted`.
    pub fn new(records: &Records, route: Route, sees_year: bool, wanted: &dyn Fn(usize) -> bool) -> Self {
        let (station, network) = (records.station, route.network(records.station.step()));
        let names = network.map_or(&[][..], |network| &network.features);
        let mut forecast = Self { route, names, features: Vec::new(), rows: Vec::new() };
        let able: Vec<usize> = (0..station.len()).filter(|&row| records.can_take(route, row)).collect();
        let rows: Vec<usize> = able.iter().copied().filter(|&row| wanted(row)).collect();
        match (network, &records.place) {
            _ if rows.is_empty() => {}
            (Some(network), None) => forecast.run(network, records, sees_year, &rows),
            (Some(network), Some(place)) => {
                // How far a row is drawn toward the climate depends on the others.
                forecast.run(network, records, sees_year, &able);
                place.refine(route, records.usual_class(&able), &mut forecast.rows);
                forecast.rows.retain(|own| wanted(own.row));
            }
            (None, Some(place)) => forecast.rows = rows.iter().map(|&row| place.alone(row)).collect(),
            (None, None) => {}
        }
        forecast
    }

    fn run(&mut self, network: &Network, records: &Records, sees_year: bool, rows: &[usize]) {
        self.features = self.names.iter().map(|name| feature(name, records.station, sees_year)).collect();
        let mut values = Vec::new();
        for &row in rows {
            values.clear();
            values.push(1.0);
            values.extend(self.features.iter().map(|feature| feature[row]));
            let (start, output) = (records.start(self.route, row), network.output(&mut values));
            let clearness = (start + output.change).clamp(CLEARNESS.0, CLEARNESS.1);
            self.rows.push(ForecastRow { row, start, clearness, output, errors: records.errors(self.route, row) });
        }
    }
}
