//! What one cell holds: a number, a date, a mark for "missing", or text.

use super::calendar;
use crate::table::vocabulary::is_one_of;
use crate::text::folded;

const MISSING_WORDS: &str = "na n/a n.a. nan null none nil nd n.d. n/d s/d sd m mq missing x xx xxx #n/a <na>";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Empty,
    Missing,
    Number,
    Date,
    Text,
}

pub fn kind(cell: &str) -> Kind {
    if cell.is_empty() {
        Kind::Empty
    } else if plain_number(cell).is_some() {
        Kind::Number
    } else if calendar::spelling(cell).is_some() {
        Kind::Date
    } else if number(cell, Decimal::Point).or_else(|| number(cell, Decimal::Comma)).is_some() {
        Kind::Number
    } else if is_missing(cell) {
        Kind::Missing
    } else {
        Kind::Text
    }
}

pub fn is_missing(cell: &str) -> bool {
    cell.chars().all(|mark| "-—*?./_…".contains(mark)) || is_one_of(&folded(cell), MISSING_WORDS)
}

/// The mark that starts the decimals. The other mark may then group thousands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    /// What a cell proves. `1,234` and `1.234` prove nothing.
    pub fn shown_by(cell: &str) -> Option<Self> {
        let at = cell.rfind(['.', ','])?;
        let (mark, other) =
            if cell[at..].starts_with('.') { (Self::Point, Self::Comma) } else { (Self::Comma, Self::Point) };
        (number(cell, mark).is_some() && ungrouped(cell, other).is_none()).then_some(mark)
    }

    /// What most of the cells prove, if they do not tie.
    pub fn commoner<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Self> {
        let votes: i64 = cells.filter_map(Self::shown_by).map(|mark| if mark == Self::Comma { 1 } else { -1 }).sum();
        (votes != 0).then_some(if votes > 0 { Self::Comma } else { Self::Point })
    }

    fn marks(self) -> (char, char) {
        match self {
            Self::Point => ('.', ','),
            Self::Comma => (',', '.'),
        }
    }
}

fn plain_number(cell: &str) -> Option<f64> {
    cell.parse().ok().filter(|value: &f64| value.abs() < 1e15)
}

pub fn number(cell: &str, decimal: Decimal) -> Option<f64> {
    if decimal == Decimal::Point
        && let Some(value) = plain_number(cell)
    {
        return Some(value);
    }
    // Footnote marks and units that ride on the number.
    let bare = cell.trim_end_matches(['*', '#', '%', ' ']);
    let bare = ["°C", "°F", "°"].iter().find_map(|unit| bare.strip_suffix(unit)).unwrap_or(bare).trim_end();
    plain_number(&ungrouped(bare, decimal).unwrap_or_else(|| bare.replace(',', ".")))
}

/// `1,234.5` as `1234.5`; `None` unless it has well-formed groups of three.
fn ungrouped(cell: &str, decimal: Decimal) -> Option<String> {
    let (point, group) = decimal.marks();
    let (whole, fraction) = cell.split_once(point).unwrap_or((cell, ""));
    let (first, rest) = whole.trim_start_matches('-').split_once([group, ' '])?;
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let well_formed = (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && rest.split([group, ' ']).all(|part| part.len() == 3 && is_digits(part));
    well_formed.then(|| format!("{}.{fraction}", whole.replace([group, ' '], "")))
}

/// A whole number, even if written `12.0`.
pub fn whole(cell: &str) -> Option<u32> {
    let (digits, fraction) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    digits.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))
}

/// `6:30` as 6.5.
pub fn hours_and_minutes(cell: &str) -> Option<f64> {
    let mut parts = cell.split([':', 'h']).map(|part| part.trim().parse::<u32>().ok());
    let (hours, minutes) = (parts.next()??, parts.next()??);
    (minutes < 60).then(|| f64::from(hours) + f64::from(minutes) / 60.0)
}
