//! Each row's date, from whichever columns hold one, or why it has none.

use super::one_column::{from_one_column, gives_whole_dates};
use super::pieces::{Pieces, from_pieces};
use super::times::{Clock, clock, move_logged_days};
use crate::notice::{Finding, Omission};
use crate::table::error::ReadError;
use crate::table::infer::cells::Cells;
use crate::table::infer::column::Columns;
use crate::table::source::cell;
use crate::table::vocabulary::is_summary;
use crate::terms::{Date, DateOrder, Role, Step};

/// A date, or why the row has none.
pub type Dated = Result<Date, Omission>;

/// `year` is the user's, for days that have none. There is a clock only if the rows are hours or minutes.
pub fn dates(
    cells: &Cells,
    columns: &Columns,
    year: Option<i32>,
    findings: &mut Vec<Finding>,
) -> Result<(Vec<Dated>, Option<Clock>), ReadError> {
    let pieces = Pieces { cells, columns, year };
    let date_column = whole_date_column(cells, columns);
    let mut dates = match date_column {
        Some(column) => from_one_column(&pieces, column, findings)?,
        None => from_pieces(&pieces, findings)?,
    };
    let clock = clock(cells, columns, date_column, &dates);
    if clock.is_none() {
        if let Some(column) = date_column {
            move_logged_days(cells, columns, column, &mut dates, findings);
        }
        if are_months_in_disguise(&dates) {
            dates.iter_mut().flatten().for_each(|date| *date = date.its_month());
        }
    }
    Ok((explained(dates, cells, columns)?, clock))
}

/// The column whose cells each give a year and more, if there is one.
fn whole_date_column(cells: &Cells, columns: &Columns) -> Option<usize> {
    let is_whole = |&column: &usize| {
        let sampled_rows = (0..cells.row_count()).step_by(cells.row_count() / 200 + 1);
        let sample = || sampled_rows.clone().map(|row| cells.text(row, column)).filter(|cell| !cell.is_empty());
        let is_told = matches!(columns[column].date_order, Some(DateOrder::YearAndDay | DateOrder::Serial));
        let is_year =
            columns.role(column) == Role::Year && sample().filter_map(cell::whole).all(|number| number <= 9999);
        is_told || (gives_whole_dates(sample()) && !(is_year && sample().any(|text| cell::whole(text).is_some())))
    };
    let roles = [Role::Date, Role::Day, Role::Month, Role::Year, Role::DayOfYear];
    let mut found = roles.into_iter().filter_map(|role| columns.with_role(role)).filter(is_whole);
    // `2019-06` beside a column of days is only a piece.
    let has_days = columns.with_role(Role::Day).is_some();
    found.find(|&column| !(has_days && columns.role(column) == Role::Month))
}

/// The commoner kind of date wins, so that a stray month among days is left out.
fn explained(dates: Vec<Option<Date>>, cells: &Cells, columns: &Columns) -> Result<Vec<Dated>, ReadError> {
    let time_columns = columns.of_time();
    let kind = |date: &Date| usize::from(date.step() == Step::Daily) + usize::from(date.year().is_some());
    let mut counts = [0_usize; 3];
    dates.iter().flatten().for_each(|date| counts[kind(date)] += 1);
    let Some(commonest) = (0..3).max_by_key(|&kind| counts[kind]).filter(|&kind| counts[kind] > 0) else {
        let pieces: Vec<&str> = time_columns.iter().map(|&at| cells.text(0, at)).collect();
        return Err(ReadError::BadDates(cells.line(0), pieces.join(" ")));
    };
    let sums_up =
        |row: usize| (0..columns.len()).any(|at| columns.role(at) != Role::Station && is_summary(cells.text(row, at)));
    let explain = |(row, date): (usize, Option<Date>)| match date {
        Some(date) if kind(&date) == commonest => Ok(date),
        Some(_) => Err(Omission::UnlikeDate),
        None if sums_up(row) => Err(Omission::Summary),
        None if time_columns.iter().all(|&at| cells.text(row, at).is_empty()) => Err(Omission::NoDate),
        None => Err(Omission::ImpossibleDate),
    };
    Ok(dates.into_iter().enumerate().map(explain).collect())
}

/// Days that each fall in a different month: all on one day of it, all at its end, or one for each month in turn.
fn are_months_in_disguise(dates: &[Option<Date>]) -> bool {
    let mut days: Vec<Date> = dates.iter().flatten().copied().filter(|date| date.step() == Step::Daily).collect();
    let is_next_day = |pair: &&[Date]| pair[1].serial().abs_diff(pair[0].serial()) == 1;
    if days.windows(2).take(100).filter(is_next_day).count() > 10 {
        return false;
    }
    days.sort();
    days.dedup();
    let Some(middle) = days.get(days.len() / 2) else { return false };
    let spare = usize::from(days.len() >= 6) + days.len() / 20;
    let nearly_all = |is_so: &dyn Fn(&Date) -> bool| days.iter().filter(|date| !is_so(date)).count() <= spare;
    let ends_month = |date: &Date| date.next().is_some_and(|next| next.month() != date.month());
    let is_next_month = |pair: &&[Date]| pair[0].its_month().next() == Some(pair[1].its_month());
    let run_on = days.windows(2).filter(is_next_month).count();
    days.iter().any(|date| date.its_month() != middle.its_month())
        && (nearly_all(&|date| date.day_of_month() == middle.day_of_month())
            || nearly_all(&ends_month)
            || (days.len() >= 10 && run_on + 1 + 2 * spare >= days.len()))
}
