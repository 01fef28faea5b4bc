//! Where the cells of a block that runs across came from.

use super::across::Key;
use super::origin::{Origin, down, title_cell};
use super::turn::{Block, Named, Naming};
use crate::table::range::{Area, Content, MAX_RANGES};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::role_of;
use crate::terms::{Meaning, Role};

pub fn origins_of(block: &Block) -> Vec<Origin> {
    let Block { grid, header, across, rows, .. } = *block;
    let key_columns = block.key_columns();
    let Some((first_row, first)) = block.all_labels(&key_columns).next() else { return Vec::new() };
    let naming = block.naming(&key_columns);
    let (left, right) = (across.columns[0].0, across.columns[across.columns.len() - 1].0);
    let values_from = |start: usize, area: Area| Area { left: start, right: start + right - left, ..area };
    let of_role = |cells: Area, role: Role| Origin::of_content(cells, Content::Known(Meaning::of(role)));

    let times = header.map(|row| values_from(left, Area::cell(grid.line(row), 0)));
    let mut origins: Vec<Origin> =
        times.map(|cells| Origin::of_column(cells, across.key.header())).into_iter().collect();
    let mut words: Vec<usize> = Vec::new();
    if let (Named::Times(key), Some(header)) = (naming.groups, header) {
        let row = if across.has_second_row { header + 1 } else { header.saturating_sub(1) };
        origins.push(Origin::of_column(values_from(left, Area::cell(grid.line(row), 0)), key.header()));
    }
    for column in (0..first.start).chain(block.column_after().filter(|_| first.start == 0)) {
        let (cell, cells) = (grid.cell(first_row, column), down(grid, rows, column));
        let by_column = key_columns.iter().find(|key| key.0 == column).map(|key| key.1);
        let by_cell = first.keys.iter().skip(key_columns.len()).find(|key| key.1 == cell).map(|key| key.0);
        match (by_column.or(by_cell), role_of(block.header_cell(column))) {
            (Some(key), _) => origins.push(Origin::of_column(cells, key.header())),
            (None, Some(role @ (Role::Latitude | Role::Longitude | Role::Elevation))) => {
                origins.push(of_role(cells, role));
            }
            _ if cell::kind(cell) == Kind::Text && first.text().contains(cell) => words.push(column),
            _ => {}
        }
    }
    let has = |key: Key| across.key == key || first.keys.iter().any(|own| own.0 == key);
    if let Some(year) = block.period.year
        && has(Key::Day)
        && !has(Key::Year)
        && !has(Key::Date)
    {
        origins.extend(title_cell(grid, first_row, year).map(|cell| of_role(cell, Role::Year)));
    }

    let all_values = values_from(first.start, down(grid, rows, 0));
    let has_a_variable_a_row = first.keys.iter().all(|key| key.0 == Key::Station) && naming.labels == Named::Statistics;
    match (naming.labels, &words[..]) {
        _ if !matches!(naming.groups, Named::Nothing | Named::Times(_)) => {
            if naming.labels == Named::Stations {
                origins.extend(words.first().map(|&station| of_role(down(grid, rows, station), Role::Station)));
            }
            origins.extend(groups_of(block, naming));
        }
        (Named::Variables | Named::Statistics, [_, ..]) if first.keys.is_empty() || has_a_variable_a_row => {
            for (row, own) in block.all_labels(&key_columns).take(MAX_RANGES + 1) {
                let header = block.variable(naming, &own.text(), "");
                origins.push(Origin::of_column(values_from(own.start, Area::cell(grid.line(row), 0)), &header));
            }
        }
        (Named::Variables | Named::Statistics, [element, rest @ ..]) => {
            origins.push(Origin::of_content(down(grid, rows, *element), Content::Element));
            origins.extend(rest.first().map(|&unit| Origin::of_content(down(grid, rows, unit), Content::Unit)));
            origins.push(Origin::of_content(all_values, Content::Value));
        }
        (Named::Stations, [station, ..]) => {
            origins.push(of_role(down(grid, rows, *station), Role::Station));
            origins.push(Origin::of_column(all_values, block.title));
        }
        _ => origins.push(Origin::of_column(all_values, block.title)),
    }
    origins
}

/// The values of each run of columns that share a group, where the groups say what they are of.
fn groups_of(block: &Block, naming: Naming) -> Vec<Origin> {
    let is_variable = |named: Named| matches!(named, Named::Variables | Named::Statistics);
    if !is_variable(naming.groups) || is_variable(naming.labels) {
        return Vec::new();
    }
    let columns: Vec<(usize, &String)> =
        block.across.columns.iter().map(|own| own.0).zip(&block.across.groups).collect();
    let of_run = |run: &[(usize, &String)]| {
        let cells = Area { right: run[run.len() - 1].0, ..down(block.grid, block.rows, run[0].0) };
        Origin::of_column(cells, &block.variable(naming, "", run[0].1))
    };
    columns.chunk_by(|left, right| left.1 == right.1 && left.0 + 1 == right.0).map(of_run).collect()
}
