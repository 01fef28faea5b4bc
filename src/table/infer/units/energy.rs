//! Radiation against H₀: the clearness index K that each unit would give.

use super::series::{Fit, Series};
use crate::sample::{self, median, quantile, rank_correlation, robust_range};
use crate::terms::{Scale, Unit, Variable};

/// No sky lets more through, on most days or in a month.
const BRIGHTEST: f64 = 0.85;

/// What K is expected to be, among the rows that tell most.
struct Expectation {
    /// The share of rows that are to lie below it.
    share: f64,
    clearness: f64,
    /// In the log of K: how far an ordinary site may be from it.
    tolerance: f64,
    bounds: (f64, f64),
}

impl Series<'_> {
    fn expectation(&self) -> Expectation {
        let sunshine = sample::pick(&self.rows.sunshine, &self.judged);
        let has_sunshine = 2 * sample::count(&sunshine) > sunshine.len() && self.knows_sun();
        let mut expected = match self.judged.len() {
            // Ångström's equation with FAO-56's coefficients.
            _ if has_sunshine && self.is_monthly() => Expectation {
                share: 0.5,
                clearness: 0.25 + 0.5 * median(sunshine),
                tolerance: 0.3,
                bounds: (0.2, 0.85),
            },
            _ if self.is_monthly() => Expectation { share: 0.5, clearness: 0.5, tolerance: 0.45, bounds: (0.2, 0.85) },
            60.. => Expectation { share: 0.97, clearness: 0.7, tolerance: 0.3, bounds: (0.42, 0.97) },
            // A few weeks may hold no clear day, but their brightest still cannot pass H₀.
            count => Expectation {
                share: if count > 5 { 0.8 } else { 0.5 },
                clearness: 0.58,
                // A few days may all be dull.
                tolerance: if count > 5 { 0.5 } else { 0.9 },
                bounds: (0.15, 0.95),
            },
        };
        if !self.knows_sun() {
            expected.tolerance += 0.15;
            // A few days could be of any season.
            if expected.bounds.0 < 0.2 {
                (expected.clearness, expected.tolerance, expected.bounds.0) = (0.45, 1.1, 0.1);
            }
        }
        expected
    }

    pub(super) fn radiation_fit(&self, unit: Unit) -> Fit {
        let (shares, expected) = (self.shares(unit), self.expectation());
        let clearness = quantile(shares.iter().copied(), expected.share);
        // With no latitude these could be the dark months of the far north.
        let darkness = if self.knows_sun() || unit.is_share() { 1.0 } else { 0.3 };
        let least = darkness * expected.bounds.0;
        if median(shares) > 1.0 || clearness < least * if self.judged.len() == 1 { 0.15 } else { 0.45 } {
            Fit::Impossible
        } else if clearness < least || median(self.shares(unit)) > BRIGHTEST {
            Fit::Odd
        } else {
            Fit::Suits
        }
    }

    fn clearness(&self, unit: Unit) -> f64 {
        quantile(self.shares(unit), self.expectation().share)
    }

    pub(super) fn gives_possible_clearness(&self, unit: Unit) -> bool {
        let (least, most) = self.expectation().bounds;
        (least..=most).contains(&self.clearness(unit)) && !(self.knows_sun() && median(self.shares(unit)) > BRIGHTEST)
    }

    /// Hours are mostly logged in W/m², and a sensor that faces the winter sun gets more than H₀.
    pub(super) fn could_be_watts_on_a_slope(&self) -> bool {
        let is_of_hours = self.variable == Variable::Radiation && self.readings > 1.0 && self.knows_sun();
        is_of_hours && (BRIGHTEST..1.5).contains(&self.clearness(Unit::of(Scale::Watts)))
    }

    /// In the log of K; 0 for anything but radiation.
    pub(super) fn misfit(&self, unit: Unit) -> f64 {
        if self.variable != Variable::Radiation {
            return 0.0;
        }
        (self.clearness(unit) / self.expectation().clearness).ln().abs()
    }

    pub(super) fn is_ordinary(&self, unit: Unit) -> bool {
        self.variable == Variable::Radiation && self.misfit(unit) <= self.expectation().tolerance
    }

    /// Whether the brightest rows would pass any clear sky, so that even a unit that makes them dull is worth asking about.
    pub(super) fn is_too_bright(&self, unit: Unit) -> bool {
        self.variable == Variable::Radiation && self.knows_sun() && quantile(self.shares(unit), 0.9) > BRIGHTEST
    }

    /// Whether the values rise and fall with H₀; `None` where it varies too little to tell.
    pub fn follows_h0(&self) -> Option<bool> {
        let h0 = sample::pick(&self.rows.h0, &self.judged);
        let (least, most) = robust_range(&h0);
        (most > 1.8 * least && h0.len() >= 6).then(|| rank_correlation(&self.raw(), &h0).0 > 0.4)
    }

    /// Whether in every season the brightest days reach a clear sky and none passes it, while others are dull.
    pub fn meets_clear_sky(&self) -> bool {
        let Some(&unit) = self.guesses().first().filter(|unit| !unit.is_share()) else { return false };
        if self.variable != Variable::Radiation
            || self.judged.len() < 90
            || self.is_monthly()
            || self.follows_h0() != Some(true)
        {
            return false;
        }
        let mut days: Vec<(f64, f64)> =
            self.judged.iter().map(|&row| self.rows.h0[row]).zip(self.shares(unit)).collect();
        days.sort_by(|a, b| a.0.total_cmp(&b.0));
        days.chunks(days.len().div_ceil(3)).all(|season| {
            let at = |share: f64| quantile(season.iter().map(|day| day.1), share);
            (0.6..=0.88).contains(&at(0.97)) && at(0.05) < 0.8 * at(0.97)
        })
    }
}
