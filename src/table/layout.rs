//! Finds the tables among a source's titles and notes.

use std::rc::Rc;

use super::across::{Across, Turned};
use super::cell::{self, Kind};
use super::grid::{self, Grid};
use super::provider::{Provider, provider_of};
use super::vocabulary::role_of;
use super::{MAX_COLUMNS, MAX_ROWS, ReadError, Role, Source, header, notes};
use crate::station::Site;

/// More notes than this are prose, not a description of the table.
const MOST_NOTES: usize = 200;

/// A header and the rows under it, with time running down.
pub struct Block {
    pub file: String,
    /// No two alike, and none empty.
    pub headers: Vec<String>,
    pub grid: Rc<Grid>,
    pub rows: Vec<usize>,
    pub notes: Rc<Vec<String>>,
    pub site: Site,
    pub provider: &'static Provider,
    /// What a lone column of values holds, if a title or the file's name says.
    pub subject: Option<String>,
}

/// Rows of values, and the text above them.
#[derive(Default)]
struct Run {
    text_rows: Vec<usize>,
    across: Option<(usize, Across)>,
    headers: Vec<String>,
    rows: Vec<usize>,
}

impl Run {
    fn has_weather(&self) -> bool {
        let roles: Vec<Role> = self.headers.iter().filter_map(|name| role_of(name)).collect();
        let describes_site = roles.contains(&Role::Latitude) && !roles.iter().any(|role| role.is_time());
        self.across.is_some() || (!describes_site && roles.iter().any(|role| role.variable().is_some()))
    }
}

pub fn blocks(source: &Source) -> Result<Vec<Block>, ReadError> {
    let text = grid::tidied(source.text());
    let provider = provider_of(&text);
    let grid = Rc::new(Grid::split(&text)?);
    let runs = keep_tables(&grid, runs(&grid, provider));
    if runs.is_empty() {
        return Err(if grid.len() == 0 { ReadError::Empty } else { ReadError::NoRows(source.name.clone()) });
    }

    let mut is_note = vec![true; grid.len()];
    for run in &runs {
        let header_rows = run
            .across
            .iter()
            .map(|across| across.0)
            .chain(run.rows[0].checked_sub(1).filter(|_| !run.headers.is_empty() && provider.header.is_empty()));
        run.rows.iter().copied().chain(header_rows).for_each(|row| is_note[row] = false);
    }
    let note_rows: Vec<usize> = (0..grid.len()).filter(|&row| is_note[row]).take(MOST_NOTES).collect();
    let lines: Vec<&str> = text.lines().take(note_rows.last().map_or(0, |&row| grid.line(row))).collect();
    let note = |&row: &usize| match lines.get(grid.line(row) - 1) {
        // As written: a note's own commas are not separators.
        Some(line) if grid.separator == b',' => line.trim_matches([',', '"', ' ']).chars().take(400).collect(),
        _ => grid.sentence(row).chars().take(400).collect(),
    };
    let notes: Rc<Vec<String>> = Rc::new(note_rows.iter().map(note).collect());
    let site = (provider.site)(&notes).unwrap_or_default().or(&notes::site(&grid, &note_rows, &notes));
    let subject = |text_rows: &[usize]| {
        let titles = text_rows.iter().rev().take(5).map(|&row| grid.sentence(row)).chain([source.stem().to_owned()]);
        titles.into_iter().find(|title| role_of(title).is_some_and(|role| role.variable().is_some()))
    };
    let block = |headers: Vec<String>, grid: Rc<Grid>, rows: Vec<usize>, subject: Option<String>| {
        let (file, site) = (source.name.clone(), site.clone());
        Block { file, headers: distinct(headers), grid, rows, notes: notes.clone(), site, provider, subject }
    };

    let (mut blocks, mut turned) = (Vec::new(), Turned::default());
    for run in runs {
        if let Some((header, across)) = &run.across {
            let corner =
                Some(grid.cell(*header, 0)).filter(|cell| role_of(cell).is_some_and(|r| r.variable().is_some()));
            let nearest = || run.text_rows.last().map_or("Value".to_owned(), |&row| grid.sentence(row));
            let title = corner.map(str::to_owned).or_else(|| subject(&run.text_rows)).unwrap_or_else(nearest);
            turned.add(&grid, *header, across, &run.rows, &title);
            match turned.size() {
                (rows, _) if rows > MAX_ROWS => return Err(ReadError::TooManyRows),
                (_, columns) if columns > MAX_COLUMNS => return Err(ReadError::TooManyColumns),
                _ => {}
            }
        } else {
            let headers = fitted_headers(&grid, &run)?;
            blocks.push(block(headers, grid.clone(), run.rows, subject(&run.text_rows)));
        }
    }
    let (headers, turned) = turned.finish();
    if turned.len() > 0 {
        let rows = (0..turned.len()).collect();
        blocks.push(block(headers, Rc::new(turned), rows, None));
    }
    if blocks.is_empty() { Err(ReadError::NoRows(source.name.clone())) } else { Ok(blocks) }
}

