//! Extraterrestrial radiation H₀ and day length N from latitude and date.
//!
//! The default is FAO-56 (Allen et al. 1998), equations 21–25 and 34. It holds at every latitude: polar night has
//! H₀ = N = 0 and polar day has N = 24 h.

use std::f64::consts::{PI, TAU};
use std::fmt;

use serde::{Deserialize, Serialize};

const DAYS_BEFORE_MONTH: [u32; 13] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
pub(crate) const KLEIN_DAYS: [u32; 12] = [17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344];

/// A latitude known to lie between the poles.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Latitude(f64);

/// A latitude beyond a pole.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("Latitude {0} is outside −90 to 90 degrees.")]
pub struct LatitudeOutOfRange(pub f64);

impl Latitude {
    /// Takes degrees, north positive.
    ///
    /// # Errors
    ///
    /// If they are NaN or beyond a pole.
    pub fn new(degrees: f64) -> Result<Self, LatitudeOutOfRange> {
        if degrees.abs() <= 90.0 { Ok(Self(degrees)) } else { Err(LatitudeOutOfRange(degrees)) }
    }

    /// Degrees, north positive.
    pub fn degrees(self) -> f64 {
        self.0
    }

    pub(crate) fn radians(self) -> f64 {
        self.0.to_radians()
    }
}

impl fmt::Display for Latitude {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}° {}", crate::text::up_to(self.0.abs(), 4), if self.0 < 0.0 { 'S' } else { 'N' })
    }
}

/// Whose declination and solar constant to use.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Declination {
    /// FAO-56 equation 24, with 0.0820 MJ/m² per minute.
    #[default]
    Fao56,
    /// Cooper (1969), with 1367 W/m².
    Cooper,
}

impl Declination {
    /// MJ/m² per hour.
    pub(crate) fn solar_constant(self) -> f64 {
        match self {
            Self::Fao56 => 0.0820 * 60.0,
            Self::Cooper => 1367.0 * 3600.0 / 1e6,
        }
    }

    fn radians(self, day: f64) -> f64 {
        match self {
            Self::Fao56 => 0.409 * (TAU * day / 365.0 - 1.39).sin(),
            Self::Cooper => 23.45_f64.to_radians() * (TAU * (284.0 + day) / 365.0).sin(),
        }
    }
}

/// Which days stand for a month.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MonthDay {
    /// The mean of all its days.
    #[default]
    Mean,
    /// The 15th.
    Fifteenth,
    /// Klein's (1977) mean day.
    Klein,
}

impl MonthDay {
    /// Days of the year, for a month from 1 to 12.
    pub(crate) fn days(self, month: u32, leap: bool) -> std::ops::RangeInclusive<u32> {
        let before = |month: u32| DAYS_BEFORE_MONTH[month as usize - 1] + u32::from(leap && month > 2);
        match self {
            Self::Mean => before(month) + 1..=before(month + 1),
            Self::Fifteenth => before(month) + 15..=before(month) + 15,
            Self::Klein => KLEIN_DAYS[month as usize - 1]..=KLEIN_DAYS[month as usize - 1],
        }
    }
}

/// How H₀ and N are computed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Geometry {
    /// The declination formula and solar constant.
    pub declination: Declination,
    /// The days that stand for a monthly row.
    pub month_day: MonthDay,
}

/// The sun on one day at one latitude.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Sun {
    /// Declination δ, radians.
    pub declination: f64,
    /// Inverse relative distance from Earth to the sun, dᵣ.
    pub inverse_distance: f64,
    /// Sunset hour angle ωₛ, radians: 0 in polar night and π in polar day.
    pub sunset_angle: f64,
    /// Extraterrestrial radiation on a horizontal surface, MJ/m² per day.
    pub h0: f64,
    /// Day length N, hours.
    pub day_length: f64,
}

impl Geometry {
    /// The sun on a day of the year, 1 to 366.
    ///
    /// ```
    /// use clearness::sun::{Geometry, Latitude};
    /// // FAO-56, example 8: 3 September at 20° S.
    /// let sun = Geometry::default().sun(Latitude::new(-20.0)?, 246);
    /// assert_eq!(format!("{:.1}", sun.h0), "32.2");
    /// # Ok::<(), clearness::sun::LatitudeOutOfRange>(())
    /// ```
    pub fn sun(self, latitude: Latitude, day_of_year: u32) -> Sun {
        let (phi, day) = (latitude.radians(), f64::from(day_of_year));
        let declination = self.declination.radians(day);
        let inverse_distance = 1.0 + 0.033 * (TAU * day / 365.0).cos();
        let sunset_angle = sunset_angle(phi, declination);
        let height = summed_height(phi, declination, sunset_angle);
        let h0 = (24.0 / PI * self.declination.solar_constant() * inverse_distance * height).max(0.0);
        Sun { declination, inverse_distance, sunset_angle, h0, day_length: 24.0 / PI * sunset_angle }
    }
}

/// From noon to sunset on level ground at latitude `phi`. All are in radians.
pub(crate) fn sunset_angle(phi: f64, declination: f64) -> f64 {
    (-phi.tan() * declination.tan()).clamp(-1.0, 1.0).acos()
}

/// The sine of the sun's height at latitude `phi`, summed from noon to the hour `angle`. All are in radians.
pub(crate) fn summed_height(phi: f64, declination: f64, angle: f64) -> f64 {
    angle * phi.sin() * declination.sin() + phi.cos() * declination.cos() * angle.sin()
}

/// K under a clear sky, by FAO-56's equation 37. With no elevation, in metres, it is that at sea level.
pub(crate) fn clear_sky(elevation: Option<f64>) -> f64 {
    0.75 + 2e-5 * elevation.unwrap_or(0.0)
}

/// A year of [`Sun`]s at one site, so that a long record costs no trigonometry.
pub(crate) struct Almanac {
    days: Vec<Sun>,
    month_day: MonthDay,
}

impl Almanac {
    pub fn new(latitude: Latitude, geometry: Geometry) -> Self {
        Self { days: (1..=366).map(|day| geometry.sun(latitude, day)).collect(), month_day: geometry.month_day }
    }

    /// H₀ and N.
    pub fn day(&self, day_of_year: u32) -> (f64, f64) {
        let sun = &self.days[day_of_year as usize - 1];
        (sun.h0, sun.day_length)
    }

    /// H₀ and N.
    pub fn month(&self, month: u32, leap: bool) -> (f64, f64) {
        let days = self.month_day.days(month, leap);
        let count = days.clone().count() as f64;
        let (h0, hours) = days.map(|day| self.day(day)).fold((0.0, 0.0), |sum, day| (sum.0 + day.0, sum.1 + day.1));
        (h0 / count, hours / count)
    }
}
