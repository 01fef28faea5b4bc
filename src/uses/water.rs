//! Reference evapotranspiration ET₀ by the Penman–Monteith equation of FAO-56 (Allen et al. 1998), with that book's
//! rules for missing data. The numbers in comments are those of its equations.

use super::moisture::Moisture;
use super::options::{UseError, UseOptions};
use crate::notice::{Assumption, Rows, VapourSource};
use crate::sample::{self, defined};
use crate::station::Variable::*;
use crate::station::{Station, saturation_pressure};
use crate::sun::clear_sky;

/// m/s at 2 m: the mean of two thousand stations, which FAO-56 advises where there is no wind.
const USUAL_WIND: f64 = 2.0;
/// m/s at 2 m. A higher mean is likelier to be km/h, knots or a tall mast.
const STRONG_WIND: f64 = 6.0;
/// Metres.
const STANDARD_HEIGHT: f64 = 2.0;
/// H/Rso where there is no sun to show it: what FAO-56 suggests for a humid night.
const NIGHT_SKY: f64 = 0.5;

/// Everything on the way to one row's ET₀. Energy is in MJ/m² per day, and pressure in kPa.
#[derive(Debug, Clone, Copy)]
pub struct Terms {
    /// °C.
    pub mean_temperature: f64,
    /// Of the saturation curve, Δ, per °C.
    pub slope: f64,
    pub pressure: f64,
    /// γ, per °C.
    pub psychrometric: f64,
    pub saturation: f64,
    pub vapour: f64,
    pub vapour_source: VapourSource,
    /// m/s at 2 m; `None` if the row has none.
    pub measured_wind: Option<f64>,
    pub clear_sky: f64,
    /// H/Rso within 0.3 to 1.
    pub relative_radiation: f64,
    pub longwave: f64,
    pub net_radiation: f64,
    pub soil_heat: f64,
    /// °C, of the months before and after.
    pub neighbours: (Option<f64>, Option<f64>),
}

impl Terms {
    pub fn wind(&self) -> f64 {
        self.measured_wind.unwrap_or(USUAL_WIND)
    }

    /// mm per day, below 0 where dew forms: equation 6.
    pub fn penman_monteith(&self) -> f64 {
        let radiative = 0.408 * self.slope * (self.net_radiation - self.soil_heat);
        let aerodynamic = self.psychrometric * 900.0 / (self.mean_temperature + 273.0)
            * self.wind()
            * (self.saturation - self.vapour);
        (radiative + aerodynamic) / (self.slope + self.psychrometric * (1.0 + 0.34 * self.wind()))
    }
}

pub struct CropWater<'a> {
    station: &'a Station,
    radiation: &'a [f64],
    moisture: Moisture<'a>,
    /// Metres, if the user or the table says.
    known_height: Option<f64>,
}

impl<'a> CropWater<'a> {
    pub fn new(station: &'a Station, radiation: &'a [f64], options: &UseOptions) -> Result<Self, UseError> {
        let in_table = station.water_columns.wind.as_ref().and_then(|column| column.height);
        Ok(Self {
            station,
            radiation,
            moisture: Moisture::new(station),
            known_height: options.wind_height()?.or(in_table),
        })
    }

    /// Metres.
    pub fn wind_height(&self) -> f64 {
        self.known_height.unwrap_or(STANDARD_HEIGHT)
    }

    /// mm per day on each row, never below 0; NaN where an input is missing.
    pub fn values(&self) -> Vec<f64> {
        let of_row = |row: usize| self.terms(row).map_or(f64::NAN, |terms| terms.penman_monteith().max(0.0));
        (0..self.station.len()).map(of_row).collect()
    }

