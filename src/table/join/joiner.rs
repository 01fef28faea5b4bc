//! Joins the parts' columns by date, into the station's variables.

use crate::notice::{Finding, Subject};
use crate::sample;
use crate::station::{Extra, Station};
use crate::table::error::ReadError;
use crate::table::infer::{Part, PartValues};
use crate::table::options::ReadOptions;
use crate::table::vocabulary::split_brackets;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Role, Unit};
use crate::text::Few;

pub struct Joiner<'a> {
    /// It has every part's dates, and no values yet.
    pub station: &'a mut Station,
    /// Each part that has rows of this station, with its values.
    pub parts: &'a [(&'a Part, &'a PartValues)],
    pub findings: &'a mut Vec<Finding>,
}

/// Whether columns hold a variable itself, or its share of H₀ or N.
#[derive(Clone, Copy, PartialEq)]
enum Measure {
    Amount,
    Share,
}

impl Measure {
    fn of(unit: Option<Unit>) -> Self {
        if unit.is_some_and(Unit::is_share) { Self::Share } else { Self::Amount }
    }
}

impl Joiner<'_> {
    pub fn join(mut self, options: &ReadOptions) -> Result<(), ReadError> {
        self.join_sun(options);
        self.join_weather()?;
        self.join_extras();
        Ok(())
    }

    /// One value for each date, from the columns that are `wanted`. Where two give one, the first is kept.
    fn joined(&mut self, subject: Subject, wanted: &dyn Fn(&str, Role, Measure) -> bool) -> Vec<f64> {
        let mut joined = vec![f64::NAN; self.station.len()];
        let (mut conflicts, mut is_first) = (Vec::<Date>::new(), true);
        for &(part, read) in self.parts {
            for (column, column_values) in part.columns.iter().zip(&read.columns) {
                if !wanted(&column.header, column.role.chosen, Measure::of(column_values.chosen_unit())) {
                    continue;
                }
                // A lone table has every date already, and a long one is much quicker copied than matched.
                if std::mem::take(&mut is_first) && column_values.values.len() == joined.len() {
                    joined.copy_from_slice(&column_values.values);
                    continue;
                }
                let mut row = self.station.row_of(read.dates[0]).unwrap_or(0);
                for (&value, &date) in column_values.values.iter().zip(&read.dates) {
                    row += self.station.dates[row..].iter().take_while(|&&earlier| earlier < date).count();
                    if joined[row].is_nan() {
                        joined[row] = value;
                    } else if (joined[row] - value).abs() > 1e-6 {
                        conflicts.push(date);
                    }
                }
            }
        }
        if !conflicts.is_empty() {
            self.findings.push(Finding::ValuesConflict { subject, dates: Few::of(conflicts.into_iter()) });
        }
        joined
    }

    fn variable(&mut self, variable: Variable, wanted: Measure) -> Vec<f64> {
        self.joined(Subject::Variable(variable), &|_, role, measure| {
            role == Role::Weather(variable) && measure == wanted
        })
    }

    fn join_sun(&mut self, options: &ReadOptions) {
        self.station.compute_sun(options.geometry);
        let uses_table = options.use_table_sun || self.station.site.latitude.is_none();
        for variable in [H0, DayLength] {
            let in_table = self.variable(variable, Measure::Amount);
            if sample::count(&in_table) == 0 {
                continue;
            }
            let pairs = in_table.iter().zip(self.station.values(variable)).filter(|pair| *pair.1 > 1.0);
            let (_, most_percent) =
                sample::range(pairs.map(|(table, computed)| 100.0 * (table / computed - 1.0).abs()));
            if most_percent > 2.0 {
                self.findings.push(Finding::SunDiffers { variable, most_percent, uses_table });
            }
            if uses_table {
                self.station.take_own_sun(variable, in_table);
            }
        }
    }

    fn join_weather(&mut self) -> Result<(), ReadError> {
        for variable in [Tmax, Tmin, Sunshine, Humidity, Cloud, Rain, Radiation] {
            let values = self.variable(variable, Measure::Amount);
            self.station.set(variable, values);
        }
        let relative_sunshine = self.variable(Sunshine, Measure::Share);
        self.station.take_relative_sunshine(relative_sunshine);

        let clearness = self.variable(Radiation, Measure::Share);
        if sample::count(&clearness) > 0 && !self.station.has(H0) {
            let mut columns = self.parts.iter().flat_map(|(part, _)| part.columns.iter());
            let column = columns.find(|column| column.role.chosen == Role::Weather(Radiation));
            return Err(ReadError::ClearnessNeedsLatitude(
                column.map(|column| column.header.clone()).unwrap_or_default(),
            ));
        }
        self.station.complete(Radiation, |station, row| clearness[row] * station.values(H0)[row]);

        if !self.station.has(Humidity) {
            let [high, low] = [Role::HumidityMax, Role::HumidityMin]
                .map(|extreme| self.joined(Subject::Variable(Humidity), &|_, role, _| role == extreme));
            self.station.complete(Humidity, |_, row| (high[row] + low[row]) / 2.0);
            if self.station.has(Humidity) {
                self.findings.push(Finding::HumidityFromExtremes);
            }
        }
        Ok(())
    }

    fn join_extras(&mut self) {
        let mut extras: Vec<(&str, Role)> = Vec::new();
        for column in self.parts.iter().flat_map(|(part, _)| part.columns.iter()) {
            let is_extra = matches!(column.role.chosen, Role::Other | Role::Estimate);
            if is_extra && extras.iter().all(|known| known.0 != column.header) {
                extras.push((&column.header, column.role.chosen));
            }
        }
        for (header, role) in extras {
            let values = self.extra(header, role);
            let short = split_brackets(header).0;
            let is_taken = short.is_empty() || self.station.extras.iter().any(|extra| extra.name == short);
            if sample::count(&values) > 0 {
                let name = if is_taken { header.to_owned() } else { short };
                self.station.extras.push(Extra { name, values, is_estimate: role == Role::Estimate });
            }
        }
    }

    fn extra(&mut self, header: &str, role: Role) -> Vec<f64> {
        let mut joined = |wanted: Measure| {
            let is_it =
                |own: &str, own_role: Role, measure: Measure| (own, own_role, measure) == (header, role, wanted);
            self.joined(Subject::Column(header.to_owned()), &is_it)
        };
        let amounts = joined(Measure::Amount);
        if role != Role::Estimate || sample::count(&amounts) > 0 {
            return amounts;
        }
        let clearness = joined(Measure::Share);
        clearness.iter().zip(self.station.values(H0)).map(|(k, h0)| k * h0).collect()
    }
}
