//! The columns that say when and where. A name is not enough: the cells must be of that kind.

use std::collections::HashSet;

use crate::notice::{Finding, RoleGuess};
use crate::table::infer::cells::Cells;
use crate::table::infer::column::{Candidate, Column, Columns};
use crate::table::infer::dates::{Dated, gives_whole_dates};
use crate::table::infer::decision::Evidence;
use crate::table::layout::{Section, same_name};
use crate::table::source::cell::{self, Kind};
use crate::table::source::{calendar, clock};
use crate::table::vocabulary::{is_one_of, weight, words};
use crate::terms::{Meaning, ROLES, Role, is_weekday, month_in_roman};

/// Settles every column that is a date, a time, a station or a position. `station` is the one that the user wants,
/// by its name or its number.
pub fn settle_labels(section: &Section, columns: &mut Columns, station: Option<&str>) {
    for at in columns.unsettled() {
        let is_after_hour = at > 0 && columns.role(at - 1) == Role::Hour;
        if is_after_hour && is_minute(section, &columns[at], at) {
            columns[at].revise_role(Role::Minute, Evidence::Header);
        } else if let Some(candidate) = borne_out(section, &columns[at], at) {
            columns[at].take(&candidate);
        }
    }
    find_unnamed(section, columns);
    find_hours(section, columns);
    for role in ROLES.iter().map(|role| role.0).filter(|role| role.variable().is_none() && !role.is_repeatable()) {
        let mut claimants = columns.all_with(|own| own == role);
        if claimants.len() > 1 {
            claimants.sort_by_cached_key(|&at| drawbacks(section, &columns[at], at, station));
            for &other in &claimants[1..] {
                columns[other].revise_role(Role::Ignore, Evidence::OtherColumn);
            }
        }
    }
}

fn is_minute(section: &Section, column: &Column, at: usize) -> bool {
    is_one_of(&words(&column.header).concat(), "mm mi min mn minute*")
        && section.is_mostly(at, |cell| is_between(cell, 0, 59))
}

fn is_clock(cell: &str) -> bool {
    calendar::spelling(cell).is_none() && !cell.contains(['.', ',']) && clock::minutes(cell).is_some()
}

fn is_between(cell: &str, least: u32, most: u32) -> bool {
    cell::whole(cell).is_some_and(|number| (least..=most).contains(&number))
}

/// The first of a column's labels that its cells allow, perhaps mended by them.
fn borne_out(section: &Section, column: &Column, at: usize) -> Option<Candidate> {
    let of_weather = column.candidates.iter().filter(|known| known.role().variable().is_some());
    let weather_weight = of_weather.map(|known| known.weight).max().unwrap_or(0);
    let mut labels =
        column.candidates.iter().filter(|known| known.role().variable().is_none() && known.weight >= weather_weight);
    labels.find_map(|candidate| {
        let role = if candidate.evidence.contains(&Evidence::Provider) {
            candidate.role()
        } else {
            role_by_cells(section, at, candidate.role(), weather_weight >= weight::HINT)?
        };
        Some(Candidate { meaning: Meaning { role, ..candidate.meaning }, ..candidate.clone() })
    })
}

/// `has_rival` if the name could also be weather, as `HR` can.
fn role_by_cells(section: &Section, at: usize, named: Role, has_rival: bool) -> Option<Role> {
    let mostly = |is_so: &dyn Fn(&str) -> bool| section.is_mostly(at, is_so);
    let is_fractional = || mostly(&|cell| cell::kind(cell) == Kind::Number && cell::whole(cell).is_none());
    let is_allowed = match named {
        Role::Date if mostly(&|cell| cell::year(cell).is_some()) => return Some(Role::Year),
        Role::Date | Role::Hour if mostly(&|cell| cell.contains([':', 'h', '時']) && is_clock(cell)) => {
            return Some(Role::Hour);
        }
        Role::Date
            if words(&section.headers[at]) == ["time"] && has_dates_elsewhere(section, at) && mostly(&is_clock) =>
        {
            return Some(Role::Hour);
        }
        Role::Date => {
            !mostly(&|cell| cell.starts_with(char::is_alphabetic) && cell::kind(cell) == Kind::Text)
                || words(&section.headers[at]).len() == 1 && at == 0
        }
        Role::Hour if gives_whole_dates(section.sample(at)) => return Some(Role::Date),
        Role::Hour => {
            mostly(&|cell| is_clock(cell) || is_between(cell, 0, 24)) && (!has_rival || steps_evenly(section, at))
        }
        Role::Minute => mostly(&|cell| is_between(cell, 0, 59)),
        Role::Day if mostly(&is_weekday) => return Some(Role::Ignore),
        Role::Day | Role::DayOfYear => !is_fractional(),
        Role::Month => {
            !is_fractional() && !mostly(&|cell| is_between(cell, 13, 999) || cell == "0")
                || gives_whole_dates(section.sample(at))
        }
        Role::Station if never_repeats(section, at) => return Some(Role::Ignore),
        Role::Station => !is_fractional(),
        // The sun has an elevation too, and a cloud a height.
        Role::Elevation => !changes_often(section, at),
        _ => true,
    };
    is_allowed.then_some(named)
}

