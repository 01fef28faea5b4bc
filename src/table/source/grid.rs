//! Text to rows of trimmed cells.

use super::calendar::is_whole_date;
use super::cell::{self, Kind, is_data};
use super::spaced;
use crate::table::error::ReadError;
use crate::table::limits::{MAX_COLUMNS, MAX_ROWS};

/// In order of trust: a tab is rarely there by chance, and a space often is.
const SEPARATORS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];

/// Titles and notes may come on top of the rows allowed.
const MAX_LINES: usize = MAX_ROWS + 1000;

/// Bytes: room for the most columns, each with a long name.
const LONGEST_LINE: usize = 100 * MAX_COLUMNS;

/// Every cell lies in one string, so a million rows cost three allocations.
#[derive(Debug, Default)]
pub struct Grid {
    /// Each cell is followed by one spare byte, so that a line of plain numbers can be copied in whole.
    text: String,
    /// Where each cell ends in `text`.
    cell_ends: Vec<u32>,
    rows: Vec<Row>,
    pub separator: u8,
}

#[derive(Debug, Clone, Copy)]
struct Row {
    /// In `cell_ends`.
    end: u32,
    /// In the source.
    line: u32,
    /// It was seen to hold values as it was split.
    is_plainly_data: bool,
    has_plain_decimals: bool,
}

impl Grid {
    /// `text` is [`tidied`]. Blank lines make no row.
    pub fn split(text: &str) -> Result<Self, ReadError> {
        let text = without_padding(text);
        // A lone quotation mark ends a cell of several lines.
        let is_empty = |line: &str| line.bytes().all(is_padding) && line.matches('"').count().is_multiple_of(2);
        let lines: Vec<&str> = text.lines().filter(|line| !is_empty(line)).take(MAX_LINES + 1).collect();
        if lines.len() > MAX_LINES {
            return Err(ReadError::TooManyRows);
        }
        let separator = best_separator(&lines);
        // Refused before it is split, which would take many times its size.
        let is_far_too_wide = |line: &str| {
            line.len() > LONGEST_LINE
                && line.split(char::from(separator)).filter(|cell| !cell.is_empty()).nth(20 * MAX_COLUMNS).is_some()
        };
        if lines.into_iter().any(is_far_too_wide) {
            return Err(ReadError::TooManyColumns);
        }
        let grid = Self::split_at(text, separator);
        let is_too_wide = |row: usize| grid.cells(row).skip(MAX_COLUMNS).any(|cell| cell::kind(cell) == Kind::Number);
        if (0..grid.len()).any(|row| grid.width(row) > MAX_COLUMNS && is_too_wide(row)) {
            return Err(ReadError::TooManyColumns);
        }
        Ok(grid)
    }

    pub fn split_at(text: &str, separator: u8) -> Self {
        if separator == b' ' {
            return Self::spaced(text);
        }
        if !text.contains('"') {
            return Self::unquoted(text, separator);
        }
        // CSV readers see a quote only straight after the separator.
        let mark = char::from(separator);
        let text = text.replace(&format!("{mark} \""), &format!("{mark}\""));
        Self::quoted(&text, separator).unwrap_or_else(|| Self::unquoted(&text, separator))
    }

    /// `None` when a stray quote has swallowed the lines after it.
    fn quoted(text: &str, separator: u8) -> Option<Self> {
        let mut grid = Self { separator, ..Self::default() };
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(separator);
        let mut reader = builder.from_reader(text.as_bytes());
        let mut record = csv::StringRecord::new();
        while reader.read_record(&mut record).ok()? {
            let swallowed = |cell: &str| cell.contains('\n') && cell.contains(char::from(separator));
            if record.as_slice().contains('\n') && record.iter().any(swallowed) {
                return None;
            }
            let start = record.position()?;
            let blank_lines = text.as_bytes()[start.byte() as usize..].iter().take_while(|&&b| b == b'\n').count();
            let line = start.line() as usize + blank_lines;
            if record.len() == 1 && grid.is_typed_with_spaces(&record[0]) {
                grid.push(line, record[0].split_whitespace());
            } else {
                grid.push_within_border(line, &mut record.iter());
            }
        }
        Some(grid)
    }

    fn unquoted(text: &str, separator: u8) -> Self {
        let mut grid = Self { separator, text: String::with_capacity(text.len() + 1), ..Self::default() };
        let (mut rest, mut line) = (text, 0);
        while !rest.is_empty() {
            line += 1;
            let length = grid.push_plain(line, rest).unwrap_or_else(|| {
                let cells = rest.split('\n').next().unwrap_or_default();
                if grid.is_typed_with_spaces(cells) {
                    grid.push(line, cells.split_whitespace());
                } else {
                    grid.push_within_border(line, &mut cells.split(char::from(separator)));
                }
                cells.len()
            });
            rest = rest.get(length + 1..).unwrap_or_default();
        }
        grid
    }

