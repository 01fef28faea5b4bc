//! A date as a table gives it, and the day, month or period that this is in some calendar.

use chrono::{Datelike, NaiveDate};

use super::calendar::Calendar;
use super::date::Date;
use super::period::{ANY_YEAR, Cadence, iso_week, standard_week, third_of};

/// A day of no particular year is tried in this one, so that 29 February is possible.
const LEAP_YEAR: i32 = 2000;

/// Whichever parts are written. They may be impossible together, such as 30 February.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct DateParts {
    pub year: Option<u16>,
    pub month: Option<u16>,
    pub day: Option<u16>,
    pub day_of_year: Option<u16>,
    /// Of the year.
    pub week: Option<u16>,
    /// 1 to 3 of a month, or 1 to 36 of the year.
    pub dekad: Option<u16>,
    /// Where a run of days ends. A month or a year that is not given is that of its start.
    pub last_day: Option<u16>,
    pub last_month: Option<u16>,
    pub last_year: Option<u16>,
    /// The year has only its last two digits.
    pub is_year_short: bool,
    pub is_iso_week: bool,
    /// The month has a name of that calendar.
    pub is_solar_hijri: bool,
}

impl DateParts {
    pub(crate) fn of_day(day: NaiveDate) -> Self {
        let [year, month, day] = [day.year() as u32, day.month(), day.day()].map(|part| u16::try_from(part).ok());
        Self { year, month, day, ..Self::default() }
    }

    /// Whether it names a day, a week or a ten-day period.
    pub(crate) fn is_within_month(self) -> bool {
        self.day.or(self.day_of_year).or(self.week).or(self.dekad).is_some()
    }

    /// As days 1 to 7 of its month, 8 to 14 and so on. The last of `weeks` runs to the month's end.
    pub(crate) fn with_week_of_month(self, week: u16, weeks: u16) -> Self {
        let last_day = if week >= weeks.max(4) { 31 } else { 7 * week };
        Self { day: Some((7 * week).saturating_sub(6)), last_day: Some(last_day), ..self }
    }

    /// The calendar that it suggests by itself.
    pub(crate) fn likeliest_calendar(self) -> Calendar {
        match self.year.and_then(|year| Calendar::of_year(year.into()).first()) {
            _ if self.is_solar_hijri => Calendar::SolarHijri,
            Some(&calendar) => calendar,
            None => Calendar::Gregorian,
        }
    }

    /// A day with no year is put in a leap year. A month or a period with none stays so.
    pub(crate) fn date(self, calendar: Calendar) -> Option<Date> {
        let is_one_day = self.day.or(self.day_of_year).is_some() && self.last_day.is_none();
        match self.year {
            Some(year) => self.in_year(self.full(year, calendar), calendar),
            None if is_one_day => self.in_year(calendar.year_holding(midsummer(LEAP_YEAR)?), calendar),
            // Lunar months go round the seasons.
            None if calendar == Calendar::LunarHijri => None,
            None => self.in_year(calendar.year_holding(midsummer(ANY_YEAR)?), calendar)?.without_year(),
        }
    }

    fn full(self, year: u16, calendar: Calendar) -> i32 {
        if self.is_year_short { calendar.full_year(year.into()) } else { year.into() }
    }

    fn in_year(self, year: i32, calendar: Calendar) -> Option<Date> {
        let [month, day, day_of_year, week, dekad] =
            [self.month, self.day, self.day_of_year, self.week, self.dekad].map(|part| part.map(u32::from));
        let is_hijri = calendar.gregorian_year(year).is_none();
        if let Some(last_day) = self.last_day {
            self.run_of_days(year, last_day.into(), calendar)
        } else if let Some(day) = day {
            Date::from_calendar(calendar.day(year, month?, day)?)
        } else if let Some(day) = day_of_year {
            Date::from_calendar(calendar.day_of_year(year, day)?)
        } else if let Some(dekad) = dekad {
            let before = dekad.checked_sub(1)?;
            let month = month.filter(|_| dekad <= 3).unwrap_or(before / 3 + 1);
            let cadence = if is_hijri { Cadence::Period } else { Cadence::Dekad };
            Date::period(cadence, third_of(calendar.month(year, month)?, before % 3 + 1)?)
        } else if let Some(week) = week {
            match calendar.gregorian_year(year) {
                Some(year) if self.is_iso_week => Date::period(Cadence::Week, iso_week(year, week)?),
                Some(year) => Date::period(Cadence::StandardWeek, standard_week(year, week)?),
                None => {
                    let first = calendar.day_of_year(year, (7 * week).checked_sub(6)?)?;
                    Date::period(Cadence::Period, (first, calendar.day_of_year(year, 7 * week)?))
                }
            }
        } else {
            Date::period(Cadence::month_of(calendar), calendar.month(year, month?)?)
        }
    }

    fn run_of_days(self, year: i32, last_day: u32, calendar: Calendar) -> Option<Date> {
        let (month, day) = (self.month?, self.day?.into());
        let last_month = self.last_month.unwrap_or(month);
        let turns = i32::from(last_month < month);
        let last_year = self.last_year.map_or(year + turns, |year| self.full(year, calendar));
        // "21–31" is written of every month.
        let months_end = calendar.month(last_year, last_month.into()).filter(|_| (29..=31).contains(&last_day));
        let last = calendar.day(last_year, last_month.into(), last_day).or(months_end.map(|month| month.1))?;
        Date::period(Cadence::Period, (calendar.day(year, month.into(), day)?, last))
    }
}

fn midsummer(year: i32) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(year, 7, 1)
}
