//! The units in which each variable comes, and their conversion to the standard ones.

use Scale::*;

use super::date::{Date, Step};
use super::variable::Variable;

/// A unit, apart from the period that it covers. Energy is per square metre unless named otherwise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Megajoules,
    Kilojoules,
    KilowattHours,
    WattHours,
    Langleys,
    JoulesPerSquareCentimetre,
    Joules,
    Watts,
    GunnBellaniMillilitres,
    ClearnessIndex,

    TenthsOfCelsius,
    Celsius,
    Fahrenheit,
    Kelvin,

    TenthsOfHour,
    PercentOfDay,
    Hours,
    Minutes,
    Seconds,
    FractionOfDay,

    HumidityPercent,
    HumidityFraction,

    Oktas,
    TenthsOfSky,
    PercentOfSky,
    FractionOfSky,

    TenthsOfMillimetre,
    Millimetres,
    Centimetres,
    Inches,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Nature {
    Level,
    /// Adds up over days, so a monthly row may hold the total.
    Amount,
    /// A share of H₀ or of the day's length.
    Share,
}

struct Definition {
    /// In `--column` and project files.
    id: &'static str,
    label: &'static str,
    /// Standard value = (value + [`Scale::offset`]) × factor.
    factor: f64,
    nature: Nature,
}

impl Scale {
    /// In the order of menus, which is also the order in which a header is searched for them.
    fn all(variable: Variable) -> &'static [Self] {
        match variable {
            Variable::Tmax | Variable::Tmin => &[TenthsOfCelsius, Celsius, Fahrenheit, Kelvin],
            Variable::Sunshine | Variable::DayLength | Variable::RelativeSunshine => {
                &[TenthsOfHour, PercentOfDay, Hours, Minutes, Seconds, FractionOfDay]
            }
            Variable::Humidity => &[HumidityPercent, HumidityFraction],
            Variable::Cloud => &[Oktas, TenthsOfSky, PercentOfSky, FractionOfSky],
            Variable::Rain => &[TenthsOfMillimetre, Millimetres, Centimetres, Inches],
            Variable::Radiation | Variable::H0 => &[
                Megajoules,
                Kilojoules,
                KilowattHours,
                WattHours,
                Langleys,
                JoulesPerSquareCentimetre,
                Joules,
                Watts,
                GunnBellaniMillilitres,
                ClearnessIndex,
            ],
        }
    }

    fn definition(self) -> Definition {
        use Nature::{Amount, Level, Share};
        let (id, label, factor, nature) = match self {
            Megajoules => ("mj", "MJ/m²", 1.0, Amount),
            Kilojoules => ("kj", "kJ/m²", 1e-3, Amount),
            KilowattHours => ("kwh", "kWh/m²", 3.6, Amount),
            WattHours => ("wh", "Wh/m²", 3.6e-3, Amount),
            Langleys => ("langley", "langley", 0.04184, Amount),
            JoulesPerSquareCentimetre => ("j/cm2", "J/cm²", 1e-2, Amount),
            Joules => ("j/m2", "J/m²", 1e-6, Amount),
            Watts => ("w/m2", "W/m², 24-hour mean", 0.0864, Level),
            GunnBellaniMillilitres => ("ml", "Gunn-Bellani ml", 1.0, Amount),
            ClearnessIndex => ("k", "clearness index", 1.0, Share),

            TenthsOfCelsius => ("0.1c", "tenths of °C", 0.1, Level),
            Celsius => ("c", "°C", 1.0, Level),
            Fahrenheit => ("f", "°F", 5.0 / 9.0, Level),
            Kelvin => ("k", "kelvin", 1.0, Level),

            TenthsOfHour => ("0.1h", "tenths of an hour", 0.1, Amount),
            PercentOfDay => ("percent", "% of the day", 0.01, Share),
            Hours => ("h", "hours", 1.0, Amount),
            Minutes => ("min", "minutes", 1.0 / 60.0, Amount),
            Seconds => ("s", "seconds", 1.0 / 3600.0, Amount),
            FractionOfDay => ("fraction", "fraction n/N", 1.0, Share),

            HumidityPercent => ("percent", "%", 1.0, Level),
            HumidityFraction => ("fraction", "fraction", 100.0, Level),

            Oktas => ("okta", "oktas", 1.0, Level),
            TenthsOfSky => ("tenths", "tenths", 0.8, Level),
            PercentOfSky => ("percent", "%", 0.08, Level),
            FractionOfSky => ("fraction", "fraction", 8.0, Level),

            TenthsOfMillimetre => ("0.1mm", "tenths of a mm", 0.1, Amount),
            Millimetres => ("mm", "mm", 1.0, Amount),
            Centimetres => ("cm", "cm", 10.0, Amount),
            Inches => ("in", "inches", 25.4, Amount),
        };
        Definition { id, label, factor, nature }
    }

    fn offset(self) -> f64 {
        match self {
            Fahrenheit => -32.0,
            Kelvin => -273.15,
            _ => 0.0,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Unit {
    pub scale: Scale,
    /// The total of a month, rather than its daily mean.
    pub is_total: bool,
}

impl Unit {
    pub const fn of(scale: Scale) -> Self {
        Self { scale, is_total: false }
    }

    pub const fn monthly_total(scale: Scale) -> Self {
        Self { scale, is_total: true }
    }

    /// Every unit that `variable` can come in, daily means first.
    pub fn all(variable: Variable, step: Step) -> Vec<Self> {
        let mut units: Vec<Self> = Scale::all(variable).iter().copied().map(Self::of).collect();
        if matches!(variable, Variable::H0 | Variable::DayLength) {
            units.retain(|unit| !unit.is_share());
        }
        if step == Step::Monthly {
            let totals: Vec<Self> = units.iter().filter_map(|unit| unit.as_total()).collect();
            units.extend(totals);
        }
        units
    }

    pub fn standard(variable: Variable) -> Self {
        Self::of(match variable {
            Variable::Tmax | Variable::Tmin => Celsius,
            Variable::Sunshine | Variable::DayLength => Hours,
            Variable::RelativeSunshine => FractionOfDay,
            Variable::Humidity => HumidityPercent,
            Variable::Cloud => Oktas,
            Variable::Rain => Millimetres,
            Variable::Radiation | Variable::H0 => Megajoules,
        })
    }

    pub fn id(self) -> String {
        format!("{}{}", self.scale.definition().id, if self.is_total { "/month" } else { "" })
    }

    pub fn label(self) -> String {
        let Definition { label, nature, .. } = self.scale.definition();
        match nature {
            Nature::Amount if self.is_total => format!("{label} per month"),
            Nature::Amount => format!("{label} per day"),
            Nature::Level | Nature::Share => label.to_owned(),
        }
    }

    /// The same unit as a month's total, if it can be one.
    pub fn as_total(self) -> Option<Self> {
        (self.scale.definition().nature == Nature::Amount).then_some(Self::monthly_total(self.scale))
    }

    pub fn is_share(self) -> bool {
        self.scale.definition().nature == Nature::Share
    }

    /// A share comes out as a fraction, and Gunn-Bellani millilitres stay millilitres.
    pub fn convert(self, value: f64, date: Date) -> f64 {
        let converted = (value + self.scale.offset()) * self.scale.definition().factor;
        if self.is_total { converted / date.day_count() } else { converted }
    }
}
