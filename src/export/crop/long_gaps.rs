//! The user's choice of what to do about a gap that is too long for a straight line.

use serde::{Deserialize, Serialize};

/// It changes nothing at a station that has no such gap. The variants' names are in the saved format.
#[doc(hidden)]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LongGaps {
    /// There is no file, unless the model can be left to stop at the gap.
    #[default]
    Refuse,
    /// The file holds the longest run of calendar years that have no such gap.
    WholeYears,
    /// The gap takes the weather of the same dates in another year.
    Fill,
}

impl LongGaps {
    pub fn is_default(&self) -> bool {
        *self == Self::default()
    }
}
