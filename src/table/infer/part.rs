//! One table of a source, with its columns' roles, its rows' dates and the user's corrections.

use super::cells::Cells;
use super::column::Columns;
use super::dates::{Clock, Dated, dates};
use super::roles::{Sampled, claimed, settle_labels, settle_stations, settle_weather};
use super::wind::settle_wind_components;
use crate::notice::{Finding, Omission, Place};
use crate::sun::{Almanac, Latitude};
use crate::table::error::ReadError;
use crate::table::layout::Section;
use crate::table::layout::origin::Target;
use crate::table::options::ReadOptions;
use crate::table::providers::estimator_of_header;
use crate::table::range::Content;
use crate::table::source::cell::{self, Kind};
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Role};
use crate::text::Few;

pub struct Part {
    pub cells: Cells,
    pub columns: Columns,
    /// One for each row. An error still leaves the columns to be shown and put right.
    pub dates: Result<Vec<Dated>, ReadError>,
    /// What they would be, where the error is only that no weather was found.
    dates_alone: Option<Vec<Dated>>,
    /// The provider, if it is a table of a satellite's or a model's values and not of the station's own records.
    pub estimator: Option<&'static str>,
    /// `None` unless its rows are hours or minutes.
    pub(super) clock: Option<Clock>,
    pub(in crate::table) findings: Vec<Finding>,
}

impl Part {
    pub(in crate::table) fn new(section: Section, options: &ReadOptions) -> Result<Self, ReadError> {
        let mut findings = section.pointed.as_ref().map(|pointed| pointed.findings.clone()).unwrap_or_default();
        findings.extend(match (section.unknown_first_month.clone(), options.month) {
            (Some(first), Some(month)) => Some(Finding::MonthNamesAssumed { first, month }),
            (Some(first), None) => Some(Finding::FirstMonthOpen { first }),
            (None, _) => section.has_assumed_months.then_some(Finding::TwelveValuesAssumed),
        });
        let mut columns = claimed(&section, options)?;
        let cells = Cells::new(section, &options.corrections);
        let mut table = Sampled::undated(&cells, options.station.as_deref());
        settle_labels(&table, &mut columns);
        settle_wind_components(&cells.section, &mut columns);
        let (dates, clock) = match dates(&cells, &columns, options, &mut findings) {
            Ok((dates, clock)) => (Ok(dates), clock),
            Err(error) => (Err(error), None),
        };
        if let Ok(dates) = &dates {
            table.take_dates(dates, clock.is_some());
        }
        settle_stations(&table, &mut columns, &mut findings);
        columns.iter_mut().for_each(|column| column.is_within_days = clock.is_some());
        if let Some(first) = dates.iter().flatten().flatten().next() {
            columns.iter_mut().for_each(|column| column.cadence = first.cadence());
        }
        let almanac = latitude(&cells, &columns, options).map(|latitude| Almanac::new(latitude, options.geometry));
        table.take_sun(almanac.as_ref());
        settle_weather(&mut table, &mut columns, &mut findings);
        let dates = dates.map(|dates| screened(dates, &cells, &columns, &mut findings));
        let (dates, dates_alone) = match check_roles(&cells.section, &columns) {
            Ok(()) => (dates, None),
            Err(error) => (Err(error), dates.ok()),
        };
        let radiation = columns.with_role(Role::Weather(Radiation));
        let estimator = cells.section.provider.estimator().or_else(|| estimator_of_header(&columns[radiation?].header));
        Ok(Self { cells, columns, dates, dates_alone, estimator, clock, findings })
    }

    pub(in crate::table) fn has_weather(&self) -> bool {
        !matches!(self.dates, Err(ReadError::NoWeather(_) | ReadError::NoHeader(_)))
    }

    pub(in crate::table) fn dates_with_or_without_weather(&self) -> Option<&[Dated]> {
        self.dates.as_deref().ok().or(self.dates_alone.as_deref())
    }

    /// `None` if no row has a date.
    pub fn first_date(&self) -> Option<Date> {
        self.dates.as_ref().ok()?.iter().flatten().next().copied()
    }

    /// Whether its rows are hours or minutes, to be made into days.
    pub fn is_within_days(&self) -> bool {
        self.clock.is_some()
    }

    /// A row by its date, if it has one, and by its line.
    pub fn place(&self, row: usize) -> Place {
        Place { date: self.dates.as_ref().ok().and_then(|dates| dates[row].ok()), ..self.cells.place(row) }
    }

    pub fn date_as_written(&self, row: usize) -> String {
        let pieces: Vec<&str> = self.columns.of_time().into_iter().map(|column| self.cells.text(row, column)).collect();
        pieces.join(" ").trim().to_owned()
    }

