//! The time of day of each row, which shows whether the rows are hours.

use crate::notice::{DateFinding, DateGuess, Finding};
use crate::table::infer::cells::Cells;
use crate::table::infer::column::Columns;
use crate::table::source::cell::{self, Decimal};
use crate::table::source::clock::{MINUTES_IN_A_DAY, minutes, says_utc, split_time};
use crate::terms::{Date, DateOrder, Role};

pub struct Clock {
    /// For each row, the minutes after the midnight that starts its date. `24:00` is 1440.
    pub minutes: Vec<Option<i32>>,
    pub is_utc: bool,
    /// Each row is of the time before its stamp, so that midnight's belongs to the day that it ends.
    pub stamps_at_end: bool,
}

/// `2019-06-13 01:00`, `2019061301`, or a spreadsheet's `43629.0417`.
fn time_in_date(cell: &str) -> Option<i32> {
    if let Some(time) = split_time(cell).1 {
        minutes(time)
    } else if cell.len() >= 10 && cell.bytes().all(|byte| byte.is_ascii_digit()) {
        minutes(&cell[8..cell.len().min(12)])
    } else if cell::kind(cell) == cell::Kind::Date {
        // Spreadsheets, R and pandas write midnight as the date alone.
        Some(0)
    } else {
        let days =
            cell::number(cell, Decimal::shown_by(cell).unwrap_or(Decimal::Point)).filter(|&days| days < 100_000.0)?;
        Some((days.fract() * f64::from(MINUTES_IN_A_DAY)).round() as i32)
    }
}

fn times(cells: &Cells, columns: &Columns, date_column: Option<usize>) -> Option<Vec<Option<i32>>> {
    let is_timed = |column: usize| {
        let times = || cells.down(column).take(50).map(|cell| split_time(cell).1);
        times().any(|time| time.is_some() && Some(time) != times().next())
    };
    let Some(hour) = columns.with_role(Role::Hour).filter(|_| !date_column.is_some_and(is_timed)) else {
        return date_column.map(|column| cells.down(column).map(time_in_date).collect());
    };
    // A column that reaches 100 is HHMM throughout, so that its 30 is half past midnight.
    let is_hhmm = cells.down(hour).take(2000).filter_map(cell::whole).filter(|&number| number >= 100).count() > 1;
    let minute = columns.with_role(Role::Minute);
    let time = |(row, cell): (usize, &str)| {
        let of_hour = match cell::whole(cell) {
            Some(number) if is_hhmm => minutes(&format!("{number:04}"))?,
            _ => minutes(cell)?,
        };
        Some(
            of_hour
                + minute.map_or(Some(0), |column| cell::whole(cells.text(row, column)).filter(|&minute| minute < 60))?
                    as i32,
        )
    };
    Some(cells.down(hour).enumerate().map(time).collect())
}

/// `None` unless many dates are there at several times of day.
pub fn clock(cells: &Cells, columns: &Columns, date_column: Option<usize>, dates: &[Option<Date>]) -> Option<Clock> {
    let is_repeat = |row: usize| dates[row].is_some() && dates[row] == dates[row - 1];
    let has_hours = columns.with_role(Role::Hour).is_some();
    if !has_hours && (1..dates.len()).filter(|&row| is_repeat(row)).count() <= dates.len() / 3 {
        return None;
    }
    let minutes = times(cells, columns, date_column)?;
    let mut first_times = std::collections::HashMap::new();
    let timed = dates
        .iter()
        .zip(&minutes)
        .filter_map(|(date, time)| date.filter(|date| date.day_of_month().is_some()).zip(*time));
    if timed.filter(|&(date, time)| *first_times.entry(date).or_insert(time) != time).count() <= dates.len() / 3 {
        return None;
    }
    let of_time = columns.with_role(Role::Hour).into_iter().chain(date_column);
    let is_utc =
        of_time.into_iter().any(|column| says_utc(&columns[column].words()) || says_utc(cells.text(0, column)));
    let stamps_at_end = cells.section.provider.stamps_at_end || minutes.contains(&Some(MINUTES_IN_A_DAY));
    Some(Clock { minutes, is_utc: is_utc || cells.section.is_utc, stamps_at_end })
}

/// A logger writes a day's row when the day is over: at midnight, or in the morning.
pub fn move_logged_days(
    cells: &Cells,
    columns: &Columns,
    column: usize,
    dates: &mut [Option<Date>],
    findings: &mut Vec<Finding>,
) {
    let is_early = |cell: &str| split_time(cell).1.and_then(minutes).is_some_and(|time| time < MINUTES_IN_A_DAY / 2);
    match columns[column].date_order {
        Some(DateOrder::DayBefore) => {}
        Some(DateOrder::SameDay) => return,
        _ if cells.section.provider.stamps_at_end && cells.section.is_mostly(column, is_early) => {
            let (order, rival, guess) = (DateOrder::DayBefore, DateOrder::SameDay, DateGuess::Logger);
            findings.push(DateFinding::OrderGuessed { column: columns[column].as_dates(), order, rival, guess }.into());
        }
        _ => return,
    }
    for date in dates {
        *date = date.and_then(|date| date.plus_days(-1));
    }
}
