//! Mistakes in naming a model.

use super::formula::FormulaError;
use super::ids::ILORIN_BASE;
use crate::text::{counted, quoted};

/// A model that is asked for wrongly.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum ModelError {
    #[error("There is no model {}.", quoted(.0))]
    Unknown(String),
    #[error("{} needs {} after the @, with commas between.", quoted(.0), counted(*.1, "number"))]
    CoefficientCount(String, usize),
    #[error("There is no adjustment {}. Choose annual, seasonal or fourier.", quoted(.0))]
    UnknownAdjustment(String),
    #[error("Ilorin's published factors belong on {ILORIN_BASE} only.")]
    IlorinElsewhere,
    #[error("The seasons were not understood: {0}. Write them like Nov-Feb, Mar-May, Jun-Oct.")]
    Seasons(String),
    #[error(transparent)]
    Formula(#[from] FormulaError),
}
