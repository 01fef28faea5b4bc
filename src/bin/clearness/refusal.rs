//! Errors, with the exit status that each deserves.

use clearness::export::CropError;
use clearness::model::ModelError;
use clearness::score::PlanError;
use clearness::study::StudyError;
use clearness::table::ReadError;
use clearness::uses::UseError;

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
            ReadError::Site(_) | ReadError::BadChoice(..) | ReadError::BadGunnBellaniFactor(_) => {
                Self::wrong_call(error)
            }
            ReadError::SeveralStations(_) => Self::unusable(format!("{error} Use --station NAME.")),
            ReadError::NoHeader(_)
            | ReadError::NoWeather(_)
            | ReadError::NoDates(_)
            | ReadError::BadDates(..)
            | ReadError::RepeatedDates(_) => Self::unusable(format!(
                "{error} Use --column 'HEADER=ROLE[:UNIT]'; a column with no header is 'Column 1' and so on. If the \
                 header or the layout was missed, use --header-row or --layout."
            )),
            ReadError::AmbiguousDates(..) => Self::unusable(format!("{error} Use --column, as above.")),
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
