//! Columns made orthonormal, so that many trial terms can be tested beside them with no new fit.

use super::linear::COLLINEAR;
use super::products::{dot, subtract_multiple};

pub struct Basis {
    pub columns: Vec<Vec<f64>>,
}

impl Basis {
    /// A column that adds nothing to those before it is left out.
    pub fn of(columns: &[Vec<f64>]) -> Self {
        let mut basis = Self { columns: Vec::new() };
        for column in columns {
            let rest = basis.residuals(column);
            let length = dot(&rest, &rest).sqrt();
            if length > COLLINEAR * dot(column, column).sqrt() {
                basis.columns.push(rest.iter().map(|value| value / length).collect());
            }
        }
        basis
    }

    /// What is left of `values` after a least-squares fit on the columns.
    pub fn residuals(&self, values: &[f64]) -> Vec<f64> {
        let mut rest = values.to_vec();
        for column in &self.columns {
            let part = dot(column, &rest);
            subtract_multiple(&mut rest, part, column);
        }
        rest
    }

    /// The coefficient of `term`, when `values` are fitted on it and the columns.
    pub fn coefficient_of(&self, term: &[f64], values: &[f64]) -> f64 {
        let term = self.residuals(term);
        dot(&term, values) / dot(&term, &term)
    }

    /// How far a row pulls its own fitted value, from 0 to 1.
    pub fn leverage(&self, row: usize) -> f64 {
        self.columns.iter().map(|column| column[row].powi(2)).sum()
    }
}
