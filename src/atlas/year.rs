//! The sun through an ordinary year at one latitude, by FAO-56, as the atlas was learnt.

use std::array;

use crate::sample;
use crate::sun::{Geometry, Latitude};
use crate::terms::Date;

/// The first day of each month, from 0, and the year's length.
const MONTH_STARTS: [usize; 13] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
/// MJ/m² per day. Below it, rounding and twilight spoil H/H₀.
pub const DIM_H0: f64 = 3.0;
/// Each round about halves what the months' means are off by.
const SMOOTHING_ROUNDS: usize = 40;

pub struct Year {
    /// MJ/m² per day.
    daily_h0: [f64; 365],
    pub(super) monthly_h0: [f64; 12],
}

/// Twelve months' K, and a value for each day that passes smoothly between them.
pub struct Seasons {
    months: [f64; 12],
    days: [f64; 365],
}

impl Year {
    /// A latitude beyond a pole counts as the pole, and so does NaN.
    pub fn at(latitude: f64) -> Self {
        let latitude = Latitude::new(latitude.abs().min(90.0).copysign(latitude)).expect("it is between the poles");
        let daily_h0 = array::from_fn(|day| Geometry::default().sun(latitude, day as u32 + 1).h0);
        let monthly_h0 = array::from_fn(|month| days_of(month).map(|day| daily_h0[day]).sum::<f64>() / length(month));
        Self { daily_h0, monthly_h0 }
    }

    /// H/H₀, which passes into the year's as the polar night comes.
    pub(super) fn clearness(&self, radiation: &[f64; 12]) -> [f64; 12] {
        let h0 = &self.monthly_h0;
        let of_year = radiation.iter().sum::<f64>() / h0.iter().sum::<f64>();
        array::from_fn(|month| (radiation[month] + (DIM_H0 - h0[month]).max(0.0) * of_year) / h0[month].max(DIM_H0))
    }

    /// MJ/m² per day.
    pub(super) fn mean_radiation(&self, clearness: &[f64; 12]) -> f64 {
        (0..12).map(|month| clearness[month] * self.monthly_h0[month] * length(month)).sum::<f64>() / 365.0
    }

    /// The days are linear between the months' middles, and keep each month's mean radiation.
    pub fn seasons(&self, months: [f64; 12]) -> Seasons {
        let mut middles = months;
        for _ in 0..SMOOTHING_ROUNDS {
            let days = between_middles(&middles);
            for month in 0..12 {
                let weight = |day: usize| self.daily_h0[day].max(DIM_H0);
                let total: f64 = days_of(month).map(|day| weight(day) * days[day]).sum();
                middles[month] += months[month] - total / days_of(month).map(weight).sum::<f64>();
            }
        }
        Seasons { months, days: between_middles(&middles) }
    }
}

impl Seasons {
    /// 29 February is as the 28th.
    pub fn on(&self, date: Date) -> f64 {
        let month = date.month() as usize - 1;
        match date.day_of_month() {
            Some(day) => self.days[(MONTH_STARTS[month] + day as usize).min(MONTH_STARTS[month + 1]) - 1],
            None if date.cadence().is_period() => sample::mean(date.each_day().map(|day| self.on(day))),
            None => self.months[month],
        }
    }
}

fn days_of(month: usize) -> std::ops::Range<usize> {
    MONTH_STARTS[month]..MONTH_STARTS[month + 1]
}

fn length(month: usize) -> f64 {
    days_of(month).len() as f64
}

fn between_middles(middles: &[f64; 12]) -> [f64; 365] {
    let mut days = [0.0; 365];
    for month in 0..12 {
        for day in days_of(month) {
            let after_middle = (day - MONTH_STARTS[month]) as f64 + 0.5 - length(month) / 2.0;
            let other = if after_middle < 0.0 { (month + 11) % 12 } else { (month + 1) % 12 };
            let share = after_middle.abs() / ((length(month) + length(other)) / 2.0);
            days[day] = (1.0 - share) * middles[month] + share * middles[other];
        }
    }
    days
}
