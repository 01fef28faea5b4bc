//! NOAA's Integrated Surface Database of hourly reports, and the Local Climatological Data made from it.

use super::lines::{first_words, is_digits, picked};
use super::provider::{Code, Provider, Rewrite, SYNOPTIC_MAST, has_all};
use crate::table::source::Grid;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role};

/// Its rain covers one hour or six, and its sky is a code, so neither makes a day's value.
const LITE_FIELDS: &[(usize, &str)] = &[
    (1, "Year"),
    (2, "Month"),
    (3, "Day"),
    (4, "Hour"),
    (5, "Temperature (0.1 °C)"),
    (6, "Dew point (0.1 °C)"),
    (9, "Wind (0.1 m/s)"),
];

pub const LITE: Provider = Provider {
    is_signed: |head| {
        let words = first_words(head);
        let is_stamp = |(word, digits): (&&str, usize)| is_digits(word, digits);
        words.len() == 12
            && words.iter().zip([4, 2, 2, 2]).all(is_stamp)
            && head.lines().next().is_some_and(|line| line.len() == 61)
    },
    rewrite: Some(Rewrite::UnderNewHeader(|text| picked(text, LITE_FIELDS))),
    codes: &[Code { header: "", written: -9999.0, value: None }],
    is_utc: |_| true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};

pub const GLOBAL_HOURLY: Provider = Provider {
    is_signed: |head| has_all(head, &["report_type", "call_sign", "wnd", "tmp"]),
    rewrite: Some(Rewrite::InPlace(unpacked)),
    is_utc: |_| true,
    ..Provider::GENERAL
};

/// The summary of each day is among its hourly reports. The units are as they were ordered, and not stated.
pub const LOCAL_CLIMATOLOGICAL_DATA: Provider = Provider {
    is_signed: |head| has_all(head, &["dailymaximumdrybulbtemperature", "report_type"]),
    columns: &[
        ("DailyMaximumDryBulbTemperature", Meaning::of(Role::Weather(Tmax))),
        ("DailyMinimumDryBulbTemperature", Meaning::of(Role::Weather(Tmin))),
        ("DailyPrecipitation", Meaning::of(Role::Weather(Rain))),
        ("DailyAverageRelativeHumidity", Meaning::of(Role::Weather(Humidity))),
        ("DailyAverageDryBulbTemperature", Meaning::of(Role::Weather(MeanTemperature))),
    ],
    names_every_column: true,
    ..Provider::GENERAL
};

/// A cell such as `+0260,1` holds tenths of a degree and a code for their quality.
fn unpacked(text: &str) -> String {
    const KEPT: [&str; 7] = ["STATION", "DATE", "LATITUDE", "LONGITUDE", "ELEVATION", "TMP", "DEW"];
    let grid = Grid::split_at(text, b',');
    let mut table = format!("{}\tTemperature (0.1 °C)\tDew point (0.1 °C)\n", KEPT[..5].join("\t"));
    let columns = KEPT.map(|name| (0..grid.len().min(1)).find_map(|row| grid.cells(row).position(|cell| cell == name)));
    for row in 1..grid.len() {
        let value = |column: Option<usize>| match column.map_or("", |column| grid.cell(row, column)) {
            cell if cell.starts_with("+9999") || [",2", ",3", ",6", ",7"].iter().any(|bad| cell.ends_with(bad)) => "",
            cell => cell.split(',').next().unwrap_or_default(),
        };
        table += &columns.map(value).join("\t");
        table.push('\n');
    }
    table
}
