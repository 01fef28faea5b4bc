//! Changes to the list of stations.

use crate::notice::Choice;
use crate::project::{SitePart, SortedFiles};

/// Stations are known by their places in the list.
#[derive(Debug, Clone, PartialEq)]
pub enum StationsChange {
    Add(SortedFiles),
    Remove(usize),
    Join(Vec<usize>),
    Compare {
        station: usize,
        is_on: bool,
    },
    /// A list, or a block of cells, is pasted into this cell of the grid.
    Positions {
        at: (usize, SitePart),
        text: String,
    },
    /// Of a question that these stations share.
    Answer {
        stations: Vec<usize>,
        choice: Choice,
    },
}

impl StationsChange {
    /// The stations that it is about.
    pub(super) fn stations(&self) -> &[usize] {
        match self {
            Self::Add(_) => &[],
            Self::Remove(station) | Self::Compare { station, .. } | Self::Positions { at: (station, _), .. } => {
                std::slice::from_ref(station)
            }
            Self::Join(stations) | Self::Answer { stations, .. } => stations,
        }
    }
}
