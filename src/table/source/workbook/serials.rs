//! Dates that have no date format, in a workbook that counts its days from 1904.
//!
//! In a sheet's text they would be counted from 1900, and so be four years early.

use std::collections::BTreeMap;
use std::ops::Range;

use super::format::{Epoch, Format};
use crate::table::vocabulary::role_of;
use crate::terms::Role;

/// Days from 1904: the years 1931 to 2095. A year or a day of the year is smaller.
const SERIALS: Range<f64> = 10_000.0..70_000.0;
/// Days from one row to the next, at most, in a table of months.
const LONGEST_STEP: f64 = 31.0;

#[derive(Default)]
struct Column<'a> {
    /// The last text above its first serial.
    label: &'a str,
    last_serial: Option<f64>,
    steps: usize,
    /// Those that go forward by up to a month.
    short_steps: usize,
}

impl Column<'_> {
    fn holds_dates(&self) -> bool {
        role_of(self.label).map_or(2 * self.short_steps > self.steps, Role::is_time)
    }
}

pub fn with_dates_from_1904(text: &str) -> String {
    let mut columns = BTreeMap::<usize, Column>::new();
    for (at, cell) in text.lines().flat_map(|line| line.split('\t').enumerate()) {
        let column = columns.entry(at).or_default();
        match (serial(cell), column.last_serial) {
            (Some(serial), last) => {
                column.steps += usize::from(last.is_some());
                column.short_steps +=
                    usize::from(last.is_some_and(|last| serial > last && serial - last <= LONGEST_STEP));
                column.last_serial = Some(serial);
            }
            (None, None) if !cell.is_empty() => column.label = cell,
            (None, _) => {}
        }
    }
    columns.retain(|_, column| column.holds_dates());
    let dated = |(at, cell): (usize, &str)| match serial(cell) {
        Some(days) if columns.contains_key(&at) => Format::Date.text(days, Epoch::Year1904),
        _ => cell.to_owned(),
    };
    let lines = text.split('\n').map(|line| line.split('\t').enumerate().map(dated).collect::<Vec<_>>().join("\t"));
    lines.collect::<Vec<_>>().join("\n")
}

fn serial(cell: &str) -> Option<f64> {
    cell.parse().ok().filter(|days| SERIALS.contains(days))
}
