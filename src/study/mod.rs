//! A station and settings to results: the one entry that the page and the command both call.

mod doubts;
mod fill;
mod interval;
mod network;
mod rank;
mod settings;

pub use fill::{FilledRow, Origin, Outlier};
pub(crate) use network::Member;
pub use network::Network;
pub use settings::Settings;

use crate::model::{Estimate, FittedModel, ModelError, Training, Validated, train};
use crate::score::{Plan, PlanError, Recommendation, Statistics, Years};
use crate::station::{Notice, Station, Step, Variable};

/// Why no model could be run.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum StudyError {
    /// A model, an adjustment or the formula is written wrongly.
    #[error(transparent)]
    Model(#[from] ModelError),
    /// The fitting or test years cannot be used.
    #[error(transparent)]
    Plan(#[from] PlanError),
    /// There is neither a latitude nor a column of H₀.
    #[error("The latitude is needed, to compute the radiation above the atmosphere (H₀) and the length of the day.")]
    NoLatitude,
    /// A fitted model does not suit the table that it is applied to.
    #[error("{0} cannot be applied to that table: it {1}.")]
    CannotApply(String, String),
}

/// One model's results.
#[non_exhaustive]
pub struct Outcome {
    /// The model with its coefficients.
    pub model: FittedModel,
    /// Its errors on the fitting rows.
    pub fit: Option<Statistics>,
    /// Its errors on rows that it never saw: the test years, or else each fold in turn.
    pub validation: Option<Statistics>,
    /// It covers too few rows to be ranked with the rest, and is scored on its own.
    pub is_apart: bool,
    /// MJ/m² per day on each row; NaN where an input is missing.
    pub(crate) estimates: Vec<f64>,
    pub(crate) held_out: Option<Vec<f64>>,
    /// Held-out RMSE within the fitting years, which is all that a choice may rest on.
    pub(crate) fold_rmse: Option<f64>,
}

/// A chosen model that could not run.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Failure {
    /// Its id.
    pub id: String,
    /// Its name for people.
    pub name: String,
    /// Follows the name to make a sentence, such as "needs Tmin".
    pub reason: String,
}

/// The results of running the chosen models at one station.
#[non_exhaustive]
pub struct Study {
    /// The rows that the models saw, after any averaging.
    pub station: Station,
    /// Best first, by held-out RMSE.
    pub outcomes: Vec<Outcome>,
    /// The models that could not run.
    pub failures: Vec<Failure>,
    /// What else the user should know.
    pub notices: Vec<Notice>,
    pub(crate) plan: Plan,
    pub(crate) recommendation: Option<Recommendation>,
}

impl Study {
    /// Fits, validates and ranks the models.
    pub fn run(station: &Station, settings: &Settings) -> Result<Self, StudyError> {
        Self::run_with_progress(station, settings, &|_, _| {})
    }

    /// `progress` is told how many models are done, and of how many.
    pub(crate) fn run_with_progress(
        station: &Station,
        settings: &Settings,
        progress: &dyn Fn(usize, usize),
    ) -> Result<Self, StudyError> {
        let as_read = station;
        let station = station.prepared(settings.averaging, settings.min_days);
        let checked = settings.check(&station)?;
        if !station.has(Variable::H0) && !station.extras.iter().any(|extra| extra.is_estimate) {
            return Err(StudyError::NoLatitude);
        }
        let plan = Plan::new(&station, checked.train.as_ref(), checked.test.as_ref())?;
        let training = Training {
            station: &station,
            folds: &plan.folds,
            fit_on_radiation: settings.fit_on_radiation,
            looks_back: plan.looks_back,
        };
        let (mut validated, mut failures) = (Vec::new(), Vec::new());
        for (done, (model, adjustments)) in checked.models.iter().enumerate() {
            progress(done, checked.models.len());
            let trained =
                model.lacks(&station).map_or_else(|| train(model, &training).map_err(|error| error.to_string()), Err);
            for &adjustment in adjustments {
                let result = trained.as_ref().map_err(Clone::clone).and_then(|trained| {
                    trained.validated(adjustment, &checked.adjust).map_err(|error| error.to_string())
                });
                match result.and_then(has_estimates) {
                    Ok(result) => validated.push(result),
                    Err(reason) => failures.push(Failure {
                        id: model.full_id(adjustment),
                        name: model.full_name(adjustment),
                        reason,
                    }),
                }
            }
        }
        let (outcomes, recommendation) = rank::rank(validated, &plan, station.values(Variable::Radiation));
        let mut notices = Vec::new();
        if plan.test.is_empty() && !plan.fitting.is_empty() && checked.train.or(checked.test).is_some() {
            notices.push(Notice::warning(format!(
                "The test years have no measurements, so the held-out errors come from the fitting years, {}.",
                Years::of_rows(&station, &plan.fitting)
            )));
        }
        if as_read.step() == Step::Daily && station.step() == Step::Monthly {
            notices
                .push(Notice::note(format!("Days were averaged to months; a mean needs {} days.", settings.min_days)));
        }
        let mut study = Self { station, outcomes, failures, notices, plan, recommendation };
        study.notices.extend(doubts::doubts(&study));
        Ok(study)
    }

    /// The simplest fitted model whose held-out error cannot be told from the best's.
    pub fn recommended(&self) -> Option<&Outcome> {
        self.recommendation.map(|recommendation| &self.outcomes[recommendation.chosen])
    }

    /// The model to estimate with: the recommended one, or where none is, the user's own or the first.
    pub fn leading(&self) -> Option<&Outcome> {
        let typed = || self.outcomes.iter().rfind(|outcome| outcome.model.is_typed() && outcome.fit.is_none());
        self.recommended().or_else(typed).or(self.outcomes.first())
    }

    /// The outcome with this id.
    pub fn outcome(&self, id: &str) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.model.id() == id)
    }

    /// One for each row of [`Self::station`]; `None` where an input is missing.
    pub fn estimates(&self, outcome: &Outcome) -> Vec<Option<Estimate>> {
        self.estimates_at(outcome, &self.station)
    }

    /// Applies a model to other rows, which should be [`Station::prepared`] as this study's were.
    pub fn apply(&self, outcome: &Outcome, other: &Station) -> Result<Vec<Option<Estimate>>, StudyError> {
        let wrong_step = (other.step() != self.station.step() && outcome.model.learnt_count() > 0).then(|| {
            format!("was fitted on {}s, and those rows are {}s", self.station.step().noun(), other.step().noun())
        });
        match outcome.model.lacks(other).or(wrong_step) {
            Some(reason) => Err(StudyError::CannotApply(outcome.model.name(), reason)),
            None => Ok(self.estimates_at(outcome, other)),
        }
    }

    fn estimates_at(&self, outcome: &Outcome, station: &Station) -> Vec<Option<Estimate>> {
        let mut estimates = outcome.model.estimates(station);
        interval::add_intervals(self, outcome, station, &mut estimates);
        estimates
    }

    pub(crate) fn measured(&self) -> &[f64] {
        self.station.values(Variable::Radiation)
    }
}

fn has_estimates(result: Validated) -> Result<Validated, String> {
    let has_any = result.estimates.iter().any(|estimate| estimate.is_finite());
    if has_any { Ok(result) } else { Err("has no row with all of its inputs".to_owned()) }
}
