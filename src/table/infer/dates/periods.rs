//! Days that their sequence shows to be others, or to stand for months, ten-day periods or weeks.

use super::one_column::{gives_whole_dates, read_column};
use super::pieces::Pieces;
use crate::notice::{DateFinding, Finding};
use crate::table::infer::column::Column;
use crate::table::vocabulary::{any_of, words};
use crate::terms::sequence::{
    cadence_in_disguise, free_shifting_weeks, from_starts_and_ends, in_calendar, unswapped, with_days_as_years,
};
use crate::terms::{Cadence, Calendar, Date, DateOrder, DateParts, Role};

/// Undoes what a spreadsheet did to dates that it misread.
pub fn mend_converted(column: &Column, dates: &mut [Option<Date>], findings: &mut Vec<Finding>) {
    let written: Vec<Date> = dates.iter().flatten().copied().filter(|date| date.cadence() == Cadence::Day).collect();
    if column.date_order == Some(DateOrder::SameDay) {
        return;
    }
    let as_months = with_days_as_years(&written);
    let were_months = as_months.is_some();
    let Some(mended) = as_months.or_else(|| unswapped(&written)) else { return };
    let mut changes = written.iter().copied().zip(mended.iter().copied()).filter(|change| change.0 != change.1);
    let column = column.as_dates();
    match changes.next() {
        Some((written, taken)) if were_months => {
            findings.push(DateFinding::DaysAreYears { column, written, taken: taken.its_month() }.into());
        }
        Some((written, taken)) => {
            findings.push(DateFinding::Unswapped { column, count: 1 + changes.count(), written, taken }.into());
        }
        None => {}
    }
    let days = dates.iter_mut().flatten().filter(|date| date.cadence() == Cadence::Day);
    days.zip(mended).for_each(|(date, mended)| *date = mended);
}

/// Says which days the numbers of weeks, and the names of Hijri months, were taken for.
pub fn tell_periods(pieces: Pieces, parts: &[DateParts], dates: &[Option<Date>], findings: &mut Vec<Finding>) {
    let Some((parts, first)) = parts.iter().zip(dates).find_map(|(parts, date)| Some((parts, (*date)?))) else {
        return;
    };
    let column = pieces.columns.with_role(Role::Week).map(|at| &pieces.columns[at]);
    if let Some(week) = parts.week.filter(|_| column.is_none_or(|column| column.date_order.is_none())) {
        findings.push(DateFinding::WeeksNumbered { column: column.map(Column::as_dates), week, first }.into());
    } else if first.cadence().is_period() && parts.week.is_none() {
        findings.push(DateFinding::Periods { column: None, first }.into());
    }
}

/// Makes each day the whole of the period that it stands for, if it stands for any.
pub fn lengthen(
    pieces: Pieces,
    date_column: Option<usize>,
    calendar: Calendar,
    dates: &mut Vec<Option<Date>>,
    findings: &mut Vec<Finding>,
) {
    let Some(at) = date_column.or(pieces.columns.of_time().pop()) else { return };
    let column = &pieces.columns[at];
    let is_as_written = column.date_order == Some(DateOrder::SameDay);
    let beside =
        (at.saturating_sub(1)..pieces.columns.len().min(at + 2)).filter(|&other| other != at && !is_as_written);
    let as_ends = |other: usize| {
        let cells: Vec<&str> = pieces.cells.down(other).collect();
        let parts = read_column(&cells, column, false, &mut Vec::new()).ok()?;
        from_starts_and_ends(dates, &in_calendar(&parts, calendar))
    };
    let is_sparse = dates.windows(2).take(100).filter(|pair| pair[0].and_then(Date::next) == pair[1]).count() <= 10;
    let is_dated = |&other: &usize| is_sparse && gives_whole_dates(pieces.cells.section.sample(other));
    let says = |hints: &str| any_of(&words(&column.header), hints);
    let ends = column.date_order.map_or(says("end ending ended fin"), |order| order == DateOrder::WeekEnd);
    let mut is_week_in_doubt = false;
    if let Some(periods) = beside.filter(is_dated).find_map(as_ends) {
        *dates = periods;
    } else {
        let is_told = matches!(column.date_order, Some(DateOrder::WeekStart | DateOrder::WeekEnd));
        let found = cadence_in_disguise(dates.iter().flatten().copied(), ends, calendar);
        let cadence = found.or(is_told.then_some(Cadence::Week)).filter(|found| found.is_month() || !is_as_written);
        let Some(cadence) = cadence else { return };
        is_week_in_doubt = matches!(cadence, Cadence::Week | Cadence::StandardWeek)
            && !(is_told || ends || says("start* begin* commencing inicio debut"));
        for date in dates.iter_mut().filter(|date| date.is_some_and(|date| date.cadence() == Cadence::Day)) {
            *date = date
                .and_then(|day| day.plus_days(if ends && cadence == Cadence::Week { -6 } else { 0 })?.within(cadence));
        }
        free_shifting_weeks(dates);
    }
    match dates.iter().flatten().find(|date| date.cadence().is_period()) {
        Some(&first) if is_week_in_doubt => {
            findings.push(DateFinding::WeeksInDoubt { column: column.as_dates(), first }.into())
        }
        Some(&first) => findings.push(DateFinding::Periods { column: Some(column.as_dates()), first }.into()),
        None => {}
    }
}
