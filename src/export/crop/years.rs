//! The calendar years that have no long gap.
//!
//! A file holds only consecutive years. APSIM needs every day, and DSSAT 4.8 gives a yield of 0, with no error status,
//! for a year that its file skips.

use std::ops::Range;

use super::gaps::Column;
use crate::station::Date;

pub struct WholeYears {
    /// The rows of the longest run of such years, or of the latest among equals.
    pub rows: Range<usize>,
    /// Those outside that run.
    pub others: Vec<i32>,
}

pub fn whole_years(dates: &[Date], columns: &[&Column]) -> Option<WholeYears> {
    let mut years: Vec<(i32, Range<usize>)> = Vec::new();
    let mut start = 0;
    for days in dates.chunk_by(|a, b| a.year() == b.year()) {
        let rows = start..start + days.len();
        start = rows.end;
        let has_every_day = days.len() == 365 + usize::from(days[0].in_leap_year());
        let has_values = |column: &&Column| column.values[rows.clone()].iter().all(|value| value.is_finite());
        if has_every_day && columns.iter().all(has_values) {
            years.push((days[0].year()?, rows));
        }
    }
    let longest = years.chunk_by(|(a, _), (b, _)| a + 1 == *b).max_by_key(|run| run.len())?;
    let rows = longest.first()?.1.start..longest.last()?.1.end;
    let others = years.iter().filter(|(_, days)| !rows.contains(&days.start)).map(|&(year, _)| year).collect();
    Some(WholeYears { rows, others })
}
