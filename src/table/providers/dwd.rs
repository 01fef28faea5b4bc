//! The climate and solar files of DWD, the German weather service.

use super::provider::{Provider, SYNOPTIC_MAST, has_all};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role, Unit};

pub const DWD: Provider = Provider {
    is_signed: |head| has_all(head, &["stations_id", "mess_datum"]),
    columns: &[
        ("TXK", Meaning::weather(Tmax, Celsius)),
        ("TNK", Meaning::weather(Tmin, Celsius)),
        ("SDK", Meaning::weather(Sunshine, Hours)),
        ("SD_STRAHL", Meaning::weather(Sunshine, Hours)),
        ("FG_STRAHL", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        ("UPM", Meaning::weather(Humidity, HumidityPercent)),
        ("NM", Meaning::weather(Cloud, Oktas)),
        ("RSK", Meaning::weather(Rain, Millimetres)),
        ("RS", Meaning::weather(Rain, Millimetres)),
        ("FM", Meaning::weather(Wind, MetresPerSecond)),
        ("SHK_TAG", Meaning::of(Role::Other)),
        ("SH_TAG", Meaning::of(Role::Other)),
        ("ATMO_STRAHL", Meaning::of(Role::Other)),
        ("FD_STRAHL", Meaning::of(Role::Other)),
        // Months. MO_ is a mean or a total, and MX_ an extreme.
        ("MO_TX", Meaning::weather(Tmax, Celsius)),
        ("MO_TN", Meaning::weather(Tmin, Celsius)),
        ("MO_N", Meaning::weather(Cloud, Oktas)),
        ("MO_SD_S", Meaning::in_unit(Role::Weather(Sunshine), Unit::monthly_total(Hours))),
        ("MO_RR", Meaning::in_unit(Role::Weather(Rain), Unit::monthly_total(Millimetres))),
        // Hours and ten minutes.
        ("TT_TU", Meaning::weather(MeanTemperature, Celsius)),
        ("TT_10", Meaning::weather(MeanTemperature, Celsius)),
        ("RF_TU", Meaning::weather(Humidity, HumidityPercent)),
        ("RF_10", Meaning::weather(Humidity, HumidityPercent)),
        ("PP_10", Meaning::of(Role::Other)),
        ("FG_LBERG", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        ("GS_10", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        ("SD_LBERG", Meaning::weather(Sunshine, Minutes)),
        ("SD_SO", Meaning::weather(Sunshine, Minutes)),
        ("SD_10", Meaning::weather(Sunshine, Hours)),
        ("R1", Meaning::weather(Rain, Millimetres)),
        ("RS_IND", Meaning::of(Role::Other)),
    ],
    names_every_column: true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};
