//! Error statistics, the choice of rows to hold out, and the rule that recommends a model.

mod plan;
mod ranks;
mod recommend;
mod statistics;
mod years;

pub(crate) use plan::months_if_season_unseen;
pub(crate) use plan::{Plan, Scheme};
pub(crate) use ranks::mean_ranks;
pub(crate) use recommend::{Candidate, Recommendation, recommend};
pub use statistics::Statistics;
pub use years::{PlanError, Years};
