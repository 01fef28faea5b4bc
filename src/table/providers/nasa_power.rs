//! NASA POWER's downloads, whose legend names every column and unit.

use super::provider::{Provider, RadiationSource};

pub const NASA_POWER: Provider = Provider {
    signature: &["nasa/power"],
    radiation: RadiationSource::Satellite { provider: "NASA POWER" },
    ..Provider::GENERAL
};
