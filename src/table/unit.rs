//! The units in which each variable comes, and how a header states them.

use super::words::{any_of, split_brackets, words};
use crate::station::Variable::{self, *};
use crate::station::{Date, Step};

/// Standard value = (value + `offset`) × `factor`.
#[derive(Debug, PartialEq)]
pub struct Scale {
    pub id: &'static str,
    label: &'static str,
    factor: f64,
    offset: f64,
    /// A header states this unit if it has a word from each list. A list that starts with `$` is too short to trust
    /// in a sentence, and counts only in brackets or as the last word.
    cues: &'static [&'static str],
    kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    Level,
    /// Adds up over days, so a monthly row may hold the total.
    Amount,
    /// A share of H₀ or of the day's length.
    Share,
}

const fn scale(id: &'static str, label: &'static str, factor: f64, kind: Kind, cues: &'static [&str]) -> Scale {
    Scale { id, label, factor, offset: 0.0, cues, kind }
}

const TENTHS: &str = "tenth* dixieme* decim*";
const PERCENT: &str = "% percent* pct pourcent* porcent*";
const GUNN_BELLANI: &str = "ml";

// In each table the first unit whose cues match is the stated one.
const RADIATION: &[Scale] = &[
    scale("mj", "MJ/m²", 1.0, Kind::Amount, &["mj* megajoule*"]),
    scale("kj", "kJ/m²", 1e-3, Kind::Amount, &["kj* kilojoule*"]),
    scale("kwh", "kWh/m²", 3.6, Kind::Amount, &["kw* kilowatt*"]),
    scale("wh", "Wh/m²", 3.6e-3, Kind::Amount, &["wh whm* whr"]),
    scale("langley", "langley", 0.04184, Kind::Amount, &["ly langley* cal calcm*"]),
    scale("j/cm2", "J/cm²", 1e-2, Kind::Amount, &["jcm* cm2 cm"]),
    scale("j/m2", "J/m²", 1e-6, Kind::Amount, &["jm jm2"]),
    scale("w/m2", "W/m², 24-hour mean", 0.0864, Kind::Level, &["w wm wm2 watt*"]),
    scale(GUNN_BELLANI, "Gunn-Bellani ml", 1.0, Kind::Amount, &["ml gunn* bellani"]),
    scale("k", "clearness index", 1.0, Kind::Share, &["clearness"]),
];
const TEMPERATURE: &[Scale] = &[
    scale("0.1c", "tenths of °C", 0.1, Kind::Level, &[TENTHS]),
    scale("c", "°C", 1.0, Kind::Level, &["$c degc oc celsius centigra*"]),
    Scale { offset: -32.0, ..scale("f", "°F", 5.0 / 9.0, Kind::Level, &["$f degf of fahrenheit"]) },
    Scale { offset: -273.15, ..scale("k", "kelvin", 1.0, Kind::Level, &["$k degk kelvin*"]) },
];
const SUNSHINE: &[Scale] = &[
    scale("0.1h", "tenths of an hour", 0.1, Kind::Amount, &[TENTHS]),
    scale("percent", "% of the day", 0.01, Kind::Share, &[PERCENT]),
    scale("h", "hours", 1.0, Kind::Amount, &["$h hh hr hrs hour* heure* hora*"]),
    scale("min", "minutes", 1.0 / 60.0, Kind::Amount, &["$min mins mn minut*"]),
    scale("s", "seconds", 1.0 / 3600.0, Kind::Amount, &["$s sec secs second* segundo*"]),
    scale("fraction", "fraction n/N", 1.0, Kind::Share, &["fraction* fraccion fracao relativ* ratio"]),
];
const HUMIDITY: &[Scale] = &[
    scale("percent", "%", 1.0, Kind::Level, &[PERCENT]),
    scale("fraction", "fraction", 100.0, Kind::Level, &["fraction* fraccion fracao"]),
];
const CLOUD: &[Scale] = &[
    scale("okta", "oktas", 1.0, Kind::Level, &["okta* octa* eighth* octavo* oitavo*"]),
    scale("tenths", "tenths", 0.8, Kind::Level, &[TENTHS]),
    scale("percent", "%", 0.08, Kind::Level, &[PERCENT]),
    scale("fraction", "fraction", 8.0, Kind::Level, &["$fraction"]),
];
const RAIN: &[Scale] = &[
    scale("0.1mm", "tenths of a mm", 0.1, Kind::Amount, &[TENTHS]),
    scale("mm", "mm", 1.0, Kind::Amount, &["mm millimet* milimet*"]),
    scale("cm", "cm", 10.0, Kind::Amount, &["$cm"]),
    scale("in", "inches", 25.4, Kind::Amount, &["$in inch* pouce* pulgada*"]),
];

