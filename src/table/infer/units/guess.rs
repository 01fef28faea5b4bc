//! The units that the values of a whole column suggest, where none is stated.

use super::series::{Fit, Series};
use crate::sample::{self, median, robust_range};
use crate::terms::Scale::*;
use crate::terms::Unit;
use crate::terms::Variable::*;

impl Series<'_> {
    /// The likeliest unit, and then any that is nearly as likely. There is none if no unit suits the values.
    pub fn guesses(&self) -> Vec<Unit> {
        let raw = self.raw();
        let top = robust_range(&raw).1;
        let only = match self.variable {
            _ if self.is_empty() => return Vec::new(),
            Radiation | Clearness => return self.radiation_units(),
            Sunshine | RelativeSunshine => return self.sunshine_units(top),
            Cloud => return self.cloud_units(top),
            Rain => return self.rain_units(top),
            H0 => return self.h0_unit().into_iter().collect(),
            Tmax | Tmin | MeanTemperature | DewPoint | TemperatureRange => {
                let shared = self.temperatures.filter(|&unit| self.fit(unit) != Fit::Impossible);
                shared.unwrap_or_else(|| temperature_unit(self, None))
            }
            DayLength if top <= 24.0 => Unit::of(Hours),
            DayLength if top > 1440.0 => Unit::of(Seconds),
            DayLength if self.is_monthly() && median(self.raw()) < 500.0 => Unit::monthly_total(Hours),
            DayLength => Unit::of(Minutes),
            Humidity | HumidityMax | HumidityMin if top <= 1.05 => Unit::of(HumidityFraction),
            Humidity | HumidityMax | HumidityMin => Unit::of(HumidityPercent),
            VapourPressure if top <= 4.5 => Unit::of(Kilopascals),
            VapourPressure if top <= 60.0 => Unit::of(Hectopascals),
            VapourPressure => Unit::of(Pascals),
            Wind if self.is_in_tenths() => Unit::multiple(0.1, MetresPerSecond),
            Wind if median(raw) > 25.0 => Unit::of(KilometresPerDay),
            Wind if self.temperatures == Some(Unit::of(Fahrenheit)) => Unit::of(MilesPerHour),
            Wind => Unit::of(MetresPerSecond),
        };
        if self.fit(only) == Fit::Impossible { Vec::new() } else { vec![only] }
    }

    /// An archive that writes its temperatures in tenths does so to avoid decimals everywhere.
    fn is_in_tenths(&self) -> bool {
        self.temperatures == Some(Unit::of(TenthsOfCelsius)) && self.are_whole()
    }

    fn sunshine_units(&self, top: f64) -> Vec<Unit> {
        let is_of_hours = self.readings > 1.0;
        let fits = |unit: &Unit| {
            let most = if unit.is_share() {
                1.0
            } else if self.knows_sun() {
                1.1
            } else {
                1.4
            };
            (0.25..=most).contains(&robust_range(&self.shares(*unit)).1)
        };
        let [percent, tenths, minutes, seconds] = [PercentOfDay, TenthsOfHour, Minutes, Seconds].map(Unit::of);
        let [hours_a_month, minutes_a_month] = [Hours, Minutes].map(Unit::monthly_total);
        let mut units = match top {
            _ if self.is_in_tenths() && fits(&tenths) && !self.is_monthly() => return vec![tenths],
            ..=1.05 if top > 0.0 && !is_of_hours => return vec![Unit::of(FractionOfDay)],
            ..=24.0 => return self.forms_of_hours(),
            _ if is_of_hours => vec![tenths, minutes, seconds],
            _ if self.is_monthly() => vec![percent, hours_a_month, minutes, minutes_a_month, seconds],
            _ if self.are_whole() => vec![percent, tenths, minutes, seconds],
            _ => vec![percent, minutes, seconds],
        };
        units.retain(fits);
        // Minutes would fit most columns of hours or tenths, and are seldom left unsaid.
        if units.first().is_some_and(|&first| first != minutes) {
            units.retain(|&unit| unit != minutes);
        }
        units
    }

    fn cloud_units(&self, top: f64) -> Vec<Unit> {
        // Code 9, "sky hidden", appears among oktas.
        let has_only_code = self.raw().iter().all(|&cloud| cloud <= 8.0 || cloud == 9.0);
        // Many days that stop at 8 are oktas; means seldom reach either end.
        let stops_at_eight = !self.is_monthly() && self.judged.len() >= 20 && top >= 7.5;
        let scales: &[_] = match top {
            ..=1.05 => &[FractionOfSky],
            ..=9.0 if has_only_code && stops_at_eight => &[Oktas],
            ..=8.0 => &[Oktas, TenthsOfSky],
            ..=9.0 if has_only_code => &[Oktas, TenthsOfSky],
            ..=10.0 => &[TenthsOfSky],
            ..=100.0 => &[PercentOfSky],
            _ => &[],
        };
        scales.iter().copied().map(Unit::of).collect()
    }

    fn rain_units(&self, top: f64) -> Vec<Unit> {
        let beside = |scale| self.temperatures == Some(Unit::of(scale));
        let has_many_decimals = self.raw().iter().any(|value| (value * 100.0 - (value * 100.0).round()).abs() > 1e-6);
        let per_second = Unit::multiple(86_400.0, Millimetres);
        // Models write a flux in kg/m² per second, or a depth in metres.
        if top > 0.0 && (beside(Kelvin) || has_many_decimals) && top < if beside(Kelvin) { 0.3 } else { 0.1 } {
            return match self.judged.len() {
                _ if top >= 0.002 || self.readings > 1.0 => vec![Unit::of(Metres)],
                // In metres, a month would hardly pass with no day of 2 mm.
                30.. => vec![per_second, Unit::of(Metres)],
                _ => vec![Unit::of(Metres), per_second],
            };
        }
        let scale = match top {
            _ if self.is_in_tenths() => TenthsOfMillimetre,
            _ if beside(Fahrenheit) && top <= if self.is_monthly() { 25.0 } else { 8.0 } => Inches,
            _ => Millimetres,
        };
        if self.is_monthly() { self.as_daily_or_total(Unit::of(scale)) } else { vec![Unit::of(scale)] }
    }

    /// A month's rain in `unit`: a dry site's totals pass for a wet site's daily means.
    pub(super) fn as_daily_or_total(&self, unit: Unit) -> Vec<Unit> {
        let Some(total) = unit.as_total() else { return vec![unit] };
        let top = robust_range(&self.converted(unit)).1;
        match unit.scale {
            _ if top == 0.0 => vec![unit],
            _ if top > 25.0 => vec![total],
            Inches | Centimetres | TenthsOfMillimetre => vec![total, unit],
            _ => vec![unit, total],
        }
    }
}

/// The unit of a temperature column. Tmax and Tmin are judged together, since they share a unit.
pub fn temperature_unit(series: &Series, partner: Option<&Series>) -> Unit {
    let both = || [Some(series), partner].into_iter().flatten();
    let ends: Vec<(f64, f64)> = both().map(|series| robust_range(&series.raw())).collect();
    let (low, high) = sample::range(ends.into_iter().flat_map(<[f64; 2]>::from));
    let ranges = partner
        .into_iter()
        .flat_map(|partner| series.judged.iter().map(|&row| (series.values[row] - partner.values[row]).abs()));
    let (daily_range, are_whole) = (median(ranges), both().all(Series::are_whole));
    // Tropical tenths, 220 to 330, pass for kelvin but for their daily range.
    let could_be_tenths = if daily_range.is_nan() { are_whole } else { daily_range > 30.0 };
    Unit::of(match high {
        _ if low >= 200.0 && high <= 335.0 && !could_be_tenths => Kelvin,
        _ if high > 125.0 || (are_whole && daily_range > 45.0) => TenthsOfCelsius,
        _ if high > 52.0 => Fahrenheit,
        _ => Celsius,
    })
}
