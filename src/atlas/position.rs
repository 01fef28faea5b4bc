//! Points on the globe, and the distances between them.

use std::fmt;

use crate::text::{fixed, north_or_south};

const EARTH_RADIUS_KM: f64 = 6371.0;

/// A point on the globe.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Position {
    /// Degrees, north positive.
    pub latitude: f64,
    /// Degrees, east positive.
    pub longitude: f64,
}

impl Position {
    /// Along the surface.
    pub fn km_to(self, other: Self) -> f64 {
        Point::at(self).km_to(Point::at(other))
    }
}

/// Such as "13.51° N, 2.11° E".
impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let east = if self.longitude < 0.0 { 'W' } else { 'E' };
        write!(out, "{}, {}° {east}", north_or_south(self.latitude, 2), fixed(self.longitude.abs(), 2))
    }
}

/// The same meridian, from −180° up to 180°.
pub(crate) fn wrapped(longitude: f64) -> f64 {
    (longitude + 180.0).rem_euclid(360.0) - 180.0
}

/// A position in km from the Earth's centre, where the date line and the poles are nothing special.
#[derive(Debug, Clone, Copy)]
pub(super) struct Point([f64; 3]);

impl Point {
    pub fn at(position: Position) -> Self {
        let (north, east) = (position.latitude.to_radians(), position.longitude.to_radians());
        Self([north.cos() * east.cos(), north.cos() * east.sin(), north.sin()].map(|part| EARTH_RADIUS_KM * part))
    }

    /// The square of the straight distance through the Earth, km².
    pub fn chord_squared(self, other: Self) -> f64 {
        self.0.iter().zip(other.0).map(|(own, other)| (own - other) * (own - other)).sum()
    }

    /// The distance along the surface.
    pub fn km_to(self, other: Self) -> f64 {
        let half_chord = self.chord_squared(other).sqrt() / 2.0;
        2.0 * EARTH_RADIUS_KM * (half_chord / EARTH_RADIUS_KM).min(1.0).asin()
    }
}
