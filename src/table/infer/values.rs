//! One station's rows of one part, as numbers in standard units.

use std::collections::BTreeMap;

use super::decision::Decision;
use super::hours::{Daily, Days, Moment};
use super::numbers::{Numbers, numbers};
use super::part::Part;
use super::units::{Fit, Rows, Series, UnitCase, unit_in_words};
use super::wind::other_component;
use crate::notice::{DayClock, Finding, Omission};
use crate::sample;
use crate::station::Record;
use crate::sun::Almanac;
use crate::table::error::ReadError;
use crate::table::layout::notes::unit_in_titles;
use crate::table::options::ReadOptions;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Role, Scale, Unit};
use crate::text::Few;

#[derive(Debug, Default)]
pub struct ColumnValues {
    /// One for each date. A share is a fraction; NaN is missing.
    pub values: Vec<f64>,
    /// `None` unless it holds a variable, and is in use.
    pub unit: Option<Decision<Unit>>,
    /// The rows, in order, whose cell is not a number.
    pub unreadable: Vec<usize>,
    /// Of hours of temperature: each day's highest and lowest.
    pub extremes: Option<[Vec<f64>; 2]>,
    /// A variable's values before conversion.
    pub as_written: Vec<f64>,
    /// How many readings each value was the sum of.
    readings: f64,
    riding_unit: Option<String>,
}

impl ColumnValues {
    pub fn chosen_unit(&self) -> Option<Unit> {
        self.unit.as_ref().map(|unit| unit.chosen)
    }
}

#[derive(Debug, Default)]
pub struct PartValues {
    /// Every row of this station, in the order of the source.
    pub rows: Vec<usize>,
    /// The dates, in order, and the first row of each.
    pub dates: Vec<Date>,
    pub used: Vec<usize>,
    pub left_out: BTreeMap<usize, Omission>,
    pub columns: Vec<ColumnValues>,
}

impl PartValues {
    /// `longitude` is in degrees east.
    pub(in crate::table) fn read(
        part: &Part,
        rows: Vec<usize>,
        almanac: Option<&Almanac>,
        longitude: Option<f64>,
        options: &ReadOptions,
        findings: &mut Vec<Finding>,
    ) -> Result<Self, ReadError> {
        let mut read = Self { rows, ..Self::default() };
        if read.rows.is_empty() {
            return Ok(read);
        }
        let clock = match (part.clock.as_ref().is_some_and(|clock| clock.is_utc), longitude) {
            (false, _) => DayClock::Own,
            (true, None) => DayClock::Utc,
            (true, Some(east)) => DayClock::Local { hours_ahead: (east / 15.0).round() as i32 },
        };
        let offset = if let DayClock::Local { hours_ahead } = clock { 60 * hours_ahead } else { 0 };
        let (times, in_order) = read.sort_rows(part, offset)?;
        read.report_left_out(part, findings);
        let days = part.clock.as_ref().map(|_| Days::new(&times, offset));
        let firsts: Vec<usize> =
            days.as_ref().map_or((0..times.len()).collect(), |days| days.first_readings().collect());
        (read.dates, read.used) = firsts.into_iter().map(|first| (times[first].0, in_order[first])).unzip();

        let mut sun = Rows::new(read.dates.clone(), almanac);
        for column in 0..part.columns.len() {
            read.columns.push(column_values(part, column, &in_order, days.as_ref(), &sun, findings));
        }
        if let Some(days) = days.as_ref().filter(|_| !times.is_empty()) {
            findings.push(Finding::DaysFromHours { rows: times.len(), minutes: days.step(|_| true), clock });
        }
        if !read.used.is_empty() {
            if days.is_none() {
                read.even_out_units(part, &sun, findings);
            }
            read.convert(part, &mut sun, options, findings);
        }
        if let Some(days) = days {
            read.drop_stubs(&days.are_stubs());
        }
        Ok(read)
    }

