//! NOAA's Global Historical Climatology Network, in the two daily forms that have no header row, by its readme.

use super::lines::{is_digits, under_header};
use super::provider::{Provider, Rewrite, SYNOPTIC_MAST};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Date, Meaning, Role, Unit};

const ELEMENTS: &[(&str, Meaning)] = &[
    ("TMAX", Meaning::weather(Tmax, TenthsOfCelsius)),
    ("TMIN", Meaning::weather(Tmin, TenthsOfCelsius)),
    ("TAVG", Meaning::weather(MeanTemperature, TenthsOfCelsius)),
    ("PRCP", Meaning::weather(Rain, TenthsOfMillimetre)),
    ("TSUN", Meaning::weather(Sunshine, Minutes)),
    ("ACSH", Meaning::weather(Cloud, PercentOfSky)),
    ("AWND", Meaning::in_unit(Role::Weather(Wind), Unit::multiple(0.1, MetresPerSecond))),
];

/// `.dly`: a line for each month and element.
pub const FIXED_WIDTH: Provider = Provider {
    is_signed: |head| {
        head.lines().next().is_some_and(|line| line.len() > 250 && !line.contains(',') && month_of(line).is_some())
    },
    rewrite: Some(Rewrite::UnderNewHeader(days_across)),
    columns: ELEMENTS,
    names_every_column: true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};

/// A line for each day and element.
pub const BY_STATION: Provider = Provider {
    is_signed: |head| head.lines().next().and_then(long_row).is_some(),
    rewrite: Some(Rewrite::UnderNewHeader(|text| under_header("Station\tDate\tElement\tValue", text, long_row))),
    ..FIXED_WIDTH
};

fn month_of(line: &str) -> Option<Date> {
    let (year, month) = (line.get(11..15).filter(|year| is_digits(year, 4))?, line.get(15..17)?);
    Date::whole_month(Some(year.parse().ok()?), month.parse().ok()?).filter(|_| !line[..11].contains(' '))
}

/// A value that failed a check has a quality flag, and is left out.
fn days_across(text: &str) -> String {
    let days: Vec<String> = (1..=31).map(|day| day.to_string()).collect();
    under_header(&format!("Station\tYear\tMonth\tElement\t{}", days.join("\t")), text, |line| {
        let month = month_of(line)?;
        let mut cells = format!("{}\t{}\t{}\t{}", &line[..11], month.year()?, month.month(), line.get(17..21)?);
        for start in (21..).step_by(8).take(31) {
            let (value, quality) = (line.get(start..start + 5).unwrap_or_default(), line.get(start + 6..start + 7));
            let is_sound = value != "-9999" && quality.is_none_or(|flag| flag == " ");
            cells += &format!("\t{}", if is_sound { value } else { "" });
        }
        Some(cells)
    })
}

fn long_row(line: &str) -> Option<String> {
    let [station, date, element, value, _, quality, _, _] = line.split(',').collect::<Vec<_>>()[..] else {
        return None;
    };
    let is_row =
        station.len() == 11 && is_digits(date, 8) && element.len() == 4 && element.starts_with(char::is_alphabetic);
    is_row.then(|| format!("{station}\t{date}\t{element}\t{}", if quality.is_empty() { value } else { "NA" }))
}
