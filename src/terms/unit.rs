//! The units in which each variable comes, and their conversion to the standard ones.

use Scale::*;

use super::date::{Date, Step};
use super::period::Cadence;
use super::variable::Variable;
use crate::text::up_to;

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
    /// The mean from sunrise to sunset, which gives energy only with the length of the day.
    DaylightWatts,
    BtuPerSquareFoot,
    Kilocalories,
    /// The water that the energy would evaporate.
    MillimetresEvaporated,
    GunnBellaniMillilitres,
    ClearnessIndex,

    TenthsOfCelsius,
    Celsius,
    Fahrenheit,
    Kelvin,

    TenthsOfHour,
    PercentOfDay,
    Hours,
    /// 6.30 for six and a half hours.
    HoursAndMinutes,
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
    Metres,

    Kilopascals,
    Hectopascals,
    Pascals,
    MillimetresOfMercury,

    MetresPerSecond,
    KilometresPerHour,
    KilometresPerDay,
    Knots,
    MilesPerHour,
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
    /// In the order of menus.
    fn all(variable: Variable) -> &'static [Self] {
        match variable {
            Variable::Tmax
            | Variable::Tmin
            | Variable::TemperatureRange
            | Variable::MeanTemperature
            | Variable::DewPoint => &[TenthsOfCelsius, Celsius, Fahrenheit, Kelvin],
            Variable::Sunshine | Variable::DayLength | Variable::RelativeSunshine => {
                &[TenthsOfHour, PercentOfDay, Hours, HoursAndMinutes, Minutes, Seconds, FractionOfDay]
            }
            Variable::Humidity | Variable::HumidityMax | Variable::HumidityMin => &[HumidityPercent, HumidityFraction],
            Variable::Cloud => &[Oktas, TenthsOfSky, PercentOfSky, FractionOfSky],
            Variable::Rain => &[TenthsOfMillimetre, Millimetres, Centimetres, Inches, Metres],
            Variable::VapourPressure => &[Kilopascals, Hectopascals, Pascals, MillimetresOfMercury],
            Variable::Wind => &[MetresPerSecond, KilometresPerHour, KilometresPerDay, Knots, MilesPerHour],
            Variable::Radiation | Variable::H0 | Variable::Clearness => &[
                Megajoules,
                Kilojoules,
                KilowattHours,
                WattHours,
                Langleys,
                JoulesPerSquareCentimetre,
                Joules,
                Watts,
                DaylightWatts,
                BtuPerSquareFoot,
                Kilocalories,
                MillimetresEvaporated,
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
            DaylightWatts => ("w/m2-daylight", "W/m², mean over daylight", 3.6e-3, Level),
            BtuPerSquareFoot => ("btu/ft2", "Btu/ft²", 0.011_356_527, Amount),
            Kilocalories => ("kcal/m2", "kcal/m²", 4.184e-3, Amount),
            MillimetresEvaporated => ("mm", "mm of evaporation", 2.45, Amount),
            GunnBellaniMillilitres => ("ml", "Gunn-Bellani ml", 1.0, Amount),
            ClearnessIndex => ("k", "clearness index", 1.0, Share),

            TenthsOfCelsius => ("0.1c", "tenths of °C", 0.1, Level),
            Celsius => ("c", "°C", 1.0, Level),
            Fahrenheit => ("f", "°F", 5.0 / 9.0, Level),
            Kelvin => ("k", "kelvin", 1.0, Level),

            TenthsOfHour => ("0.1h", "tenths of an hour", 0.1, Amount),
            PercentOfDay => ("percent", "% of the day", 0.01, Share),
            Hours => ("h", "hours", 1.0, Amount),
            HoursAndMinutes => ("h.mm", "hours.minutes", 1.0, Amount),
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
            Metres => ("m", "metres", 1000.0, Amount),

            Kilopascals => ("kpa", "kPa", 1.0, Level),
            Hectopascals => ("hpa", "hPa", 0.1, Level),
            Pascals => ("pa", "Pa", 1e-3, Level),
            MillimetresOfMercury => ("mmhg", "mmHg", 0.133_322, Level),

            MetresPerSecond => ("m/s", "m/s", 1.0, Level),
            KilometresPerHour => ("km/h", "km/h", 1.0 / 3.6, Level),
            KilometresPerDay => ("km/day", "km per day", 1.0 / 86.4, Level),
            Knots => ("knot", "knots", 1.852 / 3.6, Level),
            MilesPerHour => ("mph", "miles per hour", 0.447_04, Level),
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

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit {
    pub scale: Scale,
    /// The total of a month, rather than its daily mean.
    pub is_total: bool,
    /// How many of the scale make one of this unit: 0.01 for hundredths.
    pub times: f64,
}

impl Unit {
    pub const fn of(scale: Scale) -> Self {
        Self { scale, is_total: false, times: 1.0 }
    }

    pub const fn monthly_total(scale: Scale) -> Self {
        Self { is_total: true, ..Self::of(scale) }
    }

    pub const fn multiple(times: f64, scale: Scale) -> Self {
        Self { times, ..Self::of(scale) }
    }

    /// A factor as a user types it: `0.1`, `0,1` or `×10`.
    pub fn factor(text: &str) -> Option<f64> {
        let number = text.trim().trim_start_matches(['x', '×', '*']).replace(',', ".");
        number.parse().ok().filter(|factor| (1e-9..=1e9).contains(factor))
    }

    /// Every unit that `variable` can come in, daily means first.
    pub fn all(variable: Variable, step: Step) -> Vec<Self> {
        let mut units: Vec<Self> = Scale::all(variable).iter().copied().map(Self::of).collect();
        if matches!(variable, Variable::H0 | Variable::DayLength) {
            units.retain(|unit| !unit.is_share() && unit.scale != DaylightWatts);
        }
        if step == Step::Monthly {
            let totals: Vec<Self> = units.iter().filter_map(|unit| unit.as_total()).collect();
            units.extend(totals);
        }
        units
    }

    pub fn standard(variable: Variable) -> Self {
        Self::of(match variable {
            Variable::Tmax
            | Variable::Tmin
            | Variable::TemperatureRange
            | Variable::MeanTemperature
            | Variable::DewPoint => Celsius,
            Variable::Sunshine | Variable::DayLength => Hours,
            Variable::RelativeSunshine => FractionOfDay,
            Variable::Humidity | Variable::HumidityMax | Variable::HumidityMin => HumidityPercent,
            Variable::Cloud => Oktas,
            Variable::Rain => Millimetres,
            Variable::Radiation | Variable::H0 => Megajoules,
            Variable::Clearness => ClearnessIndex,
            Variable::VapourPressure => Kilopascals,
            Variable::Wind => MetresPerSecond,
        })
    }

    pub fn id(self) -> String {
        format!("{}{}{}", self.multiplier("*"), self.scale.definition().id, if self.is_total { "/month" } else { "" })
    }

    pub fn label(self) -> String {
        self.label_over(Cadence::Month)
    }

    /// A total is over a row of that cadence.
    pub fn label_over(self, cadence: Cadence) -> String {
        let period = match self.scale.definition().nature {
            Nature::Amount if self.is_total && !cadence.is_day_or_month() => &format!(" per {}", cadence.noun()),
            Nature::Amount if self.is_total => " per month",
            Nature::Amount => " per day",
            Nature::Level | Nature::Share => "",
        };
        format!("{}{}{period}", self.multiplier(" × "), self.scale.definition().label)
    }

    /// For rows of hours or minutes, each of which holds only its own share of the day.
    pub fn label_within_a_day(self) -> String {
        let label = self.scale.definition().label.trim_end_matches(", 24-hour mean");
        format!("{}{label}", self.multiplier(" × "))
    }

    fn multiplier(self, sign: &str) -> String {
        if self.times == 1.0 { String::new() } else { format!("{}{sign}", up_to(self.times, 12)) }
    }

    /// Whether it adds up over time, as energy does and power does not.
    pub fn is_amount(self) -> bool {
        self.scale.definition().nature == Nature::Amount
    }

    /// The same unit as a month's total, if it can be one.
    pub fn as_total(self) -> Option<Self> {
        self.is_amount().then_some(Self { is_total: true, ..self })
    }

    pub fn is_share(self) -> bool {
        self.scale.definition().nature == Nature::Share
    }

    /// A share comes out as a fraction, Gunn-Bellani millilitres stay millilitres, and a mean over daylight becomes
    /// the energy of one hour.
    pub fn convert(self, variable: Variable, value: f64, date: Date) -> f64 {
        let offset = if variable.is_temperature() { self.scale.offset() } else { 0.0 };
        let value = if self.scale == HoursAndMinutes { value.trunc() + value.fract() / 0.6 } else { value };
        let converted = (value * self.times + offset) * self.scale.definition().factor;
        if self.is_total { converted / date.day_count() } else { converted }
    }
}
