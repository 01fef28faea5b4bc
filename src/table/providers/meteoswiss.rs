//! MeteoSwiss's codes: the quantity, its height, and d, m or h for a day, a month or an hour.

use super::provider::{Provider, SYNOPTIC_MAST};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role, Unit};

pub const METEOSWISS: Provider = Provider {
    is_signed: |head| ["tre200", "gre000", "sre000", "rre150"].iter().any(|code| head.contains(code)),
    columns: &[
        ("tre200dx", Meaning::weather(Tmax, Celsius)),
        ("tre200dn", Meaning::weather(Tmin, Celsius)),
        ("tre200d0", Meaning::weather(MeanTemperature, Celsius)),
        ("gre000d0", Meaning::weather(Radiation, Watts)),
        ("sre000d0", Meaning::weather(Sunshine, Minutes)),
        ("ure200d0", Meaning::weather(Humidity, HumidityPercent)),
        ("nto000d0", Meaning::weather(Cloud, PercentOfSky)),
        ("rre150d0", Meaning::weather(Rain, Millimetres)),
        ("fkl010d0", Meaning::weather(Wind, MetresPerSecond)),
        ("tre2dymx", Meaning::weather(Tmax, Celsius)),
        ("tre2dymn", Meaning::weather(Tmin, Celsius)),
        ("tre200m0", Meaning::weather(MeanTemperature, Celsius)),
        ("gre000m0", Meaning::weather(Radiation, Watts)),
        ("sre000m0", Meaning::in_unit(Role::Weather(Sunshine), Unit::monthly_total(Minutes))),
        ("ure200m0", Meaning::weather(Humidity, HumidityPercent)),
        ("rre150m0", Meaning::in_unit(Role::Weather(Rain), Unit::monthly_total(Millimetres))),
        ("tre200h0", Meaning::weather(MeanTemperature, Celsius)),
        ("gre000h0", Meaning::weather(Radiation, Watts)),
        ("sre000h0", Meaning::weather(Sunshine, Minutes)),
        ("ure200h0", Meaning::weather(Humidity, HumidityPercent)),
        ("rre150h0", Meaning::weather(Rain, Millimetres)),
    ],
    names_every_column: true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};
