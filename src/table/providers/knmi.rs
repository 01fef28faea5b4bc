//! The daily files of KNMI, the Dutch weather service.

use super::provider::{Code, Provider};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role};

pub const KNMI: Provider = Provider {
    signature: &["stn", "yyyymmdd"],
    columns: &[
        ("TX", Meaning::weather(Tmax, TenthsOfCelsius)),
        ("TN", Meaning::weather(Tmin, TenthsOfCelsius)),
        ("SQ", Meaning::weather(Sunshine, TenthsOfHour)),
        ("SP", Meaning::of(Role::Other)),
        ("Q", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        ("RH", Meaning::weather(Rain, TenthsOfMillimetre)),
        ("RHX", Meaning::of(Role::Other)),
        ("NG", Meaning::weather(Cloud, Oktas)),
        ("UG", Meaning::weather(Humidity, HumidityPercent)),
        ("T10N", Meaning::of(Role::Other)),
    ],
    // −1 is a trace, and cloud 9 a sky that could not be seen.
    codes: &[
        Code { header: "SQ", written: -1.0, value: Some(0.0) },
        Code { header: "RH", written: -1.0, value: Some(0.0) },
        Code { header: "NG", written: 9.0, value: None },
    ],
    ..Provider::GENERAL
};
