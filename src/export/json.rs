//! A study as JSON, for programs.

use serde::Serialize;

use crate::fit::{Coefficient, Regression};
use crate::model::Notation;
use crate::notice::Notice;
use crate::score::Statistics;
use crate::study::{Failure, Study};

/// Everything at full precision, with `null` for an undefined value.
pub fn study_json(study: &Study) -> String {
    study_json_with_notices(study, &study.notices)
}

/// As [`study_json`], with `notices` in place of the study's own, so that the reader's can be among them.
pub fn study_json_with_notices(study: &Study, notices: &[Notice]) -> String {
    #[derive(Serialize)]
    struct Whole<'a> {
        recommended: Option<String>,
        models: Vec<OneModel<'a>>,
        failures: &'a [Failure],
        notices: &'a [Notice],
    }
    #[derive(Serialize)]
    struct OneModel<'a> {
        id: String,
        name: String,
        equation: Option<String>,
        coefficients: Vec<Coefficient>,
        regression: Option<&'a Regression>,
        fit: &'a Option<Statistics>,
        validation: &'a Option<Statistics>,
        ranked: bool,
        cautions: Vec<String>,
    }
    let models = study.outcomes.iter().map(|outcome| OneModel {
        id: outcome.model.id(),
        name: outcome.model.name(),
        equation: outcome.model.printed(&study.station).map(|formula| formula.written(Notation::Text)),
        coefficients: outcome.model.coefficients(),
        regression: outcome.model.regression(),
        fit: &outcome.fit,
        validation: &outcome.validation,
        ranked: !outcome.is_apart,
        cautions: outcome.model.cautions(),
    });
    let recommended = study.recommended().map(|outcome| outcome.model.id());
    let whole = Whole { recommended, models: models.collect(), failures: &study.failures, notices };
    serde_json::to_string_pretty(&whole).expect("every key is text") + "\n"
}
