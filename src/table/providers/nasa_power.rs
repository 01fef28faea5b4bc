//! NASA POWER's downloads, whose legend names every column and unit.

use super::provider::{Provider, RadiationSource, has_all};
use crate::terms::{Meaning, Role, Scale, Unit, Variable};

pub const NASA_POWER: Provider = Provider {
    is_signed: |head| has_all(head, &["nasa/power"]),
    is_utc: |head| head.contains(" in utc"),
    is_monthly_extreme: |header| !header.to_lowercase().contains("avg"),
    radiation: RadiationSource::Satellite { provider: "NASA POWER" },
    ..Provider::GENERAL
};

/// Each hour holds the rain that a day at that rate would give.
const DAILY_RATE: Meaning =
    Meaning::in_unit(Role::Weather(Variable::Rain), Unit::multiple(1.0 / 24.0, Scale::Millimetres));

/// Some hourly downloads give rain in mm/hour, and others in mm/day.
pub const HOURS_WITH_DAILY_RATE: Provider = Provider {
    is_signed: |head| {
        has_all(head, &["nasa/power", "hourly"])
            && head.lines().any(|line| line.trim_start_matches('"').starts_with("prectot") && line.contains("(mm/day)"))
    },
    columns: &[("PRECTOTCORR", DAILY_RATE), ("PRECTOT", DAILY_RATE)],
    ..NASA_POWER
};