fn has_dates_elsewhere(section: &Section, at: usize) -> bool {
    (0..at).any(|before| {
        gives_whole_dates(section.sample(before)) || section.is_mostly(before, |cell| cell::year(cell).is_some())
    })
}

fn first_cells(section: &Section, at: usize) -> Vec<&str> {
    section.rows.iter().take(2000).map(|&row| section.grid.cell(row, at)).collect()
}

fn steps_evenly(section: &Section, at: usize) -> bool {
    let times: Vec<i32> = first_cells(section, at).into_iter().filter_map(clock::minutes).collect();
    let even = times.windows(3).filter(|run| run[1] - run[0] == run[2] - run[1]).count();
    2 * even >= times.len().saturating_sub(2)
}

fn never_repeats(section: &Section, at: usize) -> bool {
    let names: HashSet<&str> = first_cells(section, at).into_iter().collect();
    names.len() == section.rows.len() && names.len() > 2
}

/// Stations that take turns change it on every row, but among few values.
fn changes_often(section: &Section, at: usize) -> bool {
    let cells = first_cells(section, at);
    let distinct: HashSet<&&str> = cells.iter().collect();
    cells.len() > 6 && 4 * distinct.len() > cells.len()
}

/// Dates, and years beside months, are known by their looks under any name.
fn find_unnamed(section: &Section, columns: &mut Columns) {
    let has_whole_dates = columns.of_time().into_iter().any(|at| gives_whole_dates(section.sample(at)));
    if has_whole_dates {
        return;
    }
    let mut free = columns.unsettled();
    free.retain(|&at| columns[at].name.unknown_words > 0 || !columns[at].name.concepts.name_a_quantity());
    // A station's number may have eight digits too, but does not change from row to row.
    let varies = |at: usize| section.sample(at).any(|cell| Some(cell) != section.sample(at).next());
    let looks_dated = |cell: &str| cell::kind(cell) == Kind::Date || calendar::run_of_digits(cell).is_some();
    let has_months = columns.with_role(Role::Month).is_some()
        || columns
            .iter()
            .any(|column| column.is_users() && column.role.chosen.is_time() && column.role.chosen != Role::Year);
    if let Some(&at) = free.iter().find(|&&at| {
        (!has_months || section.is_mostly(at, |cell| cell.contains(':')))
            && section.is_mostly(at, looks_dated)
            && varies(at)
    }) {
        let is_piece = section.is_mostly(at, calendar::is_lone_month) && columns.with_role(Role::Date).is_some();
        columns[at].revise_role(if is_piece { Role::Month } else { Role::Date }, Evidence::Values);
        if gives_whole_dates(section.sample(at)) {
            return;
        }
    }
    // Marks of quality or class may be Roman too, but do not run to VII.
    let counts_in_roman = |at: usize| {
        section.is_mostly(at, |cell| month_in_roman(cell).is_some())
            && section.sample(at).any(|cell| month_in_roman(cell) == Some(7))
    };
    if !columns.any_role(|role| matches!(role, Role::Date | Role::Month))
        && let Some(&at) = free.iter().find(|&&at| counts_in_roman(at))
    {
        columns[at].revise_role(Role::Month, Evidence::Values);
    }
    let is_before_time = |at: usize| columns.of_time().first().is_none_or(|&first| at < first);
    let holds_years = |&&at: &&usize| {
        columns[at].is_nameless
            && is_before_time(at)
            && section.sample(at).all(|cell| cell::year(cell).is_some() || cell::kind(cell) == Kind::Text)
            && section.is_mostly(at, |cell| cell::year(cell).is_some())
    };
    if columns.with_role(Role::Year).is_none()
        && let Some(&at) = free.iter().find(holds_years)
    {
        columns[at].revise_role(Role::Year, Evidence::Values);
    }
    if !columns.any_role(|role| role.is_time() && role != Role::Year) {
        find_counters(section, columns);
    }
}

