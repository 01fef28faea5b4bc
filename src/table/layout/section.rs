//! One table of a source, with time running down.

use std::rc::Rc;

use super::origin::Origin;
use super::period::Period;
use crate::notice::Finding;
use crate::station::Site;
use crate::table::providers::Provider;
use crate::table::source::Grid;
use crate::terms::Meaning;

/// A header and the rows under it.
#[derive(Clone)]
pub struct Section {
    pub file: String,
    /// No two alike, and none empty.
    pub headers: Vec<String>,
    /// For each column, what else a header of several rows could call it. A saved choice may use any of these.
    pub aliases: Vec<Vec<String>>,
    /// Whether any header is the table's own, rather than made up from its place.
    pub is_headed: bool,
    pub grid: Rc<Grid>,
    pub rows: Vec<usize>,
    pub notes: Rc<Vec<String>>,
    pub site: Site,
    /// Where its stations are, if the file lists them apart from the rows.
    pub positions: Rc<Vec<Site>>,
    pub provider: &'static Provider,
    /// Whether the provider's clock is UTC.
    pub is_utc: bool,
    /// What its values are of, if a title, the sheet's name or the file's says.
    pub subject: Option<String>,
    /// The year and the month that a title gives.
    pub period: Period,
    /// Of stations side by side, the columns that are the others'.
    pub others_columns: Vec<usize>,
    /// Twelve columns were taken for January to December, by their number alone.
    pub has_assumed_months: bool,
    /// The header of the first of those months, if they have names in no known language.
    pub unknown_first_month: Option<String>,
    /// Empty if its rows and columns are those of the raw grid.
    pub origins: Vec<Origin>,
    /// `None` unless it was read from ranges.
    pub pointed: Option<Pointed>,
}

/// What follows from the ranges that a section was read from.
#[derive(Clone)]
pub struct Pointed {
    /// One for each column. A variable that the table names, as in long form, has none.
    pub meanings: Vec<Option<Meaning>>,
    pub findings: Vec<Finding>,
}

impl Section {
    pub fn pointed_meaning(&self, column: usize) -> Option<Meaning> {
        self.pointed.as_ref()?.meanings[column]
    }

    pub fn name_columns(&mut self, headers: Vec<String>) {
        self.is_headed = headers.iter().any(|header| !header.is_empty());
        self.headers.clear();
        for (number, header) in (1..).zip(headers) {
            let name = if header.is_empty() { format!("Column {number}") } else { header };
            self.headers.push(if self.headers.contains(&name) { format!("{name} (column {number})") } else { name });
        }
    }

    /// The columns that a user's `name` stands for. `means` takes it, a header and all the headers. A choice saved
    /// when another row was taken for the header, or none, still finds its column.
    pub fn columns_called(&self, name: &str, means: fn(&str, &str, &[String]) -> bool) -> Vec<usize> {
        let columns = 0..self.headers.len();
        let by_header: Vec<usize> =
            columns.clone().filter(|&at| means(name, &self.headers[at], &self.headers)).collect();
        // The columns that ranges make are in no place of the source.
        if !by_header.is_empty() || self.pointed.is_some() {
            return by_header;
        }
        let is_alias = |at: usize, alias: &String| alias == name || name == format!("{alias} (column {})", at + 1);
        let has_alias = |&at: &usize| {
            name == format!("Column {}", at + 1)
                || self.aliases.get(at).is_some_and(|aliases| aliases.iter().any(|alias| is_alias(at, alias)))
        };
        columns.filter(has_alias).take(1).collect()
    }

    /// See [`Correction::row`](crate::table::Correction::row).
    pub fn key(&self, row: usize) -> String {
        self.grid.cells(self.rows[row]).collect::<Vec<_>>().join("\t")
    }

    /// The same table with other rows and columns.
    pub fn rearranged(&self, headers: Vec<String>, grid: Grid) -> Self {
        let rows = (0..grid.len()).collect();
        let mut section = Self { grid: Rc::new(grid), rows, aliases: Vec::new(), subject: None, ..self.clone() };
        section.name_columns(headers);
        section
    }

    /// Some hundreds of a column's cells, evenly spread, without the empty ones.
    pub fn sample(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        let rows = self.rows.iter().step_by(stride(self.rows.len()));
        rows.map(move |&row| self.grid.cell(row, column)).filter(|cell| !cell.is_empty())
    }

    /// Whether over half of the sample is so.
    pub fn is_mostly(&self, column: usize, is_so: impl Fn(&str) -> bool) -> bool {
        2 * self.sample(column).filter(|cell| is_so(cell)).count() > self.sample(column).count()
    }

    pub fn sampled_rows(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.rows.len()).step_by(stride(self.rows.len()))
    }
}

/// It shares no factor with 12 or 24, so that it meets every month and every hour.
fn stride(rows: usize) -> usize {
    (rows / 400 + 1..).find(|stride| stride % 2 != 0 && stride % 3 != 0).unwrap_or(1)
}

/// Such as `Column 3`, which stands in for a header that is lacking.
pub fn is_default_header(header: &str) -> bool {
    header.strip_prefix("Column ").is_some_and(|number| number.parse::<usize>().is_ok())
}
