//! Clearness's own model: a ridge regression of K on every input, its neighbouring days, the season, and the product
//! of each pair of those.

use super::features::{GROUPS, Group, SEASON};
use crate::fit::{FitError, Moments, dot};
use crate::model::need::{self, Need, Obstacle};
use crate::model::training::Training;
use crate::sample::{self, pick};
use crate::station::{Station, Step, Variable};

const PENALTIES: [f64; 4] = [3.0, 12.0, 50.0, 200.0];
const LEAST_ROWS: usize = 500;
/// K from the darkest overcast to the clearest sky.
const CLEARNESS: (f64, f64) = (0.03, 0.82);
/// Standard deviations at which a feature levels off inside a product, so that a freak day cannot run away.
const SOFT_LIMIT: f64 = 1.5;

#[derive(Debug, Clone)]
pub struct Ridge {
    groups: Vec<&'static Group>,
    scales: Vec<Scale>,
    /// The constant, then one for each term.
    weights: Vec<f64>,
    pub penalty: f64,
}

/// A feature on the fitting rows.
#[derive(Debug, Clone)]
struct Scale {
    group: &'static str,
    mean: f64,
    spread: f64,
    /// Held for a group's first feature only.
    range: Option<(f64, f64)>,
}

/// Standardised features, a column each.
struct Features(Vec<Vec<f64>>);

impl Features {
    /// The features, their levelled forms, and each product of two levelled forms.
    fn push_terms(&self, value: impl Fn(usize) -> f64, terms: &mut Vec<f64>) {
        let count = self.0.len();
        terms.extend((0..count).map(&value));
        let levelled = terms.len();
        terms.extend((0..count).map(&value).map(|z| z / (1.0 + (z / SOFT_LIMIT).powi(2)).sqrt()));
        for first in levelled..levelled + count {
            let (factor, start) = (terms[first], terms.len());
            terms.extend_from_within(first..levelled + count);
            terms[start..].iter_mut().for_each(|term| *term *= factor);
        }
    }

    fn term_count(&self) -> usize {
        self.0.len() * (self.0.len() + 5) / 2
    }

    /// For each set of weights, MJ/m² per day on every row.
    fn estimates(&self, weight_sets: &[&[f64]], station: &Station) -> Vec<Vec<f64>> {
        let mut estimates = vec![Vec::with_capacity(station.len()); weight_sets.len()];
        let mut terms = Vec::new();
        for (row, h0) in station.values(Variable::H0).iter().enumerate() {
            terms.clear();
            self.push_terms(|feature| self.0[feature][row], &mut terms);
            estimates
                .iter_mut()
                .zip(weight_sets)
                .for_each(|(column, weights)| column.push(h0 * clearness(weights, &terms)));
        }
        estimates
    }
}

fn clearness(weights: &[f64], terms: &[f64]) -> f64 {
    (weights[0] + dot(&weights[1..], terms)).clamp(CLEARNESS.0, CLEARNESS.1)
}

/// The model, its estimates, and those made without each fold.
type RidgeTraining = (Ridge, Vec<f64>, Vec<Option<Vec<f64>>>);

pub fn train(training: &Training) -> Result<RidgeTraining, FitError> {
    let station = training.station;
    let (groups, rows) = choose_groups(training);
    if rows.len() < LEAST_ROWS {
        return Err(FitError::TooFewRows { needed: LEAST_ROWS, found: rows.len() });
    }
    let scale = |group: &Group, index: usize, feature: &[f64]| {
        let values = pick(feature, &rows);
        let spread = Some(sample::standard_deviation(&values)).filter(|&spread| spread > 1e-9).unwrap_or(f64::INFINITY);
        let range = (index == 0 && group.name != SEASON).then(|| sample::range(values.iter().copied()));
        Scale { group: group.name, mean: sample::mean(values), spread, range }
    };
    let scales_of = |group: &&Group| -> Vec<Scale> {
        (group.features)(station).iter().enumerate().map(|(index, feature)| scale(group, index, feature)).collect()
    };
    let mut ridge =
        Ridge { scales: groups.iter().flat_map(scales_of).collect(), groups, weights: Vec::new(), penalty: 0.0 };
    let features = ridge.features(station);

    let (observed, row_weights) = (station.clearness(), row_weights(training, &rows));
    let moments_of = |fold: &Vec<usize>| {
        let fold: Vec<usize> = fold.iter().copied().filter(|row| rows.binary_search(row).is_ok()).collect();
        Moments::of(features.term_count(), &fold, |row, terms| {
            features.push_terms(|feature| features.0[feature][row], terms);
            (observed[row], row_weights[row])
        })
    };
    let moments: Vec<Moments> = training.folds.iter().map(moments_of).collect();
    let without = |left_out: Option<usize>| {
        let kept: Vec<&Moments> =
            moments.iter().enumerate().filter(|(fold, _)| Some(*fold) != left_out).map(|kept| kept.1).collect();
        tuned(&kept, features.term_count())
    };
    (ridge.weights, ridge.penalty) = without(None).ok_or(FitError::Collinear)?;
    let by_fold: Vec<Option<Vec<f64>>> = (0..moments.len()).map(|fold| Some(without(Some(fold))?.0)).collect();

    let weight_sets: Vec<&[f64]> =
        [&ridge.weights].into_iter().chain(by_fold.iter().flatten()).map(Vec::as_slice).collect();
    let mut estimates = features.estimates(&weight_sets, station).into_iter();
    let main = estimates.next().unwrap_or_default();
    let by_fold = by_fold.iter().map(|weights| weights.as_ref().and_then(|_| estimates.next())).collect();
    Ok((ridge, main, by_fold))
}

