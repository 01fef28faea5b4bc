//! The `.pen` files of FAO's CLIMWAT: twelve months with no header row.

use super::provider::{Provider, RadiationSource, Rewrite, has_all};
use crate::station::Site;

pub const CLIMWAT: Provider = Provider {
    is_signed: |head| has_all(head, &["\"location", ".l.\""]),
    headers: Some(&[
        "Tmax (°C)",
        "Tmin (°C)",
        "Humidity (%)",
        "Wind (km/day)",
        "Sunshine (h)",
        "Radiation (MJ/m²/day)",
        "ETo (mm/day)",
    ]),
    // The line on the site has as many fields as a month has.
    rewrite: Some(Rewrite::InPlace(|text| text.trim_start_matches(|mark| mark != '\n').to_owned())),
    site,
    radiation: RadiationSource::Sunshine { provider: "CLIMWAT" },
    ..Provider::GENERAL
};

/// From the first line.
fn site(head: &str) -> Option<Site> {
    let fields: Vec<&str> = head.lines().next()?.split(',').map(|field| field.trim_matches(['"', ' '])).collect();
    let [_, name, elevation, latitude, side, longitude, ..] = fields[..] else { return None };
    Some(Site {
        name: Some(name.to_owned()),
        latitude: format!("{latitude}{}", side.get(..1)?).parse().ok(),
        longitude: longitude.parse().ok(),
        elevation: elevation.parse().ok(),
    })
}
