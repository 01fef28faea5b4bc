//! NOAA's Global Surface Summary of the Day, in °F, inches and knots, by its readme.

use super::lines::under_header;
use super::provider::{Code, Flags, Provider, Rewrite, SYNOPTIC_MAST, has_all};
use crate::terms::Meaning;
use crate::terms::Scale::*;
use crate::terms::Variable::*;

/// The flag on a rain of 0 that stands for no report.
const NO_REPORT: &str = "I";

pub const CSV: Provider = Provider {
    is_signed: |head| has_all(head, &["frshtt", "dewp", "mxspd"]),
    columns: &[
        ("MAX", Meaning::weather(Tmax, Fahrenheit)),
        ("MIN", Meaning::weather(Tmin, Fahrenheit)),
        ("TEMP", Meaning::weather(MeanTemperature, Fahrenheit)),
        ("DEWP", Meaning::weather(DewPoint, Fahrenheit)),
        ("PRCP", Meaning::weather(Rain, Inches)),
        ("WDSP", Meaning::weather(Wind, Knots)),
    ],
    names_every_column: true,
    codes: &[
        Code { header: "", written: 9999.9, value: None },
        Code { header: "", written: 999.9, value: None },
        Code { header: "PRCP", written: 99.99, value: None },
    ],
    flags: Some(Flags { suffix: "_ATTRIBUTES", rejects: |flag| flag == NO_REPORT }),
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};

/// `.op`, whose rows have more fields than its header has names.
pub const FIXED_WIDTH: Provider = Provider {
    is_signed: |head| head.starts_with("stn--- wban   yearmoda"),
    rewrite: Some(Rewrite::UnderNewHeader(|text| {
        under_header("Station\tDate\tTEMP\tDEWP\tWDSP\tMAX\tMIN\tPRCP", text, row)
    })),
    ..CSV
};

fn row(line: &str) -> Option<String> {
    line.get(14..22)?.parse::<u32>().ok()?;
    let cells =
        [0..6, 14..22, 24..30, 35..41, 78..83, 102..108, 110..116].map(|place| line.get(place).unwrap_or_default());
    let rain = line.get(118..123).filter(|_| line.get(123..124) != Some(NO_REPORT));
    Some(format!("{}\t{}", cells.join("\t"), rain.unwrap_or_default()))
}
