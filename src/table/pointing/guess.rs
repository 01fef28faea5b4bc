//! The reader's own reading of a source, as ranges.

use crate::table::infer::{Column, Part};
use crate::table::join::parts_of;
use crate::table::layout::origin::{Origin, Target, down, title_cell};
use crate::table::layout::{Raw, Section, station_in_title};
use crate::table::options::ReadOptions;
use crate::table::range::{Area, CellRange, Content, MAX_RANGES};
use crate::table::source::Source;
use crate::table::source::cell::{self, Kind};
use crate::terms::{Meaning, Role};

/// The ranges by which a source is read. If it has none, those that say what the reader made of it, as far as it got.
/// Each has the role and the unit that any choice for its column gives it.
pub fn ranges_as_read(source: &Source, options: &ReadOptions) -> Vec<CellRange> {
    let mut ranges: Vec<CellRange> = options.ranges_in(source).into_iter().cloned().collect();
    if !ranges.is_empty() && options.columns.is_empty() {
        return ranges;
    }
    let parts = parts_of(source, options).unwrap_or_default();
    if ranges.is_empty() {
        return guessed(source, &parts);
    }
    for range in &mut ranges {
        let Some(role) = Content::parse(&range.meaning).ok().and_then(Content::role) else { continue };
        for part in &parts {
            let section = &part.cells.section;
            let is_own = |&at: &usize| section.pointed_meaning(at).is_some_and(|pointed| pointed.role == role);
            let origins = section.origins.iter().filter(|origin| origin.cells == range.cells);
            let columns = origins.filter_map(|origin| column_of(section, origin)).filter(is_own);
            if let Some(choice) = columns.filter_map(|at| options.columns.get(&section.headers[at])).next() {
                range.meaning.clone_from(choice);
            }
        }
    }
    ranges
}

fn guessed(source: &Source, parts: &[Part]) -> Vec<CellRange> {
    // Cells that were split at another mark have other letters.
    let Ok(raw) = Raw::to_point_at(source) else { return Vec::new() };
    if Raw::of(source).is_ok_and(|usual| usual.grid.separator != raw.grid.separator) {
        return Vec::new();
    }
    let mut ranges: Vec<CellRange> = Vec::new();
    for part in parts {
        let section = &part.cells.section;
        let mut origins =
            if section.origins.is_empty() { origins_in_place(part, parts) } else { section.origins.clone() };
        if let Some(cell) = station_title(&raw, part, parts, &origins) {
            origins.push(Origin::of_content(cell, Content::Known(Meaning::of(Role::Station))));
        }
        for origin in origins {
            let content = match origin.target {
                Target::Content(content) => Some(content),
                Target::Column(_) => {
                    column_of(section, &origin).and_then(|at| meaning_of(&part.columns[at])).map(Content::Known)
                }
            };
            let Some(content) = content.filter(|&content| has_cells(&raw, origin.cells, content)) else { continue };
            let range = CellRange::new(origin.cells, content.id()).in_source(&source.name, source.sheet_name());
            if !ranges.contains(&range) {
                ranges.push(range);
            }
            // Some of the ranges would pass for the whole table.
            if ranges.len() > MAX_RANGES {
                return Vec::new();
            }
        }
    }
    ranges
}

fn column_of(section: &Section, origin: &Origin) -> Option<usize> {
    let Target::Column(header) = &origin.target else { return None };
    section.headers.iter().position(|own| own == header)
}

/// `None` if the column is not in use. A unit in a range is the user's word, which ends all questions, so only the
/// user's own is kept. Any other is found again as it was.
fn meaning_of(column: &Column) -> Option<Meaning> {
    let role = column.role.chosen;
    if role == Role::Ignore || (role == Role::Other && !column.is_users()) {
        return None;
    }
    Some(Meaning { role, unit: column.users_unit(), date_order: column.date_order })
}

/// A range with nothing in it would be refused.
pub(super) fn has_cells(raw: &Raw, area: Area, content: Content) -> bool {
    let counts = |cell: &str| match cell::kind(cell) {
        Kind::Empty => false,
        Kind::Number => true,
        _ => !content.is_values() || cell::hours_and_minutes(cell).is_some(),
    };
    raw.rows_in(area).any(|row| raw.grid.cells(row).take(area.right + 1).skip(area.left).any(counts))
}

/// Of a table that runs down, whose rows and columns are those of the raw grid.
fn origins_in_place(part: &Part, all: &[Part]) -> Vec<Origin> {
    let Section { grid, rows, headers, period, .. } = &part.cells.section;
    let mut origins: Vec<Origin> =
        part.own_columns().map(|at| Origin::of_column(down(grid, rows, at), &headers[at])).collect();
    let of_role = |cells: Area, role: Role| Origin::of_content(cells, Content::Known(Meaning::of(role)));
    origins.extend(station_names(part, all).map(|cells| of_role(cells, Role::Station)));

    let has_own_title = all.iter().any(|other| other.cells.section.period != *period);
    let is_dated_by_title = has_own_title
        && part.columns.with_role(Role::Year).is_none()
        && part.first_date().is_some_and(|date| date.year() == period.year);
    if let Some(year) = period.year
        && is_dated_by_title
        && let Some(cell) = title_cell(grid, rows[0], year)
    {
        origins.push(of_role(cell, Role::Year));
        if period.month.is_some() && !part.columns.any_role(|role| matches!(role, Role::Date | Role::Month)) {
            origins.push(of_role(cell, Role::Month));
        }
    }
    origins
}

/// Of stations side by side, the row of their names.
fn station_names(part: &Part, all: &[Part]) -> Option<Area> {
    let Section { grid, rows, headers, others_columns, .. } = &part.cells.section;
    let name = part.cells.section.site.name.as_deref().filter(|_| !others_columns.is_empty())?;
    let is_name = |cell: &str| !cell.is_empty() && name.starts_with(cell);
    let row = (0..rows[0]).rev().find(|&row| grid.cells(row).any(is_name))?;
    let left = all.iter().flat_map(|other| &other.cells.section.others_columns).min()?;
    Some(Area { right: headers.len() - 1, ..Area::cell(grid.line(row), *left) })
}

/// Of stations in blocks, the cell that starts the title of this one.
fn station_title(raw: &Raw, part: &Part, all: &[Part], origins: &[Origin]) -> Option<Area> {
    const MOST_ROWS: usize = 30;
    let Section { site, others_columns, .. } = &part.cells.section;
    let name = site.name.as_ref()?;
    if !others_columns.is_empty() || all.iter().all(|other| other.cells.section.site.name == site.name) {
        return None;
    }
    // The name may be in the corner of a header that runs across.
    let top = origins.iter().map(|origin| origin.cells.top).max()?;
    let end = raw.rows_in(Area::cell(top, 0)).end;
    let names_it = |&row: &usize| raw.grid.cell(row, 0) == name || station_in_title(raw, row).as_ref() == Some(name);
    let row = (0..end).rev().filter(|&row| !raw.grid.is_data(row)).take(MOST_ROWS).find(names_it)?;
    Some(Area::cell(raw.grid.line(row), raw.grid.cells(row).position(|cell| !cell.is_empty())?))
}
