//! Sets aside the measured stations that would spoil the estimates or flatter the trial.

use std::collections::BTreeMap;

use super::measured::Measured;
use super::target::km_between;
use crate::notice::{Disagreement, Finding};
use crate::sample::{mean, median, standard_deviation};

/// In K: over three times the atlas's usual error in a site's mean.
const MOST_OFFSET: f64 = 0.1;
/// Times the median station's. Dates that are a day out give more.
const MOST_SCATTER: f64 = 2.5;
/// In K. Less than this is no fault, however little the others have.
const HARMLESS_SCATTER: f64 = 0.05;
/// Stations nearer than this are one site.
const SAME_SITE_KM: f64 = 1.0;
/// Of fewer, the median does not show which one is wrong.
const LEAST_TO_COMPARE: usize = 3;

/// Each list stands for one group. A station that disagrees with the rest in any is taken out of them all, and named.
pub fn screen(lists: &mut [Vec<Measured>]) -> Vec<Finding> {
    let mut doubtful = BTreeMap::new();
    for list in lists.iter() {
        for (measured, disagreement) in list.iter().zip(disagreements(list)) {
            let Some(disagreement) = disagreement else { continue };
            let finding = Finding::StationSetAside { station: measured.name.to_owned(), disagreement };
            doubtful.entry(measured.place).or_insert(finding);
        }
    }
    for list in lists {
        list.retain(|measured| !doubtful.contains_key(&measured.place));
        *list = one_at_each_site(std::mem::take(list));
    }
    doubtful.into_values().collect()
}

fn disagreements(all: &[Measured]) -> Vec<Option<Disagreement>> {
    if all.len() < LEAST_TO_COMPARE {
        return vec![None; all.len()];
    }
    let moments = |residuals: Vec<f64>| (mean(residuals.iter().copied()), standard_deviation(&residuals));
    let (means, scatters): (Vec<f64>, Vec<f64>) = all.iter().map(Measured::residuals).map(moments).unzip();
    let usual_mean = median(means.iter().copied());
    let most_scatter = (MOST_SCATTER * median(scatters.iter().copied())).max(HARMLESS_SCATTER);
    let disagreement = |(mean, scatter): (f64, f64)| match mean - usual_mean {
        offset if offset.abs() > MOST_OFFSET => Some(Disagreement::Level { offset }),
        _ => (scatter > most_scatter).then_some(Disagreement::Scatter),
    };
    means.into_iter().zip(scatters).map(disagreement).collect()
}

/// The one with the longest record. Its twin would otherwise give it away in the trial.
fn one_at_each_site(mut all: Vec<Measured>) -> Vec<Measured> {
    all.sort_by_key(|measured| std::cmp::Reverse(measured.rows.len()));
    let mut kept: Vec<Measured> = Vec::new();
    for measured in all {
        let is_twin =
            |other: &Measured| km_between(&measured.station, &other.station).is_some_and(|km| km < SAME_SITE_KM);
        if !kept.iter().any(is_twin) {
            kept.push(measured);
        }
    }
    kept
}
