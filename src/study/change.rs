//! A step or a drift in the radiation or the sunshine, as a new, dirty or ageing instrument makes.
//!
//! A record's monthly means are regressed on the season and the other weather, with one more term for the change.

use std::ops::Range;

use super::witness::{in_step, is_bright, seasons};
use crate::fit::{Basis, dot};
use crate::notice::{Change, ChangeShape};
use crate::sample::{self, pick};
use crate::station::Variable::{self, *};
use crate::station::{Date, Station, Step};

const DAYS_FOR_A_MONTH: usize = 15;
const LEAST_MONTHS: usize = 18;
/// Months that must lie on each side of a step.
const EDGE: usize = 4;
const SPELL_MONTHS: Range<usize> = 6..37;
/// High, since the best of many dates is tested.
const LEAST_T: f64 = 5.0;
/// A spell has two dates to choose, so its t counts for less.
const SPELL_DISCOUNT: f64 = 0.75;
/// As shares of the level. Sunshine swings more widely than radiation, and a drift is measured from end to end.
const LEAST_RADIATION_STEP: f64 = 0.08;
const LEAST_SUNSHINE_STEP: f64 = 0.12;
const DRIFT_OVER_STEP: f64 = 1.5;

/// A change, and what shows it.
#[derive(Clone)]
pub struct Evidence {
    pub change: Change,
    pub months: Vec<Date>,
    /// For each month, in %: how far it reads from what the other weather implies, and how far the change explains.
    pub departures: Vec<f64>,
    pub explained: Vec<f64>,
    t: f64,
}

/// The clearest change in either record, if there is one.
pub fn record_change(station: &Station) -> Option<Evidence> {
    let month_of_row: Vec<Date> = station.dates.iter().map(|date| date.its_month()).collect();
    if month_of_row.chunk_by(Date::eq).take(LEAST_MONTHS).count() < LEAST_MONTHS {
        return None;
    }
    let series = [Radiation, Sunshine, TemperatureRange, Rain, Cloud, Humidity].map(|own| (own, in_step(station, own)));
    let found = [Radiation, Sunshine]
        .into_iter()
        .filter_map(|subject| Months::of(station, &month_of_row, &series, subject)?.change());
    found.max_by(|a, b| a.t.total_cmp(&b.t))
}

/// Monthly means on the rows that have the subject and all its witnesses.
struct Months {
    subject: Variable,
    dates: Vec<Date>,
    /// Radiation as ln K, and sunshine over its mean, so that a change is a share of the level.
    values: Vec<f64>,
    /// The other of those two, which may be the one at fault.
    rival: Option<Vec<f64>>,
    weather: Vec<Vec<f64>>,
}

impl Months {
    fn of(
        station: &Station,
        month_of_row: &[Date],
        series: &[(Variable, Vec<f64>)],
        subject: Variable,
    ) -> Option<Self> {
        let own = &series.iter().find(|known| known.0 == subject)?.1;
        let mut rows: Vec<usize> =
            (0..own.len()).filter(|&row| own[row].is_finite() && is_bright(station, row)).collect();
        let all = rows.len();
        let mut present = Vec::new();
        for (variable, values) in series.iter().filter(|_| all > 0) {
            let shared = sample::present(values, &rows);
            // A patchy witness would cost more months than it is worth.
            if 5 * shared.len() >= 4 * all {
                rows = shared;
                present.push((*variable, values));
            }
        }
        let needed = if station.step() == Step::Daily { DAYS_FOR_A_MONTH } else { 1 };
        let month = |row: usize| month_of_row[row];
        let groups: Vec<&[usize]> =
            rows.chunk_by(|&a, &b| month(a) == month(b)).filter(|rows| rows.len() >= needed).collect();
        let dates = groups.iter().map(|rows| month(rows[0])).collect();
        let mut months = Self { subject, dates, values: Vec::new(), rival: None, weather: Vec::new() };
        for (variable, values) in present {
            let means: Vec<f64> = groups.iter().map(|rows| sample::mean(pick(values, rows))).collect();
            let level = sample::mean(means.iter().copied());
            let shares = match variable {
                Radiation => means.iter().map(|clearness| clearness.max(0.01).ln()).collect(),
                Sunshine => means.iter().map(|share| share / level).collect(),
                _ => means,
            };
            match variable {
                _ if variable == subject => months.values = shares,
                Radiation | Sunshine => months.rival = Some(shares),
                _ => months.weather.push(shares),
            }
        }
        (groups.len() >= LEAST_MONTHS).then_some(months)
    }

