//! Wageningen's CABO weather files, which have no header row.

use super::provider::Provider;
use crate::station::Site;
use crate::sun::Latitude;

pub const CABO: Provider = Provider {
    signature: &["*", "station number", "irradiation", "vapour pressure"],
    headers: Some(&[
        "Station number",
        "Year",
        "DOY",
        "Irradiation (kJ/m²)",
        "Tmin (°C)",
        "Tmax (°C)",
        "Vapour (kPa)",
        "Wind (m/s)",
        "Rain (mm)",
    ]),
    status_row: Some("-999"),
    site,
    ..Provider::GENERAL
};

/// From the line of five numbers above the days.
fn site(notes: &[String]) -> Option<Site> {
    let numbers = |note: &String| note.split(' ').map(|word| word.parse().ok()).collect::<Option<Vec<f64>>>();
    let [longitude, latitude, elevation, _, _] = notes.iter().find_map(numbers)?[..] else { return None };
    let latitude = Latitude::new(latitude).ok();
    Some(Site { name: None, latitude, longitude: Some(longitude), elevation: Some(elevation) })
}
