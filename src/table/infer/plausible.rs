//! The units that the values of a whole column allow.

use crate::order::Order;
use crate::sample::{self, median, quantile};
use crate::terms::Scale::*;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Scale, Step, Unit};

/// MJ/m² per day, for a table with neither latitude nor H₀: about the most that any site gets on a summer's day.
const NOMINAL_H0: f64 = 38.0;
/// Hours, likewise: about the most that a month's mean or a single day's sunshine reaches.
const NOMINAL_MEAN_SUNSHINE: f64 = 12.5;
const NOMINAL_DAY_LENGTH: f64 = 16.0;

/// The units of energy that a table may use without saying so.
const UNSTATED_ENERGY: [Scale; 8] =
    [Megajoules, KilowattHours, Watts, JoulesPerSquareCentimetre, WattHours, Kilojoules, Langleys, Joules];

/// The rows against which a column is judged. H₀ and N are NaN where unknown.
pub struct Rows<'a> {
    pub dates: &'a [Date],
    pub h0: &'a [f64],
    pub day_length: &'a [f64],
}

impl Rows<'_> {
    pub fn step(&self) -> Step {
        self.dates.first().map_or(Step::Monthly, |date| date.step())
    }

    /// The units that would make sense of `values`, the likeliest first.
    pub fn fitting_units(&self, variable: Variable, values: &[f64]) -> Vec<Unit> {
        let top = quantile(sampled(values).map(|row| values[row]), 0.99);
        let monthly = self.step() == Step::Monthly;
        let only = match variable {
            Radiation => return self.radiation_units(values),
            Sunshine | RelativeSunshine => return self.sunshine_units(values, top),
            Tmax | Tmin => temperature_unit(values, &[]),
            H0 => {
                let gives_summer_h0 = |unit: &Unit| (14.0..=50.0).contains(&unit.convert(top, self.dates[0]));
                let scales = UNSTATED_ENERGY.into_iter().filter(|&scale| scale != Joules);
                return scales.map(Unit::of).filter(gives_summer_h0).take(1).collect();
            }
            DayLength if top <= 24.0 => Unit::of(Hours),
            DayLength if monthly => Unit::monthly_total(Hours),
            DayLength => Unit::of(Minutes),
            Humidity if top <= 1.05 => Unit::of(HumidityFraction),
            Humidity => Unit::of(HumidityPercent),
            Cloud if top <= 1.05 => Unit::of(FractionOfSky),
            Cloud if top <= 8.0 => Unit::of(Oktas),
            // Code 9, "sky hidden", appears among oktas.
            Cloud if top <= 9.0 && values.iter().all(|&c| c.is_nan() || c <= 8.0 || c == 9.0) => Unit::of(Oktas),
            Cloud if top <= 10.0 => Unit::of(TenthsOfSky),
            Cloud => Unit::of(PercentOfSky),
            Rain if monthly && top > 25.0 => Unit::monthly_total(Millimetres),
            Rain => Unit::of(Millimetres),
        };
        vec![only]
    }

    /// Whether `values` could be in `unit`, with the benefit of any doubt.
    pub fn allows(&self, variable: Variable, unit: Unit, values: &[f64]) -> bool {
        let converted = || sampled(values).map(|row| unit.convert(values[row], self.dates[row]));
        let middle = median(converted());
        match variable {
            _ if middle.is_nan() => true,
            Radiation => (0.15..=0.85).contains(&median(self.shares(unit, values, self.h0, NOMINAL_H0))),
            Sunshine => median(self.shares(unit, values, self.day_length, 24.0)) <= 1.0,
            H0 => middle <= 50.0 && quantile(converted(), 0.99) >= 13.0,
            DayLength => middle <= 24.0,
            Tmax | Tmin => (-70.0..=50.0).contains(&middle),
            Humidity => (2.0..=103.0).contains(&middle),
            Cloud => middle <= 8.0,
            Rain => self.step() == Step::Daily || quantile(converted(), 0.99) <= 25.0,
            RelativeSunshine => true,
        }
    }

    /// Each value over that row's H₀ or N.
    fn shares(&self, unit: Unit, values: &[f64], wholes: &[f64], nominal: f64) -> Vec<f64> {
        let whole = |row: usize| match wholes[row] {
            _ if unit.is_share() => 1.0,
            unknown if unknown.is_nan() => nominal,
            // Twilight swamps the ratio near polar night.
            known if known < 1.0 => f64::NAN,
            known => known,
        };
        sampled(values).map(|row| unit.convert(values[row], self.dates[row]) / whole(row)).collect()
    }

    fn radiation_units(&self, values: &[f64]) -> Vec<Unit> {
        let mut units: Vec<Unit> = UNSTATED_ENERGY.into_iter().chain([ClearnessIndex]).map(Unit::of).collect();
        if self.step() == Step::Monthly {
            units.extend([Megajoules, KilowattHours].map(Unit::monthly_total));
        }
        // The share of rows to look at, the K expected there, and its bounds.
        let (share, expected, bounds) = match self.step() {
            Step::Daily if sample::count(values) >= 60 => (0.99, 0.72, 0.5..=0.95),
            // A few weeks may hold no clear day, but their brightest still cannot pass H₀.
            Step::Daily => (0.9, 0.6, 0.15..=0.95),
            Step::Monthly => (0.5, 0.5, 0.2..=0.8),
        };
        let mut fitting: Vec<(f64, Unit)> = units
            .into_iter()
            .map(|unit| (quantile(self.shares(unit, values, self.h0, NOMINAL_H0), share), unit))
            .filter(|(clearness, _)| bounds.contains(clearness))
            .map(|(clearness, unit)| ((clearness / expected).ln().abs() + rarity(unit), unit))
            .collect();
        fitting.order_by(|a, b| a.0.total_cmp(&b.0));
        fitting.into_iter().map(|fit| fit.1).collect()
    }

    fn sunshine_units(&self, values: &[f64], top: f64) -> Vec<Unit> {
        let mut fitting = match self.step() {
            _ if top <= 1.05 && top > 0.0 => return vec![Unit::of(FractionOfDay)],
            _ if top <= 24.0 => return vec![Unit::of(Hours)],
            Step::Daily => vec![Unit::of(PercentOfDay)],
            Step::Monthly => vec![Unit::of(PercentOfDay), Unit::monthly_total(Hours)],
        };
        fitting.extend([TenthsOfHour, Minutes, Seconds].map(Unit::of));
        let nominal = if self.step() == Step::Daily { NOMINAL_DAY_LENGTH } else { NOMINAL_MEAN_SUNSHINE };
        let fits = |unit: &Unit| {
            let sunniest = quantile(self.shares(*unit, values, self.day_length, nominal), 0.99);
            (0.3..=if unit.is_share() { 1.0 } else { 1.1 }).contains(&sunniest)
        };
        fitting.retain(fits);
        // Tenths of an hour pass 100 at almost every station, so below that they are no rival to percent.
        if fitting.first().is_some_and(|unit| unit.is_share()) {
            fitting.retain(|unit| unit.scale != TenthsOfHour);
        }
        fitting
    }
}

