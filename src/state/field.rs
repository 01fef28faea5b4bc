//! The project's text fields. Keystrokes that follow one another in one field are undone together.

use crate::project::{Project, SitePart};

/// All but `Site` are the method's, or of the station in view.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    /// Of the station at this place in the list.
    Site(usize, SitePart),
    HeaderRow,
    Year,
    /// By its place in the list.
    Formula(usize),
    FittingYears,
    TestYears,
    Seasons,
    Tilt,
    Albedo,
    WindHeight,
}

impl Field {
    pub(super) fn write(self, project: &mut Project, text: String) {
        let shown = project.choices.shown;
        match self {
            Self::Site(station, part) => {
                if let Some(station) = project.choices.stations.get_mut(station) {
                    station.site.set(part, text);
                }
            }
            Self::HeaderRow => project.change_reading(shown, |reading| reading.header_row = text.trim().parse().ok()),
            Self::Year => project.change_reading(shown, |reading| reading.year = text.trim().parse().ok()),
            Self::Formula(place) => project.choices.method.settings.set_formula(place, text),
            Self::FittingYears => *project.years_mut().0 = text,
            Self::TestYears => *project.years_mut().1 = text,
            Self::Seasons => project.choices.method.settings.seasons = text,
            Self::Tilt => project.station_mut().uses.tilt = text,
            Self::Albedo => project.station_mut().uses.albedo = text,
            Self::WindHeight => project.station_mut().uses.wind_height = text,
        }
    }
}
