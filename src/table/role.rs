//! What a column can be.

use crate::station::Variable;

/// The part that a column plays.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Date,
    Year,
    Month,
    Day,
    DayOfYear,
    Hour,
    Station,
    Latitude,
    Longitude,
    Elevation,
    Weather(Variable),
    HumidityMax,
    HumidityMin,
    /// Radiation from another model or a satellite, to be scored.
    Estimate,
    /// Kept for the user's formula.
    Other,
    Ignore,
}

/// Each role, its id in `--column` and project files, and its label.
pub(crate) const ROLES: [(Role, &str, &str); 24] = [
    (Role::Weather(Variable::Tmax), "tmax", "Tmax"),
    (Role::Weather(Variable::Tmin), "tmin", "Tmin"),
    (Role::Weather(Variable::Sunshine), "sunshine", "Sunshine"),
    (Role::Weather(Variable::Humidity), "rh", "Humidity"),
    (Role::HumidityMax, "rh_max", "Humidity, daily max"),
    (Role::HumidityMin, "rh_min", "Humidity, daily min"),
    (Role::Weather(Variable::Cloud), "cloud", "Cloud"),
    (Role::Weather(Variable::Rain), "rain", "Rain"),
    (Role::Weather(Variable::Radiation), "radiation", "Measured radiation"),
    (Role::Estimate, "estimate", "Ready-made estimate"),
    (Role::Weather(Variable::H0), "h0", "H₀"),
    (Role::Weather(Variable::DayLength), "day_length", "Day length N"),
    (Role::Date, "date", "Date"),
    (Role::Year, "year", "Year"),
    (Role::Month, "month", "Month"),
    (Role::Day, "day", "Day of month"),
    (Role::DayOfYear, "doy", "Day of year"),
    (Role::Hour, "hour", "Hour"),
    (Role::Station, "station", "Station"),
    (Role::Latitude, "latitude", "Latitude"),
    (Role::Longitude, "longitude", "Longitude"),
    (Role::Elevation, "elevation", "Elevation"),
    (Role::Other, "other", "Other"),
    (Role::Ignore, "ignore", "Ignore"),
];

impl Role {
    pub fn with_id(id: &str) -> Option<Self> {
        ROLES.iter().find(|role| role.1.eq_ignore_ascii_case(id)).map(|role| role.0)
    }

    pub fn id(self) -> &'static str {
        ROLES.iter().find(|role| role.0 == self).map_or("", |role| role.1)
    }

    /// The variable whose units it comes in.
    pub fn variable(self) -> Option<Variable> {
        match self {
            Self::Weather(variable) => Some(variable),
            Self::HumidityMax | Self::HumidityMin => Some(Variable::Humidity),
            Self::Estimate => Some(Variable::Radiation),
            _ => None,
        }
    }

    pub fn is_time(self) -> bool {
        matches!(self, Self::Date | Self::Year | Self::Month | Self::Day | Self::DayOfYear)
    }
}
