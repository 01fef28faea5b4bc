//! Why a crop model's file cannot be written.

use super::copying::MOST_SHIFT;
use super::gaps::MOST_FILLED_DAYS;
use crate::notice::{Days, gaps_in_words};
use crate::text::Few;

/// Why a crop model's file cannot be written.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct CropError(pub(super) Lack);

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Lack {
    #[error("A crop model's weather file needs daily rows.")]
    DailyRows,
    #[error("A crop model's weather file needs the latitude.")]
    Latitude,
    #[error("A crop model's weather file needs Tmax and Tmin.")]
    Temperatures,
    #[error(
        "{model} needs {quantity} on every day, and only gaps of up to {MOST_FILLED_DAYS} days are filled. Longer: \
         {}. Look for a mistyped year. Else choose whole years only, or filling from the station's own climate.",
        gaps_in_words(gaps)
    )]
    Days { model: &'static str, quantity: &'static str, gaps: Few<Days> },
    #[error(
        "{model} needs {quantity} on every day, and these days could not be filled: {}. No year of this station has \
         the missing weather within {MOST_SHIFT} days of those dates. Look for a mistyped year, or fill these days from \
         a nearby station.",
        gaps_in_words(gaps)
    )]
    DaysToCopy { model: &'static str, quantity: &'static str, gaps: Few<Days> },
    #[error(
        "The table has no whole calendar year without a gap of more than {MOST_FILLED_DAYS} days. Fill the gaps from \
         the station's own climate instead."
    )]
    WholeYear,
    #[error("There is no station to write a file for.")]
    Stations,
    #[error("No station can have a file. This is the reason at {first}: {reason}")]
    AtEveryStation { first: String, reason: Box<Lack> },
}
