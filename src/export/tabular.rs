//! A table of results, which can be drawn on the page or written as CSV, HTML or aligned text.

use serde::{Deserialize, Serialize};

use crate::order::Order;
use crate::text::{escaped, fixed, minus, up_to};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    pub headings: Vec<Heading>,
    pub rows: Vec<Row>,
    /// Units and conventions, to go under it.
    pub note: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    pub label: String,
    /// Its name in a CSV file.
    pub field: String,
    /// Its formula or meaning; may be empty.
    pub help: String,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// The id or date that it stands for, where the page can act on it.
    pub key: String,
    /// A word or two that marks it out, such as "recommended".
    pub badge: String,
}

/// A number carries its decimals, and is NaN where it is missing or undefined.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    Text(String),
    /// A date in words, and as a file should have it.
    Dated(String, String),
    Number(f64, u8),
    /// Shown with its plus sign.
    Signed(f64, u8),
}

impl Heading {
    pub(crate) fn new(label: &str, field: &str) -> Self {
        Self { label: label.to_owned(), field: field.to_owned(), help: String::new() }
    }

    pub(crate) fn named(label: &str) -> Self {
        Self::new(label, label)
    }

    pub(crate) fn explained(self, help: &str) -> Self {
        Self { help: help.to_owned(), ..self }
    }
}

impl From<Vec<Cell>> for Row {
    fn from(cells: Vec<Cell>) -> Self {
        Self { cells, ..Self::default() }
    }
}

impl Cell {
    pub(crate) fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    pub(crate) fn maybe(value: Option<f64>, decimals: u8) -> Self {
        Self::Number(value.unwrap_or(f64::NAN), decimals)
    }

    pub(crate) fn significant(value: Option<f64>, digits: usize) -> Self {
        Self::maybe(value, value.map_or(0, |value| crate::text::decimals_for(value, digits) as u8))
    }

    pub(crate) fn probability(p: Option<f64>) -> Self {
        if p.is_some_and(|p| p < 0.0001) { Self::text("<\u{a0}0.0001") } else { Self::maybe(p, 4) }
    }

    pub fn value(&self) -> Option<f64> {
        match *self {
            Self::Number(value, _) | Self::Signed(value, _) => crate::sample::defined(value),
            Self::Text(_) | Self::Dated(..) => None,
        }
    }

    /// For a reader: a true minus sign, and a dash where there is no value.
    pub fn shown(&self) -> String {
        match self {
            Self::Text(text) | Self::Dated(text, _) => text.clone(),
            _ if self.value().is_none() => "–".to_owned(),
            Self::Signed(..) if self.rounded().parse::<f64>().is_ok_and(|value| value > 0.0) => {
                format!("+{}", self.rounded())
            }
            _ => minus(&self.rounded()),
        }
    }

    /// For a spreadsheet's clipboard.
    fn rounded(&self) -> String {
        match self {
            Self::Text(text) | Self::Dated(text, _) => inert(text).replace(['\t', '\n', '\r'], " "),
            Self::Number(value, decimals) | Self::Signed(value, decimals) => fixed(*value, (*decimals).into()),
        }
    }

    /// For a file: up to six decimals or as many as are shown, and at least three where there are any.
    fn precise(&self) -> String {
        match self {
            Self::Text(text) | Self::Dated(_, text) => inert(text),
            Self::Number(value, decimals) | Self::Signed(value, decimals) => {
                let text = up_to(*value, usize::from(*decimals + 2).max(6));
                text.find('.').map(|point| format!("{text:0<width$}", width = point + 4)).unwrap_or(text)
            }
        }
    }
}

/// A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
fn inert(text: &str) -> String {
    let is_risky = text.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\t', '\r']);
    if is_risky { format!("'{text}") } else { text.to_owned() }
}

/// Written a row at a time, so that a long record is never held twice.
pub fn csv(fields: impl Iterator<Item = String>, rows: impl Iterator<Item = Vec<Cell>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    let records = [fields.map(Cell::Text).collect()].into_iter().chain(rows);
    for record in records {
        writer.write_record(record.iter().map(Cell::precise)).expect("writing to memory cannot fail");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

impl Table {
    pub(crate) fn new(caption: &str, headings: Vec<Heading>, rows: impl Iterator<Item = impl Into<Row>>) -> Self {
        Self { caption: caption.to_owned(), headings, rows: rows.map(Into::into).collect(), note: String::new() }
    }

    pub(crate) fn noted(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    /// Whether a column holds words, which read better aligned left.
    pub fn is_text(&self, column: usize) -> bool {
        self.rows.iter().all(|row| matches!(row.cells.get(column), Some(Cell::Text(_) | Cell::Dated(..)) | None))
    }

    /// Rows with no value in that column go last either way.
    pub(crate) fn sort_by(&mut self, field: &str, is_descending: bool) {
        let Some(column) = self.headings.iter().position(|heading| heading.field == field) else { return };
        self.rows.order_by(|a, b| {
            let (a, b) = (&a.cells[column], &b.cells[column]);
            let order = match (a.value(), b.value()) {
                (Some(a), Some(b)) => a.total_cmp(&b),
                (None, None) => a.shown().cmp(&b.shown()),
                (a, b) => return a.is_none().cmp(&b.is_none()),
            };
            if is_descending { order.reverse() } else { order }
        });
    }

    pub(crate) fn to_csv(&self) -> String {
        csv(self.headings.iter().map(|heading| heading.field.clone()), self.rows.iter().map(|row| row.cells.clone()))
    }

    fn lines(&self, cell: fn(&Cell) -> String) -> impl Iterator<Item = Vec<String>> {
        let labels = self.headings.iter().map(|heading| cell(&Cell::text(&heading.label))).collect();
        [labels].into_iter().chain(self.rows.iter().map(move |row| row.cells.iter().map(cell).collect()))
    }

    pub(crate) fn to_tsv(&self) -> String {
        self.lines(Cell::rounded).map(|cells| cells.join("\t") + "\n").collect()
    }

    /// What a word processor pastes as a table.
    pub(crate) fn to_html(&self) -> String {
        let line = |(index, cells): (usize, Vec<String>)| {
            let tag = if index == 0 { "th" } else { "td" };
            let cells: Vec<String> = cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escaped(cell))).collect();
            format!("<tr>{}</tr>", cells.concat())
        };
        let rows: String = self.lines(Cell::rounded).enumerate().map(line).collect();
        format!(
            "<table border=\"1\" style=\"border-collapse:collapse\">{rows}</table><p>{}</p>",
            escaped(&inert(&self.note))
        )
    }

    /// In aligned columns, for a terminal.
    pub(crate) fn to_text(&self) -> String {
        let lines: Vec<Vec<String>> = self.lines(Cell::shown).collect();
        let layout = |column: usize| {
            (lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0), self.is_text(column))
        };
        let layout: Vec<(usize, bool)> = (0..self.headings.len()).map(layout).collect();
        let padded = |(cell, &(width, is_text)): (&String, &(usize, bool))| {
            if is_text { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        };
        let lines = lines.iter().map(|line| line.iter().zip(&layout).map(padded).collect::<Vec<_>>().join("  "));
        lines
            .chain([self.note.clone()])
            .filter(|line| !line.is_empty())
            .map(|line| line.trim_end().to_owned() + "\n")
            .collect()
    }
}