    /// Whether a line is one more row like the last, with spaces between its values. A text box takes no Tab key.
    fn is_typed_with_spaces(&self, line: &str) -> bool {
        let Some(last) = self.len().checked_sub(1) else { return false };
        let mut kinds = line.split_whitespace().map(cell::kind);
        !line.contains(char::from(self.separator))
            && self.width(last) > 1
            && kinds.clone().count() == self.width(last)
            && matches!(kinds.next(), Some(Kind::Date | Kind::Number))
            && kinds.all(|kind| kind == Kind::Number)
    }

    /// Takes the first line of `text` and gives its length, if it is numbers such as `-12.5`, with at most one date
    /// such as `2001-06-30`. Nearly every line of a long record is, and this way reads it in a third of the time.
    fn push_plain(&mut self, line: usize, text: &str) -> Option<usize> {
        let (bytes, text_start, cell_start) = (text.as_bytes(), self.text.len(), self.cell_ends.len());
        let (mut numbers, mut others, mut points, mut dashes) = (0, 0, 0, 0);
        let (mut at, mut start, mut has_plain_decimals) = (0, 0, false);
        let is_plain = loop {
            let byte = if at < bytes.len() { bytes[at] } else { b'\n' };
            match byte {
                b'0'..=b'9' => {}
                b'.' => points += 1,
                b'-' | b'/' => dashes += usize::from(at > start || byte == b'/'),
                _ if byte == self.separator || byte == b'\n' => {
                    if at > start {
                        let is_number = points <= 1 && dashes == 0 && at - start < 15 && bytes[at - 1] >= b'0';
                        *(if is_number { &mut numbers } else { &mut others }) += 1;
                        has_plain_decimals |= is_number && points == 1 && numbers <= 8;
                    }
                    self.cell_ends.push((text_start + at) as u32);
                    if byte == b'\n' {
                        break numbers >= 2 && others <= 1 && bytes[0] != b'|';
                    }
                    (start, points, dashes) = (at + 1, 0, 0);
                }
                _ => break false,
            }
            at += 1;
        };
        if !is_plain {
            self.cell_ends.truncate(cell_start);
            return None;
        }
        self.text.push_str(&text[..at]);
        self.text.push('\n');
        self.rows.push(Row {
            end: self.cell_ends.len() as u32,
            line: line as u32,
            is_plainly_data: true,
            has_plain_decimals,
        });
        Some(at)
    }

    /// A table drawn with bars has one before its first cell.
    fn push_within_border(&mut self, line: usize, cells: &mut dyn Iterator<Item = &str>) {
        let first = cells.next().filter(|cell| self.separator != b'|' || !cell.trim().is_empty());
        self.push(line, first.into_iter().chain(cells));
    }

    fn spaced(text: &str) -> Self {
        let mut grid = Self { separator: b' ', ..Self::default() };
        spaced::split(text, |line, cells| grid.push(line, cells));
        grid
    }

    pub fn push<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) {
        let (text_start, cell_start) = (self.text.len(), self.cell_ends.len());
        for cell in cells {
            let is_bare = matches!(cell.as_bytes(), [b'-' | b'0'..=b'9', .., b'0'..=b'9'] | [b'0'..=b'9']);
            self.text.push_str(if is_bare { cell } else { cell.trim().trim_matches('"').trim() });
            self.cell_ends.push(self.text.len() as u32);
            self.text.push('\n');
        }
        if self.text.len() - text_start == self.cell_ends.len() - cell_start {
            self.text.truncate(text_start);
            self.cell_ends.truncate(cell_start);
        } else {
            self.rows.push(Row {
                end: self.cell_ends.len() as u32,
                line: line as u32,
                is_plainly_data: false,
                has_plain_decimals: false,
            });
        }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Numbers the lines as they were before a header was put above them.
    pub fn discount_header(&mut self) {
        for row in &mut self.rows {
            row.line = row.line.saturating_sub(1).max(1);
        }
    }

    /// Whether a row holds values. Among many columns of text, a date and a number are enough.
    pub fn is_data(&self, row: usize) -> bool {
        let is_dated = || {
            self.cells(row).take(8).any(is_whole_date) && self.cells(row).any(|cell| cell::kind(cell) == Kind::Number)
        };
        self.rows[row].is_plainly_data
            || is_data(self.cells(row))
            || (self.separator != b' ' && self.width(row) > 3 && is_dated())
    }

    /// Whether one of a row's first numbers was seen to have decimals as it was split.
    pub fn has_plain_decimals(&self, row: usize) -> bool {
        self.rows[row].has_plain_decimals
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].line as usize
    }

    fn span(&self, row: usize) -> std::ops::Range<usize> {
        let rows = self.rows.as_slice();
        let start = if row == 0 { 0 } else { rows[row - 1].end };
        start as usize..rows[row].end as usize
    }

    fn nth_cell(&self, index: usize) -> &str {
        let ends = self.cell_ends.as_slice();
        let start = if index == 0 { 0 } else { ends[index - 1] + 1 };
        &self.text[start as usize..ends[index] as usize]
    }

    pub fn width(&self, row: usize) -> usize {
        self.span(row).len()
    }

    /// Empty beyond the end of the row.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        let span = self.span(row);
        if column < span.end - span.start { self.nth_cell(span.start + column) } else { "" }
    }

    pub fn cells(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        self.span(row).map(|index| self.nth_cell(index))
    }

    /// The row as a line of prose.
    pub fn sentence(&self, row: usize) -> String {
        let joint = if self.separator == b',' { ", " } else { " " };
        self.cells(row).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(joint)
    }

    /// The most common width among `rows`.
    pub fn usual_width(&self, rows: impl Iterator<Item = usize>) -> usize {
        let mut counts = [0_usize; MAX_COLUMNS + 1];
        rows.for_each(|row| counts[self.width(row).min(MAX_COLUMNS)] += 1);
        (0..counts.len()).max_by_key(|&width| counts[width]).unwrap_or(0)
    }
}

