//! The ways in which a table can be laid out.

use serde::{Deserialize, Serialize};

/// Which way a table runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    /// A row for each date, and a column for each quantity.
    Down,
    /// A column for each month, day, hour or year.
    Across,
    /// A row for each date and quantity.
    Long,
    /// A column, or a group of them, for each station.
    SideBySide,
    /// A row for each station, with months or days across.
    StationsDown,
    /// A block of rows for each station or variable, under its own title.
    Blocks,
}

/// What is said of a table's form. Whatever is `None` goes by the look of the cells.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shape {
    /// Which way it runs.
    pub layout: Option<Layout>,
    /// From 1, or 0 for no header.
    pub header_line: Option<usize>,
}

impl Layout {
    /// Each layout, its id in `--layout`, and its label.
    pub const ALL: [(Self, &'static str, &'static str); 6] = [
        (Self::Down, "down", "dates down"),
        (Self::Across, "across", "months or days across"),
        (Self::Long, "long", "a row for each date and quantity"),
        (Self::SideBySide, "side-by-side", "stations side by side"),
        (Self::StationsDown, "stations-down", "a row for each station"),
        (Self::Blocks, "blocks", "a block for each station or variable"),
    ];

    /// Its id in `--layout`.
    pub fn id(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// Words that complete "The table has".
    pub fn label(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    /// The layout with this id.
    pub fn with_id(id: &str) -> Option<Self> {
        Self::ALL.iter().find(|layout| layout.1 == id).map(|layout| layout.0)
    }
}
