//! Tmax and Tmin under unknown names: two columns of which one always lies some degrees above the other.

use super::sampled::Sampled;
use crate::sample::{self, rank_correlation};
use crate::table::infer::column::Columns;
use crate::table::vocabulary::{foreign_unit, names_time_of_day, weight};
use crate::terms::Role;
use crate::terms::Variable::{MeanTemperature, Tmax, Tmin};

/// °C: the usual difference between the two, from a small island to a desert.
const DAILY_RANGES: std::ops::RangeInclusive<f64> = 4.0..=22.0;

/// The higher, then the lower.
pub fn temperature_pair(table: &Sampled, columns: &Columns) -> Option<[usize; 2]> {
    if table.are_hours || !table.sought.contains(&Tmax) || !table.sought.contains(&Tmin) {
        return None;
    }
    let mut free = columns.unsettled();
    free.retain(|&at| {
        let candidate = columns[at].candidate(Role::Weather(MeanTemperature));
        candidate.is_some_and(|candidate| candidate.weight >= weight::HINT) && !names_time_of_day(&columns[at].header)
    });
    if free.len() < 2 {
        free.clone_from(&table.unknown);
    }
    let is_in_other_unit =
        |header: &str| foreign_unit(Tmax, header).or_else(|| foreign_unit(Tmax, &format!("({header})"))).is_some();
    let mut free: Vec<(usize, Vec<f64>)> = free.into_iter().map(|at| (at, table.values(at, Role::Other))).collect();
    free.retain(|(at, values)| table.series(Tmax, values).is_typical() && !is_in_other_unit(&columns[*at].header));
    let mut best: Option<(f64, [usize; 2])> = None;
    for (high, highs) in &free {
        // The two stand together in nearly every table, at most with their mean between them.
        for (low, lows) in free.iter().filter(|(low, _)| high.abs_diff(*low) <= 2) {
            let ranges: Vec<f64> = highs.iter().zip(lows).map(|(high, low)| high - low).collect();
            let (range, correlation) = (sample::median(ranges.iter().copied()), rank_correlation(highs, lows).0);
            let is_apart = sample::robust_range(&ranges).0 > 0.0 && DAILY_RANGES.contains(&range);
            if is_apart && columns[*high].header.eq_ignore_ascii_case(&columns[*low].header) {
                return Some([*high, *low]);
            }
            let is_pair = is_apart && correlation > 0.2;
            // Radiation lies above sunshine too, but in the tropics below both temperatures.
            let merit = correlation + range / 10.0 + sample::median(highs.iter().copied()) / 15.0;
            if is_pair && best.is_none_or(|best| merit > best.0) {
                best = Some((merit, [*high, *low]));
            }
        }
    }
    best.map(|best| best.1)
}
