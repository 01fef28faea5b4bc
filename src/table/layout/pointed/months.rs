//! Months that are known only by their order.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::labels::{Labels, month_of};
use super::span::Direction;
use super::values::Values;
use crate::notice::Finding;
use crate::table::error::RangeError;
use crate::table::source::Grid;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::is_summary;
use crate::terms::{Role, month_in_roman};

/// A label, by the place of its range and its place in that.
#[derive(Clone, Copy)]
struct Place {
    range: usize,
    cell: usize,
}

/// What is known of the names, apart from the cells around them.
struct Known {
    /// The user's word on the first name, from 1.
    first_month: Option<u32>,
    /// The names of earlier ranges, in lower case. A later range may start at another of them.
    months: BTreeMap<String, u32>,
}

/// Puts numbers in place of twelve names in no known language. They may lie in one range, or be spread over several.
pub fn number_months(
    labels: &mut [Labels],
    values: &[Values],
    first_month: Option<u32>,
    findings: &mut Vec<Finding>,
) -> Result<(), RangeError> {
    let mut known =
        Known { first_month: first_month.filter(|month| (1..=12).contains(month)), months: BTreeMap::new() };
    let mut unread: Vec<Place> = Vec::new();
    for range in 0..labels.len() {
        if !matches!(labels[range].content.role(), Some(Role::Month | Role::Date)) {
            continue;
        }
        let places = names_in(labels, range, values);
        let unknown = places.iter().filter(|&&place| !is_known(text(labels, place))).count();
        if unknown == 0 || number(labels, &places, &mut known, findings) {
            continue;
        }
        if 2 * unknown > places.len() && labels[range].content.role() == Some(Role::Month) {
            unread.extend(places);
        }
    }
    unread.sort_by_key(|place| (labels[place.range].area.top, labels[place.range].area.left));
    if unread.is_empty() || number(labels, &unread, &mut known, findings) {
        return Ok(());
    }
    let mut names: Vec<&str> = unread.iter().map(|&place| text(labels, place)).collect();
    names.sort();
    names.dedup();
    Err(RangeError::MonthNames { cells: labels[unread[0].range].area.to_string(), count: names.len() })
}

fn text<'a>(labels: &'a [Labels], place: Place) -> &'a str {
    &labels[place.range].cells[place.cell].text
}

fn is_known(name: &str) -> bool {
    matches!(cell::kind(name), Kind::Number | Kind::Date) || month_in_roman(name).is_some()
}

/// The cells of a range that may name months. Those that stand beside no values are its header, or notes.
fn names_in(labels: &[Labels], range: usize, values: &[Values]) -> Vec<Place> {
    let own = &labels[range];
    let is_beside_values = |at: usize| match own.direction {
        Some(direction) if own.cells.len() != 12 => values.iter().any(|of| of.span.along(direction).contains(&at)),
        _ => true,
    };
    let mut places = Vec::new();
    for (cell, label) in own.cells.iter().enumerate() {
        let at = own.start() + cell;
        let is_name = label.written_at == at && !label.text.is_empty() && !label.is_of_flags;
        if is_name && is_beside_values(at) && (is_known(&label.text) || !is_summary(&label.text)) {
            places.push(Place { range, cell });
        }
    }
    places
}

/// Returns whether the names were twelve months in order.
fn number(labels: &mut [Labels], places: &[Place], known: &mut Known, findings: &mut Vec<Finding>) -> bool {
    let names: Vec<&str> = places.iter().map(|&place| text(labels, place)).collect();
    let Some(turns) = turns(&names) else { return false };
    let by_name = januaries_by_name(&names, &turns);
    let do_names_agree = by_name.len() > 2 && by_name.iter().all(|&turn| turn == by_name[0]);
    if by_name.len() > 6 && !do_names_agree {
        return false;
    }
    let january = if do_names_agree { Some(by_name[0]) } else { new_year(labels, places).map(|at| turns[at]) };
    let shown = january.map(|turn| ((12 - turn) % 12 + 1) as u32);
    let (first, earlier) = (names[0].to_owned(), known.months.get(&names[0].to_lowercase()).copied());
    let settled = shown.or(earlier).or(known.first_month);
    if earlier.is_none() || settled != earlier {
        findings.push(match settled {
            Some(month) => Finding::MonthNamesAssumed { first, month },
            None => Finding::FirstMonthOpen { first },
        });
    }
    let month = |turn: usize| (settled.unwrap_or(1) - 1 + turn as u32) % 12 + 1;
    for (name, &turn) in names.iter().zip(&turns) {
        known.months.entry(name.to_lowercase()).or_insert(month(turn));
    }
    for (place, &turn) in places.iter().zip(&turns) {
        let range = &mut labels[place.range];
        let written_at = range.cells[place.cell].written_at;
        for label in range.cells[place.cell..].iter_mut().take_while(|label| label.written_at == written_at) {
            label.text = Cow::Owned(month(turn).to_string());
        }
    }
    true
}

