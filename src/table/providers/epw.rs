//! EnergyPlus weather files: eight lines on the site, then hours with no header row, on the local clock.

use super::lines::{picked, site_in_first_line};
use super::provider::{Code, Provider, RadiationSource, Rewrite, SYNOPTIC_MAST, has_all};
use crate::table::vocabulary::{any_of, words};

const FIELDS: &[(usize, &str)] = &[
    (1, "Year"),
    (2, "Month"),
    (3, "Day"),
    (4, "Hour"),
    (7, "Temperature (°C)"),
    (8, "Dew point (°C)"),
    (9, "Humidity (%)"),
    (14, "Global radiation (Wh/m²)"),
    (22, "Wind (m/s)"),
    (23, "Cloud (tenths)"),
    (34, "Rain (mm)"),
];

pub const EPW: Provider = Provider {
    is_signed: |head| head.starts_with("location,") && has_all(head, &["design conditions", "data periods"]),
    rewrite: Some(Rewrite::UnderNewHeader(table)),
    codes: &[
        Code { header: "", written: 9999.0, value: None },
        Code { header: "Temperature", written: 99.9, value: None },
        Code { header: "Dew point", written: 99.9, value: None },
        Code { header: "Humidity", written: 999.0, value: None },
        Code { header: "Cloud", written: 99.0, value: None },
        Code { header: "Rain", written: 999.0, value: None },
    ],
    site: |head| site_in_first_line(head, [2, 7, 8, 10]),
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};

/// Reanalyses, satellites, generators, and the sets of typical years whose radiation was modelled from cloud.
const MODELS: &str = "ecmwf era era5* merra* reanalysis satellite* pvgis nsrdb meteonorm mn6 mn7 mn8 tmy* iwec* iw2 \
                      swera ishrae modelled modeled";

/// The source is the fifth field of the first line, or is named in the comments.
pub const MODELLED: Provider = Provider {
    is_signed: |head| {
        let source = head.split(',').nth(4);
        let comments = head.lines().filter(|line| line.starts_with("comments"));
        (EPW.is_signed)(head) && source.into_iter().chain(comments).any(|text| any_of(&words(text), MODELS))
    },
    radiation: RadiationSource::Model { provider: "EPW" },
    ..EPW
};

/// Most files have no rain, and fill its field, the last, with zeros.
fn table(text: &str) -> String {
    let is_wet = |line: &str| {
        line.split(',')
            .nth(33)
            .and_then(|depth| depth.parse().ok())
            .is_some_and(|depth: f64| depth > 0.0 && depth < 999.0)
    };
    picked(text, if text.lines().skip(8).any(is_wet) { FIELDS } else { &FIELDS[..FIELDS.len() - 1] })
}
