//! Météo-France's open climate files of months, days and hours, whose units stand in a file apart.

use super::provider::{Provider, SYNOPTIC_MAST, has_all};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role, Unit};

/// TX and TN are the means of the daily extremes. TXAB and TMMAX are the highest reading and the warmest day's mean.
pub const MONTHS: Provider = Provider {
    is_signed: |head| has_all(head, &["num_poste", "nom_usuel", "txab"]),
    columns: &[
        ("TX", Meaning::weather(Tmax, Celsius)),
        ("TN", Meaning::weather(Tmin, Celsius)),
        ("TM", Meaning::weather(MeanTemperature, Celsius)),
        ("UMM", Meaning::weather(Humidity, HumidityPercent)),
        ("FFM", Meaning::weather(Wind, MetresPerSecond)),
        ("RR", Meaning::in_unit(Role::Weather(Rain), Unit::monthly_total(Millimetres))),
        ("INST", Meaning::in_unit(Role::Weather(Sunshine), Unit::monthly_total(Minutes))),
        ("GLOT", Meaning::in_unit(Role::Weather(Radiation), Unit::monthly_total(JoulesPerSquareCentimetre))),
    ],
    ..DAYS_OR_HOURS
};

pub const DAYS_OR_HOURS: Provider = Provider {
    is_signed: |head| has_all(head, &["num_poste", "nom_usuel"]),
    columns: &[
        ("TX", Meaning::weather(Tmax, Celsius)),
        ("TN", Meaning::weather(Tmin, Celsius)),
        ("TM", Meaning::weather(MeanTemperature, Celsius)),
        ("UM", Meaning::weather(Humidity, HumidityPercent)),
        ("FFM", Meaning::weather(Wind, MetresPerSecond)),
        ("RR", Meaning::weather(Rain, Millimetres)),
        ("INST", Meaning::weather(Sunshine, Minutes)),
        ("GLOT", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
        // Hours.
        ("T", Meaning::weather(MeanTemperature, Celsius)),
        ("U", Meaning::weather(Humidity, HumidityPercent)),
        ("FF", Meaning::weather(Wind, MetresPerSecond)),
        ("RR1", Meaning::weather(Rain, Millimetres)),
        ("INS", Meaning::weather(Sunshine, Minutes)),
        ("GLO", Meaning::weather(Radiation, JoulesPerSquareCentimetre)),
    ],
    names_every_column: true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};