/// Rows that have a value. A few thousand judge a unit as well as a million do.
fn sampled(values: &[f64]) -> impl Iterator<Item = usize> {
    const ENOUGH: usize = 2000;
    let present = move |stride: usize| (0..values.len()).step_by(stride).filter(move |&row| values[row].is_finite());
    let stride = values.len() / ENOUGH + 1;
    present(if present(stride).count() < ENOUGH / 10 { 1 } else { stride })
}

/// A handicap, in the log of K, for units that a table seldom uses without saying so.
fn rarity(unit: Unit) -> f64 {
    if unit.is_total || unit.scale == Langleys { 0.5 } else { 0.0 }
}

/// The unit of a temperature column. Tmax and Tmin are judged together, since they share a unit.
pub fn temperature_unit(values: &[f64], partner: &[f64]) -> Unit {
    let both = || sampled(values).map(|row| values[row]).chain(sampled(partner).map(|row| partner[row]));
    let (low, high) = (quantile(both(), 0.05), quantile(both(), 0.95));
    let daily_range = median(sampled(partner).map(|row| (values[row] - partner[row]).abs()));
    let are_whole = both().all(|value| value.fract() == 0.0);
    // Tropical tenths, 220 to 330, pass for kelvin but for their daily range.
    let could_be_tenths = if daily_range.is_nan() { are_whole } else { daily_range > 30.0 };
    Unit::of(match high {
        _ if low >= 200.0 && high <= 335.0 && !could_be_tenths => Kelvin,
        _ if high > 125.0 || (are_whole && daily_range > 45.0) => TenthsOfCelsius,
        _ if high > 52.0 => Fahrenheit,
        _ => Celsius,
    })
}
