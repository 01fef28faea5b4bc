//! The atlas at a station: the climate of its place, refined by what the networks make of its weather.

use super::route::Route;
use super::row::{CLEARNESS, ForecastRow};
use super::spread::Z;
use super::weights::{Errors, Output};
use crate::atlas::Climate;
use crate::sample;
use crate::station::{Station, Step};

pub struct Place {
    climate: Climate,
}

impl Place {
    /// `None` with no position.
    pub fn of(station: &Station) -> Option<Self> {
        Some(Self { climate: station.site.climate()? })
    }

    /// The climate's K on a row.
    pub fn clearness(&self, station: &Station, row: usize) -> f64 {
        self.climate.clearness[station.dates[row].month() as usize - 1]
    }

    /// `of_network` are the errors of the route's network alone; `None` on the route that has no network.
    pub fn errors(&self, of_network: Option<Errors>) -> Errors {
        of_network.unwrap_or(Errors { site: 0.033, month: 0.025, row: 0.0, widen: 1.0 })
    }

    /// A row that is estimated without its weather.
    pub fn alone(&self, station: &Station, row: usize) -> ForecastRow {
        let reach = Z * if station.step() == Step::Daily { 0.16 } else { 0.025 };
        let (clearness, output) = (self.clearness(station, row), Output { change: 0.0, below: reach, above: reach });
        ForecastRow { row, start: clearness, clearness, output, errors: self.errors(None) }
    }

    /// Draws a network's rows toward the climate. They are all the station's rows that can take the route.
    pub fn refine(&self, station: &Station, route: Route, rows: &mut [ForecastRow]) {
        let (of_mean, of_rest) = match (route, station.step()) {
            (Route::WithSunshine, Step::Monthly) => (0.75, 0.75),
            (Route::WithSunshine, Step::Daily) => (1.0, 1.0),
            (_, Step::Monthly) => (0.15, 0.4),
            (_, Step::Daily) => (0.3, 1.0),
        };
        let mean = sample::mean(rows.iter().map(|own| own.clearness - self.clearness(station, own.row)));
        for own in rows {
            let climate = self.clearness(station, own.row);
            let refined = climate + of_mean * mean + of_rest * (own.clearness - climate - mean);
            own.clearness = refined.clamp(CLEARNESS.0, CLEARNESS.1);
        }
    }
}
