//! Weighs the units that a column could be in.

use super::series::Series;
use super::trial::UnitTrial;
use crate::table::infer::features;
use crate::terms::Variable::{Rain, Wind};
use crate::terms::{Scale, Unit};

impl Series<'_> {
    /// The likeliest unit, and then any that is nearly as likely. There is none if no unit suits the values.
    pub fn guesses(&self) -> Vec<Unit> {
        let mut units = Unit::all(self.variable, self.rows.step());
        units.extend(match self.variable {
            Rain => Some(features::RAIN_FLUX),
            Wind => Some(features::TENTHS_OF_WIND),
            _ => None,
        });
        let weighed = |trial: UnitTrial| (trial.unit, trial.weight(features::OF_UNSTATED_UNITS));
        let trial = UnitTrial::new(self);
        let mut usual: Vec<(Unit, f64)> = units.into_iter().map(|unit| weighed(trial.in_unit(unit))).collect();
        usual.retain(|&(_, weight)| weight > 0.0 && !self.is_empty());
        let mut likely = self.ranked(usual);
        if !likely.is_empty() && !likely.contains(&Unit::of(Scale::Watts)) && self.could_be_watts_on_a_slope() {
            likely.push(Unit::of(Scale::Watts));
        }
        likely
    }

    /// Takes units with the weights that they start from.
    pub(super) fn ranked(&self, mut units: Vec<(Unit, f64)>) -> Vec<Unit> {
        let trial = UnitTrial::new(self);
        for (unit, weight) in &mut units {
            *weight += trial.in_unit(*unit).weight(features::AMONG_UNITS);
        }
        units.retain(|&(_, weight)| weight >= 0.0);
        units.iter_mut().for_each(|(unit, weight)| *weight -= features::MISFIT * self.misfit(*unit));
        units.sort_by(|a, b| b.1.total_cmp(&a.1));
        let Some(&(best, most)) = units.first() else { return Vec::new() };
        let is_in_doubt = self.is_too_bright(best);
        units.retain(|&(unit, weight)| is_in_doubt || weight >= most - features::UNIT_MARGIN || self.is_ordinary(unit));
        units.into_iter().map(|(unit, _)| unit).collect()
    }
}
