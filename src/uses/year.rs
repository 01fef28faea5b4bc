//! A record's typical year: the mean of each calendar month, and from those the year's.

use crate::station::{Date, Station};

/// A month's days, over all the years, that its mean needs. Fewer could all be of one spell of weather.
pub const LEAST_DAYS: usize = 20;
pub const DAYS_IN_A_YEAR: f64 = 365.0;

/// The mean of the rows that have a value, each weighed by its days: all that there is where they make no year.
pub fn mean_of_days(station: &Station, values: &[f64]) -> f64 {
    let present = station.dates.iter().zip(values).filter(|(_, value)| value.is_finite());
    let add = |(sum, days), (date, value): (&Date, &f64)| (sum + value * date.day_count(), days + date.day_count());
    let (sum, days) = present.fold((0.0, 0.0), add);
    sum / days
}

/// Daily means, January first; NaN for a month that the record lacks.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TypicalYear(pub [f64; 12]);

impl TypicalYear {
    /// `values` has one for each row. A season that the record holds twice thus counts no more than the others.
    pub fn of(station: &Station, values: &[f64]) -> Self {
        Self(station.typical_months(values, LEAST_DAYS))
    }

    /// Of a month from 0 to 11.
    pub fn days_in(month: usize) -> f64 {
        Date::whole_month(None, month as u32 + 1).map_or(f64::NAN, Date::day_count)
    }

    /// Each month weighs by its days. `None` if one is lacking.
    pub fn mean(&self) -> Option<f64> {
        let total: f64 = (0..12).map(|month| self.0[month] * Self::days_in(month)).sum();
        total.is_finite().then_some(total / DAYS_IN_A_YEAR)
    }

    /// Months are counted from 0.
    pub fn lacking(&self) -> Vec<usize> {
        (0..12).filter(|&month| self.0[month].is_nan()).collect()
    }

    /// The lowest month and the highest; `None` if one is lacking, since that could be either.
    pub fn extremes(&self) -> Option<(usize, usize)> {
        self.mean()?;
        let by_value = |a: &usize, b: &usize| self.0[*a].total_cmp(&self.0[*b]);
        (0..12).min_by(by_value).zip((0..12).max_by(by_value))
    }
}
