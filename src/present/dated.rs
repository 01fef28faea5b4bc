//! What the tables with a row for each date share.

use super::table::{Cell, Heading, Row};
use super::unit::RadiationUnit;
use crate::station::{Cadence, Date, Station};

pub fn date_heading(station: &Station) -> Heading {
    let name = match station.cadence() {
        Cadence::Day => "Date",
        Cadence::Month => "Month",
        _ => "Period",
    };
    Heading::new(name, "date")
}

pub fn dated(date: Date, cells: impl IntoIterator<Item = Cell>) -> Row {
    let cells = [Cell::Dated(date.in_words(), date.to_string())].into_iter().chain(cells).collect();
    Row { cells, key: date.to_string(), badge: String::new() }
}

pub fn interval_headings(unit: RadiationUnit) -> [Heading; 2] {
    [Heading::new("90 % from", &unit.field("lower")), Heading::new("90 % to", &unit.field("upper"))]
}

pub fn interval_cells(interval: Option<(f64, f64)>, unit: RadiationUnit) -> [Cell; 2] {
    <[f64; 2]>::from(interval.unwrap_or((f64::NAN, f64::NAN))).map(|end| unit.cell(end))
}
