//! Tables whose months or years run across, turned so that they run down.

use std::collections::HashMap;
use std::ops::Range;

use crate::table::source::Grid;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{is_summary, role_of, words};
use crate::terms::{Role, month_named};

/// What says which row of the turned table a value belongs to.
#[derive(Clone, Copy, PartialEq)]
enum Key {
    Station,
    Year,
    Month,
    Day,
}

impl Key {
    fn header(self) -> &'static str {
        match self {
            Self::Station => "Station",
            Self::Year => "Year",
            Self::Month => "Month",
            Self::Day => "Day",
        }
    }
}

/// The columns of a header row that are months, dates or years.
#[derive(Clone)]
pub struct Across {
    columns: Range<usize>,
    key: Key,
}

fn is_year(cell: &str) -> bool {
    cell::whole(cell).is_some_and(|year| (1800..2200).contains(&year))
}

impl Across {
    pub fn in_row(grid: &Grid, row: usize) -> Option<Self> {
        // Nearly every row of a long table ends here.
        let has_decimals = |cell: &str| cell.contains(['.', ',']) && cell.ends_with(|c: char| c.is_ascii_digit());
        if grid.cells(row).any(has_decimals) {
            return None;
        }
        let run = |key: Key, shortest: usize, belongs: &dyn Fn(usize, &str) -> bool| {
            let start = grid.cells(row).position(|cell| belongs(0, cell))?;
            let length = grid.cells(row).skip(start).enumerate().take_while(|&(at, cell)| belongs(at, cell)).count();
            let columns = start..start + length;
            let is_label = |(at, cell): (usize, &str)| columns.contains(&at) || cell::kind(cell) != Kind::Number;
            (length >= shortest && grid.cells(row).enumerate().all(is_label)).then_some(Self { columns, key })
        };
        let labels_months = || grid.cells(row).take(3).any(|cell| role_of(cell) == Some(Role::Month));
        run(Key::Month, 3, &|_, cell| cell::kind(cell) == Kind::Date)
            .or_else(|| run(Key::Month, 12, &|at, cell| cell::whole(cell) == Some(at as u32 + 1)))
            .or_else(|| run(Key::Year, 2, &|_, cell| is_year(cell)).filter(|_| labels_months()))
    }
}

/// Gathers any number of blocks, such as one for each variable, into one table with a row for each date.
#[derive(Default)]
pub struct Turned {
    /// The headers of the keys.
    keys: Vec<String>,
    variables: Vec<String>,
    /// Source line, keys and values.
    rows: Vec<(usize, Vec<String>, Vec<String>)>,
    row_with_keys: HashMap<Vec<String>, usize>,
}

impl Turned {
    /// `title` names the variable where the rows do not.
    pub fn add(&mut self, grid: &Grid, header: usize, across: &Across, rows: &[usize], title: &str) {
        let Some(&first) = rows.first() else { return };
        let label_count = across.columns.start;
        let key_of = |column: usize| match role_of(grid.cell(header, column)) {
            _ if is_year(grid.cell(first, column)) && across.key != Key::Year => Some(Key::Year),
            Some(Role::Station) => Some(Key::Station),
            Some(Role::Day) => Some(Key::Day),
            Some(Role::Month) if across.key == Key::Year => Some(Key::Month),
            _ => None,
        };
        let keys: Vec<(usize, Key)> = (0..label_count).filter_map(|column| Some((column, key_of(column)?))).collect();
        for &row in rows {
            // Where spaces divide the cells, a label of several words pushes the values to the right.
            let is_label = |cell: &&str| cell::kind(cell) == Kind::Text;
            let spaced = grid.separator == b' ' && keys.is_empty();
            let start = match grid.separator {
                b' ' if spaced => grid.cells(row).take_while(is_label).count(),
                _ if label_count == 0 => usize::from(is_label(&grid.cell(row, 0)) || is_year(grid.cell(row, 0))),
                _ => label_count,
            };
            let labels =
                (0..start).filter(|column| keys.iter().all(|key| key.0 != *column)).map(|at| grid.cell(row, at));
            let (years, label): (Vec<&str>, Vec<&str>) = labels.partition(|cell| is_year(cell));
            let label = label.into_iter().filter(is_label).collect::<Vec<_>>().join(" ");
            let mut row_keys: Vec<(Key, &str)> = keys.iter().map(|&(at, key)| (key, grid.cell(row, at))).collect();
            row_keys.extend(years.first().map(|&year| (Key::Year, year)));
            if row_keys.iter().any(|key| key.0 != Key::Station && is_summary(key.1)) {
                continue;
            }
            let names_variable = role_of(&label).is_some() || role_of(title).is_none() || row_keys.is_empty();
            let variable =
                index_of(&mut self.variables, if !label.is_empty() && names_variable { &label } else { title });
            // Without separators, a short row does not say which of its months is missing.
            let is_short = grid.separator == b' ' && grid.width(row) < start + across.columns.len();
            for (offset, column) in across.columns.clone().enumerate() {
                let value = if is_short { "unclear: a value is lacking" } else { grid.cell(row, start + offset) };
                let all_keys = row_keys.iter().copied().chain([(across.key, grid.cell(header, column))]);
                self.put(grid.line(row), all_keys, variable, value);
            }
        }
    }

    fn put<'a>(&mut self, line: usize, keys: impl Iterator<Item = (Key, &'a str)>, variable: usize, value: &str) {
        if value.is_empty() {
            return;
        }
        let mut key_cells = Vec::new();
        for (key, cell) in keys {
            set(&mut key_cells, index_of(&mut self.keys, key.header()), cell);
        }
        let plain_keys: Vec<String> = key_cells.iter().map(|cell| plain_key(cell)).collect();
        let is_free = |&&row: &&usize| self.rows[row].2.get(variable).is_none_or(String::is_empty);
        // A second value for the same place gets its own row, and is then named as a repeat.
        let row = self.row_with_keys.get(&plain_keys).filter(is_free).copied().unwrap_or_else(|| {
            self.row_with_keys.insert(plain_keys, self.rows.len());
            self.rows.push((line, key_cells, Vec::new()));
            self.rows.len() - 1
        });
        set(&mut self.rows[row].2, variable, value);
    }

    pub fn size(&self) -> (usize, usize) {
        (self.rows.len(), self.variables.len())
    }

    /// The headers and the rows.
    pub fn finish(self) -> (Vec<String>, Grid) {
        let mut grid = Grid::default();
        for (line, mut keys, values) in self.rows {
            keys.resize(self.keys.len(), String::new());
            grid.push(line, keys.iter().chain(&values).map(String::as_str));
        }
        ([self.keys, self.variables].concat(), grid)
    }
}

/// Blocks typed at different times spell one month or station in different ways.
fn plain_key(cell: &str) -> String {
    let plain = Some(words(cell).join(" ")).filter(|plain| !plain.is_empty()).unwrap_or_else(|| cell.to_owned());
    month_named(&plain).map_or(plain, |month| month.to_string())
}

fn index_of(names: &mut Vec<String>, name: &str) -> usize {
    names.iter().position(|known| known == name).unwrap_or_else(|| {
        names.push(name.to_owned());
        names.len() - 1
    })
}

fn set(cells: &mut Vec<String>, index: usize, value: &str) {
    cells.resize(cells.len().max(index + 1), String::new());
    cells[index] = value.to_owned();
}
