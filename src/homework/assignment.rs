//! All that one student is given.

use serde::{Deserialize, Serialize};

use super::exercise::Exercise;
use crate::sun::KLEIN_DAYS;

/// Its numbers are those on the sheet, so a solution needs nothing else.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    pub exercise: Exercise,
    pub student: String,
    /// With its country.
    pub town: String,
    /// Degrees, north positive.
    pub latitude: f64,
    /// Those of [`Column::of`] the exercise, from January.
    pub columns: Vec<(Column, [f64; 12])>,
}

/// In the standard units, to one decimal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Column {
    Sunshine,
    Tmax,
    Tmin,
    Radiation,
}

impl Column {
    pub fn of(exercise: Exercise) -> &'static [Self] {
        match exercise {
            Exercise::Sun => &[Self::Radiation],
            Exercise::Angstrom => &[Self::Sunshine, Self::Radiation],
            Exercise::Temperature => &[Self::Tmax, Self::Tmin, Self::Radiation],
        }
    }
}

impl Assignment {
    /// The day of the year J that stands for each month.
    pub const DAYS: [u32; 12] = KLEIN_DAYS;

    /// NaN if it has no such column.
    pub fn values(&self, column: Column) -> [f64; 12] {
        self.columns.iter().find(|own| own.0 == column).map_or([f64::NAN; 12], |own| own.1)
    }
}
