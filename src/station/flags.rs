//! Cells that cannot be right.

use super::records::Station;
use crate::notice::{Fault, Flag};
use crate::terms::Step;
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

const RULES: [Rule; 16] = [
    // The thickest cloud still lets through some 1 % of H₀.
    Rule {
        variables: &[Radiation],
        fault: Fault::RadiationZero,
        is_broken: |h, row| h == 0.0 && (row(H0) >= 5.0 || row(Sunshine) >= 1.0),
    },
    Rule { variables: &[Clearness], fault: Fault::OutOfRange, is_broken: |k, _| !(0.0..=1.0).contains(&k) },
    Rule {
        variables: &[TemperatureRange],
        fault: Fault::OutOfRange,
        is_broken: |range, row| !(0.0..=60.0).contains(&range) && row(Tmax).is_nan(),
    },
    Rule {
        variables: &[MeanTemperature],
        fault: Fault::TemperatureOutOfRange,
        is_broken: |t, row| !is_on_earth(t) && row(Tmax).is_nan(),
    },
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

/// What only evapotranspiration needs is not flagged: beyond these ends it counts as missing.
const UNFLAGGED_LIMITS: [(Variable, f64, f64); 5] = [
    (Wind, 0.0, 50.0),
    (DewPoint, -90.0, 100.0),
    (VapourPressure, 0.0, 100.0),
    (HumidityMax, 0.0, 100.0 + HUMIDITY_SLACK_PERCENT),
    (HumidityMin, 0.0, 100.0 + HUMIDITY_SLACK_PERCENT),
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
    flags.extend(stuck_rows(station).into_iter().map(|row| Flag {
        row,
        variable: Radiation,
        fault: Fault::RadiationStuck,
    }));
    for row in zeroed_rows(station) {
        let is_zero = |variable: &Variable| variable.is_temperature() || station.values(*variable)[row] == 0.0;
        let zeroed = [Tmax, Tmin, Sunshine, Humidity, Cloud, Rain].into_iter().filter(is_zero);
        flags.extend(zeroed.map(|variable| Flag { row, variable, fault: Fault::Placeholder }));
    }
    for row in far_rows(station) {
        let recorded = [Tmax, Tmin, Sunshine, Humidity, Cloud, Rain, Radiation]
            .into_iter()
            .filter(|&variable| !station.values(variable)[row].is_nan());
        flags.extend(recorded.map(|variable| Flag { row, variable, fault: Fault::FarDate }));
    }
    flags.sort_by_cached_key(|flag| (flag.row, flag.variable));
    flags.dedup_by_key(|flag| (flag.row, flag.variable));
    flags
}

/// Days on end with the very same radiation. Dim days, and values rounded to whole numbers, repeat by chance.
fn stuck_rows(station: &Station) -> Vec<usize> {
    const STUCK_DAYS: usize = 7;
    let radiation = station.values(Radiation);
    let (mut rows, mut start) = (Vec::new(), 0);
    for run in radiation.chunk_by(|a, b| a == b).filter(|_| station.step() == Step::Daily) {
        let needed = if run[0].fract() == 0.0 { 3 * STUCK_DAYS } else { STUCK_DAYS };
        if run.len() >= needed && run[0] >= 2.0 {
            rows.extend(start..start + run.len());
        }
        start += run.len();
    }
    rows
}

/// Tmax and Tmin both 0, in °C or °F. A real day can be so, but not three on end, nor a month, nor under a high sun.
fn zeroed_rows(station: &Station) -> Vec<usize> {
    const ZERO_FAHRENHEIT: f64 = -160.0 / 9.0;
    const HIGH_SUN_H0: f64 = 25.0;
    let (tmax, tmin) = (station.values(Tmax), station.values(Tmin));
    let is_zeroed =
        |&row: &usize| tmax[row] == tmin[row] && (tmax[row] == 0.0 || (tmax[row] - ZERO_FAHRENHEIT).abs() < 1e-9);
    let zeroed: Vec<usize> = (0..station.len()).filter(is_zeroed).collect();
    let is_unreal =
        |run: &&[usize]| run.len() >= 3 || station.step() != Step::Daily || station.values(H0)[run[0]] >= HIGH_SUN_H0;
    zeroed.chunk_by(|row, next| row + 1 == *next).filter(is_unreal).flatten().copied().collect()
}

/// A row or two at either end that lie years from the rest, as a mistyped year does.
fn far_rows(station: &Station) -> Vec<usize> {
    const MOST_ROWS: usize = 2;
    let (count, dates) = (station.len(), &station.dates);
    let far = station.step().far_apart();
    let is_gap_before = |row: usize| dates[row].serial() - dates[row - 1].serial() > far;
    // A record that is all far-flung dates has no others to be far from.
    if count < 8 || (MOST_ROWS + 1..count - MOST_ROWS).filter(|&row| is_gap_before(row)).count() > count / 100 {
        return Vec::new();
    }
    let first_near = (1..=MOST_ROWS).rev().find(|&row| is_gap_before(row)).unwrap_or(0);
    let first_far = (count - MOST_ROWS..count).find(|&row| is_gap_before(row)).unwrap_or(count);
    (0..first_near).chain(first_far..count).collect()
}

impl Station {
    pub(super) fn usable(&self) -> Station {
        let mut station = self.clone();
        for flag in std::mem::take(&mut station.flags) {
            station.columns[flag.variable as usize][flag.row] = f64::NAN;
        }
        for (variable, least, most) in UNFLAGGED_LIMITS {
            for value in station.columns[variable as usize].iter_mut().filter(|value| !(least..=most).contains(value)) {
                *value = f64::NAN;
            }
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
        for humidity in [Humidity, HumidityMax, HumidityMin] {
            cap(humidity, &|_| 100.0);
        }
        station
    }
}