/// Times of day under any name, straight after dates that repeat.
fn find_hours(section: &Section, columns: &mut Columns) {
    let Some(&date) = columns.of_time().last().filter(|_| columns.with_role(Role::Hour).is_none()) else { return };
    let (at, dates) = (date + 1, first_cells(section, date));
    let is_free = columns.get(at).is_some_and(|column| !column.is_settled() && column.candidates.is_empty());
    let repeats = 2 * dates.windows(2).filter(|pair| pair[0] == pair[1]).count() > dates.len();
    if is_free
        && repeats
        && columns.role(date) != Role::Year
        && columns.role(date) != Role::Month
        && section.is_mostly(at, is_clock)
        && steps_evenly(section, at)
    {
        columns[at].revise_role(Role::Hour, Evidence::Values);
    }
}

/// Under any name, months, days and days of the year, by how far they count.
fn find_counters(section: &Section, columns: &mut Columns) {
    let Some(year) = columns.with_role(Role::Year) else { return };
    for at in
        (year + 1..columns.len().min(year + 3)).take_while(|&at| section.is_mostly(at, |cell| is_between(cell, 1, 366)))
    {
        let numbers: Vec<u32> = first_cells(section, at).into_iter().filter_map(cell::whole).collect();
        let is_counting = 10
            * numbers.windows(2).filter(|pair| matches!(pair[1].checked_sub(pair[0]), Some(0 | 1))).count()
            >= 8 * numbers.len();
        let role = match numbers.iter().max() {
            _ if !is_counting || columns[at].is_settled() => return,
            Some(..=12) if at == year + 1 => Role::Month,
            Some(..=31) if at == year + 2 && columns.role(at - 1) == Role::Month => Role::Day,
            Some(36) if at == year + 1 => Role::Dekad,
            Some(32..=53) if at == year + 1 => Role::Week,
            Some(32..) if at == year + 1 => Role::DayOfYear,
            _ => return,
        };
        columns[at].revise_role(role, Evidence::Values);
    }
}

/// What speaks against a column's having a label that others claim too, the weightiest first.
fn drawbacks(section: &Section, column: &Column, at: usize, station: Option<&str>) -> [bool; 6] {
    let role = column.role.chosen;
    let is_piece = role == Role::Date && !gives_whole_dates(section.sample(at));
    let is_constant = role == Role::Date && section.sample(at).all(|cell| Some(cell) == section.sample(at).next());
    let is_number = role == Role::Station && section.is_mostly(at, |cell| cell::kind(cell) == Kind::Number);
    let lacks = |wanted: &str| {
        let mut names: Vec<&str> = section.rows.iter().map(|&row| section.grid.cell(row, at)).collect();
        names.dedup();
        !names.into_iter().take(5000).any(|name| same_name(name, wanted))
    };
    let lacks_station = role == Role::Station && station.is_some_and(lacks);
    [!column.is_users(), lacks_station, is_piece, is_constant, clock::says_utc(&column.header), is_number]
}

/// Where dates repeat, a column of names that tells the rows apart holds stations, whatever it is called.
pub fn find_stations(cells: &Cells, columns: &mut Columns, dates: &[Dated], findings: &mut Vec<Finding>) {
    if columns.with_role(Role::Station).is_some()
        || dates.windows(2).all(|pair| pair[0] < pair[1] || pair[0].is_err() || pair[1].is_err())
    {
        return;
    }
    let count_with = |column: Option<usize>| {
        let names = column.into_iter().flat_map(|column| cells.filled_down(column)).chain(std::iter::repeat(""));
        dates.iter().zip(names).filter_map(|(date, name)| Some((date.ok()?, name))).collect::<HashSet<_>>().len()
    };
    let dated = dates.iter().flatten().count();
    if 3 * count_with(None) > 2 * dated {
        return;
    }
    let mut free = columns.unsettled();
    free.retain(|&at| columns[at].is_nameless && cells.section.is_mostly(at, |cell| cell::kind(cell) == Kind::Text));
    let is_few = |at: usize| 3 * cells.section.sample(at).collect::<HashSet<_>>().len() <= cells.row_count();
    if let Some(at) = free.into_iter().take(5).find(|&at| is_few(at) && 20 * count_with(Some(at)) >= 19 * dated) {
        columns[at].revise_role(Role::Station, Evidence::Values);
        findings.push(Finding::RoleGuessed {
            header: columns[at].header.clone(),
            guess: RoleGuess::Stations,
            rivals: Vec::new(),
        });
    }
}
