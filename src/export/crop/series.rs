//! The four daily columns of a crop model's file, and what each choice about long gaps makes of them.

use std::ops::Range;

use super::copying::{Copied, Record, copies};
use super::error::{CropError, Lack};
use super::gaps::{Column, days_between, is_short};
use crate::notice::Days;
use crate::sample;
use crate::station::Variable::{self, Cloud, Radiation, Rain, Sunshine, Tmax, Tmin};
use crate::station::{Date, Station, Step};
use crate::study::{FilledRow, Origin};

pub struct Series<'a> {
    station: &'a Station,
    pub rows: &'a [FilledRow],
    pub dates: Vec<Date>,
    pub radiation: Column,
    pub tmax: Column,
    pub tmin: Column,
    pub rain: Column,
    pub ends_left_out: Vec<Days>,
    pub copies: Vec<Copied>,
}

impl<'a> Series<'a> {
    /// With its short gaps filled.
    pub fn new(station: &'a Station, rows: &'a [FilledRow]) -> Result<Self, CropError> {
        if station.step() != Step::Daily {
            return Err(CropError(Lack::DailyRows));
        }
        let (rows, ends_left_out) = without_bare_ends(station, rows)?;
        let dates: Vec<Date> = rows.iter().map(|row| row.date).collect();
        let [radiation, tmax, tmin, rain] =
            [Radiation, Tmax, Tmin, Rain].map(|variable| Column::new(variable, &dates, given(station, variable, rows)));
        Ok(Self { station, rows, dates, radiation, tmax, tmin, rain, ends_left_out, copies: Vec::new() })
    }

    /// In the order of both formats.
    pub fn columns(&self) -> [&Column; 4] {
        [&self.radiation, &self.tmax, &self.tmin, &self.rain]
    }

    fn columns_mut(&mut self) -> [&mut Column; 4] {
        [&mut self.radiation, &mut self.tmax, &mut self.tmin, &mut self.rain]
    }

    /// Without rain, if the table has none: that is no gap.
    pub fn columns_in_table(&self) -> Vec<&Column> {
        self.columns()[..if self.rain.is_empty() { 3 } else { 4 }].to_vec()
    }

    pub fn has_long_gap(&self) -> bool {
        self.columns_in_table().iter().any(|column| !column.long_gaps.is_empty())
    }

    /// The first and the last date of some rows.
    pub fn days(&self, rows: Range<usize>) -> Days {
        (self.dates[rows.start], self.dates[rows.end - 1])
    }

    /// Of a row's radiation.
    pub fn origin(&self, row: usize) -> Origin {
        if self.radiation.is_filled[row] { Origin::Filled } else { self.rows[row].origin }
    }

    /// Keeps only those rows, which have no long gap.
    pub fn cut_to(&mut self, rows: Range<usize>) {
        let days = self.days(rows.clone());
        for column in self.columns_mut() {
            column.cut_to(rows.clone(), days);
        }
        (self.rows, self.dates) = (&self.rows[rows.clone()], self.dates[rows].to_vec());
        self.ends_left_out.clear();
    }

    pub fn fill_long_gaps(&mut self) {
        let (station, rows, dates) = (self.station, self.rows, self.dates.clone());
        let wanted: Vec<Vec<Variable>> = (0..rows.len()).map(|row| self.wanted(row)).collect();
        let own = self.columns().map(|column| (column.variable, given(station, column.variable, rows)));
        let has = |row: usize, variable: Variable| {
            !wanted[row].contains(&variable)
                && own.iter().any(|(of, values)| *of == variable && values[row].is_finite())
        };
        let copies = copies(&Record { dates: &dates, wanted: &wanted, has: &has });
        for (column, (variable, mut values)) in self.columns_mut().into_iter().zip(own) {
            let of_column = || copies.iter().filter(|copied| copied.variables.contains(&variable));
            for copied in of_column() {
                values.copy_within(copied.source..copied.source + copied.rows.len(), copied.rows.start);
            }
            *column = Column::new(variable, &dates, values);
            for copied in of_column() {
                column.is_filled[copied.rows.clone()].fill(true);
                column.is_copied[copied.rows.clone()].fill(true);
            }
        }
        self.copies = copies;
    }

    /// What a row lacks in a long gap. Radiation that was estimated with no weather to go by is only the usual value, so
    /// it is copied along with the temperatures, and suits them.
    fn wanted(&self, row: usize) -> Vec<Variable> {
        let lacks = |column: &Column| column.values[row].is_nan();
        let tells_of_sky = |variable: Variable| value_on(self.station, variable, self.dates[row]).is_finite();
        let is_usual_value = (lacks(&self.tmax) || lacks(&self.tmin))
            && self.rows[row].origin != Origin::Measured
            && !tells_of_sky(Sunshine)
            && !tells_of_sky(Cloud);
        let mut wanted = if lacks(&self.radiation) || is_usual_value { vec![Radiation] } else { Vec::new() };
        wanted
            .extend([&self.tmax, &self.tmin].into_iter().filter(|column| lacks(column)).map(|column| column.variable));
        if lacks(&self.rain) && !self.rain.is_empty() {
            wanted.push(Rain);
        }
        wanted
    }

    /// On a day unlike its neighbours, a filled Tmin can pass the recorded Tmax, or the reverse. It then keeps the range
    /// of the day before.
    pub fn keep_temperatures_apart(&mut self) {
        let Self { tmax, tmin, .. } = self;
        let ranges = tmax.values.iter().zip(&tmin.values).map(|(high, low)| high - low);
        let mut range = sample::mean(ranges.filter(|&range| range >= 0.0));
        for row in 0..tmax.values.len() {
            let (high, low) = (tmax.values[row], tmin.values[row]);
            if high > low {
                range = high - low;
            } else if tmin.is_filled[row] {
                tmin.values[row] = high - range;
            } else if tmax.is_filled[row] {
                tmax.values[row] = low + range;
            }
        }
    }
}

fn value_on(station: &Station, variable: Variable, date: Date) -> f64 {
    station.row_of(date).map_or(f64::NAN, |row| station.values(variable)[row])
}

/// Radiation from the rows, and all else from the station.
fn given(station: &Station, variable: Variable, rows: &[FilledRow]) -> Vec<f64> {
    let value = |row: &FilledRow| match variable {
        Radiation => row.radiation.unwrap_or(f64::NAN),
        _ => value_on(station, variable, row.date),
    };
    rows.iter().map(value).collect()
}

/// A long stretch with no temperatures before or after the record is no gap in it. Also gives the days left out.
fn without_bare_ends<'a>(station: &Station, rows: &'a [FilledRow]) -> Result<(&'a [FilledRow], Vec<Days>), CropError> {
    let dates: Vec<Date> = rows.iter().map(|row| row.date).collect();
    let [tmax, tmin] = [Tmax, Tmin].map(|variable| given(station, variable, rows));
    let has_both = |&row: &usize| (tmax[row] + tmin[row]).is_finite();
    let (Some(first), Some(last)) = ((0..rows.len()).find(has_both), (0..rows.len()).rfind(has_both)) else {
        return Err(CropError(Lack::Temperatures));
    };
    let head = days_between(&dates, None, Some(first)).filter(|&days| !is_short(days, &(0..first)));
    let tail = days_between(&dates, Some(last), None).filter(|&days| !is_short(days, &(last + 1..rows.len())));
    let start = if head.is_some() { first } else { 0 };
    let end = if tail.is_some() { last + 1 } else { rows.len() };
    Ok((&rows[start..end], head.into_iter().chain(tail).collect()))
}
