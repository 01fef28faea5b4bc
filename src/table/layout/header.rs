//! The header of a section, from the lines of text above its first row.

use crate::order::Order;
use crate::table::source::Grid;
use crate::table::source::calendar::{Spelling, spelling};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{is_one_of, role_of, split_brackets, words};

/// A group row, a row of names and a row of units.
const MOST_ROWS: usize = 3;

const UNIT_WORDS: &str = "deg* c f oc h hr hrs hours % mm mj* kj* kwh* w wm* j m m2 cm2 d day 1 2 2d* in per okta*";

/// One name a column, from the last few of `text_rows`.
pub fn above(grid: &Grid, text_rows: &[usize], first_row: usize, width: usize) -> Vec<String> {
    let mut best = Vec::new();
    let mut best_score = (0, 0);
    let mut below: Vec<String> = Vec::new();
    for (taken, &row) in (1..=MOST_ROWS).zip(text_rows.iter().rev()) {
        let cells = if grid.separator == b' ' { aligned(grid, row, first_row, width) } else { Some(plain(grid, row)) };
        // A note between the header and the values.
        let Some(cells) = cells.filter(|cells| filled(cells) >= 2 || (taken == 1 && cells[0].is_empty())) else {
            if below.is_empty() { continue } else { break }
        };
        below = stacked(&cells, &below);
        let score = (recognised(&below), filled(&below));
        if score > best_score {
            (best, best_score) = (below.clone(), score);
        }
    }
    best
}

fn filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.is_empty()).count()
}

/// How many different roles the names give.
pub fn recognised(names: &[String]) -> usize {
    let mut roles: Vec<&str> = names.iter().filter_map(|name| Some(role_of(name)?.id())).collect();
    roles.order();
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
        let needs_group = is_one_of(&words(bottom).concat(), "max* min* mean avg");
        group = if top.is_empty() && needs_group { group } else { top };
        let is_bare_unit =
            !group.is_empty() && !bottom.contains(['(', '[']) && (is_unit(bottom) || bottom.contains('/'));
        if is_bare_unit { format!("{group} ({bottom})") } else { format!("{group} {bottom}").trim().to_owned() }
    };
    (0..upper.len().max(lower.len())).map(joined).collect()
}

fn is_unit(text: &str) -> bool {
    let outside = words(&split_brackets(text).0);
    !text.is_empty() && outside.iter().all(|word| is_one_of(word, UNIT_WORDS))
}

/// Makes `width` names of words that only spaces divide, or gives up.
fn aligned(grid: &Grid, row: usize, first_row: usize, width: usize) -> Option<Vec<String>> {
    let mut names: Vec<String> = grid.cells(row).filter(|&cell| cell != "#" && cell != "@").map(bare).collect();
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
    if names.len() + 1 == width && cell::kind(grid.cell(first_row, 0)) == Kind::Date {
        names.insert(0, String::new());
    }
    (names.len() == width).then_some(names)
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
    match (start(3), start(2)) {
        (Some(Spelling::Day { .. }), _) if has_year(2) && is_month(1) => &["Day", "Month", "Year"],
        (Some(Spelling::Day { .. }), _) if has_year(2) && is_month(0) => &["Month", "Day", "Year"],
        (_, Some(Spelling::Month { .. })) if has_year(1) => &["Month", "Year"],
        _ => &[],
    }
}
