//! NOAA's Global Historical Climatology Network, in its daily forms, by its readme.

use super::lines::{is_digits, under_header};
use super::provider::{Flags, Provider, Rewrite, SYNOPTIC_MAST, has_all};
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

/// A line for each day and element. The copies on Amazon's servers have a header row.
pub const BY_STATION: Provider = Provider {
    is_signed: |head| head.lines().take(2).any(|line| long_row(line).is_some()),
    rewrite: Some(Rewrite::UnderNewHeader(|text| under_header("Station\tDate\tElement\tValue", text, long_row))),
    ..FIXED_WIDTH
};

/// A line for each day, in whichever units were ordered. Each value's flags are of its measurement, its quality and its
/// source, as in `,O,S`. The monthly summaries have the same headers, but other flags.
pub const WITH_ATTRIBUTES: Provider = Provider {
    is_signed: |head| {
        let mut lines = head.lines();
        lines.next().is_some_and(|header| has_all(header, &["station", "date", "_attributes"]))
            && lines.next().is_some_and(|row| row.split([',', '"', '\t', ';']).any(is_day))
    },
    flags: Some(Flags {
        suffix: "_ATTRIBUTES",
        rejects: |flags| flags.split(',').nth(1).is_some_and(|quality| !quality.trim().is_empty()),
    }),
    ..Provider::GENERAL
};

/// Such as `2019-01-10` or `1/10/2019`, but not `2019-01`.
fn is_day(cell: &str) -> bool {
    let groups: Vec<&str> = cell.split(['-', '/']).collect();
    groups.len() == 3 && groups.iter().all(|group| group.parse::<u32>().is_ok())
}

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
