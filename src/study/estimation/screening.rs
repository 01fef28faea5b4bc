//! Sets aside the measured stations that would spoil the estimates or flatter the trial.

use super::measured::Measured;
use super::target::km_between;
use crate::notice::Disagreement;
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

/// The stations to use, and the names of those that disagree with the rest.
pub fn screened(all: Vec<Measured<'_>>) -> (Vec<Measured<'_>>, Vec<(&str, Disagreement)>) {
    let found = disagreements(&all);
    let (mut sound, mut doubtful) = (Vec::new(), Vec::new());
    for (measured, disagreement) in all.into_iter().zip(found) {
        match disagreement {
            Some(disagreement) => doubtful.push((measured.name, disagreement)),
            None => sound.push(measured),
        }
    }
    (one_at_each_site(sound), doubtful)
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
