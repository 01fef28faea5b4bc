//! A range of values, without the words above it or before it.

use super::span::Span;
use crate::table::error::RangeError;
use crate::table::layout::raw::Raw;
use crate::table::range::{Area, Content};
use crate::table::source::Grid;
use crate::table::source::cell::{self, Kind};

/// Of titles and headers, at the top of a range.
const MOST_HEADER_ROWS: usize = 300;

pub struct Values {
    pub area: Area,
    pub content: Content,
    pub span: Span,
}

impl Values {
    /// `labels` are the ranges of labels, whose cells are not values even where they lie in this area.
    pub fn new(raw: &Raw, area: Area, content: Content, labels: &[&Span]) -> Result<Self, RangeError> {
        let (grid, mut span) = (&*raw.grid, Span::of(raw, area));
        let is_label = |row: usize, column: usize| labels.iter().any(|labels| labels.holds(row, column));
        let is_value = |row: usize, column: usize| is_value(grid, row, column) && !is_label(row, column);
        let is_word = |row: usize, column: usize| !grid.cell(row, column).is_empty() && !is_value(row, column);

        let has_value = |row: usize| span.columns_in(grid, row).any(|column| is_value(row, column));
        let Some(first) = span.rows.clone().find(|&row| has_value(row)) else {
            return Err(RangeError::NoNumbers { cells: area.to_string() });
        };
        // A row of data whose value is blank or mistyped keeps its place. One above a header has none.
        let is_header = |&row: &usize| {
            let has_word = || span.columns_in(grid, row).any(|column| is_word(row, column));
            let has_label = || span.columns_in(grid, row).any(|column| is_label(row, column));
            if grid.is_data(row) { has_label() && has_word() } else { has_word() || area.top == 1 }
        };
        let top = (span.rows.start..first).take(MOST_HEADER_ROWS).rfind(is_header).map(|row| row + 1);
        let is_note = |row: usize| area.bottom == Area::END && !has_value(row) && !grid.is_data(row);
        let last = span.rows.clone().rfind(|&row| !is_note(row)).unwrap_or(first);
        span.rows = top.unwrap_or(span.rows.start)..last + 1;

        let sampled = || (first..last + 1).take(MOST_HEADER_ROWS);
        let before_values = span.columns.clone().take_while(|&column| !sampled().any(|row| is_value(row, column)));
        if let Some(words) = before_values.filter(|&column| sampled().any(|row| is_word(row, column))).last() {
            span.columns.start = words + 1;
        }
        Ok(Self { area, content, span })
    }
}

/// A number, a time such as `6:30`, or a mark for "missing". A header such as `SD` or `M` is spelt like such a mark.
fn is_value(grid: &Grid, row: usize, column: usize) -> bool {
    let text = grid.cell(row, column);
    match cell::kind(text) {
        Kind::Empty => false,
        Kind::Number => true,
        Kind::Missing => !text.contains(char::is_alphabetic) || grid.is_data(row),
        Kind::Date | Kind::Text => cell::hours_and_minutes(text).is_some(),
    }
}
