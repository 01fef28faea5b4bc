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
    #[error(
        "{form} needs {numbers} after the @, with commas between.",
        form = quoted(.0), numbers = counted(*.1, "number")
    )]
    CoefficientCount(
        /// The form's id.
        String,
        /// How many coefficients it has.
        usize,
    ),
    #[error("There is no adjustment {}. Choose annual, seasonal or fourier.", quoted(.0))]
    UnknownAdjustment(String),
    #[error("Ilorin's published factors belong on {ILORIN_BASE} only.")]
    IlorinElsewhere,
    #[error("The seasons were not understood: {cause}. Write them like Nov-Feb, Mar-May, Jun-Oct.", cause = .0)]
    Seasons(
        /// What is wrong with them.
        String,
    ),
    #[error(transparent)]
    Formula(#[from] FormulaError),
}
