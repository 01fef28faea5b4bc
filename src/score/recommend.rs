//! The one-standard-error rule: the simplest model that cannot be told from the best.

use crate::sample;

pub struct Candidate {
    /// The caller's own index.
    pub index: usize,
    pub coefficients: usize,
    /// Among equals the lowest wins: 0 is the form that the field knows best.
    pub strangeness: usize,
    /// Held-out mean squared error, over all the rows and in each fold.
    pub mse: f64,
    pub fold_mses: Vec<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Recommendation {
    pub chosen: usize,
    /// The best model if that is not the chosen one, or else a runner-up that is as good within chance.
    pub near_tie: Option<usize>,
}

pub fn recommend(candidates: &[Candidate]) -> Option<Recommendation> {
    let by_error = |a: &&Candidate, b: &&Candidate| a.mse.total_cmp(&b.mse);
    let best = candidates.iter().min_by(by_error)?;
    let is_as_good = |candidate: &&Candidate| {
        let differences: Vec<f64> =
            candidate.fold_mses.iter().zip(&best.fold_mses).map(|(own, best)| own - best).collect();
        let standard_error = sample::standard_deviation(&differences) / (sample::count(&differences) as f64).sqrt();
        // Exact fits differ only by rounding.
        candidate.mse - best.mse < standard_error.max(1e-18)
    };
    let plainness = |candidate: &Candidate| (candidate.coefficients, candidate.strangeness);
    let as_good = candidates.iter().filter(is_as_good);
    let chosen = as_good.clone().min_by(|a, b| plainness(a).cmp(&plainness(b)).then(by_error(a, b)))?;
    let near_tie = as_good.filter(|other| other.index != chosen.index).min_by(by_error);
    Some(Recommendation { chosen: chosen.index, near_tie: near_tie.map(|other| other.index) })
}
