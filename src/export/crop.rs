//! A filled daily series as a crop model's weather file.

use crate::notice::Finding;
use crate::sample;
use crate::station::Variable::{Radiation, Rain, Tmax, Tmin};
use crate::station::{Date, Station, Step};
use crate::study::{FilledRow, Origin};
use crate::text::fixed;

/// A crop model's weather file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum CropFormat {
    /// DSSAT's `.WTH`.
    Dssat,
    /// APSIM's `.met`.
    Apsim,
}

/// Why a crop model's file cannot be written.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("A crop model's weather file needs {0}.")]
pub struct CropError(&'static str);

/// What both formats hold.
struct Weather {
    name: String,
    latitude: f64,
    longitude: Option<f64>,
    elevation: Option<f64>,
    /// The mean temperature, and the warmest month's less the coldest's, in °C.
    mean: f64,
    amplitude: f64,
    /// How much of the radiation is measured, in words.
    origins: String,
    /// Radiation, Tmax, Tmin and rain; NaN where missing.
    days: Vec<(Date, Origin, [f64; 4])>,
}

/// Radiation from `rows`, and temperature and rain from `station`.
///
/// # Errors
///
/// If the rows are months, or the latitude is not known.
pub fn crop_file(format: CropFormat, station: &Station, rows: &[FilledRow]) -> Result<String, CropError> {
    if station.step() != Step::Daily {
        return Err(CropError("daily rows"));
    }
    let daily_means: Vec<f64> =
        station.values(Tmax).iter().zip(station.values(Tmin)).map(|(high, low)| (high + low) / 2.0).collect();
    let monthly_means = station.by_calendar_month(&daily_means);
    let (coldest, warmest) = sample::range(monthly_means);
    let site = &station.site;
    let weather = Weather {
        name: site
            .name
            .as_deref()
            .unwrap_or("Station")
            .chars()
            .filter(|&c| c.is_alphanumeric() || " -,".contains(c))
            .take(60)
            .collect(),
        latitude: site.latitude.ok_or(CropError("the latitude"))?.degrees(),
        longitude: site.longitude,
        elevation: site.elevation,
        mean: sample::mean(monthly_means),
        amplitude: warmest - coldest,
        origins: origins(rows),
        days: rows.iter().map(|row| (row.date, row.origin, day_values(station, row))).collect(),
    };
    Ok(match format {
        CropFormat::Dssat => dssat(&weather),
        CropFormat::Apsim => apsim(&weather),
    })
}

fn day_values(station: &Station, row: &FilledRow) -> [f64; 4] {
    let at = station.row_of(row.date);
    let [tmax, tmin, rain] = [Tmax, Tmin, Rain].map(|variable| at.map_or(f64::NAN, |at| station.values(variable)[at]));
    [row.radiation.unwrap_or(f64::NAN), tmax, tmin, rain]
}

/// What [`crop_file`] has to write as missing, if anything.
pub(crate) fn crop_gaps(station: &Station, rows: &[FilledRow]) -> Option<Finding> {
    let days: Vec<[f64; 4]> = rows.iter().map(|row| day_values(station, row)).collect();
    let mut days_lacking = Vec::new();
    for (column, variable) in [Radiation, Tmax, Tmin, Rain].into_iter().enumerate() {
        let count = days.iter().filter(|day| day[column].is_nan()).count();
        if count > 0 {
            days_lacking.push((variable, count));
        }
    }
    (!days_lacking.is_empty()).then_some(Finding::CropFileGaps { days_lacking })
}

fn origins(rows: &[FilledRow]) -> String {
    let count = |origin: Origin| rows.iter().filter(|row| row.origin == origin).count();
    let estimated = count(Origin::Filled) + count(Origin::Replaced);
    match count(Origin::Measured) {
        0 => "uncalibrated estimates by Clearness".to_owned(),
        measured => format!("{measured} days measured, and {estimated} estimated by Clearness"),
    }
}

/// Right-aligned after at least one space, with as many of `decimals` as fit, and −99 if missing.
fn dssat_field(value: Option<f64>, width: usize, decimals: usize) -> String {
    let value = value.and_then(sample::defined).unwrap_or(-99.0);
    let text = (0..=decimals).rev().map(|decimals| fixed(value, decimals)).find(|text| text.len() < width);
    format!("{:>width$}", text.unwrap_or_else(|| "-99".to_owned()))
}

fn dssat(weather: &Weather) -> String {
    let year = |date: Date| date.year().unwrap_or_default();
    // Two digits are the form that every version of DSSAT reads, but they name only one century.
    let is_short = weather.days.iter().all(|day| (1940..2040).contains(&year(day.0)));
    let code: String = weather.name.chars().filter(char::is_ascii_alphabetic).chain("XXXX".chars()).take(4).collect();
    let site = [
        dssat_field(Some(weather.latitude), 9, 3),
        dssat_field(weather.longitude, 9, 3),
        dssat_field(weather.elevation, 6, 0),
        dssat_field(Some(weather.mean), 6, 1),
        dssat_field(Some(weather.amplitude), 6, 1),
    ];
    let mut text = format!(
        "{}WEATHER DATA : {}\n! SRAD: {}\n\n\
         @ INSI      LAT     LONG  ELEV   TAV   AMP REFHT WNDHT\n  {}{}   -99   -99\n@{}DATE  SRAD  TMAX  TMIN  RAIN\n",
        if is_short { "*" } else { "$" },
        weather.name,
        weather.origins,
        code.to_uppercase(),
        site.concat(),
        if is_short { "" } else { "  " },
    );
    for &(date, _, values) in &weather.days {
        text += &if is_short { format!("{:02}", year(date) % 100) } else { format!("{:04}", year(date)) };
        text += &format!("{:03}{}\n", date.days().start(), values.map(|value| dssat_field(Some(value), 6, 2)).concat());
    }
    text
}

fn apsim(weather: &Weather) -> String {
    let line = |name: &str, value: Option<f64>, decimals: usize, unit: &str| {
        value
            .and_then(sample::defined)
            .map(|value| format!("{name} = {} ({unit})\n", fixed(value, decimals)))
            .unwrap_or_default()
    };
    let mut text = [
        format!("[weather.met.weather]\n!station name = {}\n", weather.name),
        line("latitude", Some(weather.latitude), 4, "DECIMAL DEGREES"),
        line("longitude", weather.longitude, 4, "DECIMAL DEGREES"),
        line("elevation", weather.elevation, 0, "m"),
        line("tav", Some(weather.mean), 2, "oC"),
        line("amp", Some(weather.amplitude), 2, "oC"),
        "!Written by Clearness. The code says whether radn is measured (0), filled (1) or replaced (2).\n".to_owned(),
        "year day radn maxt mint rain code\n() () (MJ/m^2) (oC) (oC) (mm) ()\n".to_owned(),
    ]
    .concat();
    for &(date, origin, values) in &weather.days {
        let values = values.map(|value| if value.is_finite() { fixed(value, 2) } else { "NaN".to_owned() });
        let code = match origin {
            Origin::Measured | Origin::Missing => 0,
            Origin::Filled => 1,
            Origin::Replaced => 2,
        };
        text += &format!("{} {} {} {code}\n", date.year().unwrap_or_default(), date.days().start(), values.join(" "));
    }
    text
}
