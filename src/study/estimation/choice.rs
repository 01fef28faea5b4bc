//! The rule for leaving the baseline.

use super::trial::Score;
use crate::fit::t_quantile;
use crate::notice::{EstimationMethod, Reason};
use crate::sample::{mean, standard_deviation};

/// Of a one-sided t test on the stations.
const CONFIDENCE: f64 = 0.95;
/// As a share of the RMSE. Neighbours correct each other, so their gains are not independent and the test is too kind.
const LEAST_LEAD: f64 = 0.01;

/// `scores` begin with the baseline's. Each in turn takes over if it clearly beats both that and the one in hand.
pub fn choose(scores: &[Score]) -> (EstimationMethod, Reason) {
    let baseline = &scores[0];
    let (mut chosen, mut lowest) = (baseline, baseline);
    for score in &scores[1..] {
        if clearly_beats(score, baseline) && clearly_beats(score, chosen) {
            chosen = score;
        }
        if score.errors.rmse < lowest.errors.rmse {
            lowest = score;
        }
    }
    let (method, rival) = (chosen.errors.method, lowest.errors.method);
    (method, if rival == method { Reason::Best } else { Reason::NotClearlyBeaten { rival } })
}

/// The test is on ratios, so that a station with large errors counts for no more than another.
fn clearly_beats(score: &Score, other: &Score) -> bool {
    let gains: Vec<f64> =
        other.by_station.iter().zip(&score.by_station).map(|(other, own)| (other / own).ln()).collect();
    let count = gains.len() as f64;
    let margin = t_quantile(CONFIDENCE, count - 1.0) * standard_deviation(&gains) / count.sqrt();
    let (own, other) = (score.errors, other.errors);
    own.rmse < (1.0 - LEAST_LEAD) * other.rmse && own.rmse_of_months <= other.rmse_of_months && mean(gains) > margin
}
