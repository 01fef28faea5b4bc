//! The header of a section, from the lines of text above its first row.

use std::collections::HashSet;

use crate::table::source::Grid;
use crate::table::source::calendar::spelling;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{self, Concept, Name, is_one_of, names_time_of_day, role_of, split_brackets, words};
use crate::terms::Role;
use crate::terms::Variable::{MeanTemperature, Tmax, Tmin};

/// A group row, a row of names, a row of units and one of statistics.
const MOST_ROWS: usize = 4;

const UNIT_WORDS: &str = "deg* c f oc h hr hrs hours % mm mj* kj* kwh* w wm* j m m2 cm2 d day 1 2 2d* in per okta*";

/// One name a column, from as many of the last few of `text_rows` as name the most.
pub fn above(grid: &Grid, text_rows: &[usize], first_row: usize) -> Vec<String> {
    let mut best = Vec::new();
    let mut best_score = (0, 0, 0);
    for names in stackings(grid, text_rows, first_row) {
        let different: HashSet<&String> = names.iter().filter(|name| role_of(name).is_some()).collect();
        let score = (recognised(&names), filled(&names), different.len());
        if score > best_score {
            (best, best_score) = (names, score);
        }
    }
    best
}

/// The header that the user has pointed to, with any rows between it and the values.
pub fn starting_at(grid: &Grid, header: usize, first_row: usize) -> Vec<String> {
    let rows: Vec<usize> = (header..first_row).take(MOST_ROWS).collect();
    stackings(grid, &rows, first_row).pop().unwrap_or_else(|| plain(grid, header))
}

/// For each column, every name that the rows above could give it.
pub fn aliases(grid: &Grid, text_rows: &[usize]) -> Vec<Vec<String>> {
    let stackings = stackings(grid, text_rows, text_rows.last().map_or(0, |last| last + 1).min(grid.len() - 1));
    let width = stackings.iter().map(Vec::len).max().unwrap_or(0);
    (0..width).map(|column| stackings.iter().filter_map(|names| names.get(column).cloned()).collect()).collect()
}

/// Each two neighbouring rows of the header, the upper first, from the bottom up. Rows of units are passed over.
pub fn pairs_of_rows(grid: &Grid, text_rows: &[usize]) -> Vec<[Vec<String>; 2]> {
    let mut rows: Vec<Vec<String>> = text_rows.iter().rev().take(MOST_ROWS).map(|&row| plain(grid, row)).collect();
    rows.retain(|cells| grid.separator != b' ' && !cells.iter().all(|cell| cell.is_empty() || is_unit(cell)));
    rows.windows(2).map(|pair| [pair[1].clone(), pair[0].clone()]).collect()
}

/// The names from the last row, then from the last two, and so on.
fn stackings(grid: &Grid, text_rows: &[usize], first_row: usize) -> Vec<Vec<String>> {
    let goes_on = |&next: &usize| next == first_row || grid.is_data(next);
    let width = grid.usual_width((first_row..grid.len()).take(25).take_while(goes_on));
    let mut stackings: Vec<Vec<String>> = Vec::new();
    for (taken, &row) in (1..=MOST_ROWS).zip(text_rows.iter().rev()) {
        let cells = if grid.separator == b' ' { aligned(grid, row, first_row, width) } else { Some(plain(grid, row)) };
        let is_part =
            |cells: &Vec<String>| filled(cells) >= 2 || (cells[0].is_empty() && (taken == 1 || stackings.len() == 1));
        // A logger's first line, or a title with commas in it, describes the file.
        let is_of_file = |cells: &Vec<String>| {
            recognised(stackings.last().map_or(&[], Vec::as_slice)) >= 2
                && cells.len() != stackings[0].len()
                && !cells[0].is_empty()
                && recognised(&cells[..1]) == 0
        };
        match cells.filter(is_part) {
            Some(cells) if is_of_file(&cells) => break,
            Some(cells) => stackings.push(stacked(&cells, stackings.last().map_or(&[], Vec::as_slice))),
            // A note between the header and the values.
            None if stackings.is_empty() => {}
            None => break,
        }
    }
    stackings
}

fn filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.is_empty()).count()
}

/// How many different roles the names give.
pub fn recognised(names: &[String]) -> usize {
    let mut roles: Vec<&str> = names.iter().filter_map(|name| Some(role_of(name)?.id())).collect();
    roles.sort();
    roles.dedup();
    roles.len()
}

fn bare(cell: &str) -> String {
    cell.trim_start_matches(['#', '@', '*', ' ']).trim_end_matches('*').replace('\n', " ").replace("()", "")
}

fn plain(grid: &Grid, row: usize) -> Vec<String> {
    grid.cells(row).map(bare).collect()
}

