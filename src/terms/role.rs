//! What a column of a table can hold.

use super::unit::{Scale, Unit};
use super::variable::Variable;

/// The part that a column plays.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Date,
    Year,
    Month,
    Day,
    DayOfYear,
    Week,
    /// A third of a month: days 1 to 10, 11 to 20, or the rest.
    Dekad,
    Hour,
    Minute,
    Station,
    Latitude,
    Longitude,
    Elevation,
    Weather(Variable),
    HumidityMax,
    HumidityMin,
    /// One of several readings a day, which are averaged.
    HumidityReading,
    /// Radiation from another model or a satellite, to be scored.
    Estimate,
    /// Kept for the user's formula.
    Other,
    Ignore,
}

/// Each role, its id in `--column` and project files, and its label.
pub const ROLES: [(Role, &str, &str); 33] = [
    (Role::Weather(Variable::Tmax), "tmax", "Tmax"),
    (Role::Weather(Variable::Tmin), "tmin", "Tmin"),
    (Role::Weather(Variable::TemperatureRange), "t_range", "Temperature range"),
    (Role::Weather(Variable::MeanTemperature), "tmean", "Mean temperature"),
    (Role::Weather(Variable::Sunshine), "sunshine", "Sunshine"),
    (Role::Weather(Variable::Humidity), "rh", "Humidity"),
    (Role::HumidityMax, "rh_max", "Humidity, daily max"),
    (Role::HumidityMin, "rh_min", "Humidity, daily min"),
    (Role::HumidityReading, "rh_reading", "Humidity, one reading"),
    (Role::Weather(Variable::DewPoint), "dew_point", "Dew point"),
    (Role::Weather(Variable::VapourPressure), "vapour_pressure", "Vapour pressure"),
    (Role::Weather(Variable::Wind), "wind", "Wind"),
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
    (Role::Week, "week", "Week"),
    (Role::Dekad, "dekad", "Ten-day period"),
    (Role::Hour, "hour", "Hour"),
    (Role::Minute, "minute", "Minute"),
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

    pub fn label(self) -> &'static str {
        ROLES.iter().find(|role| role.0 == self).map_or("", |role| role.2)
    }

    /// Whether several columns of one table can have it.
    pub fn is_repeatable(self) -> bool {
        matches!(self, Self::HumidityReading | Self::Estimate | Self::Other | Self::Ignore)
    }

    /// The variable whose units it comes in.
    pub fn variable(self) -> Option<Variable> {
        match self {
            Self::Weather(variable) => Some(variable),
            Self::HumidityMax | Self::HumidityMin | Self::HumidityReading => Some(Variable::Humidity),
            Self::Estimate => Some(Variable::Radiation),
            _ => None,
        }
    }

    pub fn is_time(self) -> bool {
        matches!(self, Self::Date | Self::Year | Self::Month | Self::Day | Self::DayOfYear | Self::Week | Self::Dekad)
    }
}

/// How to read dates that could be read in more than one way.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
    YearFirst,
    DayAndMonth,
    MonthAndDay,
    MonthAndYear,
    YearAndMonth,
    YearAndDay,
    /// A spreadsheet's count of days.
    Serial,
    /// A logger stamps a day at the midnight that ends it.
    DayBefore,
    SameDay,
    WeekStart,
    WeekEnd,
    /// Of the numbers of weeks, as is the next.
    StandardWeeks,
    IsoWeeks,
}

/// Each order, its id in `--column` and project files, and its label.
const DATE_ORDERS: [(DateOrder, &str, &str); 15] = [
    (DateOrder::DayFirst, "dmy", "day/month/year"),
    (DateOrder::MonthFirst, "mdy", "month/day/year"),
    (DateOrder::YearFirst, "ymd", "year/month/day"),
    (DateOrder::DayAndMonth, "dm", "day/month"),
    (DateOrder::MonthAndDay, "md", "month/day"),
    (DateOrder::MonthAndYear, "my", "month/year"),
    (DateOrder::YearAndMonth, "ym", "year/month"),
    (DateOrder::YearAndDay, "yyddd", "year and day, 80001"),
    (DateOrder::Serial, "serial", "a spreadsheet's count of days"),
    (DateOrder::DayBefore, "day-before", "each row is of the day before"),
    (DateOrder::SameDay, "same-day", "each row is of the day written"),
    (DateOrder::WeekStart, "week-start", "each date starts its week"),
    (DateOrder::WeekEnd, "week-end", "each date ends its week"),
    (DateOrder::StandardWeeks, "standard", "standard weeks, from 1 January"),
    (DateOrder::IsoWeeks, "iso", "ISO weeks, from Monday"),
];

impl DateOrder {
    pub fn all() -> impl Iterator<Item = Self> {
        DATE_ORDERS.iter().map(|order| order.0)
    }

    pub fn id(self) -> &'static str {
        DATE_ORDERS.iter().find(|order| order.0 == self).map_or("", |order| order.1)
    }

    pub fn label(self) -> &'static str {
        DATE_ORDERS.iter().find(|order| order.0 == self).map_or("", |order| order.2)
    }

    pub fn numbers_weeks(self) -> bool {
        matches!(self, Self::StandardWeeks | Self::IsoWeeks)
    }
}

/// A role, with its unit or its order of dates where that is known too.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Meaning {
    pub role: Role,
    pub unit: Option<Unit>,
    pub date_order: Option<DateOrder>,
}

impl Meaning {
    pub const fn of(role: Role) -> Self {
        Self { role, unit: None, date_order: None }
    }

    pub const fn in_unit(role: Role, unit: Unit) -> Self {
        Self { unit: Some(unit), ..Self::of(role) }
    }

    pub const fn in_order(role: Role, order: DateOrder) -> Self {
        Self { date_order: Some(order), ..Self::of(role) }
    }

    pub const fn weather(variable: Variable, scale: Scale) -> Self {
        Self::in_unit(Role::Weather(variable), Unit::of(scale))
    }

    /// As in `--column` and project files: `role`, `role:unit` or `role:order`.
    pub fn id(self) -> String {
        match (self.unit, self.date_order) {
            (Some(unit), _) => format!("{}:{}", self.role.id(), unit.id()),
            (None, Some(order)) => format!("{}:{}", self.role.id(), order.id()),
            (None, None) => self.role.id().to_owned(),
        }
    }
}
