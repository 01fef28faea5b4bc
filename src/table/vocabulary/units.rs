//! How a header or a title states a unit.

use super::words::{any_of, split_brackets, words};
use crate::terms::Scale::{self, *};
use crate::terms::{Step, Unit, Variable};

/// Words that state a unit, as [`any_of`] takes them.
enum Cues {
    Anywhere(&'static str),
    /// Too short to trust in a sentence, these count only in brackets or as the last word.
    InTail(&'static str),
}

fn cues(scale: Scale) -> Cues {
    use Cues::{Anywhere, InTail};
    match scale {
        TenthsOfCelsius | TenthsOfHour | TenthsOfSky | TenthsOfMillimetre => Anywhere("tenth* dixieme* decim*"),
        PercentOfDay | HumidityPercent | PercentOfSky => Anywhere("% percent* pct pourcent* porcent*"),

        Megajoules => Anywhere("mj* megajoule*"),
        Kilojoules => Anywhere("kj* kilojoule*"),
        KilowattHours => Anywhere("kw* kilowatt*"),
        WattHours => Anywhere("wh whm* whr"),
        Langleys => Anywhere("ly langley* cal calcm*"),
        JoulesPerSquareCentimetre => Anywhere("jcm* cm2 cm"),
        Joules => Anywhere("jm jm2"),
        Watts => Anywhere("w wm wm2 watt*"),
        GunnBellaniMillilitres => Anywhere("ml gunn* bellani"),
        ClearnessIndex => Anywhere("clearness"),

        Celsius => InTail("c degc oc celsius centigra*"),
        Fahrenheit => InTail("f degf of fahrenheit"),
        Kelvin => InTail("k degk kelvin*"),

        Hours => InTail("h hh hr hrs hour* heure* hora*"),
        Minutes => InTail("min mins mn minut*"),
        Seconds => InTail("s sec secs second* segundo*"),
        FractionOfDay => Anywhere("fraction* fraccion fracao relativ* ratio"),

        HumidityFraction => Anywhere("fraction* fraccion fracao"),

        Oktas => Anywhere("okta* octa* eighth* octavo* oitavo*"),
        FractionOfSky => InTail("fraction"),

        Millimetres => Anywhere("mm millimet* milimet*"),
        Centimetres => InTail("cm"),
        Inches => InTail("in inch* pouce* pulgada*"),
    }
}

/// The first of the variable's units whose cues are in `text`.
pub fn stated_unit(variable: Variable, text: &str) -> Option<Unit> {
    let text = text.to_lowercase().replace("0.1", " tenths ").replace("1/10", " tenths ").replace("j/m", "jm");
    let (outside, inside) = split_brackets(&text);
    let (all, mut tail) = (words(&text), words(&inside));
    tail.extend(words(&outside).into_iter().skip(1).last());
    let is_stated = |unit: &Unit| match cues(unit.scale) {
        Cues::Anywhere(cues) => any_of(&all, cues),
        Cues::InTail(cues) => any_of(&tail, cues),
    };
    let unit = Unit::all(variable, Step::Daily).into_iter().find(is_stated)?;
    let is_per_month = any_of(&tail, "month mo mois mes") && !says_per_day(&text);
    Some(unit.as_total().filter(|_| is_per_month).unwrap_or(unit))
}

pub fn says_per_day(text: &str) -> bool {
    any_of(&words(text), "day d daily 2day 2d jour dia diari*")
}
