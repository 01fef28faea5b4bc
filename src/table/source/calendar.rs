//! The ways in which one cell spells a date.

use super::clock::split_time;
use crate::terms::{is_weekday, month_named};

/// What a cell says, before the rest of its column settles any doubt. It may be impossible, such as 30 February.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Day {
        year: i32,
        month: u32,
        day: u32,
    },
    /// `2019-164`.
    Ordinal {
        year: i32,
        day: u32,
    },
    /// Day and month in an unknown order. A year of two digits could also be the day.
    Either {
        first: u32,
        second: u32,
        year: i32,
        is_year_short: bool,
        dotted: bool,
    },
    Month {
        year: Option<i32>,
        month: u32,
    },
    /// `Jan-02`: a year as a spreadsheet shows it, or a day.
    MonthAndNumber {
        month: u32,
        number: u32,
        is_number_first: bool,
    },
}

/// Two-digit years run from 1940 to 2039.
pub fn full_year(year: u32) -> i32 {
    match year {
        0..40 => year as i32 + 2000,
        40..100 => year as i32 + 1900,
        _ => year.min(99_999) as i32,
    }
}

#[derive(Clone, Copy)]
enum Token {
    Short(u32),
    DayOfYear(u32),
    Year(i32),
    Month(u32),
}

/// The spelling of most long records, which is worth a short cut.
fn iso_day(cell: &str) -> Option<Spelling> {
    let &[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = cell.as_bytes() else { return None };
    let pair = |tens: u8, units: u8| match (tens, units) {
        (b'0'..=b'9', b'0'..=b'9') => Some(u32::from(10 * (tens - b'0') + (units - b'0'))),
        _ => None,
    };
    Some(Spelling::Day { year: (100 * pair(y1, y2)? + pair(y3, y4)?) as i32, month: pair(m1, m2)?, day: pair(d1, d2)? })
}

/// `20190613`, which may have the hour or more after it.
pub fn run_of_digits(digits: &str) -> Option<Spelling> {
    let number = |range: std::ops::Range<usize>| digits.get(range)?.parse::<u32>().ok();
    let (year, month, day) = (number(0..4)? as i32, number(4..6)?, number(6..8)?);
    let is_date = (1700..2200).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
    (is_date && [8, 10, 12, 14].contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then_some(Spelling::Day { year, month, day })
}

/// The words of a date. Chinese, Japanese and Korean end each number with its noun.
fn words_of(date: &str) -> impl Iterator<Item = &str> {
    let is_mark = |mark: char| "-/. ,'_()年년".contains(mark);
    let words = date.split(is_mark).flat_map(|word| word.split_inclusive(['月', '월', '日', '일']));
    words.filter(|word| !["", "de", "of"].contains(word))
}

pub fn spelling(cell: &str) -> Option<Spelling> {
    use Token::{DayOfYear, Month, Short, Year};
    if let Some(iso) = iso_day(cell) {
        return Some(iso);
    }
    let (date, time) = split_time(cell);
    if date.len() > 40 || date.starts_with('-') {
        return None;
    } else if let Some(day) = time.and_then(|_| iso_day(date).or_else(|| run_of_digits(date))) {
        return Some(day);
    }
    let mut tokens = [Short(0); 3];
    let (mut count, mut has_weekday) = (0, false);
    let mut words = words_of(date);
    while let Some(word) = words.next() {
        let digits =
            ["st", "nd", "rd", "th", "er", "日", "일"].iter().find_map(|end| word.strip_suffix(end)).unwrap_or(word);
        *tokens.get_mut(count.min(2))? = match (digits.parse::<u32>(), digits.len()) {
            (Err(_), _) if !has_weekday && is_weekday(word) => {
                has_weekday = true;
                continue;
            }
            _ if count == 3 => return None,
            (Ok(number), 1 | 2) => Short(number),
            (Ok(day), 3) => DayOfYear(day),
            (Ok(year), 4) => Year(year as i32),
            // Some months' names are two words, as `ม.ค.` and `Tháng 1` are.
            _ => Month(month_named(word).or_else(|| month_named(&format!("{word} {}", words.next()?)))?),
        };
        count += 1;
    }
    let dotted = date.contains('.');
    Some(match tokens[..count] {
        [Month(month)] => Spelling::Month { year: None, month },
        [Month(month), Year(year)] | [Year(year), Month(month)] => Spelling::Month { year: Some(year), month },
        [Short(month), Year(year)] | [Year(year), Short(month)] if date.contains(['-', '/', '_']) => {
            Spelling::Month { year: Some(year), month }
        }
        [Year(year @ 1700..2200), DayOfYear(day)] if date.contains(['-', '/', '_']) => Spelling::Ordinal { year, day },
        [Month(month), Short(number)] => Spelling::MonthAndNumber { month, number, is_number_first: false },
        [Short(number), Month(month)] => Spelling::MonthAndNumber { month, number, is_number_first: true },
        [Year(year), Short(month) | Month(month), Short(day)]
        | [Short(day), Month(month), Year(year)]
        | [Month(month), Short(day), Year(year)] => Spelling::Day { year, month, day },
        [Short(day), Month(month), Short(year)] | [Month(month), Short(day), Short(year)] => {
            Spelling::Day { year: full_year(year), month, day }
        }
        [Short(first), Short(second), Year(year)] => {
            Spelling::Either { first, second, year, is_year_short: false, dotted }
        }
        [Short(first), Short(second), Short(year)] => {
            Spelling::Either { first, second, year: full_year(year), is_year_short: true, dotted }
        }
        _ => return None,
    })
}

/// Whether a cell gives a year and more by itself.
pub fn is_whole_date(cell: &str) -> bool {
    matches!(
        spelling(cell),
        Some(
            Spelling::Day { .. }
                | Spelling::Ordinal { .. }
                | Spelling::Either { .. }
                | Spelling::Month { year: Some(_), .. }
        )
    )
}
