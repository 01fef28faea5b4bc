//! Each step's name, unit and formula.

use crate::homework::{HARGREAVES_COEFFICIENT, Quantity, Step};
use crate::math::build::{MINUS, PLUS, TIMES, equation, letter, number, squared, sum, word};
use crate::math::{Math, Part};
use crate::screen::calculator::working::sun_equations;
use crate::screen::shared::LineFormulas;
use crate::sun::Declination;
use crate::terms::MONTH_NAMES;

const RADIATION_UNIT: &str = "MJ/m² per day";

pub struct Words {
    pub symbol: &'static str,
    /// It may be empty.
    pub unit: &'static str,
    pub meaning: &'static str,
}

pub fn words(step: Step) -> Words {
    const SQUARED_UNIT: &str = "(MJ/m² per day)²";
    let (symbol, unit, meaning) = match step {
        Step::Latitude => ("φ", "rad", "The latitude in radians"),
        Step::Declination => ("δ", "rad", "The sun's declination"),
        Step::InverseDistance => ("dr", "", "The inverse relative distance to the sun"),
        Step::SunsetAngle => ("ω", "rad", "The sunset hour angle"),
        Step::H0 => ("H₀", RADIATION_UNIT, "Extraterrestrial radiation"),
        Step::DayLength => ("N", "h", "The day length"),
        Step::X => ("x", "", "The sunshine fraction n/N"),
        Step::Clearness => ("K", "", "The clearness index"),
        Step::MeanH0 => ("Mean H₀", RADIATION_UNIT, "The plain mean of the twelve H₀"),
        Step::LongestDay => ("Largest N", "h", "The largest of the twelve day lengths"),
        Step::ShortestDay => ("Smallest N", "h", "The smallest of the twelve day lengths"),
        Step::XSquared => ("x²", "", "The square of x"),
        Step::XTimesClearness => ("xK", "", "The product of x and K"),
        Step::SumX => ("Σx", "", "The sum of the twelve x"),
        Step::SumClearness => ("ΣK", "", "The sum of the twelve K"),
        Step::SumXSquared => ("Σx²", "", "The sum of the twelve x²"),
        Step::SumXTimesClearness => ("ΣxK", "", "The sum of the twelve xK"),
        Step::Slope => ("b", "", "The slope of the least-squares line"),
        Step::Intercept => ("a", "", "The intercept of the least-squares line"),
        Step::TemperatureRange => ("ΔT", "°C", "The temperature range"),
        Step::AngstromEstimate | Step::HargreavesEstimate => ("Hest", RADIATION_UNIT, "The estimated radiation"),
        Step::Error => ("e", RADIATION_UNIT, "The error, which is positive if the estimate is too high"),
        Step::SquaredError => ("e²", SQUARED_UNIT, "The square of the error"),
        Step::SumError => ("Σe", RADIATION_UNIT, "The sum of the twelve errors"),
        Step::SumSquaredError => ("Σe²", SQUARED_UNIT, "The sum of the twelve squared errors"),
        Step::Mbe => ("MBE", RADIATION_UNIT, "The mean bias error"),
        Step::Rmse => ("RMSE", RADIATION_UNIT, "The root mean square error"),
    };
    Words { symbol, unit, meaning }
}

/// Such as "H₀ in Mar".
pub fn name(quantity: Quantity) -> String {
    let symbol = words(quantity.step).symbol;
    match quantity.month {
        Some(month) => format!("{symbol} in {}", MONTH_NAMES[month]),
        None => symbol.to_owned(),
    }
}

pub fn with_unit(name: &str, step: Step) -> String {
    match words(step).unit {
        "" => name.to_owned(),
        unit => format!("{name}, {unit}"),
    }
}

/// `None` where its name says how it is found.
pub fn formula(step: Step) -> Option<Math> {
    let (h0, estimate, twelve) = (Part::name("H", "0"), Part::name("H", "est"), number(12));
    let [declination, inverse_distance, sunset_angle, extraterrestrial, day_length] = sun_equations(Declination::Fao56);
    Some(match step {
        Step::Latitude => equation(letter("φ"), vec![word("latitude"), TIMES, letter("π"), Part::Slash, number(180)]),
        Step::Declination => declination,
        Step::InverseDistance => inverse_distance,
        Step::SunsetAngle => sunset_angle,
        Step::H0 => extraterrestrial,
        Step::DayLength => day_length,
        Step::X => equation(letter("x"), vec![letter("n/N")]),
        Step::Clearness => equation(letter("K"), vec![letter("H"), Part::Slash, h0]),
        Step::Slope => LineFormulas::in_symbols(12).slope(),
        Step::Intercept => LineFormulas::in_symbols(12).intercept(),
        Step::AngstromEstimate => {
            let line = Part::Bracketed(vec![letter("a"), PLUS, letter("b"), Part::Space, letter("x")]);
            equation(estimate, vec![line, Part::Space, h0])
        }
        Step::TemperatureRange => equation(letter("ΔT"), vec![Part::name("T", "max"), MINUS, Part::name("T", "min")]),
        Step::HargreavesEstimate => {
            let root = Part::Root(vec![letter("ΔT")]);
            equation(estimate, vec![number(HARGREAVES_COEFFICIENT), Part::Space, h0, Part::Space, root])
        }
        Step::Error => equation(letter("e"), vec![estimate, MINUS, letter("H")]),
        Step::Mbe => equation(word("MBE"), vec![sum(letter("e")), Part::Slash, twelve]),
        Step::Rmse => equation(word("RMSE"), vec![Part::Root(vec![sum(squared(letter("e"))), Part::Slash, twelve])]),
        _ => return None,
    })
}
