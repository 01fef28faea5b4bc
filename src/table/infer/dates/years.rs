//! The year of rows that do not spell their own, and the calendar that the years are of.

use std::ops::RangeInclusive;

use super::pieces::Pieces;
use crate::notice::{DateFinding, Finding};
use crate::table::error::ReadError;
use crate::table::source::calendar::years_in;
use crate::terms::sequence::{run_past_december, stand_for_months};
use crate::terms::{Calendar, DateParts, Role};

/// For days whose year does not matter.
const COMMON_YEAR: u16 = 2001;
const LEAP_YEAR: u16 = 2000;

/// From a column, the row above, the user or a title. Months and periods can do without.
pub fn add_years(pieces: Pieces, rows: &mut [DateParts], findings: &mut Vec<Finding>) -> Result<(), ReadError> {
    let Pieces { cells, columns, options } = pieces;
    let are_own = rows.iter().any(|parts| parts.year.is_some());
    let mut is_water_year = false;
    if are_own {
        carry_years_down(rows);
        return Ok(());
    } else if let Some(column) = columns.with_role(Role::Year) {
        for (parts, cell) in rows.iter_mut().zip(cells.filled_down(column)) {
            let dated = |year: u16| DateParts { year: Some(year), is_year_short: year < 100, ..*parts };
            *parts = years_in(cell).map(dated).unwrap_or_default();
        }
        let header = columns[column].header.to_lowercase();
        is_water_year = header.contains("water") && !cells.text(0, column).contains(['-', '/']);
    } else if !stand_for_months(rows) {
        let Some(year) = one_year(pieces, rows, findings)? else { return Ok(()) };
        let is_short = year < 100 && options.calendar.is_some();
        rows.iter_mut().for_each(|parts| (parts.year, parts.is_year_short) = (Some(year), is_short));
    }
    let station = |row: usize| columns.with_role(Role::Station).map(|column| cells.text(row, column));
    if run_past_december(rows, is_water_year, |row| station(row) != station(row - 1)) {
        findings.push(DateFinding::YearsRunOn { is_water_year }.into());
    }
    Ok(())
}

/// A year may be written only on its first row. A day that gets none so has no date, since any year would be a guess.
fn carry_years_down(rows: &mut [DateParts]) {
    let place = |parts: DateParts| (parts.month, parts.day, parts.dekad);
    let mut above = DateParts::default();
    for parts in rows.iter_mut().filter(|parts| parts.month.is_some() || parts.is_within_month()) {
        // Hours repeat their day.
        let follows = place(*parts) > place(above) || (parts.day.is_some() && place(*parts) == place(above));
        if parts.year.is_none() && above.month.is_some() && follows {
            (parts.year, parts.is_year_short) = (above.year, above.is_year_short);
        }
        above = *parts;
        if parts.year.is_none() && parts.day.or(parts.day_of_year).is_some() {
            *parts = DateParts::default();
        }
    }
}

fn one_year(pieces: Pieces, rows: &[DateParts], findings: &mut Vec<Finding>) -> Result<Option<u16>, ReadError> {
    let Pieces { cells, columns, options } = pieces;
    let period = cells.section.period;
    let mostly = |is_so: fn(&DateParts) -> bool| 2 * rows.iter().filter(|parts| is_so(parts)).count() > rows.len();
    let are_days = mostly(|parts| parts.day.or(parts.day_of_year).is_some() && parts.last_day.is_none());
    if let Some(year) = options.year.filter(|_| mostly(|parts| parts.is_within_month())) {
        return Ok(Some(u16::try_from(year).unwrap_or(0)));
    } else if let Some(year) = period.year.filter(|_| are_days || period.is_of_rows || period.tells_tables_apart) {
        findings.extend((are_days || !period.tells_tables_apart).then(|| DateFinding::YearFromTitle { year }.into()));
        return Ok(Some(year as u16));
    } else if !are_days {
        return Ok(None);
    }
    let time_columns = columns.of_time();
    // A column such as `15 April` is complete as it was meant. Other days have more likely lost their year.
    if time_columns.len() == 1
        && mostly(|parts| parts.day.is_some() && !parts.is_solar_hijri)
        && options.month.is_none()
    {
        let has_leap_day = rows.iter().any(|parts| (parts.month, parts.day) == (Some(2), Some(29)));
        let year = if has_leap_day { LEAP_YEAR } else { COMMON_YEAR };
        findings.push(DateFinding::YearOpen { taken: Some(year.into()) }.into());
        return Ok(Some(year));
    }
    findings.push(DateFinding::YearOpen { taken: None }.into());
    let column = time_columns.iter().rfind(|&&at| columns.role(at) != Role::Month).or(time_columns.last());
    Err(ReadError::IncompleteDates(column.map(|&at| columns[at].header.clone()).unwrap_or_default(), "year"))
}

/// The user's, or else the one that the middle year suggests. Any but a Gregorian year is a question.
pub fn calendar_of(pieces: Pieces, rows: &[DateParts], findings: &mut Vec<Finding>) -> Calendar {
    if let Some(calendar) = pieces.options.calendar {
        return calendar;
    } else if 2 * rows.iter().filter(|parts| parts.is_solar_hijri).count() > rows.len() {
        return Calendar::SolarHijri;
    }
    let mut years: Vec<u16> = rows.iter().filter(|parts| !parts.is_year_short).filter_map(|parts| parts.year).collect();
    years.sort_unstable();
    let in_full = years.get(years.len() / 2).map(|&year| i32::from(year));
    let Some(year) = in_full.or_else(|| short_thai_year(pieces, rows)) else { return Calendar::Gregorian };
    let taken = Calendar::of_year(year).first().copied();
    if taken != Some(Calendar::Gregorian) {
        findings.push(DateFinding::CalendarInDoubt { year, taken: taken.unwrap_or(Calendar::Gregorian) }.into());
    }
    taken.unwrap_or(Calendar::Gregorian)
}

/// Thai tables write 2558 as 58. Gives the first such year in full, if it is a recent one.
fn short_thai_year(pieces: Pieces, rows: &[DateParts]) -> Option<i32> {
    /// As Buddhist years, these are 1997 to 2039.
    const RECENT: RangeInclusive<u16> = 40..=82;
    let (row, year) = rows.iter().enumerate().find_map(|(row, parts)| Some((row, parts.year?)))?;
    let is_thai = |text: &str| text.contains(|letter: char| ('ก'..='ฮ').contains(&letter));
    let has_thai = |&at: &usize| is_thai(&pieces.columns[at].header) || is_thai(pieces.cells.text(row, at));
    if RECENT.contains(&year) && pieces.columns.of_time().iter().any(has_thai) {
        Some(Calendar::Buddhist.full_year(year.into()))
    } else {
        None
    }
}
