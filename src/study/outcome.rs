//! What became of each chosen model.

use std::fmt;

use crate::model::{Adjustment, FittedModel, Formula, Model, Obstacle};
use crate::score::Statistics;
use crate::terms::Cadence;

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
    /// For a fit by season, the held-out RMSE of one fit for the whole year, on the same rows.
    pub(crate) year_round_rmse: Option<f64>,
}

impl Outcome {
    /// `Clone` would be public.
    pub(super) fn duplicate(&self) -> Self {
        Self {
            model: self.model.clone(),
            fit: self.fit.clone(),
            validation: self.validation.clone(),
            estimates: self.estimates.clone(),
            held_out: self.held_out.clone(),
            ..*self
        }
    }

    /// Whether the station's measurements say anything of its error. One or two can agree with any model by chance.
    pub(crate) fn is_judged(&self) -> bool {
        const LEAST_ROWS: usize = 3;
        self.fit.as_ref().is_some_and(|fit| fit.n >= LEAST_ROWS)
    }
}

/// Leaves out the estimate of every row.
impl fmt::Debug for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Outcome")
            .field("model", &self.model)
            .field("fit", &self.fit)
            .field("validation", &self.validation)
            .field("is_apart", &self.is_apart)
            .finish_non_exhaustive()
    }
}

/// The rows on which the ranked models are compared: those that they all cover.
#[derive(Clone)]
pub(crate) struct ScoredRows {
    pub fitting: Vec<usize>,
    pub test: Vec<usize>,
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
    #[serde(skip)]
    pub(crate) obstacle: Obstacle,
}

impl Failure {
    pub(super) fn new(model: &Model, adjustment: Option<Adjustment>, obstacle: Obstacle) -> Self {
        Self {
            id: model.full_id(adjustment),
            name: model.full_name(adjustment),
            reason: obstacle.to_string(),
            obstacle,
        }
    }
}

/// A model's errors as other stations show them: of a day, a month's mean and the year's mean.
#[derive(Debug, Clone, Copy)]
pub struct LikelyErrors {
    /// `None` where the rows are months.
    pub day: Option<LikelyError>,
    pub month: LikelyError,
    pub year: LikelyError,
}

/// A root mean square error in MJ/m² per day, and as a percentage of the mean estimate.
#[derive(Debug, Clone, Copy)]
pub struct LikelyError {
    pub size: f64,
    pub percent: Option<f64>,
}

/// One equation for all the stations of a network.
#[derive(Debug)]
pub struct Pooled {
    pub values: Vec<f64>,
    /// The same, rounded as they are shown.
    pub printed: Vec<String>,
    /// The names of its stations, or their number if they are many.
    pub lenders: String,
    /// Of the rows that it was fitted to.
    pub(crate) cadence: Cadence,
    /// With its numbers in.
    pub formula: Formula,
    pub stations: Vec<LeftOutStation>,
    /// Of all the rows, each estimated without its own station.
    pub errors: Option<Statistics>,
    /// Some stations had days and others months, so the days were averaged.
    pub averages_days: bool,
}

#[derive(Debug)]
pub struct LeftOutStation {
    pub name: String,
    /// The coefficients that the other stations give, and their errors here.
    pub values: Option<Vec<f64>>,
    pub errors: Option<Statistics>,
    /// Held out, of its own equation on the same kind of rows.
    pub own_rmse: Option<f64>,
}