    /// `None` if the row lacks radiation, H₀, Tmax or Tmin.
    pub fn terms(&self, row: usize) -> Option<Terms> {
        let [tmax, tmin, h0] = [Tmax, Tmin, H0].map(|variable| defined(self.station.values(variable)[row]));
        let (tmax, tmin, h0, radiation) = (tmax?, tmin?, h0?, defined(self.radiation[row])?);
        let elevation = self.station.site.elevation;
        let mean_temperature = (tmax + tmin) / 2.0;
        // 7, 12 and 37.
        let pressure = 101.3 * ((293.0 - 0.0065 * elevation.unwrap_or(0.0)) / 293.0).powf(5.26);
        let saturation = (saturation_pressure(tmax) + saturation_pressure(tmin)) / 2.0;
        let clear_sky = clear_sky(elevation) * h0;
        let (vapour_source, vapour) = self.moisture.vapour(row);
        // 39.
        let relative_radiation = if clear_sky > 0.0 { (radiation / clear_sky).clamp(0.3, 1.0) } else { NIGHT_SKY };
        let black_body = 4.903e-9 * ((tmax + 273.16).powi(4) + (tmin + 273.16).powi(4)) / 2.0;
        let longwave = black_body * (0.34 - 0.14 * vapour.sqrt()) * (1.35 * relative_radiation - 0.35);
        let neighbours = self.neighbours(row);
        Some(Terms {
            mean_temperature,
            // 13 and 8.
            slope: 4098.0 * saturation_pressure(mean_temperature) / (mean_temperature + 237.3).powi(2),
            pressure,
            psychrometric: 0.665e-3 * pressure,
            saturation,
            vapour,
            vapour_source,
            measured_wind: defined(self.station.values(Wind)[row]).map(|speed| speed * self.wind_factor()),
            clear_sky,
            relative_radiation,
            longwave,
            // 38 and 40: grass reflects 0.23 of the light.
            net_radiation: 0.77 * radiation - longwave,
            // 43 and 44.
            soil_heat: match neighbours {
                (Some(before), Some(after)) => 0.07 * (after - before),
                (Some(before), None) => 0.14 * (mean_temperature - before),
                (None, Some(after)) => 0.14 * (after - mean_temperature),
                (None, None) => 0.0,
            },
            neighbours,
        })
    }

    /// 47.
    fn wind_factor(&self) -> f64 {
        let height = self.wind_height();
        if height == STANDARD_HEIGHT { 1.0 } else { 4.87 / (67.8 * height - 5.42).ln() }
    }

    /// Long-term means run on from December to January.
    fn neighbours(&self, row: usize) -> (Option<f64>, Option<f64>) {
        let (dates, value) = (&self.station.dates, |variable, row: usize| self.station.values(variable)[row]);
        let temperature_if_next = |earlier: usize, later: usize, wanted: usize| {
            let apart = dates[later].serial() - dates[earlier].serial();
            let is_next = apart == 1 || (apart == -11 && dates[row].year().is_none());
            let mean = defined((value(Tmax, wanted) + value(Tmin, wanted)) / 2.0);
            mean.or(defined(value(MeanTemperature, wanted))).filter(|_| is_next && dates[row].cadence().is_month())
        };
        let (before, after) = ((row + dates.len() - 1) % dates.len(), (row + 1) % dates.len());
        (temperature_if_next(before, row, before), temperature_if_next(row, after, after))
    }

    pub fn assumptions(&self) -> Vec<Assumption> {
        let cadence = self.station.cadence();
        let all: Vec<Terms> = (0..self.station.len()).filter_map(|row| self.terms(row)).collect();
        if all.is_empty() {
            return vec![Assumption::WaterNeedsTemperatures];
        }
        let rows = |is_so: &dyn Fn(&Terms) -> bool| {
            Some(Rows { count: all.iter().filter(|terms| is_so(terms)).count(), cadence }).filter(|rows| rows.count > 0)
        };
        let served = |source| Some((source, rows(&|terms| terms.vapour_source == source)?));
        let mut assumptions =
            vec![Assumption::Grass, Assumption::Vapour(VapourSource::ALL.into_iter().filter_map(served).collect())];
        let columns = &self.station.water_columns;
        assumptions.extend(columns.unread.iter().chain(&self.moisture.distrusted).copied().map(Assumption::Unusable));
        if served(VapourSource::MeanHumidity).is_some() {
            assumptions.extend(columns.humidity_at_one_hour.clone().map(Assumption::HumidityAtOneHour));
        }
        assumptions.extend(self.wind_assumptions(&all, rows(&|terms| terms.measured_wind.is_none())));
        if self.station.site.elevation.is_none() {
            assumptions.push(Assumption::SeaLevel);
        }
        assumptions.push(Assumption::SoilHeat(cadence));
        assumptions.extend(rows(&|terms| terms.clear_sky == 0.0).map(Assumption::PolarNight));
        assumptions.extend(rows(&|terms| terms.penman_monteith() < 0.0).map(Assumption::Condensation));
        assumptions
    }

    fn wind_assumptions(&self, all: &[Terms], windless: Option<Rows>) -> Vec<Assumption> {
        let Some(mean) = defined(sample::mean(all.iter().filter_map(|terms| terms.measured_wind))) else {
            return vec![Assumption::WindMissing(None)];
        };
        let column = self.station.water_columns.wind.clone();
        let mut assumptions =
            vec![Assumption::Wind { column, height: self.wind_height(), is_height_known: self.known_height.is_some() }];
        if mean > STRONG_WIND {
            assumptions.push(Assumption::WindStrong { mean });
        }
        assumptions.extend(windless.map(|rows| Assumption::WindMissing(Some(rows))));
        assumptions
    }
}