/// A new run starts under each new header; a note or a repeat of the header does not interrupt one.
fn runs(grid: &Grid, provider: &Provider) -> Vec<Run> {
    let fixed_headers: Vec<String> = provider.header.split_terminator(',').map(str::to_owned).collect();
    let mut runs: Vec<Run> = Vec::new();
    let mut text_rows = Vec::new();
    for row in 0..grid.len() {
        if let Some(across) = Across::in_row(grid, row) {
            runs.push(Run { text_rows: std::mem::take(&mut text_rows), across: Some((row, across)), ..Run::default() });
            continue;
        }
        let fits_provider = fixed_headers.is_empty() || grid.width(row) == fixed_headers.len();
        let is_spoilt = || is_spoilt_row(grid, row, &text_rows, !runs.is_empty());
        if !fits_provider || !(grid::is_data(grid.cells(row)) || is_spoilt()) {
            let is_rule = grid.cells(row).all(|cell| cell.chars().all(|mark| "-=:+_`".contains(mark)));
            text_rows.extend((!is_rule).then_some(row));
            continue;
        }
        if runs.is_empty() || !text_rows.is_empty() {
            let goes_on = |&next: &usize| next == row || grid::is_data(grid.cells(next));
            let width = grid.usual_width((row..grid.len()).take(25).take_while(goes_on));
            let headers = if fixed_headers.is_empty() {
                header::above(grid, &text_rows, row, width).0
            } else {
                fixed_headers.clone()
            };
            let text_rows = std::mem::take(&mut text_rows);
            let mut run = Run { text_rows, headers, ..Run::default() };
            match runs.last() {
                Some(last) if last.across.is_some() && header::recognised(&run.headers) < 2 => {
                    // A title between blocks that share one row of months.
                    run.across = last.across.clone();
                    run.headers.clear();
                    runs.push(run);
                }
                Some(last) if last.headers == run.headers && (last.rows.len() > 2 || last.has_weather()) => {}
                Some(last) if header::recognised(&run.headers) < 2 && (last.rows.len() > 2 || last.has_weather()) => {}
                _ => runs.push(run),
            }
        }
        runs.last_mut().into_iter().for_each(|run| run.rows.push(row));
    }
    runs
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

/// The runs that name some weather, or else the longest: the rest are numbers in the notes.
fn keep_tables(grid: &Grid, mut runs: Vec<Run>) -> Vec<Run> {
    runs.retain(|run| run.rows.iter().any(|&row| grid.width(row) > 1));
    if runs.iter().any(Run::has_weather) {
        runs.retain(Run::has_weather);
        runs
    } else {
        runs.into_iter().max_by_key(|run| run.rows.len()).into_iter().collect()
    }
}

/// One header for each column that the rows have.
fn fitted_headers(grid: &Grid, run: &Run) -> Result<Vec<String>, ReadError> {
    let mut headers = run.headers.clone();
    let first = run.rows[0];
    let width = grid.usual_width(run.rows.iter().copied());
    let last_filled =
        |&row: &usize| (0..grid.width(row).min(width)).rposition(|column| !grid.cell(row, column).is_empty());
    let filled = run.rows.iter().take(50).filter_map(last_filled).max().map_or(0, |last| last + 1);
    if !headers.is_empty() && filled > headers.len() {
        let starts_with_values = role_of(&headers[0]).is_some_and(|role| role.variable().is_some());
        let dates_are_second = cell::kind(grid.cell(first, 1)) == Kind::Date;
        if filled == headers.len() + 1 && (starts_with_values || dates_are_second) {
            // The empty corner cell was lost in copying, or R wrote row names.
            headers.insert(0, String::new());
        } else if grid.separator == b',' {
            return Err(ReadError::TooManyCells { line: grid.line(first), cells: filled, headers: headers.len() });
        }
    }
    let named = headers.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
    headers.resize(filled.max(named).min(MAX_COLUMNS), String::new());
    Ok(headers)
}

fn distinct(headers: Vec<String>) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (number, header) in (1..).zip(headers) {
        let name = if header.is_empty() { format!("Column {number}") } else { header };
        names.push(if names.contains(&name) { format!("{name} (column {number})") } else { name });
    }
    names
}
