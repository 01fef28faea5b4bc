//! Numbers that stand for a missing value.

use crate::sample;
use crate::terms::Variable::{self, *};

/// Replaces codes such as −999 with NaN and returns those it found. A code counts only where it lies far from the
/// column's other values, since −9.9 can be a temperature and 999 an energy. `is_in_hours` if its header says so.
pub fn remove_missing_codes(variable: Option<Variable>, is_in_hours: bool, values: &mut [f64]) -> Vec<f64> {
    const CODES: [f64; 20] = [
        9.0, 9.9, 9.99, 99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 99999.0, 999999.0, 6999.0, 8888.0,
        32700.0, 32744.0, 32766.0, 32767.0, 32768.0,
    ];
    let is_suspect = |value: f64| (value <= -9.0 || value >= 99.0) && CODES.contains(&value.abs());
    let mut suspects: Vec<f64> = values.iter().copied().filter(|&value| is_suspect(value)).collect();
    if suspects.is_empty() {
        return suspects;
    }
    suspects.sort_by(f64::total_cmp);
    suspects.dedup();
    let others: Vec<f64> = values.iter().copied().filter(|&value| !is_suspect(value)).collect();
    let (low, high) = sample::range_but_one(&others);
    let margin = (0.5 * (high - low)).max(5.0);
    suspects.retain(|&code| match variable {
        _ if low.is_nan() => code.abs() >= 99.0,
        Some(Tmax | Tmin | MeanTemperature | DewPoint) | None if code < 0.0 => code < low - margin,
        _ if code < 0.0 => true,
        Some(Humidity | Rain) | None if code < 100.0 => high <= 1.05 && variable == Some(Humidity),
        // The total of ten days or of a month can be 99 hours.
        Some(Sunshine) if is_in_hours => code > high + margin.max(high / 4.0),
        _ => code > high + margin,
    });
    for code in &suspects {
        values.iter_mut().filter(|value| **value == *code).for_each(|value| *value = f64::NAN);
    }
    suspects
}
