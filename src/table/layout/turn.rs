//! Turns a block whose time runs across, so that it runs down.

use super::across::{Across, Key};
use super::gathered::{Gathered, MOST_CELLS};
use super::period::Period;
use super::positions::site_in_row;
use crate::station::Site;
use crate::table::error::ReadError;
use crate::table::source::Grid;
use crate::table::source::calendar::{is_whole_date, years_in};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{Name, is_element_label, is_summary, names_weather, role_of};
use crate::terms::Role;

pub struct Block<'a> {
    pub grid: &'a Grid,
    pub header: usize,
    pub across: &'a Across,
    pub rows: &'a [usize],
    /// Names the variable where the rows do not.
    pub title: &'a str,
    pub period: Period,
}

/// A row's cells to the left of its values.
pub struct Labels<'a> {
    /// The column of its first value.
    pub start: usize,
    pub keys: Vec<(Key, &'a str)>,
    /// The rest that are words.
    pub text: String,
}

/// What the words before each row's values name.
#[derive(PartialEq)]
pub enum Named {
    Variables,
    Stations,
    Nothing,
}

impl Block<'_> {
    /// Returns the positions of its stations, if it gives them.
    pub fn turn(&self, gathered: &mut Gathered) -> Result<Vec<Site>, ReadError> {
        let Self { grid, across, .. } = *self;
        if self.rows.len() * across.columns.len() > 2 * MOST_CELLS {
            return Err(ReadError::TooManyRows);
        }
        let key_columns = self.key_columns();
        let named = self.what_labels_name(&key_columns);
        let year = self.period.year.map(|year| year.to_string());
        let has = |key: Key| across.key == key || key_columns.iter().any(|column| column.1 == key);
        let year = year.as_deref().filter(|_| has(Key::Day) && !has(Key::Year) && !has(Key::Date));
        let (mut positions, mut above) = (Vec::new(), Vec::new());
        for &row in self.rows {
            let mut labels = self.labels(row, &key_columns);
            if labels.keys.iter().any(|key| key.0 != Key::Station && is_summary(key.1)) {
                continue;
            }
            // A blank takes the cell above, as under a merged cell.
            for (key, above) in labels.keys.iter_mut().zip(&above).filter(|(key, _)| key.1.is_empty()) {
                *key = *above;
            }
            above.clone_from(&labels.keys);
            let mut keys: Vec<(Key, &str)> = labels.keys.clone();
            keys.extend(year.map(|year| (Key::Year, year)));
            if named == Named::Stations {
                keys.push((Key::Station, &labels.text));
            }
            let station = keys.iter().find(|key| key.0 == Key::Station).map(|key| key.1);
            if positions.last().is_none_or(|last: &Site| last.name.as_deref() != station) {
                positions.extend(site_in_row(grid, self.header, row, station));
            }
            let is_named = named == Named::Variables && !labels.text.is_empty();
            let variable = gathered.variable(if is_named { &labels.text } else { self.title })?;
            let first = across.columns[0].0;
            // Without separators, a short row does not say which of its months is missing.
            let is_short = grid.separator == b' ' && grid.width(row) < labels.start + across.columns.len();
            let is_short_month = across.key == Key::Day && grid.width(row) >= labels.start + 28;
            for (column, time) in &across.columns {
                let value = if is_short && !is_short_month {
                    "unclear: a value is lacking"
                } else {
                    grid.cell(row, labels.start + column - first)
                };
                let all_keys = keys.iter().copied().chain([(across.key, time.as_str())]);
                gathered.put(grid.line(row), all_keys.map(|(key, cell)| (key.header(), cell)), variable, value)?;
            }
        }
        Ok(positions)
    }

    pub fn key_columns(&self) -> Vec<(usize, Key)> {
        let Self { grid, header, across, .. } = *self;
        let Some(&first) = self.rows.first() else { return Vec::new() };
        let key_of = |column: usize| match (role_of(grid.cell(header, column)), grid.cell(first, column)) {
            (Some(Role::Elevation), _) => None,
            (Some(Role::Station), _) => Some(Key::Station),
            (Some(Role::Year), cell) if years_in(cell).is_some() && across.key != Key::Year => Some(Key::Year),
            (_, cell) if cell::year(cell).is_some() && across.key != Key::Year => Some(Key::Year),
            (Some(Role::Day), _) if across.key != Key::Day => Some(Key::Day),
            (_, cell) if is_whole_date(cell) && across.key == Key::Day => Some(Key::Month),
            (Some(Role::Date), _) if across.key == Key::Day => Some(Key::Month),
            (Some(Role::Date), _) if across.key == Key::Hour => Some(Key::Date),
            (Some(Role::Month), _) if across.key != Key::Month => Some(Key::Month),
            (_, cell) if cell::kind(cell) == Kind::Date && across.key != Key::Month => Some(Key::Month),
            (None, "1") if across.key == Key::Month && self.rows.len() >= 28 && column == 0 => Some(Key::Day),
            _ => None,
        };
        let mut keys: Vec<(usize, Key)> =
            (0..across.columns[0].0).filter_map(|column| Some((column, key_of(column)?))).collect();
        // Of several columns that could give the year, one that is called so is the one.
        if let Some(named) =
            keys.iter().map(|key| key.0).find(|&column| role_of(grid.cell(header, column)) == Some(Role::Year))
        {
            keys.retain(|key| key.1 != Key::Year || key.0 == named);
        }
        keys
    }

    pub fn labels<'a>(&'a self, row: usize, key_columns: &[(usize, Key)]) -> Labels<'a> {
        let grid = self.grid;
        let is_word = |cell: &&str| cell::kind(cell) == Kind::Text;
        let is_year = |cell: &str| cell::year(cell).is_some();
        let start = match self.across.columns[0].0 {
            // Where spaces divide the cells, a label of several words pushes the values to the right.
            _ if grid.separator == b' ' && key_columns.is_empty() => {
                grid.cells(row).take_while(is_word).count().max(usize::from(is_year(grid.cell(row, 0))))
            }
            0 => usize::from(is_word(&grid.cell(row, 0)) || is_year(grid.cell(row, 0))),
            count => count,
        };
        let is_element =
            |&column: &usize| is_element_label(grid.cell(self.header, column)) && is_word(&grid.cell(row, column));
        let has_station = key_columns.iter().any(|key| key.1 == Key::Station);
        let mut others: Vec<usize> =
            (0..start).filter(|column| key_columns.iter().all(|key| key.0 != *column)).collect();
        let mut keys: Vec<(Key, &str)> = key_columns.iter().map(|&(at, key)| (key, grid.cell(row, at))).collect();
        // Words before the element's name, such as an id, are the station's.
        if let Some(element) = others.iter().copied().find(is_element) {
            let station = others.iter().map(|&at| grid.cell(row, at)).take_while(|_| element > others[0]).find(is_word);
            keys.extend(station.filter(|_| !has_station).map(|station| (Key::Station, station)));
            others.retain(|&column| column >= element);
        }
        others.retain(|&at| {
            !matches!(role_of(grid.cell(self.header, at)), Some(Role::Elevation | Role::Latitude | Role::Longitude))
        });
        let cells = others.into_iter().map(|at| grid.cell(row, at));
        if keys.iter().all(|key| key.0 != Key::Year) && self.across.key != Key::Year {
            keys.extend(cells.clone().find(|cell| is_year(cell)).map(|year| (Key::Year, year)));
        }
        Labels { start, keys, text: cells.filter(is_word).collect::<Vec<_>>().join(" ") }
    }

    pub fn what_labels_name(&self, key_columns: &[(usize, Key)]) -> Named {
        let mut texts: Vec<String> =
            self.rows.iter().take(200).map(|&row| self.labels(row, key_columns).text).collect();
        texts.dedup();
        let is_variable = |text: &String| {
            Name::read(text).claims.iter().any(|claim| claim.meaning.role.variable().is_some() && claim.weight > 2)
        };
        let has_elements = self.grid.cells(self.header).any(is_element_label);
        let has_station = key_columns.iter().any(|key| key.1 == Key::Station);
        // One town among many may be called Sol or Rain.
        if has_elements || 8 * texts.iter().filter(|text| is_variable(text)).count() >= texts.len() {
            Named::Variables
        } else if has_station {
            Named::Nothing
        } else if !names_weather(self.title) {
            Named::Variables
        } else if texts.len() > 1 {
            Named::Stations
        } else {
            Named::Nothing
        }
    }
}
