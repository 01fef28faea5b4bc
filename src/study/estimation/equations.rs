//! One form of equation, fitted to the measured stations together and at each alone.

use super::measured::Measured;
use super::target::Target;
use crate::model::{Equation, Form, fit_alone, fit_pooled};
use crate::sample;
use crate::text::distinct;

/// An equation is lent only if it was fitted on this many calendar months.
const LEAST_MONTHS: usize = 9;

/// Each list goes with the measured stations.
pub struct Equations {
    pub pooled: Equation,
    pub pooled_without: Vec<Option<Equation>>,
    pub own: Vec<Option<Equation>>,
}

impl Equations {
    /// `None` unless the form can be pooled from two stations, and runs on most of the rows of `targets`.
    pub fn fit(form: &'static Form, measured: &[Measured], targets: &[Target], on_radiation: bool) -> Option<Self> {
        let mut own: Vec<Option<Equation>> =
            measured.iter().map(|one| fit_alone(form, &one.station, &one.rows, on_radiation)).collect();
        let fitted: Vec<usize> = (0..measured.len()).filter(|&index| own[index].is_some()).collect();
        if fitted.len() < 2 {
            return None;
        }
        let parts: Vec<_> =
            fitted.iter().map(|&index| (&*measured[index].station, measured[index].rows.clone())).collect();
        let fit = fit_pooled(form, &parts, on_radiation)?;
        if !runs_on_most_rows(&fit.equation, targets) {
            return None;
        }
        let mut pooled_without = vec![Some(fit.equation.clone()); measured.len()];
        for (&index, refit) in fitted.iter().zip(fit.left_out) {
            pooled_without[index] = refit.map(|refit| Equation::given(&fit.equation.formula, &refit.values));
        }
        for (equation, one) in own.iter_mut().zip(measured) {
            equation.take_if(|equation| months_fitted(equation, one) < LEAST_MONTHS);
        }
        Some(Self { pooled: fit.equation, pooled_without, own })
    }
}

fn rows_with_inputs(equation: &Equation, target: Target) -> Vec<usize> {
    sample::present(&equation.estimates(target.station), target.rows)
}

fn runs_on_most_rows(equation: &Equation, targets: &[Target]) -> bool {
    let running: usize = targets.iter().map(|&target| rows_with_inputs(equation, target).len()).sum();
    2 * running > targets.iter().map(|target| target.rows.len()).sum()
}

fn months_fitted(equation: &Equation, measured: &Measured) -> usize {
    let rows = rows_with_inputs(equation, measured.target());
    distinct(rows.into_iter().map(|row| measured.station.dates[row].month())).len()
}
