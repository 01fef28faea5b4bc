//! Fills long gaps with days that the station recorded at that time of year.
//!
//! Real days keep their wet and dry spells. A mean would put a little rain on every day, which misleads a crop model.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

use crate::station::{Date, Variable};

/// Where no other year has the same date, a day may come from this many days before or after it.
pub const MOST_SHIFT: i32 = 15;

/// Consecutive rows that take some variables from other consecutive rows.
pub struct Copied {
    pub variables: Vec<Variable>,
    pub rows: Range<usize>,
    /// The first of the rows that they come from.
    pub source: usize,
}

pub struct Record<'a> {
    pub dates: &'a [Date],
    /// The variables that each row should take from elsewhere.
    pub wanted: &'a [Vec<Variable>],
    /// Whether a row has a value of its own.
    pub has: &'a dyn Fn(usize, Variable) -> bool,
}

/// A month at a time, from the year that covers the most of it. Among equals that is the year least used for that
/// month, and then the nearest. Rows with no source are passed over.
pub fn copies(record: &Record) -> Vec<Copied> {
    let dates = record.dates;
    let mut years: Vec<i32> = dates.iter().filter_map(|date| date.year()).collect();
    years.dedup();
    let mut days_used: HashMap<Date, usize> = HashMap::new();
    let (mut copies, mut row) = (Vec::new(), 0);
    while row < dates.len() {
        let best_within = |most_shift: i32| {
            let candidates = years.iter().flat_map(|&year| (-most_shift..=most_shift).map(move |shift| (year, shift)));
            let scored = candidates.filter_map(|(year, shift)| {
                let source = dates.binary_search(&same_date_in(year, dates[row])?.plus_days(shift)?).ok()?;
                let length = record.days_covered(row, source);
                let used = days_used.get(&dates[source].its_month()).copied().unwrap_or(0);
                let distance = (dates[source].serial() - dates[row].serial()).abs();
                (length > 0).then_some((length, Reverse((shift.abs(), used, distance)), source))
            });
            scored.max()
        };
        let best =
            if record.wanted[row].is_empty() { None } else { best_within(0).or_else(|| best_within(MOST_SHIFT)) };
        let Some((length, _, source)) = best else {
            row += 1;
            continue;
        };
        *days_used.entry(dates[source].its_month()).or_default() += length;
        copies.push(Copied { variables: record.wanted[row].clone(), rows: row..row + length, source });
        row += length;
    }
    copies
}

impl Record<'_> {
    /// How many days from `row` on want the same variables in the same month, and can have them from `source` on.
    fn days_covered(&self, row: usize, source: usize) -> usize {
        let (dates, wanted) = (self.dates, &self.wanted[row]);
        let apart = dates[source].serial() - dates[row].serial();
        let is_covered = |&(to, from): &(usize, usize)| {
            self.wanted[to] == *wanted
                && dates[to].its_month() == dates[row].its_month()
                && dates[from].serial() - dates[to].serial() == apart
                && wanted.iter().all(|&variable| (self.has)(from, variable))
        };
        (row..dates.len()).zip(source..dates.len()).take_while(is_covered).count()
    }
}

/// 29 February is 1 March in a year that lacks it.
fn same_date_in(year: i32, date: Date) -> Option<Date> {
    Date::day(year, date.month(), date.day_of_month()?).or_else(|| Date::day(year, 3, 1))
}
