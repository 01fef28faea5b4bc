//! What the reader gives.

use crate::notice::{Flag, Notice};
use crate::station::Station;
use crate::table::infer::PartValues;
use crate::table::options::Correction;

/// A station as it was read, and what the user should know about that.
#[derive(Debug)]
#[non_exhaustive]
pub struct Reading {
    /// In standard units. Flagged cells are still there; [`Station::prepared`] leaves them out.
    pub station: Station,
    /// Guesses, omissions and doubts, warnings first.
    pub notices: Vec<Notice>,
    pub(crate) parts: Vec<PartValues>,
    /// Flags that the user has overruled, and the correction that overrules each.
    pub(crate) overruled: Vec<(Flag, Correction)>,
}

impl Reading {
    pub(crate) fn unreadable_cells(&self) -> usize {
        self.parts.iter().flat_map(|part| &part.columns).map(|column| column.unreadable.len()).sum()
    }

    pub(crate) fn rows_left_out(&self) -> usize {
        self.parts.iter().map(|part| part.left_out.len()).sum()
    }
}
