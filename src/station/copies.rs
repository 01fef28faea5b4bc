//! Radiation that was copied from the same month of another year, as gaps are sometimes filled.

use std::collections::{BTreeMap, BTreeSet};

use super::records::Station;
use crate::notice::Finding;
use crate::sample;
use crate::terms::Variable::Radiation;
use crate::terms::{Cadence, Date};
use crate::text::Few;

/// Fewer repeated means could be chance in any record.
const FEWEST_REPEATS: f64 = 6.0;
/// How many times more repeats there must be than rounding would give.
const TIMES_CHANCE: f64 = 4.0;
/// For normal differences, the chance that one rounds to 0 is this × the rounding step ÷ their median size.
const CHANCE_FACTOR: f64 = 0.27;
/// Days of a month, and different values among them, that cannot agree with another year's by chance.
const FEWEST_DAYS: usize = 20;
const FEWEST_DIFFERENT: usize = 8;

pub fn copied_radiation(station: &Station) -> Option<Finding> {
    let months = match station.cadence() {
        Cadence::Day => months_of_repeated_days(station),
        Cadence::Month => repeated_means(station),
        // Several periods share a month, so a repeat among them need not be of another year.
        _ => Vec::new(),
    };
    (!months.is_empty()).then(|| Finding::RadiationCopied { months: Few::of(months.into_iter()) })
}

/// The months whose every day is as in an earlier year.
fn months_of_repeated_days(station: &Station) -> Vec<Date> {
    let (mut seen, mut copies, mut start) = (BTreeSet::new(), Vec::new(), 0);
    for days in station.dates.chunk_by(|a, b| a.month() == b.month()) {
        let values = &station.values(Radiation)[start..start + days.len()];
        start += days.len();
        if sample::count(values) < FEWEST_DAYS {
            continue;
        }
        let bits: Vec<u64> = values.iter().map(|value| value.to_bits()).collect();
        let is_repeat = !seen.insert((days[0].month(), bits.clone()));
        if is_repeat && bits.into_iter().collect::<BTreeSet<u64>>().len() >= FEWEST_DIFFERENT {
            copies.push(days[0].its_month());
        }
    }
    copies
}

/// The months whose mean is that of an earlier year, if they are too many for chance.
fn repeated_means(station: &Station) -> Vec<Date> {
    let mut earlier = BTreeMap::<u32, Vec<f64>>::new();
    let (mut repeats, mut pairs) = (Vec::new(), Vec::new());
    // Flagged values, and the zeros of the polar night, repeat for other reasons.
    let flagged: BTreeSet<usize> =
        station.flags.iter().filter(|flag| flag.variable == Radiation).map(|flag| flag.row).collect();
    for (row, (&date, &value)) in station.dates.iter().zip(station.values(Radiation)).enumerate() {
        if value >= 1.0 && !flagged.contains(&row) {
            let others = earlier.entry(date.month()).or_default();
            if others.contains(&value) {
                repeats.push(date);
            }
            pairs.extend(others.iter().map(|other| Pair {
                value,
                difference: (value - other).abs(),
                month: date.month(),
            }));
            others.push(value);
        }
    }
    let is_beyond_chance = repeats.len() as f64 >= FEWEST_REPEATS + TIMES_CHANCE * repeats_by_chance(&pairs);
    if is_beyond_chance { repeats } else { Vec::new() }
}

/// One calendar month in two years.
struct Pair {
    month: u32,
    value: f64,
    difference: f64,
}

fn repeats_by_chance(pairs: &[Pair]) -> f64 {
    // February's totals are divided by 28 or 29, which hides their rounding.
    let unequal = || pairs.iter().filter(|pair| pair.difference > 0.0 && pair.month != 2);
    let rounding_step = sample::range(unequal().map(|pair| pair.difference)).0;
    let usual_share = sample::median(unequal().map(|pair| pair.difference / pair.value));
    let chance = |pair: &Pair| CHANCE_FACTOR * rounding_step / (usual_share * pair.value);
    sample::defined(pairs.iter().map(chance).sum()).unwrap_or(0.0)
}
