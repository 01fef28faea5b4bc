//! Finds the tables among a source's titles and notes.

use std::rc::Rc;

use super::blocks::own_titles;
use super::gathered::Gathered;
use super::period::Period;
use super::raw::{MOST_NOTES, Raw};
use super::section::Section;
use super::stretch::{Stretch, table_stretches};
use super::turn::Block;
use super::turn_origins::origins_of;
use super::{header, long, notes, side_by_side};
use crate::station::Site;
use crate::table::error::ReadError;
use crate::table::limits::{MAX_COLUMNS, MAX_STATIONS};
use crate::table::providers::Provider;
use crate::table::source::cell::{self, Kind};
use crate::table::source::{Grid, Source, is_symbol};
use crate::table::vocabulary::{names_weather, role_of};
use crate::terms::{Layout, Shape};

pub fn sections(raw: &Raw, source: &Source, shape: Shape) -> Result<Vec<Section>, ReadError> {
    let Raw { grid, provider, .. } = raw;
    let stretches = table_stretches(raw, shape);
    if stretches.is_empty() {
        return Err(if grid.len() == 0 { ReadError::Empty } else { ReadError::NoRows(source.name.clone()) });
    }

    let whole_file = raw.whole_file(&note_rows(grid, &stretches, provider));
    if shape.layout == Some(Layout::Blocks) {
        return blocks(raw, &whole_file, stretches, source);
    }
    let (across, down): (Vec<Stretch>, Vec<Stretch>) =
        stretches.into_iter().partition(|stretch| stretch.across.is_some());
    let mut sections = Vec::new();
    for stretch in down {
        sections.extend(running_down(&whole_file, stretch, source, shape)?);
    }
    let years = || sections.iter().map(|section: &Section| section.period.year);
    let are_years = years().all(|year| year.is_some()) && years().any(|year| Some(year) != years().next());
    sections.iter_mut().for_each(|section| section.period.tells_tables_apart |= are_years);
    sections.extend(turned(&whole_file, &across, source, shape)?);
    if sections.is_empty() { Err(ReadError::NoRows(source.name.clone())) } else { Ok(sections) }
}

/// A section for each stretch. Where they hold the same variables, each is of the station in its title.
fn blocks(
    raw: &Raw,
    whole_file: &Section,
    stretches: Vec<Stretch>,
    source: &Source,
) -> Result<Vec<Section>, ReadError> {
    if stretches.len() > MAX_STATIONS {
        return Err(ReadError::TooManyStations);
    }
    let mut sections = Vec::new();
    let names_subject = |&row: &usize| notes::subject(&raw.grid.sentence(row)).is_some();
    let mut subject_row = None;
    for (title, mut stretch) in own_titles(&raw.grid, &stretches).into_iter().zip(stretches) {
        let own = raw.whole_file(&stretch.text_rows[stretch.text_rows.len().saturating_sub(MOST_NOTES)..]).site;
        let site = Site { name: own.name.clone().or(title), ..own };
        // The quantity may be named only over the first block.
        match stretch.text_rows.iter().copied().rfind(names_subject) {
            Some(row) => subject_row = Some(row),
            None => _ = stretch.text_rows.splice(..0, subject_row),
        }
        let found = match stretch.across {
            Some(_) => turned(whole_file, &[stretch], source, Shape::default())?.into_iter().collect(),
            None => running_down(whole_file, stretch, source, Shape::default())?,
        };
        sections.extend(found.into_iter().map(|section| (section, site.clone())));
    }
    let variables = |section: &Section| {
        let names = section.headers.iter().chain(&section.subject).filter(|name| names_weather(name));
        names.filter_map(|name| role_of(name)).collect::<Vec<_>>()
    };
    let are_stations = sections.windows(2).all(|pair| variables(&pair[0].0) == variables(&pair[1].0));
    if sections.is_empty() || (are_stations && sections.iter().any(|(_, site)| site.name.is_none())) {
        return Err(ReadError::NoRows(source.name.clone()));
    }
    Ok(sections
        .into_iter()
        .map(|(section, site)| if are_stations { Section { site, ..section } } else { section })
        .collect())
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
    shape: Shape,
) -> Result<Vec<Section>, ReadError> {
    let grid = &whole_file.grid;
    let headers = fitted_headers(grid, &stretch, shape)?;
    let mut section = Section {
        aliases: header::aliases(grid, &stretch.text_rows),
        subject: titles(grid, &stretch, source).find_map(|title| notes::subject(&title)),
        period: Period::in_titles(titles(grid, &stretch, source)).on_sheet_of(source),
        rows: stretch.rows.clone(),
        ..whole_file.clone()
    };
    section.name_columns(headers);
    let may_be = |layout: Layout| shape.layout.is_none_or(|chosen| chosen == layout);
    if may_be(Layout::Long)
        && let Some(wide) = long::widened(&section, shape.layout.is_some())?
    {
        return Ok(vec![wide]);
    }
    let stations = if may_be(Layout::SideBySide) {
        side_by_side::stations(&section, &header::pairs_of_rows(grid, &stretch.text_rows), shape.layout.is_some())
    } else {
        Vec::new()
    };
    Ok(if stations.is_empty() { vec![section] } else { stations })
}

