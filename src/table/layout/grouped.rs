//! A header whose columns each give a time and something more: `T_jan`, or months over `Max` and `Min`.

use std::collections::HashSet;

use super::across::{Across, Key};
use super::header::is_statistic;
use crate::table::limits::MAX_COLUMNS;
use crate::table::source::Grid;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::role_of;
use crate::terms::{Role, month_named};

/// A column of values, with its month or year and its group.
type Grouped = (usize, String, String);

pub fn in_row(grid: &Grid, row: usize) -> Option<Across> {
    if grid.width(row) < 4 {
        return None;
    }
    let cells: Vec<&str> = grid.cells(row).take(MAX_COLUMNS).collect();
    over_groups(grid, row, &cells)
        .or_else(|| under_groups(grid, row, &cells))
        .or_else(|| years_under_groups(grid, row, &cells))
        .or_else(|| within_names(&cells))
}

fn across(columns: Vec<Grouped>, key: Key) -> Across {
    let (columns, groups) = columns.into_iter().map(|(at, time, group)| ((at, time), group)).unzip();
    Across { groups, ..Across::new(columns, key) }
}

fn distinct_count<'a>(texts: impl Iterator<Item = &'a String>) -> usize {
    texts.collect::<HashSet<_>>().len()
}

/// Each month or year stands over the same few names, as a merged cell does.
fn over_groups(grid: &Grid, row: usize, cells: &[&str]) -> Option<Across> {
    let below = row + 1;
    if grid.separator == b' ' || below == grid.len() {
        return None;
    }
    // Only ten-day periods and weeks are numbered, under months that are merged over them.
    let is_value = |cell: &str| cell::kind(cell) == Kind::Number && !matches!(cell, "1" | "2" | "3" | "4" | "5");
    if grid.cells(below).any(is_value) {
        return None;
    }
    let key_of = |cell: &str| match cell::year(cell) {
        Some(_) => Some(Key::Year),
        None => month_named(cell).map(|_| Key::Month),
    };
    let key = cells.iter().find_map(|cell| key_of(cell))?;
    let (mut columns, mut time): (Vec<Grouped>, _) = (Vec::new(), None);
    for at in 0..grid.width(below).min(MAX_COLUMNS) {
        match grid.cell(row, at) {
            "" => {}
            cell if key_of(cell) == Some(key) => time = Some(cell),
            cell if cell::kind(cell) == Kind::Number => return None,
            // Such as "Annual".
            _ => time = None,
        }
        let group = grid.cell(below, at);
        if let Some(time) = time
            && !group.is_empty()
            && !role_of(group).is_some_and(Role::is_time)
        {
            columns.push((at, time.to_owned(), group.to_owned()));
        }
    }
    let times = distinct_count(columns.iter().map(|column| &column.1));
    let groups = distinct_count(columns.iter().map(|column| &column.2));
    let is_grouped = times > 1 && groups > 1 && columns.len() > times.max(groups) && columns[0].0 > 0;
    is_grouped.then(|| Across { has_second_row: true, ..across(columns, key) })
}

/// The twelve months come several times, each under a name in the row above.
fn under_groups(grid: &Grid, row: usize, cells: &[&str]) -> Option<Across> {
    let above = row.checked_sub(1).filter(|_| cells.len() >= 24)?;
    let month_of = |cell: &str| month_named(cell).or(cell::whole(cell));
    let is_year_of_months = |run: &[&str]| run.iter().zip(1..).all(|(cell, month)| month_of(cell) == Some(month));
    let starts: Vec<usize> = (0..=cells.len() - 12).filter(|&at| is_year_of_months(&cells[at..at + 12])).collect();
    if starts.len() < 2 || !share_their_years(grid, row, cells) {
        return None;
    }
    let (mut columns, mut free_from) = (Vec::new(), 0);
    for start in starts {
        // The name is over any of its months, or over the labels before them.
        let mut names = (start..start + 12).chain((free_from..start).rev()).map(|at| grid.cell(above, at));
        let group = names.find(|name| !name.is_empty())?;
        columns.extend((start..start + 12).map(|at| (at, cells[at].to_owned(), group.to_owned())));
        free_from = start + 12;
    }
    (12 * distinct_count(columns.iter().map(|column| &column.2)) == columns.len()).then(|| across(columns, Key::Month))
}

