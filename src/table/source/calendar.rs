//! The forms of a date: the ways in which a cell's groups can be its year, its month and its day.

use std::ops::Range;

use chrono::{Days, NaiveDate};

use super::clock::split_time;
use super::groups::{Group, Groups};
use crate::terms::DateOrder::{self, *};
use crate::terms::{Calendar, DateParts, month_in_roman};

/// A spreadsheet's counts of days from 1927 to 2064, and all those that are too large to be years.
const USUAL_SERIALS: Range<u32> = 10_000..60_000;
const ALL_SERIALS: Range<u32> = 2401..100_000;

/// Patterns have a letter for each part:
///
/// | Letter | Part |
/// |---|---|
/// | `Y`, `y` | A year of four digits; of two or four |
/// | `M`, `m` | A month that is named; named or numbered |
/// | `d`, `j` | A day of the month; of the year |
/// | `W`, `w` | A week that is marked as one; marked or not |
/// | `T`, `t` | A ten-day period that is marked as one; marked or not |
/// | `e`, `n`, `r` | The day, the month and the year at which a run of days ends |
#[derive(Debug, PartialEq)]
enum Shape {
    /// A letter for each group.
    Apart(&'static str),
    /// A letter for each digit of one group.
    Together(&'static str),
    Serial(Range<u32>),
    /// `2011.07`, where a spreadsheet shortens October to `2011.1`.
    YearPointMonth,
    /// `2011.542`.
    DecimalYearOfMonths,
    DecimalYearOfDays,
}

#[derive(Debug, PartialEq)]
pub struct Form {
    shape: Shape,
    /// The id by which a user asks for it.
    pub order: Option<DateOrder>,
    /// A rare form is taken only where it reads a column better than any usual one.
    pub is_usual: bool,
}

const fn usual(shape: Shape, order: Option<DateOrder>) -> Form {
    Form { shape, order, is_usual: true }
}

const fn rare(shape: Shape, order: Option<DateOrder>) -> Form {
    Form { shape, order, is_usual: false }
}

/// Of two that read a column equally well, the earlier is taken.
pub const FORMS: &[Form] = {
    use Shape::*;
    &[
        usual(Apart("M"), None),
        usual(Apart("Ymd"), None),
        usual(Apart("dmy"), Some(DayFirst)),
        usual(Apart("mdy"), Some(MonthFirst)),
        usual(Apart("Ym"), None),
        usual(Apart("mY"), None),
        usual(Apart("Yj"), None),
        usual(Apart("my"), Some(MonthAndYear)),
        usual(Apart("ym"), Some(YearAndMonth)),
        usual(Apart("dm"), Some(DayAndMonth)),
        usual(Apart("md"), Some(MonthAndDay)),
        usual(Apart("YW"), None),
        usual(Apart("WY"), None),
        usual(Apart("MT"), None),
        usual(Apart("TM"), None),
        usual(Apart("YmT"), None),
        usual(Apart("TMY"), None),
        usual(Apart("MTY"), None),
        usual(Apart("MYT"), None),
        usual(Apart("Ymdrne"), None),
        usual(Apart("dmyenr"), Some(DayFirst)),
        usual(Apart("mdyner"), Some(MonthFirst)),
        usual(Apart("mdne"), Some(MonthAndDay)),
        usual(Apart("dmen"), Some(DayAndMonth)),
        usual(Apart("deM"), None),
        usual(Apart("deMY"), None),
        usual(Apart("MdeY"), None),
        usual(Together("YYYYmmdd"), None),
        usual(Together("YYYYjjj"), None),
        usual(Together("YYYYmm"), Some(YearAndMonth)),
        usual(Serial(USUAL_SERIALS), Some(DateOrder::Serial)),
        rare(Apart("ymd"), Some(YearFirst)),
        rare(Apart("Mde"), None),
        rare(Apart("Mt"), None),
        rare(Apart("Ymt"), None),
        rare(Apart("Yw"), None),
        rare(Apart("YT"), None),
        rare(Together("yymmdd"), Some(YearFirst)),
        rare(Together("ddmmYYYY"), Some(DayFirst)),
        rare(Together("mmddYYYY"), Some(MonthFirst)),
        rare(Together("ddmmyy"), Some(DayFirst)),
        rare(Together("mmddyy"), Some(MonthFirst)),
        rare(Together("mmYYYY"), Some(MonthAndYear)),
        rare(Together("YYYYww"), None),
        rare(Together("YYYYmmt"), None),
        rare(Together("yyjjj"), Some(YearAndDay)),
        rare(Serial(ALL_SERIALS), Some(DateOrder::Serial)),
        rare(YearPointMonth, None),
        rare(DecimalYearOfMonths, None),
        rare(DecimalYearOfDays, None),
    ]
};

impl Form {
    /// `None` if the cell has another shape.
    pub fn read(&self, groups: &Groups) -> Option<DateParts> {
        match &self.shape {
            Shape::Apart(pattern) if pattern.len() == groups.all().len() => pattern
                .bytes()
                .zip(groups.all())
                .try_fold(DateParts::default(), |parts, (letter, &group)| with_group(parts, letter, group)),
            Shape::Apart(_) => None,
            Shape::Together(pattern) => read_together(pattern, groups),
            Shape::Serial(range) => {
                let days = split_number(groups).map(|number| number.0).filter(|days| range.contains(days))?;
                Some(DateParts::of_day(NaiveDate::from_ymd_opt(1899, 12, 30)? + Days::new(days.into())))
            }
            Shape::YearPointMonth | Shape::DecimalYearOfMonths | Shape::DecimalYearOfDays => self.read_decimal(groups),
        }
    }

    fn read_decimal(&self, groups: &Groups) -> Option<DateParts> {
        /// In months or days. The start of one may have been rounded down into the last.
        const ROUNDING: f64 = 0.2;
        let (year, fraction) = split_number(groups)?;
        let is_leap = NaiveDate::from_yo_opt(year as i32, 1)?.leap_year();
        let counted = |in_a_year: f64| Some((fraction * in_a_year + ROUNDING) as u16 + 1);
        let parts = DateParts { year: Some(year as u16), ..DateParts::default() };
        match self.shape {
            _ if Calendar::of_year(year as i32).is_empty() => None,
            Shape::YearPointMonth => Some(DateParts { month: Some((100.0 * fraction).round() as u16), ..parts }),
            Shape::DecimalYearOfMonths => Some(DateParts { month: counted(12.0), ..parts }),
            _ => Some(DateParts { day_of_year: counted(if is_leap { 366.0 } else { 365.0 }), ..parts }),
        }
    }
}

/// The whole part and the fraction of a cell that is one number.
fn split_number(groups: &Groups) -> Option<(u32, f64)> {
    let is_plain = || groups.text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
    match *groups.all() {
        [Group::Number { value, .. }] if is_plain() => Some((value, 0.0)),
        [Group::Number { value, .. }, Group::Number { value: decimals, digits }] if is_plain() => {
            Some((value, f64::from(decimals) / 10_f64.powi(digits.min(8) as i32)))
        }
        _ => None,
    }
}

fn with_group(mut parts: DateParts, letter: u8, group: Group) -> Option<DateParts> {
    use Group::*;
    let value = match (letter, group) {
        (b'Y' | b'y' | b'r', Number { value, digits: 4 }) | (b'j', Number { value, digits: 3 }) => value as u16,
        (b'y' | b'r' | b'm' | b'n' | b'd' | b'e' | b'w', Number { value, digits: ..=2 }) => value as u16,
        (b't', Number { value: value @ 1..=3, digits: 1 }) => value as u16,
        (b'M' | b'm' | b'n', Month(month) | SolarHijriMonth(month)) | (b'm' | b'n', Roman(month)) => month,
        (b'W' | b'w', Week(number)) | (b'T' | b't', Dekad(number) | Roman(number @ 1..=3)) => number,
        _ => return None,
    };
    parts.is_year_short |= letter == b'y' && matches!(group, Number { digits: ..=2, .. });
    parts.is_solar_hijri |= matches!(group, SolarHijriMonth(_));
    parts.is_iso_week |= matches!(group, Week(_));
    *match letter {
        b'Y' | b'y' => &mut parts.year,
        b'M' | b'm' => &mut parts.month,
        b'd' => &mut parts.day,
        b'j' => &mut parts.day_of_year,
        b'W' | b'w' => &mut parts.week,
        b'T' | b't' => &mut parts.dekad,
        b'e' => &mut parts.last_day,
        b'n' => &mut parts.last_month,
        _ => &mut parts.last_year,
    } = Some(value);
    Some(parts)
}

/// Any number could be cut so, and thus each part must be a possible one.
fn read_together(pattern: &str, groups: &Groups) -> Option<DateParts> {
    let (&Group::Number { digits, .. }, (mut rest, 0.0)) = (groups.all().first()?, split_number(groups)?) else {
        return None;
    };
    // A spreadsheet drops the zeros in front, and a time may follow a whole date.
    let zeros = pattern.len().checked_sub(digits);
    let is_timed = pattern == "YYYYmmdd" && [10, 12, 14].contains(&digits);
    if !(is_timed || matches!(zeros, Some(0 | 1)) || (zeros.is_some() && pattern.starts_with('y'))) {
        return None;
    }
    let mut parts = DateParts::default();
    for letters in pattern.as_bytes().chunk_by(u8::eq).rev() {
        let size = 10_u32.pow(letters.len() as u32);
        parts = with_group(parts, letters[0], Group::Number { value: rest % size, digits: letters.len() })?;
        rest /= size;
    }
    is_possible(parts).then_some(parts)
}

/// Whether each part is within its range, although the calendar may have no such date.
fn is_possible(parts: DateParts) -> bool {
    let is_within = |part: Option<u16>, most: u16| part.is_none_or(|part| (1..=most).contains(&part));
    parts.year.is_none_or(|year| parts.is_year_short || !Calendar::of_year(year.into()).is_empty())
        && is_within(parts.month, 12)
        && is_within(parts.day, 31)
        && is_within(parts.day_of_year, 366)
        && is_within(parts.week, 53)
}

/// The form of most long records, which is worth a short cut.
pub fn iso_day(cell: &str) -> Option<DateParts> {
    let &[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = cell.as_bytes() else { return None };
    let pair = |tens: u8, units: u8| match (tens, units) {
        (b'0'..=b'9', b'0'..=b'9') => Some(u16::from(10 * (tens - b'0') + (units - b'0'))),
        _ => None,
    };
    let (year, month, day) = (100 * pair(y1, y2)? + pair(y3, y4)?, pair(m1, m2)?, pair(d1, d2)?);
    Some(DateParts { year: Some(year), month: Some(month), day: Some(day), ..DateParts::default() })
}

/// `20190613`, which may have the hour or more after it.
pub fn run_of_digits(digits: &str) -> Option<DateParts> {
    let is_run = digits.len() >= 8 && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_run.then(|| read_together("YYYYmmdd", &Groups::of(digits)?))?
}

/// What a cell says by itself, in the likeliest form, if it can be nothing but a date. Its column may yet show that
/// it has another form.
pub fn spelling(cell: &str) -> Option<DateParts> {
    if let Some(iso) = iso_day(cell).or_else(|| iso_day(split_time(cell).0)) {
        return Some(iso);
    }
    let groups = Groups::of(cell)?;
    let is_named = |group: &Group| !matches!(group, Group::Number { .. } | Group::Roman(_));
    let has_year = groups.all().iter().any(|group| matches!(group, Group::Number { digits: 4, .. }));
    let forms = FORMS.iter().filter(|form| form.is_usual && matches!(form.shape, Shape::Apart(_)));
    let mut readings = forms.filter_map(|form| form.read(&groups));
    // Only these could not as well be numbers, ranges or ratios.
    match groups.all() {
        [Group::Number { .. }] if groups.text != cell => run_of_digits(groups.text),
        all if all.iter().any(is_named) || all.len() == 3 => readings.next(),
        [_, _] if has_year && groups.text.contains(['-', '/', '_', '年', '년']) => {
            readings.next().filter(|&parts| parts.day_of_year.is_none() || is_possible(parts))
        }
        [_, _] if groups.text.len() == 5 && groups.text.find('/') == Some(2) => {
            readings.find(|&parts| is_possible(parts))
        }
        [_, _, _, _, ..] if groups.text.contains('/') || has_year => {
            readings.find(|parts| parts.date(Calendar::Gregorian).is_some())
        }
        _ => None,
    }
}

/// Whether a cell names a month and nothing more.
pub fn is_lone_month(cell: &str) -> bool {
    spelling(cell).is_some_and(|parts| parts.year.is_none() && !parts.is_within_month())
}

/// Whether a cell gives a year and more by itself. The 19 of `Jan-19` could be a day.
pub fn is_whole_date(cell: &str) -> bool {
    spelling(cell).is_some_and(|parts| parts.year.is_some() && (!parts.is_year_short || parts.is_within_month()))
}

/// Whether a cell gives more than a month, a day or a year, were it in a column of dates.
pub fn could_be_date(cell: &str) -> bool {
    let as_number = || match split_number(&Groups::of(cell)?)? {
        (whole, 0.0) if Calendar::of_year(whole as i32).is_empty() => {
            Some(whole >= ALL_SERIALS.start || (cell.starts_with('0') && cell.len() == 5))
        }
        (whole, fraction) => Some(USUAL_SERIALS.contains(&whole) || (fraction > 0.0 && (1800..2200).contains(&whole))),
    };
    let is_month_point_year = || {
        let (month, year) = cell.split_once('.')?;
        Some(
            (1..=12).contains(&month.parse::<u8>().ok()?)
                && year.len() == 4
                && (1900..2100).contains(&year.parse::<u16>().ok()?),
        )
    };
    match spelling(cell) {
        Some(_) => !is_lone_month(cell),
        None => is_month_point_year() == Some(true) || as_number() == Some(true),
    }
}

/// Whether a cell is two numbers of a date, such as `7-11` or `15.01`. `7.0` is one.
pub fn has_two_numbers(cell: &str) -> bool {
    let is_part = |group: &Group| matches!(group, Group::Number { value: 1.., .. });
    Groups::of(cell).is_some_and(|groups| groups.all().len() == 2 && groups.all().iter().all(is_part))
}

/// The number in a column of days or of weeks, such as `5`, `5th`, `5.0` or `W05`.
pub fn number_in(cell: &str) -> Option<u16> {
    match *Groups::of(cell)?.all() {
        [Group::Number { value, .. }] | [Group::Number { value, .. }, Group::Number { value: 0, .. }] => {
            Some(value.min(u16::MAX.into()) as u16)
        }
        [Group::Week(number)] => Some(number),
        _ => None,
    }
}

/// The year in a column of years. Of a season such as `2018/19`, it is the first. A spreadsheet may hold a whole date
/// there, and show only its year.
pub fn years_in(cell: &str) -> Option<u16> {
    match *Groups::of(cell)?.all() {
        [Group::Number { value: first, digits: 4 }, Group::Number { value: second, .. }]
            if (first + 1) % 100 == second % 100 =>
        {
            Some(first as u16)
        }
        _ => number_in(cell).or_else(|| iso_day(cell)?.year),
    }
}

/// What a cell says in a column of months.
pub fn month_in(cell: &str) -> DateParts {
    let of_month = |month: u16| DateParts { month: Some(month), ..DateParts::default() };
    let roman = || month_in_roman(cell).map(|month| of_month(month as u16));
    let with_year = || read_together("YYYYmm", &Groups::of(cell)?);
    spelling(cell).or_else(with_year).or_else(|| number_in(cell).map(of_month)).or_else(roman).unwrap_or_default()
}

/// The number in a column of ten-day periods, such as `2`, `II`, `D2` or `11-20`.
pub fn dekad_in(cell: &str) -> Option<u16> {
    match *Groups::of(cell)?.all() {
        [Group::Dekad(number) | Group::Roman(number)] => Some(number),
        [Group::Number { value: first @ (1 | 11 | 21), .. }, Group::Number { value: 10.., .. }] => {
            Some(first as u16 / 10 + 1)
        }
        _ => number_in(cell),
    }
}
