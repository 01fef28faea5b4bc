//! How far the atlas follows a station's weather. learn/climatology/blend.py learns the numbers.
//!
//! A network's departure from the climate has three parts. Its mean at the site and its usual course through the seasons
//! are mostly the network's own errors. The rest is the weather of one month or day. The fewer the rows, the less of the
//! departure is put down to the first two, so a dull month still shows in a short table.

use std::array;

use crate::atlas::{Blend, Year};
use crate::station::Date;

/// A network's K less the climate's, on one row.
pub struct Departure {
    pub date: Date,
    pub size: f64,
}

/// The departures of one calendar month.
#[derive(Clone, Copy, Default)]
struct CalendarMonth {
    total: f64,
    rows: f64,
    /// 0 for long-term means.
    years: f64,
}

impl CalendarMonth {
    fn mean(self) -> f64 {
        self.total / self.rows.max(1.0)
    }

    /// One over the variance of its mean about the site's.
    fn weight(self, blend: &Blend) -> f64 {
        let spreads = &blend.spreads;
        if self.rows == 0.0 {
            return 0.0;
        }
        let by_chance =
            if self.years > 0.0 { spreads.month.powi(2) / self.years + spreads.day.powi(2) / self.rows } else { 0.0 };
        1.0 / (spreads.season.powi(2) + by_chance)
    }
}

fn calendar_months(departures: &[Departure]) -> [CalendarMonth; 12] {
    let mut months = [CalendarMonth::default(); 12];
    for rows in departures.chunk_by(|a, b| a.date.its_month() == b.date.its_month()) {
        let month = &mut months[rows[0].date.month() as usize - 1];
        month.total += rows.iter().map(|row| row.size).sum::<f64>();
        month.rows += rows.len() as f64;
        month.years += f64::from(rows[0].date.year().is_some());
    }
    months
}

/// What is kept of each departure. They are in date order.
pub fn kept(departures: &[Departure], blend: &Blend, year: &Year) -> Vec<f64> {
    let (months, spreads, shares) = (calendar_months(departures), &blend.spreads, &blend.shares);
    let weights = months.map(|month| month.weight(blend));
    // The best linear estimates of the two parts.
    let weighted: f64 = months.iter().zip(weights).map(|(month, weight)| weight * month.mean()).sum();
    let site = weighted / (weights.iter().sum::<f64>() + spreads.site.powi(-2));
    let seasons =
        year.seasons(array::from_fn(|month| spreads.season.powi(2) * weights[month] * (months[month].mean() - site)));
    let keep = |departure: &Departure| {
        let season = seasons.on(departure.date);
        shares.site * site + shares.season * season + shares.rest * (departure.size - site - season)
    };
    departures.iter().map(keep).collect()
}