/// The groups that, fullest first, leave at least half the fitting rows complete; and those rows, in order.
fn choose_groups(training: &Training) -> (Vec<&'static Group>, Vec<usize>) {
    let station = training.station;
    let mut rows: Vec<usize> =
        training.rows(None).into_iter().filter(|&row| station.values(Variable::H0)[row] > 0.0).collect();
    rows.sort();
    let completeness = |group: &'static Group| {
        let features = (group.features)(station);
        (group, (0..station.len()).map(|row| features.iter().all(|feature| feature[row].is_finite())).collect())
    };
    let mut candidates: Vec<(&Group, Vec<bool>)> = GROUPS.iter().map(completeness).collect();
    candidates.sort_by_cached_key(|(_, is_complete)| rows.iter().filter(|&&row| !is_complete[row]).count());
    let half = rows.len().div_ceil(2);
    candidates.retain(|(_, is_complete)| {
        let complete: Vec<usize> = rows.iter().copied().filter(|&row| is_complete[row]).collect();
        (complete.len() >= half).then(|| rows = complete).is_some()
    });
    (candidates.into_iter().map(|candidate| candidate.0).collect(), rows)
}

/// H₀², which makes errors in K count as errors in H, fading with distance from the years to be estimated.
fn row_weights(training: &Training, rows: &[usize]) -> Vec<f64> {
    let station = training.station;
    let memory = training.memory(rows);
    let weights: Vec<f64> =
        (0..station.len()).map(|row| station.values(Variable::H0)[row].powi(2) * memory[row]).collect();
    let mean = sample::mean(pick(&weights, rows));
    weights.into_iter().map(|weight| weight / mean).collect()
}

/// The weights and their penalty, which is the one under which alternate folds best predict each other.
fn tuned(folds: &[&Moments], terms: usize) -> Option<(Vec<f64>, f64)> {
    let mut halves = [Moments::empty(terms), Moments::empty(terms)];
    folds.iter().enumerate().for_each(|(index, fold)| halves[index % 2].add(fold));
    let error = |penalty: f64| {
        let predicting =
            |from: usize| halves[from].solve(penalty).map_or(0.0, |fit| halves[1 - from].squared_error(&fit));
        (predicting(0) + predicting(1), penalty)
    };
    let (_, penalty) = PENALTIES.map(error).into_iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let [mut whole, other] = halves;
    whole.add(&other);
    Some((whole.solve(penalty)?, penalty))
}

impl Ridge {
    fn raw_features(&self, station: &Station) -> impl Iterator<Item = (Vec<f64>, &Scale)> {
        self.groups.iter().flat_map(|group| (group.features)(station)).zip(&self.scales)
    }

    fn features(&self, station: &Station) -> Features {
        let standardised =
            |(raw, scale): (Vec<f64>, &Scale)| raw.into_iter().map(|x| (x - scale.mean) / scale.spread).collect();
        Features(self.raw_features(station).map(standardised).collect())
    }

    pub fn term_count(&self) -> usize {
        self.weights.len()
    }

    pub fn lacks(&self, station: &Station) -> Option<Obstacle> {
        let needs = self.groups.iter().flat_map(|group| group.needs).copied();
        need::unmet(needs.chain([Need::Rows(Step::Daily), Need::Has(Variable::H0)]), station)
    }

    pub fn estimates(&self, station: &Station) -> Vec<f64> {
        self.features(station).estimates(&[&self.weights], station).remove(0)
    }

    pub fn extrapolates(&self, station: &Station) -> Vec<bool> {
        let mut outside = vec![false; station.len()];
        for (feature, (low, high)) in
            self.raw_features(station).filter_map(|(feature, scale)| Some((feature, scale.range?)))
        {
            outside.iter_mut().zip(feature).for_each(|(outside, value)| *outside |= value < low || value > high);
        }
        outside
    }

    /// For each input, largest first, how far the estimate moves when that input is taken from another day: the root
    /// mean square, in MJ/m² per day.
    pub fn influences(&self, station: &Station) -> Vec<(&'static str, f64)> {
        const SAMPLED_ROWS: usize = 1000;
        let features = self.features(station);
        let complete = (0..station.len()).filter(|&row| features.0.iter().all(|feature| feature[row].is_finite()));
        let rows: Vec<usize> = complete.step_by(station.len() / SAMPLED_ROWS + 1).collect();
        let mut others = rows.clone();
        let mut random = fastrand::Rng::with_seed(1);
        others.sort_by_cached_key(|_| random.u32(..));
        let estimate = |row: usize, other: usize, swapped: &str| {
            let mut terms = Vec::new();
            features.push_terms(
                |at| features.0[at][if self.scales[at].group == swapped { other } else { row }],
                &mut terms,
            );
            clearness(&self.weights, &terms) * station.values(Variable::H0)[row]
        };
        let influence = |group: &&Group| {
            let shift =
                |(&row, &other): (&usize, &usize)| (estimate(row, other, group.name) - estimate(row, row, "")).powi(2);
            (group.name, sample::mean(rows.iter().zip(&others).map(shift)).sqrt())
        };
        let mut influences: Vec<(&str, f64)> = self.groups.iter().map(influence).collect();
        influences.sort_by(|a, b| b.1.total_cmp(&a.1));
        influences
    }
}
