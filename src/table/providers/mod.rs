//! What the general rules cannot know about each provider's files. Most providers need no entry.

mod aquacrop;
mod cabo;
mod campbell;
mod clearness;
mod climwat;
mod daymet;
mod dssat;
mod dwd;
mod epw;
mod era5;
mod ghcn;
mod gsod;
mod isd;
mod knmi;
mod lines;
mod met_eireann;
mod met_office;
mod meteo_france;
mod meteoswiss;
mod nasa_power;
mod nsrdb;
mod pcse;
mod provider;
mod pvgis;
mod rp5;
mod senamhi;
mod uscrn;

pub use provider::{Flags, Provider, Rewrite};

/// The first whose signature matches is the one. Those known by their shape come first, since any file's notes may
/// name another provider.
const PROVIDERS: &[&Provider] = &[
    &dssat::DSSAT,
    &epw::MODELLED,
    &epw::EPW,
    &campbell::TOA5,
    &aquacrop::AQUACROP,
    &ghcn::FIXED_WIDTH,
    &ghcn::BY_STATION,
    &gsod::FIXED_WIDTH,
    &gsod::CSV,
    &ghcn::WITH_ATTRIBUTES,
    &rp5::RP5,
    &isd::LITE,
    &isd::GLOBAL_HOURLY,
    &isd::LOCAL_CLIMATOLOGICAL_DATA,
    &uscrn::DAILY,
    &uscrn::HOURLY,
    &uscrn::FIVE_MINUTES,
    &clearness::TABLE,
    &senamhi::DAYS,
    &knmi::KNMI,
    &dwd::DWD,
    &nasa_power::HOURS_WITH_DAILY_RATE,
    &nasa_power::NASA_POWER,
    &cabo::CABO_WITH_SUNSHINE,
    &cabo::CABO,
    &climwat::CLIMWAT,
    &pcse::PCSE,
    &pcse::PCSE_WITH_SUNSHINE,
    &met_office::MET_OFFICE,
    &met_eireann::MET_EIREANN,
    &meteo_france::MONTHS,
    &meteo_france::DAYS_OR_HOURS,
    &meteoswiss::METEOSWISS,
    &daymet::DAYMET,
    &era5::ERA5,
    &pvgis::HORIZONTAL,
    &pvgis::PVGIS,
    &nsrdb::NSRDB,
    &nsrdb::TMY3,
];

/// `head` is the first lines of a file, in lower case.
pub fn provider_of(head: &str) -> &'static Provider {
    PROVIDERS.iter().copied().find(|provider| (provider.is_signed)(head)).unwrap_or(&Provider::GENERAL)
}

/// Who made the estimates under a header that only one provider uses. It knows a table that was copied without the
/// lines that sign it.
pub fn estimator_of_header(header: &str) -> Option<&'static str> {
    let header = header.to_lowercase();
    if header.starts_with("allsky_") {
        nasa_power::NASA_POWER.estimator()
    } else if header.starts_with("ssrd") {
        era5::ERA5.estimator()
    } else {
        None
    }
}
