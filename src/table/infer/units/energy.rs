//! Radiation against H₀: the clearness index K that each unit would give.

use super::series::{Fit, Series};
use crate::sample::{self, median, quantile, rank_correlation, robust_range};
use crate::terms::Scale::{self, *};
use crate::terms::{Unit, Variable};

/// The units that a table may use without saying so, each with a handicap in the log of K for being seldom met.
const UNSTATED: [(Unit, f64); 13] = [
    (Unit::of(Megajoules), 0.0),
    (Unit::of(KilowattHours), 0.0),
    (Unit::of(Watts), 0.0),
    (Unit::of(JoulesPerSquareCentimetre), 0.0),
    (Unit::of(WattHours), 0.0),
    (Unit::of(Kilojoules), 0.0),
    (Unit::of(Joules), 0.0),
    (Unit::of(ClearnessIndex), 0.0),
    (Unit::of(Langleys), 0.25),
    (Unit::of(DaylightWatts), 0.4),
    (Unit::monthly_total(Megajoules), 0.25),
    (Unit::monthly_total(KilowattHours), 0.25),
    (Unit::monthly_total(JoulesPerSquareCentimetre), 0.25),
];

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
        } else if clearness < least || median(self.shares(unit)) > 0.85 {
            Fit::Odd
        } else {
            Fit::Suits
        }
    }

    /// The likeliest unit, and then any other that would give an ordinary K too.
    pub(super) fn radiation_units(&self) -> Vec<Unit> {
        let expected = self.expectation();
        let is_american = self.temperatures == Some(Unit::of(Fahrenheit));
        let is_offered = |&(unit, _): &(Unit, f64)| match unit.scale {
            DaylightWatts => self.readings == 1.0 && self.knows_sun(),
            ClearnessIndex => self.readings == 1.0,
            // An hour's mean watts are its watt-hours.
            WattHours => self.readings != 24.0,
            _ => !unit.is_total || self.is_monthly(),
        };
        let mut fitting: Vec<(Unit, f64, f64)> = Vec::new();
        for (unit, rarity) in
            UNSTATED.into_iter().chain(is_american.then_some((Unit::of(BtuPerSquareFoot), 0.25))).filter(is_offered)
        {
            let clearness = quantile(self.shares(unit), expected.share);
            let is_too_bright = self.knows_sun() && median(self.shares(unit)) > 0.85;
            if (expected.bounds.0..=expected.bounds.1).contains(&clearness) && !is_too_bright {
                // Within a day, power is the usual thing to log.
                let rarity = if self.readings > 1.0 && unit.scale != Watts {
                    rarity + if self.knows_sun() { 0.25 } else { 1.0 }
                } else {
                    rarity
                };
                fitting.push((unit, (clearness / expected.clearness).ln().abs(), rarity));
            }
        }
        fitting.sort_by(|a, b| (a.1 + a.2).total_cmp(&(b.1 + b.2)));
        let Some(&(best, least_misfit, _)) = fitting.first() else { return Vec::new() };
        let is_rival = |&&(unit, misfit, _): &&(Unit, f64, f64)| {
            unit == best || misfit <= expected.tolerance.max(least_misfit + 0.1)
        };
        // Watts that suit the whole day are seldom meant for its daylight alone.
        let is_far_fetched = |unit: Unit| {
            best.scale == Watts
                && (unit.scale == DaylightWatts || (unit != best && self.readings > 1.0 && !self.knows_sun()))
        };
        fitting.iter().filter(is_rival).filter(|fit| !is_far_fetched(fit.0)).map(|fit| fit.0).collect()
    }

    /// The one unit in which a table's own H₀ is of the right size.
    pub(super) fn h0_unit(&self) -> Option<Unit> {
        const SCALES: [Scale; 7] =
            [Megajoules, KilowattHours, Watts, JoulesPerSquareCentimetre, WattHours, Kilojoules, Langleys];
        let mut units = SCALES.into_iter().map(Unit::of);
        let agrees = |unit: &Unit| (median(self.shares(*unit)) - 1.0).abs() < 0.1;
        let by_latitude =
            units.clone().chain([Unit::of(MillimetresEvaporated)]).find(agrees).filter(|_| self.knows_sun());
        by_latitude.or_else(|| units.find(|&unit| (14.0..=50.0).contains(&robust_range(&self.converted(unit)).1)))
    }

    /// Whether the values rise and fall with H₀; `None` where it varies too little to tell.
    pub fn follows_h0(&self) -> Option<bool> {
        let h0 = sample::pick(&self.rows.h0, &self.judged);
        let (least, most) = robust_range(&h0);
        (most > 1.8 * least && h0.len() >= 6).then(|| rank_correlation(&self.raw(), &h0).0 > 0.4)
    }

    /// Whether in every season the brightest days reach a clear sky and none passes it, while others are dull.
    pub fn meets_clear_sky(&self) -> bool {
        let Some(&unit) = self.radiation_units().first().filter(|unit| !unit.is_share()) else { return false };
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
