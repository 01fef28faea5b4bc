//! Tables with a row for each date and quantity: `2019-06-11, TMAX, 27.4`.

use super::gathered::Gathered;
use super::header::recognised;
use super::origin::{Origin, down};
use super::section::Section;
use crate::table::error::ReadError;
use crate::table::range::Content;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{is_element_label, is_unit_label, is_value_label, names_weather, role_of};
use crate::terms::Role;

/// The same table with a column for each quantity, if it is in long form. `is_known` if the user has said so.
pub fn widened(section: &Section, is_known: bool) -> Result<Option<Section>, ReadError> {
    let Some((element, value)) = element_and_value(section, is_known) else { return Ok(None) };
    let (grid, headers) = (&section.grid, &section.headers);
    let unit = headers.iter().position(|header| is_unit_label(header));
    let is_key = |&column: &usize| match role_of(&headers[column]) {
        _ if column == element || column == value => false,
        Some(role) => role.variable().is_none() && role != Role::Ignore,
        None => section.is_mostly(column, |cell| cell::kind(cell) == Kind::Date),
    };
    let keys: Vec<usize> = (0..headers.len()).filter(is_key).collect();
    let mut gathered = Gathered::default();
    for &row in &section.rows {
        let name = grid.cell(row, element);
        let variable = match unit.map(|unit| grid.cell(row, unit)).filter(|unit| !unit.is_empty()) {
            Some(unit) => gathered.variable(&format!("{name} ({unit})"))?,
            None => gathered.variable(name)?,
        };
        let keys = keys.iter().map(|&column| (headers[column].as_str(), grid.cell(row, column)));
        gathered.put(grid.line(row), keys, variable, grid.cell(row, value))?;
    }
    let cells = |column: usize| down(grid, &section.rows, column);
    let mut origins: Vec<Origin> = keys.iter().map(|&key| Origin::of_column(cells(key), &headers[key])).collect();
    origins.push(Origin::of_content(cells(element), Content::Element));
    origins.push(Origin::of_content(cells(value), Content::Value));
    origins.extend(unit.map(|unit| Origin::of_content(cells(unit), Content::Unit)));
    let (headers, grid) = gathered.finish();
    Ok((grid.len() > 0).then(|| Section { origins, ..section.rearranged(headers, grid) }))
}

fn element_and_value(section: &Section, is_known: bool) -> Option<(usize, usize)> {
    let headers = &section.headers;
    // A table that names its weather in its header may still have a column of words such as "rain" and "cloudy".
    let is_of = |column: usize, kind: Kind| section.is_mostly(column, |cell| cell::kind(cell) == kind);
    if !is_known && (0..headers.len()).any(|at| names_weather(&headers[at]) && !is_of(at, Kind::Text)) {
        return None;
    }
    let is_unclaimed = |&column: &usize| {
        role_of(&headers[column]).is_none_or(|role| role == Role::Ignore || (is_known && role.variable().is_some()))
    };
    let numeric: Vec<usize> =
        (0..headers.len()).filter(is_unclaimed).filter(|&column| is_of(column, Kind::Number)).collect();
    let named = (0..headers.len()).find(|&column| is_value_label(&headers[column]) && is_of(column, Kind::Number));
    let value = named.or(numeric.last().copied().filter(|_| is_known || numeric.len() == 1))?;

    let quantities_named = |column: usize| {
        let mut names: Vec<&str> = Vec::new();
        for name in section.sample(column) {
            if !names.contains(&name) && names.len() < 60 {
                names.push(name);
            }
        }
        names.retain(|name| names_weather(name));
        recognised(&names.into_iter().map(str::to_owned).collect::<Vec<_>>())
    };
    let words = (0..headers.len())
        .filter(|&column| role_of(&headers[column]) != Some(Role::Station) && is_of(column, Kind::Text));
    let words: Vec<usize> = words.filter(|&column| !is_unit_label(&headers[column])).collect();
    let by_header = words.iter().copied().find(|&column| is_element_label(&headers[column]));
    // A code, a name and a description may each have a column.
    let merit = |&column: &usize| (quantities_named(column), Some(column) == by_header);
    let element = words.iter().copied().rev().max_by_key(merit).filter(|&column| quantities_named(column) > 0);
    Some((element.or(by_header).or(words.last().copied().filter(|_| is_known))?, value))
}
