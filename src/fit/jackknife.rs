//! A curve fitted again without each part of its rows, in a time that is in proportion to the number of parts.

use super::linear::Summary;
use super::nonlinear::{Curve, Search, curve_fit};
use super::products::{dot, subtract_multiple};

/// How many parts are left out by a whole refit: those that move the fit most.
const MOST_REFITS: usize = 16;
/// Each coefficient is nudged so as to change the fitted values by about this much.
const NUDGE: f64 = 1e-6;

/// The coefficients without each part in turn. Each part is a curve and what was observed, `values` fit them all, and
/// `refit` fits all but one of them.
///
/// One part of many moves the fit little, so the curve's Taylor series to the second order can stand in for it. The
/// series is a weighted sum of a few columns, so the rows of the other parts condense to a few.
pub fn without_each(
    parts: &[(Curve, &[f64])],
    values: &[f64],
    search: Search,
    refit: impl Fn(usize) -> Option<Vec<f64>>,
) -> Vec<Option<Vec<f64>>> {
    if parts.len() <= MOST_REFITS {
        return (0..parts.len()).map(refit).collect();
    }
    let series = Taylor::around(values, parts);
    let own: Vec<Summary> = parts.iter().map(|&(curve, observed)| series.summary(curve, observed)).collect();
    let mut fits: Vec<Option<Near>> =
        Summary::without_each(&own).iter().map(|others| series.fit(others, search)).collect();

    let bend = |part: usize| fits[part].as_ref().map_or(f64::INFINITY, |fit| fit.bend);
    let mut order: Vec<usize> = (0..parts.len()).collect();
    order.sort_by(|&a, &b| bend(b).total_cmp(&bend(a)));
    for &part in &order[..MOST_REFITS] {
        fits[part] = None;
    }
    fits.into_iter().enumerate().map(|(part, fit)| fit.map(|fit| fit.values).or_else(|| refit(part))).collect()
}

/// Its columns are the slope against each coefficient, and then the second derivative against each of `pairs`.
struct Taylor<'a> {
    centre: &'a [f64],
    nudges: Vec<f64>,
    pairs: Vec<(usize, usize)>,
}

/// A fit to the series.
struct Near {
    values: Vec<f64>,
    /// The sum of squares of the second-order terms. The larger it is, the less exact is the series.
    bend: f64,
}

impl<'a> Taylor<'a> {
    fn around(centre: &'a [f64], parts: &[(Curve, &[f64])]) -> Self {
        let mut squares = vec![0.0; centre.len()];
        for (curve, _) in parts {
            for (sum, slopes) in squares.iter_mut().zip(curve(centre).1) {
                *sum += dot(&slopes, &slopes);
            }
        }
        let rows: usize = parts.iter().map(|(_, observed)| observed.len()).sum();
        let nudges = squares.into_iter().map(|sum| NUDGE * (rows as f64 / sum).sqrt()).collect();
        let pairs = (0..centre.len()).flat_map(|first| (0..=first).map(move |second| (first, second))).collect();
        Self { centre, nudges, pairs }
    }

    /// The columns and the residuals of one part. The second derivatives are differences of the curve's slopes.
    fn summary(&self, curve: Curve, observed: &[f64]) -> Summary {
        let difference = |a: &[f64], b: &[f64], step: f64| a.iter().zip(b).map(|(a, b)| (a - b) / step).collect();
        let nudged = |index: usize| {
            let mut values = self.centre.to_vec();
            values[index] += self.nudges[index];
            curve(&values).1
        };
        let nudged: Vec<Vec<Vec<f64>>> = (0..self.centre.len()).map(nudged).collect();
        let (fitted, mut columns) = curve(self.centre);
        for &(first, second) in &self.pairs {
            columns.push(difference(&nudged[first][second], &columns[second], self.nudges[first]));
        }
        Summary::of(&columns, &difference(observed, &fitted, 1.0))
    }

