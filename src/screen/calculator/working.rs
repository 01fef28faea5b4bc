//! One row's estimate, step by step, to be checked on a pocket calculator.

use super::steps::{DECIMALS, Steps};
use super::{atlas, worldwide};
use crate::math::Math;
use crate::model::{Formula, Quantity};
use crate::present::fitted_elsewhere;
use crate::screen::shared::{Block, Context, stressed};
use crate::station::{Date, Variable};
use crate::study::Outcome;
use crate::sun::{Declination, Geometry, Latitude};
use crate::text::{fixed, listed, minus, up_to};

/// The row asked for, or the first that has an estimate; a measured one if there is one.
pub fn row(context: &Context) -> usize {
    let wanted = &context.view.working_date;
    let dates = &context.station.dates;
    let asked = dates.binary_search_by(|date| date.to_string().cmp(wanted)).ok();
    let estimated = || (0..dates.len()).filter(|&row| context.focus.is_some_and(|focus| focus.estimates[row] > 0.0));
    let measured = || estimated().find(|&row| context.study.measured()[row].is_finite());
    asked.or_else(measured).or_else(|| estimated().next()).unwrap_or(0)
}

pub fn working(context: &Context, row: usize) -> Vec<Block> {
    let station = context.station;
    let [h0, day_length] = [Variable::H0, Variable::DayLength].map(|variable| station.values(variable)[row]);
    let mut blocks = match (station.site.latitude, station.geometry) {
        (Some(latitude), Some(geometry)) => sun(latitude, geometry, station.dates[row], (h0, day_length)),
        _ if h0.is_nan() || context.study.is_in_clearness() => Vec::new(),
        _ => {
            let hours =
                if day_length.is_nan() { String::new() } else { format!(" and N = {} h", up_to(day_length, 4)) };
            let text = format!("Your table gives H₀ = {} MJ/m² per day{hours}.", up_to(h0, 4));
            vec![Block::heading("The sun"), Block::Text(text)]
        }
    };
    blocks.extend(context.model_on(row).into_iter().flat_map(|model| estimate(context, model, row)));
    blocks
}

/// δ, dr, ω, H₀ and N: each name, as letters and a subscript, with its formula.
fn sun_formulas(declination: Declination) -> [((&'static str, &'static str), String); 5] {
    let angle = match declination {
        Declination::Fao56 => "0.409*sin(2*pi*J/365 - 1.39)",
        Declination::Cooper => "23.45*(pi/180)*sin(2*pi*(284 + J)/365)",
    };
    let constant = up_to(declination.solar_constant(), 4);
    [
        (("δ", ""), angle.to_owned()),
        (("dr", ""), "1 + 0.033*cos(2*pi*J/365)".to_owned()),
        (("ω", ""), "acos(-tan(phi)*tan(δ))".to_owned()),
        (("H", "0"), format!("(24/pi)*{constant}*dr*(ω*sin(phi)*sin(δ) + cos(phi)*cos(δ)*sin(ω))")),
        (("N", ""), "24*ω/pi".to_owned()),
    ]
}

/// The same, as they are set.
pub fn sun_equations(declination: Declination) -> [Math; 5] {
    let known = ["δ", "dr", "ω"].map(str::to_owned);
    sun_formulas(declination).map(|(name, text)| {
        Formula::parse(&format!("H = {text}"), &known).expect("these are our own formulas").equation_for(name)
    })
}

fn sun(latitude: Latitude, geometry: Geometry, date: Date, of_row: (f64, f64)) -> Vec<Block> {
    let days = Vec::from_iter(date.sun_days(geometry.month_day));
    let day = days[(days.len() - 1) / 2];
    let sun = geometry.sun(latitude, day);
    let mut steps = Steps::default();
    steps.blocks.push(Block::heading("The sun"));
    steps.blocks.push(Block::Text(format!(
        "Angles are in radians. Latitude {latitude} is φ = {} rad, and the day of the year is J = {day}. The \
         steps give the declination δ, the nearness of the sun dr and the sunset angle ω.",
        minus(&fixed(latitude.radians(), DECIMALS))
    )));
    steps.know("φ", latitude.radians());
    steps.know("J", day.into());
    let [declination, nearness, sunset, h0, day_length] = sun_formulas(geometry.declination);
    steps.step(declination.0, &declination.1, sun.declination, "rad");
    steps.step(nearness.0, &nearness.1, sun.inverse_distance, "");
    steps.step(sunset.0, &sunset.1, sun.sunset_angle, "rad");
    if sun.day_length == 0.0 || sun.day_length == 24.0 {
        steps.blocks.push(Block::text(
            "The number in the acos is beyond ±1: the sun never rises or never sets, and ω is 0 or π.",
        ));
    }
    let constant = up_to(geometry.declination.solar_constant(), 4);
    steps.step(h0.0, &h0.1, sun.h0, "MJ/m² per day");
    steps.step(day_length.0, &day_length.1, sun.day_length, "h");
    steps.blocks.push(Block::Small(format!("{constant} is the solar constant in MJ/m² per hour.")));
    if let [first, .., last] = days[..] {
        let noun = date.cadence().noun();
        steps.blocks.push(Block::Text(format!(
            "Day J = {day} is the middle of the {noun}. Doing the same for J = {first} to {last} and averaging gives the {noun}'s {}.",
            stressed(&format!("H₀ = {} and N = {}", fixed(of_row.0, DECIMALS), fixed(of_row.1, DECIMALS)))
        )));
    }
    steps.blocks
}

