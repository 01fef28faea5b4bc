//! A pasted block to rows of cells. Unlike a file, it may be one line or one column.

use crate::table::source::cell::{self, Kind};
use crate::table::source::{Grid, tidied, with_rows_restored};

/// Whether pasted text is for several cells, rather than to be typed into one.
pub fn is_block(text: &str) -> bool {
    let text = tidied(text);
    let text = text.trim();
    let is_value = |word: &str| cell::kind(word) == Kind::Number;
    let mut values = text.split([' ', ',', ';', '|']).filter(|word| is_value(word));
    text.contains(['\n', '\t']) || (values.nth(1).is_some() && !is_value(text))
}

pub fn grid_of(text: &str) -> Grid {
    let text = tidied(text);
    let text = with_rows_restored(&text).unwrap_or(text);
    let with_digits = || text.lines().filter(|line| line.contains(char::is_numeric));
    let divides = |mark: u8| {
        let lines = with_digits().filter(|line| line.contains(char::from(mark))).count();
        if mark == b'\t' { lines > 0 } else { 2 * lines > with_digits().count() }
    };
    if let Some(separator) = [b'\t', b';', b'|'].into_iter().find(|&mark| divides(mark)) {
        return Grid::split_at(&text, separator);
    }
    // The comma of `7,5` divides nothing, unless the header has one too.
    let has_commas = |word: &str| word.contains(',') && cell::kind(word) != Kind::Number;
    let is_list = |line: &str| line.contains(", ") && cell::is_data(line.split(", "));
    if divides(b',') && text.split_whitespace().any(|word| has_commas(word.trim_end_matches(','))) {
        Grid::split_at(&text, b',')
    } else if divides(b',') && text.lines().any(is_list) {
        Grid::split_at(&text.replace(", ", "\t").replace(",\n", "\n"), b'\t')
    } else {
        Grid::split_at(&text, b' ')
    }
}
