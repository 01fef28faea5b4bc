//! Nonlinear least squares by Levenberg–Marquardt.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, Owned};

use super::linear::{from_triangle, triangle};
use super::{Fit, FitError, dot};

/// From coefficients to the fitted values and, for each coefficient, their slopes against it.
pub type Curve<'a> = &'a dyn Fn(&[f64]) -> (Vec<f64>, Vec<Vec<f64>>);

/// A coefficient's index, and the least and the most that it may be, both above 0.
pub type Bounds = (usize, f64, f64);

/// How far a fit may go.
#[derive(Clone, Copy)]
pub struct Search {
    pub bounds: Option<Bounds>,
    /// Evaluations for each coefficient. A sound fit needs a few; this ends one that runs away.
    pub patience: usize,
}

pub fn curve_fit(curve: Curve, observed: &[f64], start: &[f64], search: Search) -> Result<Fit, FitError> {
    if observed.len() <= start.len() {
        return Err(FitError::TooFewRows { needed: start.len() + 1, found: observed.len() });
    }
    let mut solved = minimise(curve, observed, start, search)?;
    // A step that overshoots a bound stays there, so try again from inside if the errors fall that way.
    if let Some((index, low, high)) = search.bounds {
        let rise = dot(&solved.slopes[index], &solved.residuals);
        if solved.values[index] == if rise > 0.0 { high } else { low } {
            let mut restart = solved.values.clone();
            restart[index] *= if rise > 0.0 { 0.9 } else { 1.1 };
            let inside = minimise(curve, observed, &restart, search).ok();
            solved = inside.filter(|inside| inside.squares() < solved.squares()).unwrap_or(solved);
        }
    }
    // The regression of the residuals on the slopes has the uncertainty of the curve itself.
    let linearised = from_triangle(&solved.reduced, &solved.slopes, observed.len())?;
    Ok(Fit { residual_squares: solved.squares(), values: solved.values, ..linearised })
}

fn minimise<'a>(
    curve: Curve<'a>,
    observed: &'a [f64],
    start: &[f64],
    Search { bounds, patience }: Search,
) -> Result<Problem<'a>, FitError> {
    let mut problem = Problem {
        curve,
        observed,
        bounds,
        values: Vec::new(),
        residuals: Vec::new(),
        slopes: Vec::new(),
        reduced: DMatrix::zeros(0, 0),
    };
    problem.set_params(&DVector::from_column_slice(start));
    // The second is SciPy's tolerance, which also ends a fit that creeps along a nearly level valley.
    for tolerance in [1e-12, 1.5e-8] {
        let report;
        (problem, report) =
            LevenbergMarquardt::new().with_ftol(tolerance).with_xtol(1e-9).with_patience(patience).minimize(problem);
        if report.termination.was_successful() && problem.squares() < HOPELESS {
            return Ok(problem);
        }
    }
    Err(FitError::NoConvergence)
}

/// Stands in for a residual that is undefined, so that the method steps back instead of giving up.
const HOPELESS: f64 = 1e30;

struct Problem<'a> {
    curve: Curve<'a>,
    observed: &'a [f64],
    bounds: Option<Bounds>,
    values: Vec<f64>,
    residuals: Vec<f64>,
    slopes: Vec<Vec<f64>>,
    /// The slopes and residuals as a [`triangle`], on which the method takes the same steps with far less work.
    reduced: DMatrix<f64>,
}

impl Problem<'_> {
    fn squares(&self) -> f64 {
        dot(&self.residuals, &self.residuals)
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, values: &DVector<f64>) {
        self.values = values.as_slice().to_vec();
        if let Some((index, low, high)) = self.bounds {
            self.values[index] = self.values[index].clamp(low, high);
        }
        (self.residuals, self.slopes) = (self.curve)(&self.values);
        for (residual, observed) in self.residuals.iter_mut().zip(self.observed) {
            *residual = if residual.abs() < HOPELESS { *residual - observed } else { HOPELESS };
        }
        self.reduced = triangle(&self.slopes, &self.residuals);
    }

    fn params(&self) -> DVector<f64> {
        DVector::from_column_slice(&self.values)
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(self.reduced.column(self.values.len()).into_owned())
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let mut jacobian = self.reduced.columns(0, self.values.len()).into_owned();
        if let Some((index, low, high)) = self.bounds
            && [low, high].contains(&self.values[index])
        {
            jacobian.column_mut(index).fill(0.0);
        }
        Some(jacobian)
    }
}
