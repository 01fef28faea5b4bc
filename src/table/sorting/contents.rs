//! A file's positions and values, and whether two files can be one station's.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use super::series::{Series, any_differ};
use crate::station::Site;
use crate::table::infer::Part;
use crate::table::join::{Document, Reading};
use crate::table::layout::name_key;
use crate::table::options::ReadOptions;
use crate::table::source::cell::{self, Decimal};
use crate::terms::{Date, Role, Variable};

/// Degrees of latitude or longitude.
const FARTHEST_APART: f64 = 0.5;
/// How many rows are kept as written.
const FIRST_ROWS: usize = 400;

/// One station of a file.
#[derive(Default)]
struct Record {
    /// The [`name_key`] of its name; empty if it has none.
    key: String,
    site: Site,
    /// `None` if the reader refuses it.
    first_date: Option<Date>,
    /// The provider, if these are a satellite's or a model's values.
    estimator: Option<&'static str>,
    series: Vec<Series>,
}

#[derive(Default)]
pub struct Contents {
    /// The first and the last of each station.
    pub years: Vec<i32>,
    records: Vec<Record>,
    /// By header and by the date as written, for comparison with a file that the reader refuses.
    first_rows: Vec<Series>,
}

impl Contents {
    pub fn of(document: &Document) -> Self {
        let first_rows = document.parts.first().map(first_rows).unwrap_or_default();
        let mut contents = Self { first_rows, ..Self::default() };
        for station in 0..document.stations.len().max(1) {
            let key = document.stations.get(station).map(|name| name_key(name)).unwrap_or_default();
            let estimator = document.parts.first().and_then(|part| part.estimator);
            let mut record = Record { key, estimator, ..Record::default() };
            if let Ok(reading) = document.read_station(station, Site::default(), &ReadOptions::default()) {
                let dates = reading.station.dates();
                contents.years.extend([dates.first(), dates.last()].into_iter().filter_map(|date| date?.year()));
                record.first_date = dates.first().copied();
                record.site = reading.station.site().clone();
                record.series = series_of(&document.parts, &reading);
            } else if let Some(part) = document.parts.first() {
                record.site = part.cells.section.site.clone();
            }
            contents.records.push(record);
        }
        contents
    }

    /// Whether they cannot be one station's. If `is_station_chosen`, this file is in use for one of its stations.
    pub fn clashes_with(&self, other: &Self, can_match_names: bool, is_station_chosen: bool) -> bool {
        let is_refused = |file: &Self| file.records.iter().any(|record| record.first_date.is_none());
        if (is_refused(self) || is_refused(other)) && any_differ(&self.first_rows, &other.first_rows) {
            return true;
        }
        let mut pairs = self.records.iter().flat_map(|own| other.records.iter().map(move |theirs| (own, theirs)));
        if can_match_names {
            let mut alike = pairs.filter(|(own, theirs)| own.key == theirs.key).peekable();
            alike.peek().is_none() || alike.any(|(own, theirs)| own.clashes_with(theirs))
        } else if other.records.len() > 1 || (self.records.len() > 1 && !is_station_chosen) {
            true
        } else {
            pairs.clone().next().is_some() && pairs.all(|(own, theirs)| own.clashes_with(theirs))
        }
    }
}

impl Record {
    fn clashes_with(&self, other: &Self) -> bool {
        let are_apart = |a: Option<f64>, b: Option<f64>| {
            a.zip(b).is_some_and(|(a, b)| ((a - b + 180.0).rem_euclid(360.0) - 180.0).abs() > FARTHEST_APART)
        };
        let latitude = |record: &Self| record.site.latitude.map(|latitude| latitude.degrees());
        if are_apart(latitude(self), latitude(other)) || are_apart(self.site.longitude, other.site.longitude) {
            return true;
        }
        // A satellite's values always differ from the ground's, and the reader keeps the two apart.
        if self.estimator != other.estimator {
            return false;
        }
        self.first_date.zip(other.first_date).is_some_and(|(own, theirs)| !own.is_like(theirs))
            || any_differ(&self.series, &other.series)
    }
}

fn series_of(parts: &[Part], reading: &Reading) -> Vec<Series> {
    use Variable::*;
    const COMPARED: [Variable; 14] = [
        Tmax,
        Tmin,
        Radiation,
        Sunshine,
        Humidity,
        Cloud,
        Rain,
        RelativeSunshine,
        Clearness,
        TemperatureRange,
        MeanTemperature,
        DewPoint,
        VapourPressure,
        Wind,
    ];
    let serials = |dates: &[Date]| dates.iter().map(|date| date.serial()).collect::<Rc<[i32]>>();
    let dates = serials(reading.station.dates());
    let mut series = Vec::new();
    for variable in COMPARED {
        series.extend(Series::new(variable.field(), &dates, reading.station.values(variable)));
    }
    // A column that waits for its unit is compared as written.
    for (part, read) in parts.iter().zip(&reading.parts) {
        for (column, values) in part.columns.iter().zip(&read.columns) {
            if let (Role::Weather(variable), None) = (column.role.chosen, &values.unit) {
                series.extend(Series::new(variable.field(), &serials(&read.dates), &values.as_written));
            }
        }
    }
    series
}

fn first_rows(part: &Part) -> Vec<Series> {
    // Rows that repeat a date, or have none, are told apart by their order.
    let mut rows = BTreeMap::new();
    let (mut above, mut repeats) = (String::new(), 0);
    for row in 0..part.cells.row_count().min(FIRST_ROWS) {
        let date = part.date_as_written(row);
        repeats = if date == above { repeats + 1 } else { 0 };
        rows.insert(FxBuildHasher.hash_one((&date, repeats)) as i32, row);
        above = date;
    }
    let dates = rows.keys().copied().collect();
    let mut columns = part.columns.all_with(|role| role.variable().is_some());
    if columns.is_empty() {
        columns = part.columns.all_with(|role| role == Role::Other);
    }
    let series = |column: usize| {
        let value = |&row: &usize| cell::number(part.cells.text(row, column), Decimal::Point).unwrap_or(f64::NAN);
        let named = &part.columns[column];
        let subject = named.role.chosen.variable().map_or(named.header.as_str(), |_| named.role.chosen.id());
        Series::new(subject, &dates, &rows.values().map(value).collect::<Vec<_>>())
    };
    columns.into_iter().filter_map(series).collect()
}
