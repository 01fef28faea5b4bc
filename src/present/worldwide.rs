//! Words for an estimate that rests on other stations: where it comes from, and how far off it is likely to be.

use super::unit::RadiationUnit;
use crate::model::{FittedModel, World, relative_sunshine, temperature_range, tropical_error, weights};
use crate::sample::{self, defined};
use crate::station::{Station, Variable};
use crate::study::{LikelyError, LikelyErrors, Outcome, Study};
use crate::text::{counted, fixed, listed};

/// The words before, within and after the figure that matters.
pub fn likely_error(errors: LikelyErrors, unit: RadiationUnit, is_calibrated: bool) -> [String; 3] {
    let percent =
        |error: LikelyError| error.percent.map(|percent| format!(" ({} %)", fixed(percent, 0))).unwrap_or_default();
    let figure = |error: LikelyError| unit.number(error.size) + &percent(error);
    let first = errors.day.unwrap_or(errors.month);
    let periods = match errors.day {
        Some(_) => format!(" for a day, {} for a month", figure(errors.month)),
        None => " for a month".to_owned(),
    };
    let bias =
        if is_calibrated { "" } else { " A site's own bias does not average out: only measuring here removes it." };
    [
        "Typical error (RMSE) to expect: ".to_owned(),
        unit.amount(first.size) + &percent(first),
        format!("{periods} and {} for the year's mean.{bias}", figure(errors.year)),
    ]
}

/// The kinds of record that the worldwide model finds at a station.
fn records_used(station: &Station) -> String {
    let records = [
        ("sunshine", sample::count(&relative_sunshine(station)) > 0),
        ("temperature", sample::count(&temperature_range(station)) > 0),
        ("rain", station.has(Variable::Rain)),
        ("humidity", station.has(Variable::Humidity)),
        ("cloud", station.has(Variable::Cloud)),
    ];
    listed(records.iter().filter(|record| record.1).map(|record| record.0))
}

/// For the worldwide model.
pub fn origin(study: &Study, outcome: &Outcome) -> String {
    let source = format!(
        "Estimated from your {} by a model learnt at {} stations, mostly in the Americas, East Asia and Europe",
        records_used(&study.station),
        weights().stations
    );
    let measured = counted(study.plan.fitting.len(), &format!("measured {}", study.station.step().noun()));
    match outcome.model.world().is_some_and(World::is_corrected) {
        false => format!("{source}. It is uncalibrated: nothing measured here went into it."),
        true if study.plan.lacks_seasons => format!(
            "{source}, and corrected by your {measured}. Those have not seen every season, so an equation fitted to \
             them alone would mislead."
        ),
        true => format!("{source}, and corrected by your {measured}."),
    }
}

/// Why an uncalibrated interval from sunshine is so wide, where it is.
pub fn tropical_caution(study: &Study, outcome: &Outcome) -> Option<&'static str> {
    let uses_sunshine = match outcome.model.equation() {
        Some(equation) => equation.formula.inputs.iter().any(|input| input.is_sunshine()),
        None => sample::count(&relative_sunshine(&study.station)) > 0,
    };
    let is_widened = uses_sunshine && outcome.fit.is_none() && outcome.model.has_intervals();
    (is_widened && tropical_error(&study.station) > 0.02).then_some(
        "The error allows for the tropics, where dust and smoke can dim a sunny sky: on three Nigerian tables, FAO-56's \
         values were 1.5 to 2.2 MJ/m² per day off.",
    )
}

/// The mean estimate of the worldwide model as it ships, and FAO-56's beside it.
pub fn beside_fao56(study: &Study, outcome: &Outcome, unit: RadiationUnit) -> Option<String> {
    outcome.model.world().filter(|_| outcome.fit.is_none())?;
    let (own, theirs) = (&outcome.estimates, FittedModel::fao56_values(&study.station));
    let rows = |count: usize| counted(count, study.station.step().noun());
    let mean = |values: &[f64], rows: &[usize]| sample::mean(sample::pick(values, rows));
    let estimated: Vec<usize> = (0..own.len()).filter(|&row| own[row].is_finite()).collect();
    let shared: Vec<usize> = estimated.iter().copied().filter(|&row| theirs[row].is_finite()).collect();
    let fao56 = unit.number(mean(&theirs, &shared));
    let comparison = match shared.len() {
        0 => "FAO-56 has no equation for these records.".to_owned(),
        count if count == estimated.len() => format!("FAO-56 gives {fao56}."),
        count => format!(
            "On the {} that FAO-56 can estimate, it gives {fao56} against {}.",
            rows(count),
            unit.number(mean(own, &shared))
        ),
    };
    Some(format!(
        "Its mean over {} is {}. {comparison}",
        rows(estimated.len()),
        unit.amount(defined(mean(own, &estimated))?)
    ))
}

/// Why the error table has another figure than the answer.
pub fn on_measured_days(study: &Study, outcome: &Outcome, unit: RadiationUnit) -> Option<String> {
    let held_out = outcome.validation.as_ref().filter(|_| is_campaign(study, outcome))?;
    Some(format!(
        "The error table has {} for it, which is of the measured days alone and says little of other seasons.",
        unit.number(held_out.rmse)
    ))
}

/// Whether the worldwide model is corrected by too few days for their own errors to be the ones to quote.
pub fn is_campaign(study: &Study, outcome: &Outcome) -> bool {
    let is_corrected = outcome.model.world().is_some_and(World::is_corrected);
    is_corrected && outcome.model.adjustment.is_none() && study.plan.lacks_seasons && study.plan.test.is_empty()
}
