//! What the general rules cannot know about a provider's files: its signature, names, units and codes.

use super::role::Role::{self, Weather};
use super::words::folded;
use crate::station::Site;
use crate::station::Variable::*;
use crate::sun::Latitude;

pub struct Provider {
    /// Each of these is in the first lines of the file, in lower case.
    signature: &'static [&'static str],
    /// Header, role and unit id.
    pub columns: &'static [(&'static str, Role, &'static str)],
    /// For files that have no header row: their columns, in order, with commas between.
    pub header: &'static str,
    /// Header, a code in that column, and its value. NaN is missing.
    pub codes: &'static [(&'static str, f64, f64)],
    /// A first cell that marks a row as something other than weather.
    pub status_row: Option<&'static str>,
    /// Reads the site from the lines above the table.
    pub site: fn(&[String]) -> Option<Site>,
    /// What to tell the user if its radiation is used.
    pub caution: Option<&'static str>,
}

pub const UNKNOWN: Provider =
    Provider { signature: &[], columns: &[], header: "", codes: &[], status_row: None, site: |_| None, caution: None };

const KNMI: Provider = Provider {
    signature: &["stn", "yyyymmdd"],
    columns: &[
        ("TX", Weather(Tmax), "0.1c"),
        ("TN", Weather(Tmin), "0.1c"),
        ("SQ", Weather(Sunshine), "0.1h"),
        ("SP", Role::Other, ""),
        ("Q", Weather(Radiation), "j/cm2"),
        ("RH", Weather(Rain), "0.1mm"),
        ("RHX", Role::Other, ""),
        ("NG", Weather(Cloud), "okta"),
        ("UG", Weather(Humidity), "percent"),
        ("T10N", Role::Other, ""),
    ],
    codes: &[("SQ", -1.0, 0.0), ("RH", -1.0, 0.0), ("NG", 9.0, f64::NAN)],
    ..UNKNOWN
};

const DWD: Provider = Provider {
    signature: &["stations_id", "mess_datum"],
    columns: &[
        ("TXK", Weather(Tmax), "c"),
        ("TNK", Weather(Tmin), "c"),
        ("SDK", Weather(Sunshine), "h"),
        ("SD_STRAHL", Weather(Sunshine), "h"),
        ("FG_STRAHL", Weather(Radiation), "j/cm2"),
        ("UPM", Weather(Humidity), "percent"),
        ("NM", Weather(Cloud), "okta"),
        ("RSK", Weather(Rain), "mm"),
    ],
    ..UNKNOWN
};

const NASA_POWER: Provider = Provider {
    signature: &["nasa/power"],
    caution: Some("NASA POWER's radiation is a satellite estimate, not a measurement on the ground."),
    ..UNKNOWN
};

const DSSAT: Provider = Provider {
    signature: &["@", "insi", "srad"],
    columns: &[
        ("DATE", Role::Date, "yyddd"),
        ("SRAD", Weather(Radiation), "mj"),
        ("TMAX", Weather(Tmax), "c"),
        ("TMIN", Weather(Tmin), "c"),
        ("RAIN", Weather(Rain), "mm"),
    ],
    codes: &[("SRAD", -99.0, f64::NAN), ("TMAX", -99.0, f64::NAN), ("TMIN", -99.0, f64::NAN)],
    ..UNKNOWN
};

const CABO: Provider = Provider {
    signature: &["*", "station number", "irradiation", "vapour pressure"],
    header: "Station number,Year,DOY,Irradiation (kJ/m²),Tmin (°C),Tmax (°C),Vapour (kPa),Wind (m/s),Rain (mm)",
    status_row: Some("-999"),
    site: |notes| {
        let numbers = |note: &String| note.split(' ').map(|word| word.parse().ok()).collect::<Option<Vec<f64>>>();
        let [longitude, latitude, elevation, _, _] = notes.iter().find_map(numbers)?[..] else { return None };
        let latitude = Latitude::new(latitude).ok();
        Some(Site { name: None, latitude, longitude: Some(longitude), elevation: Some(elevation) })
    },
    ..UNKNOWN
};

const CLIMWAT: Provider = Provider {
    signature: &["\"location", ".l.\""],
    header: "Tmax (°C),Tmin (°C),Humidity (%),Wind (km/day),Sunshine (h),Radiation (MJ/m²/day),ETo (mm/day)",
    site: |notes| {
        let fields: Vec<&str> = notes.first()?.split(',').map(|field| field.trim_matches(['"', ' '])).collect();
        let [_, name, elevation, latitude, side, longitude, ..] = fields[..] else { return None };
        let latitude = format!("{latitude}{}", side.get(..1)?).parse().ok();
        Some(Site {
            name: Some(name.to_owned()),
            latitude,
            longitude: longitude.parse().ok(),
            elevation: elevation.parse().ok(),
        })
    },
    caution: Some(
        "CLIMWAT's radiation is computed from sunshine, not measured: a fit only finds FAO's equation again.",
    ),
    ..UNKNOWN
};

const PCSE: Provider = Provider {
    signature: &["angstroma", "hassunshine = false"],
    columns: &[("IRRAD", Weather(Radiation), "kj")],
    ..UNKNOWN
};

const MET_OFFICE: Provider = Provider {
    signature: &["amsl", "yyyy", "degc"],
    columns: &[("rain", Weather(Rain), "mm/month"), ("sun", Weather(Sunshine), "h/month")],
    ..UNKNOWN
};

const MET_EIREANN: Provider =
    Provider { signature: &["maxtp", "glorad"], columns: &[("glorad", Weather(Radiation), "j/cm2")], ..UNKNOWN };

const PROVIDERS: [&Provider; 9] = [&KNMI, &DWD, &NASA_POWER, &DSSAT, &CABO, &CLIMWAT, &PCSE, &MET_OFFICE, &MET_EIREANN];

pub fn provider_of(text: &str) -> &'static Provider {
    let head = folded(&text.chars().take(12_000).collect::<String>());
    PROVIDERS.into_iter().find(|provider| provider.signature.iter().all(|sign| head.contains(sign))).unwrap_or(&UNKNOWN)
}
