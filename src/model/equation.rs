//! A formula with its coefficients: fitting them, and estimating with them.

use super::catalogue::Form;
use super::curve;
use super::formula::{Bound, Formula, Quantity};
use crate::fit::{Coefficient, Fit, FitError, Regression, Search, curve_fit, least_squares, t_quantile};
use crate::notice::Finding;
use crate::order::Order;
use crate::sample::{self, pick};
use crate::station::{Station, Step, Variable};
use crate::text::{significant, up_to};

/// Starting values are tried on this many rows before the best goes on to them all.
const TRIAL_ROWS: usize = 400;

#[derive(Debug, Clone)]
pub struct Equation {
    pub formula: Formula,
    pub values: Vec<f64>,
    /// `None` for published or typed coefficients.
    pub calibration: Option<Calibration>,
}

#[derive(Debug, Clone)]
pub struct Calibration {
    fit: Fit,
    pub regression: Regression,
    /// The quantity whose squared errors were minimised.
    quantity: Quantity,
    /// The least and the most of each input on the fitting rows.
    input_ranges: Vec<(f64, f64)>,
    /// What is wrong with the curve's shape within those ranges.
    pub wildness: Option<Finding>,
}

/// A formula set against a station's measurements, to be fitted on any subset of the rows.
pub struct Fitter<'a> {
    formula: &'a Formula,
    station: &'a Station,
    bound: Bound,
    quantity: Quantity,
    observed: Vec<f64>,
    /// What turns the formula's value into the quantity fitted: H₀ where an equation in K is fitted on H.
    scale: Option<&'a [f64]>,
    start: &'static [f64],
    search: Search,
    /// A linear formula's values at zero coefficients and its slopes, which no fold changes.
    design: Option<(Vec<f64>, Vec<Vec<f64>>)>,
}

impl<'a> Fitter<'a> {
    pub fn new(
        formula: &'a Formula,
        form: Option<&'static Form>,
        station: &'a Station,
        fit_on_radiation: bool,
    ) -> Self {
        let quantity = if fit_on_radiation { Quantity::Radiation } else { formula.quantity };
        let (bound, scale) =
            (formula.bind(station), (quantity != formula.quantity).then(|| station.values(Variable::H0)));
        let zeros = vec![0.0; formula.coefficients.len()];
        Self {
            design: formula.is_linear().then(|| scaled(bound.values_and_slopes(&zeros), scale)),
            observed: match quantity {
                Quantity::Clearness => station.clearness(),
                Quantity::Radiation => station.values(Variable::Radiation).to_vec(),
            },
            start: form.map_or(&[], |form| form.start),
            // A typed formula has neither a known start nor bounds, so its way may be long.
            search: Search {
                bounds: form.and_then(|form| form.bounds),
                patience: if form.is_some() { 40 } else { 300 },
            },
            formula,
            station,
            bound,
            quantity,
            scale,
        }
    }

    /// Those of `rows` on which the formula has a value, and the quantity fitted a meaning.
    pub fn usable(&self, rows: &[usize]) -> Vec<usize> {
        let h0 = self.station.values(Variable::H0);
        let has_sun = |row: usize| match self.quantity {
            Quantity::Clearness => self.station.shows_clearness(row),
            Quantity::Radiation => h0[row] > 0.0,
        };
        rows.iter().copied().filter(|&row| has_sun(row) && self.bound.is_defined_at(row)).collect()
    }

