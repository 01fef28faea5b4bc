//! Some hundreds of a table's rows as numbers, and what its columns tell so far, against which a column is tried.

use std::cell::OnceCell;
use std::collections::HashSet;

use crate::sample;
use crate::sun::Almanac;
use crate::table::infer::cells::Cells;
use crate::table::infer::column::{Column, Columns};
use crate::table::infer::dates::Dated;
use crate::table::infer::decision::Confidence;
use crate::table::infer::numbers::{Numbers, numbers};
use crate::table::infer::units::{Rows, Series};
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Role, Step};

/// The variables that are looked for under unknown names.
pub const SOUGHT: [Variable; 7] = [Radiation, Sunshine, Tmax, Tmin, Humidity, Cloud, Rain];
/// More unknown columns than this are no table of weather, and questions on them would bury the rest.
const MOST_UNKNOWN: usize = 60;

pub struct Sampled<'a> {
    pub(super) cells: &'a Cells,
    /// Of every row; none before they are read, or if they cannot be.
    dated: &'a [Dated],
    dates_repeat: OnceCell<bool>,
    sampled_rows: Vec<usize>,
    pub(super) rows: Rows,
    /// Rows of hours, or rows with no dates, say nothing of a day's amounts.
    pub(super) are_whole_days: bool,
    pub(super) are_hours: bool,
    pub(super) wanted_station: Option<&'a str>,
    /// The most telling first.
    pub(super) brightness: Vec<Brightness>,
    /// Columns of measurements whose names mean nothing.
    pub(super) unknown: Vec<usize>,
    /// Those of [`SOUGHT`] that no column is likely to hold.
    pub(super) sought: Vec<Variable>,
    /// Columns that look like Tmax and Tmin.
    pub(super) pair: Option<[usize; 2]>,
}

impl<'a> Sampled<'a> {
    /// `wanted_station` is the user's choice, by its name or its number.
    pub fn undated(cells: &'a Cells, wanted_station: Option<&'a str>) -> Self {
        let sampled_rows: Vec<usize> = cells.section.sampled_rows().collect();
        Self {
            cells,
            dated: &[],
            dates_repeat: OnceCell::new(),
            rows: Rows::new(sampled_rows.iter().filter_map(|_| Date::day(2001, 1, 1)).collect(), None),
            sampled_rows,
            are_whole_days: false,
            are_hours: false,
            wanted_station,
            brightness: Vec::new(),
            unknown: Vec::new(),
            sought: Vec::new(),
            pair: None,
        }
    }

    pub fn take_dates(&mut self, dated: &'a [Dated], are_hours: bool) {
        self.sampled_rows.retain(|&row| dated[row].is_ok());
        self.rows = Rows::new(self.sampled_rows.iter().flat_map(|&row| dated[row]).collect(), None);
        (self.dated, self.are_hours, self.are_whole_days) = (dated, are_hours, !are_hours);
    }

    pub fn take_sun(&mut self, almanac: Option<&Almanac>) {
        if !self.dated.is_empty() {
            self.rows = Rows::new(std::mem::take(&mut self.rows.dates), almanac);
        }
    }

    pub fn is_monthly(&self) -> bool {
        self.rows.step() == Step::Monthly
    }

    /// A column's cells if it had `role`, in its own unit.
    pub(super) fn numbers(&self, column: usize, role: Role) -> Numbers {
        numbers(self.cells, column, role.variable(), &self.sampled_rows)
    }

    pub(super) fn values(&self, column: usize, role: Role) -> Vec<f64> {
        self.numbers(column, role).values
    }

    pub(super) fn series<'b>(&'b self, variable: Variable, values: &'b [f64]) -> Series<'b> {
        Series::new(variable, values, &self.rows)
    }

    /// Whether over a third of the rows of days or months repeat another's date.
    pub(super) fn dates_repeat(&self) -> bool {
        let dates = || self.dated.iter().flatten();
        *self.dates_repeat.get_or_init(|| {
            self.are_whole_days
                && !dates().is_sorted_by(|a, b| a < b)
                && 3 * dates().collect::<HashSet<_>>().len() <= 2 * dates().count()
        })
    }

