//! A column whose unit changes partway, as when a station's instruments or its software were replaced.
//!
//! The column is cut where its level jumps. Each piece is then given the unit that suits it, and a change counts only
//! if both sides are long and conversion takes the jump away. Anything less is left to the flags, as it is written.

use std::ops::Range;

use super::warnings::warmest_month;
use crate::notice::{ColumnName, Finding};
use crate::sample;
use crate::terms::Scale::*;
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Scale, Step, Unit};

/// The most cuts that are tried, the largest jumps first.
const MOST_CUTS: usize = 12;
/// A jump is this many times the usual difference between neighbouring windows.
const TIMES_USUAL_JUMP: f64 = 4.0;
/// Degrees. °F is 32 above °C at freezing, and 26 above at −7 °C.
const LEAST_TEMPERATURE_JUMP: f64 = 26.0;
/// The share of a temperature's jump that may be left after conversion.
const MOST_JUMP_LEFT: f64 = 0.4;
/// The nearest two units are MJ and kWh, which differ by 3.6.
const LEAST_RATIO: f64 = 2.5;
/// The ratio between a piece's high values in some unit and those that it should have.
const MOST_RATIO_LEFT: f64 = 1.45;
/// The same for radiation, once its pieces are whole. The clearest skies of one place are much alike, and a failing
/// sensor can be low by any factor.
const MOST_RADIATION_RATIO_LEFT: f64 = 1.15;
/// After conversion, the ratio between the medians of two pieces.
const MOST_MEDIAN_RATIO_LEFT: f64 = 2.0;
/// The fewest rows of a piece, where they are days and where they are longer.
const FEWEST_DAYS: usize = 60;
const FEWEST_LONGER_ROWS: usize = 10;
/// A piece is judged by a high quantile, since the clearest days vary much less than the dull ones.
const HIGH_OF_DAYS: f64 = 0.9;
/// One slip among the fewest rows does not move this one.
const HIGH_OF_LONGER_ROWS: f64 = 0.8;
const MEDIAN: f64 = 0.5;
/// °C. No month is warmer, so higher values are in another unit.
const WARMEST: f64 = 50.0;
/// MJ/m² per day. Under a lower sun, K and n/N say nothing.
const LEAST_H0: f64 = 1.0;
/// MJ/m² per day. Under a lower sun, snow may cover the sensor for months.
const WINTER_H0: f64 = 12.0;
/// Days. A shorter piece with very low values may be such a winter, or a season with an hour of sunshine a day.
const LONGEST_DULL_SEASON: f64 = 270.0;

/// A column's values in order of date, with the H₀ and N of each row.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub variable: Variable,
    pub dates: &'a [Date],
    pub values: &'a [f64],
    pub h0: &'a [f64],
    pub day_length: &'a [f64],
}

/// Rows that are in one unit.
#[derive(Debug, Clone)]
pub struct Piece {
    pub rows: Range<usize>,
    pub unit: Unit,
}

