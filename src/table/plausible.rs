//! Units and missing-value codes, judged by the values of a whole column.

use super::unit::Unit;
use crate::order::Order;
use crate::sample::{self, median, quantile};
use crate::station::Variable::{self, *};
use crate::station::{Date, Step};

/// MJ/m² per day, for a table with neither latitude nor H₀: about the most that any site gets on a summer's day.
const NOMINAL_H0: f64 = 38.0;
/// Hours, likewise: about the most that a month's mean or a single day's sunshine reaches.
const NOMINAL_MEAN_SUNSHINE: f64 = 12.5;
const NOMINAL_DAY_LENGTH: f64 = 16.0;

/// The rows against which a column is judged. H₀ and N are NaN where unknown.
pub struct Rows<'a> {
    pub dates: &'a [Date],
    pub h0: &'a [f64],
    pub day_length: &'a [f64],
}

impl Rows<'_> {
    fn step(&self) -> Step {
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
                return units(H0, "mj kwh w/m2 j/cm2 wh kj langley").filter(gives_summer_h0).take(1).collect();
            }
            DayLength if top <= 24.0 => "h",
            DayLength if monthly => "h/month",
            DayLength => "min",
            Humidity | Cloud if top <= 1.05 => "fraction",
            Humidity => "percent",
            // Code 9, "sky hidden", appears among oktas.
            Cloud if top <= 8.0 || (top <= 9.0 && values.iter().all(|&c| c.is_nan() || c <= 8.0 || c == 9.0)) => "okta",
            Cloud if top <= 10.0 => "tenths",
            Cloud => "percent",
            Rain if monthly && top > 25.0 => "mm/month",
            Rain => "mm",
        };
        units(variable, only).collect()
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
        const DAILY: &str = "mj kwh w/m2 j/cm2 wh kj langley j/m2 k";
        const MONTHLY: &str = "mj kwh w/m2 j/cm2 wh kj langley j/m2 k mj/month kwh/month";

        // The share of rows to look at, the K expected there, and its bounds.
        let (share, expected, bounds) = match self.step() {
            Step::Daily if sample::count(values) >= 60 => (0.99, 0.72, 0.5..=0.95),
            // A few weeks may hold no clear day, but their brightest still cannot pass H₀.
            Step::Daily => (0.9, 0.6, 0.15..=0.95),
            Step::Monthly => (0.5, 0.5, 0.2..=0.8),
        };
        let mut fitting: Vec<(f64, Unit)> = units(Radiation, if self.step() == Step::Daily { DAILY } else { MONTHLY })
            .map(|unit| (quantile(self.shares(unit, values, self.h0, NOMINAL_H0), share), unit))
            .filter(|(clearness, _)| bounds.contains(clearness))
            .map(|(clearness, unit)| ((clearness / expected).ln().abs() + rarity(unit), unit))
            .collect();
        fitting.order_by(|a, b| a.0.total_cmp(&b.0));
        fitting.into_iter().map(|fit| fit.1).collect()
    }

    fn sunshine_units(&self, values: &[f64], top: f64) -> Vec<Unit> {
        let ids = match self.step() {
            _ if top <= 1.05 && top > 0.0 => "fraction",
            _ if top <= 24.0 => "h",
            Step::Daily => "percent 0.1h min s",
            Step::Monthly => "percent h/month 0.1h min s",
        };
        let nominal = if self.step() == Step::Daily { NOMINAL_DAY_LENGTH } else { NOMINAL_MEAN_SUNSHINE };
        let fits = |unit: &Unit| {
            let sunniest = quantile(self.shares(*unit, values, self.day_length, nominal), 0.99);
            top <= 24.0 || (0.3..=if unit.is_share() { 1.0 } else { 1.1 }).contains(&sunniest)
        };
        let mut fitting: Vec<Unit> = units(Sunshine, ids).filter(fits).collect();
        // Tenths of an hour pass 100 at almost every station, so below that they are no rival to percent.
        if fitting.first().is_some_and(|unit| unit.is_share()) {
            fitting.retain(|unit| unit.scale.id != "0.1h");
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

fn units(variable: Variable, ids: &'static str) -> impl Iterator<Item = Unit> {
    ids.split(' ').filter_map(move |id| Unit::with_id(variable, id))
}

/// A handicap, in the log of K, for units that a table seldom uses without saying so.
fn rarity(unit: Unit) -> f64 {
    if unit.is_total || unit.scale.id == "langley" { 0.5 } else { 0.0 }
}

/// The id of the unit of a temperature column. Tmax and Tmin are judged together, since they share a unit.
pub fn temperature_unit(values: &[f64], partner: &[f64]) -> &'static str {
    let both = || sampled(values).map(|row| values[row]).chain(sampled(partner).map(|row| partner[row]));
    let (low, high) = (quantile(both(), 0.05), quantile(both(), 0.95));
    let daily_range = median(sampled(partner).map(|row| (values[row] - partner[row]).abs()));
    let are_whole = both().all(|value| value.fract() == 0.0);
    // Tropical tenths, 220 to 330, pass for kelvin but for their daily range.
    let could_be_tenths = if daily_range.is_nan() { are_whole } else { daily_range > 30.0 };
    match high {
        _ if low >= 200.0 && high <= 335.0 && !could_be_tenths => "k",
        _ if high > 125.0 || (are_whole && daily_range > 45.0) => "0.1c",
        _ if high > 52.0 => "f",
        _ => "c",
    }
}

/// Replaces codes such as −999 with NaN and returns those it found. A code counts only where it lies far from the
/// column's other values, since −9.9 can be a temperature and 999 an energy.
pub fn remove_missing_codes(variable: Option<Variable>, values: &mut [f64]) -> Vec<f64> {
    const CODES: [f64; 17] = [
        9.0, 9.9, 9.99, 99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 99999.0, 999999.0, 6999.0, 8888.0,
        32767.0, 32768.0,
    ];
    let is_suspect = |value: f64| (value <= -9.0 || value >= 99.0) && CODES.contains(&value.abs());
    let mut suspects: Vec<f64> = values.iter().copied().filter(|&value| is_suspect(value)).collect();
    if suspects.is_empty() {
        return suspects;
    }
    suspects.order_by(f64::total_cmp);
    suspects.dedup();
    let (low, high) = sample::range(values.iter().copied().filter(|&value| !is_suspect(value)));
    let margin = (0.5 * (high - low)).max(5.0);
    suspects.retain(|&code| match variable {
        _ if low.is_nan() => code.abs() >= 99.0,
        Some(Tmax | Tmin) | None if code < 0.0 => code < low - margin,
        _ if code < 0.0 => true,
        Some(Humidity | Rain) | None if code < 100.0 => high <= 1.05 && variable == Some(Humidity),
        _ => code > high + margin,
    });
    values.iter_mut().filter(|value| suspects.contains(value)).for_each(|value| *value = f64::NAN);
    suspects
}
