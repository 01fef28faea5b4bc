//! One column's values, tried in one unit, and what the features ask of them.

use super::series::Series;
use crate::sample::{self, median, robust_range};
use crate::table::infer::decision::Feature;
use crate::terms::Scale::{self, *};
use crate::terms::Unit;
use crate::terms::Variable::{self, *};

pub type UnitFeature = Feature<fn(&UnitTrial) -> bool>;

#[derive(Clone, Copy)]
pub struct UnitTrial<'a> {
    pub series: &'a Series<'a>,
    pub unit: Unit,
    // As written, without slips. The ends are of the partner's values too.
    bottom: f64,
    pub middle: f64,
    pub top: f64,
}

impl<'a> UnitTrial<'a> {
    pub(super) fn new(series: &'a Series<'a>) -> Self {
        let raw = series.raw();
        let partners = series.partner.map(|partner| robust_range(&partner.raw()));
        let (bottom, top) = sample::range([robust_range(&raw)].into_iter().chain(partners).flat_map(<[f64; 2]>::from));
        Self { series, unit: Unit::standard(series.variable), bottom, middle: median(raw), top }
    }

    pub(super) fn in_unit(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    pub(super) fn weight(&self, features: &[UnitFeature]) -> f64 {
        features.iter().filter(|feature| (feature.holds)(self)).map(|feature| f64::from(feature.weight)).sum()
    }

    pub fn is(&self, scale: Scale) -> bool {
        self.unit == Unit::of(scale)
    }

    pub fn is_any(&self, scales: &[Scale]) -> bool {
        scales.iter().any(|&scale| self.is(scale))
    }

    pub fn is_total_of(&self, scale: Scale) -> bool {
        self.unit == Unit::monthly_total(scale)
    }

    pub fn is_depth_in(&self, scale: Scale) -> bool {
        self.is(scale) || self.is_total_of(scale)
    }

    pub fn is_of(&self, variable: Variable) -> bool {
        self.series.variable == variable
    }

    /// Whether its possible values do not hang on the latitude, which may be wrong, or on the period.
    pub fn is_level(&self) -> bool {
        !matches!(self.series.variable, Radiation | H0 | Sunshine | Cloud | Rain)
    }

    pub fn count(&self) -> usize {
        self.series.judged.len()
    }

    pub fn has_many_days(&self) -> bool {
        !self.series.is_monthly() && self.count() >= 20
    }

    /// Whether each value is a day's sum of several readings.
    pub fn is_of_hours(&self) -> bool {
        self.series.readings > 1.0
    }

    pub fn is_of_part_of_month(&self) -> bool {
        self.series.is_monthly() && self.series.rows.dates.first().is_some_and(|date| date.day_count() < 20.0)
    }

    pub fn is_beside(&self, scale: Scale) -> bool {
        self.series.temperatures == Some(Unit::of(scale))
    }

    /// An archive that writes its temperatures in tenths does so to avoid decimals everywhere.
    pub fn is_beside_tenths(&self) -> bool {
        let is_daily_or_rain = !self.series.is_monthly() || !self.is_of(Sunshine);
        self.is_beside(TenthsOfCelsius) && self.series.are_whole() && is_daily_or_rain
    }

    pub fn converted_top(&self) -> f64 {
        robust_range(&self.series.converted(self.unit)).1
    }

    /// The most in a day, if the values were daily means.
    pub fn daily_top(&self) -> f64 {
        Self { unit: Unit { is_total: false, ..self.unit }, ..*self }.converted_top()
    }

    /// NaN without a partner.
    fn daily_range(&self) -> f64 {
        let Series { values, judged, partner, .. } = self.series;
        median(partner.iter().flat_map(|partner| judged.iter().map(|&row| (values[row] - partner.values[row]).abs())))
    }

    fn are_whole(&self) -> bool {
        self.series.are_whole() && self.series.partner.is_none_or(Series::are_whole)
    }

    /// Tropical tenths, 220 to 330, pass for kelvin but for their daily range.
    pub fn could_be_kelvin(&self) -> bool {
        let could_be_tenths = if self.daily_range().is_nan() { self.are_whole() } else { self.daily_range() > 30.0 };
        self.bottom >= 200.0 && self.top <= 335.0 && !could_be_tenths
    }

    pub fn has_range_of_tenths(&self) -> bool {
        self.are_whole() && self.daily_range() > 45.0
    }

    /// Whether the sunniest rows would have from a quarter of the day to all of it. Values up to 24 are hours.
    pub fn fills_days(&self) -> bool {
        let most = match self.series.knows_sun() {
            _ if self.unit.is_share() => 1.0,
            true if self.is_of(Sunshine) => 1.1,
            _ if self.is_of(Sunshine) => 1.4,
            _ => 2.0,
        };
        let least = if self.is_of(Sunshine) { 0.25 } else { 0.7 };
        (self.top > 24.0 || self.is_beside_tenths())
            && (least..=most).contains(&robust_range(&self.series.shares(self.unit)).1)
    }

    /// A month's mean is seldom in tenths, so those are only a rival to per cent.
    pub fn could_be_tenths(&self) -> bool {
        let is_usual = !self.series.is_monthly() || self.top <= 100.0;
        self.is_of(Sunshine) && (self.is_of_hours() || (self.series.are_whole() && is_usual))
    }

    pub fn has_minutes(&self) -> bool {
        self.top <= 24.0 && self.series.has_minutes()
    }

    /// Code 9, "sky hidden", appears among oktas.
    pub fn could_be_oktas(&self) -> bool {
        self.top <= 8.0 || self.series.raw().iter().all(|&cloud| cloud <= 8.0 || cloud == 9.0)
    }

    /// Rain as models write it, beside kelvin or with more than two decimals.
    pub fn is_tiny(&self) -> bool {
        let has_many_decimals = |value: &f64| (value * 100.0 - (value * 100.0).round()).abs() > 1e-6;
        let most = if self.is_beside(Kelvin) { 0.3 } else { 0.1 };
        self.top > 0.0 && self.top < most && (self.is_beside(Kelvin) || self.series.raw().iter().any(has_many_decimals))
    }

    pub fn could_be_inches(&self) -> bool {
        self.top <= if self.series.is_monthly() { 25.0 } else { 8.0 }
    }

    pub fn is_h0(&self) -> bool {
        self.series.knows_sun() && (median(self.series.shares(self.unit)) - 1.0).abs() < 0.1
    }

    pub fn is_total_energy(&self) -> bool {
        self.is_of(Radiation) && self.unit.is_total
    }

    pub fn is_ever_unstated(&self) -> bool {
        match self.unit.scale {
            Megajoules | KilowattHours | JoulesPerSquareCentimetre => true,
            _ if self.unit.is_total => false,
            DaylightWatts => !self.is_of_hours() && self.series.knows_sun(),
            ClearnessIndex => !self.is_of_hours(),
            // An hour's mean watts are its watt-hours.
            WattHours => self.series.readings != 24.0,
            BtuPerSquareFoot => self.is_beside(Fahrenheit),
            scale => matches!(scale, Watts | Kilojoules | Joules | Langleys),
        }
    }

    pub fn gives_possible_clearness(&self) -> bool {
        self.series.gives_possible_clearness(self.unit)
    }

    pub fn watts_are_likelier(&self) -> bool {
        let [watts, own] = [Unit::of(Watts), self.unit].map(|unit| self.series.misfit(unit));
        self.series.gives_possible_clearness(Unit::of(Watts)) && watts < own + 0.4
    }

    pub fn gives_way_to_watts(&self) -> bool {
        let could_be_watts = || self.series.gives_possible_clearness(Unit::of(Watts));
        self.is_of(Radiation) && self.is_of_hours() && !self.series.knows_sun() && !self.is(Watts) && could_be_watts()
    }
}
