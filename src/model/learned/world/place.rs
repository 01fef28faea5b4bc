//! The atlas at a station: the climate of its place, refined by what the networks make of its weather.

use super::blend::{Departure, kept};
use super::route::{Class, Route};
use super::row::{CLEARNESS, ForecastRow};
use super::spread::{Z, equatorial};
use super::weights::{Errors, Output};
use crate::atlas::{AtlasErrors, Calibration, DIM_H0, ErrorsByStep, Seasons, WithWeather, Year, atlas};
use crate::station::{Station, Step, Variable};

/// MJ/m² per day. The variance of a month's K grows as its H₀ falls below this.
const USUAL_H0: f64 = 30.0;

pub struct Place<'a> {
    station: &'a Station,
    calibration: &'static Calibration,
    year: Year,
    climate: Seasons,
    /// 1 within 25° of the equator, and 0 beyond 35°.
    tropical: f64,
}

impl<'a> Place<'a> {
    /// `None` with no position.
    pub fn of(station: &'a Station) -> Option<Self> {
        let latitude = station.site.position()?.latitude;
        let year = Year::at(latitude);
        let climate = year.seasons(station.site.climate()?.clearness);
        let tropical = ((35.0 - latitude.abs()) / 10.0).clamp(0.0, 1.0);
        Some(Self { station, calibration: &atlas()?.calibration, year, climate, tropical })
    }

    /// The climate's K on a row.
    pub fn clearness(&self, row: usize) -> f64 {
        self.climate.on(self.station.dates[row])
    }

    /// `None` on the route that has no network.
    fn with_weather(&self, route: Route, class: Class) -> Option<&'static WithWeather> {
        match (route, class) {
            (Route::PlaceAlone, _) => None,
            (Route::WithSunshine, _) => Some(&self.calibration.sunshine),
            (Route::WithoutSunshine, Class::Temperature) => Some(&self.calibration.temperature),
            (Route::WithoutSunshine, Class::TemperatureAndMore) => Some(&self.calibration.temperature_and_more),
            (Route::WithoutSunshine, Class::NoTemperature) => Some(&self.calibration.no_temperature),
        }
    }

    fn of_step(&self, errors: &ErrorsByStep, row: usize) -> AtlasErrors {
        match self.station.step() {
            Step::Daily => errors.days,
            Step::Monthly if self.station.dates[row].year().is_some() => errors.months,
            Step::Monthly => errors.long_term,
        }
    }

    pub fn errors(&self, route: Route, class: Class, row: usize) -> Errors {
        let by_step = self.with_weather(route, class).map_or(&self.calibration.place, |weather| &weather.errors);
        let AtlasErrors { mut site, mut month, widen } = self.of_step(by_step, row);
        if route == Route::WithSunshine {
            // Near the equator, only long-term means of sunshine could be tested.
            site += equatorial(self.station) * (by_step.long_term.site - site);
        }
        if route == Route::PlaceAlone && self.station.dates[row].year().is_some() {
            month *= self.variation();
        }
        let h0 = self.station.values(Variable::H0)[row].max(DIM_H0);
        Errors {
            site: site * (1.0 + self.tropical * (self.calibration.tropics - 1.0)),
            month: month * (USUAL_H0 / h0).sqrt(),
            row: 0.0,
            widen,
        }
    }

    /// How many times the usual the weather varies here.
    fn variation(&self) -> f64 {
        1.0 + equatorial(self.station) * (self.calibration.equatorial_variation - 1.0)
    }

    /// A row that is estimated without its weather.
    pub fn alone(&self, row: usize) -> ForecastRow {
        let (clearness, errors) = (self.clearness(row), self.errors(Route::PlaceAlone, Class::NoTemperature, row));
        let (below, above) = match self.station.step() {
            Step::Daily => self.day_reach(clearness),
            Step::Monthly => (Z * errors.month, Z * errors.month),
        };
        ForecastRow { row, start: clearness, clearness, output: Output { change: 0.0, below, above }, errors }
    }

    /// Below and above. The days of a clear climate fall further below it than they rise above.
    fn day_reach(&self, clearness: f64) -> (f64, f64) {
        let reaches = &self.calibration.day_reaches;
        let next = reaches.partition_point(|reach| reach[0] < clearness).clamp(1, reaches.len() - 1);
        let ([duller, duller_below, duller_above], [clearer, below, above]) = (reaches[next - 1], reaches[next]);
        let share = ((clearness - duller) / (clearer - duller)).clamp(0.0, 1.0);
        let between = |duller: f64, clearer: f64| self.variation() * (duller + share * (clearer - duller));
        (between(duller_below, below), between(duller_above, above))
    }

    /// Draws a network's rows toward the climate. They are all the station's rows that can take the route, and `class`
    /// is that of most of them.
    pub fn refine(&self, route: Route, class: Class, rows: &mut [ForecastRow]) {
        let Some(weather) = self.with_weather(route, class) else { return };
        let is_daily = self.station.step() == Step::Daily;
        let departure = |own: &ForecastRow| Departure {
            date: self.station.dates[own.row],
            size: own.clearness - self.clearness(own.row),
        };
        let departures: Vec<Departure> = rows.iter().map(departure).collect();
        let blend = if is_daily { &weather.days } else { &weather.months };
        for (own, change) in rows.iter_mut().zip(kept(&departures, blend, &self.year)) {
            own.clearness = (self.clearness(own.row) + change).clamp(CLEARNESS.0, CLEARNESS.1);
            if !is_daily {
                // A network's reach on months is mostly its error in the seasons, which the climate has replaced.
                own.output.below = Z * own.errors.month;
                own.output.above = Z * own.errors.month;
            }
        }
    }
}
