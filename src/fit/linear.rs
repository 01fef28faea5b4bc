//! Ordinary least squares by QR decomposition.

use nalgebra::DMatrix;

use super::{Fit, FitError};

/// A column of unit length that adds less than this to the others is taken to add nothing.
const COLLINEAR: f64 = 1e-8;

/// Fits `observed` as a weighted sum of `columns`.
pub fn least_squares(columns: &[Vec<f64>], observed: &[f64]) -> Result<Fit, FitError> {
    let (rows, count) = (observed.len(), columns.len());
    if rows <= count {
        return Err(FitError::TooFewRows { needed: count + 1, found: rows });
    }
    let lengths: Vec<f64> = columns.iter().map(|column| column.iter().map(|x| x * x).sum::<f64>().sqrt()).collect();
    if !lengths.iter().all(|length| length.is_normal()) {
        return Err(FitError::Collinear);
    }
    // With the observations as a last column, R holds Qᵀy and the residual too, so Q is never formed.
    let mut augmented = Vec::with_capacity(rows * (count + 1));
    for (column, length) in columns.iter().zip(&lengths) {
        augmented.extend(column.iter().map(|x| x / length));
    }
    augmented.extend_from_slice(observed);
    let r = DMatrix::from_vec(rows, count + 1, augmented).qr().unpack_r();
    let triangle = r.view((0, 0), (count, count)).into_owned();
    let is_full_rank = (0..count).all(|index| r[(index, index)].abs() > COLLINEAR);
    let inverse = triangle.solve_upper_triangular(&DMatrix::identity(count, count)).filter(|_| is_full_rank);
    let inverse = inverse.ok_or(FitError::Collinear)?;
    let row_product =
        |i: usize, other: &dyn Fn(usize) -> f64| (0..count).map(|k| inverse[(i, k)] * other(k)).sum::<f64>();
    Ok(Fit {
        values: (0..count).map(|i| row_product(i, &|k| r[(k, count)]) / lengths[i]).collect(),
        rows,
        residual_squares: r[(count, count)].powi(2),
        inverse_gram: DMatrix::from_fn(count, count, |i, j| {
            row_product(i, &|k| inverse[(j, k)]) / (lengths[i] * lengths[j])
        }),
        has_constant: columns.iter().any(|column| column.iter().all(|&x| x == column[0])),
    })
}
