//! Where a station stands, and positions as people write them.

use std::str::FromStr;

use crate::atlas::{Climate, Position, atlas};
use crate::sun::{Latitude, LatitudeOutOfRange};
use crate::text::quoted;

/// What is known of a station's place.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Site {
    /// Its name.
    pub name: Option<String>,
    /// Its latitude.
    pub latitude: Option<Latitude>,
    /// Degrees, east positive.
    pub longitude: Option<f64>,
    /// Metres above sea level.
    pub elevation: Option<f64>,
}

impl Site {
    /// A site of which only the latitude is known, in degrees north. Its other fields can then be set.
    ///
    /// # Errors
    ///
    /// If the latitude is NaN or beyond a pole.
    pub fn at_latitude(degrees: f64) -> Result<Self, LatitudeOutOfRange> {
        Ok(Self { latitude: Some(Latitude::new(degrees)?), ..Self::default() })
    }

    /// `None` unless both the latitude and the longitude are known.
    pub(crate) fn position(&self) -> Option<Position> {
        Some(Position { latitude: self.latitude?.degrees(), longitude: self.longitude? })
    }

    /// `None` with no position, and on the page until the atlas has come.
    pub(crate) fn climate(&self) -> Option<Climate> {
        let position = self.position()?;
        Some(atlas()?.climate(position, self.elevation))
    }

    /// This site, with its unknowns taken from `other`.
    pub(crate) fn or(self, other: &Site) -> Site {
        Site {
            name: self.name.or_else(|| other.name.clone()),
            latitude: self.latitude.or(other.latitude),
            longitude: self.longitude.or(other.longitude),
            elevation: self.elevation.or(other.elevation),
        }
    }
}

/// Why a typed position is no good.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SiteError {
    /// The text is not an angle.
    #[error("Latitude {} was not understood. Write it like 7.23, -33.45, 33.45 S or 8°28'N.", quoted(.0))]
    Latitude(String),
    /// The angle is beyond a pole.
    #[error(transparent)]
    OutOfRange(#[from] LatitudeOutOfRange),
    /// The text is not an angle east or west.
    #[error("Longitude {} was not understood. Write it like 4.55, -70.6, 70.6 W or 4°33'E.", quoted(.0))]
    Longitude(String),
    /// The text is not a height on Earth.
    #[error("Elevation {} is not a number of metres from −500 to 9000.", quoted(.0))]
    Elevation(String),
}

impl FromStr for Latitude {
    type Err = SiteError;

    /// Reads `7.23`, `7,23`, `-33.45`, `33.45 S` or `8°28'N`; and the first of a map's `12.05, 8.52`.
    fn from_str(text: &str) -> Result<Self, SiteError> {
        let (text, _) = split_off_longitude(text);
        Ok(Latitude::new(angle(text, "N", "S").ok_or_else(|| SiteError::Latitude(text.to_owned()))?)?)
    }
}

/// A map's `12, 8`, `12.05,8.52` or `8°28'N, 4°33'E` is two angles, but `7,23` is one.
pub(crate) fn split_off_longitude(text: &str) -> (&str, Option<f64>) {
    let is_whole_angle = |part: &str| part.contains(['.', '°']);
    let pair = text
        .split_once(',')
        .filter(|(first, second)| second.starts_with(' ') || (is_whole_angle(first) && is_whole_angle(second)));
    pair.and_then(|(first, second)| Some((first, Some(parse_longitude(second)?)))).unwrap_or((text, None))
}

pub(crate) fn parse_longitude(text: &str) -> Option<f64> {
    // O is west in French, Spanish and Portuguese.
    let degrees = angle(text, "E", "WO").filter(|degrees| degrees.abs() <= 360.0)?;
    Some(if degrees.abs() > 180.0 { degrees - 360.0_f64.copysign(degrees) } else { degrees })
}

pub(crate) fn parse_elevation(text: &str) -> Result<f64, SiteError> {
    let number = text.trim().trim_end_matches(['m', 'M']).trim().replace('−', "-");
    // No station's height is known to the millimetre, so 1,587 is thousands.
    let groups_thousands = number.split_once(',').is_some_and(|(_, rest)| rest.len() == 3 || rest.contains('.'));
    let metres = number.replace(',', if groups_thousands { "" } else { "." }).parse().ok();
    metres.filter(|metres| (-500.0..=9000.0).contains(metres)).ok_or_else(|| SiteError::Elevation(text.to_owned()))
}

/// Decimal degrees, or degrees, minutes and seconds, with a sign or a compass letter.
fn angle(text: &str, positive: &str, negative: &str) -> Option<f64> {
    let text = text.trim().to_uppercase().replace(['−', '–'], "-").replace(',', ".");
    let is_compass = |letter: char| positive.contains(letter) || negative.contains(letter);
    let letters: Vec<char> = text.chars().filter(|&letter| is_compass(letter)).collect();
    let body = text.trim_matches(is_compass).trim();
    let (signed, body) = body.strip_prefix('-').map_or((false, body.trim_start_matches('+')), |rest| (true, rest));
    let south_or_west = match letters[..] {
        [] => signed,
        [letter] if negative.contains(letter) => true,
        [_] if !signed => false,
        _ => return None,
    };
    let parts = body.split(|mark: char| mark.is_whitespace() || "°º˚'′’\"″”:".contains(mark));
    let number = |part: &str| part.bytes().all(|b| b.is_ascii_digit() || b == b'.').then(|| part.parse().ok())?;
    let parts: Vec<f64> = parts.filter(|part| !part.is_empty()).map(number).collect::<Option<_>>()?;
    let degrees = match parts[..] {
        [degrees] => degrees,
        [degrees, minutes] if degrees.fract() == 0.0 && minutes < 60.0 => degrees + minutes / 60.0,
        [degrees, minutes, seconds] if degrees.fract() == 0.0 && minutes < 60.0 && seconds < 60.0 => {
            degrees + minutes / 60.0 + seconds / 3600.0
        }
        _ => return None,
    };
    Some(if south_or_west { -degrees } else { degrees })
}
