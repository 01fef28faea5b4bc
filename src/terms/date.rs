//! The day, month or period that a row stands for.

use std::fmt;
use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::months::MONTH_NAMES;
use super::period::{ANY_YEAR, Cadence, Period};
use crate::sample;
use crate::sun::{Almanac, MonthDay};

/// Whether rows are days or longer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// One row a day.
    Daily,
    /// One row a month, holding daily means. A row of a week, ten days or a Hijri month holds them too.
    Monthly,
}

/// A day, a month, or a month of no particular year. It prints as `2006-03-16`, `2006-03` or `03`.
///
/// A table can also give a period, such as a week. That prints as its first day and its last, `2006-03-12/2006-03-18`
/// or `03-12/03-18`, and its year and its month are those of its middle.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(Span);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Span {
    Day(NaiveDate),
    Month(Option<i32>, u32),
    Period(Period),
}

/// A date as it passes between workers. Days are counted from 1 January of the year 1.
#[derive(Serialize, Deserialize)]
pub(crate) enum PackedDate {
    Day(i32),
    Month(Option<i32>, u32),
    Period { first: i32, length: u8, cadence: Cadence, has_year: bool },
}

impl PackedDate {
    pub fn of(date: Date) -> Self {
        match date.0 {
            Span::Day(day) => Self::Day(day.num_days_from_ce()),
            Span::Month(year, month) => Self::Month(year, month),
            Span::Period(Period { first, length, cadence, has_year }) => {
                Self::Period { first: first.num_days_from_ce(), length, cadence, has_year }
            }
        }
    }

    pub fn unpacked(self) -> Date {
        let day = |count: i32| NaiveDate::from_num_days_from_ce_opt(count).expect("it was counted from a day");
        Date(match self {
            Self::Day(count) => Span::Day(day(count)),
            Self::Month(year, month) => Span::Month(year, month),
            Self::Period { first, length, cadence, has_year } => {
                Span::Period(Period { first: day(first), length, cadence, has_year })
            }
        })
    }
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

    /// The row of that cadence from one day to another.
    pub(super) fn period(cadence: Cadence, (first, last): (NaiveDate, NaiveDate)) -> Option<Self> {
        match cadence {
            Cadence::Day => Self::from_calendar(first),
            Cadence::Month => Self::whole_month(Some(first.year()), first.month()),
            _ => Period::new(cadence, (first, last)).map(|period| Self(Span::Period(period))),
        }
    }

    /// From its first day to the last of `end`.
    pub(crate) fn until(self, end: Self) -> Option<Self> {
        Self::period(Cadence::Period, (self.ends().0, end.ends().1))
    }

    /// The row of that cadence which holds its first day. A week starts on that day.
    pub(crate) fn within(self, cadence: Cadence) -> Option<Self> {
        Self::period(cadence, cadence.around(self.ends().0)?)
    }

    /// The same days as one row of that cadence, if they are one.
    pub(super) fn as_one(self, cadence: Cadence) -> Option<Self> {
        let row = self.within(cadence).filter(|row| row.ends() == self.ends())?;
        if self.year().is_some() { Some(row) } else { row.without_year() }
    }

