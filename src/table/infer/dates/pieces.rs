//! The parts of each row's date, gathered from all the columns that hold any.

use std::collections::HashSet;

use super::one_column::read_column;
use crate::notice::{DateFinding, Finding};
use crate::table::error::ReadError;
use crate::table::infer::cells::Cells;
use crate::table::infer::column::Columns;
use crate::table::options::ReadOptions;
use crate::table::source::calendar::{dekad_in, month_in, number_in};
use crate::table::source::cell::{self, Kind};
use crate::terms::{Date, DateOrder, DateParts, Role};

/// What dates the rows.
#[derive(Clone, Copy)]
pub struct Pieces<'a> {
    pub cells: &'a Cells,
    pub columns: &'a Columns,
    pub options: &'a ReadOptions,
}

impl Pieces<'_> {
    /// `whole` is the column that gives more than one part, if there is one. Years from elsewhere are still to come.
    pub fn gathered(&self, whole: Option<usize>, findings: &mut Vec<Finding>) -> Result<Vec<DateParts>, ReadError> {
        let Self { cells, columns, .. } = *self;
        let other = |role: Role| columns.with_role(role).filter(|&column| Some(column) != whole);
        // A column called Date that holds no whole dates holds whichever piece is lacking.
        let date_as_month = other(Role::Date).filter(|&date| self.count_over(date, 12) <= 1);
        let month = whole.or(other(Role::Month)).or(date_as_month);
        let mut rows = match (whole, month) {
            (Some(at), _) => {
                read_column(&Vec::from_iter(cells.down(at)), &columns[at], other(Role::Year).is_some(), findings)?
            }
            (None, Some(at)) => cells.down(at).map(month_in).collect(),
            (None, None) => vec![DateParts::default(); cells.row_count()],
        };
        let is_done = 2 * rows.iter().filter(|parts| parts.is_within_month()).count() > rows.len();
        if is_done || month.is_some_and(|month| self.has_a_row_a_month(month)) {
            return Ok(rows);
        }
        let day = other(Role::Day).or(other(Role::Date).filter(|&date| Some(date) != month));
        // A decade may be ten years.
        let period = other(Role::Dekad).or(other(Role::Week)).filter(|&at| self.count_over(at, 53) <= 1);
        let changes = |&at: &usize| {
            2 * (1..rows.len()).filter(|&row| cells.text(row, at) != cells.text(row - 1, at)).count() > rows.len()
        };
        let of_month = day.filter(|&day| month.is_some() && self.count_over(day, 31) <= 2);
        let Some(finest) = period.filter(changes).or(of_month).or(other(Role::DayOfYear)).or(day).or(period) else {
            return if month.is_some() { Ok(rows) } else { self.twelve_months(findings) };
        };
        // A blank takes the month above, as under a merged cell.
        for row in (1..rows.len()).filter(|&row| month.is_some_and(|month| cells.text(row, month).is_empty())) {
            rows[row] = rows[row - 1];
        }
        let is_lone_day = month.is_none() && Some(finest) == day && self.count_over(finest, 31) <= 1;
        let named_month = if is_lone_day { self.month_of_days(finest, findings)? } else { None };
        let most = cells.down(finest).filter_map(number_in).max().unwrap_or(0);
        let is_iso = self.are_iso_weeks(finest, most);
        for (parts, cell) in rows.iter_mut().zip(cells.down(finest)) {
            let (number, undated) = (number_in(cell), DateParts { month: None, ..*parts });
            *parts = match (columns.role(finest), number) {
                (Role::Dekad, _) => dekad_in(cell).map_or(undated, |dekad| DateParts { dekad: Some(dekad), ..*parts }),
                (_, None) => undated,
                (Role::Week, Some(week)) if month.is_some() && most <= 5 => parts.with_week_of_month(week, most),
                (Role::Week, week) => DateParts { week, is_iso_week: is_iso, ..undated },
                (_, day) if named_month.is_some() => DateParts { day, month: named_month, ..*parts },
                (_, day) if Some(finest) == of_month => DateParts { day, ..*parts },
                (_, day_of_year) => DateParts { day_of_year, ..undated },
            };
        }
        Ok(rows)
    }

    fn count_over(&self, column: usize, most: u16) -> usize {
        self.cells.down(column).filter_map(number_in).filter(|&number| number > most).count()
    }

    /// Whether no two rows are of one month. Days beside such months are their lengths, or the days of their extremes.
    fn has_a_row_a_month(&self, month: usize) -> bool {
        let rows = self.cells.row_count().min(2000);
        let down = |column: Option<usize>| {
            column.into_iter().flat_map(|at| self.cells.filled_down(at)).chain(std::iter::repeat(""))
        };
        let [years, stations] = [Role::Year, Role::Station].map(|role| down(self.columns.with_role(role)));
        let months: HashSet<_> = self.cells.filled_down(month).zip(years).zip(stations).take(rows).collect();
        rows > 4 && 10 * months.len() >= 9 * rows
    }

    fn twelve_months(&self, findings: &mut Vec<Finding>) -> Result<Vec<DateParts>, ReadError> {
        if self.cells.row_count() != 12 || self.columns.with_role(Role::Year).is_some() {
            return Err(ReadError::NoDates(self.cells.section.headers.clone()));
        }
        findings.push(DateFinding::MonthsAssumed.into());
        Ok((1..=12).map(|month| DateParts { month: Some(month), ..DateParts::default() }).collect())
    }

    /// For days that run to 31 at most: the user's month or a title's. Beside years, they are days of the year.
    fn month_of_days(&self, column: usize, findings: &mut Vec<Finding>) -> Result<Option<u16>, ReadError> {
        let period = self.cells.section.period;
        let month = self.options.month.or(period.month);
        if month.is_some() || self.columns.with_role(Role::Year).is_some() {
            return Ok(month.map(|month| month.min(13) as u16));
        }
        findings.push(DateFinding::MonthOpen.into());
        let lacking = if self.options.year.or(period.year).is_some() { "month" } else { "month and year" };
        Err(ReadError::IncompleteDates(self.columns[column].header.clone(), lacking))
    }

    /// Standard weeks stop at 52. Weeks that reach 53 in every year are counted from 1 January, as those are.
    fn are_iso_weeks(&self, column: usize, most: u16) -> bool {
        let is_named = self.columns[column].header.to_lowercase().contains("iso");
        let count = |week: u16| self.cells.down(column).filter(|cell| number_in(cell) == Some(week)).count();
        let is_numbered = || most == 53 && (count(53) == 1 || count(53) < count(52));
        self.columns[column].date_order.map_or_else(|| is_named || is_numbered(), |order| order == DateOrder::IsoWeeks)
    }

    /// Some tables keep day 60 for 29 February in every year.
    pub fn drop_blank_leap_days(&self, rows: &mut [DateParts], findings: &mut Vec<Finding>) {
        let is_common = |year: &u16| Date::ordinal((*year).into(), 366).is_none();
        let with_366 = rows.iter().filter(|parts| parts.day_of_year == Some(366));
        let mut stretched: HashSet<u16> = with_366.filter_map(|parts| parts.year).filter(is_common).collect();
        for (row, parts) in rows.iter().enumerate().filter(|(_, parts)| parts.day_of_year == Some(60)) {
            let is_value = |text: &str| cell::kind(text) == Kind::Number && !text.starts_with("-99");
            if self.columns.unsettled().into_iter().any(|at| is_value(self.cells.text(row, at))) {
                stretched.retain(|&year| Some(year) != parts.year);
            }
        }
        if stretched.is_empty() {
            return;
        }
        findings.push(DateFinding::DaysRenumbered.into());
        for parts in rows.iter_mut().filter(|parts| parts.year.is_some_and(|year| stretched.contains(&year))) {
            parts.day_of_year = parts.day_of_year.filter(|&day| day != 60).map(|day| day - u16::from(day > 60));
        }
    }
}