    /// All but the other stations' columns, and those with neither a header nor a value.
    pub fn own_columns(&self) -> impl Iterator<Item = usize> {
        let section = &self.cells.section;
        let is_blank =
            |at: usize| section.headers[at] == format!("Column {}", at + 1) && section.sample(at).next().is_none();
        (0..self.columns.len()).filter(move |&at| !section.others_columns.contains(&at) && !is_blank(at))
    }

    /// The columns that were made from a range of names and a range of values, and so take their roles from the names.
    pub fn element_columns(&self) -> Vec<usize> {
        let section = &self.cells.section;
        let is_of_values = |at: &usize| !self.columns.role(*at).is_time() && self.columns.role(*at) != Role::Station;
        if section.pointed.is_some() {
            (0..self.columns.len()).filter(|&at| section.pointed_meaning(at).is_none()).collect()
        } else if section.origins.iter().any(|origin| matches!(origin.target, Target::Content(Content::Element))) {
            (0..self.columns.len()).filter(is_of_values).collect()
        } else {
            Vec::new()
        }
    }

    /// Whether a result can depend on a column: one that only stands in for others does not while those are there.
    pub fn matters(&self, column: usize) -> bool {
        let has = |variable: Variable| self.columns.with_role(Role::Weather(variable)).is_some();
        let has_humidity = self.columns.any_role(|role| role.variable() == Some(Humidity));
        match self.columns.role(column) {
            Role::Weather(TemperatureRange | MeanTemperature) => !(has(Tmax) && has(Tmin)),
            Role::Weather(DewPoint) => !has_humidity,
            Role::Weather(VapourPressure) => !has_humidity && !has(DewPoint),
            Role::Weather(Wind) => false,
            role => role.variable().is_some(),
        }
    }
}

/// The one latitude of all its rows, if that is known.
fn latitude(cells: &Cells, columns: &Columns, options: &ReadOptions) -> Option<Latitude> {
    let in_column = columns.with_role(Role::Latitude).map(|column| {
        let mut sample = cells.section.sample(column);
        let first = sample.next()?;
        first.parse().ok().filter(|_| sample.all(|cell| cell == first))
    });
    match in_column {
        Some(None) if columns.with_role(Role::Station).is_some() => None,
        _ => options
            .latitude
            .parse()
            .ok()
            .or(in_column.flatten())
            .or(cells.section.site.latitude)
            .or(options.fallback_site.latitude),
    }
}

fn check_roles(section: &Section, columns: &Columns) -> Result<(), ReadError> {
    if columns.any_role(|role| role.variable().is_some_and(|variable| variable != Wind)) {
        Ok(())
    } else if !section.is_headed {
        Err(ReadError::NoHeader(columns.len()))
    } else {
        Err(ReadError::NoWeather(section.headers.clone()))
    }
}

/// Takes the date from rows that are not weather, or whose cells cannot be matched to the columns.
fn screened(mut dates: Vec<Dated>, cells: &Cells, columns: &Columns, findings: &mut Vec<Finding>) -> Vec<Dated> {
    let Section { grid, rows, provider, .. } = &cells.section;
    let usual = grid.usual_width(rows.iter().copied());
    let weather = columns.all_with(|role| role.variable().is_some());
    let last_used = weather.last().copied().unwrap_or(0);
    let is_blank = |text: &str| cell::is_missing(text) || text.starts_with("-99");
    let mut short_lines = Vec::new();
    for (row, &grid_row) in rows.iter().enumerate() {
        let is_short = grid.width(grid_row) < usual.min(columns.len());
        let is_long =
            (columns.len()..grid.width(grid_row)).any(|at| cell::kind(grid.cell(grid_row, at)) == Kind::Number);
        dates[row] = match dates[row] {
            _ if cells.is_excluded(row) => Err(Omission::Excluded),
            _ if Some(cells.text(row, 0)) == provider.status_row => Err(Omission::StatusRow),
            Err(Omission::ImpossibleDate) if weather.iter().all(|&column| is_blank(cells.text(row, column))) => {
                Err(Omission::Filler)
            }
            Ok(_) if is_long && !cells.has_edit(row) => Err(Omission::TooManyCells),
            Ok(_) if is_short && !cells.has_edit(row) && grid.separator == b' ' => Err(Omission::TooFewCells),
            other => other,
        };
        // A spreadsheet drops only the empty cells at the end of a row; a hand can drop any.
        if is_short && dates[row].is_ok() && b",;|".contains(&grid.separator) && grid.width(grid_row) <= last_used {
            short_lines.push(cells.line(row));
        }
    }
    if !short_lines.is_empty() {
        findings.push(Finding::ShortLines { lines: Few::of(short_lines.into_iter()) });
    }
    dates
}
