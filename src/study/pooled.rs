//! One equation for all the stations, scored at each with that station left out.

use std::borrow::Cow;

use super::network::{Member, Network};
use super::outcome::{LeftOutStation, Pooled};
use super::results::Study;
use crate::model::fit_pooled;
use crate::sample::{self, pick};
use crate::score::Statistics;
use crate::station::{Averaging, Cadence, Station, Variable};
use crate::text::{counted, listed};

/// In the name of the equation, once it is borrowed.
const MOST_NAMED: usize = 3;

impl Network {
    /// `None` unless two stations have an equation.
    pub(crate) fn pooled(&self) -> Option<&Pooled> {
        self.pooled.get_or_init(|| self.pool(None)).as_ref()
    }

    /// The members that have an equation, except the one at the index `without`.
    pub(super) fn poolable(&self, without: Option<usize>) -> Vec<(&Member, &Study)> {
        let others = self.members.iter().enumerate().filter(|(index, _)| Some(*index) != without);
        let fitted = others.map(|(_, member)| member).filter(|member| member.outcome().is_some());
        fitted.filter_map(|member| Some((member, member.study.as_ref().ok()?))).collect()
    }

    pub(super) fn pool(&self, without: Option<usize>) -> Option<Pooled> {
        let fitted = self.poolable(without);
        let first = fitted.first()?.1.station.cadence();
        let are_alike = fitted.iter().all(|(_, study)| study.station.cadence().is_as_long_as(first));
        let mut parts = Vec::new();
        for (member, study) in fitted {
            let is_averaged = !are_alike && !study.station.cadence().is_month();
            let (station, rows) = if is_averaged {
                let months = self.fitting_months(study);
                let rows = sample::present(months.values(Variable::Radiation), &Vec::from_iter(0..months.len()));
                (Cow::Owned(months), rows)
            } else {
                (Cow::Borrowed(&study.station), study.plan.fitting.clone())
            };
            if !rows.is_empty() {
                parts.push((member, station, rows));
            }
        }
        if parts.len() < 2 {
            return None;
        }
        let stations: Vec<(&Station, Vec<usize>)> = parts.iter().map(|part| (&*part.1, part.2.clone())).collect();
        let fit = fit_pooled(self.form, &stations, self.settings.fit_on_radiation)?;

        let (mut estimated, mut measured, mut left_out) = (Vec::new(), Vec::new(), Vec::new());
        for ((member, station, rows), refit) in parts.iter().zip(fit.left_out) {
            let own = refit.as_ref().map_or(vec![f64::NAN; rows.len()], |refit| pick(&refit.estimates, rows));
            let truth = pick(station.values(Variable::Radiation), rows);
            let own_errors = member.outcome()?.validation.as_ref().filter(|_| matches!(station, Cow::Borrowed(_)));
            left_out.push(LeftOutStation {
                name: member.name.clone(),
                values: refit.map(|refit| refit.values),
                errors: Statistics::compare(&own, &truth),
                own_rmse: own_errors.map(|errors| errors.rmse),
            });
            estimated.extend(own);
            measured.extend(truth);
        }
        let roundings = stations.iter().map(|(station, _)| fit.equation.rounded_values(station));
        let printed = roundings.max_by_key(|values| values.concat().len())?;
        let lenders = match left_out.len() {
            ..=MOST_NAMED => listed(left_out.iter().map(|station| &station.name)),
            count => counted(count, "station"),
        };
        Some(Pooled {
            formula: fit.equation.formula.with_numbers(&printed),

            values: fit.equation.values,
            printed,
            lenders,
            cadence: if are_alike { first } else { Cadence::Month },
            stations: left_out,
            errors: Statistics::compare(&estimated, &measured),
            averages_days: parts.iter().any(|part| matches!(part.1, Cow::Owned(_))),
        })
    }

    /// Monthly means, with radiation only where it was fitted.
    fn fitting_months(&self, study: &Study) -> Station {
        let mut radiation = vec![f64::NAN; study.station.len()];
        for &row in &study.plan.fitting {
            radiation[row] = study.measured()[row];
        }
        let mut days = study.station.clone();
        days.set(Variable::Radiation, radiation);
        days.prepared(Averaging::Months, self.settings.min_days)
    }
}
