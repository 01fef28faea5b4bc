//! Daymet, whose radiation is the mean over the hours of daylight.

use super::provider::{Provider, RadiationSource};
use crate::terms::{Meaning, Scale, Variable};

pub const DAYMET: Provider = Provider {
    is_signed: |head| head.contains("daymet software") || (head.contains("dayl") && head.lines().any(has_its_columns)),
    columns: &[("srad", Meaning::weather(Variable::Radiation, Scale::DaylightWatts))],
    radiation: RadiationSource::Model { provider: "Daymet" },
    ..Provider::GENERAL
};

/// A table that has already turned them into MJ says so in its header.
fn has_its_columns(line: &str) -> bool {
    let names: Vec<&str> = line.split(|mark: char| !mark.is_alphanumeric()).collect();
    ["dayl", "srad", "prcp"].iter().all(|name| names.contains(name)) && !line.contains("mj")
}
