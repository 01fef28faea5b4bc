//! What a blank cell of rain means.

use serde::{Deserialize, Serialize};

/// Some observers write nothing on a dry day.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum BlankRain {
    /// No rain fell.
    Zero,
    /// The gauge was not read.
    Missing,
}

impl BlankRain {
    /// Both meanings.
    pub const ALL: [Self; 2] = [Self::Zero, Self::Missing];

    /// As in `--blank-rain`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Zero => "zero",
            Self::Missing => "missing",
        }
    }
}