    fn change(self) -> Option<Evidence> {
        let mut columns = seasons(&self.dates, 1);
        let by_season = Basis::of(&columns);
        columns.extend(self.weather.iter().cloned());
        let by_weather = Basis::of(&columns);
        columns.extend(self.rival.clone());
        let by_all = Basis::of(&columns);

        let residuals = by_all.residuals(&self.values);
        let trials =
            self.likeliest_shapes(&by_all, &residuals).into_iter().map(|shape| self.trial(shape, &by_all, &residuals));
        let trial = trials.filter(|trial| trial.t.is_finite()).max_by(|a, b| a.t.total_cmp(&b.t))?;
        let least = if self.subject == Radiation { LEAST_RADIATION_STEP } else { LEAST_SUNSHINE_STEP };
        let least = if trial.shape == ChangeShape::Drift { DRIFT_OVER_STEP * least } else { least };
        // Unless the record itself moved, it is one of its witnesses that did.
        let own_share = |basis: &Basis| basis.coefficient_of(&trial.term, &self.values) / trial.size;
        let is_own = own_share(&by_weather) > 0.5 && own_share(&by_season) > 0.3;
        // Months in a row err alike, and so count for fewer.
        let likeness = (dot(&trial.errors, &trial.errors[1..]) / dot(&trial.errors, &trial.errors)).max(0.0);
        let t = trial.t * ((1.0 - likeness) / (1.0 + likeness)).sqrt();
        (t > LEAST_T && trial.size.abs() > least && is_own).then(|| self.evidence(&trial, t))
    }

    /// The drift, and the step and the spell that explain most. Running totals make each date cost a few sums.
    fn likeliest_shapes(&self, basis: &Basis, residuals: &[f64]) -> Vec<ChangeShape> {
        let count = residuals.len();
        let residual_totals = running_totals(residuals);
        let column_totals: Vec<Vec<f64>> = basis.columns.iter().map(|column| running_totals(column)).collect();
        let totals_at: Vec<Vec<f64>> =
            (0..=count).map(|at| column_totals.iter().map(|totals| totals[at]).collect()).collect();
        let gain = |(from, to): (usize, usize)| {
            let mut known = 0.0;
            sample::for_pairs(&totals_at[from], &totals_at[to], |from, to| known += (to - from) * (to - from));
            (residual_totals[to] - residual_totals[from]).powi(2) / ((to - from) as f64 - known).max(1e-6)
        };
        let best = |runs: &mut dyn Iterator<Item = (usize, usize)>| {
            runs.map(|run| (gain(run), run)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1)
        };
        let step = best(&mut (EDGE..=count - EDGE).map(|from| (from, count)));
        let spells = (EDGE..count).flat_map(|from| SPELL_MONTHS.map(move |length| (from, from + length)));
        let spell = best(&mut spells.filter(|spell| spell.1 + EDGE <= count));
        let mut shapes = vec![ChangeShape::Drift];
        shapes.extend(step.map(|(from, _)| ChangeShape::Step { from: self.dates[from] }));
        shapes.extend(spell.map(|(from, to)| ChangeShape::Spell { from: self.dates[from], to: self.dates[to - 1] }));
        shapes
    }

    fn span(&self) -> (Date, Date) {
        (self.dates[0], self.dates[self.dates.len() - 1])
    }

    fn trial(&self, shape: ChangeShape, basis: &Basis, residuals: &[f64]) -> Trial {
        let term: Vec<f64> = self.dates.iter().map(|&date| shape.share_at(date, self.span())).collect();
        let (own_part, size) = (basis.residuals(&term), basis.coefficient_of(&term, residuals));
        let errors: Vec<f64> = residuals.iter().zip(&own_part).map(|(residual, part)| residual - size * part).collect();
        let variance = dot(&errors, &errors) / (errors.len() - basis.columns.len() - 1) as f64;
        let discount = if matches!(shape, ChangeShape::Spell { .. }) { SPELL_DISCOUNT } else { 1.0 };
        let t = discount * size.abs() * (dot(&own_part, &own_part) / variance.max(1e-12)).sqrt();
        Trial { shape, term, size, errors, t }
    }

    fn evidence(&self, trial: &Trial, t: f64) -> Evidence {
        let level = sample::mean(self.values.iter().zip(&trial.term).map(|(value, term)| value - trial.size * term));
        let percent = |shift: f64| 100.0 * if self.subject == Radiation { shift.exp_m1() } else { shift / level };
        let shifts: Vec<f64> = trial.term.iter().map(|term| trial.size * term).collect();
        Evidence {
            change: Change {
                variable: self.subject,
                shape: trial.shape,
                percent: percent(trial.size),
                span: self.span(),
            },
            months: self.dates.clone(),
            departures: shifts.iter().zip(&trial.errors).map(|(shift, error)| percent(shift + error)).collect(),
            explained: shifts.into_iter().map(percent).collect(),
            t,
        }
    }
}

/// One shape of change, fitted beside everything else.
struct Trial {
    shape: ChangeShape,
    /// From 0 to 1, for each month.
    term: Vec<f64>,
    size: f64,
    errors: Vec<f64>,
    t: f64,
}

/// From 0, so one longer than `values`.
fn running_totals(values: &[f64]) -> Vec<f64> {
    let mut totals = vec![0.0];
    for value in values {
        totals.push(totals[totals.len() - 1] + value);
    }
    totals
}