    /// `rows` are [`Self::usable`]. `near` is a solution to a similar problem, which saves a search.
    pub fn fit(&self, rows: &[usize], near: Option<&[f64]>) -> Result<Fit, FitError> {
        if let Some((offsets, slopes)) = &self.design {
            let observed: Vec<f64> = rows.iter().map(|&row| self.observed[row] - offsets[row]).collect();
            return least_squares(&slopes.iter().map(|column| pick(column, rows)).collect::<Vec<_>>(), &observed);
        }
        let given = if self.start.is_empty() { Vec::new() } else { vec![self.start.to_vec()] };
        if let Some(near) = near {
            return self.best_fit(rows, &[near.to_vec()]).or_else(|_| self.best_fit(rows, &given));
        }
        let trial: Vec<usize> = rows.iter().copied().step_by(rows.len() / TRIAL_ROWS + 1).collect();
        let rough = self.best_fit(&trial, &if given.is_empty() { blind_starts(self.formula) } else { given.clone() });
        match rough {
            _ if trial.len() == rows.len() => rough,
            Ok(rough) => self.best_fit(rows, &[rough.values]).or_else(|_| self.best_fit(rows, &given)),
            Err(_) => self.best_fit(rows, &given),
        }
    }

    fn best_fit(&self, rows: &[usize], starts: &[Vec<f64>]) -> Result<Fit, FitError> {
        let (bound, observed) = (self.bound.on_rows(rows), pick(&self.observed, rows));
        let scale = self.scale.map(|scale| pick(scale, rows));
        let curve = |values: &[f64]| scaled(bound.values_and_slopes(values), scale.as_deref());
        let badness = |fit: &Result<Fit, FitError>| fit.as_ref().map_or(f64::INFINITY, |fit| fit.residual_squares);
        let fits = starts.iter().map(|start| curve_fit(&curve, &observed, start, self.search));
        fits.min_by(|a, b| badness(a).total_cmp(&badness(b))).unwrap_or(Err(FitError::NoConvergence))
    }

    /// MJ/m² per day on every row, before any cap.
    pub fn estimates(&self, values: &[f64]) -> Vec<f64> {
        as_radiation(self.formula, self.bound.values(values), self.station)
    }

    pub fn equation(&self, mut fit: Fit, rows: &[usize]) -> Equation {
        let mut rows = rows.to_vec();
        rows.order();
        let (scale, observed) = (self.scale.map(|scale| pick(scale, &rows)), pick(&self.observed, &rows));
        let (fitted, slopes) = scaled(self.bound.on_rows(&rows).values_and_slopes(&fit.values), scale.as_deref());
        if self.station.step() == Step::Daily {
            let residuals: Vec<f64> =
                observed.iter().zip(&fitted).map(|(observed, fitted)| observed - fitted).collect();
            let days: Vec<i32> = rows.iter().map(|&row| self.station.dates[row].serial()).collect();
            fit = fit.on_days(&slopes, &residuals, &days);
        }
        let inputs: Vec<Vec<f64>> =
            self.formula.inputs.iter().map(|input| pick(&input.values(self.station), &rows)).collect();
        let mean_h0 = sample::mean(pick(self.station.values(Variable::H0), &rows));
        let values = fit.values.clone();
        let calibration = Calibration {
            regression: fit.regression(
                if self.quantity == Quantity::Clearness { "K" } else { "H" },
                &observed,
                &fitted,
            ),
            fit,
            quantity: self.quantity,
            input_ranges: inputs.iter().map(|values| sample::range(values.iter().copied())).collect(),
            wildness: curve::wildness(self.formula, &values, &inputs, mean_h0),
        };
        Equation { formula: self.formula.clone(), values, calibration: Some(calibration) }
    }
}

fn scaled((mut values, mut slopes): (Vec<f64>, Vec<Vec<f64>>), scale: Option<&[f64]>) -> (Vec<f64>, Vec<Vec<f64>>) {
    for column in slopes.iter_mut().chain([&mut values]) {
        column.iter_mut().zip(scale.unwrap_or_default()).for_each(|(value, factor)| *value *= factor);
    }
    (values, slopes)
}

fn as_radiation(formula: &Formula, values: Vec<f64>, station: &Station) -> Vec<f64> {
    let h0 = (formula.quantity == Quantity::Clearness).then(|| station.values(Variable::H0));
    scaled((values, Vec::new()), h0).0
}

