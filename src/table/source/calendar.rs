//! The ways in which one cell spells a date.

use crate::terms::month_named;

/// What a cell says, before the rest of its column settles any doubt. It may be impossible, such as 30 February.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Day {
        year: i32,
        month: u32,
        day: u32,
    },
    /// Day and month in an unknown order.
    Either {
        first: u32,
        second: u32,
        year: i32,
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

/// The date and the time of day, if there is one.
pub fn split_time(cell: &str) -> (&str, Option<&str>) {
    let time_start = cell.find(':').and_then(|colon| cell[..colon].rfind([' ', 'T']));
    time_start.map_or((cell, None), |at| (&cell[..at], Some(&cell[at + 1..])))
}

#[derive(Clone, Copy)]
enum Token {
    Short(u32),
    Year(i32),
    Month(u32),
}

/// The spelling of most long records, which is worth a short cut.
fn iso_day(cell: &str) -> Option<Spelling> {
    let [_, _, _, _, b'-', _, _, b'-', _, _] = cell.as_bytes() else { return None };
    let number = |digits: &str| digits.parse::<u32>().ok();
    Some(Spelling::Day { year: number(&cell[..4])? as i32, month: number(&cell[5..7])?, day: number(&cell[8..])? })
}

pub fn spelling(cell: &str) -> Option<Spelling> {
    use Token::{Month, Short, Year};
    if let Some(iso) = iso_day(cell) {
        return Some(iso);
    }
    let date = split_time(cell).0;
    if date.len() > 40 || date.starts_with('-') {
        return None;
    }
    let mut tokens = [Short(0); 3];
    let mut count = 0;
    for word in date.split(['-', '/', '.', ' ', ',', '\'']).filter(|word| !["", "de", "of"].contains(word)) {
        let digits = ["st", "nd", "rd", "th", "er"].iter().find_map(|end| word.strip_suffix(end)).unwrap_or(word);
        *tokens.get_mut(count)? = match (digits.parse::<u32>(), digits.len()) {
            (Ok(number), 1 | 2) => Short(number),
            (Ok(year), 4) => Year(year as i32),
            _ => Month(month_named(word)?),
        };
        count += 1;
    }
    let dotted = date.contains('.');
    Some(match tokens[..count] {
        [Month(month)] => Spelling::Month { year: None, month },
        [Month(month), Year(year)] | [Year(year), Month(month)] => Spelling::Month { year: Some(year), month },
        [Short(month), Year(year)] | [Year(year), Short(month)] if date.contains(['-', '/']) => {
            Spelling::Month { year: Some(year), month }
        }
        [Month(month), Short(number)] | [Short(number), Month(month)] => Spelling::MonthAndNumber { month, number },
        [Year(year), Short(month) | Month(month), Short(day)]
        | [Short(day), Month(month), Year(year)]
        | [Month(month), Short(day), Year(year)] => Spelling::Day { year, month, day },
        [Short(day), Month(month), Short(year)] | [Month(month), Short(day), Short(year)] => {
            Spelling::Day { year: full_year(year), month, day }
        }
        [Short(first), Short(second), Year(year)] => Spelling::Either { first, second, year, dotted },
        [Short(first), Short(second), Short(year)] => Spelling::Either { first, second, year: full_year(year), dotted },
        _ => return None,
    })
}
