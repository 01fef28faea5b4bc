//! Least squares and its uncertainty. Nothing here knows about the sun.

mod basis;
mod distributions;
mod jackknife;
mod linear;
mod nonlinear;
mod penalised;
mod products;
mod serial;
mod sums;

pub(crate) use basis::Basis;
pub(crate) use distributions::{f_test, t_quantile};
pub(crate) use jackknife::without_each;
pub(crate) use linear::{Summary, least_squares};
use nalgebra::{DMatrix, DVector};
pub(crate) use nonlinear::{Bounds, Curve, Search, curve_fit};
pub(crate) use penalised::{Moments, Posterior};
pub(crate) use products::dot;
use serde::Serialize;
pub(crate) use sums::Sums;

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
    /// The coefficient whose slope is the same on every row.
    constant: Option<usize>,
    /// The coefficients' covariance where the rows are days. `None` takes the errors to be independent.
    serial_covariance: Option<DMatrix<f64>>,
}

/// A coefficient. Only a fitted one has an uncertainty.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Coefficient {
    /// Its letter in the equation.
    pub name: String,
    /// The months that it serves, such as `Jan–May`, if the model was fitted by season.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub season: Option<String>,
    /// Its value.
    pub value: f64,
    /// Standard error. On daily rows it allows for errors that persist from day to day.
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
        Self { name: name.to_owned(), season: None, value, se: None, t: None, p: None, lower: None, upper: None }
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

    /// Allows for each day's error being like its neighbours'. `days` are the rows' serial numbers, in order.
    pub fn on_days(self, slopes: &[Vec<f64>], residuals: &[f64], days: &[i32]) -> Self {
        Self { serial_covariance: Some(serial::covariance(&self.inverse_gram, slopes, residuals, days)), ..self }
    }

    fn standard_error(&self, index: usize) -> f64 {
        match &self.serial_covariance {
            Some(covariance) => covariance[(index, index)].sqrt(),
            None => (self.variance() * self.inverse_gram[(index, index)]).sqrt(),
        }
    }

    /// Wald's F for every coefficient but the constant being 0.
    fn wald_f(&self, covariance: &DMatrix<f64>) -> f64 {
        let tested: Vec<usize> = (0..self.values.len()).filter(|&index| Some(index) != self.constant).collect();
        // In standard errors, since the coefficients may be of any size. The last row lets least squares solve it.
        let scaled = |of_index: &dyn Fn(usize) -> f64| -> Vec<f64> {
            tested.iter().map(|&index| of_index(index) / self.standard_error(index)).chain([0.0]).collect()
        };
        let correlations: Vec<Vec<f64>> =
            tested.iter().map(|&j| scaled(&|i| covariance[(i, j)] / self.standard_error(j))).collect();
        let ts = scaled(&|index| self.values[index]);
        least_squares(&correlations, &ts).map_or(f64::NAN, |solved| dot(&solved.values, &ts) / tested.len() as f64)
    }

    pub fn coefficients(&self, names: &[String]) -> Vec<Coefficient> {
        let reach = t_quantile(0.975, self.freedom());
        let coefficient = |(index, (name, &value)): (usize, (&String, &f64))| {
            let se = self.standard_error(index);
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
        let explained = if self.constant.is_some() { total } else { squares_about(0.0) } - self.residual_squares;
        let terms = (self.values.len() - usize::from(self.constant.is_some())) as f64;
        let f = match &self.serial_covariance {
            Some(covariance) => self.wald_f(covariance),
            None => explained / terms / self.variance(),
        };
        Regression {
            quantity,
            n: self.rows,
            r: defined(sample::correlation(observed, fitted)),
            r2: defined(1.0 - self.residual_squares / total),
            adjusted_r2: defined(1.0 - self.variance() * (self.rows - 1) as f64 / total),
            se: defined(self.variance().sqrt()),
            p: f_test(f, terms, self.freedom()),
        }
    }

    /// The standard error of a new observation whose fitted value has these slopes.
    pub fn prediction_error(&self, slopes: Vec<f64>) -> f64 {
        let slopes = DVector::from_vec(slopes);
        (self.variance() * (1.0 + slopes.dot(&(&self.inverse_gram * &slopes)))).sqrt()
    }
}
