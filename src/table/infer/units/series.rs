//! A column's values beside the sun, and whether they could be in a given unit.

use crate::sample::{self, median, quantile, robust_range};
use crate::sun::Almanac;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Scale, Step, Unit};

/// MJ/m² per day, for a table with neither latitude nor H₀: about the most that any site gets on a summer's day.
pub(super) const NOMINAL_H0: f64 = 38.0;
/// Hours, likewise.
const NOMINAL_DAY_LENGTH: f64 = 12.0;

/// The rows against which a column is judged. All but the dates are NaN where unknown.
pub struct Rows {
    pub dates: Vec<Date>,
    pub h0: Vec<f64>,
    pub day_length: Vec<f64>,
    /// n/N.
    pub sunshine: Vec<f64>,
}

impl Rows {
    pub fn new(dates: Vec<Date>, almanac: Option<&Almanac>) -> Self {
        let sun = |date: &Date| almanac.map_or((f64::NAN, f64::NAN), |almanac| date.sun(almanac));
        let (h0, day_length) = dates.iter().map(sun).unzip();
        Self { sunshine: vec![f64::NAN; dates.len()], dates, h0, day_length }
    }

    pub fn step(&self) -> Step {
        self.dates.first().map_or(Step::Monthly, |date| date.step())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    Suits,
    /// Possible, but seldom seen at such a site.
    Odd,
    Impossible,
}

#[derive(Clone)]
pub struct Series<'a> {
    pub variable: Variable,
    /// One for each row, in the column's own unit.
    pub values: &'a [f64],
    pub rows: &'a Rows,
    /// How many readings each value is the sum of: 24 for a day made of hours.
    pub readings: f64,
    /// The unit of the table's temperatures, which tells whose conventions it follows.
    pub temperatures: Option<Unit>,
    /// Beside Tmax, Tmin: the two are judged together, since they share a unit.
    pub(super) partner: Option<&'a Series<'a>>,
    /// Rows that have a value. A few thousand judge a unit as well as a million do.
    pub(super) judged: Vec<usize>,
}

impl<'a> Series<'a> {
    pub fn new(variable: Variable, values: &'a [f64], rows: &'a Rows) -> Self {
        const ENOUGH: usize = 1000;
        let present = |stride: usize| {
            (0..values.len()).step_by(stride).filter(|&row| values[row].is_finite()).collect::<Vec<_>>()
        };
        // An odd stride that three does not divide meets every month.
        let judged = present(6 * (values.len() / (6 * ENOUGH)) + 1);
        let mut judged = if judged.len() < ENOUGH / 10 { present(1) } else { judged };
        // Where values keep close together, those far from the bulk are slips, however many they are.
        if variable.is_temperature() || (variable != Rain && rows.step() == Step::Monthly) {
            let [low, high] = [0.25, 0.75].map(|share| quantile(judged.iter().map(|&row| values[row]), share));
            let half_width = 4.0 * (high - low).max(if variable.is_temperature() { 8.0 } else { 0.3 * high });
            judged.retain(|&row| (low - half_width..=high + half_width).contains(&values[row]));
        }
        Self { variable, values, rows, readings: 1.0, temperatures: None, partner: None, judged }
    }

    /// Other values on the same rows, in the same unit.
    pub fn with_values(&self, values: &'a [f64]) -> Self {
        Self { values, ..self.clone() }
    }

