//! What each method gives at a station.

use super::correction::{Correction, Residuals};
use super::equations::Equations;
use super::measured::Measured;
use super::target::{Target, km_between};
use crate::model::Equation;
use crate::notice::{EstimationMethod, Remark};
use crate::station::Station;
use crate::study::series::{RadiationSeries, SeriesRow};

/// The K within which the atlas keeps its own estimates.
const LEAST_CLEARNESS: f64 = 0.03;
const MOST_CLEARNESS: f64 = 0.82;
/// As a share of H₀, for an interval that 0 or H₀ has cut short.
const LEAST_HALF_WIDTH: f64 = 0.01;

/// All that the measured stations can lend.
pub struct Methods<'a> {
    baseline: EstimationMethod,
    pub measured: &'a [Measured<'a>],
    residuals: Vec<Residuals<'a>>,
    equations: Option<Equations>,
}

/// What a station is denied in the trial, so that it is no better placed than those that it stands for.
#[derive(Clone, Copy)]
pub struct Withheld {
    /// Among the measured.
    pub station: Option<usize>,
    /// No neighbour is nearer than this.
    pub within_km: f64,
    /// The most of its rows that may have a neighbour's measurement of the same date.
    pub same_date_share: f64,
}

impl Withheld {
    pub const NOTHING: Self = Self { station: None, within_km: 0.0, same_date_share: 1.0 };
}

/// In MJ/m² per day.
#[derive(Clone, Copy)]
pub struct RowEstimate {
    pub value: f64,
    /// From the value to each end of its interval, before the trial has scaled them.
    pub below: f64,
    pub above: f64,
    is_capped: bool,
}

impl RowEstimate {
    fn of_baseline(target: Target, row: usize) -> Self {
        let value = target.baseline_at(row);
        Self { value, is_capped: false, ..Self::new(target, row, value, 0.0) }
    }

    /// Its interval has the shape of the baseline's, or where that has none, grows with H₀.
    fn new(target: Target, row: usize, uncapped: f64, explained: f64) -> Self {
        let (h0, baseline) = (target.h0(row), target.baseline_at(row));
        let (lower, upper) = target.baseline.rows[row].interval.unwrap_or((baseline, baseline));
        let half_width = |width: f64| width.max(LEAST_HALF_WIDTH * h0) * (1.0 - explained).sqrt();
        let value = uncapped.clamp(LEAST_CLEARNESS * h0, MOST_CLEARNESS * h0);
        Self {
            value,
            below: half_width(baseline - lower),
            above: half_width(upper - baseline),
            is_capped: value != uncapped,
        }
    }
}

/// The target's baseline, with `scale` times the distances to the ends of its intervals.
pub fn widened(target: Target, scale: f64) -> RadiationSeries {
    let mut series = target.baseline.clone();
    for &row in target.rows {
        let RowEstimate { value, below, above, .. } = RowEstimate::of_baseline(target, row);
        if let Some(interval) = &mut series.rows[row].interval {
            *interval = ((value - scale * below).max(0.0), (value + scale * above).min(target.h0(row)));
        }
    }
    series
}

