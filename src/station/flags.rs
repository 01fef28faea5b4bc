//! Cells that cannot be right.

use super::records::Station;
use crate::notice::{Fault, Flag};
use crate::order::Order;
use crate::terms::Variable::{self, *};

/// Sunshine recorders and humidity sensors overshoot a little; within this much the value is capped, not flagged.
const SUNSHINE_SLACK_HOURS: f64 = 0.5;
const HUMIDITY_SLACK_PERCENT: f64 = 3.0;

struct Rule {
    variables: &'static [Variable],
    fault: Fault,
    /// Takes the cell, and a way to read the rest of its row. Comparisons with a missing value are false.
    is_broken: fn(f64, &dyn Fn(Variable) -> f64) -> bool,
}

const RULES: [Rule; 12] = [
    Rule { variables: &[Radiation], fault: Fault::RadiationNegative, is_broken: |h, _| h < 0.0 },
    Rule { variables: &[Radiation], fault: Fault::RadiationAboveH0, is_broken: |h, row| h > row(H0).min(50.0) },
    Rule { variables: &[H0], fault: Fault::H0OutOfRange, is_broken: |h0, _| !(0.0..=50.0).contains(&h0) },
    Rule { variables: &[Tmax, Tmin], fault: Fault::TemperatureOutOfRange, is_broken: |t, _| !is_on_earth(t) },
    Rule {
        variables: &[Tmax, Tmin],
        fault: Fault::TmaxBelowTmin,
        is_broken: |_, row| row(Tmax) < row(Tmin) && is_on_earth(row(Tmax)) && is_on_earth(row(Tmin)),
    },
    Rule { variables: &[Sunshine, RelativeSunshine], fault: Fault::SunshineNegative, is_broken: |n, _| n < 0.0 },
    Rule {
        variables: &[Sunshine],
        fault: Fault::SunshineLongerThanDay,
        is_broken: |n, row| n > row(DayLength).min(24.0) + SUNSHINE_SLACK_HOURS,
    },
    Rule { variables: &[RelativeSunshine], fault: Fault::SunshineLongerThanDay, is_broken: |s, _| s > 1.05 },
    Rule { variables: &[DayLength], fault: Fault::DayLengthOutOfRange, is_broken: |n, _| !(0.0..=24.0).contains(&n) },
    Rule {
        variables: &[Humidity],
        fault: Fault::HumidityOutOfRange,
        is_broken: |rh, _| !(0.0..=100.0 + HUMIDITY_SLACK_PERCENT).contains(&rh),
    },
    Rule { variables: &[Cloud], fault: Fault::CloudOutOfRange, is_broken: |c, _| !(0.0..=8.0).contains(&c) },
    Rule { variables: &[Rain], fault: Fault::RainOutOfRange, is_broken: |p, _| !(0.0..=2000.0).contains(&p) },
];

pub(super) fn is_on_earth(celsius: f64) -> bool {
    (-90.0..=60.0).contains(&celsius)
}

/// In row order, with one flag at most on a cell.
pub fn flag_cells(station: &Station) -> Vec<Flag> {
    let mut flags = Vec::new();
    for rule in &RULES {
        for &variable in rule.variables {
            for (row, &value) in station.values(variable).iter().enumerate() {
                if !value.is_nan() && (rule.is_broken)(value, &|other| station.values(other)[row]) {
                    flags.push(Flag { row, variable, fault: rule.fault });
                }
            }
        }
    }
    flags.order_by_key(|flag| (flag.row, flag.variable));
    flags.dedup_by_key(|flag| (flag.row, flag.variable));
    flags
}

impl Station {
    pub(super) fn usable(&self) -> Station {
        let mut station = self.clone();
        for flag in std::mem::take(&mut station.flags) {
            station.columns[flag.variable as usize][flag.row] = f64::NAN;
        }
        let day_length = station.values(DayLength).to_vec();
        let mut cap = |variable: Variable, limit: &dyn Fn(usize) -> f64| {
            for (row, value) in station.columns[variable as usize].iter_mut().enumerate() {
                if *value > limit(row) {
                    *value = limit(row);
                }
            }
        };
        cap(Sunshine, &|row| day_length[row]);
        cap(RelativeSunshine, &|_| 1.0);
        cap(Humidity, &|_| 100.0);
        station
    }
}
