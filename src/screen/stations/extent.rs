//! The part of the world that a map of stations shows.

use crate::atlas::wrapped;
use crate::sample;

/// The least and the most that the map's width may be over its height.
const SHAPES: (f64, f64) = (1.2, 2.0);
/// Around the stations: a share of their spread, and the least and the most degrees.
const MARGIN: f64 = 0.12;
const MARGIN_DEGREES: (f64, f64) = (0.02, 8.0);
/// Degrees around stations that are all in one place.
const LONE_MARGIN: f64 = 2.5;

/// In degrees. The longitude runs on past 180°, so that the map has no seam.
pub struct Extent {
    pub east: (f64, f64),
    pub north: (f64, f64),
    /// The length of a degree east over that of a degree north.
    pub aspect: f64,
    /// The middle of the stations' longitudes.
    middle: f64,
}

impl Extent {
    /// Around one or more positions, which are east and north.
    pub fn around(positions: &[(f64, f64)]) -> Self {
        let (middle, wide) = narrowest_arc(positions.iter().map(|position| wrapped(position.0)).collect());
        let (south, north) = sample::range(positions.iter().map(|position| position.1));
        let aspect = ((south + north) / 2.0).to_radians().cos().max(0.3);
        let spread = (wide * aspect).max(north - south);
        let margin =
            if spread > 1e-6 { (MARGIN * spread).clamp(MARGIN_DEGREES.0, MARGIN_DEGREES.1) } else { LONE_MARGIN };
        let (width, height) = (wide * aspect + 2.0 * margin, north - south + 2.0 * margin);
        let height = height.max(width / SHAPES.1).min(180.0);
        let width = width.max(SHAPES.0 * height) / aspect;
        let latitude = ((south + north) / 2.0).clamp(height / 2.0 - 90.0, 90.0 - height / 2.0);
        Self {
            east: (middle - width / 2.0, middle + width / 2.0),
            north: (latitude - height / 2.0, latitude + height / 2.0),
            aspect,
            middle,
        }
    }

    pub fn centre(&self) -> (f64, f64) {
        (self.middle, (self.north.0 + self.north.1) / 2.0)
    }

    pub fn width(&self) -> f64 {
        self.east.1 - self.east.0
    }

    pub fn height(&self) -> f64 {
        self.north.1 - self.north.0
    }

    /// Where a position is on the map.
    pub fn place(&self, (east, north): (f64, f64)) -> (f64, f64) {
        (east + 360.0 * ((self.middle - east) / 360.0).round(), north)
    }
}

/// The middle and the length of an arc that holds every longitude. It crosses 180° only if that makes it much shorter,
/// so that the whole world looks as it usually does.
fn narrowest_arc(mut longitudes: Vec<f64>) -> (f64, f64) {
    longitudes.sort_by(f64::total_cmp);
    let (west, east) = (longitudes[0], longitudes[longitudes.len() - 1]);
    let gaps = longitudes.windows(2).map(|pair| (pair[0], pair[1] - pair[0]));
    match gaps.max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((start, gap)) if 360.0 - gap < 0.75 * (east - west) => (wrapped(start + gap / 2.0 + 180.0), 360.0 - gap),
        _ => ((west + east) / 2.0, east - west),
    }
}
