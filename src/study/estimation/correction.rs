//! Corrects the atlas by its residuals at the measured stations. All values are in K.

use super::measured::Measured;
use crate::sample::{mean, median, standard_deviation};
use crate::station::{Date, Station};

/// Further ones add nothing.
const MOST_NEIGHBOURS: usize = 6;
/// A quarter of the variance of the sites' means is common to a network, so n stations show n / (n + 3) of it.
const STATIONS_FOR_HALF: f64 = 3.0;
/// The correlation of two stations side by side: in their usual residual for the month, and in the rest on one date.
const USUAL_CORRELATION: f64 = 0.2;
const SAME_DATE_CORRELATION: f64 = 0.5;
/// Each correlation falls by a factor of e over this distance, and over this difference in elevation.
const DECAY_KM: f64 = 300.0;
const DECAY_METRES: f64 = 1500.0;
/// A calendar month with this many days measured counts for half.
const DAYS_FOR_HALF: f64 = 30.0;
/// Standard deviations to which one date's residual is held, so that a faulty reading does little harm.
const MOST_DEVIATIONS: f64 = 3.0;

/// One station's measured K less the atlas's.
pub struct Residuals<'a> {
    station: &'a Station,
    mean: f64,
    /// What each calendar month adds to the mean.
    by_month: [f64; 12],
    /// What each row adds to those; NaN where it is not measured.
    by_row: Vec<f64>,
}

fn month_of(date: Date) -> usize {
    date.month() as usize - 1
}

impl<'a> Residuals<'a> {
    pub fn of(measured: &'a Measured) -> Self {
        let (station, residuals) = (&*measured.station, measured.residuals());
        let mean = mean(residuals.iter().copied());
        let (mut sums, mut days) = ([0.0; 12], [DAYS_FOR_HALF; 12]);
        for (&row, residual) in measured.rows.iter().zip(&residuals) {
            let date = station.dates[row];
            sums[month_of(date)] += (residual - mean) * date.day_count();
            days[month_of(date)] += date.day_count();
        }
        let by_month: [f64; 12] = std::array::from_fn(|month| sums[month] / days[month]);
        let most = MOST_DEVIATIONS * standard_deviation(&residuals);
        let mut by_row = vec![f64::NAN; station.len()];
        for (&row, residual) in measured.rows.iter().zip(&residuals) {
            by_row[row] = (residual - mean - by_month[month_of(station.dates[row])]).min(most).max(-most);
        }
        Self { station, mean, by_month, by_row }
    }

    fn on(&self, date: Date) -> Option<f64> {
        Some(self.by_row[self.station.row_of(date)?]).filter(|residual| residual.is_finite())
    }
}

/// What the measured stations say of the atlas at one site.
pub struct Correction<'a> {
    /// For each calendar month.
    usual: [f64; 12],
    /// Each with its nearness, from 1 to 0.
    neighbours: Vec<(&'a Residuals<'a>, f64)>,
}

/// The part of the neighbours' residuals that a site is expected to share.
#[derive(Default)]
pub struct SharedResidual {
    pub residual: f64,
    /// The share of the variance of the atlas's error that this should remove.
    pub explained: f64,
}

impl<'a> Correction<'a> {
    /// `network` gives the common part. `nearest` are in order of distance, which each has in km.
    pub fn at(
        station: &Station,
        network: impl Iterator<Item = &'a Residuals<'a>>,
        nearest: impl Iterator<Item = (&'a Residuals<'a>, f64)>,
    ) -> Self {
        let means: Vec<f64> = network.map(|own| own.mean).collect();
        let count = means.len() as f64;
        let common = median(means) * count / (count + STATIONS_FOR_HALF);
        let with_nearness = |(own, km): (&'a Residuals<'a>, f64)| {
            let metres = station.site.elevation.zip(own.station.site.elevation).map_or(0.0, |(a, b)| (a - b).abs());
            (own, (-km / DECAY_KM - metres / DECAY_METRES).exp())
        };
        let neighbours: Vec<_> = nearest.take(MOST_NEIGHBOURS).map(with_nearness).collect();
        let usual = std::array::from_fn(|month| {
            let local = neighbours
                .iter()
                .map(|(own, nearness)| (own.mean + own.by_month[month] - common, USUAL_CORRELATION * nearness));
            common + shrunk_mean(local).residual
        });
        Self { usual, neighbours }
    }

    pub fn usual(&self, date: Date) -> f64 {
        self.usual[month_of(date)]
    }

    /// `None` if no neighbour was measured on that date.
    pub fn same_date(&self, date: Date) -> Option<SharedResidual> {
        let residual = |(own, nearness): &(&Residuals, f64)| Some((own.on(date)?, SAME_DATE_CORRELATION * nearness));
        let mut residuals = self.neighbours.iter().filter_map(residual).peekable();
        residuals.peek()?;
        Some(shrunk_mean(residuals))
    }
}

/// Of residuals, each with its correlation r. Each weighs r / (1 − r), and 0 weighs 1, so one alone counts r times.
fn shrunk_mean(residuals: impl Iterator<Item = (f64, f64)>) -> SharedResidual {
    let (mut sum, mut weights, mut strongest) = (0.0, 0.0, 0.0_f64);
    for (residual, correlation) in residuals {
        let weight = correlation / (1.0 - correlation);
        (sum, weights, strongest) = (sum + weight * residual, weights + weight, strongest.max(correlation));
    }
    SharedResidual { residual: sum / (1.0 + weights), explained: strongest * weights / (1.0 + weights) }
}
