//! A rectangle of cells, in a spreadsheet's notation.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::table::error::RangeError;

/// Its edges are part of it. Rows are the source's lines, from 1, and columns are counted from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[allow(missing_docs, reason = "for the page alone")]
pub struct Area {
    pub top: usize,
    pub left: usize,
    pub bottom: usize,
    pub right: usize,
}

#[allow(missing_docs, reason = "for the page alone")]
impl Area {
    /// The bottom or the right edge of an area that runs to the end of the table. No source has so many lines.
    pub const END: usize = 999_999_999;

    pub fn cell(line: usize, column: usize) -> Self {
        Self { top: line, left: column, bottom: line, right: column }
    }

    /// The least area that holds both.
    pub fn to(self, other: Self) -> Self {
        Self {
            top: self.top.min(other.top),
            left: self.left.min(other.left),
            bottom: self.bottom.max(other.bottom),
            right: self.right.max(other.right),
        }
    }

    pub fn is_one_row(self) -> bool {
        self.top == self.bottom
    }

    pub fn is_one_column(self) -> bool {
        self.left == self.right
    }

    pub fn contains(self, other: Self) -> bool {
        self.to(other) == self
    }

    /// What lies above, to the left, to the right and below an area that overlaps it.
    pub(crate) fn without(self, other: Self) -> Vec<Self> {
        let beside = Self { top: self.top.max(other.top), bottom: self.bottom.min(other.bottom), ..self };
        let pieces = [
            (self.top < other.top).then(|| Self { bottom: other.top - 1, ..self }),
            (self.left < other.left).then(|| Self { right: other.left - 1, ..beside }),
            (self.right > other.right).then(|| Self { left: other.right + 1, ..beside }),
            (self.bottom > other.bottom).then(|| Self { top: other.bottom + 1, ..self }),
        ];
        pieces.into_iter().flatten().collect()
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.top <= other.bottom && other.top <= self.bottom && self.left <= other.right && other.left <= self.right
    }
}

/// `A` for column 0, and `AA` for column 26.
pub fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", column_letters(column / 26 - 1)) }
}

/// One end of an area as it is typed: `B3`, `B` or `3`.
struct Corner {
    line: Option<usize>,
    column: Option<usize>,
}

impl Corner {
    fn parse(typed: &str) -> Option<Self> {
        const MOST_LETTERS: usize = 3;
        let typed = typed.trim().replace('$', "").to_ascii_uppercase();
        let digits = typed.trim_start_matches(|mark: char| mark.is_ascii_uppercase());
        let letters = &typed[..typed.len() - digits.len()];
        if typed.is_empty() || letters.len() > MOST_LETTERS || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let line = match digits {
            "" => None,
            _ => Some(digits.parse().ok().filter(|line| (1..Area::END).contains(line))?),
        };
        let number = letters.bytes().fold(0, |number, letter| 26 * number + usize::from(letter - b'A') + 1);
        Some(Self { line, column: number.checked_sub(1) })
    }
}

impl FromStr for Area {
    type Err = RangeError;

    fn from_str(typed: &str) -> Result<Self, RangeError> {
        let (first, last) = typed.split_once(':').unwrap_or((typed, typed));
        let (Some(first), Some(last)) = (Corner::parse(first), Corner::parse(last)) else {
            return Err(RangeError::Notation { typed: typed.to_owned() });
        };
        let start = Self::cell(first.line.unwrap_or(1), first.column.unwrap_or(0));
        Ok(start.to(Self::cell(last.line.unwrap_or(Self::END), last.column.unwrap_or(Self::END))))
    }
}

impl fmt::Display for Area {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { top, bottom, .. } = *self;
        let (left, right) = (column_letters(self.left), column_letters(self.right));
        match (bottom == Self::END, self.right == Self::END) {
            (true, true) => write!(out, "{left}{top}:ZZZ"),
            (true, false) if top == 1 => write!(out, "{left}:{right}"),
            (true, false) => write!(out, "{left}{top}:{right}"),
            (false, true) if self.left == 0 => write!(out, "{top}:{bottom}"),
            (false, true) => write!(out, "{left}{top}:{bottom}"),
            (false, false) if self.is_one_row() && self.is_one_column() => write!(out, "{left}{top}"),
            (false, false) => write!(out, "{left}{top}:{right}{bottom}"),
        }
    }
}

impl TryFrom<String> for Area {
    type Error = RangeError;

    fn try_from(typed: String) -> Result<Self, RangeError> {
        typed.parse()
    }
}

impl From<Area> for String {
    fn from(area: Area) -> Self {
        area.to_string()
    }
}