    fn fit(&self, rows: &Summary, search: Search) -> Option<Near> {
        let (columns, residuals) = Summary::stacked([rows].into_iter());
        let (first_order, second_order) = columns.split_at(self.centre.len());
        let add = |sum: &mut [f64], weight: f64, column: &[f64]| subtract_multiple(sum, -weight, column);
        // The second-order terms at some coefficients, the whole change in the curve, and its slopes.
        let terms = |values: &[f64]| {
            let steps: Vec<f64> = values.iter().zip(self.centre).map(|(value, centre)| value - centre).collect();
            let (mut bend, mut slopes) = (vec![0.0; residuals.len()], first_order.to_vec());
            for (&(first, second), column) in self.pairs.iter().zip(second_order) {
                let share = if first == second { 0.5 } else { 1.0 };
                add(&mut bend, share * steps[first] * steps[second], column);
                add(&mut slopes[first], share * steps[second], column);
                add(&mut slopes[second], share * steps[first], column);
            }
            let mut change = bend.clone();
            for (&step, column) in steps.iter().zip(first_order) {
                add(&mut change, step, column);
            }
            (bend, (change, slopes))
        };
        let values = curve_fit(&|values| terms(values).1, &residuals, self.centre, search).ok()?.values;
        let bend = terms(&values).0;
        Some(Near { bend: dot(&bend, &bend), values })
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// y = a·x^b.
    fn power(x: &[f64], values: &[f64]) -> (Vec<f64>, Vec<Vec<f64>>) {
        let powers: Vec<f64> = x.iter().map(|x| x.powf(values[1])).collect();
        let fitted: Vec<f64> = powers.iter().map(|power| values[0] * power).collect();
        let by_exponent = fitted.iter().zip(x).map(|(fitted, x)| fitted * x.ln()).collect();
        (fitted, vec![powers, by_exponent])
    }

    #[test]
    fn the_series_agrees_with_whole_refits_and_keeps_to_the_bounds() {
        let mut random = fastrand::Rng::with_seed(3);
        // The first part is as long as all the rest.
        let mut part = |index: usize| -> (Vec<f64>, Vec<f64>) {
            let (a, b) = (0.6 + 0.2 * random.f64(), 0.4 + 0.2 * random.f64());
            let row = |_| (0.05 + random.f64(), 0.1 * (random.f64() - 0.5));
            (0..if index == 0 { 1200 } else { 20 }).map(row).map(|(x, noise)| (x, a * x.powf(b) + noise)).unzip()
        };
        let data: Vec<(Vec<f64>, Vec<f64>)> = (0..60).map(&mut part).collect();
        let fit = |without: Option<usize>, bounds| {
            let kept = data.iter().enumerate().filter(|(index, _)| Some(*index) != without);
            let (x, y): (Vec<f64>, Vec<f64>) =
                kept.flat_map(|(_, (x, y))| x.iter().zip(y).map(|(x, y)| (*x, *y))).unzip();
            curve_fit(&|values| power(&x, values), &y, &[0.5, 0.5], Search { bounds, patience: 40 }).unwrap().values
        };
        let curves: Vec<_> = data.iter().map(|(x, _)| |values: &[f64]| power(x, values)).collect();
        let parts: Vec<(Curve, &[f64])> =
            curves.iter().zip(&data).map(|(curve, (_, y))| (curve as Curve, &y[..])).collect();
        // No bound; one that holds every fit; and one that holds about half of them.
        for most in [5.0, 0.3, fit(None, None)[1]] {
            let (bounds, refits) = (Some((1, 0.1, most)), Cell::new(0));
            let found = without_each(&parts, &fit(None, bounds), Search { bounds, patience: 40 }, |part| {
                refits.set(refits.get() + 1);
                Some(fit(Some(part), bounds))
            });
            assert_eq!(refits.get(), MOST_REFITS);
            for (part, values) in found.into_iter().map(Option::unwrap).enumerate() {
                let exact = fit(Some(part), bounds);
                assert!(values[1] <= most, "{values:?}");
                assert!(values.iter().zip(&exact).all(|(a, b)| (a - b).abs() < 2e-5), "{most} {values:?} {exact:?}");
            }
        }
    }
}
