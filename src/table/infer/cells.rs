//! A section's cells, with the user's corrections.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::notice::Place;
use crate::table::layout::Section;
use crate::table::options::{Correction, Fix};
use crate::table::source::cell::{self, Decimal, Kind};
use crate::table::source::tidied;
use crate::table::vocabulary::{role_of, stated_unit};
use crate::terms::{Role, Scale, Variable};

/// Rows are counted within the section, from 0. A cell is known by its row and its column.
pub struct Cells {
    pub(in crate::table) section: Section,
    /// The decimal mark that most cells show.
    pub(super) decimal: Decimal,
    edits: BTreeMap<(usize, usize), String>,
    excluded: BTreeSet<usize>,
    accepted: BTreeSet<(usize, usize)>,
}

impl Cells {
    pub(super) fn new(section: Section, corrections: &[Correction]) -> Self {
        let mut cells = Self {
            decimal: usual_decimal(&section),
            section,
            edits: BTreeMap::new(),
            excluded: BTreeSet::new(),
            accepted: BTreeSet::new(),
        };
        if corrections.is_empty() {
            return cells;
        }
        let mut fixes: HashMap<&str, Vec<&Fix>> = HashMap::new();
        for correction in corrections {
            fixes.entry(&correction.row).or_default().push(&correction.fix);
        }
        for row in 0..cells.row_count() {
            for fix in fixes.get(cells.key(row).as_str()).into_iter().flatten() {
                cells.apply(row, fix);
            }
        }
        cells
    }

    fn apply(&mut self, row: usize, fix: &Fix) {
        match fix {
            Fix::Exclude => {
                self.excluded.insert(row);
            }
            Fix::Edit { column, text } => {
                self.edits.insert((row, *column), tidied(text.trim()));
            }
            Fix::Accept { column } => {
                self.accepted.insert((row, *column));
            }
        }
    }

    pub fn row_count(&self) -> usize {
        self.section.rows.len()
    }

    pub fn file(&self) -> &str {
        &self.section.file
    }

    pub fn line(&self, row: usize) -> usize {
        self.section.grid.line(self.section.rows[row])
    }

    pub fn place(&self, row: usize) -> Place {
        Place { file: self.file().to_owned(), line: self.line(row), date: None }
    }

    pub fn key(&self, row: usize) -> String {
        self.section.key(row)
    }

    pub fn original(&self, row: usize, column: usize) -> &str {
        self.section.grid.cell(self.section.rows[row], column)
    }

    pub fn text(&self, row: usize, column: usize) -> &str {
        if !self.edits.is_empty()
            && let Some(edited) = self.edits.get(&(row, column))
        {
            return edited;
        }
        self.original(row, column)
    }

    pub(super) fn down(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.row_count()).map(move |row| self.text(row, column))
    }

    /// A blank takes the cell above, as under a merged cell.
    pub(in crate::table) fn filled_down(&self, column: usize) -> impl Iterator<Item = &str> {
        self.down(column).scan("", |above, cell| {
            *above = if cell.is_empty() { above } else { cell };
            Some(*above)
        })
    }

    /// An edit can outlast its column, when the header is changed.
    pub fn edited(&self) -> impl Iterator<Item = (usize, usize)> {
        self.edits.keys().copied().filter(|&(_, column)| column < self.section.headers.len())
    }

    pub(super) fn is_edited(&self, row: usize, column: usize) -> bool {
        self.edits.contains_key(&(row, column))
    }

    pub(super) fn has_edit(&self, row: usize) -> bool {
        self.edits.range((row, 0)..(row + 1, 0)).next().is_some()
    }

    pub fn is_excluded(&self, row: usize) -> bool {
        self.excluded.contains(&row)
    }

    /// The rows that have any correction, each once.
    pub fn corrected_rows(&self) -> BTreeSet<usize> {
        let cells = self.edits.keys().chain(&self.accepted);
        cells.map(|&(row, _)| row).chain(self.excluded.iter().copied()).collect()
    }

    /// The cells to be used although they are flagged.
    pub fn accepted(&self) -> impl Iterator<Item = (usize, usize)> {
        self.accepted.iter().copied()
    }
}

fn usual_decimal(section: &Section) -> Decimal {
    let sample = section.rows.iter().step_by(section.rows.len() / 50 + 1).flat_map(|&row| section.grid.cells(row));
    let has_points = sample.clone().any(|cell| cell.contains('.') && cell::kind(cell) == Kind::Number);
    // `25,400` proves nothing by itself, but no temperature, humidity or hours run to thousands.
    let is_small = |header: &String| match role_of(header).and_then(Role::variable) {
        Some(Variable::Sunshine) => stated_unit(Variable::Sunshine, header)
            .is_none_or(|unit| unit.scale != Scale::Seconds && unit.scale != Scale::Minutes),
        Some(variable) => variable.is_temperature() || variable == Variable::Humidity,
        None => false,
    };
    let has_small_commas =
        |at: usize| is_small(&section.headers[at]) && section.is_mostly(at, |cell| cell.contains(','));
    let has_commas = || section.grid.separator == b';' || (0..section.headers.len()).any(has_small_commas);
    let likelier = if !has_points && has_commas() { Decimal::Comma } else { Decimal::Point };
    Decimal::commoner(sample).unwrap_or(likelier)
}
