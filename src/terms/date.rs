//! The day or month that a row stands for.

use std::fmt;

use chrono::{Datelike, NaiveDate};

use super::months::MONTH_NAMES;
use crate::sun::{Almanac, MonthDay};

/// Whether rows are days or months.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// One row a day.
    Daily,
    /// One row a month, holding daily means.
    Monthly,
}

impl Step {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Daily => "day",
            Self::Monthly => "month",
        }
    }
}

/// A day, a month, or a month of no particular year. It prints as `2006-03-16`, `2006-03` or `03`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(Span);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Span {
    Day(NaiveDate),
    Month(Option<i32>, u32),
}

impl Date {
    /// A day in the years 1 to 9999; `None` if the calendar has no such day.
    pub fn day(year: i32, month: u32, day: u32) -> Option<Self> {
        Self::from_calendar(NaiveDate::from_ymd_opt(year, month, day)?)
    }

    pub(crate) fn ordinal(year: i32, day_of_year: u32) -> Option<Self> {
        Self::from_calendar(NaiveDate::from_yo_opt(year, day_of_year)?)
    }

    pub(crate) fn from_calendar(day: NaiveDate) -> Option<Self> {
        (1..=9999).contains(&day.year()).then_some(Self(Span::Day(day)))
    }

    /// A month from 1 to 12, of one year or, for a long-term mean, of none; `None` if there is no such month.
    pub fn whole_month(year: Option<i32>, month: u32) -> Option<Self> {
        let valid = (1..=12).contains(&month) && year.is_none_or(|year| (1..=9999).contains(&year));
        valid.then_some(Self(Span::Month(year, month)))
    }

    /// January to December, of no particular year.
    pub(crate) fn twelve_months() -> Vec<Self> {
        (1..=12).map(|month| Self(Span::Month(None, month))).collect()
    }

    /// The year, if the table gave one.
    pub fn year(self) -> Option<i32> {
        match self.0 {
            Span::Day(day) => Some(day.year()),
            Span::Month(year, _) => year,
        }
    }

    /// 1 to 12.
    pub fn month(self) -> u32 {
        match self.0 {
            Span::Day(day) => day.month(),
            Span::Month(_, month) => month,
        }
    }

    /// The day of the month, for a daily row.
    pub fn day_of_month(self) -> Option<u32> {
        match self.0 {
            Span::Day(day) => Some(day.day()),
            Span::Month(..) => None,
        }
    }

    pub(crate) fn step(self) -> Step {
        if self.day_of_month().is_some() { Step::Daily } else { Step::Monthly }
    }

    /// Whether both can be rows of one station: two days, two months of some year, or two months of none.
    pub(crate) fn is_like(self, other: Self) -> bool {
        self.step() == other.step() && self.year().is_some() == other.year().is_some()
    }

    pub(crate) fn in_leap_year(self) -> bool {
        self.year().is_some_and(|year| NaiveDate::from_yo_opt(year, 366).is_some())
    }

    /// The days of the year that it covers.
    pub(crate) fn days(self) -> std::ops::RangeInclusive<u32> {
        match self.0 {
            Span::Day(day) => day.ordinal()..=day.ordinal(),
            Span::Month(_, month) => MonthDay::Mean.days(month, self.in_leap_year()),
        }
    }

    /// The days of the year whose sun stands for it.
    pub(crate) fn sun_days(self, month_day: MonthDay) -> std::ops::RangeInclusive<u32> {
        match self.0 {
            Span::Day(_) => self.days(),
            Span::Month(_, month) => month_day.days(month, self.in_leap_year()),
        }
    }

    pub(crate) fn day_count(self) -> f64 {
        f64::from(self.days().end() - self.days().start() + 1)
    }

    /// For a month, its middle.
    pub(crate) fn day_of_year(self) -> f64 {
        let days = self.days();
        f64::from(days.start() + days.end()) / 2.0
    }

    pub(crate) fn its_month(self) -> Self {
        Self(Span::Month(self.year(), self.month()))
    }

    pub(crate) fn its_month_of_any_year(self) -> Self {
        Self(Span::Month(None, self.month()))
    }

    /// Days or months from a fixed origin: neighbours differ by one.
    pub(crate) fn serial(self) -> i32 {
        match self.0 {
            Span::Day(day) => day.num_days_from_ce(),
            Span::Month(year, month) => year.unwrap_or(0) * 12 + month as i32,
        }
    }

    pub(crate) fn next(self) -> Option<Self> {
        match self.0 {
            Span::Day(day) => Self::from_calendar(day.succ_opt()?),
            Span::Month(year, 12) => Self::whole_month(Some(year? + 1), 1),
            Span::Month(year, month) => Self::whole_month(year, month + 1),
        }
    }

    /// The day that many days later; `None` for a month.
    pub(crate) fn plus_days(self, days: i32) -> Option<Self> {
        let Span::Day(day) = self.0 else { return None };
        Self::from_calendar(NaiveDate::from_num_days_from_ce_opt(day.num_days_from_ce().checked_add(days)?)?)
    }

    /// H₀ and N.
    pub(crate) fn sun(self, almanac: &Almanac) -> (f64, f64) {
        match self.0 {
            Span::Day(day) => almanac.day(day.ordinal()),
            Span::Month(_, month) => almanac.month(month, self.in_leap_year()),
        }
    }

    /// "16 Mar 2006", "Mar 2006" or "Mar".
    pub(crate) fn in_words(self) -> String {
        let day = self.day_of_month().map(|day| format!("{day} ")).unwrap_or_default();
        let year = self.year().map(|year| format!(" {year}")).unwrap_or_default();
        format!("{day}{}{year}", MONTH_NAMES[self.month() as usize - 1])
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(year) = self.year() {
            write!(out, "{year:04}-")?;
        }
        write!(out, "{:02}", self.month())?;
        self.day_of_month().map_or(Ok(()), |day| write!(out, "-{day:02}"))
    }
}
