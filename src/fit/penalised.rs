//! Ridge regression from sums of products, so that folds cost additions instead of passes over the rows.

use nalgebra::{DMatrix, DVector};

/// Rows gathered before their products are summed; enough to amortise a pass over the sums, and small for the cache.
const BATCH: usize = 64;

/// Σ w zᵢ zⱼ over some rows, where z is 1, the features and the observation, in that order.
#[derive(Clone)]
pub struct Moments {
    /// Only the lower triangle is kept.
    sums: DMatrix<f64>,
}

impl Moments {
    pub fn empty(features: usize) -> Self {
        Self { sums: DMatrix::zeros(features + 2, features + 2) }
    }

    /// `describe` fills in a row's features, and returns its observation and weight.
    pub fn of(features: usize, rows: &[usize], describe: impl Fn(usize, &mut Vec<f64>) -> (f64, f64)) -> Self {
        let mut moments = Self::empty(features);
        let size = features + 2;
        let mut z = Vec::with_capacity(size);
        for rows in rows.chunks(BATCH) {
            let mut batch = vec![[0.0; BATCH]; size];
            for (slot, &row) in rows.iter().enumerate() {
                z.clear();
                z.push(1.0);
                let (observed, weight) = describe(row, &mut z);
                z.push(observed);
                let root = weight.sqrt();
                batch.iter_mut().zip(&z).for_each(|(column, value)| column[slot] = value * root);
            }
            for (j, sums) in moments.sums.as_mut_slice().chunks_exact_mut(size).enumerate() {
                sums[j..].iter_mut().zip(&batch[j..]).for_each(|(sum, column)| *sum += dot(column, &batch[j]));
            }
        }
        moments
    }

    pub fn add(&mut self, other: &Self) {
        self.sums += &other.sums;
    }

    /// The constant, which is not penalised, and then a weight for each feature. `None` if there are no rows.
    pub fn solve(&self, penalty: f64) -> Option<Vec<f64>> {
        let size = self.sums.nrows() - 1;
        let mut normal = self.sums.view((0, 0), (size, size)).into_owned();
        (1..size).for_each(|index| normal[(index, index)] += penalty);
        let right = DVector::from_fn(size, |index, _| self.sums[(size, index)]);
        Some(normal.cholesky()?.solve(&right).as_slice().to_vec())
    }

    /// The weighted sum of squared errors that `solution` makes on these rows.
    pub fn squared_error(&self, solution: &[f64]) -> f64 {
        let z: Vec<f64> = solution.iter().copied().chain([-1.0]).collect();
        let column =
            |j: usize| (j..z.len()).map(|i| self.sums[(i, j)] * z[i] * if i == j { 1.0 } else { 2.0 }).sum::<f64>();
        (0..z.len()).map(|j| z[j] * column(j)).sum()
    }
}

/// Eight running sums, so that the additions do not wait on one another. Written out because the page is compiled
/// for size, which unrolls no loops; and kept apart because a browser optimises only functions that are called often.
#[inline(never)]
fn dot(a: &[f64; BATCH], b: &[f64; BATCH]) -> f64 {
    let mut s = [0.0; 8];
    for (a, b) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        s = [
            s[0] + a[0] * b[0],
            s[1] + a[1] * b[1],
            s[2] + a[2] * b[2],
            s[3] + a[3] * b[3],
            s[4] + a[4] * b[4],
            s[5] + a[5] * b[5],
            s[6] + a[6] * b[6],
            s[7] + a[7] * b[7],
        ];
    }
    ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]))
}