/// For a formula about which nothing is known: the same spread of sizes every time.
fn blind_starts(formula: &Formula) -> Vec<Vec<f64>> {
    const SIZES: [f64; 7] = [0.5, 1.0, 0.1, 0.01, 2.0, -0.1, 20.0];
    let count = formula.coefficients.len();
    let mut random = fastrand::Rng::with_seed(1);
    let mixed = (0..12).map(|_| (0..count).map(|_| SIZES[random.u32(0..SIZES.len() as u32) as usize]).collect());
    SIZES[..3].iter().map(|&size| vec![size; count]).chain(mixed).collect()
}

impl Equation {
    /// With published or typed coefficients.
    pub fn given(formula: &Formula, values: &[f64]) -> Self {
        Self { formula: formula.clone(), values: values.to_vec(), calibration: None }
    }

    /// MJ/m² per day on every row, before any cap.
    pub fn estimates(&self, station: &Station) -> Vec<f64> {
        as_radiation(&self.formula, self.formula.bind(station).values(&self.values), station)
    }

    pub fn coefficients(&self) -> Vec<Coefficient> {
        let names = &self.formula.coefficients;
        match &self.calibration {
            Some(calibration) => calibration.fit.coefficients(names),
            None => names.iter().zip(&self.values).map(|(name, &value)| Coefficient::fixed(name, value)).collect(),
        }
    }

    /// The coefficients with as few digits, four or more, as reproduce every estimate within 0.01 MJ/m² per day.
    pub fn printed_values(&self, station: &Station) -> Vec<String> {
        const TOLERANCE: f64 = 0.009;
        if self.calibration.is_none() {
            return self.values.iter().map(|&value| up_to(value, 12)).collect();
        }
        let bound = self.formula.bind(station);
        let estimates = |values: &[f64]| as_radiation(&self.formula, bound.values(values), station);
        let exact = estimates(&self.values);
        let printed = |digits: usize| self.values.iter().map(|&value| significant(value, digits)).collect::<Vec<_>>();
        let is_enough = |printed: &Vec<String>| {
            let rounded: Vec<f64> = printed.iter().map(|text| text.parse().unwrap_or(f64::NAN)).collect();
            !estimates(&rounded).iter().zip(&exact).any(|(rounded, exact)| (rounded - exact).abs() > TOLERANCE)
        };
        (4..15).map(printed).find(is_enough).unwrap_or_else(|| printed(17))
    }

    /// For each row, whether some weather input lies outside the range that was fitted.
    pub fn extrapolates(&self, station: &Station) -> Vec<bool> {
        let mut outside = vec![false; station.len()];
        let ranges = self.calibration.iter().flat_map(|calibration| &calibration.input_ranges);
        for (input, &(low, high)) in self.formula.inputs.iter().zip(ranges).filter(|(input, _)| input.is_weather()) {
            outside
                .iter_mut()
                .zip(input.values(station))
                .for_each(|(outside, value)| *outside |= value < low || value > high);
        }
        outside
    }

    /// For each row, half the width of the regression's own 90 % prediction interval, in MJ/m² per day.
    pub fn prediction_reach(&self, station: &Station) -> Option<Vec<f64>> {
        let Calibration { fit, quantity, .. } = self.calibration.as_ref()?;
        let h0 = station.values(Variable::H0);
        let slopes = self.formula.bind(station).values_and_slopes(&self.values);
        let (_, slopes) = scaled(slopes, (*quantity != self.formula.quantity).then_some(h0));
        let t = t_quantile(0.95, fit.freedom());
        let reach = |row: usize| {
            let to_radiation = if *quantity == Quantity::Clearness { h0[row] } else { 1.0 };
            t * fit.prediction_error(slopes.iter().map(|column| column[row]).collect()) * to_radiation
        };
        Some((0..station.len()).map(reach).collect())
    }
}
