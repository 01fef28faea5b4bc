//! Ridge regression from sums of products, so that folds cost additions instead of passes over the rows.

use super::products::{BATCH, Strip, WIDTH, dot, strip_products, subtract_multiple};

/// Σ w zᵢ zⱼ over some rows, where z is 1, the features and the observation, in that order.
#[derive(Clone)]
pub struct Moments {
    /// The lower triangle, row by row.
    sums: Vec<Vec<f64>>,
}

impl Moments {
    pub fn empty(features: usize) -> Self {
        Self { sums: (1..=features + 2).map(|length| vec![0.0; length]).collect() }
    }

    /// `describe` fills in a row's features, and returns its observation and weight.
    pub fn of(features: usize, rows: &[usize], describe: impl Fn(usize, &mut Vec<f64>) -> (f64, f64)) -> Self {
        let mut moments = Self::empty(features);
        let mut z = Vec::new();
        for rows in rows.chunks(BATCH) {
            let mut strips: Vec<Strip> = vec![[[0.0; WIDTH]; BATCH]; moments.sums.len().div_ceil(WIDTH)];
            for (slot, &row) in rows.iter().enumerate() {
                z.clear();
                z.push(1.0);
                let (observed, weight) = describe(row, &mut z);
                z.push(observed);
                let root = weight.sqrt();
                z.iter().enumerate().for_each(|(at, value)| strips[at / WIDTH][slot][at % WIDTH] = value * root);
            }
            for (index, rows) in moments.sums.chunks_mut(WIDTH).enumerate() {
                add_products(rows, &strips[index], &strips[..=index]);
            }
        }
        moments
    }

    pub fn add(&mut self, other: &Self) {
        for (row, other) in self.sums.iter_mut().zip(&other.sums) {
            row.iter_mut().zip(other).for_each(|(sum, other)| *sum += other);
        }
    }

    /// The constant, which is not penalised, and then a weight for each feature. `None` if there are no rows.
    pub fn solve(&self, penalty: f64) -> Option<Vec<f64>> {
        let penalty = |index: usize| if index > 0 { penalty } else { 0.0 };
        Some(Posterior::of(&self.sums, &penalty)?.mean)
    }

    /// With no constant, where each row's weight is 1 over the variance of its observation. Before any row, the
    /// first feature's weight is thought to be 0 ± `first_spread`, and each other's 0 ± 1.
    pub fn posterior(&self, first_spread: f64) -> Option<Posterior> {
        let without_constant: Vec<Vec<f64>> = self.sums[1..].iter().map(|row| row[1..].to_vec()).collect();
        Posterior::of(&without_constant, &|index| if index == 0 { first_spread.powi(-2) } else { 1.0 })
    }

    /// The weighted sum of squared errors that `solution` makes on these rows.
    pub fn squared_error(&self, solution: &[f64]) -> f64 {
        let z: Vec<f64> = solution.iter().copied().chain([-1.0]).collect();
        self.sums.iter().enumerate().map(|(at, row)| z[at] * (2.0 * dot(row, &z) - row[at] * z[at])).sum()
    }
}

/// The solution of a penalised regression, and how sure it is.
#[derive(Debug, Clone)]
pub struct Posterior {
    pub mean: Vec<f64>,
    /// The lower triangle L, where L Lᵀ is the inverse of the solution's covariance.
    factor: Vec<Vec<f64>>,
}

impl Posterior {
    /// By Cholesky's method, on [`dot`]: nalgebra's, compiled for size, takes several times as long.
    fn of(sums: &[Vec<f64>], penalty: &dyn Fn(usize) -> f64) -> Option<Self> {
        let (observations, normal) = sums.split_last()?;
        let mut factor: Vec<Vec<f64>> = Vec::new();
        for (index, sums) in normal.iter().enumerate() {
            let mut row = forward_solution(&factor, sums);
            let pivot = sums[index] + penalty(index) - dot(&row, &row);
            row.push((pivot > 0.0).then(|| pivot.sqrt())?);
            factor.push(row);
        }
        let mut solution = forward_solution(&factor, observations);
        for (index, row) in factor.iter().enumerate().rev() {
            let value = solution[index] / row[index];
            subtract_multiple(&mut solution, value, row);
            solution[index] = value;
        }
        Some(Self { mean: solution, factor })
    }

    /// Of the fitted value at these features.
    pub fn variance(&self, features: &[f64]) -> f64 {
        let whitened = forward_solution(&self.factor, features);
        dot(&whitened, &whitened)
    }
}

/// `rows` are those of the triangle that belong to the strip `own`.
fn add_products(rows: &mut [Vec<f64>], own: &Strip, others: &[Strip]) {
    for (index, other) in others.iter().enumerate() {
        for (row, products) in rows.iter_mut().zip(&strip_products(own, other)) {
            row[WIDTH * index..].iter_mut().zip(products).for_each(|(sum, product)| *sum += product);
        }
    }
}

/// The x of L x = `right`, for a lower triangle L.
fn forward_solution(triangle: &[Vec<f64>], right: &[f64]) -> Vec<f64> {
    let mut solution = Vec::with_capacity(triangle.len() + 1);
    for (index, row) in triangle.iter().enumerate() {
        solution.push((right[index] - dot(row, &solution)) / row[index]);
    }
    solution
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_numpy() {
        let moments = Moments::of(6, &(0..150).collect::<Vec<_>>(), |row, features| {
            features.extend((1..=6).map(|wave| ((row * wave) as f64 / 40.0).sin()));
            ((row as f64).sqrt(), 1.0 + (row % 3) as f64)
        });
        // np.linalg.solve(X.T @ (w[:, None] * X) + np.diag([0] + [3] * 6), X.T @ (w * y)), and w @ (X @ b - y)**2.
        let expected =
            [10.31010199, -3.35377118, -2.43495345, -1.72858620, -1.16172287, -1.20725087, -0.78655791, 796.25878295];
        let mut found = moments.solve(3.0).unwrap();
        found.push(moments.squared_error(&found));
        assert_eq!(found.len(), expected.len());
        assert!(found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-7), "{found:?}");
    }
}
