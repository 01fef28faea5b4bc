//! What the table itself calls a range. The words may state its unit, or be a provider's code.

use super::marks::Marks;
use super::span::{Span, filled_width};
use crate::table::layout::{header, notes};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::role_of;

/// Of titles and headers above a range.
const MOST_ROWS: usize = 8;

/// `None` if no words stand where a header would.
pub fn header_of(marks: &Marks, span: &Span) -> Option<String> {
    let header = match (span.rows.len(), span.columns.len()) {
        (_, 1) => over_column(marks, span),
        (1, _) => before_row(marks, span),
        _ => over_block(marks, span),
    };
    header.filter(|header| !header.is_empty())
}

/// The rows of text straight above a row, from the top. Rows of labels count among them.
pub fn text_rows(marks: &Marks, first_row: usize) -> Vec<usize> {
    let is_of_labels = |row: usize| marks.labels.iter().any(|labels| labels.span.rows == (row..row + 1));
    let is_of_values = |row: usize| marks.values.iter().any(|values| values.span.rows.contains(&row));
    let is_text = |&row: &usize| !is_of_values(row) && (is_of_labels(row) || !marks.raw.grid.is_data(row));
    let mut rows: Vec<usize> = (0..first_row).rev().take(MOST_ROWS).take_while(is_text).collect();
    rows.reverse();
    rows
}

fn over_column(marks: &Marks, span: &Span) -> Option<String> {
    let (grid, first_row, column) = (&marks.raw.grid, span.rows.start, span.columns.start);
    if let Some(headers) = marks.raw.provider.headers {
        return headers.get(column).map(|&header| header.to_owned());
    }
    let mut rows = text_rows(marks, first_row);
    let is_of_labels = |row: usize| marks.labels.iter().any(|of| of.span.rows.len() == 1 && of.span.holds(row, column));
    rows.retain(|&row| !is_of_labels(row));
    let headers = header::above(grid, &rows, first_row);
    let Some(first) = headers.first() else {
        // A lone cell is no row of headers, unless it stands over this very column.
        let is_narrow = column > 0 || filled_width(grid, first_row) == 1;
        return rows
            .last()
            .filter(|_| is_narrow && grid.separator != b' ')
            .map(|&row| grid.cell(row, column).to_owned());
    };
    // If the corner was lost in copying, each header stands over its neighbour's column.
    let starts_with_time = role_of(first).is_some_and(|role| role.is_time());
    if filled_width(grid, first_row) == headers.len() + 1 && !first.is_empty() && !starts_with_time {
        return None;
    }
    headers.get(column).cloned()
}

fn before_row(marks: &Marks, span: &Span) -> Option<String> {
    let row = span.rows.start;
    let before = (0..span.columns.start).rev().filter(|&column| !marks.is_label(row, column));
    let cells = before.map(|column| marks.raw.grid.cell(row, column)).filter(|cell| !cell.is_empty());
    let mut words: Vec<&str> = cells.take_while(|cell| cell::kind(cell) != Kind::Number).collect();
    words.reverse();
    if words.is_empty() { over_block(marks, span) } else { Some(words.join(" ")) }
}

/// The nearest title that names some weather. Of titles side by side, it is the last that starts before the block ends.
fn over_block(marks: &Marks, span: &Span) -> Option<String> {
    let grid = &marks.raw.grid;
    let title = |row: usize| match grid.separator {
        b' ' => notes::subject(&grid.sentence(row)),
        _ => (0..span.columns.end).rev().find_map(|column| notes::subject(grid.cell(row, column))),
    };
    text_rows(marks, span.rows.start).into_iter().rev().find_map(title)
}
