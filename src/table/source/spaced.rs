//! Lines whose cells only spaces divide. Where the columns line up, a cell is known by its place.

use std::ops::Range;

use super::cell::is_data;
use crate::table::limits::MAX_COLUMNS;

/// How many lines of a header are matched to the row under them.
const MOST_HEADER_LINES: usize = 3;

#[derive(Clone)]
struct Word<'a> {
    text: &'a str,
    /// In characters from the start of the line.
    place: Range<usize>,
}

impl Word<'_> {
    /// Numbers end together, and names start together.
    fn lines_up_with(&self, column: &Range<usize>) -> bool {
        self.place.end == column.end || (self.place.start == column.start && self.text.starts_with(char::is_alphabetic))
    }
}

/// Gives each line's number and cells to `push`.
pub fn split(text: &str, mut push: impl FnMut(usize, &mut dyn Iterator<Item = &str>)) {
    let mut columns: Vec<Range<usize>> = Vec::new();
    let mut held: Vec<(usize, &str)> = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let words = words(line);
        if words.is_empty() {
            continue;
        }
        // In a fixed-width file a blank is a missing value, known by where its neighbours stand.
        let is_aligned =
            line.contains("   ") && words.iter().all(|word| columns.iter().any(|column| word.lines_up_with(column)));
        let is_row = is_data(words.iter().map(|word| word.text));
        let has_blanks = is_aligned
            && words.len() < columns.len()
            && words.iter().any(|word| word.text.starts_with(char::is_numeric));
        // A header sets the columns too, for first rows that have blanks.
        if !has_blanks && words.len() <= MAX_COLUMNS && is_row {
            columns = words.iter().map(|word| word.place.clone()).collect();
        } else if !has_blanks && words.len() <= MAX_COLUMNS && phrases(&words).count() > columns.len().max(2) {
            columns = phrases(&words).map(|phrase| phrase[0].place.start..phrase[phrase.len() - 1].place.end).collect();
        }
        if !is_row && !has_blanks {
            held.push((number, line));
            continue;
        }
        let far = held.len().saturating_sub(MOST_HEADER_LINES);
        for (at, (number, above)) in held.drain(..).enumerate() {
            match over(above, &words).filter(|_| at >= far && !has_blanks && has_gaps(line)) {
                Some(cells) => push(number, &mut cells.iter().map(String::as_str)),
                None => push(number, &mut self::words(above).iter().map(|word| word.text)),
            }
        }
        let in_column =
            |column: &Range<usize>| words.iter().find(|word| word.lines_up_with(column)).map_or("", |word| word.text);
        if has_blanks {
            push(number, &mut columns.iter().map(in_column));
        } else {
            push(number, &mut words.iter().map(|word| word.text));
        }
    }
    for (number, line) in held {
        push(number, &mut words(line).iter().map(|word| word.text));
    }
}

/// Runs of words with single spaces between.
fn phrases<'a>(words: &'a [Word<'a>]) -> impl Iterator<Item = &'a [Word<'a>]> {
    words.chunk_by(|a, b| b.place.start == a.place.end + 1)
}

fn has_gaps(line: &str) -> bool {
    line.trim().contains("  ")
}

/// A header's words by the values that they stand over, if it has not simply one for each.
fn over(header: &str, values: &[Word]) -> Option<Vec<String>> {
    if !has_gaps(header)
        || header.contains([':', '='])
        || header.starts_with(['#', '*', '@', '!'])
        || values.len() > MAX_COLUMNS
        || header.len() > 20 * MAX_COLUMNS
    {
        return None;
    }
    let words = words(header);
    let under = |word: &Word| {
        values.iter().position(|value| value.place.start < word.place.end && word.place.start < value.place.end)
    };
    let mut cells = vec![String::new(); values.len()];
    for phrase in phrases(&words) {
        for (at, word) in phrase.iter().enumerate() {
            let column = phrase[at..].iter().find_map(under).or_else(|| phrase[..at].iter().rev().find_map(under))?;
            cells[column] = format!("{} {}", cells[column], word.text);
        }
    }
    let is_header = 2 * cells.iter().filter(|cell| !cell.is_empty()).count() > values.len();
    (is_header && words.len() != values.len()).then_some(cells)
}

/// A bracket keeps its spaces, and so does `33.4 ± 0.8`.
fn words(line: &str) -> Vec<Word<'_>> {
    let (mut words, mut start, mut in_bracket) = (Vec::new(), (0, 0), false);
    let last_close = line.rfind([')', ']']).unwrap_or(0);
    for (place, (at, character)) in line.char_indices().chain([(line.len(), ' ')]).enumerate() {
        match character {
            '(' | '[' => in_bracket = at < last_close,
            ')' | ']' => in_bracket = false,
            ' ' if at < line.len() && at > start.0 && is_within_spread(line, at) => {}
            ' ' | '\t' if !in_bracket => {
                if at > start.0 {
                    words.push(Word { text: &line[start.0..at], place: start.1..place });
                }
                start = (at + 1, place + 1);
            }
            _ => {}
        }
    }
    words
}

fn is_within_spread(line: &str, space: usize) -> bool {
    let (before, after) = (&line[..space], &line[space + 1..]);
    (after.starts_with('±') && before.ends_with(char::is_numeric))
        || (before.ends_with('±') && after.starts_with(char::is_numeric))
}
