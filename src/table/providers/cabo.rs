//! Wageningen's CABO weather files, which have no header row.
//!
//! Comments start with an asterisk, and may say anything. Then comes a line on the site, and one for each day. A line
//! whose station number is −999 holds codes for the quality of the next.

use super::provider::{Provider, Rewrite, has_all};
use crate::station::Site;
use crate::sun::Latitude;
use crate::terms::{Meaning, Scale, Variable};

const STATUS_STATION: &str = "-999";
const SITE_FIELDS: usize = 5;
const DAY_FIELDS: usize = 9;

pub const CABO: Provider = Provider {
    is_signed,
    headers: Some(&[
        "Station number",
        "Year",
        "DOY",
        "Irradiation (kJ/m²)",
        "Tmin (°C)",
        "Tmax (°C)",
        "Vapour (kPa)",
        "Wind (m/s)",
        "Rain (mm)",
    ]),
    rewrite: Some(Rewrite::InPlace(with_tabs)),
    status_row: Some(STATUS_STATION),
    site,
    ..Provider::GENERAL
};

/// Positive Ångström coefficients mean that the fourth column is sunshine.
pub const CABO_WITH_SUNSHINE: Provider = Provider {
    is_signed: |head| is_signed(head) && site_line(head).is_some_and(|[.., a, b]| a > 0.0 && b > 0.0),
    columns: &[("Irradiation", Meaning::weather(Variable::Sunshine, Scale::Hours))],
    ..CABO
};

fn is_signed(head: &str) -> bool {
    let mut lines = head.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('*'));
    let has_site = lines.next().and_then(numbers).is_some_and(|site| site.len() == SITE_FIELDS);
    let is_day = |day: Vec<f64>| {
        day.len() == DAY_FIELDS && (1000.0..2200.0).contains(&day[1]) && (1.0..=366.0).contains(&day[2])
    };
    let first_day = lines.find(|line| !line.trim_start().starts_with(STATUS_STATION));
    (has_site && first_day.and_then(numbers).is_some_and(is_day))
        || has_all(head, &["*", "station number", "irradiation", "vapour pressure"])
}

/// Fortran reads fields between any spaces, tabs or commas.
fn fields(line: &str) -> impl Iterator<Item = &str> {
    line.split([' ', '\t', ',']).filter(|field| !field.is_empty())
}

fn numbers(line: &str) -> Option<Vec<f64>> {
    fields(line).map(|field| field.parse().ok()).collect()
}

fn with_tabs(text: &str) -> String {
    let mut table = String::new();
    for line in text.lines() {
        let mut cells: Vec<&str> = fields(line).collect();
        if cells.first().is_some_and(|station| station.starts_with(STATUS_STATION)) {
            cells[0] = STATUS_STATION;
            cells.resize(DAY_FIELDS, "");
        }
        table += &if line.trim_start().starts_with('*') || cells.len() == SITE_FIELDS {
            line.replace('\t', " ")
        } else {
            cells.join("\t")
        };
        table.push('\n');
    }
    table
}

/// Longitude, latitude, elevation and the two coefficients, on the line above the days.
fn site_line(head: &str) -> Option<[f64; 5]> {
    head.lines().filter_map(numbers).find(|numbers| !numbers.is_empty())?.try_into().ok()
}

fn site(head: &str) -> Option<Site> {
    let [longitude, latitude, elevation, ..] = site_line(head)?;
    let latitude = Latitude::new(latitude).ok();
    Some(Site { name: None, latitude, longitude: Some(longitude), elevation: Some(elevation) })
}
