//! A block's titles, headers and rows, with the months running down.

use super::error::BlockError;
use crate::table::layout::header;
use crate::table::source::Grid;
use crate::table::source::calendar::spelling;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::is_summary;
use crate::terms::{DateParts, MONTH_NAMES, month_in_roman};

pub const MONTHS: usize = MONTH_NAMES.len();

#[derive(Default)]
pub struct Block<'a> {
    /// The lines above the values that are not part of the headers.
    pub titles: Vec<String>,
    pub headers: Vec<String>,
    /// A blank line has no cells.
    pub rows: Vec<Vec<&'a str>>,
}

/// From 0, for a name or a date.
pub fn named_month(text: &str) -> Option<usize> {
    // Numbers alone, as in `01/02/2019`, do not say which of them is the month.
    let is_sure = |parts: &DateParts| {
        let has_four_digits_first = text.bytes().take_while(u8::is_ascii_digit).count() == 4;
        let is_month_and_year = !parts.is_within_month() && !parts.is_year_short;
        !parts.is_solar_hijri && (text.contains(char::is_alphabetic) || has_four_digits_first || is_month_and_year)
    };
    let month = spelling(text).filter(is_sure).and_then(|parts| parts.month).map(u32::from).or(month_in_roman(text))?;
    (month as usize).checked_sub(1).filter(|&month| month < MONTHS)
}

/// Whether the cells start with 1 to 12, or with the months' initials.
pub fn counts_months<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let is_month = |text: &str, number: u32, name: &str| cell::whole(text) == Some(number) || text == &name[..1];
    (1..).zip(MONTH_NAMES).all(|(number, name)| cells.next().is_some_and(|text| is_month(text, number, name)))
}

fn is_text(text: &str) -> bool {
    cell::kind(text) == Kind::Text
}

fn is_number(text: &str) -> bool {
    cell::kind(text) == Kind::Number
}

impl<'a> Block<'a> {
    pub fn of(grid: &'a Grid) -> Result<Self, BlockError> {
        // Markdown rules off its header with dashes.
        let is_rule = |row: usize| grid.separator == b'|' && grid.cell(row, 0).contains("--");
        let rows: Vec<usize> = (0..grid.len()).filter(|&row| !is_rule(row)).collect();
        match Self::across(grid, &rows)? {
            Some(block) => Ok(block),
            None => Self::down(grid, &rows),
        }
    }

    /// `None` unless a row names the months, or every row of values has twelve.
    fn across(grid: &'a Grid, rows: &[usize]) -> Result<Option<Self>, BlockError> {
        let has_numbers = |row: usize| grid.cells(row).any(is_number);
        let months = rows.iter().enumerate().find_map(|(at, &row)| Some((at, first_month_across(grid, row)?)));
        let (titles, lines, offset, months) = match months {
            Some((at, offset)) if rows[at + 1..].iter().any(|&row| has_numbers(row)) => {
                (&rows[..at], &rows[at + 1..], offset, Some(filled(grid, rows[at], offset, 0)))
            }
            _ => {
                let (titles, lines) = rows.split_at(first_of_values(grid, rows).unwrap_or(0));
                (titles, lines, 0, None)
            }
        };
        let has_months = months.is_some();
        let mut block = Self {
            titles: titles.iter().map(|&row| grid.sentence(row)).collect(),
            headers: vec![if has_months { "Month".to_owned() } else { String::new() }],
            rows: months.unwrap_or(MONTH_NAMES.to_vec()).into_iter().map(|month| vec![month]).collect(),
        };
        for &row in lines.iter().filter(|&&row| has_numbers(row) || !grid.cells(row).any(is_text)) {
            let label = grid.cells(row).take_while(|text| is_text(text)).count();
            // With spaces, or with no cell above the label, only the count shows that the values line up.
            let is_counted = grid.separator == b' ' || (offset == 0 && label > 0);
            let start = if is_counted { label } else { offset };
            let values = filled(grid, row, start, block.rows.len());
            if values.len() != block.rows.len() && !has_months {
                return Ok(None);
            } else if values.len() > block.rows.len() || (is_counted && values.len() < block.rows.len()) {
                return Err(BlockError::UnevenLine { line: grid.sentence(row) });
            }
            block.headers.push(grid.cells(row).take(start).collect::<Vec<_>>().join(" ").trim().to_owned());
            for (at, cells) in block.rows.iter_mut().enumerate() {
                cells.push(values.get(at).copied().unwrap_or_default());
            }
        }
        Ok((block.headers.len() > 1).then_some(block))
    }

    fn down(grid: &'a Grid, rows: &[usize]) -> Result<Self, BlockError> {
        let (above, lines) = rows.split_at(first_of_values(grid, rows).ok_or(BlockError::NoValues)?);
        let mut block = Self { headers: header::above(grid, above, lines[0]), ..Self::default() };
        let is_in_headers = |text: &str| block.headers.iter().any(|header| header.contains(text));
        let titles = above.iter().filter(|&&row| !grid.cells(row).all(is_in_headers));
        block.titles = titles.map(|&row| grid.sentence(row)).collect();

        // Blank lines among twelve rows are only spacing, as in text from Word.
        let keeps_blanks = lines.len() < MONTHS && grid.separator != b'|';
        let mut last_line = above.last().map_or(0, |&row| grid.line(row));
        for &row in lines {
            if keeps_blanks {
                block.rows.extend((last_line + 1..grid.line(row)).map(|_| Vec::new()));
            }
            block.rows.push(grid.cells(row).collect());
            last_line = grid.line(row);
        }
        Ok(block)
    }

    /// Drops the means and totals at the end, and any notes after December.
    pub fn drop_footer(&mut self) {
        while let [_, .., last] = &self.rows[..] {
            let label = last.iter().find(|text| !text.is_empty()).copied().unwrap_or_default();
            let is_note = self.rows.len() > MONTHS && !last.iter().any(|text| is_number(text));
            if !(label.is_empty() || is_note || (is_text(label) && is_summary(label))) {
                break;
            }
            self.rows.pop();
        }
    }
}

/// Among `rows`, the first that is neither a title nor a header.
fn first_of_values(grid: &Grid, rows: &[usize]) -> Option<usize> {
    rows.iter().position(|&row| {
        let first = grid.cells(row).find(|text| !text.is_empty()).unwrap_or_default();
        grid.is_data(row) || first.starts_with(char::is_numeric) || !grid.cells(row).any(is_text)
    })
}

/// The column at which the months start, if a row lists them.
fn first_month_across(grid: &Grid, row: usize) -> Option<usize> {
    let is_month = |column: usize| named_month(grid.cell(row, column)).is_some();
    let start = grid.cells(row).take_while(|text| !is_number(text)).count();
    (0..=start.min(MONTHS)).find(|&at| (is_month(at) && is_month(at + 1)) || counts_months(grid.cells(row).skip(at)))
}

/// A row's cells from `start`, without the blanks at its end beyond the first `least`.
fn filled(grid: &Grid, row: usize, start: usize, least: usize) -> Vec<&str> {
    let mut cells: Vec<&str> = grid.cells(row).skip(start).collect();
    while cells.len() > least && cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}