    /// `None` for a day, which always has a year.
    pub(crate) fn without_year(self) -> Option<Self> {
        match self.0 {
            Span::Day(_) => None,
            Span::Month(..) => Some(self.its_month_of_any_year()),
            Span::Period(period) => Some(Self(Span::Period(period.without_year()?))),
        }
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
            Span::Period(period) => period.has_year.then(|| period.middle().year()),
        }
    }

    /// 1 to 12.
    pub fn month(self) -> u32 {
        match self.0 {
            Span::Day(day) => day.month(),
            Span::Month(_, month) => month,
            Span::Period(period) => period.middle().month(),
        }
    }

    /// The day of the month, for a daily row.
    pub fn day_of_month(self) -> Option<u32> {
        match self.0 {
            Span::Day(day) => Some(day.day()),
            Span::Month(..) | Span::Period(_) => None,
        }
    }

    pub(crate) fn step(self) -> Step {
        if self.day_of_month().is_some() { Step::Daily } else { Step::Monthly }
    }

    pub(crate) fn cadence(self) -> Cadence {
        match self.0 {
            Span::Day(_) => Cadence::Day,
            Span::Month(..) => Cadence::Month,
            Span::Period(period) => period.cadence,
        }
    }

    /// Whether both can be rows of one station: they are of one cadence, and both have a year or neither has. Weeks
    /// must also start on the same weekday, or they would overlap.
    pub(crate) fn is_like(self, other: Self) -> bool {
        self.cadence() == other.cadence()
            && self.year().is_some() == other.year().is_some()
            && (self.cadence() != Cadence::Week || self.ends().0.weekday() == other.ends().0.weekday())
    }

    fn ends(self) -> (NaiveDate, NaiveDate) {
        match self.0 {
            Span::Day(day) => (day, day),
            Span::Month(year, _) => {
                let day = |day: &u32| NaiveDate::from_yo_opt(year.unwrap_or(ANY_YEAR), *day).unwrap_or_default();
                (day(self.days().start()), day(self.days().end()))
            }
            Span::Period(period) => (period.first, period.last()),
        }
    }

    pub(crate) fn first_day(self) -> Self {
        Self(Span::Day(self.ends().0))
    }

    pub(crate) fn last_day(self) -> Self {
        Self(Span::Day(self.ends().1))
    }

    /// Each of its days. Where it has no year, they are of a year of 365 days.
    pub(crate) fn each_day(self) -> impl Iterator<Item = Self> {
        self.ends().0.iter_days().take(self.days().count()).map(|day| Self(Span::Day(day)))
    }

    /// What it adds to the means of months: each month, with its weight there. A period counts for each of its days,
    /// and any other row once.
    pub(crate) fn months(self) -> impl Iterator<Item = (Self, usize)> {
        let Span::Period(period) = self.0 else {
            return [Some((self.its_month(), 1)), None, None].into_iter().flatten();
        };
        let months: Vec<Self> =
            period.days().map(|day| Self(Span::Month(period.has_year.then(|| day.year()), day.month()))).collect();
        let mut shares = months.chunk_by(Self::eq).map(|days| (days[0], days.len()));
        [shares.next(), shares.next(), shares.next()].into_iter().flatten()
    }

    pub(crate) fn in_leap_year(self) -> bool {
        self.year().is_some_and(|year| NaiveDate::from_yo_opt(year, 366).is_some())
    }

    /// The days of the year that it covers. A period that runs into the next year counts on past 365.
    pub(crate) fn days(self) -> RangeInclusive<u32> {
        match self.0 {
            Span::Day(day) => day.ordinal()..=day.ordinal(),
            Span::Month(_, month) => MonthDay::Mean.days(month, self.in_leap_year()),
            Span::Period(period) => period.first.ordinal()..=period.first.ordinal() + u32::from(period.length) - 1,
        }
    }

    /// The days of the year whose sun stands for it.
    pub(crate) fn sun_days(self, month_day: MonthDay) -> impl Iterator<Item = u32> + Clone {
        let (days, year_length) = match self.0 {
            Span::Day(_) => (self.days(), 366),
            Span::Month(_, month) => (month_day.days(month, self.in_leap_year()), 366),
            Span::Period(period) => (self.days(), 365 + u32::from(period.first.leap_year())),
        };
        days.map(move |day| if day > year_length { day - year_length } else { day })
    }

    pub(crate) fn day_count(self) -> f64 {
        f64::from(self.days().end() - self.days().start() + 1)
    }

    /// For a month or a period, its middle.
    pub(crate) fn day_of_year(self) -> f64 {
        match self.0 {
            Span::Period(period) => f64::from(period.middle().ordinal()) + f64::from((period.length - 1) % 2) / 2.0,
            _ => f64::from(self.days().start() + self.days().end()) / 2.0,
        }
    }

    pub(crate) fn its_month(self) -> Self {
        Self(Span::Month(self.year(), self.month()))
    }

    pub(crate) fn its_month_of_any_year(self) -> Self {
        Self(Span::Month(None, self.month()))
    }

    /// Days or months from a fixed origin: neighbours differ by one. A period has its month's.
    pub(crate) fn serial(self) -> i32 {
        match self.0 {
            Span::Day(day) => day.num_days_from_ce(),
            Span::Month(year, month) => year.unwrap_or(0) * 12 + month as i32,
            Span::Period(_) => self.its_month().serial(),
        }
    }

    pub(crate) fn next(self) -> Option<Self> {
        match self.0 {
            Span::Day(day) => Self::from_calendar(day.succ_opt()?),
            Span::Month(year, 12) => Self::whole_month(Some(year? + 1), 1),
            Span::Month(year, month) => Self::whole_month(year, month + 1),
            Span::Period(period) => Some(Self(Span::Period(period.next()?))),
        }
    }

    /// The day that many days later; `None` for a month or a period.
    pub(crate) fn plus_days(self, days: i32) -> Option<Self> {
        let Span::Day(day) = self.0 else { return None };
        Self::from_calendar(NaiveDate::from_num_days_from_ce_opt(day.num_days_from_ce().checked_add(days)?)?)
    }

    /// H₀ and N.
    pub(crate) fn sun(self, almanac: &Almanac) -> (f64, f64) {
        match self.0 {
            Span::Day(day) => almanac.day(day.ordinal()),
            Span::Month(_, month) => almanac.month(month, self.in_leap_year()),
            Span::Period(period) => {
                let days = || period.days().map(|day| almanac.day(day.ordinal()));
                (sample::mean(days().map(|day| day.0)), sample::mean(days().map(|day| day.1)))
            }
        }
    }

    /// "16 Mar 2006", "12–18 Mar 2006", "Mar 2006" or "Mar".
    pub(crate) fn in_words(self) -> String {
        if let Span::Period(period) = self.0 {
            return period.in_words();
        }
        let day = self.day_of_month().map(|day| format!("{day} ")).unwrap_or_default();
        let year = self.year().map(|year| format!(" {year}")).unwrap_or_default();
        format!("{day}{}{year}", MONTH_NAMES[self.month() as usize - 1])
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Span::Period(period) = self.0 {
            return out.write_str(&period.interval());
        }
        if let Some(year) = self.year() {
            write!(out, "{year:04}-")?;
        }
        write!(out, "{:02}", self.month())?;
        self.day_of_month().map_or(Ok(()), |day| write!(out, "-{day:02}"))
    }
}
