//! Checks on single cells, and on the table as a whole.

use super::Variable::{self, *};
use super::{Notice, Station, Step};
use crate::order::Order;
use crate::sample;
use crate::text::{counted, fixed, up_to};

/// Sunshine recorders and humidity sensors overshoot a little; within this much the value is capped, not flagged.
const SUNSHINE_SLACK_HOURS: f64 = 0.5;
const HUMIDITY_SLACK_PERCENT: f64 = 3.0;

const ABOVE_H0: &str = "radiation above H₀";
const LONGER_THAN_DAY: &str = "sunshine longer than the day";

/// A cell that cannot be right.
#[derive(Debug, Clone, PartialEq)]
pub struct Flag {
    pub row: usize,
    pub variable: Variable,
    /// The same words for every cell with this fault, so that they can be counted.
    pub reason: &'static str,
}

struct Rule {
    variables: &'static [Variable],
    reason: &'static str,
    /// Takes the cell, and a way to read the rest of its row. Comparisons with a missing value are false.
    is_broken: fn(f64, &dyn Fn(Variable) -> f64) -> bool,
}

const RULES: [Rule; 12] = [
    Rule { variables: &[Radiation], reason: "radiation below 0", is_broken: |h, _| h < 0.0 },
    Rule { variables: &[Radiation], reason: ABOVE_H0, is_broken: |h, row| h > row(H0).min(50.0) },
    Rule { variables: &[H0], reason: "H₀ outside 0–50 MJ/m²", is_broken: |h0, _| !(0.0..=50.0).contains(&h0) },
    Rule { variables: &[Tmax, Tmin], reason: "temperature outside −90 to 60 °C", is_broken: |t, _| !is_on_earth(t) },
    Rule {
        variables: &[Tmax, Tmin],
        reason: "Tmax below Tmin",
        is_broken: |_, row| row(Tmax) < row(Tmin) && is_on_earth(row(Tmax)) && is_on_earth(row(Tmin)),
    },
    Rule { variables: &[Sunshine, RelativeSunshine], reason: "sunshine below 0", is_broken: |n, _| n < 0.0 },
    Rule {
        variables: &[Sunshine],
        reason: LONGER_THAN_DAY,
        is_broken: |n, row| n > row(DayLength).min(24.0) + SUNSHINE_SLACK_HOURS,
    },
    Rule { variables: &[RelativeSunshine], reason: LONGER_THAN_DAY, is_broken: |s, _| s > 1.05 },
    Rule {
        variables: &[DayLength], reason: "day length outside 0–24 h", is_broken: |n, _| !(0.0..=24.0).contains(&n)
    },
    Rule {
        variables: &[Humidity],
        reason: "humidity outside 0–100 %",
        is_broken: |rh, _| !(0.0..=100.0 + HUMIDITY_SLACK_PERCENT).contains(&rh),
    },
    Rule { variables: &[Cloud], reason: "cloud outside 0–8 oktas", is_broken: |c, _| !(0.0..=8.0).contains(&c) },
    Rule {
        variables: &[Rain], reason: "rain outside 0–2000 mm a day", is_broken: |p, _| !(0.0..=2000.0).contains(&p)
    },
];

fn is_on_earth(celsius: f64) -> bool {
    (-90.0..=60.0).contains(&celsius)
}

/// In row order, with one flag at most on a cell.
pub fn flag_cells(station: &Station) -> Vec<Flag> {
    let mut flags = Vec::new();
    for rule in &RULES {
        for &variable in rule.variables {
            for (row, &value) in station.values(variable).iter().enumerate() {
                if !value.is_nan() && (rule.is_broken)(value, &|other| station.values(other)[row]) {
                    flags.push(Flag { row, variable, reason: rule.reason });
                }
            }
        }
    }
    flags.order_by_key(|flag| (flag.row, flag.variable));
    flags.dedup_by_key(|flag| (flag.row, flag.variable));
    flags
}

impl Station {
    pub(super) fn usable(&self) -> Station {
        let mut station = self.clone();
        for flag in std::mem::take(&mut station.flags) {
            station.columns[flag.variable as usize][flag.row] = f64::NAN;
        }
        let day_length = station.values(DayLength).to_vec();
        let mut cap = |variable: Variable, limit: &dyn Fn(usize) -> f64| {
            for (row, value) in station.columns[variable as usize].iter_mut().enumerate() {
                if *value > limit(row) {
                    *value = limit(row);
                }
            }
        };
        cap(Sunshine, &|row| day_length[row]);
        cap(RelativeSunshine, &|_| 1.0);
        cap(Humidity, &|_| 100.0);
        station
    }
}

pub fn table_warnings(station: &Station) -> Vec<Notice> {
    let checks = [wrong_hemisphere, wrong_latitude, too_warm_for_the_sun, swapped_temperatures, computed_radiation];
    checks.iter().filter_map(|check| check(station)).map(Notice::warning).collect()
}

