//! A header row whose columns are months, days, hours or years.

use crate::table::limits::MAX_COLUMNS;
use crate::table::source::Grid;
use crate::table::source::cell::{self, Kind};
use crate::table::source::clock;
use crate::table::vocabulary::{Concept, Name, is_summary, role_of};
use crate::terms::{Role, month_in_roman, month_named};

/// What says which row of the turned table a value belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Station,
    Date,
    Year,
    Month,
    Dekad,
    Week,
    Day,
    Hour,
}

impl Key {
    pub fn header(self) -> &'static str {
        match self {
            Self::Station => "Station",
            Self::Date => "Date",
            Self::Year => "Year",
            Self::Month => "Month",
            Self::Dekad => "Dekad",
            Self::Week => "Week",
            Self::Day => "Day",
            Self::Hour => "Hour",
        }
    }

    /// What a run of so many numbers counts.
    fn counted_to(length: usize) -> Option<Self> {
        match length {
            12 | 13 => Some(Self::Month),
            24 => Some(Self::Hour),
            28..=31 => Some(Self::Day),
            _ => None,
        }
    }
}

#[derive(Clone)]
pub struct Across {
    /// Each column of values, with its month, day, hour or year.
    pub columns: Vec<(usize, String)>,
    pub key: Key,
    /// What else the header says of each column: its variable, statistic, year or station. Empty if it says nothing.
    pub groups: Vec<String>,
    /// The groups lie in the row below the times.
    pub has_second_row: bool,
    /// Nothing but their number says that the columns are months.
    pub is_assumed: bool,
}

impl Across {
    pub fn new(columns: Vec<(usize, String)>, key: Key) -> Self {
        Self { columns, key, groups: Vec::new(), has_second_row: false, is_assumed: false }
    }

    /// January to December, from the column `start` on.
    fn assumed_from(start: usize) -> Self {
        let columns = (0..12).map(|at| (start + at, (at + 1).to_string())).collect();
        Self { is_assumed: true, ..Self::new(columns, Key::Month) }
    }

    /// For rows that end in twelve values, or in twelve and the year's, after a year or a name.
    pub fn of_twelve_values(grid: &Grid, row: usize) -> Option<Self> {
        let cells: Vec<&str> = grid.cells(row).take(MAX_COLUMNS).collect();
        let is_value = |cell: &&str| matches!(cell::kind(cell), Kind::Number | Kind::Missing);
        let end = cells.iter().rposition(is_value)? + 1;
        let after_words = cells[..end].iter().rposition(|cell| !is_value(cell)).map_or(0, |last| last + 1);
        let year = (after_words..end.saturating_sub(12)).find(|&at| cell::year(cells[at]).is_some());
        let start = year.map_or(after_words, |at| at + 1);
        let has_dates = cells.iter().any(|cell| cell::kind(cell) == Kind::Date);
        ((12..=13).contains(&(end - start)) && !has_dates).then(|| Self::assumed_from(start))
    }

    /// `place` counts the columns of values.
    pub fn group(&self, place: usize) -> &str {
        self.groups.get(place).map_or("", String::as_str)
    }

    /// `is_known` if the user has said that time runs across, so that a short run will do.
    pub fn in_row(grid: &Grid, row: usize, is_known: bool) -> Option<Self> {
        let has_decimals = |cell: &str| {
            cell.ends_with(|last: char| last.is_ascii_digit())
                && cell.bytes().filter(|byte| b".,".contains(byte)).count() == 1
        };
        // Nearly every row of a long table ends here.
        if grid.has_plain_decimals(row) || grid.width(row) < 3 || grid.cells(row).take(MAX_COLUMNS).any(has_decimals) {
            return None;
        }
        let cells: Vec<&str> = grid.cells(row).take(2 * MAX_COLUMNS).collect();
        if cells.iter().any(|cell| cell::whole(cell).is_some()) {
            Self::of_numbers(&cells, is_known)
        } else {
            Self::of_names(&cells, is_known)
        }
    }

