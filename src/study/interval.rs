//! 90 % prediction intervals.
//!
//! A long record uses its own held-out errors, as shares of H₀, from rows of the same season with a like estimate of K.
//! A short one has too few errors for that, and uses the regression's own interval. A model that
//! was not fitted here has an interval only if its errors elsewhere are stated.

use super::outcome::Outcome;
use crate::fit::t_quantile;
use crate::model::{Estimate, IntervalBasis, Reach};
use crate::order::Order;
use crate::sample::{self, quantile};
use crate::score::Plan;
use crate::station::{Date, Station, Variable};

/// Errors in each class of sky, so that about five fall in each tail.
const CLASS_SIZE: usize = 100;
const MOST_SKIES: usize = 6;
const LEAST_ERRORS: usize = 60;

/// A held-out row's estimate and its measured − estimated, both over H₀.
#[derive(Clone, Copy)]
struct Miss {
    clearness: f64,
    error: f64,
}

/// Rows with a like estimate: their middle K, and the reach of their errors.
#[derive(Clone, Copy)]
struct Sky {
    clearness: f64,
    reach: Reach,
}

/// `estimates` are for the rows of `station`. The model was fitted and scored at `home`, by `plan`.
pub fn add_intervals(
    estimates: &mut [Option<Estimate>],
    station: &Station,
    outcome: &Outcome,
    home: &Station,
    plan: &Plan,
) {
    let Some(basis) = outcome.model.interval_basis() else { return };
    let h0 = station.values(Variable::H0);
    let mut set = |reach: &dyn Fn(usize, f64) -> (f64, f64)| {
        for (row, estimate) in estimates.iter_mut().enumerate() {
            let Some(estimate) = estimate else { continue };
            let (below, above) = if h0[row] == 0.0 { (0.0, 0.0) } else { reach(row, estimate.value) };
            let ends = ((estimate.value + below.min(0.0)).max(0.0), (estimate.value + above.max(0.0)).min(h0[row]));
            estimate.interval = (below + above).is_finite().then_some(ends);
        }
    };
    if let IntervalBasis::Stated(reach) = basis {
        return set(&|row, _| (reach.below * h0[row], reach.above * h0[row]));
    }
    let misses = misses(outcome, home, plan);
    let own = outcome.model.equation().filter(|_| misses.len() < LEAST_ERRORS && outcome.model.factors().is_none());
    if let Some(reach) = own.and_then(|equation| equation.prediction_reach(station)) {
        set(&|row, _| (-reach[row], reach[row]));
    } else if misses.len() < LEAST_ERRORS {
        let spread = sample::mean(misses.iter().map(|miss| miss.1.error.powi(2))).sqrt();
        let reach = t_quantile(0.95, misses.len() as f64) * spread;
        set(&|row, _| (-reach * h0[row], reach * h0[row]));
    } else {
        let seasons = [0, 1, 2, 3].map(|season| {
            let within: Vec<Miss> = misses.iter().filter(|miss| quarter(miss.0) == season).map(|miss| miss.1).collect();
            skies(if within.len() >= CLASS_SIZE { within } else { misses.iter().map(|miss| miss.1).collect() })
        });
        set(&|row, value| {
            let reach = between(&seasons[quarter(station.dates[row])], value / h0[row]);
            (reach.below * h0[row], reach.above * h0[row])
        });
    }
}

fn misses(outcome: &Outcome, home: &Station, plan: &Plan) -> Vec<(Date, Miss)> {
    let Some(held_out) = &outcome.held_out else { return Vec::new() };
    let miss = |&row: &usize| {
        let h0 = home.values(Variable::H0)[row];
        let miss =
            Miss { clearness: held_out[row] / h0, error: (home.values(Variable::Radiation)[row] - held_out[row]) / h0 };
        miss.error.is_finite().then(|| (home.dates[row], miss))
    };
    plan.fitting.iter().filter_map(miss).collect()
}

/// December to February is 0.
fn quarter(date: Date) -> usize {
    date.month() as usize % 12 / 3
}

/// From dull to clear.
fn skies(mut misses: Vec<Miss>) -> Vec<Sky> {
    misses.order_by(|a, b| a.clearness.total_cmp(&b.clearness));
    let count = (misses.len() / CLASS_SIZE).clamp(1, MOST_SKIES);
    let sky = |class: &[Miss]| {
        let [below, above] = [0.05, 0.95].map(|share| quantile(class.iter().map(|miss| miss.error), share));
        Sky { clearness: class[class.len() / 2].clearness, reach: Reach { below, above } }
    };
    misses.chunks(misses.len().div_ceil(count)).map(sky).collect()
}

/// Interpolated, so that the band has no steps.
fn between(skies: &[Sky], clearness: f64) -> Reach {
    let next = skies.partition_point(|sky| sky.clearness < clearness);
    let (duller, clearer) = (skies[next.saturating_sub(1)], skies[next.min(skies.len() - 1)]);
    let share = sample::defined((clearness - duller.clearness) / (clearer.clearness - duller.clearness)).unwrap_or(0.0);
    let mix = |a: f64, b: f64| a + share * (b - a);
    Reach { below: mix(duller.reach.below, clearer.reach.below), above: mix(duller.reach.above, clearer.reach.above) }
}

#[cfg(test)]
mod tests {
    use crate::model::Reach;
    use crate::station::{Date, Site, Station, Variable};
    use crate::study::{Settings, Study};
    use crate::sun::Geometry;

    #[test]
    fn a_model_that_was_not_fitted_leads_with_its_stated_interval() {
        let columns = [(Variable::RelativeSunshine, [0.5]), (Variable::H0, [30.0])];
        let dates = [Date::whole_month(None, 1).unwrap()];
        let station = Station::from_records(Site::default(), Geometry::default(), &dates, &columns).unwrap();
        let mut study = Study::run(&station, &Settings::default()).unwrap();
        assert_eq!(study.filled(&station, &[])[0].interval, None);

        study.outcomes[0].model.model.stated_error = Some(Reach { below: -0.125, above: 0.25 });
        let estimate = study.estimates(study.leading().unwrap())[0].unwrap();
        assert_eq!((estimate.value, estimate.interval), (15.0, Some((11.25, 22.5))));
        assert_eq!(study.filled(&station, &[])[0].interval, estimate.interval);
    }
}
