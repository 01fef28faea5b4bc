//! Checks on a station's records as a whole.

use std::collections::BTreeMap;

use super::copies::copied_radiation;
use super::flags::is_on_earth;
use super::records::Station;
use crate::notice::{ColumnAsRead, ComputedSign, Fault, Finding, Flag, Notice, warnings_first};
use crate::sample;
use crate::terms::Step;
use crate::terms::Variable::{self, *};
use crate::text::Few;

impl Station {
    /// What looks wrong in its records, and which cells the models will skip. The reader's notices include these.
    pub fn warnings(&self) -> Vec<Notice> {
        warnings_first([record_warnings(self, &[]), flagged_cells(self)].concat())
    }
}

/// `temperatures` are the columns that Tmax and Tmin were read from, where a choice could mend them.
pub fn record_warnings(station: &Station, temperatures: &[ColumnAsRead]) -> Vec<Finding> {
    let findings = [
        wrong_hemisphere(station),
        wrong_latitude(station),
        too_warm_for_the_sun(station, temperatures),
        swapped_temperatures(station, temperatures),
        [true, false]
            .into_iter()
            .find_map(|by| radiation_on_a_line(station, by))
            .or_else(|| steady_sunless_days(station)),
        copied_radiation(station),
        never_clear(station),
        doubtful_rain(station),
    ];
    findings.into_iter().flatten().collect()
}

/// One finding for each fault, which counts a row once.
pub fn flagged_cells(station: &Station) -> Vec<Finding> {
    let mut by_fault = BTreeMap::<Fault, Vec<&Flag>>::new();
    for flag in &station.flags {
        by_fault.entry(flag.fault).or_default().push(flag);
    }
    let cell = |flag: &Flag| (station.dates[flag.row], flag.variable, station.values(flag.variable)[flag.row]);
    let mut findings = Vec::new();
    for (fault, mut flags) in by_fault {
        flags.dedup_by_key(|flag| flag.row);
        let cells = Few::of(flags.into_iter().map(cell));
        findings.push(Finding::CellsFlagged { fault, cadence: station.cadence(), cells });
    }
    findings
}

pub fn wrong_hemisphere(station: &Station) -> Option<Finding> {
    let latitude = station.site.latitude?;
    // Nearer the equator the rains set the days' warmth and brightness, but the nights still follow the sun.
    // Monsoon summers are dull, so sunshine counts only beyond their reach, and only where it is stark.
    let witnesses: &[(Variable, f64)] = match latitude.degrees().abs() {
        30.0.. => &[(Radiation, -0.4), (Tmax, -0.4), (Sunshine, -0.8)],
        20.0.. => &[(Radiation, -0.4), (Tmax, -0.4)],
        10.0.. => &[(Tmin, -0.7)],
        _ => return None,
    };
    let &(witness, most) = witnesses.iter().find(|witness| station.has(witness.0))?;
    let [h0, seen] = [H0, witness].map(|variable| station.by_calendar_month(station.values(variable)));
    let is_reversed = sample::count(&seen) >= 8 && sample::correlation(&h0, &seen) < most;
    is_reversed.then_some(Finding::SeasonsReversed { latitude, witness })
}

/// Slips in a few cells are usual; one row in twenty that outdoes the sun is not.
fn wrong_latitude(station: &Station) -> Option<Finding> {
    let latitude = station.site.latitude?;
    // A share of the day is out of range wherever the station is.
    let outdoes_sun = |flag: &&Flag| {
        match flag.fault {
            // Twilight gives a little even when the sun stays down.
            Fault::RadiationAboveH0 => station.values(Radiation)[flag.row] >= 1.0,
            Fault::SunshineLongerThanDay => flag.variable != RelativeSunshine,
            _ => false,
        }
    };
    let mut flagged: Vec<usize> = station.flags.iter().filter(outdoes_sun).map(|flag| flag.row).collect();
    flagged.dedup();
    let rows = flagged.len();
    (rows > 1 && 20 * rows > station.len()).then(|| Finding::SunOutdone { latitude, rows, cadence: station.cadence() })
}

/// °C, of Tmax, from H₀ in MJ/m² per day. Generous: 10 in the polar night, 21 in December at 45° and 31 at 30°.
pub fn warmest_month(h0: f64) -> f64 {
    1.1 * h0 + 10.0
}

/// A cold record in °F passes for a hot one in °C, but for its warmth when the sun is low.
fn too_warm_for_the_sun(station: &Station, columns: &[ColumnAsRead]) -> Option<Finding> {
    let (latitude, step) = (station.site.latitude?, station.step());
    // °C. A day may be 4 warmer than a month.
    let warmest = |h0: f64| warmest_month(h0) + if step == Step::Daily { 4.0 } else { 0.0 };
    let (tmax, h0) = (station.values(Tmax), station.values(H0));
    let rows = tmax.iter().zip(h0).filter(|&(&tmax, &h0)| is_on_earth(tmax) && tmax > warmest(h0)).count();
    let is_too_warm = rows > 1 && 10 * rows > sample::count(tmax) && wrong_hemisphere(station).is_none();
    is_too_warm.then(|| Finding::TooWarm { latitude, rows, cadence: station.cadence(), columns: columns.to_vec() })
}

