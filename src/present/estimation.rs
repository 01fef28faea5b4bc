//! The tables of radiation at every station.

use super::table::{Cell, Heading, Row, Table};
use super::unit::RadiationUnit;
use crate::notice::{MethodErrors, Remark, Verdict};
use crate::station::Cadence;
use crate::study::{Comparison, Estimation, Origin, RadiationSeries, StationSummary};
use crate::terms::MONTH_NAMES;
use crate::text::{Few, counted, listed};
use crate::uses::{LEAST_DAYS, TypicalYear};

/// A station, and the radiation that it ends with.
pub struct StationRadiation<'a> {
    pub name: &'a str,
    pub summary: &'a StationSummary,
    pub series: &'a RadiationSeries,
}

impl<'a> StationRadiation<'a> {
    /// Of those that could be read.
    pub fn all(comparison: &'a Comparison, estimation: &'a Estimation) -> Vec<Self> {
        let of = |place: usize| {
            let station = &comparison.stations[place];
            let (summary, series) = (station.summary.as_deref()?, estimation.series_at(comparison, place)?);
            Some(Self { name: &station.name, summary, series })
        };
        (0..comparison.stations.len()).filter_map(of).collect()
    }

    pub fn year(&self) -> TypicalYear {
        TypicalYear::of(&self.summary.station, &self.series.values(&self.summary.station))
    }

    pub fn origins(&self) -> impl Iterator<Item = Origin> {
        (0..self.series.rows.len()).map(|row| self.series.at(&self.summary.station, row).1)
    }

    /// The name of the method that gave the most of its values that are not measurements.
    pub fn main_method(&self) -> Option<&'a str> {
        let mut counts = vec![0_usize; self.series.methods.len()];
        for (row, origin) in self.series.rows.iter().zip(self.origins()) {
            if let (Some(method), Origin::Filled | Origin::Replaced) = (row.method, origin) {
                counts[method] += 1;
            }
        }
        let most = (0..counts.len()).filter(|&method| counts[method] > 0).max_by_key(|&method| counts[method])?;
        Some(&self.series.methods[most].1)
    }

    /// Whether the row's value is only what is usual on its date.
    fn is_without_weather(&self, row: usize) -> bool {
        self.series.rows[row].remark == Some(Remark::ClimateOnly)
            && self.series.at(&self.summary.station, row).1 != Origin::Measured
    }

    pub fn rows_without_weather(&self) -> usize {
        (0..self.series.rows.len()).filter(|&row| self.is_without_weather(row)).count()
    }

    /// The calendar months, from 0, in which most rows have neither a measurement nor any weather.
    fn months_without_weather(&self) -> Vec<usize> {
        let (mut rows, mut without) = ([0_usize; 12], [0_usize; 12]);
        for (row, date) in self.summary.station.dates().iter().enumerate() {
            let month = date.month() as usize - 1;
            rows[month] += 1;
            without[month] += usize::from(self.is_without_weather(row));
        }
        (0..12).filter(|&month| 2 * without[month] > rows[month]).collect()
    }

    /// Of the rows that have a value.
    fn percent_measured(&self) -> f64 {
        let measured = self.origins().filter(|&origin| origin == Origin::Measured).count();
        100.0 * measured as f64 / self.origins().filter(|&origin| origin != Origin::Missing).count() as f64
    }
}

/// A sentence on the stations that have no radiation at all, if there are any.
pub fn without_results(comparison: &Comparison) -> Option<String> {
    let names = Few::of(comparison.without_results().into_iter());
    (names.count > 0).then(|| {
        let names = names.listed(|&name| name.to_owned());
        format!("A station needs a latitude and a table that can be read, so this leaves out {names}.")
    })
}

/// The year and each calendar month, a row a station.
pub fn monthly_means_table(stations: &[StationRadiation], unit: RadiationUnit) -> Table {
    let first = [
        Heading::new("Station", "station"),
        Heading::new("Measured, %", "measured_percent"),
        Heading::new("Year", &unit.field("year")),
    ];
    let months = MONTH_NAMES.map(|month| Heading::new(month, &unit.field(&month.to_lowercase())));
    let without_weather: Vec<Vec<usize>> = stations.iter().map(StationRadiation::months_without_weather).collect();
    let has_such_months = without_weather.iter().any(|months| !months.is_empty());
    let last = has_such_months.then(|| Heading::new("Few records in", "few_records_in"));
    let row = |(station, months): (&StationRadiation, &Vec<usize>)| {
        let year = station.year();
        let mut cells = vec![Cell::text(station.name), Cell::Number(station.percent_measured(), 0)];
        cells.extend([year.mean().unwrap_or(f64::NAN)].into_iter().chain(year.0).map(|mean| unit.cell(mean)));
        cells.extend(has_such_months.then(|| Cell::Text(listed(months.iter().map(|&month| MONTH_NAMES[month])))));
        cells
    };
    let mut note = format!(
        "{}. Each mean is over that station's own years, and has its measurements and its estimates. On days, a month \
         needs {LEAST_DAYS} values; the year needs every month.",
        unit.label()
    );
    if has_such_months {
        note += " In a month with few records, most rows have no measurement and no weather, and take the usual value.";
    }
    let headings = first.into_iter().chain(months).chain(last).collect();
    Table::new("Monthly means at each station", headings, stations.iter().zip(&without_weather).map(row)).noted(note)
}

/// Each method's errors at the measured stations that were left out. `None` if there was no trial.
pub fn trial_table(verdict: &Verdict, unit: RadiationUnit) -> Option<Table> {
    let has_months = verdict.trial.first()?.rmse_of_months.is_some();
    let mut headings = vec![
        Heading::new("Method", "method"),
        Heading::new("RMSE", &unit.field("rmse")),
        Heading::new("MBE", &unit.field("mbe")),
    ];
    headings.extend(has_months.then(|| Heading::new("RMSE of monthly means", &unit.field("rmse_of_months"))));
    let row = |errors: &MethodErrors| {
        let mut cells = vec![Cell::text(errors.method.name()), unit.cell(errors.rmse), unit.signed_cell(errors.mbe)];
        cells.extend(has_months.then(|| unit.cell(errors.rmse_of_months.unwrap_or(f64::NAN))));
        let badge = if errors.method == verdict.method { "used" } else { "" };
        Row { cells, key: errors.method.id().to_owned(), badge: badge.to_owned() }
    };
    let rows = if verdict.cadence == Cadence::Month { "monthly mean" } else { verdict.cadence.noun() };
    let stations = counted(verdict.judged, "measured station");
    let mut note = format!("{}, on {rows}s at {stations} left out in turn.", unit.label());
    if let Some(equation) = verdict.tried_equation() {
        note += &format!(" The equation is {equation}.");
    }
    Some(Table::new("Errors of each method of estimating", headings, verdict.trial.iter().map(row)).noted(note))
}