    /// Its monthly means, for the joining alone: `used` holds the first row of each. A month needs `least_rows`.
    pub(in crate::table) fn averaged(&self, month_of: fn(Date) -> Date, least_rows: usize) -> Self {
        let mut months = BTreeMap::<Date, Vec<usize>>::new();
        for (at, &date) in self.dates.iter().enumerate() {
            months.entry(month_of(date)).or_default().push(at);
        }
        let means = |values: &Vec<f64>| {
            if values.is_empty() {
                return Vec::new();
            }
            let mean = |rows: &Vec<usize>| {
                let values = sample::pick(values, rows);
                if sample::count(&values) >= least_rows { sample::mean(values) } else { f64::NAN }
            };
            months.values().map(mean).collect()
        };
        let column = |column: &ColumnValues| ColumnValues {
            values: means(&column.values),
            unit: column.unit.clone(),
            extremes: column.extremes.as_ref().map(|pair| pair.each_ref().map(means)),
            as_written: means(&column.as_written),
            ..ColumnValues::default()
        };
        Self {
            dates: months.keys().copied().collect(),
            used: months.values().map(|rows| self.used[rows[0]]).collect(),
            columns: self.columns.iter().map(column).collect(),
            ..Self::default()
        }
    }

    /// The rows that are used, in order of time: when each is, and the rows themselves.
    fn sort_rows(&mut self, part: &Part, offset: i32) -> Result<(Vec<Moment>, Vec<usize>), ReadError> {
        let dates = part.dates.as_ref().map_err(Clone::clone)?;
        let mut timed: Vec<(Moment, usize)> = Vec::new();
        for &row in &self.rows {
            let time = dates[row].and_then(|date| match &part.clock {
                Some(clock) => clock.place(row, date, offset).ok_or(Omission::ImpossibleDate),
                None => Ok((date, 0)),
            });
            match time {
                Ok(time) => timed.push((time, row)),
                Err(reason) => _ = self.left_out.insert(row, reason),
            }
        }
        timed.sort();
        let weather = part.columns.all_with(|role| {
            role.variable().is_some_and(|variable| !variable.is_secondary() || variable == MeanTemperature)
        });
        let (mut kept, mut conflicts) = (Vec::new(), Vec::new());
        for same_time in timed.chunk_by(|a, b| a.0 == b.0) {
            // Of two rows with one date, one that is out of sequence is the likelier to be mistyped.
            let (time, first) = match same_time {
                [only] => *only,
                _ => *same_time.iter().find(|timed| is_in_sequence(dates, timed.1)).unwrap_or(&same_time[0]),
            };
            kept.push((time, first));
            for &(_, repeat) in same_time.iter().filter(|timed| timed.1 != first) {
                let differs =
                    weather.iter().any(|&column| part.cells.text(repeat, column) != part.cells.text(first, column));
                self.left_out.insert(repeat, Omission::RepeatedDate);
                if differs {
                    conflicts.push(time.0);
                }
            }
        }
        match conflicts.first() {
            Some(date) if conflicts.len() > 3 && 3 * conflicts.len() > timed.len() => {
                Err(ReadError::RepeatedDates(date.in_words()))
            }
            _ => Ok(kept.into_iter().unzip()),
        }
    }

    /// Drops the days whose few hours give no value, as at either end of a record.
    fn drop_stubs(&mut self, are_stubs: &[bool]) {
        let has_value =
            |day: usize| self.columns.iter().any(|column| column.unit.is_some() && column.values[day].is_finite());
        let kept: Vec<usize> = (0..self.dates.len()).filter(|&day| !are_stubs[day] || has_value(day)).collect();
        (self.dates, self.used) = kept.iter().map(|&day| (self.dates[day], self.used[day])).unzip();
        for column in &mut self.columns {
            let all =
                [&mut column.values, &mut column.as_written].into_iter().chain(column.extremes.iter_mut().flatten());
            for values in all.filter(|values| !values.is_empty()) {
                *values = sample::pick(values, &kept);
            }
        }
    }

