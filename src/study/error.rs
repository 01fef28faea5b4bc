//! Why a study has no results at all. One model's failure is no error.

use crate::model::ModelError;
use crate::score::PlanError;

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
    /// Errors by year were asked of rows that have none.
    #[error("Errors cannot be given by year, since these rows have no years.")]
    NoYearsToGroup,
    /// A fitted model does not suit the table that it is applied to.
    #[error("{model} cannot be applied to that table: it {reason}.", model = .0, reason = .1)]
    CannotApply(
        /// The model's name.
        String,
        /// Why not, such as `needs Tmin`.
        String,
    ),
}
