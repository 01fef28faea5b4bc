//! What the user says of the panel and the anemometer.

use serde::{Deserialize, Serialize};

use crate::text::{quoted, typed_number};

/// Of grass and bare soil.
const USUAL_ALBEDO: f64 = 0.2;

/// As typed; empty means unset.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct UseOptions {
    /// Degrees from the horizontal; or `best`, for the year; or `worst-month`, the best for the lowest month.
    pub tilt: String,
    /// The share of the light that the ground reflects.
    pub albedo: String,
    /// Metres above the ground.
    pub wind_height: String,
}

/// What a best tilt gives the most radiation to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TiltAim {
    Year,
    LowestMonth,
}

impl TiltAim {
    /// What asks for it in [`UseOptions::tilt`].
    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::Year => "",
            Self::LowestMonth => "worst-month",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Tilt {
    Degrees(f64),
    Best(TiltAim),
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum UseError {
    #[error("The tilt {} is not “best”, “worst-month” or a number of degrees from 0 (flat) to 90 (upright).", quoted(.typed))]
    Tilt { typed: String },
    #[error("The ground's reflectance {} is not a number from 0 to 1, such as 0.2 for grass or 0.7 for snow.", quoted(.typed))]
    Albedo { typed: String },
    #[error("The wind's height {} is not a number of metres from 0.5 to 100.", quoted(.typed))]
    WindHeight { typed: String },
}

impl UseOptions {
    /// # Errors
    ///
    /// If one of them is not a number in its range.
    pub fn check(&self) -> Result<(), UseError> {
        self.tilt().and(self.albedo()).and(self.wind_height()).map(drop)
    }

    /// `None` if the tilt is a number, or is refused.
    #[doc(hidden)]
    pub fn tilt_aim(&self) -> Option<TiltAim> {
        match self.tilt() {
            Ok(Tilt::Best(aim)) => Some(aim),
            Ok(Tilt::Degrees(_)) | Err(_) => None,
        }
    }

    pub(super) fn tilt(&self) -> Result<Tilt, UseError> {
        match self.tilt.trim() {
            text if text.is_empty() || text.eq_ignore_ascii_case("best") => Ok(Tilt::Best(TiltAim::Year)),
            text if text.eq_ignore_ascii_case(TiltAim::LowestMonth.text()) => Ok(Tilt::Best(TiltAim::LowestMonth)),
            text => within(text.trim_end_matches(['°', 'º']), 0.0, 90.0)
                .map(Tilt::Degrees)
                .ok_or(UseError::Tilt { typed: text.to_owned() }),
        }
    }

    pub(super) fn albedo(&self) -> Result<f64, UseError> {
        match self.albedo.trim() {
            "" => Ok(USUAL_ALBEDO),
            text => {
                let in_percent = text.strip_suffix('%').and_then(|number| within(number, 0.0, 100.0));
                in_percent
                    .map(|percent| percent / 100.0)
                    .or(within(text, 0.0, 1.0))
                    .ok_or(UseError::Albedo { typed: text.to_owned() })
            }
        }
    }

    pub(super) fn wind_height(&self) -> Result<Option<f64>, UseError> {
        match self.wind_height.trim() {
            "" => Ok(None),
            text => within(text.trim_end_matches('m'), 0.5, 100.0)
                .map(Some)
                .ok_or(UseError::WindHeight { typed: text.to_owned() }),
        }
    }
}

fn within(text: &str, least: f64, most: f64) -> Option<f64> {
    typed_number(text).filter(|value| (least..=most).contains(value))
}
