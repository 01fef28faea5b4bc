//! The archives of synoptic reports that rp5.ru offers, in Russian or English.
//!
//! Each row is one report, on the local clock. `Tn`, `Tx` and the rain `RRR` cover the hours before a report, `tR` of
//! them for rain, and the periods of two reports may overlap. Each day's own value is put on its first row.

use super::provider::{Provider, Rewrite, SYNOPTIC_MAST};
use crate::table::source::Grid;
use crate::table::source::cell::{self, Decimal};
use crate::table::source::clock::{minutes, split_time};
use crate::terms::Meaning;
use crate::terms::Scale::*;
use crate::terms::Variable::*;

/// The columns that are kept as they are.
const READINGS: [&str; 4] = ["T", "U", "Td", "Ff"];
/// The hour from which a report's extreme is the day's, rather than the night's.
const AFTERNOON: i32 = 15;
/// Hours that a report of rain may cover, the longest first.
const RAIN_PERIODS: [i32; 5] = [24, 12, 6, 3, 1];

pub const RP5: Provider = Provider {
    is_signed: |head| head.lines().any(is_header),
    rewrite: Some(Rewrite::InPlace(table)),
    columns: &[
        ("T", Meaning::weather(MeanTemperature, Celsius)),
        ("U", Meaning::weather(Humidity, HumidityPercent)),
        ("Td", Meaning::weather(DewPoint, Celsius)),
        ("Ff", Meaning::weather(Wind, MetresPerSecond)),
        ("N", Meaning::weather(Cloud, Oktas)),
        ("Tx", Meaning::weather(Tmax, Celsius)),
        ("Tn", Meaning::weather(Tmin, Celsius)),
        ("RRR", Meaning::weather(Rain, Millimetres)),
    ],
    names_every_column: true,
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};

fn is_header(line: &str) -> bool {
    let line = line.to_lowercase();
    let names: Vec<&str> = line.split([';', '\t', ',']).map(|name| name.trim_matches([' ', '"'])).collect();
    (names[0].starts_with("местное время") || names[0].starts_with("local time"))
        && names.contains(&"t")
        && names.contains(&"u")
}

/// The rows under the header.
struct Reports {
    grid: Grid,
    header: usize,
}

fn table(text: &str) -> String {
    let Some((line, header)) = (1..).zip(text.lines()).find(|(_, line)| is_header(line)) else {
        return text.to_owned();
    };
    let separator = [b'\t', b';'].into_iter().find(|separator| header.as_bytes().contains(separator)).unwrap_or(b',');
    let grid = Grid::split_at(text, separator);
    let Some(header) = (0..grid.len()).find(|&row| grid.line(row) == line) else { return text.to_owned() };
    let reports = Reports { grid, header };

    let mut lines = vec![String::new(); text.lines().count()];
    lines[line - 1] = format!("Date\t{}\tN\tTx\tTn\tRRR", READINGS.join("\t"));
    let rows: Vec<usize> = (header + 1..reports.grid.len()).collect();
    for day in rows.chunk_by(|&a, &b| reports.date(a) == reports.date(b)) {
        let [highest, lowest, rain] = [reports.highest(day), reports.lowest(day), reports.rain(day)].map(written);
        for &row in day {
            let (time, readings) = (reports.grid.cell(row, 0), READINGS.map(|name| reports.cell(row, name)).join("\t"));
            let daily = if row == day[0] { format!("{highest}\t{lowest}\t{rain}") } else { "\t\t".to_owned() };
            let cloud = written(oktas(reports.cell(row, "N")));
            if let Some(line) = lines.get_mut(reports.grid.line(row) - 1) {
                *line = format!("{time}\t{readings}\t{cloud}\t{daily}");
            }
        }
    }
    lines.join("\n")
}

fn written(value: Option<f64>) -> String {
    value.map(|value| crate::text::up_to(value, 2)).unwrap_or_default()
}

impl Reports {
    fn cell(&self, row: usize, name: &str) -> &str {
        self.grid.cells(self.header).position(|own| own == name).map_or("", |column| self.grid.cell(row, column))
    }

    fn number(&self, row: usize, name: &str) -> Option<f64> {
        cell::number(self.cell(row, name), Decimal::Point)
    }

    fn date(&self, row: usize) -> &str {
        split_time(self.grid.cell(row, 0)).0
    }

    fn hour(&self, row: usize) -> i32 {
        split_time(self.grid.cell(row, 0)).1.and_then(minutes).unwrap_or(0) / 60
    }

    fn highest(&self, day: &[usize]) -> Option<f64> {
        let late = day.iter().filter(|&&row| self.hour(row) >= AFTERNOON);
        late.filter_map(|&row| self.number(row, "Tx")).reduce(f64::max)
    }

    fn lowest(&self, day: &[usize]) -> Option<f64> {
        let early = day.iter().filter(|&&row| self.hour(row) < AFTERNOON);
        early.filter_map(|&row| self.number(row, "Tn")).reduce(f64::min)
    }

    /// The sum of reports whose periods follow one another and make up 24 hours. Words mean no rain, or a trace.
    fn rain(&self, day: &[usize]) -> Option<f64> {
        let amount = |hour: i32, period: i32| {
            let is_it = |&&row: &&usize| self.hour(row) == hour && self.number(row, "tR") == Some(period.into());
            let &row = day.iter().find(is_it)?;
            if self.cell(row, "RRR").is_empty() { None } else { Some(self.number(row, "RRR").unwrap_or(0.0)) }
        };
        let from = |first: i32, period: i32| -> Option<f64> {
            (first..24).step_by(period as usize).map(|hour| amount(hour, period)).sum()
        };
        RAIN_PERIODS.into_iter().find_map(|period| (0..period).find_map(|first| from(first, period)))
    }
}

/// From such words as `70 – 80%.`, `90 or more, but not 100%` or `no clouds` (WMO code table 2700).
fn oktas(words: &str) -> Option<f64> {
    let words = words.to_lowercase();
    if words.starts_with("облаков нет") || words.starts_with("no clouds") {
        return Some(0.0);
    }
    let percent: f64 = words.split(|mark: char| !mark.is_ascii_digit()).next()?.parse().ok()?;
    Some((0.08 * percent).round())
}
