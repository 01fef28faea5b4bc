//! What the page asks about a text that is being typed, pasted or opened.

use std::collections::BTreeSet;

use super::join::{Document, row_keys};
use super::options::{Correction, Fix, ReadOptions};
use super::range::CellRange;
use super::source::{Grid, Sheet, Source, starts_with_header, tidied, with_rows_restored};

/// Whether a text is a table in itself, with a header, rather than some rows or cells for another.
pub fn is_whole_table(text: &str) -> bool {
    if text.trim().lines().count() < 2 {
        return with_rows_restored(text).is_some();
    }
    let is_read = || {
        let parsed = Document::parse(&[Source::from_text("", text)], &ReadOptions::default());
        parsed.is_ok_and(|document| document.parts.iter().any(|part| part.dates.is_ok()))
    };
    (starts_with_header(text.trim_start_matches(['\r', '\n'])) && !data_rows(text).is_empty()) || is_read()
}

/// Each sheet of a workbook that has several tables, as a file called after it. Any other source stays as it is.
pub fn tables_in(source: Source) -> Vec<Source> {
    /// Enough to pass the titles and notes.
    const LINES_TRIED: usize = 40;
    let is_table = |text: &str| is_whole_table(&text.split_inclusive('\n').take(LINES_TRIED).collect::<String>());
    let sheets = source.sheets.iter().filter(|sheet| !sheet.name.is_empty() && is_table(&sheet.text));
    let alone =
        |sheet: &Sheet| Source::of_sheet(&format!("{}/{}", source.name, sheet.name.replace('.', "")), sheet.clone());
    let tables: Vec<Source> = sheets.map(alone).collect();
    if tables.len() > 1 { tables } else { vec![source] }
}

/// As [`tables_in`], but a workbook stays whole if all its tables are the years, months or variables of one record.
pub fn stations_in(source: Source) -> Vec<Source> {
    let tables = tables_in(source.clone());
    if source.reads_related && tables.len() <= source.related_sheets.len() { vec![source] } else { tables }
}

/// The rows that hold values, whatever separates their cells.
pub fn data_rows(text: &str) -> BTreeSet<String> {
    let Ok(grid) = Grid::split(&tidied(text)) else { return BTreeSet::new() };
    let has_values =
        |&row: &usize| grid.is_data(row) && grid.cells(row).skip(1).any(|cell| cell.contains(char::is_numeric));
    (0..grid.len()).filter(has_values).map(|row| grid.sentence(row)).collect()
}

/// The options' corrections, for the text `before` once it has become `after`. One whose row has changed in one cell
/// follows that row, unless it is of that very cell, which now holds what the user wants. Any other stays as it is.
/// `ranges` are the options' own, as they lie in `after`.
pub fn moved_corrections(
    before: &Source,
    after: &Source,
    options: &ReadOptions,
    ranges: &[CellRange],
) -> Vec<Correction> {
    if options.corrections.is_empty() {
        return Vec::new();
    }
    let later_options = ReadOptions { ranges: ranges.to_vec(), ..options.clone() };
    let (old_rows, rows) = (row_keys(before, options), row_keys(after, &later_options));
    let mut moved = Vec::new();
    for correction in &options.corrections {
        let changed = |row: &'_ String| Some((row.clone(), only_difference(&correction.row, row)?));
        let likes: Vec<(String, usize)> = rows.difference(&old_rows).filter_map(changed).collect();
        match (&likes[..], &correction.fix) {
            _ if rows.contains(&correction.row) => moved.push(correction.clone()),
            ([(_, changed)], Fix::Edit { column, .. } | Fix::Accept { column }) if column == changed => {}
            ([(row, _)], fix) => moved.push(Correction { row: row.clone(), fix: fix.clone() }),
            _ => moved.push(correction.clone()),
        }
    }
    moved
}

/// The one column in which two rows differ. Empty cells at a row's end may have been dropped.
fn only_difference(row: &str, other: &str) -> Option<usize> {
    let [row, other]: [Vec<&str>; 2] = [row, other].map(|key| key.split('\t').collect());
    let differs = |&column: &usize| row.get(column).unwrap_or(&"") != other.get(column).unwrap_or(&"");
    let mut columns = (0..row.len().max(other.len())).filter(differs);
    columns.next().filter(|_| columns.next().is_none())
}
