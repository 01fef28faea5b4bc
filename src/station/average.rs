//! Days to months, and months to twelve long-term means.

use serde::{Deserialize, Serialize};

use super::records::Station;
use crate::sample;
use crate::terms::{Cadence, Date};

/// What to do with the rows before fitting.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Averaging {
    /// Use them as they are.
    #[default]
    None,
    /// Average days, or periods such as weeks, to months.
    Months,
    /// Average to twelve long-term monthly means.
    LongTerm,
}

impl Station {
    /// The rows that models see: flagged cells left out, slight excesses capped, and then averaged.
    /// A variable's monthly mean needs `min_days` days; a full month always counts.
    pub fn prepared(&self, averaging: Averaging, min_days: u32) -> Station {
        let mut station = self.usable();
        if averaging != Averaging::None && station.cadence() != Cadence::Month {
            station = station.means(Date::its_month, |month| (min_days as usize).min(month.day_count() as usize));
        }
        if averaging == Averaging::LongTerm {
            station = station.means(Date::its_month_of_any_year, |_| 1);
        }
        station
    }

    fn means(&self, period_of: fn(Date) -> Date, rows_needed: impl Fn(Date) -> usize) -> Station {
        let mut periods = std::collections::BTreeMap::<Date, Vec<usize>>::new();
        for (row, &date) in self.dates.iter().enumerate() {
            // A week counts once for each day that it has in a month.
            for (month, weight) in date.months() {
                periods.entry(period_of(month)).or_default().extend(std::iter::repeat_n(row, weight));
            }
        }
        self.resampled(periods.keys().copied().collect(), |column| {
            let mean = |(&period, rows): (&Date, &Vec<usize>)| {
                let values = sample::pick(column, rows);
                if sample::count(&values) >= rows_needed(period) { sample::mean(values) } else { f64::NAN }
            };
            periods.iter().map(mean).collect()
        })
    }
}
