//! Ordinary least squares by QR decomposition.

use nalgebra::DMatrix;

use super::products::{dot, subtract_multiple};
use super::{Fit, FitError};

/// A column that adds less than this share of its length to the others is taken to add nothing.
pub const COLLINEAR: f64 = 1e-8;

/// Fits `observed` as a weighted sum of `columns`.
pub fn least_squares(columns: &[Vec<f64>], observed: &[f64]) -> Result<Fit, FitError> {
    let (rows, count) = (observed.len(), columns.len());
    if rows <= count {
        return Err(FitError::TooFewRows { needed: count + 1, found: rows });
    }
    from_triangle(&triangle(columns, observed), columns, rows)
}

/// Some rows of a least-squares problem, condensed to the few rows of their [`triangle`].
#[derive(Clone)]
pub struct Summary(DMatrix<f64>);

impl Summary {
    pub fn of(columns: &[Vec<f64>], observed: &[f64]) -> Self {
        Self(triangle(columns, observed))
    }

    /// The coefficients that fit all the rows of `parts`.
    pub fn solve<'a>(parts: impl Iterator<Item = &'a Self>) -> Result<Vec<f64>, FitError> {
        let (columns, observed) = Self::stacked(parts);
        least_squares(&columns, &observed).map(|fit| fit.values)
    }

    /// For each of `parts`, the summary of all the others.
    pub fn without_each(parts: &[Self]) -> Vec<Self> {
        let Some(Self(first)) = parts.first() else { return Vec::new() };
        let nothing = Self(DMatrix::zeros(first.nrows(), first.ncols()));
        let joined = |a: &Self, b: &Self| {
            let (columns, observed) = Self::stacked([a, b].into_iter());
            Self::of(&columns, &observed)
        };
        let (mut others, mut before, mut after) = (Vec::new(), nothing.clone(), nothing);
        for part in parts {
            others.push(before.clone());
            before = joined(&before, part);
        }
        for (others, part) in others.iter_mut().zip(parts).rev() {
            *others = joined(others, &after);
            after = joined(&after, part);
        }
        others
    }

    /// The columns, and what was observed, with the rows of one part below those of another.
    pub(super) fn stacked<'a>(parts: impl Iterator<Item = &'a Self>) -> (Vec<Vec<f64>>, Vec<f64>) {
        let mut columns: Vec<Vec<f64>> = Vec::new();
        for Self(r) in parts {
            columns.resize(r.ncols(), Vec::new());
            for (column, own) in columns.iter_mut().zip(r.as_slice().chunks(r.nrows())) {
                column.extend(own);
            }
        }
        let observed = columns.pop().unwrap_or_default();
        (columns, observed)
    }
}

/// The fit whose [`triangle`] is `r`.
pub fn from_triangle(r: &DMatrix<f64>, columns: &[Vec<f64>], rows: usize) -> Result<Fit, FitError> {
    let count = columns.len();
    let upper = r.view((0, 0), (count, count)).into_owned();
    let adds_something = |(index, column): (usize, &Vec<f64>)| {
        let squares = dot(column, column);
        squares.is_normal() && r[(index, index)] > COLLINEAR * squares.sqrt()
    };
    let is_full_rank = columns.iter().enumerate().all(adds_something);
    let inverse = upper.solve_upper_triangular(&DMatrix::identity(count, count)).filter(|_| is_full_rank);
    let inverse = inverse.ok_or(FitError::Collinear)?;
    let row_product =
        |i: usize, other: &dyn Fn(usize) -> f64| (0..count).map(|k| inverse[(i, k)] * other(k)).sum::<f64>();
    Ok(Fit {
        values: (0..count).map(|i| row_product(i, &|k| r[(k, count)])).collect(),
        rows,
        residual_squares: r[(count, count)].powi(2),
        inverse_gram: DMatrix::from_fn(count, count, |i, j| row_product(i, &|k| inverse[(j, k)])),
        constant: columns.iter().position(|column| column.iter().all(|&x| x == column[0])),
        serial_covariance: None,
    })
}

/// R of the QR decomposition of `columns` with `last` beside them. Its last column holds Qᵀ`last` and the length of
/// the residual, so R alone is the same least-squares problem in a few rows.
///
/// This is modified Gram–Schmidt, whose R is as accurate as Householder's. nalgebra's QR is several times slower when
/// compiled for size.
pub fn triangle(columns: &[Vec<f64>], last: &[f64]) -> DMatrix<f64> {
    let mut rest = columns.to_vec();
    rest.push(last.to_vec());
    let mut r = DMatrix::zeros(rest.len(), rest.len());
    for row in 0..rest.len() {
        let pivot = std::mem::take(&mut rest[row]);
        let squares = dot(&pivot, &pivot);
        r[(row, row)] = squares.sqrt();
        // A column of zeros or NaNs must not spoil the others.
        for column in (row + 1..rest.len()).filter(|_| squares.is_normal()) {
            let product = dot(&pivot, &rest[column]);
            r[(row, column)] = product / squares.sqrt();
            subtract_multiple(&mut rest[column], product / squares, &pivot);
        }
    }
    r
}

#[cfg(test)]
mod tests {
    use super::least_squares;

    /// Wampler's quintic on 0 to 20, a standard trial that costs the normal equations half their digits.
    #[test]
    fn an_ill_conditioned_polynomial_keeps_its_digits() {
        let columns: Vec<Vec<f64>> = (0..6).map(|power| (0..=20).map(|x| f64::from(x).powi(power)).collect()).collect();
        let sums: Vec<f64> = (0..=20).map(|row| columns.iter().map(|column| column[row]).sum()).collect();
        let values = least_squares(&columns, &sums).unwrap().values;
        assert!(values.iter().all(|value| (value - 1.0).abs() < 1e-8), "{values:?}");
    }
}