    pub fn beside(self, partner: Option<&'a Self>) -> Self {
        Self { partner, ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.judged.is_empty()
    }

    pub(super) fn is_monthly(&self) -> bool {
        self.rows.step() == Step::Monthly
    }

    pub fn knows_sun(&self) -> bool {
        self.judged.iter().any(|&row| self.rows.h0[row].is_finite())
    }

    /// A row's value in the standard unit; a share as a fraction.
    pub fn convert(&self, unit: Unit, row: usize) -> f64 {
        let converted = unit.convert(self.variable, self.values[row], self.rows.dates[row]);
        match unit.scale {
            Scale::DaylightWatts => converted * self.rows.day_length[row],
            // Each reading of a day is a share of its own minutes.
            _ if unit.is_share() && self.readings > 1.0 => converted * 24.0 / self.readings,
            _ if unit.is_amount() => converted,
            _ => converted / self.readings,
        }
    }

    pub(super) fn raw(&self) -> Vec<f64> {
        sample::pick(self.values, &self.judged)
    }

    pub(super) fn converted(&self, unit: Unit) -> Vec<f64> {
        self.judged.iter().map(|&row| self.convert(unit, row)).collect()
    }

    pub(super) fn are_whole(&self) -> bool {
        let fractional = self.judged.iter().filter(|&&row| self.values[row].fract() != 0.0).count();
        fractional <= slips_allowed(self.judged.len())
    }

    /// Whether in this unit there would be some sunshine, but never much.
    pub(super) fn is_sunless(&self, unit: Unit) -> bool {
        let most = robust_range(&self.shares(unit)).1;
        most > 0.0 && most < 0.15
    }

    /// The hundredths of each value that has any.
    fn hundredths(&self) -> Vec<u32> {
        self.raw().iter().map(|value| (100.0 * value.fract()).round() as u32).filter(|&part| part > 0).collect()
    }

    /// Whether too many decimals for chance run only from .01 to .59.
    pub(super) fn has_minutes(&self) -> bool {
        let parts = self.hundredths();
        let distinct = (1..60).filter(|minutes| parts.contains(minutes));
        self.readings == 1.0 && stop_at_sixty(&parts) && distinct.count() >= 20
    }

    /// Each value over that row's H₀ or N.
    pub fn shares(&self, unit: Unit) -> Vec<f64> {
        let (wholes, nominal) = match self.variable {
            Sunshine | DayLength => (&self.rows.day_length, NOMINAL_DAY_LENGTH),
            _ => (&self.rows.h0, NOMINAL_H0),
        };
        let share = |&row: &usize| match wholes[row] {
            _ if unit.is_share() && self.readings == 1.0 => self.convert(unit, row),
            unknown if unknown.is_nan() => self.convert(unit, row) / nominal,
            // Twilight swamps the ratio near polar night.
            known if known < 1.0 => f64::NAN,
            known => self.convert(unit, row) / known,
        };
        self.judged.iter().map(share).collect()
    }

    /// Whether the values could be in `unit`. One slip changes nothing.
    pub fn fit(&self, unit: Unit) -> Fit {
        let converted = self.converted(unit);
        let (middle, top) = (median(converted.iter().copied()), robust_range(&converted).1);
        let graded = |suits: bool, is_possible: bool| match (suits, is_possible) {
            (_, false) => Fit::Impossible,
            (true, true) => Fit::Suits,
            (false, true) => Fit::Odd,
        };
        match self.variable {
            _ if middle.is_nan() => Fit::Suits,
            // Hours are summed before they are converted, which would spoil their minutes.
            _ if unit.scale == Scale::HoursAndMinutes
                && (self.readings > 1.0 || !stop_at_sixty(&self.hundredths())) =>
            {
                Fit::Impossible
            }
            Radiation | Clearness => self.radiation_fit(unit),
            Sunshine | RelativeSunshine => {
                let shares = self.shares(unit);
                let most = if self.knows_sun() || unit.is_share() { 1.0 } else { 2.0 };
                let is_long = self.judged.len() >= if self.is_monthly() { 8 } else { 45 };
                let middle_share = median(shares);
                graded(!(is_long && self.is_sunless(unit)), middle_share.is_nan() || middle_share <= 1.05 * most)
            }
            H0 => graded(true, middle <= 50.0 && (top >= 13.0 || self.agrees(&converted, &self.rows.h0))),
            DayLength => graded(true, middle <= 24.0),
            Tmax | Tmin | MeanTemperature | DewPoint => {
                let is_always_sunny = robust_range(&sample::pick(&self.rows.h0, &self.judged)).0 > 28.0;
                graded(!(self.variable == Tmax && is_always_sunny && top < 6.0), (-75.0..=50.0).contains(&middle))
            }
            TemperatureRange => graded(true, (0.0..=35.0).contains(&middle)),
            Humidity | HumidityMax | HumidityMin => graded(true, (2.0..=103.0).contains(&middle)),
            // Some services write 0.7 for seven tenths.
            Cloud => {
                let is_fraction =
                    unit.scale == Scale::TenthsOfSky && self.judged.len() >= 12 && top > 0.0 && top <= 0.8;
                graded(!is_fraction, middle <= 8.0)
            }
            Rain if self.is_monthly() => graded(top <= if unit.is_total { 100.0 } else { 25.0 }, top <= 300.0),
            Rain => graded(middle < 100.0, middle < 2000.0),
            VapourPressure => graded(true, middle <= 5.0),
            Wind => graded(true, (0.0..=40.0).contains(&middle)),
        }
    }

    /// Whether values are within a tenth of the sun's own.
    fn agrees(&self, converted: &[f64], sun: &[f64]) -> bool {
        let ratios = converted.iter().zip(&self.judged).map(|(value, &row)| value / sun[row]);
        (median(ratios) - 1.0).abs() < 0.1
    }

    /// Whether they look like this variable in some usual unit, which is more than its being possible.
    pub fn is_typical(&self) -> bool {
        let Some(&unit) = self.guesses().first() else { return false };
        let converted = self.converted(unit);
        let ((low, high), middle) = (robust_range(&converted), median(converted.iter().copied()));
        let zeros = converted.iter().filter(|&&value| value == 0.0).count();
        let is_near_sun = |sun: &[f64]| !self.knows_sun() || self.agrees(&converted, sun);
        self.fit(unit) == Fit::Suits
            && match self.variable {
                Radiation => low >= 0.0 && 4 * zeros < converted.len() && self.follows_h0() != Some(false),
                Sunshine => {
                    let shares = self.shares(unit);
                    low >= 0.0
                        && high > 0.0
                        && robust_range(&shares).1 <= if self.knows_sun() { 1.08 } else { 1.5 }
                        && !(self.knows_sun() && median(shares) > 0.97)
                }
                H0 => is_near_sun(&self.rows.h0),
                DayLength if self.knows_sun() => is_near_sun(&self.rows.day_length),
                DayLength => middle >= 10.5,
                Humidity => low >= 3.0 && high <= 103.0 && (25.0..=100.0).contains(&middle),
                Cloud => low >= 0.0 && high <= 8.0 && (unit.scale != Scale::PercentOfSky || middle < 7.0),
                // A pressure is never low, and a temperature seldom exactly nothing.
                Rain if self.is_monthly() => low >= 0.0 && low < 0.6 * high,
                Rain => low == 0.0,
                Tmax | Tmin | MeanTemperature | DewPoint => high <= 52.0 && 3 * zeros < converted.len(),
                _ => low >= 0.0,
            }
    }

    /// For rows of hours, or of unknown dates: only that it is no quantity that is often negative.
    pub fn could_be_hours(&self) -> bool {
        let (low, high) = robust_range(&self.raw());
        low >= -0.05 * high && (self.variable != Rain || low == 0.0)
    }

    /// Whether rows of hours are dark for about half of the time, and else take many values.
    pub fn has_nights(&self) -> bool {
        let raw = self.raw();
        let top = robust_range(&raw).1;
        let dark = raw.iter().filter(|value| value.abs() < 0.01 * top).count() as f64 / raw.len() as f64;
        top > 1.0 && (0.3..0.7).contains(&dark)
    }
}

/// How many of `count` values may break a pattern without disproving it.
fn slips_allowed(count: usize) -> usize {
    usize::from(count > 5) + count / 100
}

fn stop_at_sixty(hundredths: &[u32]) -> bool {
    hundredths.iter().filter(|&&part| part >= 60).count() <= slips_allowed(hundredths.len())
}
