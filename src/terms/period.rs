//! How long a row is, and the runs of days that are neither one day nor a Gregorian month.

use chrono::{Datelike, Days, NaiveDate, Weekday};
use serde::{Deserialize, Serialize};

use super::calendar::Calendar;
use super::months::MONTH_NAMES;

/// A period of no particular year has its middle in this one, which has 365 days and an ISO week 53.
pub(super) const ANY_YEAR: i32 = 2015;
/// A longer run of days would hide the seasons.
const MOST_DAYS: i64 = 35;
const STANDARD_WEEKS: u32 = 52;
/// The day of the year that is 29 February.
const LEAP_DAY: u32 = 60;

/// What each row of a record stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Cadence {
    Day,
    /// Any seven days.
    Week,
    /// One of 52 from 1 January. The last has eight days, and so has the one that holds 29 February.
    StandardWeek,
    /// Days 1 to 10 of a month, 11 to 20, or the rest.
    Dekad,
    /// Any other run of days.
    Period,
    SolarHijriMonth,
    LunarHijriMonth,
    Month,
}

impl Cadence {
    pub(super) fn month_of(calendar: Calendar) -> Self {
        match calendar {
            Calendar::Gregorian | Calendar::Buddhist => Self::Month,
            Calendar::SolarHijri => Self::SolarHijriMonth,
            Calendar::LunarHijri => Self::LunarHijriMonth,
        }
    }

    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Day => "day",
            Self::Week => "week",
            Self::StandardWeek => "standard week",
            Self::Dekad => "ten-day period",
            Self::Period => "period",
            Self::SolarHijriMonth => "Solar Hijri month",
            Self::LunarHijriMonth => "lunar Hijri month",
            Self::Month => "month",
        }
    }

    /// About how many rows make a year. Other periods are taken to be of five days.
    pub(crate) fn in_a_year(self) -> usize {
        match self {
            Self::Day => 365,
            Self::Period => 73,
            Self::Week | Self::StandardWeek => 52,
            Self::Dekad => 36,
            Self::SolarHijriMonth | Self::LunarHijriMonth | Self::Month => 12,
        }
    }

    /// Whether it is neither a day nor a Gregorian month.
    pub(crate) fn is_period(self) -> bool {
        !matches!(self, Self::Day | Self::Month)
    }

    /// Of any calendar.
    pub(crate) fn is_month(self) -> bool {
        matches!(self, Self::Month | Self::SolarHijriMonth | Self::LunarHijriMonth)
    }

    /// What is known of the errors of days, or of months, holds for no other row.
    pub(crate) fn is_day_or_month(self) -> bool {
        self == Self::Day || self.is_month()
    }

    /// Whether an equation that was fitted to rows of one, and its errors, hold for rows of the other.
    pub(crate) fn is_as_long_as(self, other: Self) -> bool {
        let is_week = |cadence: Self| matches!(cadence, Self::Week | Self::StandardWeek);
        self == other || (self.is_month() && other.is_month()) || (is_week(self) && is_week(other))
    }

    /// The first day and the last of the row that holds `day`. A week starts on it.
    pub(super) fn around(self, day: NaiveDate) -> Option<(NaiveDate, NaiveDate)> {
        match self {
            Self::Day => Some((day, day)),
            Self::Week => Some((day, day + Days::new(6))),
            Self::StandardWeek => {
                let in_common_year = day.ordinal() - u32::from(day.leap_year() && day.ordinal() >= LEAP_DAY);
                standard_week(day.year(), in_common_year.div_ceil(7).min(STANDARD_WEEKS))
            }
            Self::Dekad => third_of(Calendar::Gregorian.month_holding(day)?, day.day().div_ceil(10).min(3)),
            Self::Period => None,
            Self::SolarHijriMonth => Calendar::SolarHijri.month_holding(day),
            Self::LunarHijriMonth => Calendar::LunarHijri.month_holding(day),
            Self::Month => Calendar::Gregorian.month_holding(day),
        }
    }
}

