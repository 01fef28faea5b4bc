//! The device's own position.

use gloo::utils::window;
use js_sys::Promise;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{PositionError, PositionOptions};

use crate::atlas::Position;

/// From the user's consent. A phone with no network needs about this long to find its satellites.
const TIMEOUT_MS: u32 = 30_000;
const OLDEST_FIX_MS: u32 = 60_000;

pub struct DevicePosition {
    pub position: Position,
    pub accuracy_km: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum GeolocationError {
    #[error("This browser cannot give your position. Type a town, or pick on the map.")]
    Unsupported,
    #[error("The browser gives your position only to a page at an https address. Type a town, or pick on the map.")]
    Insecure,
    #[error("This page is not allowed to know your position. Allow it in the browser's settings, or type a town.")]
    Refused,
    #[error("The device took too long to find your position. Try again outdoors, or type a town.")]
    TimedOut,
    #[error("The device could not find your position. Check that its location setting is on, or type a town.")]
    Unavailable,
}

/// The browser may first ask the user.
pub async fn device_position() -> Result<DevicePosition, GeolocationError> {
    let geolocation = window().navigator().geolocation().ok().filter(|found| found.is_object());
    let geolocation = geolocation.ok_or(GeolocationError::Unsupported)?;
    if !window().is_secure_context() {
        return Err(GeolocationError::Insecure);
    }
    let options = PositionOptions::new();
    options.set_timeout(TIMEOUT_MS);
    options.set_maximum_age(OLDEST_FIX_MS);
    // Otherwise a phone may use only the network, which it often lacks in the field.
    options.set_enable_high_accuracy(true);
    let asked = Promise::new(&mut |give, refuse| {
        _ = geolocation.get_current_position_with_error_callback_and_options(&give, Some(&refuse), &options);
    });
    match JsFuture::from(asked).await {
        Ok(found) => {
            let found = found.unchecked_into::<web_sys::Position>().coords();
            let position = Position { latitude: found.latitude(), longitude: found.longitude() };
            Ok(DevicePosition { position, accuracy_km: found.accuracy() / 1000.0 })
        }
        Err(error) => Err(match error.unchecked_into::<PositionError>().code() {
            PositionError::PERMISSION_DENIED => GeolocationError::Refused,
            PositionError::TIMEOUT => GeolocationError::TimedOut,
            _ => GeolocationError::Unavailable,
        }),
    }
}
