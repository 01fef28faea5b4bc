//! Standard errors for days, whose errors are like those of the days around them (Newey and West 1987).

use nalgebra::DMatrix;

use super::products::{dot, subtract_multiple};

/// Errors further apart than this many days are taken to be independent.
const MOST_LAG: usize = 60;
/// A short record has a shorter lag, so that it still holds this many stretches of that length.
const LEAST_STRETCHES: usize = 6;

/// The coefficients' covariance, as statsmodels gives it with `cov_type="HAC"`, Bartlett's weights and its correction
/// for small samples. `days` are the rows' serial numbers, in order, so that a gap parts its neighbours.
pub fn covariance(inverse_gram: &DMatrix<f64>, slopes: &[Vec<f64>], residuals: &[f64], days: &[i32]) -> DMatrix<f64> {
    let (rows, count) = (residuals.len(), slopes.len());
    let width = (rows / LEAST_STRETCHES).min(MOST_LAG) as i32 + 1;
    // Bartlett's weights come of squaring the totals within a window that slides along one day at a time.
    let totals_of = |coefficient: usize| {
        let weights: Vec<f64> = (0..count).map(|other| inverse_gram[(coefficient, other)]).collect();
        let mut pulls = vec![0.0; rows];
        for (weight, slopes) in weights.iter().zip(slopes) {
            subtract_multiple(&mut pulls, -weight, slopes);
        }
        pulls.iter_mut().zip(residuals).for_each(|(pull, residual)| *pull *= residual);
        window_totals(&pulls, days, width)
    };
    let totals: Vec<Vec<f64>> = (0..count).map(totals_of).collect();
    let scale = rows as f64 / (rows - count) as f64 / f64::from(width);
    DMatrix::from_fn(count, count, |i, j| scale * dot(&totals[i], &totals[j]))
}

/// The total of `values` in each run of `width` days that holds any.
fn window_totals(values: &[f64], days: &[i32], width: i32) -> Vec<f64> {
    let (mut totals, mut total) = (Vec::with_capacity(values.len() + width as usize), 0.0);
    let (mut first, mut next, mut today) = (0, 0, 0);
    while first < values.len() {
        today = if first == next { days[next] } else { today + 1 };
        if next < values.len() && days[next] == today {
            total += values[next];
            next += 1;
        }
        totals.push(total);
        if days[first] + width - 1 == today {
            total -= values[first];
            first += 1;
        }
    }
    totals
}
