//! Fits a model on all the fitting rows, and again without each fold of them.

use super::equation::Fitter;
use super::fitted::{adjusted, capped};
use super::ridge;
use super::{AdjustOptions, Adjustment, Base, Equation, FittedModel, Formula, Kind, Model};
use crate::fit::FitError;
use crate::station::{Date, Station, Variable};

pub struct Training<'a> {
    pub station: &'a Station,
    /// The measured rows to fit on, each in one fold.
    pub folds: &'a [Vec<usize>],
    pub fit_on_radiation: bool,
    /// The years to be estimated come before the fitting years.
    pub looks_back: bool,
}

impl Training<'_> {
    /// The fitting rows outside the fold `left_out`.
    pub fn rows(&self, left_out: Option<usize>) -> Vec<usize> {
        without(self.folds, left_out)
    }
}

fn without(folds: &[Vec<usize>], left_out: Option<usize>) -> Vec<usize> {
    let kept = folds.iter().enumerate().filter(|(index, _)| Some(*index) != left_out);
    // Copied a fold at a time, which is much quicker than a row at a time.
    kept.map(|(_, rows)| rows.as_slice()).collect::<Vec<_>>().concat()
}

/// A model before any adjustment. Estimates are capped, and cover every row of the station.
pub struct Trained<'a> {
    training: &'a Training<'a>,
    model: &'a Model,
    base: Base,
    estimates: Vec<f64>,
    /// For each fold, the estimates of the fit that never saw it. `None` if nothing is fitted.
    by_fold: Option<Vec<Option<Vec<f64>>>>,
}

pub struct Validated {
    pub model: FittedModel,
    pub estimates: Vec<f64>,
    /// On each fitting row, the estimate made without its fold. `None` if some fold could not be fitted.
    pub held_out: Option<Vec<f64>>,
}

pub fn train<'a>(model: &'a Model, training: &'a Training<'a>) -> Result<Trained<'a>, FitError> {
    let (station, folds) = (training.station, 0..training.folds.len());
    let (base, estimates, by_fold) = match &model.kind {
        Kind::Unfitted(formula) => {
            let fitter = Fitter::new(formula, model.form, station, training.fit_on_radiation);
            let usable: Vec<Vec<usize>> = training.folds.iter().map(|rows| fitter.usable(rows)).collect();
            let rows = without(&usable, None);
            let fit = fitter.fit(&rows, None)?;
            let refit = |fold: usize| fitter.fit(&without(&usable, Some(fold)), Some(&fit.values)).ok();
            let by_fold = folds.map(|fold| refit(fold).map(|fit| fitter.estimates(&fit.values))).collect();
            let estimates = fitter.estimates(&fit.values);
            (Base::Equation(fitter.equation(fit, &rows).into()), estimates, Some(by_fold))
        }
        Kind::Ridge => {
            let (ridge, estimates, by_fold) = ridge::train(training)?;
            (Base::Ridge(ridge), estimates, Some(by_fold))
        }
        Kind::Published(formula, values) | Kind::Typed(formula, values) => fixed(
            Base::Equation(
                Equation { formula: Formula::clone(formula), values: values.clone(), calibration: None }.into(),
            ),
            station,
        ),
        Kind::Column(name) => fixed(Base::Column(name.clone()), station),
    };
    let cap = |estimates: Vec<f64>| capped(&estimates, station);
    let by_fold = by_fold.map(|folds: Vec<Option<Vec<f64>>>| folds.into_iter().map(|fold| fold.map(cap)).collect());
    Ok(Trained { training, model, base, estimates: cap(estimates), by_fold })
}

fn fixed<T>(base: Base, station: &Station) -> (Base, Vec<f64>, Option<T>) {
    let estimates = base.estimates(station);
    (base, estimates, None)
}

/// Measured ÷ estimated, on those of `rows` that have an estimate above 0.
pub fn ratios(station: &Station, estimates: &[f64], rows: &[usize]) -> Vec<(Date, f64)> {
    let ratio = |&row: &usize| (station.dates[row], station.values(Variable::Radiation)[row] / estimates[row]);
    rows.iter().filter(|&&row| estimates[row] > 0.0).map(ratio).collect()
}

impl Trained<'_> {
    /// Learns the adjustment, if there is one, afresh within each fold.
    pub fn validated(&self, adjustment: Option<Adjustment>, options: &AdjustOptions) -> Result<Validated, FitError> {
        let Training { station, folds, .. } = *self.training;
        let adjust = |estimates: &[f64], left_out: Option<usize>| {
            let Some(adjustment) = adjustment else { return Ok((None, estimates.to_vec())) };
            let factors = adjustment.factors(&ratios(station, estimates, &self.training.rows(left_out)), options)?;
            let estimates = capped(&adjusted(estimates, &factors, station), station);
            Ok::<_, FitError>((Some((adjustment, factors)), estimates))
        };
        let (factors, estimates) = adjust(&self.estimates, None)?;
        let held_out = || {
            let mut held_out = vec![f64::NAN; station.len()];
            for (fold, rows) in folds.iter().enumerate() {
                let base = self.by_fold.as_ref().map_or(Some(&self.estimates), |by_fold| by_fold[fold].as_ref())?;
                let (_, estimates) = adjust(base, Some(fold)).ok()?;
                rows.iter().for_each(|&row| held_out[row] = estimates[row]);
            }
            Some(held_out)
        };
        let model = FittedModel { model: self.model.clone(), base: self.base.clone(), adjustment: factors };
        Ok(Validated { model, held_out: held_out(), estimates })
    }
}
