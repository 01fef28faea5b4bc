//! Numbers that lie in no range, so that none is lost in silence.

use std::collections::BTreeMap;

use super::headers::header_of;
use super::marks::Marks;
use super::span::{Direction, Span};
use crate::notice::Finding;
use crate::table::range::column_letters;
use crate::table::source::cell::{self, Kind};
use crate::text::Few;

pub fn unmarked(marks: &Marks) -> Vec<Finding> {
    let grid = &marks.raw.grid;
    let edges: Vec<usize> = [0].into_iter().chain(marks.edges()).collect();
    let width = (0..grid.len()).map(|row| grid.width(row)).max().unwrap_or(0);
    let is_of_values: Vec<bool> =
        (0..width).map(|column| marks.values.iter().any(|values| values.span.columns.contains(&column))).collect();
    let has_number = |row: usize, column: usize| {
        cell::kind(grid.cell(row, column)) == Kind::Number && Some(grid.cell(row, 0)) != marks.raw.provider.status_row
    };
    // Each column has the first row of the values beside it, since its header is above that.
    let (mut lines, mut columns) = (Vec::new(), BTreeMap::new());
    for band in edges.windows(2) {
        let (rows, free) = (band[0]..band[1], marks.free_columns(band[0], width));
        let spans = marks.values.iter().map(|values| &values.span);
        if let Some(top) = spans.filter(|span| span.rows.contains(&rows.start)).map(|span| span.rows.start).min() {
            for column in free {
                if !columns.contains_key(&column) && rows.clone().any(|row| has_number(row, column)) {
                    columns.insert(column, top);
                }
            }
            continue;
        }
        let is_labelled =
            marks.labels.iter().any(|of| of.direction == Some(Direction::Down) && of.span.rows.contains(&rows.start));
        // A title may have a number too, such as a year or a latitude.
        let is_lost = |&row: &usize| {
            let mut numbers = free.iter().filter(|&&column| is_of_values[column] && has_number(row, column));
            numbers.next().is_some() && (grid.is_data(row) || (is_labelled && row > marks.values[0].span.rows.start))
        };
        lines.extend(rows.filter(is_lost).map(|row| grid.line(row)));
    }
    // Rows that are added to the text lie outside a range that ends where the table did.
    let below = edges[edges.len() - 1]..grid.len();
    let below: Vec<usize> = below.filter(|&row| grid.is_data(row)).map(|row| grid.line(row)).collect();

    let mut findings = Vec::new();
    if !columns.is_empty() {
        let named = |(column, top): (usize, usize)| {
            (column_letters(column), header_of(marks, &Span { rows: top..top + 1, columns: column..column + 1 }))
        };
        findings.push(Finding::ColumnsUnmarked { columns: Few::of(columns.into_iter().map(named)) });
    }
    if !lines.is_empty() {
        findings.push(Finding::LinesUnmarked { lines: Few::of(lines.into_iter()) });
    }
    if !below.is_empty() {
        findings.push(Finding::LinesBelowRanges { lines: Few::of(below.into_iter()) });
    }
    findings
}
