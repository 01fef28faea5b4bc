//! DSSAT's `.WTH`.

use std::ops::RangeInclusive;

use super::series::Series;
use super::weather::Weather;
use crate::sample;
use crate::study::Origin;
use crate::text::fixed;

/// Every version of DSSAT reads two digits, but version 4.8 takes those from 36 for the 1900s.
const TWO_DIGIT_YEARS: RangeInclusive<i32> = 1940..=2035;

/// `code` is the four characters of the file's name.
pub fn text(weather: &Weather, code: &str) -> String {
    let series = &weather.series;
    let year = |row: usize| series.rows[row].date.year().unwrap_or_default();
    let is_short = (0..series.rows.len()).all(|row| TWO_DIGIT_YEARS.contains(&year(row)));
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
        weather.plain_name(),
        origins(series),
        weather.filling_comments(),
        code,
        site.concat(),
        if is_short { "" } else { "  " },
    );
    for (row, day) in series.rows.iter().enumerate() {
        let [radiation, tmax, tmin, rain] = series.columns().map(|column| column.values[row]);
        // DSSAT stops at a day whose Tmax and Tmin are both 0, though there are such days.
        let tmax = if tmax.abs().max(tmin.abs()) < 0.005 { 0.01 } else { tmax };
        let values = [radiation, tmax, tmin, rain].map(|value| field(Some(value), 6, 2));
        text += &if is_short { format!("{:02}", year(row) % 100) } else { format!("{:04}", year(row)) };
        text += &format!("{:03}{}\n", day.date.days().start(), values.concat());
    }
    text
}

/// How much of the radiation is measured, in words.
fn origins(series: &Series) -> String {
    let count = |origin: Origin| (0..series.rows.len()).filter(|&row| series.origin(row) == origin).count();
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
