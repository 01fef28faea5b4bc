//! Words for an estimate that rests on other stations: where it comes from, and how far off it is likely to be.

use super::unit::RadiationUnit;
use crate::model::{FittedModel, relative_sunshine, temperature_range, tropical_error, weights};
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
    match outcome.model.world().is_some_and(|world| world.term_count() > 0) {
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

/// FAO-56's value beside that of the worldwide model as it ships, on the rows that have both.
pub fn beside_fao56(study: &Study, outcome: &Outcome, unit: RadiationUnit) -> Option<String> {
    outcome.model.world().filter(|_| outcome.fit.is_none())?;
    let fao56 = FittedModel::fao56(&study.station)?;
    let (own, theirs) = (&outcome.estimates, fao56.values(&study.station));
    let mean = |values: &[f64], others: &[f64]| {
        sample::mean(values.iter().zip(others).filter(|pair| pair.1.is_finite()).map(|pair| *pair.0))
    };
    Some(format!(
        "Its mean over these rows is {}. FAO-56 gives {}, from {} alone.",
        unit.amount(defined(mean(own, &theirs))?),
        unit.number(mean(&theirs, own)),
        if fao56.equation()?.formula.inputs.iter().any(|input| input.is_sunshine()) {
            "sunshine"
        } else {
            "temperature"
        }
    ))
}
