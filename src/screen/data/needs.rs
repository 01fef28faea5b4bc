//! Which of the method's settings have a meaning for a table.

use serde::{Deserialize, Serialize};

use crate::screen::shared::Read;
use crate::station::Cadence;
use crate::terms::Variable::{DayLength, H0};
use crate::terms::{Role, Scale};

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct MethodNeeds {
    /// Its rows are days or periods, which can be averaged to months.
    pub has_days: bool,
    pub has_several_years: bool,
    pub has_measurements: bool,
    pub has_own_sun: bool,
    pub has_gunn_bellani: bool,
}

impl MethodNeeds {
    pub fn of(read: &Read) -> Self {
        let Ok(reading) = &read.reading else { return Self::default() };
        let mut parts = read.document.iter().flat_map(|document| &document.parts);
        let mut units = reading.parts.iter().flat_map(|part| &part.columns).filter_map(|column| column.chosen_unit());
        Self {
            has_days: reading.station.cadence() != Cadence::Month,
            has_several_years: reading.station.years().len() > 1,
            has_measurements: reading.station.is_measured(),
            has_own_sun: parts
                .any(|part| [H0, DayLength].iter().any(|&own| part.columns.with_role(Role::Weather(own)).is_some())),
            has_gunn_bellani: units.any(|unit| unit.scale == Scale::GunnBellaniMillilitres),
        }
    }

    /// What either table needs.
    pub fn or(self, other: Self) -> Self {
        Self {
            has_days: self.has_days || other.has_days,
            has_several_years: self.has_several_years || other.has_several_years,
            has_measurements: self.has_measurements || other.has_measurements,
            has_own_sun: self.has_own_sun || other.has_own_sun,
            has_gunn_bellani: self.has_gunn_bellani || other.has_gunn_bellani,
        }
    }
}
