//! A study's answer in words.

use super::atlas::{self, SATELLITE_ORIGIN, rows_without_weather};
use super::borrowed::{errors_elsewhere, fitted_elsewhere, interval_caution};
use super::scored::{held_out_rows, rmse_in_words};
use super::unit::RadiationUnit;
use super::worldwide::{self, beside_fao56, in_percent, is_campaign, likely_error, on_measured_days, tropical_caution};
use crate::model::Basis;
use crate::score::Statistics;
use crate::study::{Outcome, Standing, Study};
use crate::text::counted;

/// Where the numbers come from, for the worldwide model, the atlas and the satellite; `None` for any other model.
pub fn origin(study: &Study, outcome: &Outcome) -> Option<String> {
    if outcome.model.is_satellite() {
        return Some(SATELLITE_ORIGIN.to_owned());
    }
    let world = outcome.model.world()?;
    Some(match world.basis {
        Basis::Weather => worldwide::origin(study, outcome),
        Basis::Atlas => atlas::origin(study, outcome, world),
    })
}

/// How far to trust the leading model, as the words before, within and after the figure that matters.
pub fn answer(study: &Study, leading: &Outcome, unit: RadiationUnit) -> [String; 3] {
    if leading.model.fitted_elsewhere().is_some() && !leading.is_judged() {
        return errors_elsewhere(study, leading, unit);
    }
    let figure = |statistics: &Statistics| rmse_in_words(statistics, unit);
    let is_campaign = is_campaign(study, leading);
    if let Some(errors) = (is_campaign || !leading.is_judged()).then(|| study.likely_errors()).flatten() {
        return likely_error(errors, unit, is_campaign);
    }
    let is_users = study.is_overriding_choice(leading) || leading.model.is_borrowed();
    // A chosen model may have no estimate in the test years.
    let scored = match &leading.validation {
        None if is_users && leading.model.learnt_count() == 0 => &leading.fit,
        validation => validation,
    };
    match (scored, &leading.fit) {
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
        (None, None) if is_users && !study.plan.fitting.is_empty() => [
            "Its error at this site is ".to_owned(),
            "unknown".to_owned(),
            ", because it has no estimate on the measured rows.".to_owned(),
        ],
        (None, None) => [
            "These estimates are ".to_owned(),
            "uncalibrated".to_owned(),
            ": with no measured radiation here, nothing was fitted and the error at this site is unknown.".to_owned(),
        ],
    }
}

/// Names the model that would lead, where the user has chosen another.
pub fn automatic_leader(study: &Study, unit: RadiationUnit) -> Option<String> {
    let (chosen, (automatic, standing)) = (study.overriding_choice()?, study.automatic_lead()?);
    let name = automatic.model.name();
    let subject = match standing {
        Standing::Recommended => format!("The recommended model is “{name}”"),
        _ => format!("The automatic choice is “{name}”"),
    };
    let figure = |statistics: &Statistics| rmse_in_words(statistics, unit);
    if !automatic.is_judged() {
        let Some(errors) = study.likely_errors_of_automatic() else {
            return Some(format!("{subject}, whose error here is unknown."));
        };
        let (error, period) = errors.day.map_or((errors.month, "month"), |day| (day, "day"));
        let size = unit.amount(error.size) + &in_percent(error);
        return Some(format!("{subject}, with an expected RMSE of {size} for a {period}."));
    }
    Some(match (&automatic.validation, &automatic.fit) {
        (Some(errors), _) if chosen.is_apart || automatic.is_apart => {
            format!("{subject}, with an RMSE of {} on a different set of rows.", figure(errors))
        }
        (Some(errors), _) if is_campaign(study, automatic) => {
            format!(
                "{subject}, with an RMSE of {} on the measured {}s.",
                figure(errors),
                study.station.cadence().noun()
            )
        }
        (Some(errors), _) => format!("{subject}, with an RMSE of {}.", figure(errors)),
        (None, Some(errors)) => format!("{subject}, with an RMSE of {} on the calibration rows.", figure(errors)),
        (None, None) => format!("{subject}, whose error here is unknown."),
    })
}

/// What else should be said beside the answer, a sentence or two each.
pub fn asides(study: &Study, leading: &Outcome, unit: RadiationUnit) -> Vec<String> {
    let is_untested = leading.model.is_fao56() && !leading.is_judged();
    let standing = is_untested.then_some(if study.station.cadence().is_day_or_month() {
        "These are FAO-56's values, uncalibrated: nothing measured here went into them. The error is what they make at \
         other stations."
    } else {
        "These are FAO-56's values, uncalibrated: nothing measured here went into them. Their error at other stations \
         is known only for days and months. To see it, work with monthly means."
    });
    let fixed_words = [standing, tropical_caution(study, leading)].into_iter().flatten().map(str::to_owned);
    let too_few =
        leading.fit.as_ref().filter(|_| !leading.is_judged() && leading.model.learnt_count() == 0).map(|fit| {
            format!(
                "With {} measured, no model can be fitted or judged yet.",
                counted(fit.n, study.station.cadence().noun())
            )
        });
    let has_no_tie = is_campaign(study, leading) || study.is_overriding_choice(leading);
    let near_tie = if has_no_tie { None } else { near_tie(study, unit) };
    // The worldwide model's origin says where it was corrected.
    let origin = if leading.model.world().is_some() { None } else { fitted_elsewhere(&leading.model) };
    [
        origin,
        interval_caution(&leading.model),
        too_few,
        near_tie,
        rows_without_weather(study, leading),
        beside_fao56(study, leading, unit),
        on_measured_days(study, leading, unit),
    ]
    .into_iter()
    .flatten()
    .chain(fixed_words)
    .collect()
}

fn near_tie(study: &Study, unit: RadiationUnit) -> Option<String> {
    let (chosen, rival) = (study.recommended()?, &study.outcomes[study.recommendation?.near_tie?]);
    let (name, rmse) = (rival.model.name(), unit.number(rival.fold_rmse?));
    let rows = counted(chosen.fit.as_ref()?.n, study.station.cadence().noun());
    Some(match rival.fold_rmse < chosen.fold_rmse {
        _ if !study.plan.test.is_empty() => format!("Within the fitting years it is a near tie with {name}."),
        true => format!("It is a near tie: {name} gives {rmse}, too small a gain to tell from chance with {rows}."),
        false => format!("It is a near tie with {name}, which gives {rmse}."),
    })
}
