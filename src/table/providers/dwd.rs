//! The daily climate and solar files of DWD, the German weather service.

use super::provider::Provider;
use crate::terms::Meaning;
use crate::terms::Scale::*;
use crate::terms::Variable::*;

pub const DWD: Provider = Provider {
    signature: &["stations_id", "mess_datum"],
    columns: &[
        ("TXK", Meaning::weather(Tmax, Celsius)),
        ("TNK", Meaning::weather(Tmin, Celsius)),
        ("SDK", Meaning::weather(Sunshine, Hours)),
        ("SD_STRAHL", Meaning::weather(Sunshine, Hours)),
        ("FG_STRAHL", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        ("UPM", Meaning::weather(Humidity, HumidityPercent)),
        ("NM", Meaning::weather(Cloud, Oktas)),
        ("RSK", Meaning::weather(Rain, Millimetres)),
    ],
    ..Provider::GENERAL
};
