//! Radiation on a plane that faces the equator, by Klein's (1977) method.
//!
//! The sky is taken as evenly bright. It holds at every latitude, for tilts from 0 to 90°.

use super::best_tilt::BestTilts;
use super::diffuse::Sky;
use super::options::{Tilt, TiltAim, UseError, UseOptions};
use super::year::TypicalYear;
use crate::notice::{Assumption, TiltReason};
use crate::station::{Date, Station};
use crate::sun::{Geometry, Latitude, Sun, summed_height, sunset_angle};

pub struct Panel {
    pub plane: Plane,
    pub reason: TiltReason,
    pub albedo: f64,
    /// One a row; NaN where an input is missing.
    pub values: Vec<f64>,
    /// `None` if the record lacks a month.
    pub best: Option<BestTilts>,
}

/// A tilted plane at a site, with the sun that it gets above the atmosphere.
pub struct Plane {
    /// Degrees from the horizontal.
    pub tilt: f64,
    pub latitude: Latitude,
    pub geometry: Geometry,
    /// For each day of the year, on the plane and on the horizontal, in any one unit.
    days: Vec<(f64, f64)>,
}

impl Plane {
    fn new(latitude: Latitude, geometry: Geometry, tilt: f64) -> Self {
        let mut plane = Self { tilt, latitude, geometry, days: Vec::new() };
        let of_day = |day: u32| {
            let sun = geometry.sun(latitude, day);
            let tilted = daily_sum(plane.parallel(), &sun, plane.sunset_angle(&sun));
            (tilted, daily_sum(latitude.radians(), &sun, sun.sunset_angle))
        };
        plane.days = (1..=366).map(of_day).collect();
        plane
    }

    pub fn faces_north(&self) -> bool {
        self.latitude.degrees() < 0.0
    }

    /// Radians: the latitude at which level ground is parallel to the plane.
    pub fn parallel(&self) -> f64 {
        let towards_equator = if self.faces_north() { self.tilt } else { -self.tilt };
        (self.latitude.degrees() + towards_equator).to_radians()
    }

    /// Radians from noon until the sun goes behind the plane.
    pub fn sunset_at_parallel(&self, sun: &Sun) -> f64 {
        sunset_angle(self.parallel(), sun.declination)
    }

    /// Radians from noon until it does that or sets.
    pub fn sunset_angle(&self, sun: &Sun) -> f64 {
        self.sunset_at_parallel(sun).min(sun.sunset_angle)
    }

    /// Rb, the beam on the plane over that on the horizontal, on these days of the year; 0 in polar night.
    pub fn beam_ratio(&self, days: impl Iterator<Item = u32>) -> f64 {
        let days = days.map(|day| self.days[day as usize - 1]);
        let (tilted, level) = days.fold((0.0, 0.0), |sum, day| (sum.0 + day.0, sum.1 + day.1));
        if level > 0.0 { tilted / level } else { 0.0 }
    }

    fn radiation(&self, dates: &[Date], sky: &Sky, albedo: f64) -> Vec<f64> {
        let sky_seen = (1.0 + self.tilt.to_radians().cos()) / 2.0;
        let on_row = |(row, &date): (usize, &Date)| {
            let (beam, diffuse) = (sky.beam[row], sky.diffuse[row]);
            let ratio = self.beam_ratio(date.sun_days(self.geometry.month_day));
            beam * ratio + diffuse * sky_seen + (beam + diffuse) * albedo * (1.0 - sky_seen)
        };
        dates.iter().enumerate().map(on_row).collect()
    }
}

/// In proportion to a day's sun on level ground at `latitude`, between the hour angles ± `angle`. All are in radians.
fn daily_sum(latitude: f64, sun: &Sun, angle: f64) -> f64 {
    sun.inverse_distance * summed_height(latitude, sun.declination, angle).max(0.0)
}

impl Panel {
    /// `None` if the station has no latitude.
    pub fn new(station: &Station, sky: &Sky, options: &UseOptions) -> Result<Option<Self>, UseError> {
        let (tilt, albedo) = (options.tilt()?, options.albedo()?);
        let Some(latitude) = station.site.latitude else { return Ok(None) };
        let plane_at = |tilt: f64| Plane::new(latitude, station.geometry.unwrap_or_default(), tilt);
        let best =
            BestTilts::find(|tilt| TypicalYear::of(station, &plane_at(tilt).radiation(&station.dates, sky, albedo)));
        let (tilt, reason) = match (tilt, best) {
            (Tilt::Degrees(tilt), _) => (tilt, TiltReason::Chosen),
            (Tilt::Best(TiltAim::Year), Some(best)) => (best.for_year.tilt, TiltReason::BestForYear),
            (Tilt::Best(TiltAim::LowestMonth), Some(best)) => match best.for_lowest_month {
                Some(found) => (found.tilt, TiltReason::BestForLowestMonth),
                None => (best.for_year.tilt, TiltReason::LowestMonthDark),
            },
            (Tilt::Best(_), None) => (
                latitude.degrees().abs().round(),
                TiltReason::Latitude { was_best_wanted: !options.tilt.trim().is_empty() },
            ),
        };
        let plane = plane_at(tilt);
        Ok(Some(Self { values: plane.radiation(&station.dates, sky, albedo), plane, reason, albedo, best }))
    }

    /// The typical year on this panel, had the horizontal's been `level`. Each row of `radiation` is scaled by its
    /// calendar month's ratio, so that days keep their own equation for the diffuse share.
    pub fn year_under(&self, station: &Station, radiation: &[f64], level: &TypicalYear) -> TypicalYear {
        let own = TypicalYear::of(station, radiation);
        let scale = |(date, value): (&Date, &f64)| {
            let month = date.month() as usize - 1;
            if own.0[month] > 0.0 { value * level.0[month] / own.0[month] } else { *value }
        };
        let scaled: Vec<f64> = station.dates.iter().zip(radiation).map(scale).collect();
        TypicalYear::of(station, &self.plane.radiation(&station.dates, &Sky::new(station, &scaled), self.albedo))
    }

    pub fn assumption(&self) -> Assumption {
        let Self { plane, reason, albedo, .. } = self;
        Assumption::Panel { tilt: plane.tilt, reason: *reason, faces_north: plane.faces_north(), albedo: *albedo }
    }
}
