//! The calendars in which a table may count its years, and their days as Gregorian ones.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

/// 1 Farvardin and 1 Muharram of the year 1, in days from the start of the Gregorian calendar.
const SOLAR_HIJRI_EPOCH: i32 = 226_895;
const LUNAR_HIJRI_EPOCH: i32 = 227_015;
/// The Buddhist year less the Gregorian one.
const BUDDHIST_LEAD: i32 = 543;

/// How a table counts its years.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Calendar {
    /// The one in which all results are dated.
    Gregorian,
    /// Of Iran and Afghanistan. Its year starts at the March equinox.
    SolarHijri,
    /// By the tabular rule, which may be a day or two from the months that were observed.
    LunarHijri,
    /// Of Thailand, with the Gregorian months.
    Buddhist,
}

impl Calendar {
    /// Each calendar, its id in `--calendar`, and its label.
    pub const ALL: [(Self, &'static str, &'static str); 4] = [
        (Self::Gregorian, "gregorian", "Gregorian"),
        (Self::SolarHijri, "solar-hijri", "Solar Hijri"),
        (Self::LunarHijri, "lunar-hijri", "Lunar Hijri"),
        (Self::Buddhist, "buddhist", "Buddhist"),
    ];

    /// The calendar with this id.
    pub fn with_id(id: &str) -> Option<Self> {
        Self::ALL.iter().find(|calendar| calendar.1 == id).map(|calendar| calendar.0)
    }

    pub(crate) fn id(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub(crate) fn label(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    /// Those in which `year` could be one of weather records or projections, the likeliest first.
    pub(crate) fn of_year(year: i32) -> &'static [Self] {
        match year {
            1300..1420 => &[Self::SolarHijri, Self::LunarHijri],
            // As solar years, these are after 2040.
            1420..1500 => &[Self::LunarHijri, Self::SolarHijri],
            1700..=2300 => &[Self::Gregorian],
            2400..2700 => &[Self::Buddhist],
            _ => &[],
        }
    }

    /// A year of two digits, as one between about 1940 and 2039.
    pub(crate) fn full_year(self, short: i32) -> i32 {
        let earliest = match self {
            Self::Gregorian => 1940,
            Self::SolarHijri => 1319,
            Self::LunarHijri => 1362,
            Self::Buddhist => 1940 + BUDDHIST_LEAD,
        };
        earliest + (short - earliest).rem_euclid(100)
    }

    /// `None` if its years and months do not start with the Gregorian ones.
    pub(super) fn gregorian_year(self, year: i32) -> Option<i32> {
        match self {
            Self::Gregorian => Some(year),
            Self::Buddhist => Some(year - BUDDHIST_LEAD),
            Self::SolarHijri | Self::LunarHijri => None,
        }
    }

    fn first_of_month(self, year: i32, month: u32) -> Option<NaiveDate> {
        let before = (1..=12).contains(&month).then_some(month as i32 - 1)?;
        let days = match self {
            Self::Gregorian | Self::Buddhist => return NaiveDate::from_ymd_opt(self.gregorian_year(year)?, month, 1),
            // Eight leap years in 33, which is the astronomical calendar from 1178 to 1501. Six months have 31 days.
            Self::SolarHijri => {
                SOLAR_HIJRI_EPOCH + 365 * (year - 1) + (8 * year + 21) / 33 + 30 * before + before.min(6)
            }
            // Eleven leap years in 30. Months have 30 and 29 days in turn.
            Self::LunarHijri => {
                LUNAR_HIJRI_EPOCH + 354 * (year - 1) + (11 * year + 3) / 30 + 29 * before + (before + 1) / 2
            }
        };
        NaiveDate::from_num_days_from_ce_opt(days)
    }

    /// A month's first day and its last.
    pub(super) fn month(self, year: i32, month: u32) -> Option<(NaiveDate, NaiveDate)> {
        let next = if month == 12 { self.first_of_month(year + 1, 1) } else { self.first_of_month(year, month + 1) };
        Some((self.first_of_month(year, month)?, next?.pred_opt()?))
    }

    pub(super) fn day(self, year: i32, month: u32, day: u32) -> Option<NaiveDate> {
        if let Some(year) = self.gregorian_year(year) {
            return NaiveDate::from_ymd_opt(year, month, day);
        }
        let (first, last) = self.month(year, month)?;
        first.iter_days().take_while(|&within| within <= last).nth((day as usize).checked_sub(1)?)
    }

    pub(super) fn day_of_year(self, year: i32, day: u32) -> Option<NaiveDate> {
        let found = self.first_of_month(year, 1)? + chrono::Days::new(day.checked_sub(1)?.into());
        (found < self.first_of_month(year + 1, 1)?).then_some(found)
    }

    /// The year in which a day falls.
    pub(super) fn year_holding(self, day: NaiveDate) -> i32 {
        let latest = match self {
            Self::Gregorian => day.year(),
            Self::Buddhist => day.year() + BUDDHIST_LEAD,
            Self::SolarHijri => (day.num_days_from_ce() - SOLAR_HIJRI_EPOCH) / 365 + 1,
            Self::LunarHijri => (day.num_days_from_ce() - LUNAR_HIJRI_EPOCH) / 354 + 1,
        };
        (1..=latest).rfind(|&year| self.first_of_month(year, 1).is_some_and(|first| first <= day)).unwrap_or(1)
    }

    /// The first day and the last of the month in which a day falls.
    pub(super) fn month_holding(self, day: NaiveDate) -> Option<(NaiveDate, NaiveDate)> {
        let year = self.year_holding(day);
        (1..=12).filter_map(|month| self.month(year, month)).find(|month| (month.0..=month.1).contains(&day))
    }
}

/// Each month in Latin letters and then in Persian ones, as Iran and then Afghanistan name it.
const SOLAR_HIJRI_MONTHS: [&str; 12] = [
    "farvardin farwardin فروردین حمل",
    "ordibehesht urdibihisht اردیبهشت ثور",
    "khordad khurdad خرداد جوزا",
    "tir تیر سرطان",
    "mordad amordad murdad مرداد امرداد اسد",
    "shahrivar shahriwar شهریور سنبله",
    "mehr مهر میزان",
    "aban آبان ابان عقرب",
    "azar آذر اذر قوس",
    "dey dei دی جدی",
    "bahman بهمن دلو",
    "esfand isfand اسفند حوت",
];

pub fn solar_hijri_month_named(word: &str) -> Option<u32> {
    // Arabic keyboards have another form of the letter yeh.
    let word = word.to_lowercase().replace(['ي', 'ى'], "ی");
    (1..).zip(SOLAR_HIJRI_MONTHS).find(|(_, names)| names.split(' ').any(|name| name == word)).map(|month| month.0)
}
