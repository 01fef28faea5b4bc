//! Fits a model on all the fitting rows, and again without each fold of them.

use super::adjust::{AdjustOptions, Adjustment};
use super::chosen::{Coefficients, Kind, Model};
use super::equation::Equation;
use super::fitted::{Base, FittedModel, adjusted, capped, within};
use super::fitter::Fitter;
use super::learned::ridge;
use super::learned::world::{self, Basis, World};
use super::need::Obstacle;
use super::seasonal::{Seasonal, SeasonalFit};
use super::training::{Training, without};
use crate::fit::FitError;
use crate::sample::pick;
use crate::station::{Date, Station, Variable};

/// A model before any adjustment. Estimates are capped, and cover every row of the station.
pub struct Trained<'a> {
    training: &'a Training<'a>,
    model: &'a Model,
    base: Base,
    estimates: Vec<f64>,
    refits: Refits<'a>,
}

/// For each fold, the fit that never saw it, unless that failed.
enum Refits<'a> {
    NothingFitted,
    Estimates(Vec<Option<Vec<f64>>>),
    /// Coefficients, since without an adjustment each is needed only on its own fold.
    Coefficients(Box<Fitter<'a>>, Vec<Option<Vec<f64>>>),
}

pub struct Validated {
    pub model: FittedModel,
    pub estimates: Vec<f64>,
    /// On each fitting row, the estimate made without its fold. `None` if some fold could not be fitted.
    pub held_out: Option<Vec<f64>>,
}

pub fn train<'a>(model: &'a Model, training: &'a Training<'a>) -> Result<Trained<'a>, Obstacle> {
    let station = training.station;
    let cap = |estimates: Vec<f64>| capped(&estimates, station, 1.0);
    let cap_each =
        |by_fold: Vec<Option<Vec<f64>>>| Refits::Estimates(by_fold.into_iter().map(|fold| fold.map(cap)).collect());
    let (base, estimates, refits) = match &model.kind {
        Kind::Equation(formula, Coefficients::ToFit) => {
            let fitter = Fitter::new(formula, model.form, station, training.fit_on_radiation);
            if let Some(seasons) = &model.seasons {
                let SeasonalFit { seasonal, estimates, by_fold } = Seasonal::fit(&fitter, seasons, training)?;
                let base = Base::Seasonal(seasonal);
                return Ok(Trained { training, model, base, estimates: cap(estimates), refits: cap_each(by_fold) });
            }
            let usable: Vec<Vec<usize>> = training.folds.iter().map(|rows| fitter.usable(rows)).collect();
            let rows = without(&usable, None);
            let fit = fitter.fit(&rows, None)?;
            let (refits, estimates) = (fitter.refits(&usable, &fit.values), fitter.estimates(&fit.values));
            (Base::Equation(fitter.equation(fit, &rows).into()), estimates, Refits::Coefficients(fitter.into(), refits))
        }
        Kind::Ridge => {
            let (ridge, estimates, by_fold) = ridge::train(training)?;
            (Base::Ridge(ridge), estimates, cap_each(by_fold))
        }
        Kind::World(Basis::Atlas) if !training.rows(None).iter().any(|&row| station.shows_clearness(row)) => {
            fixed(Base::World(World::general(Basis::Atlas)), station)
        }
        Kind::World(basis) => {
            let (world, estimates, by_fold) = world::train(training, *basis)?;
            (Base::World(world), estimates, cap_each(by_fold))
        }
        Kind::WorldGeneral(basis) => fixed(Base::World(World::general(*basis)), station),
        Kind::Satellite => fixed(Base::Satellite, station),
        Kind::Equation(formula, Coefficients::Published(values) | Coefficients::Typed(values)) => {
            fixed(Base::Equation(Equation::given(formula, values).into()), station)
        }
        Kind::Column(name) => fixed(Base::Column(name.clone()), station),
    };
    Ok(Trained { training, model, base, estimates: cap(estimates), refits })
}

fn fixed<'a>(base: Base, station: &Station) -> (Base, Vec<f64>, Refits<'a>) {
    let estimates = base.estimates(station);
    (base, estimates, Refits::NothingFitted)
}

/// Measured ÷ estimated, on those of `rows` that have an estimate above 0 and are not in twilight.
pub fn ratios(station: &Station, estimates: &[f64], rows: &[usize]) -> Vec<(Date, f64)> {
    let ratio = |&row: &usize| (station.dates[row], station.values(Variable::Radiation)[row] / estimates[row]);
    let is_twilight = |row: usize| station.values(Variable::H0)[row].is_finite() && !station.shows_clearness(row);
    rows.iter().filter(|&&row| estimates[row] > 0.0 && !is_twilight(row)).map(ratio).collect()
}

impl Trained<'_> {
    /// Learns the adjustment, if there is one, afresh within each fold.
    pub fn validated(&self, adjustment: Option<Adjustment>, options: &AdjustOptions) -> Result<Validated, FitError> {
        let Training { station, folds, .. } = *self.training;
        let ceiling = self.model.ceiling(adjustment, station);
        let adjust = |estimates: &[f64], left_out: Option<usize>| {
            let Some(adjustment) = adjustment else {
                return Ok((
                    None,
                    if ceiling < 1.0 { capped(estimates, station, ceiling) } else { estimates.to_vec() },
                ));
            };
            let factors = adjustment.factors(&ratios(station, estimates, &self.training.rows(left_out)), options)?;
            let estimates = capped(&adjusted(estimates, &factors, station), station, ceiling);
            Ok::<_, FitError>((Some((adjustment, factors)), estimates))
        };
        let (factors, estimates) = adjust(&self.estimates, None)?;
        let held_out = || {
            let mut held_out = vec![f64::NAN; station.len()];
            for (fold, rows) in folds.iter().enumerate() {
                let on_fold = |base: &[f64]| adjust(base, Some(fold)).ok().map(|(_, estimates)| pick(&estimates, rows));
                let estimates = match &self.refits {
                    Refits::NothingFitted => on_fold(&self.estimates)?,
                    Refits::Estimates(by_fold) => on_fold(by_fold[fold].as_ref()?)?,
                    Refits::Coefficients(fitter, by_fold) if adjustment.is_some() => {
                        on_fold(&capped(&fitter.estimates(by_fold[fold].as_ref()?), station, 1.0))?
                    }
                    Refits::Coefficients(fitter, by_fold) => {
                        let h0 = pick(station.values(Variable::H0), rows);
                        within(&fitter.estimates_on(rows, by_fold[fold].as_ref()?), &h0, ceiling)
                    }
                };
                for (&row, estimate) in rows.iter().zip(estimates) {
                    held_out[row] = estimate;
                }
            }
            Some(held_out)
        };
        let model =
            FittedModel { model: self.model.clone(), base: self.base.clone(), adjustment: factors, borrowed: None };
        Ok(Validated { model, held_out: held_out(), estimates })
    }
}
