//! Gives each row its date, from whichever columns hold one.

use chrono::{Days, NaiveDate};

use super::cells::Cells;
use super::column::Columns;
use crate::notice::{Finding, Omission};
use crate::table::error::ReadError;
use crate::table::source::calendar::{Spelling, full_year, spelling, split_time};
use crate::table::source::cell::whole;
use crate::table::vocabulary::is_summary;
use crate::terms::{Date, DateOrder, Role, month_named};

/// A date, or why the row has none.
pub type Dated = Result<Date, Omission>;

pub fn dates(cells: &Cells, columns: &Columns, findings: &mut Vec<Finding>) -> Result<Vec<Dated>, ReadError> {
    let mut dates = match whole_date_column(cells, columns) {
        Some(column) => from_one_column(cells, columns, column, findings)?,
        None => from_several_columns(cells, columns, findings)?,
    };
    refuse_hours(cells, columns, &dates)?;
    if are_months_in_disguise(&dates) {
        dates.iter_mut().flatten().for_each(|date| *date = date.its_month());
    }
    let time_columns = columns.of_time();
    // The commoner kind of date wins, so that a stray month among days is left out.
    let Some(&middle) = dates.iter().flatten().nth(dates.iter().flatten().count() / 2) else {
        let pieces: Vec<&str> = time_columns.iter().map(|&at| cells.text(0, at)).collect();
        return Err(ReadError::BadDates(cells.line(0), pieces.join(" ")));
    };
    let sums_up =
        |row: usize| (0..columns.len()).any(|at| columns.role(at) != Role::Station && is_summary(cells.text(row, at)));
    let explain = |(row, date): (usize, Option<Date>)| match date {
        Some(date) if date.is_like(middle) => Ok(date),
        Some(_) => Err(Omission::UnlikeDate),
        None if sums_up(row) => Err(Omission::Summary),
        None if time_columns.iter().all(|&at| cells.text(row, at).is_empty()) => Err(Omission::NoDate),
        None => Err(Omission::ImpossibleDate),
    };
    Ok(dates.into_iter().enumerate().map(explain).collect())
}

/// The column whose cells each give a year and more, if there is one.
fn whole_date_column(cells: &Cells, columns: &Columns) -> Option<usize> {
    let is_whole = |cell: &str| match spelling(cell) {
        Some(Spelling::Month { year: None, .. }) => false,
        Some(_) => true,
        None => whole(cell).is_some_and(|number| number > 366),
    };
    let mostly_whole = |&column: &usize| {
        let sample = cells.down(column).filter(|cell| !cell.is_empty()).take(30);
        let needs_more = |cell: &str| spelling(cell).is_none() && whole(cell).is_some_and(|number| number <= 9999);
        let is_year = columns.role(column) == Role::Year;
        2 * sample.clone().filter(|cell| is_whole(cell) && !(is_year && needs_more(cell))).count() > sample.count()
    };
    [Role::Date, Role::Day, Role::Month, Role::Year]
        .into_iter()
        .filter_map(|role| columns.with_role(role))
        .find(mostly_whole)
}