fn swapped_temperatures(station: &Station, columns: &[ColumnAsRead]) -> Option<Finding> {
    let ranges = station.values(Tmax).iter().zip(station.values(Tmin)).map(|(high, low)| high - low);
    (sample::median(ranges) < 0.0).then(|| Finding::TemperaturesSwapped { columns: columns.to_vec() })
}

/// Measured K scatters about its line on n/N by 0.005 or more even in long-term means, and by 0.03 or more on days;
/// about one on √ΔT, by more. Rounding a computed one leaves 0.003.
fn radiation_on_a_line(station: &Station, is_of_sunshine: bool) -> Option<Finding> {
    const LEAST_ROWS: usize = 8;
    const LEAST_USUAL_K: f64 = 0.4;
    let most_scatter = if station.step() == Step::Daily { 0.01 } else { 0.004 };
    let at = |variable: Variable, row: usize| station.values(variable)[row];
    let either = |computed: f64, given: f64| sample::defined(computed).or(sample::defined(given));
    let pair = |row: usize| {
        let input = match is_of_sunshine {
            true => either(at(Sunshine, row) / at(DayLength, row), at(RelativeSunshine, row))?,
            false => either(at(Tmax, row) - at(Tmin, row), at(TemperatureRange, row))?.max(0.0).sqrt(),
        };
        // Under a low sun, rounding the radiation blurs K.
        let is_dim = at(H0, row) < 5.0;
        Some((input, either(at(Radiation, row) / at(H0, row), at(Clearness, row)).filter(|_| !is_dim)?))
    };
    let (inputs, clearness): (Vec<f64>, Vec<f64>) = (0..station.len()).filter_map(pair).unzip();
    let (rows, r) = (inputs.len() as f64, sample::correlation(&inputs, &clearness));
    let spread = sample::standard_deviation(&clearness);
    let scatter = spread * ((1.0 - r * r).max(0.0) * (rows - 1.0) / (rows - 2.0)).sqrt();
    let b = r * spread / sample::standard_deviation(&inputs);
    let mean = sample::mean(clearness);
    let a = mean - b * sample::mean(inputs.iter().copied());
    // A wrong unit can make K small, and its scatter with it.
    let scale = (mean / LEAST_USUAL_K).min(1.0);
    let is_computed = inputs.len() >= LEAST_ROWS && r > 0.95 && scatter < scale * most_scatter;
    is_computed.then_some(Finding::RadiationComputed(ComputedSign::OnALine { is_of_sunshine, a, b, scatter }))
}

/// The dullest climates have a month with K over 0.4, and days with K over 0.6.
fn never_clear(station: &Station) -> Option<Finding> {
    const LEAST_DAYS: f64 = 330.0;
    let least_top = if station.step() == Step::Daily { 0.55 } else { 0.4 };
    let (mut highest, mut days) = (0.0, 0.0);
    for (row, clearness) in station.clearness().into_iter().enumerate() {
        if clearness >= least_top && station.shows_clearness(row) {
            return None;
        } else if clearness > 0.0 && station.shows_clearness(row) {
            (highest, days) = (clearness.max(highest), days + station.dates[row].day_count());
        }
    }
    (days >= LEAST_DAYS).then_some(Finding::NeverClear { highest })
}

/// A gauge that was never read, or dry days left blank.
fn doubtful_rain(station: &Station) -> Option<Finding> {
    const LEAST_WET_DAYS: usize = 15;
    let rain = station.values(Rain);
    let (count, (least, most)) = (sample::count(rain), sample::range(rain.iter().copied()));
    let is_daily = station.step() == Step::Daily;
    if most == 0.0 && count >= if is_daily { 360 } else { station.cadence().in_a_year() } {
        return Some(Finding::RainNeverFalls);
    }
    let blanks = rain.len() - count;
    (is_daily && least > 0.0 && count >= LEAST_WET_DAYS && 5 * blanks > count)
        .then_some(Finding::RainNeverZero { blanks })
}

/// On sunless days a measured K scatters by 0.05 or more; one computed from sunshine, by 0.013 or less.
fn steady_sunless_days(station: &Station) -> Option<Finding> {
    const MOST_SCATTER_IF_COMPUTED: f64 = 0.025;
    const SUNLESS_DAYS_NEEDED: usize = 15;
    if station.step() != Step::Daily {
        return None;
    }
    let clearness = station.clearness();
    let is_sunless = |&row: &usize| station.values(Sunshine)[row] == 0.0 && clearness[row].is_finite();
    let sunless: Vec<usize> = (0..station.len()).filter(is_sunless).collect();
    let (years, scatters): (Vec<i32>, Vec<f64>) = sunless
        .chunk_by(|&a, &b| station.dates[a].year() == station.dates[b].year())
        .filter(|rows| rows.len() >= SUNLESS_DAYS_NEEDED)
        .filter_map(|rows| {
            Some((station.dates[rows[0]].year()?, sample::standard_deviation(&sample::pick(&clearness, rows))))
        })
        .filter(|&(_, scatter)| scatter < MOST_SCATTER_IF_COMPUTED)
        .unzip();
    if years.is_empty() {
        return None;
    }
    Some(Finding::RadiationComputed(ComputedSign::SunlessDays { years, scatter: sample::median(scatters) }))
}
