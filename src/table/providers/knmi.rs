//! The daily and hourly files of KNMI, the Dutch weather service.

use super::provider::{Code, Provider, SYNOPTIC_MAST, has_all};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role, Unit};

pub const KNMI: Provider = Provider {
    is_signed: |head| has_all(head, &["stn", "yyyymmdd"]),
    columns: &[
        ("TX", Meaning::weather(Tmax, TenthsOfCelsius)),
        ("TN", Meaning::weather(Tmin, TenthsOfCelsius)),
        ("TG", Meaning::weather(MeanTemperature, TenthsOfCelsius)),
        ("T", Meaning::weather(MeanTemperature, TenthsOfCelsius)),
        ("SQ", Meaning::weather(Sunshine, TenthsOfHour)),
        ("Q", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        ("RH", Meaning::weather(Rain, TenthsOfMillimetre)),
        ("RHX", Meaning::of(Role::Other)),
        ("NG", Meaning::weather(Cloud, Oktas)),
        ("UG", Meaning::weather(Humidity, HumidityPercent)),
        ("UX", Meaning::in_unit(Role::HumidityMax, Unit::of(HumidityPercent))),
        ("UN", Meaning::in_unit(Role::HumidityMin, Unit::of(HumidityPercent))),
        ("U", Meaning::weather(Humidity, HumidityPercent)),
        ("N", Meaning::weather(Cloud, Oktas)),
        ("FG", Meaning::in_unit(Role::Weather(Wind), Unit::multiple(0.1, MetresPerSecond))),
        ("SP", Meaning::of(Role::Other)),
        ("R", Meaning::of(Role::Other)),
        ("T10N", Meaning::of(Role::Other)),
    ],
    // −1 is a trace, and cloud 9 a sky that could not be seen.
    codes: &[
        Code { header: "SQ", written: -1.0, value: Some(0.0) },
        Code { header: "RH", written: -1.0, value: Some(0.0) },
        Code { header: "NG", written: 9.0, value: None },
        Code { header: "N", written: 9.0, value: None },
    ],
    names_every_column: true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};
