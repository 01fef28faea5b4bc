//! One value in a short monthly table that the rest of the table cannot account for, as when digits are swapped.
//!
//! It does not lean on the recommended model, since one slip is enough to change which that is.

use super::witness::{in_step, is_bright, seasons};
use crate::fit::{Basis, dot};
use crate::notice::Finding;
use crate::sample::{self, pick};
use crate::station::Variable::{self, *};
use crate::station::{Date, Station};

const ROWS: std::ops::RangeInclusive<usize> = 8..=36;
/// In standard errors of a fit made without the row.
const LEAST_T: f64 = 5.0;
/// Each column of a fit must pay for itself by this share of the scatter.
const COST_OF_A_COLUMN: f64 = 0.1;
/// The share of the slip that must also show against the months on either side.
const LEAST_AGAINST_NEIGHBOURS: f64 = 0.5;

/// A fit is heeded if its scatter is within so many times the best fit's.
const FAIR_WITNESS: f64 = 2.5;

/// What may have slipped, and the scatter that sound months have about any fit. The first two are shares of H₀ and N.
const SUSPECTS: [(Variable, f64); 5] =
    [(Radiation, 0.015), (Sunshine, 0.04), (Tmax, 0.9), (Tmin, 0.9), (Humidity, 4.0)];
const WITNESSES: [Variable; 8] = [Radiation, Sunshine, Tmax, Tmin, TemperatureRange, Humidity, Cloud, Rain];

/// A row against a fit made without it.
struct Misfit {
    /// Among the rows fitted.
    index: usize,
    /// Of the other rows, with the cost of the fit's columns.
    scatter: f64,
    /// The value less what the other rows imply, and that in standard errors.
    excess: f64,
    t: f64,
}

pub fn likely_slip(station: &Station) -> Option<Finding> {
    if !station.cadence().is_month() || !ROWS.contains(&station.len()) {
        return None;
    }
    let slips = SUSPECTS.into_iter().filter_map(|(suspect, least_scatter)| slip_in(station, suspect, least_scatter));
    slips.max_by(|a, b| a.0.total_cmp(&b.0)).map(|slip| slip.1)
}

/// With the strength of its evidence.
fn slip_in(station: &Station, suspect: Variable, least_scatter: f64) -> Option<(f64, Finding)> {
    let all = in_step(station, suspect);
    let is_share = matches!(suspect, Radiation | Sunshine);
    let is_judged = |&row: &usize| all[row].is_finite() && (!is_share || is_bright(station, row));
    let rows =
        Some((0..station.len()).filter(is_judged).collect::<Vec<_>>()).filter(|rows| ROWS.contains(&rows.len()))?;
    let (values, dates): (Vec<f64>, Vec<Date>) = rows.iter().map(|&row| (all[row], station.dates[row])).unzip();

    let mut designs = vec![seasons(&dates, 2)];
    let holds_suspect =
        |witness: Variable| witness == suspect || (witness == TemperatureRange && suspect.is_temperature());
    for witness in WITNESSES.into_iter().filter(|&witness| !holds_suspect(witness)) {
        let column = pick(&in_step(station, witness), &rows);
        if sample::count(&column) == rows.len() {
            designs.extend([0, 1].map(|harmonics| [seasons(&dates, harmonics), vec![column.clone()]].concat()));
        }
    }
    let misfits: Vec<Misfit> =
        designs.iter().flat_map(|columns| misfits(&Basis::of(columns), &values, least_scatter)).collect();
    let &Misfit { index, excess, t, scatter } = misfits.iter().min_by(|a, b| a.scatter.total_cmp(&b.scatter))?;
    // A cold or a dull month is odd for its season, but some other record then accounts for it.
    let explains = |other: &Misfit| {
        other.index == index && other.scatter < FAIR_WITNESS * scatter.max(least_scatter) && other.excess / excess < 0.5
    };

    let (row, expected) = (rows[index], values[index] - excess);
    let against_neighbours = (values[index] - sample::mean(neighbours(station, row).map(|other| all[other]))) / excess;
    // A real month seldom strays by so much; a slip in a leading digit always does.
    let is_large = suspect != Radiation || excess.abs() > 0.15 * expected;
    if !(t.abs() > LEAST_T && against_neighbours > LEAST_AGAINST_NEIGHBOURS && is_large) || misfits.iter().any(explains)
    {
        return None;
    }
    let (variable, whole) = match suspect {
        Radiation if station.is_in_clearness => (Clearness, 1.0),
        Radiation => (Radiation, station.values(H0)[row]),
        Sunshine if station.has(Sunshine) => (Sunshine, station.values(DayLength)[row]),
        Sunshine => (RelativeSunshine, 1.0),
        other => (other, 1.0),
    };
    let (value, expected) = (values[index] * whole, expected * whole);
    Some((t.abs() * against_neighbours.min(1.0), Finding::LikelySlip { date: dates[index], variable, value, expected }))
}

/// Each row in turn.
fn misfits(basis: &Basis, values: &[f64], least_scatter: f64) -> Vec<Misfit> {
    let residuals = basis.residuals(values);
    let (squares, freedom) = (dot(&residuals, &residuals), (values.len() - basis.columns.len() - 1) as f64);
    let without = |index: usize| {
        let free = Some(1.0 - basis.leverage(index)).filter(|&free| free > 1e-6)?;
        let excess = residuals[index] / free;
        let scatter = ((squares - excess * residuals[index]).max(0.0) / freedom).sqrt();
        let t = excess * free.sqrt() / scatter.max(least_scatter);
        Some(Misfit { index, scatter: scatter * (1.0 + COST_OF_A_COLUMN * basis.columns.len() as f64), excess, t })
    };
    (0..values.len()).filter_map(without).collect()
}

/// The rows of the months before and after. Twelve months are a ring.
fn neighbours(station: &Station, row: usize) -> impl Iterator<Item = usize> {
    let is_beside = move |&other: &usize| {
        let apart = (station.dates[other].serial() - station.dates[row].serial()).abs();
        apart == 1 || (apart == 11 && station.len() <= 12)
    };
    (0..station.len()).filter(is_beside)
}