/// One kind of line end, space and minus, ASCII for full-width forms, and no invisible marks.
pub fn tidied(text: &str) -> String {
    // Looking for one byte is much quicker than looking for two.
    let text = if text.contains('\r') { text.replace("\r\n", "\n") } else { text.to_owned() };
    // Printable ASCII, a tab or a line end. With no early stop, many bytes are tried at once.
    let is_plain = |byte: u8| (byte.wrapping_sub(32) < 95) | (byte.wrapping_sub(b'\t') < 2);
    let is_tidy = |text: &str| text.bytes().fold(true, |all, byte| all & is_plain(byte));
    if is_tidy(&text) {
        return text;
    }
    let plain = |character: char| match character {
        '\r' | '\u{85}' | '\u{2028}' => Some('\n'),
        '\n' | '\t' => Some(character),
        '−' | '–' | '‐' | '‑' => Some('-'),
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{ad}' => None,
        // Arabic-Indic, Persian and Thai digits, each of which ends in its value, and the Arabic decimal mark.
        '٠'..='٩' | '۰'..='۹' | '๐'..='๙' => char::from_digit(character as u32 % 16, 10),
        '٫' => Some('.'),
        '！'..='～' => char::from_u32(character as u32 - 0xFEE0),
        _ if character.is_whitespace() => Some(' '),
        _ => (!character.is_control()).then_some(character),
    };
    let mut tidy = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        if is_tidy(line) {
            tidy.push_str(line);
        } else {
            tidy.extend(line.chars().filter_map(plain));
        }
    }
    tidy
}

pub fn starts_with_header(text: &str) -> bool {
    text.lines().next().is_some_and(|line| !is_data(line.split(SEPARATORS.map(char::from))))
}

/// What an empty row is made of, as a spreadsheet writes it.
fn is_padding(byte: u8) -> bool {
    matches!(byte, b',' | b';' | b'\t' | b' ' | b'"' | b'\n')
}

/// Without the empty rows at its end, which a spreadsheet may write down to its last line.
fn without_padding(text: &str) -> &str {
    let last_filled = text.bytes().rposition(|byte| !is_padding(byte)).unwrap_or(0);
    let line_end = text.bytes().skip(last_filled).position(|byte| byte == b'\n');
    line_end.map_or(text, |length| &text[..last_filled + length])
}

/// At most `bytes` of a text.
fn start_of(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// Such as `23 2`, which commas cut out of `11,23 2,30`.
fn is_between_decimal_commas(cell: &str) -> bool {
    let ends = cell.split_once(' ').zip(cell.rsplit_once(' '));
    ends.is_some_and(|((decimals, _), (_, whole))| decimals.parse::<u32>().is_ok() && whole.parse::<i32>().is_ok())
        && cell::kind(cell) == Kind::Text
}

/// The separator that turns most of a sample of `lines`, none of which is empty, into rows of values.
fn best_separator(lines: &[&str]) -> u8 {
    const SAMPLED_LINES: usize = 120;
    let is_blank = |line: &str| !line.as_bytes()[0].is_ascii_graphic() && line.trim().is_empty();
    let lines: Vec<&str> = lines.iter().copied().filter(|line| !is_blank(line)).collect();
    let sample: Vec<&str> =
        lines.iter().step_by(lines.len() / SAMPLED_LINES + 1).map(|line| start_of(line, LONGEST_LINE)).collect();
    let sample = sample.join("\n");
    let rows_of_values = SEPARATORS.map(|separator| {
        if !sample.contains(char::from(separator)) {
            return 0;
        }
        let grid = Grid::split_at(&sample, separator);
        let cuts_decimals = |row: usize| separator == b',' && grid.cells(row).any(is_between_decimal_commas);
        (0..grid.len()).filter(|&row| grid.width(row) > 1 && grid.is_data(row) && !cuts_decimals(row)).count()
    });
    let most = rows_of_values.into_iter().max().unwrap_or(0);
    SEPARATORS.into_iter().zip(rows_of_values).find(|&(_, rows)| 2 * rows > most).map_or(b'\t', |best| best.0)
}