fn wrong_hemisphere(station: &Station) -> Option<String> {
    let latitude = station.site.latitude?;
    // Nearer the equator the rains set the days' warmth and brightness, but the nights still follow the sun.
    let (witnesses, most): (&[Variable], f64) = match latitude.degrees().abs() {
        20.0.. => (&[Radiation, Tmax], -0.4),
        10.0.. => (&[Tmin], -0.7),
        _ => return None,
    };
    let &witness = witnesses.iter().find(|&&variable| station.has(variable))?;
    let [h0, seen] = [H0, witness].map(|variable| station.by_calendar_month(station.values(variable)));
    (sample::count(&seen) >= 8 && sample::correlation(&h0, &seen) < most).then(|| {
        format!(
            "The seasons run against latitude {latitude}: {} is highest when the sun is lowest. Is the latitude {}?",
            witness.name(),
            up_to(-latitude.degrees(), 4)
        )
    })
}

/// Slips in a few cells are usual; one row in twenty that outdoes the sun is not.
fn wrong_latitude(station: &Station) -> Option<String> {
    let latitude = station.site.latitude?;
    // A share of the day is out of range wherever the station is.
    let outdoes_sun =
        |flag: &&Flag| [ABOVE_H0, LONGER_THAN_DAY].contains(&flag.reason) && flag.variable != RelativeSunshine;
    let mut rows: Vec<usize> = station.flags.iter().filter(outdoes_sun).map(|flag| flag.row).collect();
    rows.dedup();
    let count = rows.len();
    (count > 1 && 20 * count > station.len()).then(|| {
        format!(
            "{} have more radiation or sunshine than the sun can give at latitude {latitude}. Check the latitude, and then \
             the units.",
            counted(count, station.step().noun())
        )
    })
}

/// A cold record in °F passes for a hot one in °C, but for its warmth when the sun is low.
fn too_warm_for_the_sun(station: &Station) -> Option<String> {
    let latitude = station.site.latitude?;
    // °C. Generous: a month may average 10 in the polar night, 21 in December at 45° and 31 at 30°; a day, 4 more.
    let warmest = |h0: f64| 1.1 * h0 + if station.step() == Step::Daily { 14.0 } else { 10.0 };
    let (tmax, h0) = (station.values(Tmax), station.values(H0));
    let count = tmax.iter().zip(h0).filter(|&(&tmax, &h0)| is_on_earth(tmax) && tmax > warmest(h0)).count();
    (count > 1 && 10 * count > sample::count(tmax) && wrong_hemisphere(station).is_none()).then(|| {
        format!(
            "In °C, Tmax is too warm for the season at latitude {latitude} ({}). Check the latitude, and whether the \
             temperatures are in °F.",
            counted(count, station.step().noun())
        )
    })
}

fn swapped_temperatures(station: &Station) -> Option<String> {
    let ranges = station.values(Tmax).iter().zip(station.values(Tmin)).map(|(high, low)| high - low);
    (sample::median(ranges) < 0.0).then(|| "Tmax is below Tmin in most rows: the two columns look swapped.".to_owned())
}

/// On sunless days a measured K scatters by 0.05 or more; one computed from sunshine, by 0.013 or less.
fn computed_radiation(station: &Station) -> Option<String> {
    const MOST_SCATTER_IF_COMPUTED: f64 = 0.025;
    const SUNLESS_DAYS_NEEDED: usize = 15;
    if station.step() != Step::Daily {
        return None;
    }
    let clearness = station.clearness();
    let is_sunless = |&row: &usize| station.values(Sunshine)[row] == 0.0 && clearness[row].is_finite();
    let sunless: Vec<usize> = (0..station.len()).filter(is_sunless).collect();
    let computed: Vec<(i32, f64)> = sunless
        .chunk_by(|&a, &b| station.dates[a].year() == station.dates[b].year())
        .filter(|rows| rows.len() >= SUNLESS_DAYS_NEEDED)
        .filter_map(|rows| {
            Some((station.dates[rows[0]].year()?, sample::standard_deviation(&sample::pick(&clearness, rows))))
        })
        .filter(|&(_, scatter)| scatter < MOST_SCATTER_IF_COMPUTED)
        .collect();
    let (first, last) = (computed.first()?.0, computed.last()?.0);
    let when = if first == last {
        format!("in {first}")
    } else {
        format!("in {} years from {first} to {last}", computed.len())
    };
    Some(format!(
        "The radiation looks computed from sunshine, not measured, {when}: on sunless days K varies by only {}. \
         Sunshine models will look better than they are.",
        fixed(sample::median(computed.iter().map(|year| year.1)), 3)
    ))
}