    fn of_numbers(cells: &[&str], is_known: bool) -> Option<Self> {
        let count_from = |first: u32| run(cells, |at, cell| cell::whole(cell) == Some(at as u32 + first));
        let is_labelled =
            |roles: &[Role]| cells.iter().take(3).any(|cell| role_of(cell).is_some_and(|role| roles.contains(&role)));
        let counted = count_from(1);
        if let Some(key) = Key::counted_to(counted.len()) {
            return Some(Self::new(counted, key));
        } else if is_known && !counted.is_empty() {
            let are_days = counted.len() > 12 || (is_labelled(&[Role::Month]) && is_labelled(&[Role::Year]));
            return Some(Self::new(counted, if are_days { Key::Day } else { Key::Month }));
        } else if cells[0].starts_with(|first: char| first.is_ascii_digit()) {
            return None;
        }
        let years = run(cells, |_, cell| cell::year(cell).is_some());
        if !years.is_empty()
            && (is_known || cells[0].is_empty() || is_labelled(&[Role::Month, Role::Day, Role::DayOfYear]))
        {
            return Some(Self::new(years, Key::Year));
        }
        Some(Self::new(count_from(0), Key::Hour)).filter(|hours| hours.columns.len() >= 24)
    }

    fn of_names(cells: &[&str], is_known: bool) -> Option<Self> {
        let at_least = |count: usize, key: Key, belong: &dyn Fn(usize, &str) -> bool| {
            let columns = if cells.len() >= count { run(cells, belong) } else { Vec::new() };
            (columns.len() >= count).then_some(Self::new(columns, key))
        };
        months_with_slips(cells)
            .or_else(|| at_least(if is_known { 2 } else { 3 }, Key::Month, &|_, cell| cell::kind(cell) == Kind::Date))
            .or_else(|| at_least(12, Key::Month, &|at, cell| month_in_roman(cell) == Some(at as u32 + 1)))
            .or_else(|| at_least(2, Key::Year, &|_, cell| cell::year(cell).is_some()))
            .or_else(|| {
                at_least(24, Key::Hour, &|_, cell| {
                    cell.contains(':') && cell.len() < 9 && clock::minutes(cell).is_some()
                })
            })
            .or_else(|| months_between_flags(cells))
            .or_else(|| months_by_initials(cells))
            .or_else(|| numbered(cells))
            .or_else(|| months_by_place(cells).filter(|_| is_known))
    }
}

/// The first run of neighbours that each `belong`, given their place in it; none if any other cell is a number.
fn run(cells: &[&str], belong: impl Fn(usize, &str) -> bool) -> Vec<(usize, String)> {
    let Some(start) = cells.iter().position(|cell| belong(0, cell)) else { return Vec::new() };
    let length = cells[start..].iter().enumerate().take_while(|&(at, cell)| belong(at, cell)).count();
    let columns = start..start + length;
    let is_label = |(at, cell): (usize, &&str)| columns.contains(&at) || cell::kind(cell) != Kind::Number;
    if length > 1 && cells.iter().enumerate().all(is_label) {
        columns.map(|at| (at, cells[at].to_owned())).collect()
    } else {
        Vec::new()
    }
}

/// Twelve months in order, of which a few are misspelt and so are known by their place.
fn months_with_slips(cells: &[&str]) -> Option<Across> {
    const MOST_SLIPS: usize = 3;
    let named: Vec<Option<u32>> = cells.iter().take(30).map(|cell| month_named(cell)).collect();
    let known = named.iter().flatten().count();
    if !(12 - MOST_SLIPS..12).contains(&known) {
        return None;
    }
    let is_slip = |cell: &str| cell::kind(cell) == Kind::Text && !is_summary(cell) && role_of(cell).is_none();
    let mut runs = named.windows(12).enumerate().filter_map(|(start, run)| {
        let (at, month) = run.iter().enumerate().find_map(|(at, month)| Some((at as u32, (*month)?)))?;
        let expected = |place: usize| (month + 11 - at + place as u32) % 12 + 1;
        let column = |place: usize| match run[place] {
            Some(month) => (month == expected(place)).then(|| (start + place, cells[start + place].to_owned())),
            // The first cell is the corner.
            None => (start + place > 0 && is_slip(cells[start + place]))
                .then(|| (start + place, expected(place).to_string())),
        };
        let columns: Vec<(usize, String)> = (0..12).map(column).collect::<Option<_>>()?;
        // A slip at either end could as well be a label or a total, unless the year starts in January.
        let is_bounded = run[0].is_some() && run[11].is_some();
        (run.iter().flatten().count() == known && (is_bounded || expected(0) == 1)).then_some(columns)
    });
    runs.next().map(|columns| Across::new(columns, Key::Month))
}

