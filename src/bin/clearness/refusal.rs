//! Errors, with the exit status that each deserves.

use clearness::export::CropError;
use clearness::model::ModelError;
use clearness::score::PlanError;
use clearness::study::StudyError;
use clearness::table::{RangeError, ReadError};
use clearness::uses::UseError;

const POINT: &str =
    "Any table can be read with --range, such as --range 'B3:M3=tmax'; `clearness cells FILE` shows its cells.";

pub struct Refusal {
    pub status: u8,
    pub message: String,
}

impl Refusal {
    pub fn unusable(message: impl ToString) -> Self {
        Self { status: 1, message: message.to_string() }
    }

    pub fn wrong_call(message: impl ToString) -> Self {
        Self { status: 2, message: message.to_string() }
    }
}

impl From<ReadError> for Refusal {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::Site(_)
            | ReadError::BadChoice(..)
            | ReadError::BadGunnBellaniFactor(_)
            | ReadError::Range(RangeError::Notation { .. } | RangeError::NoMeaning { .. }) => Self::wrong_call(error),
            ReadError::Range(_) | ReadError::RangeInFile { .. } => {
                Self::unusable(format!("{error} `clearness cells FILE` shows the cells that --range refers to."))
            }
            ReadError::SeveralStations(_) => Self::unusable(format!("{error} Use --station NAME.")),
            ReadError::TooManyStations => Self::unusable(format!("{error} To read one of them, use --station NAME.")),
            ReadError::NoHeader(_)
            | ReadError::NoWeather(_)
            | ReadError::NoDates(_)
            | ReadError::BadDates(..)
            | ReadError::RepeatedDates(_) => Self::unusable(format!(
                "{error} Use --column 'HEADER=ROLE[:UNIT]'; a column with no header is 'Column 1' and so on. If the \
                 header or the layout was missed, use --header-row or --layout. {POINT}"
            )),
            ReadError::AmbiguousDates(..) => Self::unusable(format!("{error} Use --column, as above.")),
            _ if error.may_be_mended_by_pointing() => Self::unusable(format!("{error} {POINT}")),
            _ => Self::unusable(error),
        }
    }
}

impl From<StudyError> for Refusal {
    fn from(error: StudyError) -> Self {
        match error {
            StudyError::Model(ModelError::Unknown(_)) => {
                Self::wrong_call(format!("{error} `clearness models` lists them."))
            }
            StudyError::Model(_) | StudyError::Plan(PlanError::Unreadable(_) | PlanError::Overlap(_)) => {
                Self::wrong_call(error)
            }
            StudyError::NoLatitude => Self::unusable(format!("{error} Use --lat DEG.")),
            _ => Self::unusable(error),
        }
    }
}

impl From<CropError> for Refusal {
    fn from(error: CropError) -> Self {
        Self::unusable(error)
    }
}

impl From<UseError> for Refusal {
    fn from(error: UseError) -> Self {
        Self::wrong_call(error)
    }
}
