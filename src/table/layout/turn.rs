//! Turns a block whose time runs across, so that it runs down.

use std::collections::BTreeSet;

use super::across::{Across, Key};
use super::gathered::{Gathered, MOST_CELLS};
use super::header::is_statistic;
use super::notes::names_no_quantity;
use super::period::Period;
use super::positions::site_in_row;
use crate::station::Site;
use crate::table::error::ReadError;
use crate::table::source::Grid;
use crate::table::source::calendar::{dekad_in, is_whole_date, years_in};
use crate::table::source::cell::{self, Kind};
use crate::table::source::clock;
use crate::table::vocabulary::{Name, is_element_label, is_summary, is_unit, names_weather, role_of, weight};
use crate::terms::{Role, month_named};

/// More different labels than this, of which few name any weather, are stations.
const MOST_VARIABLES: usize = 24;

pub struct Block<'a> {
    pub grid: &'a Grid,
    /// The row above the values; `None` if the table has no header.
    pub header: Option<usize>,
    pub across: &'a Across,
    pub rows: &'a [usize],
    /// Names the variable where the rows and the columns do not.
    pub title: &'a str,
    /// The title that stands in the block itself, which labels such as `Mean` complete.
    pub heading: Option<&'a str>,
    pub period: Period,
    /// The user, or another reading's failure, says that the rows' labels are not variables.
    pub has_stations_down: bool,
}

/// A row's cells to the left of its values.
pub struct Labels<'a> {
    /// The column of its first value.
    pub start: usize,
    pub keys: Vec<(Key, &'a str)>,
    /// The rest that are words, with their columns.
    words: Vec<(usize, &'a str)>,
}

impl Labels<'_> {
    pub fn text(&self) -> String {
        self.words.iter().map(|word| word.1).collect::<Vec<_>>().join(" ")
    }
}

/// What the words before each row's values name, or those over each group of columns.
#[derive(Clone, Copy, PartialEq)]
pub enum Named {
    Variables,
    /// Such as `Max` and `Mean`, of the variable in the heading.
    Statistics,
    Stations,
    Times(Key),
    Nothing,
}

/// What a block's labels and groups name.
#[derive(Clone, Copy)]
pub struct Naming {
    pub labels: Named,
    pub groups: Named,
}

fn is_variable(text: &str) -> bool {
    Name::read(text).claims.iter().any(|claim| claim.meaning.role.variable().is_some() && claim.weight >= weight::HINT)
}

fn are_statistics(texts: &[String]) -> bool {
    2 * texts.iter().filter(|text| is_statistic(text)).count() >= texts.len()
        && texts.iter().all(|text| names_no_quantity(text))
}

