//! Relative humidity from the dew point or the vapour pressure, by FAO-56 (Allen et al. 1998).

use super::records::Station;
use crate::sample;
use crate::terms::Variable::{self, *};

/// kPa over water at a temperature in °C: equation 11.
pub(crate) fn saturation_pressure(celsius: f64) -> f64 {
    0.6108 * (17.27 * celsius / (celsius + 237.3)).exp()
}

impl Station {
    /// Fills the humidity by equation 19 turned round, and returns what it came from.
    pub(crate) fn derive_humidity(&mut self) -> Option<Variable> {
        /// A damp day's mean can come out a little over 100 %. More than this is a slip or a wrong unit.
        const MOST_CAPPED: f64 = 115.0;
        let source = [DewPoint, VapourPressure].into_iter().find(|&variable| self.has(variable))?;
        let has_extremes = self.has_extremes();
        let of_row = |row: usize| {
            let saturated_at = |variable: Variable| saturation_pressure(self.values(variable)[row]);
            let actual = if source == DewPoint { saturated_at(DewPoint) } else { self.values(VapourPressure)[row] };
            let saturated = if has_extremes {
                (saturated_at(Tmax) + saturated_at(Tmin)) / 2.0
            } else {
                saturated_at(MeanTemperature)
            };
            100.0 * actual / saturated
        };
        let percents: Vec<f64> = (0..self.len()).map(of_row).collect();
        let is_possible = |percent: f64| (0.0..MOST_CAPPED).contains(&percent);
        if 3 * percents.iter().filter(|&&percent| is_possible(percent)).count() > 2 * sample::count(&percents) {
            self.complete(
                Humidity,
                |_, row| if is_possible(percents[row]) { percents[row].min(100.0) } else { f64::NAN },
            );
        }
        self.has(Humidity).then_some(source)
    }
}
