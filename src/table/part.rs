//! One table of a source, with its columns' roles, its rows' dates and the user's corrections.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::cell::{self, Decimal, Kind};
use super::columns::{self, Column};
use super::dates::{self, Dated};
use super::layout::Block;
use super::{Fix, ReadError, ReadOptions, Role};
use crate::station::Notice;
use crate::text::{first_few, quoted};

pub const EXCLUDED: &str = "excluded by you";
pub const STATUS_ROW: &str = "status codes, not weather";

/// Rows are counted within the part, from 0.
pub struct Part {
    pub(super) block: Block,
    pub columns: Vec<Column>,
    /// An error still leaves the columns to be shown and put right.
    pub dates: Result<Vec<Dated>, ReadError>,
    pub notices: Vec<Notice>,
    /// The decimal mark that most cells show.
    pub(super) decimal: Decimal,
    edits: BTreeMap<(usize, usize), String>,
    excluded: BTreeSet<usize>,
    accepted: BTreeSet<(usize, usize)>,
}

impl Part {
    pub(super) fn new(block: Block, options: &ReadOptions) -> Result<Self, ReadError> {
        let mut notices = Vec::new();
        let columns = columns::assign(&block, options, &mut notices)?;
        let sample = block.rows.iter().step_by(block.rows.len() / 50 + 1).flat_map(|&row| block.grid.cells(row));
        let by_separator = if block.grid.separator == b';' { Decimal::Comma } else { Decimal::Point };
        let has_points = sample.clone().any(|cell| cell.contains('.') && cell::kind(cell) == Kind::Number);
        let mut part = Self {
            decimal: commoner_decimal(sample).unwrap_or(if has_points { Decimal::Point } else { by_separator }),
            block,
            columns,
            dates: Ok(Vec::new()),
            notices: Vec::new(),
            edits: BTreeMap::new(),
            excluded: BTreeSet::new(),
            accepted: BTreeSet::new(),
        };
        part.apply_corrections(options);
        part.dates = part
            .check_roles()
            .and_then(|()| dates::dates(&part, &mut notices))
            .map(|dates| part.screened(dates, &mut notices));
        part.notices = notices;
        Ok(part)
    }

    fn apply_corrections(&mut self, options: &ReadOptions) {
        let mut fixes: HashMap<&str, Vec<&Fix>> = HashMap::new();
        options
            .corrections
            .iter()
            .for_each(|correction| fixes.entry(&correction.row).or_default().push(&correction.fix));
        for row in (0..self.len()).take_while(|_| !fixes.is_empty()) {
            for fix in fixes.get(self.key(row).as_str()).into_iter().flatten() {
                match fix {
                    Fix::Exclude => _ = self.excluded.insert(row),
                    Fix::Edit { column, text } => {
                        _ = self.edits.insert((row, *column), super::grid::tidied(text.trim()))
                    }
                    Fix::Accept { column } => _ = self.accepted.insert((row, *column)),
                }
            }
        }
    }

    fn check_roles(&self) -> Result<(), ReadError> {
        let headers = &self.block.headers;
        if self.columns.iter().any(|column| column.choice.role.variable().is_some()) {
            Ok(())
        } else if headers.iter().all(|header| header.starts_with("Column ")) {
            Err(ReadError::NoHeader(headers.len()))
        } else {
            Err(ReadError::NoWeather(headers.clone()))
        }
    }

    /// Takes the date from rows that are not weather, or whose cells cannot be matched to the columns.
    fn screened(&self, mut dates: Vec<Dated>, notices: &mut Vec<Notice>) -> Vec<Dated> {
        let grid = &self.block.grid;
        let usual = grid.usual_width(self.block.rows.iter().copied());
        let last_used = self.columns.iter().rposition(|column| column.choice.role.variable().is_some()).unwrap_or(0);
        let mut short_lines = Vec::new();
        for (row, &grid_row) in self.block.rows.iter().enumerate() {
            let is_short = grid.width(grid_row) < usual.min(self.columns.len());
            let is_long = grid.cells(grid_row).skip(self.columns.len()).any(|cell| cell::kind(cell) == Kind::Number);
            let is_edited = self.edits.range((row, 0)..(row + 1, 0)).next().is_some();
            dates[row] = match dates[row] {
                _ if self.excluded.contains(&row) => Err(EXCLUDED),
                _ if Some(self.cell(row, 0)) == self.block.provider.status_row => Err(STATUS_ROW),
                Ok(_) if is_long && !is_edited => Err("more cells than there are columns"),
                Ok(_) if is_short && !is_edited && grid.separator == b' ' => {
                    Err("too few cells to tell which is which")
                }
                other => other,
            };
            // A spreadsheet drops only the empty cells at the end of a row; a hand can drop any.
            if is_short && dates[row].is_ok() && b",;|".contains(&grid.separator) && grid.width(grid_row) <= last_used {
                short_lines.push(self.line(row).to_string());
            }
        }
        if !short_lines.is_empty() {
            let lines = first_few(short_lines.into_iter());
            notices.push(Notice::warning(format!("Some lines lack cells and were read from the left: {lines}.")));
        }
        dates
    }

    pub fn len(&self) -> usize {
        self.block.rows.len()
    }

    pub fn file(&self) -> &str {
        &self.block.file
    }

    pub fn header(&self, column: usize) -> &str {
        &self.block.headers[column]
    }

    pub fn role(&self, column: usize) -> Role {
        self.columns[column].choice.role
    }

    pub fn column_of(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.choice.role == role)
    }

    pub fn line(&self, row: usize) -> usize {
        self.block.grid.line(self.block.rows[row])
    }

    /// "line 5", with the file's name if there is one.
    pub fn place(&self, row: usize) -> String {
        let file = if self.file().is_empty() { String::new() } else { format!(" of {}", quoted(self.file())) };
        format!("line {}{file}", self.line(row))
    }

    /// See [`Correction::row`](super::Correction).
    pub fn key(&self, row: usize) -> String {
        self.block.grid.cells(self.block.rows[row]).collect::<Vec<_>>().join("\t")
    }

    pub fn original(&self, row: usize, column: usize) -> &str {
        self.block.grid.cell(self.block.rows[row], column)
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.edits.get(&(row, column)).map_or_else(|| self.original(row, column), String::as_str)
    }

    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(move |row| self.cell(row, column))
    }

    /// A blank takes the cell above, as under a merged cell.
    pub(super) fn filled_down(&self, column: usize) -> impl Iterator<Item = &str> {
        self.cells(column).scan("", |above, cell| {
            *above = if cell.is_empty() { above } else { cell };
            Some(*above)
        })
    }

    /// Rows and columns.
    pub fn edited_cells(&self) -> impl Iterator<Item = (usize, usize)> {
        self.edits.keys().copied()
    }

    pub fn is_excluded(&self, row: usize) -> bool {
        self.excluded.contains(&row)
    }

    pub fn accepted_cells(&self) -> &BTreeSet<(usize, usize)> {
        &self.accepted
    }
}

pub fn commoner_decimal<'a>(cells: impl Iterator<Item = &'a str>) -> Option<Decimal> {
    let votes: i64 = cells.filter_map(Decimal::shown_by).map(|mark| if mark == Decimal::Comma { 1 } else { -1 }).sum();
    (votes != 0).then_some(if votes > 0 { Decimal::Comma } else { Decimal::Point })
}
