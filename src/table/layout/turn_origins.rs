//! Where the cells of a block that runs across came from.

use super::across::Key;
use super::origin::{Origin, down, title_cell};
use super::turn::{Block, Named};
use crate::table::range::{Area, Content, MAX_RANGES};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::role_of;
use crate::terms::{Meaning, Role};

pub fn origins_of(block: &Block) -> Vec<Origin> {
    let Block { grid, header, across, rows, .. } = *block;
    let Some(&first_row) = rows.first() else { return Vec::new() };
    let key_columns = block.key_columns();
    let named = block.what_labels_name(&key_columns);
    let first = block.labels(first_row, &key_columns);
    let (left, right) = (across.columns[0].0, across.columns[across.columns.len() - 1].0);
    let values_from = |start: usize, area: Area| Area { left: start, right: start + right - left, ..area };
    let of_role = |cells: Area, role: Role| Origin::of_content(cells, Content::Known(Meaning::of(role)));

    let mut origins = vec![Origin::of_column(values_from(left, Area::cell(grid.line(header), 0)), across.key.header())];
    let mut words: Vec<usize> = Vec::new();
    for column in 0..first.start {
        let (cell, cells) = (grid.cell(first_row, column), down(grid, rows, column));
        let by_column = key_columns.iter().find(|key| key.0 == column).map(|key| key.1);
        let by_cell = first.keys.iter().skip(key_columns.len()).find(|key| key.1 == cell).map(|key| key.0);
        match (by_column.or(by_cell), role_of(grid.cell(header, column))) {
            (Some(key), _) => origins.push(Origin::of_column(cells, key.header())),
            (None, Some(role @ (Role::Latitude | Role::Longitude | Role::Elevation))) => {
                origins.push(of_role(cells, role));
            }
            _ if cell::kind(cell) == Kind::Text && first.text.contains(cell) => words.push(column),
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
    match (named, &words[..]) {
        (Named::Variables, [_, ..]) if first.keys.is_empty() => {
            for &row in rows.iter().take(MAX_RANGES + 1) {
                let own = block.labels(row, &key_columns);
                let header = if own.text.is_empty() { block.title } else { &own.text };
                origins.push(Origin::of_column(values_from(own.start, Area::cell(grid.line(row), 0)), header));
            }
        }
        (Named::Variables, [element, rest @ ..]) => {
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