/// Any number of blocks, such as one for each variable, make one table.
fn turned(
    whole_file: &Section,
    stretches: &[Stretch],
    source: &Source,
    shape: Shape,
) -> Result<Option<Section>, ReadError> {
    let grid = &whole_file.grid;
    let (mut gathered, mut positions, mut period) =
        (Gathered::default(), whole_file.positions.to_vec(), Period::default());
    let (mut last_subject, mut origins, mut headings) = (None, Vec::new(), Vec::new());
    for stretch in stretches {
        let Some((header, across)) = &stretch.across else { continue };
        let header_cells = || header.iter().flat_map(|&row| grid.cells(row));
        let corner = header_cells().next().unwrap_or_default();
        let in_corner = role_of(corner).is_some_and(|role| role.variable().is_some()).then(|| corner.to_owned());
        let in_header =
            || header_cells().find(|cell| across.groups.is_empty() && names_weather(cell)).map(str::to_owned);
        period =
            Period::in_titles([corner.to_owned()].into_iter().chain(titles(grid, stretch, source))).on_sheet_of(source);
        // Blocks that are years of one variable name it only over the first.
        let carried = last_subject
            .take()
            .filter(|_| stretch.text_rows.iter().all(|&row| notes::names_no_quantity(&grid.sentence(row))));
        let heading = in_corner.clone().or_else(|| heading(grid, stretch));
        let subject = in_corner
            .or(carried)
            .or_else(|| titles(grid, stretch, source).find_map(|title| notes::subject(&title)))
            .or_else(in_header)
            .or_else(|| is_symbol(source.sheet_name()).then(|| source.sheet_name().to_owned()));
        last_subject.clone_from(&subject);
        let nearest = || stretch.text_rows.last().map_or("Value".to_owned(), |&row| grid.sentence(row));
        let block = Block {
            grid,
            header: *header,
            across,
            rows: &stretch.rows,
            title: &subject.unwrap_or_else(nearest),
            heading: heading.as_deref(),
            period,
            has_stations_down: shape.layout == Some(Layout::StationsDown),
        };
        positions.extend(block.turn(&mut gathered)?);
        origins.extend(origins_of(&block));
        headings.extend(heading.filter(|_| headings.len() < MAX_COLUMNS));
    }
    let (headers, turned) = gathered.finish();
    // A choice that was saved for `Max` still finds `Temperature Max`.
    let without_heading = |header: &String| {
        headings.iter().filter_map(|heading| Some(header.strip_prefix(heading)?.trim().to_owned())).collect()
    };
    let assumed = || stretches.iter().filter_map(|stretch| stretch.across.as_ref()).filter(|own| own.1.is_assumed);
    Ok((turned.len() > 0).then(|| Section {
        positions: Rc::new(positions),
        period,
        origins,
        aliases: headers.iter().map(without_heading).collect(),
        has_assumed_months: assumed().next().is_some(),
        unknown_first_month: assumed().find_map(|(row, own)| Some(grid.cell((*row)?, own.columns[0].0).to_owned())),
        ..whole_file.rearranged(headers, turned)
    }))
}

/// The nearest of the last lines above a block that names a quantity, or else the last.
fn heading(grid: &Grid, stretch: &Stretch) -> Option<String> {
    let words = |&row: &usize| {
        let cells = grid.cells(row).filter(|cell| cell::kind(cell) == Kind::Text);
        cells.collect::<Vec<_>>().join(" ")
    };
    let mut lines = stretch.text_rows.iter().rev().take(3).map(words);
    lines.clone().find(|line| !notes::names_no_quantity(line)).or_else(|| lines.next())
}

/// The rows of the grid that are neither values nor their header.
fn note_rows(grid: &Grid, stretches: &[Stretch], provider: &Provider) -> Vec<usize> {
    let mut is_note = vec![true; grid.len()];
    for stretch in stretches {
        for &row in &stretch.rows {
            is_note[row] = false;
        }
        if let Some((Some(header), _)) = stretch.across {
            is_note[header] = false;
        }
        if !stretch.headers.is_empty() && provider.headers.is_none() && stretch.rows[0] > 0 {
            is_note[stretch.rows[0] - 1] = false;
        }
    }
    (0..grid.len()).filter(|&row| is_note[row]).take(MOST_NOTES).collect()
}

/// One header for each column that the rows have.
fn fitted_headers(grid: &Grid, stretch: &Stretch, shape: Shape) -> Result<Vec<String>, ReadError> {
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
        } else if grid.separator == b',' && shape.header_line.is_none() {
            return Err(ReadError::TooManyCells { line: grid.line(first), cells: filled, headers: headers.len() });
        }
    }
    let named = headers.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
    headers.resize(filled.max(named).min(MAX_COLUMNS), String::new());
    Ok(headers)
}
