//! Divides a grid into stretches of values, each under its header.

use super::across::Across;
use super::header;
use crate::table::providers::Provider;
use crate::table::source::cell::{self, Kind};
use crate::table::source::{Grid, is_data};
use crate::table::vocabulary::role_of;
use crate::terms::Role;

/// Rows of values, and the text above them.
#[derive(Default)]
pub struct Stretch {
    pub text_rows: Vec<usize>,
    /// If time goes across: the row that holds it, and its columns there.
    pub across: Option<(usize, Across)>,
    pub headers: Vec<String>,
    pub rows: Vec<usize>,
}

impl Stretch {
    fn has_weather(&self) -> bool {
        let roles: Vec<Role> = self.headers.iter().filter_map(|name| role_of(name)).collect();
        let describes_site = roles.contains(&Role::Latitude) && !roles.iter().any(|role| role.is_time());
        self.across.is_some() || (!describes_site && roles.iter().any(|role| role.variable().is_some()))
    }
}

/// A new stretch starts under each new header; a note or a repeat of the header does not interrupt one.
fn stretches(grid: &Grid, provider: &Provider) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    let mut text_rows = Vec::new();
    for row in 0..grid.len() {
        if let Some(across) = Across::in_row(grid, row) {
            stretches.push(Stretch {
                text_rows: std::mem::take(&mut text_rows),
                across: Some((row, across)),
                ..Stretch::default()
            });
            continue;
        }
        let fits_provider = provider.headers.is_none_or(|headers| grid.width(row) == headers.len());
        let is_spoilt = || is_spoilt_row(grid, row, &text_rows, !stretches.is_empty());
        if !fits_provider || !(is_data(grid.cells(row)) || is_spoilt()) {
            let is_rule = grid.cells(row).all(|cell| cell.chars().all(|mark| "-=:+_`".contains(mark)));
            if !is_rule {
                text_rows.push(row);
            }
            continue;
        }
        if stretches.is_empty() || !text_rows.is_empty() {
            let goes_on = |&next: &usize| next == row || is_data(grid.cells(next));
            let width = grid.usual_width((row..grid.len()).take(25).take_while(goes_on));
            let headers = match provider.headers {
                Some(headers) => headers.iter().map(|&header| header.to_owned()).collect(),
                None => header::above(grid, &text_rows, row, width),
            };
            let text_rows = std::mem::take(&mut text_rows);
            let mut stretch = Stretch { text_rows, headers, ..Stretch::default() };
            match stretches.last() {
                Some(last) if last.across.is_some() && header::recognised(&stretch.headers) < 2 => {
                    // A title between blocks that share one row of months.
                    stretch.across = last.across.clone();
                    stretch.headers.clear();
                    stretches.push(stretch);
                }
                Some(last) if last.headers == stretch.headers && (last.rows.len() > 2 || last.has_weather()) => {}
                Some(last)
                    if header::recognised(&stretch.headers) < 2 && (last.rows.len() > 2 || last.has_weather()) => {}
                _ => stretches.push(stretch),
            }
        }
        if let Some(stretch) = stretches.last_mut() {
            stretch.rows.push(row);
        }
    }
    stretches
}

/// A row with more slips than values is still a row, so that its slips are named and not taken for a header or a note.
fn is_spoilt_row(grid: &Grid, row: usize, text_rows: &[usize], is_below_rows: bool) -> bool {
    let has_digit_first = |cell: &str| cell.starts_with(char::is_numeric);
    let has_name = |row: usize| grid.cells(row).any(|cell| !has_digit_first(cell) && role_of(cell).is_some());
    let is_as_wide = |other: usize| grid.width(other) == grid.width(row);
    let is_under_header =
        || text_rows.iter().rev().take(2).any(|&above| is_as_wide(above) && has_name(above)) && !has_name(row);
    match cell::kind(grid.cell(row, 0)) {
        _ if grid.width(row) < 2 => false,
        Kind::Date => is_below_rows || is_under_header(),
        Kind::Number if grid.cells(row).skip(1).any(has_digit_first) => {
            (is_below_rows && text_rows.is_empty() && is_as_wide(row - 1)) || is_under_header()
        }
        _ => false,
    }
}

/// The stretches that name some weather, or else the longest: the rest are numbers in the notes.
pub fn table_stretches(grid: &Grid, provider: &Provider) -> Vec<Stretch> {
    let mut stretches = stretches(grid, provider);
    stretches.retain(|stretch| stretch.rows.iter().any(|&row| grid.width(row) > 1));
    if stretches.iter().any(Stretch::has_weather) {
        stretches.retain(Stretch::has_weather);
        stretches
    } else {
        stretches.into_iter().max_by_key(|stretch| stretch.rows.len()).into_iter().collect()
    }
}
