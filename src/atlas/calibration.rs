//! How far to follow a station's weather away from the atlas, and how far off the result may be. It was learnt at
//! stations that had no part in their estimates, by learn/climatology/calibrating.py. Spreads and errors are in K.

use serde::Deserialize;

#[derive(Debug, Deserialize)]
pub struct Calibration {
    /// How many times larger a site's error is in the tropics.
    pub tropics: f64,
    /// How many times as much the weather varies near the equator.
    pub equatorial_variation: f64,
    /// For a day with no weather, in rising order: a climate's K, and how far below and above it the 5th and 95th
    /// percentiles lie.
    pub day_reaches: [[f64; 3]; 5],
    /// With no weather.
    pub place: ErrorsByStep,
    pub sunshine: WithWeather,
    pub temperature: WithWeather,
    pub temperature_and_more: WithWeather,
    pub no_temperature: WithWeather,
}

/// For the rows that have one class of records.
#[derive(Debug, Deserialize)]
pub struct WithWeather {
    pub days: Blend,
    pub months: Blend,
    pub errors: ErrorsByStep,
}

/// Of the worldwide model's departure from the atlas.
#[derive(Debug, Deserialize)]
pub struct Blend {
    pub spreads: Spreads,
    pub shares: Shares,
}

/// Standard deviations between sites, calendar months, one month's years, and one month's days.
#[derive(Debug, Deserialize)]
pub struct Spreads {
    pub site: f64,
    pub season: f64,
    pub month: f64,
    pub day: f64,
}

/// What is kept of the site's mean departure, of its usual course through the seasons, and of the rest.
#[derive(Debug, Deserialize)]
pub struct Shares {
    pub site: f64,
    pub season: f64,
    pub rest: f64,
}

#[derive(Debug, Deserialize)]
pub struct ErrorsByStep {
    pub days: AtlasErrors,
    /// Of particular years.
    pub months: AtlasErrors,
    /// Months of no particular year.
    pub long_term: AtlasErrors,
}

#[derive(Debug, Clone, Copy, Deserialize)]
pub struct AtlasErrors {
    /// The root mean square error of a site's mean, outside the tropics.
    pub site: f64,
    /// That of a month about its site's mean, where H₀ is 30 MJ/m² per day.
    pub month: f64,
    /// What an interval made from these must be multiplied by, to cover 90 % of rows.
    pub widen: f64,
}