impl Record<'_> {
    /// Two or more pieces that cover all the rows, if the unit changes.
    pub fn pieces(&self) -> Option<Vec<Piece>> {
        let is_judged = matches!(self.variable, Radiation | Sunshine | Humidity | Tmax | Tmin | MeanTemperature);
        let rows: Vec<usize> = (0..self.values.len()).filter(|&row| is_judged && self.is_telling(row)).collect();
        let cuts = self.cuts(&rows);
        if cuts.is_empty() {
            return None;
        }
        let ends: Vec<usize> = [0].into_iter().chain(cuts).chain([rows.len()]).collect();
        let spans: Vec<&[usize]> = ends.windows(2).map(|pair| &rows[pair[0]..pair[1]]).collect();
        let units =
            if self.variable.is_temperature() { self.temperature_units(&spans)? } else { self.scaled_units(&spans)? };

        let mut pieces: Vec<Piece> = Vec::new();
        for (span, unit) in spans.iter().zip(units) {
            match pieces.last_mut() {
                None => pieces.push(Piece { rows: 0..self.values.len(), unit }),
                Some(last) if last.unit == unit => {}
                Some(last) => {
                    last.rows.end = span[0];
                    pieces.push(Piece { rows: span[0]..self.values.len(), unit });
                }
            }
        }
        (pieces.len() > 1 && self.are_sure(&pieces, &rows)).then_some(pieces)
    }

    /// Whether each piece is long, and after conversion is like the longest. Only the `telling` rows count.
    fn are_sure(&self, pieces: &[Piece], telling: &[usize]) -> bool {
        let rows_of = |piece: &Piece| {
            let [start, end] = [piece.rows.start, piece.rows.end].map(|end| telling.partition_point(|&row| row < end));
            &telling[start..end]
        };
        let Some(longest) = pieces.iter().max_by_key(|piece| rows_of(piece).len()) else { return false };
        let agrees = |piece: &Piece, quantile: f64, most_ratio: f64| {
            let [own, main] = [piece, longest].map(|piece| self.level(rows_of(piece), piece.unit, quantile));
            (own / main).ln().abs() <= most_ratio.ln()
        };
        let most_ratio = if self.variable == Radiation { MOST_RADIATION_RATIO_LEFT } else { MOST_RATIO_LEFT };
        let is_alike = |piece: &Piece| {
            self.variable.is_temperature()
                || (agrees(piece, self.high(), most_ratio) && agrees(piece, MEDIAN, MOST_MEDIAN_RATIO_LEFT))
        };
        pieces.iter().all(|piece| rows_of(piece).len() >= self.fewest_rows() && is_alike(piece))
    }

    /// What to tell the user. `chosen` is the unit that the user has given the whole column, which then stays as it is.
    pub fn finding(&self, pieces: &[Piece], column: ColumnName, chosen: Option<Unit>) -> Finding {
        let changes = pieces[1..].iter().map(|piece| (self.dates[piece.rows.start], piece.unit)).collect();
        Finding::UnitChanges { column, first: pieces[0].unit, changes, chosen }
    }

    /// Every value in one unit.
    pub fn converted(&self, pieces: &[Piece], wanted: Unit) -> Vec<f64> {
        let in_wanted = |unit: Unit, row: usize| {
            let [zero, one] = [0.0, 1.0].map(|value| self.standard(wanted, value, row));
            (self.standard(unit, self.values[row], row) - zero) / (one - zero)
        };
        let convert = |piece: &Piece| -> Vec<f64> {
            piece
                .rows
                .clone()
                .map(|row| if piece.unit == wanted { self.values[row] } else { in_wanted(piece.unit, row) })
                .collect()
        };
        pieces.iter().flat_map(convert).collect()
    }

    fn standard(&self, unit: Unit, value: f64, row: usize) -> f64 {
        let converted = unit.convert(self.variable, value, self.dates[row]);
        if unit.is_share() { converted * self.day_length[row] } else { converted }
    }

    /// Zero is the same in every unit but a temperature's.
    fn is_telling(&self, row: usize) -> bool {
        match self.variable {
            Radiation | Sunshine => self.values[row] > 0.0 && self.h0[row] >= LEAST_H0,
            Humidity => self.values[row] > 0.0,
            _ => self.values[row].is_finite(),
        }
    }

    /// What the value can be at most, in the standard unit.
    fn whole(&self, row: usize) -> f64 {
        match self.variable {
            Radiation => self.h0[row],
            Sunshine => self.day_length[row],
            _ => 100.0,
        }
    }

    fn is_daily(&self) -> bool {
        self.dates.first().is_some_and(|date| date.step() == Step::Daily)
    }

    fn fewest_rows(&self) -> usize {
        if self.is_daily() { FEWEST_DAYS } else { FEWEST_LONGER_ROWS }
    }

    fn high(&self) -> f64 {
        if self.is_daily() { HIGH_OF_DAYS } else { HIGH_OF_LONGER_ROWS }
    }

    /// Rows on each side of a jump whose means are compared. Temperature moves too fast for several months.
    fn window(&self) -> usize {
        match (self.is_daily(), self.variable.is_temperature()) {
            (true, _) => 10,
            (false, true) => 1,
            (false, false) => 3,
        }
    }

    /// A quick way to clear most long records: no month's highest share is far from any other month's.
    fn has_steady_highs(&self, rows: &[usize]) -> bool {
        /// The nearest two units differ by 3.6.
        const WIDEST_RATIO: f64 = 3.2;
        if !self.is_daily() || self.variable.is_temperature() {
            return false;
        }
        let highest = |rows: &[usize]| rows.iter().map(|&row| self.values[row] / self.whole(row)).fold(0.0, f64::max);
        let (least, most) = sample::range(rows.chunks_exact(FEWEST_DAYS / 2).map(highest));
        most < WIDEST_RATIO * least
    }

    /// The places among `rows` where the level jumps, in order.
    fn cuts(&self, rows: &[usize]) -> Vec<usize> {
        let window = self.window();
        if rows.len() < 2 * self.fewest_rows() || self.has_steady_highs(rows) {
            return Vec::new();
        }
        let is_temperature = self.variable.is_temperature();
        let level = |&row: &usize| {
            if is_temperature { self.values[row] } else { (self.values[row] / self.whole(row)).ln() }
        };
        let levels: Vec<f64> = rows.iter().map(level).collect();
        let mut sums = vec![0.0];
        for at in 0..levels.len() {
            // The median of three removes a slip, and leaves a jump where it is.
            let middle = at.clamp(1, levels.len() - 2);
            let (before, own, after) = (levels[middle - 1], levels[middle], levels[middle + 1]);
            sums.push(sums[at] + own.min(before.max(after)).max(before.min(after)));
        }
        let jump = |at: usize| (sums[at + window] - 2.0 * sums[at] + sums[at - window]).abs() / window as f64;
        let places = window..=rows.len() - window;
        let least = if is_temperature { LEAST_TEMPERATURE_JUMP } else { LEAST_RATIO.ln() };
        let mut jumps: Vec<usize> = places.clone().filter(|&at| jump(at) >= least).collect();
        if jumps.is_empty() {
            return jumps;
        }
        // In a short record, the windows that reach over a jump would be most of them.
        jumps.sort_by(|&a, &b| jump(b).total_cmp(&jump(a)));
        let usual = sample::median(places.filter(|at| at.abs_diff(jumps[0]) >= window).map(jump));
        let mut cuts: Vec<usize> = Vec::new();
        for at in jumps.into_iter().filter(|&at| usual.is_nan() || jump(at) >= TIMES_USUAL_JUMP * usual) {
            if cuts.len() < MOST_CUTS && cuts.iter().all(|cut| cut.abs_diff(at) >= window) {
                cuts.push(at);
            }
        }
        cuts.sort();
        cuts
    }

    fn temperature_units(&self, spans: &[&[usize]]) -> Option<Vec<Unit>> {
        let unit_of = |rows: &&[usize]| {
            let is_too_warm = |&&row: &&usize| self.values[row] > warmest_month(self.h0[row]);
            let high = sample::quantile(sample::pick(self.values, rows), self.high());
            match high {
                200.0..335.0 => Some(Unit::of(Kelvin)),
                130.0.. => None,
                _ if high > WARMEST || 2 * rows.iter().filter(is_too_warm).count() > rows.len() => {
                    Some(Unit::of(Fahrenheit))
                }
                _ => Some(Unit::of(Celsius)),
            }
        };
        let units: Vec<Unit> = spans.iter().map(unit_of).collect::<Option<_>>()?;
        let mean = |rows: &[usize], unit: Unit| {
            sample::mean(rows.iter().map(|&row| self.standard(unit, self.values[row], row)))
        };
        let closes_jump = |at: usize| {
            let (before, after) = (&spans[at - 1][spans[at - 1].len() - self.window()..], &spans[at][..self.window()]);
            let as_written = mean(after, Unit::of(Celsius)) - mean(before, Unit::of(Celsius));
            (mean(after, units[at]) - mean(before, units[at - 1])).abs() <= MOST_JUMP_LEFT * as_written.abs()
        };
        // A few slips make a jump too, but leave the rows beyond them as they were.
        let is_lasting = |at: usize| {
            let (before, after, count) = (spans[at - 1], spans[at], 3 * self.window());
            let near = [&before[before.len().saturating_sub(count)..], &after[..count.min(after.len())]];
            let [before, after] = near.map(|rows| sample::median(sample::pick(self.values, rows)));
            (after - before).abs() >= LEAST_TEMPERATURE_JUMP / 2.0
        };
        let is_change = |at: usize| closes_jump(at) && is_lasting(at);
        (1..spans.len()).all(|at| units[at] == units[at - 1] || is_change(at)).then_some(units)
    }

    /// The longest piece takes the unit that makes it usual, and each other piece the one that makes it like that.
    fn scaled_units(&self, spans: &[&[usize]]) -> Option<Vec<Unit>> {
        // K, n/N, or the share of saturation, at the high quantile.
        let usual = match self.variable {
            Radiation => 0.65,
            Sunshine => 0.75,
            _ => 0.8,
        };
        let longest = spans.iter().max_by_key(|rows| rows.len())?;
        let (main_unit, main_level) = self.nearest_unit(longest, usual)?;
        let unit_of = |rows: &&[usize]| {
            let days: f64 = rows.iter().map(|&row| self.dates[row].day_count()).sum();
            let is_short_and_low = days < LONGEST_DULL_SEASON && self.level(rows, main_unit, self.high()) < main_level;
            let is_winter = sample::mean(sample::pick(self.h0, rows)) < WINTER_H0;
            match self.nearest_unit(rows, main_level) {
                _ if is_short_and_low && is_winter && self.variable != Humidity => main_unit,
                Some((unit, _)) if is_short_and_low && unit.scale == FractionOfDay => main_unit,
                Some((unit, _)) => unit,
                None => main_unit,
            }
        };
        Some(spans.iter().map(unit_of).collect())
    }

    fn level(&self, rows: &[usize], unit: Unit, quantile: f64) -> f64 {
        /// Rows enough to judge a unit.
        const ENOUGH: usize = 300;
        let rows = rows.iter().step_by((rows.len() / ENOUGH) | 1);
        sample::quantile(rows.map(|&row| self.standard(unit, self.values[row], row) / self.whole(row)), quantile)
    }

    /// The unit that brings some rows nearest to a level, if that is near, and their level in it.
    fn nearest_unit(&self, rows: &[usize], wanted: f64) -> Option<(Unit, f64)> {
        let distance = |level: f64| (level / wanted).ln().abs();
        let levels = self.units().into_iter().map(|unit| (unit, self.level(rows, unit, self.high())));
        let near = levels.filter(|&(_, level)| level <= 1.05 && distance(level) <= MOST_RATIO_LEFT.ln());
        near.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))
    }

    fn units(&self) -> Vec<Unit> {
        let (scales, totals): (&[Scale], &[Scale]) = match self.variable {
            Radiation => (
                &[Megajoules, KilowattHours, Watts, Langleys, JoulesPerSquareCentimetre, WattHours, Kilojoules, Joules],
                &[Megajoules, KilowattHours],
            ),
            Sunshine => (&[Hours, TenthsOfHour, Minutes, Seconds, FractionOfDay, PercentOfDay], &[Hours]),
            _ => (&[HumidityPercent, HumidityFraction], &[]),
        };
        let is_monthly = self.dates.first().is_some_and(|date| date.step() == Step::Monthly);
        let totals = if is_monthly { totals } else { &[] };
        scales.iter().copied().map(Unit::of).chain(totals.iter().copied().map(Unit::monthly_total)).collect()
    }
}