pub(super) fn standard_week(year: i32, week: u32) -> Option<(NaiveDate, NaiveDate)> {
    let is_leap = NaiveDate::from_yo_opt(year, 1)?.leap_year();
    let day = |common: u32| NaiveDate::from_yo_opt(year, common + u32::from(is_leap && common >= LEAP_DAY));
    match week {
        1..STANDARD_WEEKS => Some((day(7 * week - 6)?, day(7 * week)?)),
        STANDARD_WEEKS => Some((day(7 * week - 6)?, day(365)?)),
        _ => None,
    }
}

pub(super) fn iso_week(year: i32, week: u32) -> Option<(NaiveDate, NaiveDate)> {
    Cadence::Week.around(NaiveDate::from_isoywd_opt(year, week, Weekday::Mon)?)
}

/// The first, second or third ten-day period of a month.
pub(super) fn third_of(month: (NaiveDate, NaiveDate), third: u32) -> Option<(NaiveDate, NaiveDate)> {
    let first = month.0 + Days::new(10 * u64::from(third.checked_sub(1)?));
    (third <= 3).then(|| (first, if third == 3 { month.1 } else { first + Days::new(9) }))
}

/// A run of days. It belongs to the month and the year of its middle.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Period {
    pub first: NaiveDate,
    pub length: u8,
    pub cadence: Cadence,
    pub has_year: bool,
}

impl Period {
    pub fn new(cadence: Cadence, (first, last): (NaiveDate, NaiveDate)) -> Option<Self> {
        let length = (last - first).num_days() + 1;
        let is_possible = (1..=MOST_DAYS).contains(&length) && first.year() >= 1 && last.year() <= 9999;
        is_possible.then_some(Self { first, length: length as u8, cadence, has_year: true })
    }

    pub fn last(self) -> NaiveDate {
        self.first + Days::new(u64::from(self.length) - 1)
    }

    pub fn middle(self) -> NaiveDate {
        self.first + Days::new(u64::from(self.length - 1) / 2)
    }

    pub fn days(self) -> impl Iterator<Item = NaiveDate> {
        self.first.iter_days().take(self.length.into())
    }

    /// The same days of the calendar, in no particular year.
    pub fn without_year(self) -> Option<Self> {
        let years = ANY_YEAR - self.middle().year();
        let moved =
            |day: NaiveDate| day.with_year(day.year() + years).or(day.pred_opt()?.with_year(day.year() + years));
        Some(Self { has_year: false, ..Self::new(self.cadence, (moved(self.first)?, moved(self.last())?))? })
    }

    /// `None` at the end of no particular year, and where periods follow no rule.
    pub fn next(self) -> Option<Self> {
        let next = Self::new(self.cadence, self.cadence.around(self.last().succ_opt()?)?)?;
        (self.has_year || next.middle().year() == ANY_YEAR).then_some(Self { has_year: self.has_year, ..next })
    }

    /// "1–7 Jan 2019", "29 Jan – 4 Feb 2019" or "31 Dec 2018 – 6 Jan 2019".
    pub fn in_words(self) -> String {
        let (first, last) = (self.first, self.last());
        let day_and_month = |day: NaiveDate| format!("{} {}", day.day(), MONTH_NAMES[day.month0() as usize]);
        let whole = |day: NaiveDate| match self.has_year {
            true => format!("{} {}", day_and_month(day), day.year()),
            false => day_and_month(day),
        };
        if first.year() != last.year() {
            format!("{} – {}", whole(first), whole(last))
        } else if first.month() != last.month() {
            format!("{} – {}", day_and_month(first), whole(last))
        } else {
            format!("{}–{}", first.day(), whole(last))
        }
    }

    /// As an ISO 8601 interval.
    pub fn interval(self) -> String {
        let written = |day: NaiveDate| match self.has_year {
            true => day.to_string(),
            false => format!("{:02}-{:02}", day.month(), day.day()),
        };
        format!("{}/{}", written(self.first), written(self.last()))
    }
}