/// How each derived variable follows from the table's.
const DERIVED: [(&str, (&str, &str), &str, &str); 4] = [
    ("n/N", ("n/N", ""), "n/N", ""),
    ("ΔT", ("ΔT", ""), "Tmax - Tmin", "°C"),
    ("Tmean", ("T", "mean"), "(Tmax + Tmin)/2", "°C"),
    ("r", ("r", ""), "Tmin/Tmax", ""),
];

fn estimate(context: &Context, outcome: &Outcome, row: usize) -> Vec<Block> {
    let (station, model) = (context.station, &outcome.model);
    let mut steps = Steps::default();
    steps.blocks.push(Block::heading(model.name()));
    if let Some(world) = model.world() {
        steps.blocks.extend(worldwide::working(context, outcome, world, row));
        return steps.blocks;
    }
    if model.is_satellite() {
        steps.blocks.push(atlas::satellite_working(context, outcome, row));
        return steps.blocks;
    }
    steps.blocks.extend(fitted_elsewhere(model).map(Block::Text));
    let (Some((season, equation)), true) = (model.equation_on(station.dates[row]), outcome.estimates[row].is_finite())
    else {
        let why = if model.formula().is_some() {
            "This row lacks one of the model's inputs."
        } else {
            "This model has no equation short enough to work by hand."
        };
        steps.blocks.push(Block::text(why));
        return steps.blocks;
    };
    let value = |variable: Variable| station.values(variable)[row];
    // Polar night has an estimate without every input: n/N, for one, is then 0/0.
    let lacks_input = equation.formula.inputs.iter().any(|input| !input.values(station)[row].is_finite());
    if lacks_input && value(Variable::H0) == 0.0 {
        let estimate = stressed(&context.unit.amount(outcome.estimates[row]));
        steps.blocks.push(Block::Text(format!("H₀ is 0, so the estimate is {estimate} whatever the weather.")));
        return steps.blocks;
    }
    for (label, variable) in [
        ("n", Variable::Sunshine),
        ("N", Variable::DayLength),
        ("Tmax", Variable::Tmax),
        ("Tmin", Variable::Tmin),
        ("H₀", Variable::H0),
    ] {
        steps.know(label, value(variable));
    }
    let mut given = Vec::new();
    for input in &equation.formula.inputs {
        let (label, number) = (input.label(), input.values(station)[row]);
        let sources = if label == "n/N" { [Variable::Sunshine; 2] } else { [Variable::Tmax, Variable::Tmin] };
        match DERIVED
            .iter()
            .find(|derived| derived.0 == label && sources.iter().all(|&source| value(source).is_finite()))
        {
            Some(&(_, name, text, unit)) => steps.step(name, text, number, unit),
            None => given.push(format!("{label} = {} ({})", minus(&up_to(number, DECIMALS)), input.meaning())),
        }
        steps.know(&label, number);
    }
    if !given.is_empty() {
        steps.blocks.push(Block::Text(format!("For {}: {}.", station.dates[row].in_words(), listed(given))));
    }

    if let Some(season) = season {
        steps.say(format!("The coefficients are those of {season}."));
    }
    let printed = equation.formula.with_numbers(&equation.printed_values(station));
    let defined = equation.formula.defined_values(station);
    defined.iter().for_each(|(name, values)| steps.know(name, values[row]));
    let (symbolic, numeric) = (printed.lines(), steps.put_in(&printed).lines());
    // With the coefficients as printed, since those are what the student types.
    let mut result = printed.bind(station).values(&[])[row];
    let is_clearness = printed.quantity == Quantity::Clearness;
    let results = defined
        .iter()
        .map(|(_, values)| (values[row], ""))
        .chain([(result, if is_clearness { "" } else { "MJ/m² per day" })]);
    for ((symbolic, numeric), (result, unit)) in symbolic.into_iter().zip(numeric).rev().zip(results) {
        steps.blocks.push(Block::Math(symbolic));
        steps.result(numeric, result, unit);
    }
    if is_clearness && !context.study.is_in_clearness() {
        result = steps.product(result, value(Variable::H0));
    }
    if let Some(factor) = model.factors().map(|factors| factors.at(station.dates[row])) {
        steps
            .blocks
            .push(Block::Text(format!("The adjustment factor for this date is ρ = {}.", fixed(factor, DECIMALS))));
        result = steps.product(factor, result);
    }
    let capped = if context.estimates()[row].is_some_and(|estimate| estimate.is_capped) {
        &context.capping(outcome)
    } else if context.unit.number(result) != context.unit.number(outcome.estimates[row]) {
        ", with nothing rounded on the way"
    } else {
        ""
    };
    let measured = Some(value(Variable::Radiation)).filter(|measured| measured.is_finite());
    let measured =
        measured.map(|measured| format!(" The measurement is {}.", context.unit.number(measured))).unwrap_or_default();
    steps.blocks.extend(context.unit.conversion(result).map(Block::Text));
    steps.blocks.push(Block::Text(format!(
        "The estimate is {}{capped}.{measured}",
        stressed(&context.unit.amount(outcome.estimates[row]))
    )));
    steps.blocks
}