/// The same few years come several times, each time under a name in the one or two rows above.
fn years_under_groups(grid: &Grid, row: usize, cells: &[&str]) -> Option<Across> {
    let years: Vec<usize> = (1..cells.len()).filter(|&at| cell::year(cells[at]).is_some()).collect();
    let (&start, later) = years.split_first()?;
    let length = 1 + later.iter().position(|&at| cells[at] == cells[start])?;
    // A column of means may follow each run.
    let is_like_first = |run: &[usize]| cells.get(run[0]..run[0] + length) == Some(&cells[start..start + length]);
    let numbers_in = |row: usize| grid.cells(row).filter(|cell| cell::kind(cell) == Kind::Number).count();
    let are_runs = length > 1 && years[length - 1] == start + length - 1 && years.chunks(length).all(is_like_first);
    if !are_runs || numbers_in(row) > years.len() || numbers_in(row.checked_sub(1)?) > 0 {
        return None;
    }
    let mut columns = Vec::new();
    for first in years.into_iter().step_by(length) {
        let name = (first..first + length).map(|at| grid.cell(row - 1, at)).find(|name| !name.is_empty())?;
        let over = (start..=first).rev().filter_map(|at| Some(grid.cell(row.checked_sub(2)?, at)));
        let quantity = over.into_iter().find(|name| !name.is_empty()).filter(|_| is_statistic(name));
        let group = format!("{} {name}", quantity.unwrap_or_default()).trim().to_owned();
        columns.extend((first..first + length).map(|at| (at, cells[at].to_owned(), group.clone())));
    }
    (length * distinct_count(columns.iter().map(|column| &column.2)) == columns.len())
        .then(|| across(columns, Key::Year))
}

/// Blocks that lie side by side may each have a column of years, of which only the first is read.
fn share_their_years(grid: &Grid, header: usize, cells: &[&str]) -> bool {
    let years: Vec<usize> = (0..cells.len()).filter(|&at| role_of(cells[at]) == Some(Role::Year)).collect();
    let agree = |row: usize| years.iter().all(|&at| grid.cell(row, at) == grid.cell(row, years[0]));
    (header + 1..grid.len()).take_while(|&row| grid.is_data(row)).all(agree)
}

/// `T_jan`, `TJANUAR`, `January rain (mm)` or `tmax1`: each stem comes with all twelve months.
fn within_names(cells: &[&str]) -> Option<Across> {
    let is_dated = |cell: &&str| matches!(role_of(cell), Some(Role::Date | Role::Month));
    let has_values = cells.iter().any(|cell| matches!(cell::kind(cell), Kind::Number | Kind::Date));
    if cells.len() < 12 || has_values || cells.iter().any(is_dated) {
        return None;
    }
    let by_name = full_years(cells, named_months);
    let by_number = full_years(cells, numbered_month);
    // One stem with numbers, such as `M01`, is only a word for the month.
    let columns = if by_name.is_empty() && by_number.len() > 12 { by_number } else { by_name };
    (!columns.is_empty()).then(|| across(columns, Key::Month))
}

/// The columns of each stem that has the twelve months, once each. `splits` gives a name's possible stems and months.
fn full_years(cells: &[&str], splits: fn(&str) -> Vec<(String, u32)>) -> Vec<Grouped> {
    let mut stems: Vec<(String, Vec<(usize, u32)>)> = Vec::new();
    for (at, cell) in cells.iter().enumerate() {
        for (stem, month) in splits(cell) {
            match stems.iter_mut().find(|known| known.0.eq_ignore_ascii_case(&stem)) {
                Some((_, members)) if members.last() == Some(&(at, month)) => {}
                Some((_, members)) => members.push((at, month)),
                None => stems.push((stem, vec![(at, month)])),
            }
        }
    }
    stems.retain(|(_, members)| members.len() == 12 && (1..=12).all(|month| members.iter().any(|own| own.1 == month)));
    let mut columns: Vec<Grouped> = Vec::new();
    for (stem, members) in stems {
        columns.extend(members.into_iter().map(|(at, month)| (at, month.to_string(), stem.clone())));
    }
    columns.sort_by_key(|column| column.0);
    columns.dedup_by_key(|column| column.0);
    columns
}

fn stem_of(before: &str, after: &str) -> String {
    let is_joint = |mark: char| " _-.,:/".contains(mark);
    format!("{} {}", before.trim_matches(is_joint), after.trim_matches(is_joint)).replace("( )", "").trim().to_owned()
}

/// A month's name may be a word of the name, or either end of one.
fn named_months(name: &str) -> Vec<(String, u32)> {
    const LONGEST_NAME: usize = 80;
    let mut found = Vec::new();
    let mut start = 0;
    for piece in name.split_inclusive(|mark: char| !mark.is_alphabetic()).filter(|_| name.len() <= LONGEST_NAME) {
        let word = piece.trim_end_matches(|mark: char| !mark.is_alphabetic());
        let end = start + word.len();
        for cut in word.char_indices().map(|(at, _)| start + at) {
            for (from, to) in [(cut, end), (start, cut)] {
                found.extend(month_named(&name[from..to]).map(|month| (stem_of(&name[..from], &name[to..]), month)));
            }
        }
        start += piece.len();
    }
    found
}

fn numbered_month(name: &str) -> Vec<(String, u32)> {
    let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());
    name[stem.len()..].parse().into_iter().map(|number| (stem_of(stem, ""), number)).collect()
}