/// Puts `upper` on top of `lower`. A merged cell, such as Temperature over Max and Min, reaches to its right.
fn stacked(upper: &[String], lower: &[String]) -> Vec<String> {
    let mut group = "";
    let joined = |column: usize| {
        let [top, bottom] = [upper, lower].map(|row| row.get(column).map_or("", String::as_str));
        let is_reading = role_of(bottom).is_none() && names_time_of_day(bottom);
        // A unit does not reach over the period of the next column.
        let is_beyond_unit = top.is_empty() && vocabulary::is_unit(group) && bottom.starts_with(char::is_numeric);
        let needs_group = !bottom.is_empty() && (is_statistic(bottom) || is_reading) && !is_beyond_unit;
        group = if top.is_empty() && needs_group { group } else { top };
        let is_bare_unit = !group.is_empty()
            && !bottom.contains(['(', '['])
            && (is_unit(bottom) || vocabulary::is_unit(bottom) && !is_statistic(bottom) || bottom.contains('/'));
        if needs_group && (vocabulary::is_unit(group) || group.contains('^')) && !group.contains(['(', '[']) {
            return format!("({group}) {bottom}");
        }
        if is_bare_unit { format!("{group} ({bottom})") } else { format!("{group} {bottom}").trim().to_owned() }
    };
    (0..upper.len().max(lower.len())).map(joined).collect()
}

/// `Max`, `Mean` or `Total`, which need the quantity from the row above.
pub fn is_statistic(text: &str) -> bool {
    let name = Name::read(text);
    let statistics = [Concept::High, Concept::Low, Concept::Mean, Concept::Total, Concept::Range, Concept::Remark];
    name.concepts.has_any(&statistics) && !name.concepts.name_a_quantity()
        || name.unknown_words == 0 && text.starts_with(char::is_numeric)
}

fn is_unit(text: &str) -> bool {
    let outside = words(&split_brackets(text).0);
    !text.is_empty() && outside.iter().all(|word| is_one_of(word, UNIT_WORDS))
}

/// Makes `width` names of words that only spaces divide, or gives up.
fn aligned(grid: &Grid, row: usize, first_row: usize, width: usize) -> Option<Vec<String>> {
    let mut names: Vec<String> = grid.cells(row).filter(|&cell| cell != "#" && cell != "@").map(bare).collect();
    // The grid has set each name over its values already.
    if names.len() == width && names.iter().any(|name| name.is_empty() || split_brackets(name).0.contains(' ')) {
        return Some(names);
    }
    let is_units_row = 2 * grid.cells(row).filter(|cell| cell.len() > 1 && is_unit(cell)).count() > names.len()
        && recognised(&names.iter().filter(|name| !is_unit(name)).cloned().collect::<Vec<_>>()) < 2;
    if is_units_row {
        // Dates, on the left, have no unit.
        return Some([vec![String::new(); width.checked_sub(names.len())?], names].concat());
    }
    join_while(&mut names, 0, |_, next| next.starts_with(['(', '[', '°', '%']));
    let date_parts = date_parts(grid, first_row);
    let names_parts = names.iter().take(date_parts.len()).all(|name| role_of(name).is_some_and(|role| role.is_time()));
    if !names_parts && !names.is_empty() {
        names.splice(..1, date_parts.iter().map(|&part| part.to_owned()));
    }
    join_while(&mut names, width, |_, next| next.len() > 1 && is_unit(next));
    join_while(&mut names, width, |name, next| {
        let (alone, together) = ([name, next].map(role_of), role_of(&format!("{name} {next}")));
        let is_completed = alone[1].is_none() || alone[0].is_none() || alone[0] == alone[1];
        together.is_some_and(|role| role.variable().is_some()) && is_completed && !is_qualifier(next)
    });
    // `Min Temp` or `Temp Min`, of which each word alone is some temperature.
    join_while(&mut names, width, |name, next| {
        let is_extreme = matches!(role_of(&format!("{name} {next}")), Some(Role::Weather(Tmax | Tmin)));
        let has_quantity = [name, next].map(role_of).contains(&Some(Role::Weather(MeanTemperature)));
        is_extreme && has_quantity && !name.contains(' ')
    });
    let names_dates = names.first().is_some_and(|name| role_of(name).is_some_and(|role| role.is_time()));
    if names.len() + 1 == width && !names_dates && cell::kind(grid.cell(first_row, 0)) == Kind::Date {
        names.insert(0, String::new());
    }
    (names.len() == width && width > 0).then_some(names)
}

/// A word that belongs to the name after it.
fn is_qualifier(word: &str) -> bool {
    is_one_of(&word.to_lowercase(), "relative mean average daily wind")
}

/// Joins neighbours that `belong` together, until only `width` names are left.
fn join_while(names: &mut Vec<String>, width: usize, belong: impl Fn(&str, &str) -> bool) {
    let mut at = 1;
    while at < names.len() && names.len() > width {
        if belong(&names[at - 1], &names[at]) {
            let next = names.remove(at);
            names[at - 1] = format!("{} {next}", names[at - 1]);
        } else {
            at += 1;
        }
    }
}

/// The names of the cells into which spaces cut a date such as `31 Jan 2024`.
fn date_parts(grid: &Grid, row: usize) -> &'static [&'static str] {
    let start = |count: usize| spelling(&grid.cells(row).take(count).collect::<Vec<_>>().join(" "));
    let has_year = |column: usize| cell::whole(grid.cell(row, column)).is_some_and(|year| (1800..2200).contains(&year));
    let is_month = |column: usize| cell::kind(grid.cell(row, column)) == Kind::Date;
    let is_day = start(3).is_some_and(|parts| parts.day.is_some());
    match (is_day, start(2)) {
        (true, _) if has_year(2) && is_month(1) => &["Day", "Month", "Year"],
        (true, _) if has_year(2) && is_month(0) => &["Month", "Day", "Year"],
        (_, Some(_)) if has_year(1) => &["Month", "Year"],
        _ => &[],
    }
}
