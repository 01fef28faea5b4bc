//! The project's text fields. Keystrokes that follow one another in one field are undone together.

use crate::project::{Choices, Slot};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Name,
    Latitude(Slot),
    Longitude,
    Elevation,
    HeaderRow(Slot),
    Year(Slot),
    Positions,
    Formula,
    FittingYears,
    TestYears,
    Seasons,
    Tilt,
    Albedo,
    WindHeight,
}

impl Field {
    pub(super) fn write(self, choices: &mut Choices, text: String) {
        match self {
            Self::Name => choices.reading[Slot::Main].name = text,
            Self::Latitude(slot) => choices.reading[slot].latitude = text,
            Self::Longitude => choices.reading[Slot::Main].longitude = text,
            Self::Elevation => choices.reading[Slot::Main].elevation = text,
            Self::HeaderRow(slot) => choices.reading[slot].header_row = text.trim().parse().ok(),
            Self::Year(slot) => choices.reading[slot].year = text.trim().parse().ok(),
            Self::Positions => choices.positions = text,
            Self::Formula => choices.settings.formula = text,
            Self::FittingYears => choices.settings.train = text,
            Self::TestYears => choices.settings.test = text,
            Self::Seasons => choices.settings.seasons = text,
            Self::Tilt => choices.uses.tilt = text,
            Self::Albedo => choices.uses.albedo = text,
            Self::WindHeight => choices.uses.wind_height = text,
        }
    }
}
