//! Finds the tables among a source's titles and notes.

use std::rc::Rc;

use super::across::Turned;
use super::notes;
use super::stretch::{Stretch, table_stretches};
use crate::station::Site;
use crate::table::error::ReadError;
use crate::table::limits::{MAX_COLUMNS, MAX_ROWS};
use crate::table::providers::{Provider, provider_of};
use crate::table::source::cell::{self, Kind};
use crate::table::source::{Grid, Source, tidied};
use crate::table::vocabulary::role_of;

/// More notes than this are prose, not a description of the table.
const MOST_NOTES: usize = 200;

/// A header and the rows under it, with time running down.
pub struct Section {
    pub file: String,
    /// No two alike, and none empty.
    pub headers: Vec<String>,
    /// Whether any header is the table's own, rather than made up from its place.
    pub is_headed: bool,
    pub grid: Rc<Grid>,
    pub rows: Vec<usize>,
    pub notes: Rc<Vec<String>>,
    pub site: Site,
    pub provider: &'static Provider,
    /// What a lone column of values holds, if a title or the file's name says.
    pub subject: Option<String>,
}

pub fn sections(source: &Source) -> Result<Vec<Section>, ReadError> {
    let text = tidied(source.text());
    let provider = provider_of(&text);
    let grid = Rc::new(Grid::split(&text)?);
    let stretches = table_stretches(&grid, provider);
    if stretches.is_empty() {
        return Err(if grid.len() == 0 { ReadError::Empty } else { ReadError::NoRows(source.name.clone()) });
    }

    let note_rows = note_rows(&grid, &stretches, provider);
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
    let section = |headers: Vec<String>, grid: Rc<Grid>, rows: Vec<usize>, subject: Option<String>| {
        let (file, site) = (source.name.clone(), site.clone());
        let is_headed = headers.iter().any(|header| !header.is_empty());
        Section {
            file,
            headers: distinct(headers),
            is_headed,
            grid,
            rows,
            notes: notes.clone(),
            site,
            provider,
            subject,
        }
    };

    let (mut sections, mut turned) = (Vec::new(), Turned::default());
    for stretch in stretches {
        if let Some((header, across)) = &stretch.across {
            let corner =
                Some(grid.cell(*header, 0)).filter(|cell| role_of(cell).is_some_and(|r| r.variable().is_some()));
            let nearest = || stretch.text_rows.last().map_or("Value".to_owned(), |&row| grid.sentence(row));
            let title = corner.map(str::to_owned).or_else(|| subject(&stretch.text_rows)).unwrap_or_else(nearest);
            turned.add(&grid, *header, across, &stretch.rows, &title);
            match turned.size() {
                (rows, _) if rows > MAX_ROWS => return Err(ReadError::TooManyRows),
                (_, columns) if columns > MAX_COLUMNS => return Err(ReadError::TooManyColumns),
                _ => {}
            }
        } else {
            let headers = fitted_headers(&grid, &stretch)?;
            sections.push(section(headers, grid.clone(), stretch.rows, subject(&stretch.text_rows)));
        }
    }
    let (headers, turned) = turned.finish();
    if turned.len() > 0 {
        let rows = (0..turned.len()).collect();
        sections.push(section(headers, Rc::new(turned), rows, None));
    }
    if sections.is_empty() { Err(ReadError::NoRows(source.name.clone())) } else { Ok(sections) }
}

/// The rows of the grid that are neither values nor their header.
fn note_rows(grid: &Grid, stretches: &[Stretch], provider: &Provider) -> Vec<usize> {
    let mut is_note = vec![true; grid.len()];
    for stretch in stretches {
        for &row in &stretch.rows {
            is_note[row] = false;
        }
        if let Some((header, _)) = stretch.across {
            is_note[header] = false;
        }
        if !stretch.headers.is_empty() && provider.headers.is_none() && stretch.rows[0] > 0 {
            is_note[stretch.rows[0] - 1] = false;
        }
    }
    (0..grid.len()).filter(|&row| is_note[row]).take(MOST_NOTES).collect()
}

/// One header for each column that the rows have.
fn fitted_headers(grid: &Grid, stretch: &Stretch) -> Result<Vec<String>, ReadError> {
    let mut headers = stretch.headers.clone();
    let first = stretch.rows[0];
    let width = grid.usual_width(stretch.rows.iter().copied());
    let last_filled =
        |&row: &usize| (0..grid.width(row).min(width)).rposition(|column| !grid.cell(row, column).is_empty());
    let filled = stretch.rows.iter().take(50).filter_map(last_filled).max().map_or(0, |last| last + 1);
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
