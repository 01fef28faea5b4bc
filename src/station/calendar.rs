//! The dates that a record spans.

use super::records::Station;
use crate::notice::Finding;
use crate::terms::{Date, Step};

/// A gap is not part of the record if it is longer than this many years,
const YEARS_ALWAYS_FAR: i32 = 50;
/// or is far and this many times as long as all that lies beyond it.
const TIMES_THE_REST: usize = 10;

impl Step {
    /// Days or months between two rows that lie far apart.
    pub(super) fn far_apart(self) -> i32 {
        if self == Step::Daily { 2 * 365 } else { 5 * 12 }
    }
}

impl Station {
    /// With an empty row for every date that is absent between the first and the last, except across a break.
    pub(crate) fn on_full_calendar(&self) -> Self {
        let mut dates = Vec::new();
        for (row, &date) in self.dates.iter().enumerate() {
            dates.push(date);
            if row + 1 < self.len() && !self.breaks_before(row + 1) {
                let later = std::iter::successors(date.next(), |date| date.next());
                dates.extend(later.take_while(|&absent| absent < self.dates[row + 1]));
            }
        }
        if dates.first().is_some_and(|first| first.year().is_none() && !first.cadence().is_period()) {
            dates = Date::twelve_months();
        }
        if dates == self.dates {
            return self.clone();
        }
        let rows: Vec<Option<usize>> = dates.iter().map(|&date| self.row_of(date)).collect();
        self.resampled(dates, |column| rows.iter().map(|row| row.map_or(f64::NAN, |row| column[row])).collect())
    }

    /// For each break, the date on its smaller side, whose year is likely to be mistyped.
    #[doc(hidden)]
    pub fn far_dates(&self) -> Vec<Finding> {
        const MOST_TOLD: usize = 5;
        let far_date = |row: usize| {
            let (before, after) = (self.dates[row - 1], self.dates[row]);
            let (date, nearest) = if 2 * row < self.len() { (before, after) } else { (after, before) };
            Finding::FarDate { date, nearest }
        };
        (1..self.len()).filter(|&row| self.breaks_before(row)).take(MOST_TOLD).map(far_date).collect()
    }

    fn breaks_before(&self, row: usize) -> bool {
        let gap = self.dates[row].serial() - self.dates[row - 1].serial();
        let year = if self.step() == Step::Daily { 365 } else { 12 };
        let smaller_side = row.min(self.len() - row);
        gap > YEARS_ALWAYS_FAR * year || (gap > self.step().far_apart() && gap as usize > TIMES_THE_REST * smaller_side)
    }
}