    pub(super) fn is_told_apart_by(&self, column: usize) -> bool {
        let rows = self.dated.iter().zip(self.cells.filled_down(column));
        let distinct: HashSet<(Date, &str)> = rows.filter_map(|(date, name)| Some((date.ok()?, name))).collect();
        20 * distinct.len() >= 19 * self.dated.iter().flatten().count()
    }

    pub(super) fn has_one_unknown_alone(&self) -> bool {
        self.unknown.len() == 1 && self.sought == SOUGHT
    }

    /// Finds what is still unknown, once the named columns are weighed.
    pub(super) fn find_unknown(&mut self, columns: &Columns) {
        let is_measured = |&at: &usize| {
            let values = self.values(at, Role::Other);
            let (low, high) = sample::robust_range(&values);
            let rises = values.windows(2).filter(|pair| pair[1] > pair[0]).count();
            sample::count(&values) >= 3 && low < high && rises + 1 < values.len()
        };
        let nameless = columns.unsettled().into_iter().filter(|&at| columns[at].is_nameless);
        self.unknown = nameless.take(MOST_UNKNOWN).filter(is_measured).collect();
        let likely = Confidence::Likely.least_weight();
        self.sought = SOUGHT.into_iter().filter(|&variable| holder(columns, variable, likely).is_none()).collect();
    }

    /// The first column that holds a variable or has `least_weight` for it, and its values.
    pub(super) fn named_values(
        &self,
        columns: &Columns,
        variable: Variable,
        least_weight: i32,
    ) -> Option<(usize, Vec<f64>)> {
        holder(columns, variable, least_weight).map(|at| (at, self.values(at, Role::Weather(variable))))
    }

    /// Takes the brightness from each kind of column that has `least_weight`.
    pub(super) fn find_brightness(&mut self, columns: &Columns, least_weight: i32) {
        let named = |variable: Variable| self.named_values(columns, variable, least_weight);
        let range = || {
            let ((column, high), (_, low)) = named(Tmax).zip(named(Tmin))?;
            Some((column, high.iter().zip(low).map(|(high, low)| high - low).collect()))
        };
        let of = |variable: Variable| {
            let (column, values) =
                if variable == TemperatureRange { named(variable).or_else(range)? } else { named(variable)? };
            Some(Brightness { column, variable, values: self.as_brightness(variable, &values)? })
        };
        if self.are_whole_days {
            self.brightness =
                [Sunshine, Radiation, Cloud, TemperatureRange, Humidity].into_iter().filter_map(of).collect();
        }
    }

    /// Values that rise as the sky clears, whatever the season. `None` for a variable that does not tell.
    fn as_brightness(&self, variable: Variable, values: &[f64]) -> Option<Vec<f64>> {
        let is_share = sample::robust_range(values).1 <= 1.05;
        let over = |wholes: &[f64]| {
            let share = |(&value, &whole): (&f64, &f64)| if whole.is_nan() || is_share { value } else { value / whole };
            values.iter().zip(wholes).map(share).collect()
        };
        match variable {
            Radiation => Some(over(&self.rows.h0)),
            Sunshine => Some(over(&self.rows.day_length)),
            TemperatureRange => Some(values.to_vec()),
            Cloud | Humidity | Rain => Some(values.iter().map(|value| -value).collect()),
            _ => None,
        }
    }
}

/// The first column that holds a variable, or has `least_weight` for it.
fn holder(columns: &Columns, variable: Variable, least_weight: i32) -> Option<usize> {
    let role = Role::Weather(variable);
    columns.iter().position(|column: &Column| match column.candidate(role) {
        _ if column.is_settled() => column.role.chosen == role,
        candidate => candidate.is_some_and(|candidate| candidate.weight >= least_weight),
    })
}

/// How bright each row was, by one column.
pub struct Brightness {
    pub column: usize,
    pub variable: Variable,
    values: Vec<f64>,
}

impl Brightness {
    /// With `values` taken as `variable`; 0 if it is within two standard errors of that.
    pub fn rank_correlation(&self, table: &Sampled, variable: Variable, values: &[f64]) -> f64 {
        let Some(own) = table.as_brightness(variable, values) else { return 0.0 };
        let (correlation, pairs) = sample::rank_correlation(&own, &self.values);
        if correlation.abs() * (pairs as f64 - 1.0).sqrt() > 2.0 { correlation } else { 0.0 }
    }
}
