//! How well one whole reading of a source came out.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::table::error::ReadError;
use crate::table::infer::{Dated, Part};
use crate::table::layout::{is_default_header, names_station};
use crate::table::options::ReadOptions;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::names_weather;
use crate::terms::{Date, Role, Variable};

/// Rows enough to judge a table by.
const MOST_ROWS: usize = 1000;
/// A reading passes if this share of its rows have a date of their own.
const LEAST_SOUND_ROWS: f64 = 0.8;
/// The share of a turned table's values that must be weather, or else its labels may be stations.
const LEAST_VALUES_USED: f64 = 0.2;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Outcome {
    /// Those that are named clearly, with values that suit them.
    clear_variables: usize,
    pub has_weather: bool,
    /// The share of the rows whose date is possible and is not another's.
    sound_rows: f64,
    /// The share of the steps between dates that have the usual length.
    regular_steps: f64,
    /// The share of the numbers, other than dates and positions, that are read as weather.
    values_used: f64,
    is_turned: bool,
    /// Half of its stations or more have names such as Tmax, or only their columns' numbers.
    has_false_stations: bool,
    /// The user has named a station that it does not hold.
    lacks_station: bool,
    /// The user has named a column that it does not have, or corrected a row that it does not have.
    lacks_choice: bool,
}

impl Outcome {
    pub fn of(parts: &[Part], options: &ReadOptions) -> Self {
        let own_columns = || parts.iter().flat_map(|part| part.own_columns().map(|at| &part.columns[at]));
        let clear: BTreeSet<Variable> = own_columns()
            .filter(|column| column.is_clear())
            .filter_map(|column| column.role.chosen.variable())
            .collect();
        let rows = DatedRows::of(parts);
        let titled = parts.iter().filter_map(|part| part.cells.section.site.name.as_deref());
        let mut stations: FxHashSet<&str> = rows.distinct.iter().map(|row| row.2).chain(titled).collect();
        stations.remove("");
        let is_corrected = |part: &Part| !part.cells.corrected_rows().is_empty();
        Self {
            clear_variables: clear.len(),
            has_weather: parts.iter().any(Part::has_weather),
            sound_rows: share(rows.distinct.len(), rows.count),
            regular_steps: rows.regular_steps(),
            values_used: values_used(parts),
            is_turned: parts.iter().any(|part| !part.cells.section.origins.is_empty()),
            has_false_stations: !stations.is_empty()
                && 2 * stations.iter().filter(|name| names_weather(name) || is_default_header(name)).count()
                    >= stations.len(),
            lacks_station: options.station.as_ref().is_some_and(|wanted| !parts.iter().any(|part| holds(part, wanted))),
            lacks_choice: (!options.columns.is_empty() && !own_columns().any(|column| column.is_users()))
                || (!options.corrections.is_empty() && !parts.iter().any(is_corrected)),
        }
    }

    /// Whether every check is met, so that no other reading need be tried.
    pub fn passes(&self) -> bool {
        self.clear_variables > 0
            && self.sound_rows >= LEAST_SOUND_ROWS
            && !self.lacks_station
            && (!self.is_turned || self.values_used >= LEAST_VALUES_USED)
    }

    /// Whether its dates and stations are good enough for it to replace the first reading.
    pub fn is_sensible(&self) -> bool {
        self.sound_rows >= LEAST_SOUND_ROWS && self.regular_steps >= 0.5 && !self.has_false_stations
    }

    pub fn score(&self) -> f64 {
        let features = [
            (-40.0, f64::from(self.lacks_choice)),
            (-30.0, f64::from(self.lacks_station)),
            (30.0, self.sound_rows),
            (10.0, f64::from(self.has_weather)),
            (10.0, f64::from(self.clear_variables > 0)),
            (3.0, self.clear_variables.min(4) as f64),
            (10.0, self.values_used),
            (5.0, self.regular_steps),
        ];
        features.iter().map(|(weight, value)| weight * value).sum()
    }
}

/// Whether a refusal is of the source's size or form, which no other reading would change.
pub fn is_final(error: &ReadError) -> bool {
    !error.may_be_mended_by_pointing() && *error != ReadError::TooManyColumns
}

fn share(count: usize, total: usize) -> f64 {
    count as f64 / total.max(1) as f64
}

fn holds(part: &Part, wanted: &str) -> bool {
    match part.columns.with_role(Role::Station) {
        Some(column) => {
            let names: FxHashSet<&str> = part.cells.filled_down(column).collect();
            names.into_iter().any(|name| names_station(wanted, name))
        }
        None => part.cells.section.site.name.as_ref().is_some_and(|name| names_station(wanted, name)),
    }
}

fn values_used(parts: &[Part]) -> f64 {
    let (mut used, mut all) = (0, 0);
    for part in parts {
        let section = &part.cells.section;
        for at in part.own_columns() {
            let role = part.columns.role(at);
            let count = section.sample(at).take(200).filter(|cell| cell::kind(cell) == Kind::Number).count();
            used += if role.variable().is_some() { count } else { 0 };
            all += if role.variable().is_some() || role == Role::Other { count } else { 0 };
        }
    }
    share(used, all)
}

/// The first rows of each table, but for summaries and the like.
#[derive(Default)]
struct DatedRows<'a> {
    count: usize,
    /// Each with its table, its station and, if it is an hour, its row.
    distinct: FxHashSet<(Date, usize, &'a str, usize)>,
}

impl<'a> DatedRows<'a> {
    fn of(parts: &'a [Part]) -> Self {
        let mut rows = Self::default();
        for (table, part) in parts.iter().enumerate() {
            let Some(dates) = part.dates_with_or_without_weather() else {
                rows.count += part.cells.row_count().min(MOST_ROWS);
                continue;
            };
            let names = part.columns.with_role(Role::Station).into_iter().flat_map(|at| part.cells.filled_down(at));
            let named = dates.iter().zip(names.chain(std::iter::repeat(""))).enumerate();
            // Later rows count too where they come back to the first rows' dates, as another station's do.
            let first = || dates.iter().take(MOST_ROWS).flatten();
            let span = first().min()..=first().max();
            let counts = |row: usize, date: &Dated| row < MOST_ROWS || span.contains(&date.as_ref().ok());
            for (row, (date, station)) in named.filter(|(row, (date, _))| counts(*row, date)) {
                rows.count += usize::from(date.err().is_none_or(|omission| omission.is_a_loss()));
                let hour = if part.is_within_days() { row } else { 0 };
                rows.distinct.extend(date.ok().map(|date| (date, table, station, hour)));
            }
        }
        rows
    }

    fn regular_steps(&self) -> f64 {
        let mut days: Vec<f64> = self.distinct.iter().map(|row| f64::from(row.0.first_day().serial())).collect();
        days.sort_by(f64::total_cmp);
        days.dedup();
        let steps: Vec<f64> = days.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let usual = crate::sample::median(steps.iter().copied());
        share(steps.iter().filter(|&&step| (0.7..1.4).contains(&(step / usual))).count(), steps.len())
    }
}