/// Other spellings of the ids, for `--column`.
const ALIASES: [(&str, &str); 4] = [("%", "percent"), ("w", "w/m2"), ("tenths", "0.1c"), ("tenths", "0.1h")];

fn scales(variable: Variable) -> impl Iterator<Item = &'static Scale> {
    let table = match variable {
        Tmax | Tmin => TEMPERATURE,
        Sunshine | DayLength | RelativeSunshine => SUNSHINE,
        Humidity => HUMIDITY,
        Cloud => CLOUD,
        Rain => RAIN,
        Radiation | H0 => RADIATION,
    };
    table.iter().filter(move |scale| scale.kind != Kind::Share || !matches!(variable, H0 | DayLength))
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit {
    pub scale: &'static Scale,
    /// The total of a month, rather than its daily mean.
    pub is_total: bool,
}

impl Unit {
    /// Every unit that `variable` can come in, daily means first.
    pub fn all(variable: Variable, step: Step) -> impl Iterator<Item = Self> {
        let totals = scales(variable).filter(move |scale| scale.kind == Kind::Amount && step == Step::Monthly);
        let means = scales(variable).map(|scale| Self { scale, is_total: false });
        means.chain(totals.map(|scale| Self { scale, is_total: true }))
    }

    pub fn standard(variable: Variable) -> Self {
        let standard = Self::all(variable, Step::Daily).find(|unit| unit.is_standard());
        standard.unwrap_or(Self { scale: &RADIATION[0], is_total: false })
    }

    /// Takes an id such as `kwh` or `mj/month`, or a unit as a header would state it.
    pub fn with_id(variable: Variable, id: &str) -> Option<Self> {
        let id = id.trim().to_lowercase();
        let is_named = |unit: &Self| unit.id() == id || ALIASES.contains(&(id.as_str(), unit.id().as_str()));
        Self::all(variable, Step::Monthly).find(is_named).or_else(|| Self::stated(variable, &format!("({id})")))
    }

    pub fn stated(variable: Variable, header: &str) -> Option<Self> {
        let header = header.to_lowercase().replace("0.1", " tenths ").replace("1/10", " tenths ").replace("j/m", "jm");
        let (outside, inside) = split_brackets(&header);
        let (all, mut tail) = (words(&header), words(&inside));
        tail.extend(words(&outside).into_iter().skip(1).last());
        let has = |list: &&str| list.strip_prefix('$').map_or_else(|| any_of(&all, list), |list| any_of(&tail, list));
        let scale = scales(variable).find(|scale| scale.cues.iter().all(has))?;
        let per_month = any_of(&tail, "month mo mois mes") && !says_per_day(&header);
        Some(Self { scale, is_total: per_month && scale.kind == Kind::Amount })
    }

    pub fn id(self) -> String {
        format!("{}{}", self.scale.id, if self.is_total { "/month" } else { "" })
    }

    pub fn label(self) -> String {
        let period = match self.scale.kind {
            Kind::Amount if self.is_total => " per month",
            Kind::Amount => " per day",
            _ => "",
        };
        format!("{}{period}", self.scale.label)
    }

    /// The same unit as a month's total, if it can be one.
    pub fn as_total(self) -> Option<Self> {
        (self.scale.kind == Kind::Amount).then_some(Self { is_total: true, ..self })
    }

    pub fn is_share(self) -> bool {
        self.scale.kind == Kind::Share
    }

    pub fn is_gunn_bellani(self) -> bool {
        self.scale.id == GUNN_BELLANI
    }

    /// Whether values in this unit need no conversion.
    pub fn is_standard(self) -> bool {
        self.scale.factor == 1.0 && self.scale.offset == 0.0 && !self.is_total && !self.is_gunn_bellani()
    }

    /// A share comes out as a fraction, and Gunn-Bellani millilitres stay millilitres.
    pub fn convert(self, value: f64, date: Date) -> f64 {
        let converted = (value + self.scale.offset) * self.scale.factor;
        if self.is_total { converted / date.day_count() } else { converted }
    }
}

pub fn says_per_day(header: &str) -> bool {
    any_of(&words(header), "day d daily 2day 2d jour dia diari*")
}