    fn report_left_out(&self, part: &Part, findings: &mut Vec<Finding>) {
        let mut by_reason = BTreeMap::<Omission, Vec<usize>>::new();
        for (&row, &reason) in &self.left_out {
            by_reason.entry(reason).or_default().push(row);
        }
        let date_cells = |&row: &usize| (part.cells.place(row), part.date_as_written(row));
        for (reason, rows) in by_reason {
            findings.push(Finding::RowsLeftOut { reason, date_cells: Few::of(rows.iter().map(date_cells)) });
        }
    }

    /// Puts a column whose unit changes partway into one of its units: the stated one, if that is among them.
    fn even_out_units(&mut self, part: &Part, sun: &Rows, findings: &mut Vec<Finding>) {
        for (at, variable) in yardsticks_first(part).into_iter().filter(|&(at, _)| part.matters(at)) {
            let (column, read) = (&part.columns[at], &mut self.columns[at]);
            let Rows { dates, h0, day_length, .. } = sun;
            let record = Record { variable, dates, values: &read.values, h0, day_length };
            let Some(pieces) = record.pieces() else { continue };
            findings.push(record.finding(&pieces, column.name(), column.users_unit()));
            if column.users_unit().is_none() {
                let stated = unit_in_words(column, variable, None).map_or(Unit::standard(variable), |unit| unit.chosen);
                let kept = pieces.iter().find(|piece| piece.unit.scale == stated.scale).unwrap_or(&pieces[0]);
                read.values = record.converted(&pieces, kept.unit);
            }
        }
    }

    fn convert(&mut self, part: &Part, sun: &mut Rows, options: &ReadOptions, findings: &mut Vec<Finding>) {
        let temperatures = self.shared_temperature_unit(part, sun);
        let mut guesses = BTreeMap::new();
        for (at, variable) in yardsticks_first(part) {
            let (column, read) = (&part.columns[at], &self.columns[at]);
            let measured =
                part.columns.with_role(Role::Weather(Radiation)).filter(|_| column.role.chosen == Role::Estimate);
            let mut case = UnitCase {
                column,
                series: Series::new(variable, &read.values, sun),
                riding_unit: read.riding_unit.as_deref(),
                notes: &part.cells.section.notes,
                hint: measured.and_then(|measured| self.columns[measured].chosen_unit()),
            };
            (case.series.readings, case.series.temperatures) = (read.readings, temperatures);
            // What no result depends on is not worth a question.
            let matters = part.matters(at);
            let decision = if matters { case.decide(findings) } else { case.decide(&mut Vec::new()) };
            let converted = |values: &[f64]| match &decision {
                Some(decision) => converted(&case.series.with_values(values), decision.chosen, options),
                None => vec![f64::NAN; values.len()],
            };
            let (values, extremes) = (
                converted(&read.values),
                read.extremes.as_ref().map(|pair| pair.each_ref().map(|values| converted(values))),
            );
            if let Some(decision) = decision.as_ref().filter(|decision| decision.is_guess() && matters) {
                guesses.insert(at, (column.name(), decision.chosen));
            }

            let read = &mut self.columns[at];
            read.as_written = std::mem::replace(&mut read.values, values);
            (read.unit, read.extremes) = (decision, extremes);
            learn(sun, variable, read);
        }
        if !guesses.is_empty() {
            findings.push(Finding::UnitsGuessed { columns: guesses.into_values().collect() });
        }
    }

    fn shared_temperature_unit(&self, part: &Part, sun: &Rows) -> Option<Unit> {
        let [high, low, mean] =
            [Tmax, Tmin, MeanTemperature].map(|variable| part.columns.with_role(Role::Weather(variable)));
        let mut columns = [high, low, mean].into_iter().flatten();
        let in_words = |at: usize| unit_in_words(&part.columns[at], Tmax, self.columns[at].riding_unit.as_deref());
        if let Some(stated) = columns.clone().find_map(in_words) {
            return Some(stated.chosen);
        }
        let series = |at: usize| Series::new(Tmax, &self.columns[at].values, sun);
        let first = series(columns.next()?);
        let in_title = unit_in_titles(&part.cells.section.notes, Tmax).filter(|&unit| first.fit(unit) == Fit::Suits);
        if in_title.is_some() {
            return in_title;
        }
        let partner = if high.is_some() { low.map(series) } else { None };
        first.beside(partner.as_ref()).guesses().first().copied()
    }
}