impl Block<'_> {
    /// Returns the positions of its stations, if it gives them.
    pub fn turn(&self, gathered: &mut Gathered) -> Result<Vec<Site>, ReadError> {
        let Self { grid, across, .. } = *self;
        if self.rows.len() * across.columns.len() > 2 * MOST_CELLS {
            return Err(ReadError::TooManyRows);
        }
        let key_columns = self.key_columns();
        let naming = self.naming(&key_columns);
        let year = self.period.year.map(|year| year.to_string());
        let has = |key: Key| {
            across.key == key || naming.groups == Named::Times(key) || key_columns.iter().any(|column| column.1 == key)
        };
        let year = year.as_deref().filter(|_| has(Key::Day) && !has(Key::Year) && !has(Key::Date));
        let mut positions = Vec::new();
        for (row, labels) in self.all_labels(&key_columns) {
            let text = labels.text();
            let mut keys: Vec<(Key, &str)> = labels.keys.clone();
            keys.extend(year.map(|year| (Key::Year, year)));
            if naming.labels == Named::Stations {
                keys.push((Key::Station, &text));
            }
            let station = keys.iter().find(|key| key.0 == Key::Station).map(|key| key.1);
            if let Some(header) = self.header
                && positions.last().is_none_or(|last: &Site| last.name.as_deref() != station)
            {
                positions.extend(site_in_row(grid, header, row, station));
            }
            let mut variable = 0;
            for (place, (_, time)) in across.columns.iter().enumerate() {
                let group = across.group(place);
                if place == 0 || group != across.group(place - 1) {
                    variable = gathered.variable(&self.variable(naming, &text, group))?;
                }
                let of_group = match naming.groups {
                    Named::Stations => Some((Key::Station, group)),
                    Named::Times(key) => Some((key, group)),
                    _ => None,
                };
                let all_keys = keys.iter().copied().chain(of_group).chain([(across.key, time.as_str())]);
                let value = self.value(row, labels.start, place);
                gathered.put(grid.line(row), all_keys.map(|(key, cell)| (key.header(), cell)), variable, value)?;
            }
        }
        Ok(positions)
    }

    /// `start` is the column of the row's first value, and `place` counts the columns of values.
    fn value(&self, row: usize, start: usize, place: usize) -> &str {
        let Self { grid, across, .. } = *self;
        // Without separators, a short row does not say which of its months is missing.
        let is_short = grid.separator == b' ' && grid.width(row) < start + across.columns.len();
        let is_short_month = across.key == Key::Day && grid.width(row) >= start + 28;
        if is_short && !is_short_month {
            "unclear: a value is lacking"
        } else {
            grid.cell(row, start + across.columns[place].0 - across.columns[0].0)
        }
    }

    /// The header of the values that have this label and this group.
    pub fn variable(&self, naming: Naming, label: &str, group: &str) -> String {
        let names = [(naming.labels, label), (naming.groups, group)];
        let of_kind = |kind: Named| names.iter().filter(move |name| name.0 == kind).map(|name| name.1);
        let mut words: Vec<&str> = of_kind(Named::Variables).filter(|name| !name.is_empty()).collect();
        if words.is_empty() {
            let has_statistic = of_kind(Named::Statistics).next().is_some();
            words.push(self.heading.filter(|_| has_statistic).unwrap_or(self.title));
        }
        words.extend(of_kind(Named::Statistics));
        words.join(" ").trim().to_owned()
    }

    pub fn header_cell(&self, column: usize) -> &str {
        let Some(header) = self.header else { return "" };
        match self.grid.cell(header, column) {
            "" if self.across.has_second_row => self.grid.cell(header + 1, column),
            cell => cell,
        }
    }

    pub fn key_columns(&self) -> Vec<(usize, Key)> {
        let Self { grid, across, .. } = *self;
        let Some(&first) = self.rows.first() else { return Vec::new() };
        let key_of = |column: usize| match (role_of(self.header_cell(column)), grid.cell(first, column)) {
            (Some(Role::Elevation), _) => None,
            (Some(Role::Station), _) => Some(Key::Station),
            (Some(Role::Year), cell) if years_in(cell).is_some() && across.key != Key::Year => Some(Key::Year),
            (_, cell) if self.holds_years(column) && cell::year(cell).is_some() => Some(Key::Year),
            (Some(Role::Day), _) if across.key != Key::Day => Some(Key::Day),
            (_, cell) if is_whole_date(cell) && across.key == Key::Day => Some(Key::Month),
            (Some(Role::Date), cell) if across.key == Key::Day && clock::split_time(cell).0.contains(':') => None,
            (Some(Role::Date), _) if across.key == Key::Day => Some(Key::Month),
            (Some(Role::Date), _) if across.key == Key::Hour => Some(Key::Date),
            (Some(Role::Month), _) if across.key != Key::Month => Some(Key::Month),
            (_, cell) if cell::kind(cell) == Kind::Date && across.key != Key::Month => Some(Key::Month),
            (None, "1") if across.key == Key::Month && self.counts_days(column) => Some(Key::Day),
            _ => None,
        };
        let mut keys: Vec<(usize, Key)> =
            (0..across.columns[0].0).filter_map(|column| Some((column, key_of(column)?))).collect();
        // Of several columns that could give the year, one that is called so is the one.
        if let Some(named) = keys.iter().map(|key| key.0).find(|&at| role_of(self.header_cell(at)) == Some(Role::Year))
        {
            keys.retain(|key| key.1 != Key::Year || key.0 == named);
        }
        if keys.iter().all(|key| key.1 != Key::Station) {
            keys.extend(self.stations_after_variables().map(|at| (at, Key::Station)));
            keys.sort_by_key(|key| key.0);
        }
        keys
    }

    /// A column of many plain names, to the right of one that names a few variables again and again.
    fn stations_after_variables(&self) -> Option<usize> {
        const FEWEST_STATIONS: usize = 5;
        let words_in = |column: usize| -> BTreeSet<&str> {
            let cells = self.rows.iter().take(200).map(|&row| self.grid.cell(row, column));
            cells.filter(|cell| cell::kind(cell) == Kind::Text).collect()
        };
        let labels = 0..if self.grid.separator == b' ' { 0 } else { self.across.columns[0].0 };
        let mut columns = labels.map(|at| (at, words_in(at)));
        let (_, variables) = columns.find(|(_, words)| words.iter().any(|word| names_quantity(word)))?;
        let is_plain = |word: &str| names_no_quantity(word) && !is_statistic(word) && !is_unit(word);
        let are_stations = |words: &BTreeSet<&str>| {
            words.len() >= FEWEST_STATIONS
                && 2 * variables.len() <= self.rows.len()
                && 8 * words.iter().filter(|word| !is_plain(word)).count() < words.len()
        };
        columns.find(|(_, words)| are_stations(words)).map(|(at, _)| at)
    }

    /// One station's number or height may look like a year.
    fn holds_years(&self, column: usize) -> bool {
        let cells = self.rows.iter().take(50).map(|&row| self.grid.cell(row, column));
        let numbers = cells.filter(|cell| cell::kind(cell) == Kind::Number);
        let years = numbers.clone().filter(|cell| cell::year(cell).is_some());
        self.across.key != Key::Year && 2 * years.count() > numbers.count()
    }

    /// A first column that counts to 31 beside no names, which would make it the rows' number.
    fn counts_days(&self, column: usize) -> bool {
        let has_names =
            (1..self.across.columns[0].0).any(|at| cell::kind(self.grid.cell(self.rows[0], at)) == Kind::Text);
        column == 0 && self.rows.len() >= 28 && !has_names
    }

    /// Each row that is no summary of others, with its labels. A blank takes the cell above, as under a merged cell.
    pub fn all_labels<'a>(&'a self, key_columns: &'a [(usize, Key)]) -> impl Iterator<Item = (usize, Labels<'a>)> {
        let (mut keys_above, mut words_above) = (Vec::new(), Vec::<(usize, &str)>::new());
        self.rows.iter().filter_map(move |&row| {
            let mut labels = self.labels(row, key_columns);
            if labels.keys.iter().any(|key| key.0 != Key::Station && is_summary(key.1)) {
                return None;
            }
            if labels.words.is_empty() && labels.keys.iter().any(|key| key.0 != Key::Station && !key.1.is_empty()) {
                labels.words.clone_from(&words_above);
            }
            for (key, above) in labels.keys.iter_mut().zip(&keys_above).filter(|(key, _)| key.1.is_empty()) {
                *key = *above;
            }
            if let Some(&(first, word)) = labels.words.first()
                && is_statistic(word)
            {
                labels.words.splice(..0, words_above.iter().copied().filter(|above| above.0 < first));
            }
            keys_above.clone_from(&labels.keys);
            words_above.clone_from(&labels.words);
            Some((row, labels))
        })
    }

    fn labels<'a>(&'a self, row: usize, key_columns: &[(usize, Key)]) -> Labels<'a> {
        let grid = self.grid;
        let is_word = |cell: &str| cell::kind(cell) == Kind::Text;
        let is_year = |cell: &str| cell::year(cell).is_some();
        let start = match self.across.columns[0].0 {
            _ if grid.separator == b' ' && key_columns.is_empty() => self.start_after_words(row),
            0 if self.header.is_some() => usize::from(is_word(grid.cell(row, 0)) || is_year(grid.cell(row, 0))),
            count => count,
        };
        let is_element =
            |&column: &usize| is_element_label(self.header_cell(column)) && is_word(grid.cell(row, column));
        let has_station = key_columns.iter().any(|key| key.1 == Key::Station);
        let mut others: Vec<usize> =
            (0..start).filter(|column| key_columns.iter().all(|key| key.0 != *column)).collect();
        let mut keys: Vec<(Key, &str)> = key_columns.iter().map(|&(at, key)| (key, grid.cell(row, at))).collect();
        // Words before the element's name, such as an id, are the station's.
        if let Some(element) = others.iter().copied().find(is_element).filter(|_| grid.separator != b' ') {
            let before = others.iter().take_while(|&&at| at < element);
            let station = before.map(|&at| grid.cell(row, at)).find(|cell| is_word(cell));
            keys.extend(station.filter(|_| !has_station).map(|station| (Key::Station, station)));
            others.retain(|&column| column >= element);
        }
        let is_position = |at: usize| {
            matches!(role_of(self.header_cell(at)), Some(Role::Elevation | Role::Latitude | Role::Longitude))
        };
        others.retain(|&at| !is_position(at));
        if keys.iter().all(|key| key.0 != Key::Year) && self.across.key != Key::Year {
            let may_be_year = |at: &&usize| grid.separator == b' ' || self.holds_years(**at);
            let mut cells = others.iter().filter(|&&at| is_year(grid.cell(row, at))).filter(may_be_year);
            keys.extend(cells.next().map(|&at| (Key::Year, grid.cell(row, at))));
        }
        // A table in Arabic may be copied from its last column.
        others.extend(self.column_after().filter(|_| start == 0));
        let words = others.into_iter().map(|at| (at, grid.cell(row, at))).filter(|word| is_word(word.1)).collect();
        Labels { start, keys, words }
    }

    /// The column after the values, unless spaces divide the cells.
    pub fn column_after(&self) -> Option<usize> {
        let last = self.across.columns.last().filter(|_| self.grid.separator != b' ')?;
        Some(last.0 + 1)
    }

    /// Where spaces divide the cells, a label of several words pushes the values to the right. It may be numbered.
    fn start_after_words(&self, row: usize) -> usize {
        let is_word = |cell: &&str| cell::kind(cell) == Kind::Text;
        let first = self.grid.cell(row, 0);
        let is_numbered = cell::whole(first.trim_end_matches('.')).is_some() && is_word(&self.grid.cell(row, 1));
        let skipped = usize::from(is_numbered || cell::year(first).is_some());
        skipped + self.grid.cells(row).skip(skipped).take_while(is_word).count()
    }

    pub fn naming(&self, key_columns: &[(usize, Key)]) -> Naming {
        let mut texts: Vec<String> = self.all_labels(key_columns).take(200).map(|(_, own)| own.text()).collect();
        texts.sort();
        texts.dedup();
        texts.retain(|text| !text.is_empty());
        let has_station = key_columns.iter().any(|key| key.1 == Key::Station);
        let groups = self.what_groups_name(has_station, &texts);
        let has_elements = (0..self.across.columns[0].0).any(|at| {
            is_element_label(self.header_cell(at)) && cell::kind(self.grid.cell(self.rows[0], at)) == Kind::Text
        });
        // One town among many may be called Sol or Rain, and a state PR.
        let has_variables = 8 * texts.iter().filter(|text| is_variable(text)).count() >= texts.len().max(1)
            && groups != Named::Variables
            && (!has_station || !names_weather(self.title) || texts.iter().any(|text| names_quantity(text)));
        let is_named_elsewhere = names_weather(self.title) || groups == Named::Variables;
        let has_calculations =
            texts.iter().any(|text| is_statistic(text)) && texts.iter().all(|text| names_no_quantity(text));
        let labels = match texts.len() {
            0 => Named::Nothing,
            _ if self.has_stations_down && has_station => Named::Nothing,
            _ if self.has_stations_down => Named::Stations,
            _ if are_statistics(&texts) && (self.has_heading_for(&texts) || groups == Named::Variables) => {
                Named::Statistics
            }
            _ if has_elements && has_calculations && self.has_heading_for(&texts) => Named::Statistics,
            _ if has_elements || has_variables => Named::Variables,
            _ if has_station => Named::Nothing,
            ..=MOST_VARIABLES if !is_named_elsewhere => Named::Variables,
            1 => Named::Nothing,
            _ => Named::Stations,
        };
        Naming { labels, groups }
    }

    /// `Max` and `Min` need no heading, and one that names no quantity would only blur them.
    fn has_heading_for(&self, statistics: &[String]) -> bool {
        self.heading
            .is_some_and(|heading| !names_no_quantity(heading) || !statistics.iter().any(|text| is_variable(text)))
    }

    /// Groups that count to 3 under each month are ten-day periods, and to 4 or 5 weeks.
    fn parts_of_months(&self) -> Option<Key> {
        let numbers: Option<Vec<u16>> = self.across.groups.iter().map(|group| dekad_in(group)).collect();
        match numbers?.into_iter().max() {
            Some(3) if self.across.key == Key::Month => Some(Key::Dekad),
            Some(4 | 5) if self.across.key == Key::Month => Some(Key::Week),
            _ => None,
        }
    }

    fn what_groups_name(&self, has_station: bool, labels: &[String]) -> Named {
        let groups = &self.across.groups;
        let is_named_elsewhere = names_weather(self.title) || labels.iter().any(|label| names_weather(label));
        if groups.is_empty() {
            Named::Nothing
        } else if groups.iter().all(|group| cell::year(group).is_some()) {
            Named::Times(Key::Year)
        } else if groups.iter().all(|group| month_named(group).is_some()) {
            Named::Times(Key::Month)
        } else if let Some(key) = self.parts_of_months() {
            Named::Times(key)
        } else if are_statistics(groups) && (self.has_heading_for(groups) || is_named_elsewhere) {
            Named::Statistics
        } else if is_named_elsewhere && !has_station && !groups.iter().any(|group| is_variable(group)) {
            Named::Stations
        } else {
            Named::Variables
        }
    }
}

/// By a word or a long symbol, rather than by two letters that could be any code.
fn names_quantity(text: &str) -> bool {
    text.chars().count() > 2 && is_variable(text)
}