fn from_one_column(
    cells: &Cells,
    columns: &Columns,
    column: usize,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Option<Date>>, ReadError> {
    let header = &columns[column].header;
    let spellings: Vec<Option<Spelling>> = cells.down(column).map(spelling).collect();
    let order = columns[column].date_order;
    let day_first = match order {
        Some(order) => order != DateOrder::MonthFirst,
        None => day_comes_first(cells, columns, column, &spellings, findings)?,
    };
    // `Jan-02, Jan-03` counts days; `Jan-02, Feb-02` counts months.
    let named: Vec<u32> = spellings
        .iter()
        .flatten()
        .filter_map(|spelling| match *spelling {
            Spelling::MonthAndNumber { month, number } if number <= 31 => Some(month),
            _ => None,
        })
        .collect();
    let counts_days = 2 * named.windows(2).filter(|pair| pair[0] == pair[1]).count() > named.len();
    let years = years(cells, columns);
    if counts_days && years.is_none() {
        return Err(ReadError::IncompleteDates(header.to_owned(), "year"));
    }
    let date = |(row, spelling): (usize, Option<Spelling>)| match spelling {
        Some(Spelling::Day { year, month, day }) => Date::day(year, month, day),
        Some(Spelling::Either { first, second, year, .. }) if day_first => Date::day(year, second, first),
        Some(Spelling::Either { first, second, year, .. }) => Date::day(year, first, second),
        Some(Spelling::Month { year, month }) => Date::whole_month(year, month),
        Some(Spelling::MonthAndNumber { month, number }) => match &years {
            Some(years) => Date::day(years[row]?, month, number),
            None => Date::whole_month(Some(full_year(number)), month),
        },
        None => from_number(cells.text(row, column), order == Some(DateOrder::YearAndDay)),
    };
    Ok(spellings.into_iter().enumerate().map(date).collect())
}

fn day_comes_first(
    cells: &Cells,
    columns: &Columns,
    column: usize,
    spellings: &[Option<Spelling>],
    findings: &mut Vec<Finding>,
) -> Result<bool, ReadError> {
    let doubtful: Vec<(usize, u32, u32, bool)> = spellings
        .iter()
        .enumerate()
        .filter_map(|(row, spelling)| match (*spelling)? {
            Spelling::Either { first, second, dotted, .. } => Some((row, first, second, dotted)),
            _ => None,
        })
        .collect();
    let Some(&(example, _, _, dotted)) =
        doubtful.iter().find(|date| date.1 != date.2).or(doubtful.iter().find(|date| date.1 > 12))
    else {
        return Ok(true);
    };
    let for_day_first = doubtful.iter().filter(|date| date.1 > 12 && date.2 <= 12).count();
    let for_month_first = doubtful.iter().filter(|date| date.2 > 12 && date.1 <= 12).count();
    let ambiguous =
        || ReadError::AmbiguousDates(columns[column].header.clone(), cells.text(example, column).to_owned());
    // One slip does not outvote a column, but a real mixture of orders cannot be trusted.
    if for_day_first.max(for_month_first) > 10 * for_day_first.min(for_month_first) {
        return Ok(for_day_first > for_month_first);
    } else if for_day_first + for_month_first > 0 {
        return Err(ambiguous());
    }
    let is_a_year = doubtful.len() >= 12;
    let (order, are_first_days) = if is_a_year && doubtful.iter().all(|date| date.1 == 1) {
        (DateOrder::DayFirst, true)
    } else if dotted {
        (DateOrder::DayFirst, false)
    } else if is_a_year && doubtful.iter().all(|date| date.2 == 1) {
        (DateOrder::MonthFirst, true)
    } else {
        return Err(ambiguous());
    };
    findings.push(Finding::DateOrderGuessed { column: columns[column].name(), order, are_first_days });
    Ok(order == DateOrder::DayFirst)
}

/// YYYYMMDD, YYYYDDD, YYYYMM, YYDDD, or a spreadsheet's count of days.
fn from_number(cell: &str, is_year_and_day: bool) -> Option<Date> {
    let number = whole(cell).or_else(|| whole(cell.split(['.', ',']).next()?).filter(|&days| days < 100_000))?;
    match number {
        10_000_000.. => Date::day((number / 10_000) as i32, number / 100 % 100, number % 100),
        1_000_000.. => Date::ordinal((number / 1000) as i32, number % 1000),
        100_000.. => Date::whole_month(Some((number / 100) as i32), number % 100),
        _ if is_year_and_day => Date::ordinal(full_year(number / 1000), number % 1000),
        _ => Date::from_calendar(NaiveDate::from_ymd_opt(1899, 12, 30)?.checked_add_days(Days::new(number.into()))?),
    }
}

fn years(cells: &Cells, columns: &Columns) -> Option<Vec<Option<i32>>> {
    let column = columns.with_role(Role::Year)?;
    Some(cells.filled_down(column).map(|cell| whole(cell).map(full_year)).collect())
}

fn from_several_columns(
    cells: &Cells,
    columns: &Columns,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Option<Date>>, ReadError> {
    let [date, month, day, day_of_year] =
        [Role::Date, Role::Month, Role::Day, Role::DayOfYear].map(|role| columns.with_role(role));
    // A column called Date that holds no whole dates holds whichever piece is lacking.
    let counts_days = |&column: &usize| cells.down(column).filter_map(whole).any(|number| number > 12);
    let (month, day) = match (month, date) {
        (None, Some(date)) if !counts_days(&date) => (Some(date), day),
        _ => (month, day.or(date)),
    };
    let years = years(cells, columns);
    let lacks = |column: usize, piece: &'static str| ReadError::IncompleteDates(columns[column].header.clone(), piece);
    let month_number = |cell: &str| whole(cell).or_else(|| month_named(cell.trim_end_matches('.')));
    let rows = 0..cells.row_count();
    Ok(match (month, day, day_of_year, years) {
        (Some(month), Some(day), _, Some(years)) if !are_month_lengths(cells, day) => {
            let date = |(row, month): (usize, &str)| {
                Date::day(years[row]?, month_number(month)?, whole(cells.text(row, day))?)
            };
            cells.filled_down(month).enumerate().map(date).collect()
        }
        (month, day, Some(column), Some(years)) | (month @ None, day @ Some(column), None, Some(years))
            if month.is_none()
                || day.is_some()
                || cells.row_count() > 12 * (1 + years.windows(2).filter(|pair| pair[0] != pair[1]).count()) =>
        {
            rows.map(|row| Date::ordinal(years[row]?, whole(cells.text(row, column))?)).collect()
        }
        (Some(_), Some(day), _, None) if cells.row_count() > 13 && !are_month_lengths(cells, day) => {
            return Err(lacks(day, "year"));
        }
        (Some(month), _, _, years) => {
            let year = |row: usize| years.as_ref().map_or(Some(None), |years| years[row].map(Some));
            rows.map(|row| Date::whole_month(year(row)?, month_number(cells.text(row, month))?)).collect()
        }
        (None, Some(column), _, _) | (None, _, Some(column), _) => return Err(lacks(column, "year")),
        (None, None, None, None) if cells.row_count() == 12 => {
            findings.push(Finding::MonthsAssumed);
            (1..=12).map(|month| Date::whole_month(None, month)).collect()
        }
        (None, None, None, _) => return Err(ReadError::NoDates(cells.section.headers.clone())),
    })
}

/// A monthly table's column of `Days`: 31, 28, 31…
fn are_month_lengths(cells: &Cells, column: usize) -> bool {
    cells.row_count() > 4 && cells.down(column).filter_map(whole).all(|days| days >= 28)
}

/// Days that each fall in a different month, and all on one day of it or all at its end.
fn are_months_in_disguise(dates: &[Option<Date>]) -> bool {
    let days = || dates.iter().flatten();
    let Some(first) = days().next().filter(|first| first.day_of_month().is_some()) else { return false };
    let ends_month = |date: &Date| date.next().is_some_and(|next| next.month() != date.month());
    days().any(|date| date.its_month() != first.its_month())
        && (days().all(|date| date.day_of_month() == first.day_of_month()) || days().all(ends_month))
}

fn refuse_hours(cells: &Cells, columns: &Columns, dates: &[Option<Date>]) -> Result<(), ReadError> {
    let time = |row: usize| match columns.with_role(Role::Hour) {
        Some(column) => Some(cells.text(row, column)),
        None => split_time(cells.text(row, columns.with_role(Role::Date)?)).1,
    };
    let mut within_a_day = (1..dates.len()).filter(|&row| dates[row] == dates[row - 1] && time(row) != time(row - 1));
    match within_a_day.nth(dates.len() / 3).and_then(|row| dates[row]) {
        Some(date) => Err(ReadError::Hourly(date.to_string())),
        None => Ok(()),
    }
}
