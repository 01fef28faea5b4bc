//! Takes a model from another station, or an equation pooled from several.

use std::sync::Arc;

use super::network::Network;
use super::outcome::Outcome;
use super::results::{Loan, Study};
use crate::model::{Base, FittedModel, Model, Need, Obstacle, Training, Validated};
use crate::notice::{BorrowingFailure, Finding};
use crate::station::{Station, Variable};
use crate::sun::clear_sky;

/// Where a model is to be taken from.
pub(crate) enum Lender<'a> {
    Station {
        name: &'a str,
        /// `None` if its table cannot be read or studied.
        study: Option<Arc<Study>>,
        /// An id. `None` is its leading model if that can be applied, and else its best fitted one that can.
        model: Option<&'a str>,
    },
    Pool {
        network: &'a Network,
        /// The borrower's index among the members.
        without: Option<usize>,
    },
}

type Borrowing = Result<(Validated, Loan), BorrowingFailure>;

impl Lender<'_> {
    pub(super) fn lend(self, training: &Training) -> Borrowing {
        match self {
            Self::Station { name, study: None, .. } => Err(BorrowingFailure::Unreadable { lender: name.to_owned() }),
            Self::Station { name, study: Some(study), model } => from_station(name, &study, model, training),
            Self::Pool { network, without } => from_pool(network, without, training),
        }
    }
}

impl Study {
    /// The models that can be applied at a prepared station, best first.
    pub(crate) fn lendable(&self, borrower: &Station) -> Vec<&Outcome> {
        let can_be_lent = |outcome: &&Outcome| is_own_model(outcome) && obstacle(self, outcome, borrower).is_none();
        self.outcomes.iter().filter(can_be_lent).collect()
    }
}

/// Signs that a leading model that was fitted elsewhere does not suit this station.
pub(super) fn unsuited(study: &Study) -> Option<Finding> {
    /// Shares of the rows. A sound equation passes clear sky on a few bright days.
    const MOST_ABOVE_CLEAR_SKY: f64 = 0.05;
    const MOST_OUTSIDE_RANGE: f64 = 0.2;
    let (leading, station) = (study.leading()?, &study.station);
    leading.model.fitted_elsewhere()?;
    let (estimates, h0) = (leading.model.estimates(station), station.values(Variable::H0));
    let estimated = || estimates.iter().zip(h0).filter_map(|(estimate, &h0)| Some(((*estimate)?, h0)));
    let (count, cadence, ceiling) = (estimated().count() as f64, station.cadence(), clear_sky(station.site.elevation));
    let rows = estimated().filter(|(estimate, h0)| estimate.value > ceiling * h0).count();
    if rows as f64 > MOST_ABOVE_CLEAR_SKY * count {
        return Some(Finding::BorrowedAboveClearSky { rows, cadence });
    }
    let rows = estimated().filter(|(estimate, _)| estimate.is_extrapolated).count();
    (rows as f64 > MOST_OUTSIDE_RANGE * count).then_some(Finding::BorrowedOutsideRange { rows, cadence })
}

/// Not a column of the lender's table, the satellite's values, or a model that the lender has borrowed.
fn is_own_model(outcome: &Outcome) -> bool {
    !matches!(outcome.model.base, Base::Column(_) | Base::Satellite) && !outcome.model.is_borrowed()
}

fn obstacle(lender: &Study, outcome: &Outcome, borrower: &Station) -> Option<Obstacle> {
    // Ridge would take the H₀ that stands in for a real one.
    if borrower.is_in_clearness && matches!(outcome.model.base, Base::Ridge(_)) {
        return Some(Obstacle::Lacks { needs: vec![Need::Latitude] });
    }
    lender.obstacle_at(outcome, borrower)
}

fn from_station(name: &str, study: &Arc<Study>, model: Option<&str>, training: &Training) -> Borrowing {
    let lender = name.to_owned();
    if !study.station.has(Variable::Radiation) {
        return Err(BorrowingFailure::Unmeasured { lender });
    }
    let mut first_failure = None;
    for index in candidates(study, model) {
        let outcome = &study.outcomes[index];
        let validated = match obstacle(study, outcome, training.station) {
            Some(obstacle) => Err(obstacle),
            None => outcome.model.lent_by(name).validated_unchanged(training),
        };
        match validated {
            Ok(validated) => return Ok((validated, Loan::Station { study: study.clone(), outcome: index })),
            Err(obstacle) => _ = first_failure.get_or_insert((outcome, obstacle)),
        }
    }
    let (there, here) = (study.station.cadence(), training.station.cadence());
    Err(match (first_failure, model) {
        (Some((outcome, _)), _) if !there.is_as_long_as(here) && outcome.model.learnt_count() > 0 => {
            BorrowingFailure::OtherStep { lender, there, here }
        }
        (Some((outcome, obstacle)), _) => {
            BorrowingFailure::NotRunHere { model: outcome.model.lent_by(name).name(), reason: obstacle.to_string() }
        }
        (None, Some(id)) => {
            BorrowingFailure::NotRunThere { lender, model: Model::name_of(id).unwrap_or_else(|| id.to_owned()) }
        }
        (None, None) => BorrowingFailure::NothingFitted { lender },
    })
}

/// Indices into the lender's outcomes, in the order in which to try them.
fn candidates(study: &Study, model: Option<&str>) -> Vec<usize> {
    let own = study.outcomes.iter().enumerate().filter(|(_, outcome)| is_own_model(outcome));
    let is_wanted = |outcome: &Outcome| match model {
        Some(id) => outcome.model.id() == id,
        None => study.is_leading(outcome) || outcome.model.learnt_count() > 0,
    };
    let mut wanted: Vec<(usize, &Outcome)> = own.filter(|(_, outcome)| is_wanted(outcome)).collect();
    // A model of the season alone would ignore the borrower's weather.
    wanted.sort_by_cached_key(|(_, outcome)| (!study.is_leading(outcome), outcome.model.is_baseline()));
    wanted.into_iter().map(|(index, _)| index).collect()
}

fn from_pool(network: &Network, without: Option<usize>, training: &Training) -> Borrowing {
    if network.poolable(without).len() < 2 {
        return Err(BorrowingFailure::TooFewToPool);
    }
    let pooled = network.pool(without).ok_or(BorrowingFailure::PoolNotFitted)?;
    let values: Option<Vec<f64>> = pooled.printed.iter().map(|text| text.parse().ok()).collect();
    let model = values
        .and_then(|values| FittedModel::pooled_from(&pooled.lenders, network.form, values))
        .ok_or(BorrowingFailure::PoolNotFitted)?;
    let name = model.name();
    let validated = match model.lacks(training.station) {
        Some(obstacle) => Err(obstacle),
        None => model.validated_unchanged(training),
    };
    match validated {
        Ok(validated) => Ok((validated, Loan::Pool { errors: pooled.errors.map(Box::new), cadence: pooled.cadence })),
        Err(obstacle) => Err(BorrowingFailure::NotRunHere { model: name, reason: obstacle.to_string() }),
    }
}
