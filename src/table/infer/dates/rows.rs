//! Each row's date, from whichever columns hold one, or why it has none.

use super::one_column::gives_whole_dates;
use super::periods::{lengthen, mend_converted, tell_periods};
use super::pieces::Pieces;
use super::times::{Clock, clock, move_logged_days};
use super::years::{add_years, calendar_of};
use crate::notice::{Finding, Omission};
use crate::table::error::ReadError;
use crate::table::infer::cells::Cells;
use crate::table::infer::column::Columns;
use crate::table::options::ReadOptions;
use crate::table::source::calendar::has_two_numbers;
use crate::table::source::cell;
use crate::table::vocabulary::is_summary;
use crate::terms::sequence::{commonest_kind, in_calendar};
use crate::terms::{Date, DateOrder, Role};

/// A date, or why the row has none.
pub type Dated = Result<Date, Omission>;

/// There is a clock only if the rows are hours or minutes.
pub fn dates(
    cells: &Cells,
    columns: &Columns,
    options: &ReadOptions,
    findings: &mut Vec<Finding>,
) -> Result<(Vec<Dated>, Option<Clock>), ReadError> {
    let (pieces, date_column) = (Pieces { cells, columns, options }, whole_date_column(cells, columns));
    let mut parts = pieces.gathered(date_column, findings)?;
    if let (Some(_), Some(first @ 1..=12)) = (&cells.section.unknown_first_month, options.month) {
        for month in parts.iter_mut().filter_map(|parts| parts.month.as_mut()) {
            *month = (*month + first as u16 - 2) % 12 + 1;
        }
    }
    add_years(pieces, &mut parts, findings)?;
    pieces.drop_blank_leap_days(&mut parts, findings);
    let calendar = calendar_of(pieces, &parts, findings);
    let mut dates = in_calendar(&parts, calendar);
    tell_periods(pieces, &parts, &dates, findings);
    if let Some(column) = date_column {
        mend_converted(&columns[column], &mut dates, findings);
    }
    let clock = clock(cells, columns, date_column, &dates);
    if clock.is_none() {
        if let Some(column) = date_column {
            move_logged_days(cells, columns, column, &mut dates, findings);
        }
        lengthen(pieces, date_column, calendar, &mut dates, findings);
    }
    Ok((explained(dates, cells, columns)?, clock))
}

/// The column whose cells each give a year and more, if there is one.
fn whole_date_column(cells: &Cells, columns: &Columns) -> Option<usize> {
    let is_whole = |&column: &usize| {
        let sampled_rows = (0..cells.row_count()).step_by(cells.row_count() / 200 + 1);
        let sample = || sampled_rows.clone().map(|row| cells.text(row, column)).filter(|cell| !cell.is_empty());
        let is_told = matches!(columns[column].date_order, Some(DateOrder::YearAndDay | DateOrder::Serial));
        let is_whole = match columns.role(column) {
            // Under any other name, `1.2` or `7-11` is not enough.
            Role::Date | Role::Month
                if 2 * sample().filter(|cell| has_two_numbers(cell)).count() > sample().count() =>
            {
                true
            }
            Role::Year if sample().all(|text| cell::whole(text).is_none_or(|year| year <= 9999)) => {
                gives_whole_dates(sample()) && !columns.any_role(|role| role == Role::Month)
            }
            _ => gives_whole_dates(sample()),
        };
        is_told || is_whole
    };
    let roles = [Role::Date, Role::Day, Role::Month, Role::Year, Role::DayOfYear, Role::Week, Role::Dekad];
    roles.into_iter().filter_map(|role| columns.with_role(role)).find(is_whole)
}

/// The commoner kind of date wins, so that a stray month among days is left out.
fn explained(dates: Vec<Option<Date>>, cells: &Cells, columns: &Columns) -> Result<Vec<Dated>, ReadError> {
    let time_columns = columns.of_time();
    let Some(commonest) = commonest_kind(dates.iter().flatten().copied()) else {
        let pieces: Vec<&str> = time_columns.iter().map(|&at| cells.text(0, at)).collect();
        return Err(ReadError::BadDates(cells.line(0), pieces.join(" ")));
    };
    let sums_up =
        |row: usize| (0..columns.len()).any(|at| columns.role(at) != Role::Station && is_summary(cells.text(row, at)));
    let explain = |(row, date): (usize, Option<Date>)| match date {
        Some(date) if date.is_like(commonest) => Ok(date),
        Some(_) => Err(Omission::UnlikeDate),
        None if sums_up(row) => Err(Omission::Summary),
        None if time_columns.iter().all(|&at| cells.text(row, at).is_empty()) => Err(Omission::NoDate),
        None => Err(Omission::ImpossibleDate),
    };
    Ok(dates.into_iter().enumerate().map(explain).collect())
}
