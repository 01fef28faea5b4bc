//! Words for a model that was fitted at another station, or pooled from several.

use super::scored::{held_out_rows, rmse_in_words};
use super::unit::RadiationUnit;
use crate::model::FittedModel;
use crate::score::Statistics;
use crate::study::{Loan, Outcome, Study};
use crate::text::fixed;

/// `None` for a model that was fitted here or nowhere.
pub fn fitted_elsewhere(model: &FittedModel) -> Option<String> {
    let place = model.fitted_elsewhere()?;
    Some(format!("This model was fitted to the measurements at {place}, and is used here unchanged."))
}

/// `None` unless the model's intervals are another station's.
pub fn interval_caution(model: &FittedModel) -> Option<String> {
    let lender = model.intervals_from()?;
    Some(format!("The 90 % interval was made for {lender}. At another place it is likely to be too narrow."))
}

/// Where nothing here can judge the model: the words before, within and after its error where it was fitted.
pub fn errors_elsewhere(study: &Study, outcome: &Outcome, unit: RadiationUnit) -> [String; 3] {
    let place = outcome.model.fitted_elsewhere().unwrap_or_default();
    let known = match &study.loan {
        Some(Ok(Loan::Station { study: lender, outcome })) => {
            let (own, has_same_unit) =
                (&lender.outcomes[*outcome], lender.is_in_clearness() == study.is_in_clearness());
            let rows = if own.validation.is_some() { held_out_rows(lender) } else { "the calibration rows".to_owned() };
            let errors = own.validation.as_ref().or(own.fit.as_ref()).filter(|_| own.is_judged());
            let seasons = if lender.plan.lacks_seasons {
                format!(" The measurements at {place} do not cover every season.")
            } else {
                String::new()
            };
            size(errors, unit, has_same_unit).map(|size| {
                [
                    format!("Typical error (RMSE) at {place}, on {rows}: "),
                    size,
                    format!(". The error here is unknown, and is likely to be larger.{seasons}"),
                ]
            })
        }
        Some(Ok(Loan::Pool { errors, cadence })) => {
            size(errors.as_deref(), unit, !study.is_in_clearness()).map(|size| {
                [
                    format!(
                        "Typical error (RMSE) for a {} at {place}, with each station left out in turn: ",
                        cadence.noun()
                    ),
                    size,
                    ". The error here is unknown, and may be larger.".to_owned(),
                ]
            })
        }
        _ => None,
    };
    known.unwrap_or_else(|| ["The error of this model here is ".to_owned(), "unknown".to_owned(), ".".to_owned()])
}

/// Only as a percentage where one station's errors are in K and the other's are in radiation.
fn size(errors: Option<&Statistics>, unit: RadiationUnit, has_same_unit: bool) -> Option<String> {
    let errors = errors?;
    Some(if has_same_unit { rmse_in_words(errors, unit) } else { format!("{} %", fixed(errors.rmse_percent?, 1)) })
}
