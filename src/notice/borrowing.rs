//! Why a model could not be taken from another station, or from several.

use crate::terms::Cadence;

#[derive(Debug, Clone, PartialEq)]
pub enum BorrowingFailure {
    Unreadable {
        lender: String,
    },
    Unmeasured {
        lender: String,
    },
    NothingFitted {
        lender: String,
    },
    NotRunThere {
        lender: String,
        model: String,
    },
    OtherStep {
        lender: String,
        there: Cadence,
        here: Cadence,
    },
    /// `model` names the lender too, and `reason` follows it to make a sentence.
    NotRunHere {
        model: String,
        reason: String,
    },
    TooFewToPool,
    PoolNotFitted,
}

impl BorrowingFailure {
    pub(super) fn text(&self) -> String {
        match self {
            Self::Unreadable { lender } => {
                format!("No model could be taken from {lender}, because its table cannot be read or used.")
            }
            Self::Unmeasured { lender } => {
                format!("No model could be taken from {lender}, because it has no measured radiation.")
            }
            Self::NothingFitted { lender } => {
                format!("No model could be taken from {lender}, because none was fitted there.")
            }
            Self::NotRunThere { lender, model } => {
                format!("The model “{model}” could not be taken from {lender}, because it does not run there.")
            }
            Self::OtherStep { lender, there, here } => format!(
                "No fitted model could be taken from {lender}, because its rows are {}s and the rows here are {}s.",
                there.noun(),
                here.noun()
            ),
            Self::NotRunHere { model, reason } => {
                format!("The model “{model}” cannot run here, because it {reason}.")
            }
            Self::TooFewToPool => {
                "No pooled equation could be made, because the model chosen under Stations can be fitted at fewer than two other stations.".to_owned()
            }
            Self::PoolNotFitted => "No pooled equation could be fitted to the other stations together.".to_owned(),
        }
    }
}
