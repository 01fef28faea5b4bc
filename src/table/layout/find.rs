//! Finds the tables among a source's titles and notes.

use std::rc::Rc;

use super::gathered::Gathered;
use super::period::Period;
use super::pointed::pointed_sections;
use super::raw::{MOST_NOTES, Raw};
use super::section::Section;
use super::stretch::{Stretch, table_stretches};
use super::turn::Block;
use super::turn_origins::origins_of;
use super::{header, long, notes, side_by_side};
use crate::table::error::ReadError;
use crate::table::limits::MAX_COLUMNS;
use crate::table::options::ReadOptions;
use crate::table::providers::Provider;
use crate::table::source::cell::{self, Kind};
use crate::table::source::{Grid, Source};
use crate::table::vocabulary::{names_weather, role_of};
use crate::terms::Layout;

pub fn sections(source: &Source, options: &ReadOptions) -> Result<Vec<Section>, ReadError> {
    let ranges = options.ranges_in(source);
    if !ranges.is_empty() {
        return pointed_sections(source, &ranges);
    }
    let raw = Raw::of(source)?;
    let Raw { grid, provider, .. } = &raw;
    let stretches = table_stretches(grid, provider, options);
    if stretches.is_empty() {
        return Err(if grid.len() == 0 { ReadError::Empty } else { ReadError::NoRows(source.name.clone()) });
    }

    let whole_file = raw.whole_file(&note_rows(grid, &stretches, provider));
    let (across, down): (Vec<Stretch>, Vec<Stretch>) =
        stretches.into_iter().partition(|stretch| stretch.across.is_some());
    let mut sections = Vec::new();
    for stretch in down {
        sections.extend(running_down(&whole_file, stretch, source, options)?);
    }
    let years = || sections.iter().map(|section: &Section| section.period.year);
    let are_years = years().all(|year| year.is_some()) && years().any(|year| Some(year) != years().next());
    sections.iter_mut().for_each(|section| section.period.tells_tables_apart |= are_years);
    sections.extend(turned(&whole_file, &across, source)?);
    if sections.is_empty() { Err(ReadError::NoRows(source.name.clone())) } else { Ok(sections) }
}

/// The lines above a stretch, the nearest first, and then the names of the sheet and the file.
fn titles<'a>(grid: &'a Grid, stretch: &'a Stretch, source: &'a Source) -> impl Iterator<Item = String> + 'a {
    let lines = stretch.text_rows.iter().rev().take(8).map(|&row| grid.sentence(row));
    lines.chain(source.sheet_names().nth(source.sheet).map(str::to_owned)).chain([source.stem().to_owned()])
}

fn running_down(
    whole_file: &Section,
    stretch: Stretch,
    source: &Source,
    options: &ReadOptions,
) -> Result<Vec<Section>, ReadError> {
    let grid = &whole_file.grid;
    let headers = fitted_headers(grid, &stretch, options)?;
    let [upper, lower] = header::last_rows(grid, &stretch.text_rows);
    let mut section = Section {
        aliases: header::aliases(grid, &stretch.text_rows),
        subject: titles(grid, &stretch, source).find_map(|title| notes::subject(&title)),
        period: Period::in_titles(titles(grid, &stretch, source)).on_sheet_of(source),
        rows: stretch.rows.clone(),
        ..whole_file.clone()
    };
    section.name_columns(headers);
    let may_be = |layout: Layout| options.layout.is_none_or(|chosen| chosen == layout);
    if may_be(Layout::Long)
        && let Some(wide) = long::widened(&section, options.layout.is_some())?
    {
        return Ok(vec![wide]);
    }
    let stations = if may_be(Layout::SideBySide) {
        side_by_side::stations(&section, &upper, &lower, options.layout.is_some())
    } else {
        Vec::new()
    };
    Ok(if stations.is_empty() { vec![section] } else { stations })
}

/// Any number of blocks, such as one for each variable, make one table.
fn turned(whole_file: &Section, stretches: &[Stretch], source: &Source) -> Result<Option<Section>, ReadError> {
    let grid = &whole_file.grid;
    let (mut gathered, mut positions, mut period) =
        (Gathered::default(), whole_file.positions.to_vec(), Period::default());
    let (mut last_subject, mut origins) = (None, Vec::new());
    for stretch in stretches {
        let Some((header, across)) = &stretch.across else { continue };
        let corner = grid.cell(*header, 0);
        let in_corner = role_of(corner).is_some_and(|role| role.variable().is_some()).then(|| corner.to_owned());
        let in_header = || grid.cells(*header).find(|cell| names_weather(cell)).map(str::to_owned);
        period =
            Period::in_titles([corner.to_owned()].into_iter().chain(titles(grid, stretch, source))).on_sheet_of(source);
        // Blocks that are years of one variable name it only over the first.
        let carried = last_subject
            .take()
            .filter(|_| stretch.text_rows.iter().all(|&row| notes::names_no_quantity(&grid.sentence(row))));
        let subject = in_corner
            .or(carried)
            .or_else(|| titles(grid, stretch, source).find_map(|title| notes::subject(&title)))
            .or_else(in_header);
        last_subject.clone_from(&subject);
        let nearest = || stretch.text_rows.last().map_or("Value".to_owned(), |&row| grid.sentence(row));
        let title = &subject.unwrap_or_else(nearest);
        let block = Block { grid, header: *header, across, rows: &stretch.rows, title, period };
        positions.extend(block.turn(&mut gathered)?);
        origins.extend(origins_of(&block));
    }
    let (headers, turned) = gathered.finish();
    Ok((turned.len() > 0).then(|| Section {
        positions: Rc::new(positions),
        period,
        origins,
        ..whole_file.rearranged(headers, turned)
    }))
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
fn fitted_headers(grid: &Grid, stretch: &Stretch, options: &ReadOptions) -> Result<Vec<String>, ReadError> {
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
        } else if grid.separator == b',' && options.header_row.is_none() {
            return Err(ReadError::TooManyCells { line: grid.line(first), cells: filled, headers: headers.len() });
        }
    }
    let named = headers.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
    headers.resize(filled.max(named).min(MAX_COLUMNS), String::new());
    Ok(headers)
}