impl<'a> Methods<'a> {
    pub fn new(baseline: EstimationMethod, measured: &'a [Measured<'a>], equations: Option<Equations>) -> Self {
        Self { baseline, measured, residuals: measured.iter().map(Residuals::of).collect(), equations }
    }

    /// Those that can run: the baseline, and then the others from the one that departs from it least.
    pub fn available(&self) -> Vec<EstimationMethod> {
        let uses_atlas = self.baseline == EstimationMethod::Atlas;
        let can_lend = self.equations.as_ref().is_some_and(|all| all.own.iter().flatten().count() > 1);
        let methods = [
            (self.baseline, true),
            (EstimationMethod::CorrectedAtlas, uses_atlas),
            (EstimationMethod::Pooled, self.equations.is_some()),
            (EstimationMethod::Nearest, uses_atlas && can_lend),
        ];
        methods.into_iter().filter(|&(_, can_run)| can_run).map(|(method, _)| method).collect()
    }

    /// One for each of the target's rows; `None` where it keeps the baseline.
    pub fn estimates(&self, method: EstimationMethod, target: Target, withheld: Withheld) -> Vec<Option<RowEstimate>> {
        let equation = match method {
            EstimationMethod::CorrectedAtlas => return self.corrected(target, withheld),
            EstimationMethod::Atlas | EstimationMethod::WeatherAlone => {
                let has_interval = |row: usize| target.baseline.rows[row].interval.is_some();
                let of_baseline = |&row: &usize| has_interval(row).then(|| RowEstimate::of_baseline(target, row));
                return target.rows.iter().map(of_baseline).collect();
            }
            EstimationMethod::Pooled => self.pooled(withheld),
            EstimationMethod::Nearest => self.nearest(target.station, withheld),
        };
        let Some(equation) = equation else { return vec![None; target.rows.len()] };
        let values = equation.estimates(target.station);
        target
            .rows
            .iter()
            .map(|&row| values[row].is_finite().then(|| RowEstimate::new(target, row, values[row], 0.0)))
            .collect()
    }

    /// The target's baseline, with the method's estimates wherever it has any. `scale` widens their intervals.
    pub fn series(&self, method: EstimationMethod, target: Target, scale: f64) -> Option<RadiationSeries> {
        let estimates = self.estimates(method, target, Withheld::NOTHING);
        estimates.iter().flatten().next()?;
        let mut series = target.baseline.clone();
        let place = series.methods.len();
        series.methods.push((method.id().to_owned(), method.name().to_owned()));
        for (&row, estimate) in target.rows.iter().zip(estimates) {
            let Some(RowEstimate { value, below, above, is_capped }) = estimate else { continue };
            let of_baseline = if method == EstimationMethod::CorrectedAtlas { series.rows[row].remark } else { None };
            series.rows[row] = SeriesRow {
                estimate: Some(value),
                interval: Some(((value - scale * below).max(0.0), (value + scale * above).min(target.h0(row)))),
                method: Some(place),
                remark: if is_capped { Some(Remark::Capped) } else { of_baseline },
                is_replacement: false,
            };
        }
        Some(series)
    }

    /// The share of the targets' rows on whose date some neighbour was measured.
    pub fn same_date_share(&self, targets: &[Target]) -> f64 {
        let shared = |target: &Target| {
            let correction = self.correction(target.station, Withheld::NOTHING);
            target.rows.iter().filter(|&&row| correction.same_date(target.station.dates[row]).is_some()).count()
        };
        let rows: usize = targets.iter().map(|target| target.rows.len()).sum();
        targets.iter().map(shared).sum::<usize>() as f64 / rows.max(1) as f64
    }

    /// The measured stations that may be used, nearest first, each with its distance.
    fn by_distance(&self, station: &Station, withheld: Withheld) -> Vec<(usize, f64)> {
        let with_km = |(index, own): (usize, &Measured)| Some((index, km_between(station, &own.station)?));
        let mut all: Vec<(usize, f64)> = self.measured.iter().enumerate().filter_map(with_km).collect();
        all.retain(|&(index, km)| Some(index) != withheld.station && km >= withheld.within_km);
        all.sort_by(|a, b| a.1.total_cmp(&b.1));
        all
    }

    fn correction(&self, station: &Station, withheld: Withheld) -> Correction<'_> {
        let others = self.residuals.iter().enumerate().filter(|&(index, _)| Some(index) != withheld.station);
        let nearest = self.by_distance(station, withheld).into_iter().map(|(index, km)| (&self.residuals[index], km));
        Correction::at(station, others.map(|(_, own)| own), nearest)
    }

    fn corrected(&self, target: Target, withheld: Withheld) -> Vec<Option<RowEstimate>> {
        let correction = self.correction(target.station, withheld);
        let mut dates_left = (withheld.same_date_share * target.rows.len() as f64).round() as usize;
        let estimate = |&row: &usize| {
            let date = target.station.dates[row];
            let same_date = if dates_left > 0 { correction.same_date(date) } else { None };
            dates_left -= usize::from(same_date.is_some());
            let same_date = same_date.unwrap_or_default();
            let value = target.baseline_at(row) + (correction.usual(date) + same_date.residual) * target.h0(row);
            Some(RowEstimate::new(target, row, value, same_date.explained))
        };
        target.rows.iter().map(estimate).collect()
    }

    fn pooled(&self, withheld: Withheld) -> Option<&Equation> {
        let equations = self.equations.as_ref()?;
        withheld.station.map_or(Some(&equations.pooled), |index| equations.pooled_without[index].as_ref())
    }

    fn nearest(&self, station: &Station, withheld: Withheld) -> Option<&Equation> {
        let equations = self.equations.as_ref()?;
        self.by_distance(station, withheld).into_iter().find_map(|(index, _)| equations.own[index].as_ref())
    }
}
