//! The daily and hourly files of KNMI, the Dutch weather service.

use super::provider::{Code, Provider, SYNOPTIC_MAST};
use crate::table::vocabulary::is_one_of;
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role, Unit};

/// The names of its daily and hourly columns, in lower case.
const CODES: &str = "ddvec fhvec fg fhx fhxh fhn fhnh fxx fxxh tg tn tnh tx txh t10n t10nh sq sp q dr rh rhx rhxh pg px \
                     pxh pn pnh vvn vvnh vvx vvxh ng ug ux uxh un unh ev24 hh h dd fh ff fx t td p vv n u ww ix m r s o y";

pub const KNMI: Provider = Provider {
    is_signed: |head| head.lines().any(is_header),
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

/// `STN` and `YYYYMMDD`, among names that are mostly KNMI's. Others use those two as well.
fn is_header(line: &str) -> bool {
    let (keys, others): (Vec<&str>, Vec<&str>) = line
        .split([',', ';', '\t', ' ', '#', '"'])
        .filter(|name| !name.is_empty())
        .partition(|name| is_one_of(name, "stn yyyymmdd"));
    keys.len() == 2 && 2 * others.iter().filter(|name| is_one_of(name, CODES)).count() > others.len()
}
