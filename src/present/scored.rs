//! Words for a model's score: the rows that it is of, and its size.

use super::unit::RadiationUnit;
use crate::score::{Scheme, Statistics, Years};
use crate::study::Study;
use crate::text::fixed;

/// What the held-out statistics are of, such as "months it was not fitted to".
pub fn held_out_rows(study: &Study) -> String {
    match study.plan.scheme {
        _ if !study.plan.test.is_empty() => {
            format!("the test years, {}", Years::of_rows(&study.station, &study.plan.test))
        }
        Scheme::YearBlocks => "years it was not fitted to".to_owned(),
        Scheme::Months => "months it was not fitted to".to_owned(),
        Scheme::RowBlocks => "rows it was not fitted to".to_owned(),
    }
}

/// Such as "0.59 MJ/m² per day (3.4 %)".
pub fn rmse_in_words(statistics: &Statistics, unit: RadiationUnit) -> String {
    let percent = statistics.rmse_percent.map(|percent| format!(" ({} %)", fixed(percent, 1)));
    unit.amount(statistics.rmse) + &percent.unwrap_or_default()
}