fn months_between_flags(cells: &[&str]) -> Option<Across> {
    if cells.len() < 12 {
        return None;
    }
    let is_month = |(_, cell): &(usize, &&str)| month_named(cell).is_some();
    let columns: Vec<(usize, String)> =
        cells.iter().enumerate().filter(is_month).map(|(at, &cell)| (at, cell.to_owned())).collect();
    (columns.len() == 12).then_some(Across::new(columns, Key::Month))
}

/// `J F M A …`, or in Spanish `E F M A …`, from any month on.
fn months_by_initials(cells: &[&str]) -> Option<Across> {
    const TWO_YEARS: [&str; 2] = ["JFMAMJJASONDJFMAMJJASON", "EFMAMJJASONDEFMAMJJASON"];
    cells.windows(12).enumerate().take(3).find_map(|(start, run)| {
        let initials = run.iter().all(|cell| cell.len() == 1).then(|| run.concat().to_uppercase())?;
        let first = TWO_YEARS.iter().find_map(|years| years.find(&initials))?;
        let columns = (0..12).map(|at| (start + at, ((first + at) % 12 + 1).to_string())).collect();
        Some(Across::new(columns, Key::Month))
    })
}

/// Twelve names after the first cell, in a language that is not known. A thirteenth is the year's.
fn months_by_place(cells: &[&str]) -> Option<Across> {
    let are_names = (13..=14).contains(&cells.len()) && cells[1..13].iter().all(|cell| cell::kind(cell) == Kind::Text);
    are_names.then(|| Across::assumed_from(1))
}

/// `VALUE1` to `VALUE31`, or `M01` to `M12`, perhaps with flags between.
fn numbered(cells: &[&str]) -> Option<Across> {
    fn split(cell: &str) -> Option<(&str, usize)> {
        let stem = cell.trim_end_matches(['日', '일']).trim_end_matches(|last: char| last.is_ascii_digit());
        Some((stem, cell[stem.len()..].trim_end_matches(['日', '일']).parse().ok()?))
    }
    let mut stems = cells.iter().filter_map(|cell| split(cell)).filter(|split| split.1 == 1).map(|split| split.0);
    let is_of_values = |stem: &&str| {
        let name = Name::read(stem);
        !name.is_of_something_else() && !name.concepts.has(Concept::Estimated)
    };
    let stem = stems.find(is_of_values)?;
    let members =
        cells.iter().enumerate().filter_map(|(at, cell)| Some((at, split(cell).filter(|split| split.0 == stem)?.1)));
    let members: Vec<(usize, usize)> = members.collect();
    let is_counted = members.iter().zip(1..).all(|(member, number)| member.1 == number);
    let key = Key::counted_to(members.len())
        .filter(|_| is_counted && cells.iter().all(|cell| cell::kind(cell) != Kind::Number))?;
    // Twelve numbered columns beside a column of dates are twelve sensors or models, not months.
    let is_dated = |cell: &&str| matches!(role_of(cell), Some(Role::Date | Role::Month));
    let columns = members.into_iter().map(|(at, number)| (at, number.to_string())).collect();
    (key != Key::Month || !cells.iter().any(is_dated)).then_some(Across::new(columns, key))
}
