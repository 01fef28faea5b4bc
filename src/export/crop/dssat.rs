//! DSSAT's `.WTH`.

use std::ops::RangeInclusive;

use super::weather::Weather;
use crate::sample;
use crate::study::Origin;
use crate::text::{fixed, folded};

/// Every version of DSSAT reads two digits, but version 4.8 takes those from 36 for the 1900s.
const TWO_DIGIT_YEARS: RangeInclusive<i32> = 1940..=2035;

/// With four characters, DSSAT finds it whatever year a run starts in.
pub fn name(weather: &Weather) -> String {
    format!("{}.WTH", code(weather))
}

fn code(weather: &Weather) -> String {
    let letters = folded(&weather.name()).to_uppercase();
    letters.chars().filter(char::is_ascii_alphabetic).chain("XXXX".chars()).take(4).collect()
}

pub fn text(weather: &Weather) -> String {
    let year = |row: usize| weather.rows[row].date.year().unwrap_or_default();
    let is_short = (0..weather.rows.len()).all(|row| TWO_DIGIT_YEARS.contains(&year(row)));
    let site = [
        field(Some(weather.latitude), 9, 3),
        field(weather.site.longitude, 9, 3),
        field(weather.site.elevation, 6, 0),
        field(weather.climate.map(|climate| climate.mean), 6, 1),
        field(weather.climate.map(|climate| climate.amplitude), 6, 1),
    ];
    let mut text = format!(
        "{}WEATHER DATA : {}\n! SRAD: {}\n{}\n\
         @ INSI      LAT     LONG  ELEV   TAV   AMP REFHT WNDHT\n  {}{}   -99   -99\n@{}DATE  SRAD  TMAX  TMIN  RAIN\n",
        if is_short { "*" } else { "$" },
        weather.name(),
        origins(weather),
        weather.filling_comments(),
        code(weather),
        site.concat(),
        if is_short { "" } else { "  " },
    );
    for (row, day) in weather.rows.iter().enumerate() {
        let [radiation, tmax, tmin, rain] = weather.columns().map(|column| column.values[row]);
        // DSSAT stops at a day whose Tmax and Tmin are both 0, though there are such days.
        let tmax = if tmax.abs().max(tmin.abs()) < 0.005 { 0.01 } else { tmax };
        let values = [radiation, tmax, tmin, rain].map(|value| field(Some(value), 6, 2));
        text += &if is_short { format!("{:02}", year(row) % 100) } else { format!("{:04}", year(row)) };
        text += &format!("{:03}{}\n", day.date.days().start(), values.concat());
    }
    text
}

/// How much of the radiation is measured, in words.
fn origins(weather: &Weather) -> String {
    let count = |origin: Origin| (0..weather.rows.len()).filter(|&row| weather.origin(row) == origin).count();
    let estimated = count(Origin::Filled) + count(Origin::Replaced);
    match count(Origin::Measured) {
        0 => "uncalibrated estimates by Clearness".to_owned(),
        measured => format!("{measured} days measured, and {estimated} estimated by Clearness"),
    }
}

/// Right-aligned after at least one space, with as many of `decimals` as fit, and −99 if missing.
fn field(value: Option<f64>, width: usize, decimals: usize) -> String {
    let value = value.and_then(sample::defined).unwrap_or(-99.0);
    let text = (0..=decimals).rev().map(|decimals| fixed(value, decimals)).find(|text| text.len() < width);
    format!("{:>width$}", text.unwrap_or_else(|| "-99".to_owned()))
}
