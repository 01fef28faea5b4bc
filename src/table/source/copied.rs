//! Puts back the rows of a table whose lines were broken or lost in copying.

use super::cell::{self, Decimal, Kind};
use crate::table::limits::MAX_COLUMNS;

const MOST_CELLS: usize = 20 * MAX_COLUMNS;

/// `None` if the text needs no mending.
pub fn with_rows_restored(text: &str) -> Option<String> {
    let text_alone = text.trim();
    if !text_alone.contains('\n') {
        return from_one_line(text_alone);
    }
    from_a_cell_a_line(text_alone).or_else(|| from_cells_of_two_lines(text))
}

fn is_date(cell: &str) -> bool {
    cell::kind(cell) == Kind::Date
}

/// The number of cells in a row, if the dates that start the rows are evenly spaced. The first cell is one.
fn row_width(cells: &[&str]) -> Option<usize> {
    let width = 1 + cells[1..].iter().position(|cell| is_date(cell))?;
    let is_table =
        width > 1 && cells.len() >= 6 * width && cells.chunks(width).all(|row| row.len() == width && is_date(row[0]));
    is_table.then_some(width)
}

/// As some PDFs are copied.
fn from_one_line(line: &str) -> Option<String> {
    let words: Vec<&str> = line.split_whitespace().take(MOST_CELLS + 1).collect();
    let (header, values) = words.split_at(words.iter().position(|word| is_date(word))?);
    let width = row_width(values).filter(|_| words.len() <= MOST_CELLS)?;
    let lines = [header].into_iter().chain(values.chunks(width)).map(|words| words.join(" "));
    Some(lines.collect::<Vec<_>>().join("\n"))
}

/// As other PDFs are copied. Lines before the header's are titles.
fn from_a_cell_a_line(text: &str) -> Option<String> {
    const MOST_LINES_ABOVE: usize = 30;
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let start = lines().take(MOST_LINES_ABOVE).position(is_date)?;
    let cells: Vec<&str> = lines().take(MOST_CELLS + 1).collect();
    let (above, values) = cells.split_at(start);
    if cells.len() > MOST_CELLS || values.iter().any(|cell| cell::kind(cell) == Kind::Text) {
        return None;
    }
    let width = row_width(values)?;
    let (titles, header) = above.split_at(above.len().checked_sub(width)?);
    let rows = titles.chunks(1).chain([header]).chain(values.chunks(width));
    Some(rows.map(|row| row.join("\t")).collect::<Vec<_>>().join("\n"))
}

/// Wikipedia's climate tables have `(92.1)`, the value in another unit, on a second line of each cell. Each row is put
/// on its first line, and the others are left blank so that every line keeps its number.
fn from_cells_of_two_lines(text: &str) -> Option<String> {
    const FIRST_LINES: usize = 60;
    let is_second_value = |line: &str| {
        let inside = line.strip_prefix('(').and_then(|rest| rest.split_once(')'));
        inside.is_some_and(|(number, _)| cell::number(number, Decimal::Point).is_some())
    };
    if !text.lines().take(FIRST_LINES).any(is_second_value) {
        return None;
    }
    let mut lines: Vec<String> = Vec::new();
    let (mut open_row, mut awaits_tab) = (None::<usize>, false);
    for line in text.lines() {
        let goes_on = is_second_value(line) || (awaits_tab && line.starts_with('\t'));
        match open_row {
            _ if line.is_empty() => lines.push(String::new()),
            Some(row) if goes_on => {
                let later_cells = line.find('\t').map(|tab| &line[tab..]);
                lines[row].push_str(later_cells.unwrap_or_default());
                awaits_tab = later_cells.is_none();
                lines.push(String::new());
            }
            _ => {
                let is_row = line.rsplit_once('\t').is_some_and(|(_, last)| cell::kind(last) == Kind::Number);
                (open_row, awaits_tab) = (is_row.then_some(lines.len()), false);
                lines.push(line.to_owned());
            }
        }
    }
    Some(lines.join("\n"))
}
