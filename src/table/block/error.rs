//! Why a block cannot go into the grid.

use crate::text::quoted;

/// Why a block cannot go into the grid. Each message says what to do about it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum BlockError {
    #[error("The pasted text has no values. Copy the numbers too, and paste again.")]
    NoValues,
    #[error("The pasted text is too long for a grid of twelve months. Paste it as a table instead.")]
    TooLong,
    #[error(
        "The block has {rows} rows, which would run past December. Paste it at an earlier month, or copy fewer rows."
    )]
    TooManyRows { rows: usize },
    #[error(
        "The block has {columns} columns of values, which would run past the grid's last column. Paste it further \
         left, or copy fewer columns."
    )]
    TooManyColumns { columns: usize },
    #[error(
        "The line {line} has more or fewer values than the others, so their places are not known. Type a dash for \
         each missing value, and paste again.",
        line = quoted(.line)
    )]
    UnevenLine { line: String },
    #[error("The names in the block could not be matched to the grid. Paste the values without their names.")]
    UnmatchedHeader,
    #[error("The grid has no column for {header}. Copy the block without it.", header = quoted(.header))]
    NoSuchColumn { header: String },
    #[error(
        "The column that starts with {first} has no name that the grid knows. Name it, or copy the block without it.",
        first = quoted(.first)
    )]
    UnnamedColumn { first: String },
    #[error("The block has two columns of {variable}, and the grid has one. Copy only one of them.")]
    RepeatedVariable { variable: &'static str },
    #[error(
        "The grid takes {variable} in {unit}, but {text} gives another unit. Convert the values, or paste them as a \
         table instead.",
        text = quoted(.text)
    )]
    OtherUnit { text: String, variable: &'static str, unit: &'static str },
    #[error("The line {line} names no month. Correct its month, or copy the block without it.", line = quoted(.line))]
    NoMonth { line: String },
    #[error("The block gives {month} more than once. Copy only one year, or paste it as a table instead.")]
    RepeatedMonth { month: &'static str },
}
