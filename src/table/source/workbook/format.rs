//! The text of a cell, from its stored value and its number format.

use chrono::{Datelike, NaiveDate, TimeDelta};

/// The text of a cell whose formula has no stored value, as when a script wrote it.
pub const UNCALCULATED: &str = "=formula without a value";

/// Without the marks that would end a cell or a row in tab-separated text.
pub fn cleaned(text: &str) -> String {
    const ENDS: [char; 6] = ['\t', '\n', '\r', '\u{85}', '\u{2028}', '"'];
    text.trim_matches(|mark: char| mark.is_whitespace() || mark == '"').replace(ENDS, " ")
}

/// The year from which a workbook counts its days.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Epoch {
    #[default]
    Year1900,
    Year1904,
}

/// What a number format says that a number is. How many decimals it shows is of no account.
#[derive(Debug, Clone, Copy, Default)]
pub enum Format {
    #[default]
    Plain,
    Percent,
    Date,
    TimeOfDay,
    Duration,
}

impl Format {
    /// The formats that a file names only by number (ECMA-376, part 1, 18.8.30).
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::Percent,
            14..=17 | 22 | 27..=31 | 34..=36 | 50..=58 => Self::Date,
            18..=21 | 32 | 33 | 45 | 47 => Self::TimeOfDay,
            46 => Self::Duration,
            _ => Self::Plain,
        }
    }

    /// From a code such as `0.0%`, `[h]:mm` or `0.0 "days"`.
    pub fn of_code(code: &str) -> Self {
        let mut marks = code.chars().map(|mark| mark.to_ascii_lowercase());
        let mut symbols = String::new();
        while let Some(mark) = marks.next() {
            match mark {
                ';' => break,
                '"' => _ = marks.find(|&mark| mark == '"'),
                '\\' | '_' | '*' => _ = marks.next(),
                '[' => {
                    let inside: String = marks.by_ref().take_while(|&mark| mark != ']').collect();
                    if ["h", "hh", "hhh", "m", "mm", "s", "ss"].contains(&inside.as_str()) {
                        return Self::Duration;
                    }
                }
                _ => symbols.push(mark),
            }
        }
        let has_time = symbols.contains(['h', 's']);
        if symbols.contains(['d', 'y']) || (symbols.contains('m') && !has_time) {
            Self::Date
        } else if has_time {
            Self::TimeOfDay
        } else if symbols.contains('%') {
            Self::Percent
        } else {
            Self::Plain
        }
    }

    pub fn text(self, value: f64, epoch: Epoch) -> String {
        match self {
            Self::Plain => value.to_string(),
            Self::Percent => percent(value),
            Self::Duration => hours_and_minutes(value * 1440.0),
            // A month's sunshine can be formatted as a time of day, and so can a full date.
            Self::TimeOfDay if value < 366.0 => hours_and_minutes(value * 1440.0),
            Self::Date if value < 1.0 => hours_and_minutes(value * 1440.0),
            Self::Date | Self::TimeOfDay => serial_date(value, epoch).unwrap_or_else(|| value.to_string()),
        }
    }
}

/// Rounded to a spreadsheet's 15 digits, since 0.57 × 100 is 56.99999999999999.
pub fn percent(fraction: f64) -> String {
    let rounded: f64 = format!("{:.14e}", fraction * 100.0).parse().unwrap_or(f64::NAN);
    format!("{rounded}%")
}

fn hours_and_minutes(minutes: f64) -> String {
    let sign = if minutes.round() < 0.0 { "-" } else { "" };
    let minutes = minutes.abs().round() as u64;
    format!("{sign}{}:{:02}", minutes / 60, minutes % 60)
}

fn serial_date(days: f64, epoch: Epoch) -> Option<String> {
    let origin = match epoch {
        // Excel counts a 29 February 1900.
        Epoch::Year1900 if days < 60.0 => NaiveDate::from_ymd_opt(1899, 12, 31),
        Epoch::Year1900 => NaiveDate::from_ymd_opt(1899, 12, 30),
        Epoch::Year1904 => NaiveDate::from_ymd_opt(1904, 1, 1),
    };
    let minutes = (days * 86_400.0).round() as i64 / 60;
    let date = origin?.checked_add_signed(TimeDelta::try_days(minutes / 1440)?)?;
    (days.is_finite() && date.year() <= 9999).then(|| match minutes % 1440 {
        0 => date.to_string(),
        minutes => format!("{date} {:02}:{:02}", minutes / 60, minutes % 60),
    })
}

/// `2021-06-13T06:30:00` as `2021-06-13 06:30`.
pub fn iso_date(text: &str) -> String {
    match text.split_once('T').and_then(|(date, time)| Some((date, time.get(..5)?))) {
        // A time alone, on the day from which spreadsheets count.
        Some(("1899-12-30", time)) => cleaned(time.strip_prefix('0').unwrap_or(time)),
        Some((date, "00:00")) => cleaned(date),
        Some((date, time)) => cleaned(&format!("{date} {time}")),
        None => cleaned(text),
    }
}

/// `PT06H30M00S` as `6:30`.
pub fn iso_duration(text: &str) -> Option<String> {
    let (sign, rest) = text.split_once('P')?;
    let mut minutes = 0.0;
    for term in rest.replace('T', "").split_inclusive(['D', 'H', 'M', 'S']) {
        let units = [('D', 1440.0), ('H', 60.0), ('M', 1.0), ('S', 1.0 / 60.0)];
        let (count, length) = units.iter().find_map(|&(unit, length)| Some((term.strip_suffix(unit)?, length)))?;
        minutes += count.parse::<f64>().ok()? * length;
    }
    Some(hours_and_minutes(if sign == "-" { -minutes } else { minutes }))
}
