//! What one cell holds: a number, a date, a mark for "missing", or text.

use super::calendar;
use crate::table::vocabulary::{is_one_of, is_unit};
use crate::terms::month_in_roman;
use crate::text::folded;

const MISSING_WORDS: &str =
    "na n/a n.a. nan null none nil nd n.d. n/d s/d sd m mq missing x xx xxx #n/a <na> s.d. s/i s/r n/r × 欠測 缺测";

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
    } else if number(cell, Decimal::Point).or_else(|| number(cell, Decimal::Comma)).is_some()
        || with_suffix(cell).is_some_and(|(number, suffix)| is_telling_suffix(number, suffix))
    {
        Kind::Number
    } else if is_missing(cell) {
        Kind::Missing
    } else {
        Kind::Text
    }
}

/// Such as `-12.5`. Most cells are, and this is quicker than the general parser. It is as exact, since both sides of
/// the division are whole numbers that a float holds in full.
fn short_decimal(cell: &str) -> Option<f64> {
    let (sign, mut rest) = match cell.as_bytes() {
        bytes if bytes.len() > 15 => return None,
        [b'-', digits @ ..] => (-1.0, digits),
        digits => (1.0, digits),
    };
    let [b'0'..=b'9', ..] = rest else { return None };
    let (mut whole, mut divisor, mut has_point) = (0.0, 1.0, false);
    while let [byte, later @ ..] = rest {
        match byte {
            b'0'..=b'9' => {
                whole = 10.0 * whole + f64::from(byte - b'0');
                divisor *= if has_point { 10.0 } else { 1.0 };
            }
            b'.' if !has_point => has_point = true,
            _ => return None,
        }
        rest = later;
    }
    Some(sign * whole / divisor)
}

/// Whether a row holds values rather than a title, a header or a note.
pub fn is_data<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let (mut numbers, mut dates, mut missing, mut texts) = (0, 0, 0, 0);
    for (index, cell) in cells.enumerate() {
        if index == 0 && cell.starts_with(['#', '*', '!']) && !cell.contains(char::is_alphanumeric) {
            return false;
        }
        match kind(cell) {
            Kind::Number => numbers += 1,
            Kind::Date => dates += 1,
            Kind::Text if index == 0 && month_in_roman(cell).is_some() => dates += 1,
            Kind::Missing => missing += 1,
            Kind::Text => texts += 1,
            Kind::Empty => {}
        }
        // No need to read the rest of a long row of numbers.
        if numbers > texts + 3 {
            return true;
        }
    }
    let values = numbers + dates;
    (values >= 1 && values + missing > texts) || (values >= 2 && values + missing + 1 >= texts)
}

/// A number with a unit or a flag after it, as in `4.2 mm` or `12.5E`.
pub fn with_suffix(cell: &str) -> Option<(&str, &str)> {
    let end = cell.find(|mark: char| !mark.is_ascii_digit() && !"-+.,".contains(mark))?;
    let (number, suffix) = (&cell[..end], cell[end..].trim_start());
    (number.ends_with(|last: char| last.is_ascii_digit()) && suffix.len() <= 16).then_some((number, suffix))
}

/// What may follow a value and leave it as it is: a provider's flag, `± 0.4`, or `(57.0)` in another unit.
pub fn is_aside(suffix: &str) -> bool {
    is_flag(suffix) || is_second_number(suffix)
}

fn is_second_number(suffix: &str) -> bool {
    // Letters after the spread mark which means differ significantly.
    let spread =
        suffix.strip_prefix('±').map(|spread| spread.trim_end_matches(|mark: char| ('a'..='h').contains(&mark)));
    let inner = spread.or_else(|| suffix.strip_prefix('(')?.strip_suffix(')'));
    inner.is_some_and(|inner| number(inner.trim(), Decimal::Point).is_some())
}

/// One or two capitals or marks. O and I are more often slips for digits.
fn is_flag(suffix: &str) -> bool {
    suffix.chars().count() <= 2
        && suffix.chars().all(|mark| (mark.is_ascii_uppercase() && !"OI".contains(mark)) || "se*#)]†^".contains(mark))
}

/// `10m` and `24h` are more often words of a header than values.
fn is_telling_suffix(number: &str, suffix: &str) -> bool {
    let has_decimals = number.contains(['.', ',']);
    (has_decimals && is_flag(suffix)) || is_second_number(suffix) || (is_unit(suffix) && suffix.len() > 1)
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
    short_decimal(cell).or_else(|| cell.parse().ok().filter(|value: &f64| value.abs() < 1e15))
}

pub fn number(cell: &str, decimal: Decimal) -> Option<f64> {
    if decimal == Decimal::Point
        && let Some(value) = plain_number(cell)
    {
        return Some(value);
    }
    // Footnote marks and units that ride on the number.
    let bare = cell.trim_end_matches(['*', '#', '%', ' ']);
    let bare = ["°C", "°F", "°", "℃", "ºC"].iter().find_map(|unit| bare.strip_suffix(unit)).unwrap_or(bare).trim_end();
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

/// A year of four digits, with or without its noun.
pub fn year(cell: &str) -> Option<i32> {
    whole(cell.trim_end_matches(['年', '년'])).map(|year| year as i32).filter(|year| (1800..2200).contains(year))
}

/// `6:30` as 6.5.
pub fn hours_and_minutes(cell: &str) -> Option<f64> {
    let mut parts =
        cell.trim_end_matches(['m', 'i', 'n']).split([':', 'h']).map(|part| part.trim().parse::<u32>().ok());
    let (hours, minutes) = (parts.next()??, parts.next()??);
    (minutes < 60).then(|| f64::from(hours) + f64::from(minutes) / 60.0)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_short_way_gives_the_standard_parsers_number_to_the_last_bit() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let mut cell: String = (0..random.usize(1..=13)).map(|_| random.digit(10)).collect();
            cell.insert(random.usize(1..=cell.len()), '.');
            cell.insert_str(0, if random.bool() { "-" } else { "" });
            assert_eq!(super::short_decimal(&cell).map(f64::to_bits), cell.parse().ok().map(f64::to_bits), "{cell}");
        }
    }
}