/// Whether the row above or below is dated within a day, or a month, of this one.
fn is_in_sequence(dates: &[Result<Date, Omission>], row: usize) -> bool {
    let serial = |row: usize| dates.get(row)?.ok().map(Date::serial);
    let is_near = |other: usize| serial(row).zip(serial(other)).is_some_and(|(own, other)| own.abs_diff(other) <= 1);
    is_near(row + 1) || row.checked_sub(1).is_some_and(is_near)
}

/// `rows` are in order of time.
fn column_values(
    part: &Part,
    column: usize,
    rows: &[usize],
    days: Option<&Days>,
    sun: &Rows,
    findings: &mut Vec<Finding>,
) -> ColumnValues {
    let role = part.columns.role(column);
    if role.variable().is_none() && role != Role::Other {
        return ColumnValues::default();
    }
    let mut read = numbers(&part.cells, column, role.variable(), rows);
    if part.matters(column) {
        read.report(&part.cells, column, |row| part.place(row), findings);
    } else {
        read.unreadable.clear();
    }
    let Numbers { mut values, unreadable, riding_unit, .. } = read;
    if role == Role::Weather(Wind)
        && let Some(other) = other_component(&part.cells.section, column)
    {
        let across = numbers(&part.cells, other, None, rows).values;
        values.iter_mut().zip(across).for_each(|(speed, across)| *speed = speed.hypot(across));
        findings
            .push(Finding::WindFromComponents { headers: [column, other].map(|at| part.columns[at].header.clone()) });
    }
    let Daily { values, readings, extremes } = match days {
        Some(days) => days.daily(role, &values, &sun.day_length),
        None => Daily { values, readings: 1.0, extremes: None },
    };
    ColumnValues { values, unreadable, extremes, readings, riding_unit, ..ColumnValues::default() }
}

fn converted(series: &Series, unit: Unit, options: &ReadOptions) -> Vec<f64> {
    let factor = if unit.scale == Scale::GunnBellaniMillilitres { options.gunn_bellani } else { 1.0 };
    (0..series.values.len()).map(|row| series.convert(unit, row) * factor).collect()
}

/// Keeps what a column tells of the sun, to judge the later ones by.
fn learn(sun: &mut Rows, variable: Variable, read: &ColumnValues) {
    let Some(unit) = read.chosen_unit() else { return };
    let fill = |known: &mut Vec<f64>| {
        known.iter_mut().zip(&read.values).filter(|pair| pair.0.is_nan()).for_each(|(known, &own)| *known = own)
    };
    match variable {
        H0 => fill(&mut sun.h0),
        // A mean over daylight is over the provider's own day.
        DayLength => sun
            .day_length
            .iter_mut()
            .zip(&read.values)
            .filter(|pair| (0.0..=24.0).contains(pair.1))
            .for_each(|(known, &own)| *known = own),
        Sunshine if unit.is_share() => sun.sunshine.clone_from(&read.values),
        Sunshine => sun.sunshine = read.values.iter().zip(&sun.day_length).map(|(hours, day)| hours / day).collect(),
        _ => {}
    }
}

/// The columns that hold variables. H₀, N and sunshine are the yardsticks for the rest, and the measurement for estimates.
fn yardsticks_first(part: &Part) -> Vec<(usize, Variable)> {
    let roles = &part.columns;
    let mut columns: Vec<(usize, Variable)> =
        (0..roles.len()).filter_map(|at| Some((at, roles.role(at).variable()?))).collect();
    columns.sort_by_cached_key(|&(at, variable)| {
        (!matches!(variable, H0 | DayLength), variable != Sunshine, roles.role(at) == Role::Estimate)
    });
    columns
}
