//! A study's answer in words.

use super::unit::RadiationUnit;
use super::worldwide::{beside_fao56, is_campaign, likely_error, on_measured_days, tropical_caution};
use crate::score::{Scheme, Statistics, Years};
use crate::study::{Outcome, Study};
use crate::text::{counted, fixed};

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

/// How far to trust the leading model, as the words before, within and after the figure that matters.
pub fn answer(study: &Study, leading: &Outcome, unit: RadiationUnit) -> [String; 3] {
    let figure = |statistics: &Statistics| {
        let percent = statistics.rmse_percent.map(|percent| format!(" ({} %)", fixed(percent, 1)));
        unit.amount(statistics.rmse) + &percent.unwrap_or_default()
    };
    let is_campaign = is_campaign(study, leading);
    if let Some(errors) = (is_campaign || !leading.is_judged()).then(|| study.likely_errors()).flatten() {
        return likely_error(errors, unit, is_campaign);
    }
    match (&leading.validation, &leading.fit) {
        (Some(statistics), _) if leading.model.learnt_count() > 0 => {
            [format!("Typical error (RMSE) on {}: ", held_out_rows(study)), figure(statistics), ".".to_owned()]
        }
        (Some(statistics), _) => [
            "Typical error (RMSE) against your measurements: ".to_owned(),
            figure(statistics),
            ". It was not fitted to them.".to_owned(),
        ],
        (None, Some(statistics)) => [
            "Error (RMSE) on the rows fitted: ".to_owned(),
            figure(statistics),
            ". There are too few rows to test it on others, so expect worse.".to_owned(),
        ],
        (None, None) => [
            "These estimates are ".to_owned(),
            "uncalibrated".to_owned(),
            ": with no measured radiation here, nothing was fitted and the error at this site is unknown.".to_owned(),
        ],
    }
}

/// What else should be said beside the answer, a sentence or two each.
pub fn asides(study: &Study, leading: &Outcome, unit: RadiationUnit) -> Vec<String> {
    let is_untested = leading.model.is_fao56() && !leading.is_judged();
    let standing = is_untested.then_some(
        "These are FAO-56's values, uncalibrated: nothing measured here went into them. The error is what they make at \
         other stations.",
    );
    let fixed_words = [standing, tropical_caution(study, leading)].into_iter().flatten().map(str::to_owned);
    let too_few =
        leading.fit.as_ref().filter(|_| !leading.is_judged() && leading.model.learnt_count() == 0).map(|fit| {
            format!(
                "With {} measured, no model can be fitted or judged yet.",
                counted(fit.n, study.station.step().noun())
            )
        });
    let near_tie = near_tie(study, unit).filter(|_| !is_campaign(study, leading));
    [too_few, near_tie, beside_fao56(study, leading, unit), on_measured_days(study, leading, unit)]
        .into_iter()
        .flatten()
        .chain(fixed_words)
        .collect()
}

fn near_tie(study: &Study, unit: RadiationUnit) -> Option<String> {
    let (chosen, rival) = (study.recommended()?, &study.outcomes[study.recommendation?.near_tie?]);
    let (name, rmse) = (rival.model.name(), unit.number(rival.fold_rmse?));
    let rows = counted(chosen.fit.as_ref()?.n, study.station.step().noun());
    Some(match rival.fold_rmse < chosen.fold_rmse {
        _ if !study.plan.test.is_empty() => format!("Within the fitting years it is a near tie with {name}."),
        true => format!("It is a near tie: {name} gives {rmse}, too small a gain to tell from chance with {rows}."),
        false => format!("It is a near tie with {name}, which gives {rmse}."),
    })
}
