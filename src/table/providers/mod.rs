//! What the general rules cannot know about each provider's files. Most providers need no entry.

mod cabo;
mod climwat;
mod dssat;
mod dwd;
mod knmi;
mod met_eireann;
mod met_office;
mod nasa_power;
mod pcse;
mod provider;

pub use provider::Provider;

use crate::text::folded;

/// The first whose signature matches is the one.
const PROVIDERS: [&Provider; 9] = [
    &knmi::KNMI,
    &dwd::DWD,
    &nasa_power::NASA_POWER,
    &dssat::DSSAT,
    &cabo::CABO,
    &climwat::CLIMWAT,
    &pcse::PCSE,
    &met_office::MET_OFFICE,
    &met_eireann::MET_EIREANN,
];

pub fn provider_of(text: &str) -> &'static Provider {
    let head = folded(&text.chars().take(12_000).collect::<String>());
    let is_signed = |provider: &&Provider| provider.signature.iter().all(|sign| head.contains(sign));
    PROVIDERS.into_iter().find(is_signed).unwrap_or(&Provider::GENERAL)
}
