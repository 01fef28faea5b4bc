//! Models' ranks over several stations.

use crate::sample;

/// Two forms that are the same equation differ only by rounding, which is far less than this.
const TIE: f64 = 1e-9;

/// For each model, its mean rank from 1. `losses` has a row for each model and in it a value for each station, of which
/// less is better, and NaN is none. Ties share the mean of their ranks. Only the models that have a value at just the
/// stations of the most widely scored are ranked, since ranks at other stations could not be compared.
pub fn mean_ranks(losses: &[Vec<f64>]) -> Vec<Option<f64>> {
    let stations = |row: &Vec<f64>| sample::present(row, &Vec::from_iter(0..row.len()));
    let widest = losses.iter().rev().map(stations).max_by_key(Vec::len).unwrap_or_default();
    let is_ranked: Vec<bool> = losses.iter().map(|row| stations(row) == widest).collect();
    let rank = |own: f64, station: usize| {
        let rivals = || losses.iter().zip(&is_ranked).filter(|(_, is_ranked)| **is_ranked).map(|(row, _)| row[station]);
        let better = rivals().filter(|&loss| loss < own - TIE).count();
        let equal = rivals().filter(|&loss| (own - TIE..=own + TIE).contains(&loss)).count();
        better as f64 + (equal + 1) as f64 / 2.0
    };
    let mean_rank = |(row, &is_ranked): (&Vec<f64>, &bool)| {
        if !is_ranked {
            return None;
        }
        sample::defined(sample::mean(widest.iter().map(|&station| rank(row[station], station))))
    };
    losses.iter().zip(&is_ranked).map(mean_rank).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_share_their_ranks_and_a_model_that_misses_a_station_has_none() {
        // scipy.stats.rankdata gives 1.5, 1.5, 3 at the first station, and 3, 1, 2 at the second.
        let losses = [vec![1.0, 3.0], vec![1.0 + f64::EPSILON, 1.0], vec![2.0, 2.0], vec![0.5, f64::NAN]];
        assert_eq!(mean_ranks(&losses), [Some(2.25), Some(1.25), Some(2.5), None]);
    }
}