/// The place of each name in a round of twelve, from 0, if they go round in one order.
fn turns(names: &[&str]) -> Option<Vec<usize>> {
    let mut round: Vec<String> = Vec::new();
    let mut turns = Vec::new();
    for name in names {
        let name = name.to_lowercase();
        turns.push(round.iter().position(|known| *known == name).unwrap_or(round.len()));
        if !round.contains(&name) {
            round.push(name);
        }
        if round.len() > 12 {
            return None;
        }
    }
    if round.len() < 12 {
        // Initials repeat within the year, but no name follows itself for long.
        let goes_round = (12..names.len()).all(|at| turns[at] == turns[at - 12]);
        let are_initials = round.len() > 6 && round.iter().all(|name| name.chars().count() <= 2);
        return (are_initials && names.len() >= 12 && goes_round).then(|| (0..names.len()).map(|at| at % 12).collect());
    }
    // A month that the first year lacks would be put last, and then break the order three times a year.
    let steps: Vec<&[usize]> = turns.windows(2).filter(|pair| pair[0] != pair[1]).collect();
    let in_order = steps.iter().filter(|pair| pair[1] == (pair[0] + 1) % 12).count();
    (10 * in_order >= 9 * steps.len()).then_some(turns)
}

/// January's turn, by each of the twelve names that is known.
fn januaries_by_name(names: &[&str], turns: &[usize]) -> Vec<usize> {
    let by_name = |turn: usize| {
        let name = names[turns.iter().position(|&own| own == turn)?];
        month_of(name).map(|month| (turn + 13 - month as usize) % 12)
    };
    (0..12).filter_map(by_name).collect()
}

/// The first of the places at which the year has changed.
fn new_year(labels: &[Labels], places: &[Place]) -> Option<usize> {
    let year_at = |place: Place| {
        let months = &labels[place.range];
        let at = months.start() + place.cell;
        let is_beside =
            |years: &&Labels| years.content.role() == Some(Role::Year) && years.direction == months.direction;
        labels
            .iter()
            .filter(is_beside)
            .find_map(|years| cell::year(&years.cells.get(at.checked_sub(years.start())?)?.text))
    };
    let first_year = year_at(places[0]);
    places.iter().position(|&place| first_year.is_some() && year_at(place) > first_year)
}

/// Twelve values, or twelve for each year, that no label gives a month.
#[derive(Clone, Copy)]
pub struct Twelve {
    pub direction: Direction,
    /// Blank lines are among the twelve.
    counts_lines: bool,
}

impl Twelve {
    /// `labels` are those that reach the values.
    pub fn of(grid: &Grid, values: &Values, labels: &[&Labels]) -> Option<Self> {
        let has = |roles: &[Role], direction: Option<Direction>| {
            labels.iter().any(|own| {
                own.content.role().is_some_and(|role| roles.contains(&role))
                    && (direction.is_none() || own.direction == direction)
            })
        };
        if has(&[Role::Date, Role::Month, Role::DayOfYear, Role::Week], None) {
            return None;
        }
        let Values { area, span, .. } = values;
        let within_month = [Role::Day, Role::Dekad, Role::Hour];
        let is_labelled_across = labels.iter().any(|own| own.direction == Some(Direction::Across));
        if span.columns.len() == 12 && !is_labelled_across {
            return Some(Self { direction: Direction::Across, counts_lines: false });
        } else if has(&within_month, Some(Direction::Down)) {
            return None;
        }
        let mut beside = labels.iter().filter(|own| own.direction == Some(Direction::Down) && own.is_needed());
        // Twelve rows that each have a year or a station of their own are not months.
        let stays_for_twelve = |own: &&Labels| {
            let label = |row: usize| own.cells.get(row.checked_sub(own.start())?).map(|label| &label.text);
            span.rows.clone().all(|row| label(row) == label(row - (row - span.rows.start) % 12))
        };
        let is_labelled_down = beside.clone().next().is_some();
        if span.rows.len() == 12 || (is_labelled_down && span.rows.len() % 12 == 0) {
            return beside.all(stays_for_twelve).then_some(Self { direction: Direction::Down, counts_lines: false });
        }
        let has_no_header = grid.line(span.rows.start) == area.top;
        let are_twelve_lines = area.bottom - area.top + 1 == 12 && has_no_header && !is_labelled_down;
        are_twelve_lines.then_some(Self { direction: Direction::Down, counts_lines: true })
    }

    /// From 1.
    pub fn month(self, grid: &Grid, values: &Values, row: usize, column: usize) -> usize {
        let turn = match self.direction {
            Direction::Across => column - values.span.columns.start,
            Direction::Down if self.counts_lines => grid.line(row) - values.area.top,
            Direction::Down => row - values.span.rows.start,
        };
        turn % 12 + 1
    }
}
