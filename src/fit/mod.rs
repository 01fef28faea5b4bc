//! Least squares and its uncertainty. Nothing here knows about the sun.

mod distributions;
mod linear;
mod nonlinear;
mod penalised;
mod products;

pub(crate) use distributions::{f_test, t_quantile};
pub(crate) use linear::least_squares;
use nalgebra::{DMatrix, DVector};
pub(crate) use nonlinear::{Bounds, Search, curve_fit};
pub(crate) use penalised::Moments;
pub(crate) use products::dot;
use serde::Serialize;

use crate::sample::{self, defined};

/// Why a model could not be fitted.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub(crate) enum FitError {
    #[error("needs at least {needed} rows with its inputs and a measurement, and has {found}")]
    TooFewRows { needed: usize, found: usize },
    #[error("cannot be fitted: an input is constant, or moves in step with another")]
    Collinear,
    #[error("did not converge on these rows")]
    NoConvergence,
}

/// A solved least-squares problem.
#[derive(Debug, Clone)]
pub(crate) struct Fit {
    pub values: Vec<f64>,
    pub rows: usize,
    pub residual_squares: f64,
    /// (JᵀJ)⁻¹, where J holds the slopes of the fitted values against the coefficients.
    inverse_gram: DMatrix<f64>,
    has_constant: bool,
}

/// A coefficient. Only a fitted one has an uncertainty.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Coefficient {
    /// Its letter in the equation.
    pub name: String,
    /// Its value.
    pub value: f64,
    /// Standard error.
    pub se: Option<f64>,
    /// Value over standard error.
    pub t: Option<f64>,
    /// Two-sided p for a true value of 0.
    pub p: Option<f64>,
    /// The lower end of its 95 % confidence interval.
    pub lower: Option<f64>,
    /// The upper end of its 95 % confidence interval.
    pub upper: Option<f64>,
}

impl Coefficient {
    pub(crate) fn fixed(name: &str, value: f64) -> Self {
        Self { name: name.to_owned(), value, se: None, t: None, p: None, lower: None, upper: None }
    }
}

/// How well a regression explains the quantity that it was fitted to.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Regression {
    /// `K` or `H`.
    pub quantity: &'static str,
    /// Rows fitted.
    pub n: usize,
    /// Correlation of fitted with observed values.
    pub r: Option<f64>,
    /// 1 − SSE/SST, with SST about the mean even if the equation has no constant.
    pub r2: Option<f64>,
    /// R² adjusted for the number of coefficients.
    pub adjusted_r2: Option<f64>,
    /// Standard error of the residuals.
    pub se: Option<f64>,
    /// The F-test's p: against the mean, or against zero if the equation has no constant.
    pub p: Option<f64>,
}

impl Fit {
    pub fn freedom(&self) -> f64 {
        (self.rows - self.values.len()) as f64
    }

    fn variance(&self) -> f64 {
        self.residual_squares / self.freedom()
    }

    pub fn coefficients(&self, names: &[String]) -> Vec<Coefficient> {
        let reach = t_quantile(0.975, self.freedom());
        let coefficient = |(index, (name, &value)): (usize, (&String, &f64))| {
            let se = (self.variance() * self.inverse_gram[(index, index)]).sqrt();
            Coefficient {
                se: defined(se),
                t: defined(value / se),
                p: f_test((value / se).powi(2), 1.0, self.freedom()),
                lower: defined(value - reach * se),
                upper: defined(value + reach * se),
                ..Coefficient::fixed(name, value)
            }
        };
        names.iter().zip(&self.values).enumerate().map(coefficient).collect()
    }

    pub fn regression(&self, quantity: &'static str, observed: &[f64], fitted: &[f64]) -> Regression {
        let squares_about = |centre: f64| observed.iter().map(|value| (value - centre).powi(2)).sum::<f64>();
        let total = squares_about(sample::mean(observed.iter().copied()));
        let explained = if self.has_constant { total } else { squares_about(0.0) } - self.residual_squares;
        let terms = (self.values.len() - usize::from(self.has_constant)) as f64;
        Regression {
            quantity,
            n: self.rows,
            r: defined(sample::correlation(observed, fitted)),
            r2: defined(1.0 - self.residual_squares / total),
            adjusted_r2: defined(1.0 - self.variance() * (self.rows - 1) as f64 / total),
            se: defined(self.variance().sqrt()),
            p: f_test(explained / terms / self.variance(), terms, self.freedom()),
        }
    }

    /// The standard error of a new observation whose fitted value has these slopes.
    pub fn prediction_error(&self, slopes: Vec<f64>) -> f64 {
        let slopes = DVector::from_vec(slopes);
        (self.variance() * (1.0 + slopes.dot(&(&self.inverse_gram * &slopes)))).sqrt()
    }
}
