//! Joins the parts' columns by date, into the station's variables.

use super::water::describe_water_columns;
use crate::notice::{Finding, HumiditySource, Subject};
use crate::sample;
use crate::station::{Extra, Station};
use crate::table::infer::{Column, ColumnValues, Part, PartValues};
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

type ValuesOf<'f> = dyn for<'a> Fn(&Column, &'a ColumnValues) -> Option<&'a [f64]> + 'f;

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
    pub fn join(mut self, options: &ReadOptions) {
        self.join_sun(options);
        self.join_weather();
        self.join_humidity_extremes();
        describe_water_columns(self.station, self.parts);
        if !self.station.has(Humidity)
            && let Some(source) = self.derive_humidity()
        {
            self.findings.push(Finding::HumidityDerived(source));
        }
        self.join_extras();
    }

    /// One value for each date, from what `values_of` gives for each column. Where two give one, the first is kept,
    /// and if they are of a `subject` the user is told.
    fn joined(&mut self, subject: Option<Subject>, values_of: &ValuesOf) -> Vec<f64> {
        let mut joined = vec![f64::NAN; self.station.len()];
        let (mut conflicts, mut is_first) = (Vec::<Date>::new(), true);
        for &(part, read) in self.parts {
            for values in part.columns.iter().zip(&read.columns).filter_map(|(column, read)| values_of(column, read)) {
                // A lone table has every date already, and a long one is much quicker copied than matched.
                if std::mem::take(&mut is_first) && values.len() == joined.len() {
                    joined.copy_from_slice(values);
                    continue;
                }
                let mut row = self.station.row_of(read.dates[0]).unwrap_or(0);
                for (&value, &date) in values.iter().zip(&read.dates) {
                    row += self.station.dates[row..].iter().take_while(|&&earlier| earlier < date).count();
                    if joined[row].is_nan() {
                        joined[row] = value;
                    } else if (joined[row] - value).abs() > 1e-6 {
                        conflicts.push(date);
                    }
                }
            }
        }
        if let Some(subject) = subject.filter(|_| !conflicts.is_empty()) {
            self.findings.push(Finding::ValuesConflict { subject, dates: Few::of(conflicts.into_iter()) });
        }
        joined
    }

    fn with_role(&mut self, role: Role, wanted: Measure) -> Vec<f64> {
        let subject = role.variable().filter(|variable| !variable.is_secondary()).map(Subject::Variable);
        self.joined(subject, &|column, read| {
            (column.role.chosen == role && Measure::of(read.chosen_unit()) == wanted).then_some(&read.values)
        })
    }

    fn variable(&mut self, variable: Variable, wanted: Measure) -> Vec<f64> {
        self.with_role(Role::Weather(variable), wanted)
    }

    fn headers_with(&self, is_wanted: impl Fn(Role) -> bool) -> Vec<(String, Role)> {
        let mut found: Vec<(String, Role)> = Vec::new();
        for column in self.parts.iter().flat_map(|(part, _)| part.columns.iter()) {
            if is_wanted(column.role.chosen) && found.iter().all(|known| known.0 != column.header) {
                found.push((column.header.clone(), column.role.chosen));
            }
        }
        found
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
            // An almanac's day runs from the sun's upper limb, lifted by the air, which adds up to half an hour.
            let pairs = pairs.filter(|&(table, computed)| variable == H0 || !(0.0..0.6).contains(&(table - computed)));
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

    fn join_weather(&mut self) {
        let variables = [
            Tmax,
            Tmin,
            Sunshine,
            Humidity,
            Cloud,
            Rain,
            Radiation,
            TemperatureRange,
            MeanTemperature,
            DewPoint,
            VapourPressure,
            Wind,
        ];
        let is_given = |variable: &Variable| {
            self.parts.iter().any(|(part, _)| part.columns.with_role(Role::Weather(*variable)).is_some())
        };
        for variable in variables.into_iter().filter(is_given).collect::<Vec<_>>() {
            let values = self.variable(variable, Measure::Amount);
            self.station.set(variable, values);
        }
        let has_hours = self.parts.iter().any(|(part, _)| part.is_within_days());
        for (end, variable) in [Tmax, Tmin].into_iter().enumerate().filter(|_| has_hours) {
            let of_hours = self.joined(None, &|_, read| Some(&read.extremes.as_ref()?[end]));
            self.station.complete(variable, |_, row| of_hours[row]);
        }
        let relative_sunshine = self.variable(Sunshine, Measure::Share);
        self.station.take_relative_sunshine(relative_sunshine);
        let clearness = self.variable(Radiation, Measure::Share);
        self.station.take_clearness(clearness);
    }

    fn join_humidity_extremes(&mut self) {
        // Beside a mean they are of no use to a model, and not worth a warning.
        let subject = Some(Subject::Variable(Humidity)).filter(|_| !self.station.has(Humidity));
        for (role, variable) in [(Role::HumidityMax, HumidityMax), (Role::HumidityMin, HumidityMin)] {
            let values =
                self.joined(subject.clone(), &|column, read| (column.role.chosen == role).then_some(&read.values));
            self.station.set(variable, values);
        }
    }

    /// From the first of its sources that the tables have.
    fn derive_humidity(&mut self) -> Option<HumiditySource> {
        self.station.complete(Humidity, |station, row| {
            (station.values(HumidityMax)[row] + station.values(HumidityMin)[row]) / 2.0
        });
        if self.station.has(Humidity) {
            return Some(HumiditySource::Extremes);
        }
        let mut readings = Vec::new();
        for (header, _) in self.headers_with(|role| role == Role::HumidityReading) {
            readings.push(self.joined(None, &|column, read| (column.header == header).then_some(&read.values)));
        }
        // A mean of only the morning's readings would be too damp.
        readings.retain(|values| sample::count(values) > 0);
        self.station.complete(Humidity, |_, row| {
            readings.iter().map(|values| values[row]).sum::<f64>() / readings.len() as f64
        });
        if self.station.has(Humidity) {
            return Some(HumiditySource::Readings(readings.len()));
        }
        self.station.derive_humidity().map(HumiditySource::Moisture)
    }

    /// Formulas know a column by its header and as it was written, even if the station holds it as a variable too.
    fn join_extras(&mut self) {
        let is_listed = |role: Role| match role {
            Role::Weather(variable) => variable.is_secondary(),
            _ => matches!(role, Role::Other | Role::Estimate | Role::HumidityReading),
        };
        let mut unlisted = self.headers_with(|role| role.variable().is_some() && !is_listed(role));
        unlisted.retain(|(header, role)| !header.eq_ignore_ascii_case(role.id()));
        for (header, role) in [self.headers_with(is_listed), unlisted].concat() {
            let values = match role {
                Role::Estimate => self.estimate(&header),
                Role::Other => self.joined(None, &|column, read| {
                    (column.header == header && column.role.chosen == role).then_some(&read.values)
                }),
                _ => self.joined(None, &|column, read| {
                    (column.header == header && column.role.chosen == role).then_some(&read.as_written)
                }),
            };
            let short = self.estimate_name(&header, role).map_or_else(|| split_brackets(&header).0, str::to_owned);
            let is_taken = short.is_empty() || self.station.extras.iter().any(|extra| extra.name == short);
            if sample::count(&values) > 0 {
                let name = if is_taken { header } else { short };
                self.station.extras.push(Extra {
                    name,
                    values,
                    is_estimate: role == Role::Estimate,
                    is_listed: is_listed(role),
                });
            }
        }
    }

    fn estimate_name(&self, header: &str, role: Role) -> Option<&'static str> {
        let mut columns = self.parts.iter().flat_map(|(part, _)| part.columns.iter());
        columns.find(|column| column.header == header && column.role.chosen == role)?.estimate_name
    }

    fn estimate(&mut self, header: &str) -> Vec<f64> {
        let mut joined = |wanted: Measure| {
            self.joined(Some(Subject::Column(header.to_owned())), &|column, read| {
                let is_it = column.header == header && column.role.chosen == Role::Estimate;
                (is_it && Measure::of(read.chosen_unit()) == wanted).then_some(&read.values)
            })
        };
        let amounts = joined(Measure::Amount);
        if sample::count(&amounts) > 0 {
            return amounts;
        }
        let clearness = joined(Measure::Share);
        clearness.iter().zip(self.station.values(H0)).map(|(k, h0)| k * h0).collect()
    }
}
