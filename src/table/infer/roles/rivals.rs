//! Which of several columns with the same role is taken.

use super::sampled::Sampled;
use crate::notice::Finding;
use crate::sample::{self, rank_correlation};
use crate::table::infer::column::{Column, Columns};
use crate::table::infer::decision::{Evidence, Standing};
use crate::table::infer::units::{Fit, Series};
use crate::table::vocabulary::{Concept, Concepts, foreign_unit, names_time_of_day, stated_unit, weight, words};
use crate::terms::{ROLES, Role, Unit, Variable};

pub fn keep_one_for_each_role(sampled: &Sampled, columns: &mut Columns, findings: &mut Vec<Finding>) {
    average_readings(columns, findings);
    for role in ROLES.iter().map(|role| role.0).filter(|role| !role.is_repeatable()) {
        let mut claimants = columns.all_with(|own| own == role);
        let Some(variable) = role.variable().filter(|_| claimants.len() > 1) else { continue };
        claimants.sort_by_cached_key(|&at| (drawbacks(sampled, &columns[at], at), columns[at].name.unknown_words));
        let (taken, others) = (claimants[0], &claimants[1..]);
        let is_tied = |&&other: &&usize| {
            drawbacks(sampled, &columns[other], other) == drawbacks(sampled, &columns[taken], taken)
                && columns[other].name.unknown_words == columns[taken].name.unknown_words
                && differ(&sampled.values(taken, role), &sampled.values(other, role))
        };
        let tied: Vec<usize> = others.iter().filter(is_tied).copied().collect();
        let is_empty = sample::count(&sampled.values(taken, role)) == 0;
        let matters = !variable.is_secondary() || (sampled.are_hours && variable == Variable::MeanTemperature);
        if matters && !is_empty && !columns[taken].is_users() {
            let named = if tied.is_empty() { others } else { &tied };
            let others = named.iter().map(|&at| columns[at].header.clone()).collect();
            findings.push(Finding::RivalColumns { taken: columns[taken].name(), others, is_tied: !tied.is_empty() });
        }
        for &other in others {
            columns[other].revise_role(Role::Other, Evidence::OtherColumn);
        }
    }
}

/// The same measurement in another unit is no rival. Two instruments may rank alike too, but are of much the same size.
fn differ(first: &[f64], second: &[f64]) -> bool {
    let gaps = first.iter().zip(second).map(|(first, second)| (first / second - 1.0).abs());
    let is_second_instrument = (0.01..0.15).contains(&sample::median(gaps));
    is_second_instrument || rank_correlation(first, second).0 < 0.995
}

/// Humidity at several hours of the day, with no mean beside it. Studies with two readings often use just one.
fn average_readings(columns: &mut Columns, findings: &mut Vec<Finding>) {
    let humidity = Role::Weather(Variable::Humidity);
    let humidities = columns.all_with(|role| role == humidity);
    if !humidities.iter().all(|&at| !columns[at].is_users() && names_time_of_day(&columns[at].words())) {
        return;
    }
    match humidities[..] {
        [] | [_] => {}
        [taken, other] => {
            columns[other].revise_role(Role::Other, Evidence::OtherColumn);
            findings.push(Finding::TwoHumidities {
                taken: columns[taken].header.clone(),
                other: columns[other].header.clone(),
            });
        }
        _ => {
            for at in humidities {
                columns[at].role.chosen = Role::HumidityReading;
            }
        }
    }
}

fn could_be_in(series: &Series, unit: Unit) -> bool {
    [Some(unit), unit.as_total()].into_iter().flatten().any(|unit| series.fit(unit) == Fit::Suits)
}

/// What speaks against a column's having a role that others claim too, the weightiest first.
fn drawbacks(sampled: &Sampled, column: &Column, at: usize) -> [bool; 16] {
    let role = column.role.chosen;
    let candidate = column.candidate(role);
    let (concepts, own_weight) =
        candidate.map_or((Concepts::NONE, 0), |candidate| (candidate.concepts, candidate.weight));
    let values = sampled.values(at, role);
    let unit = role.variable().and_then(|variable| stated_unit(variable, &column.words()));
    let is_rain = role == Role::Weather(Variable::Rain);
    let is_amount = is_rain || matches!(role, Role::Weather(Variable::Radiation | Variable::Sunshine));
    let wants_mean =
        !is_amount && (sampled.is_monthly() || !matches!(role, Role::Weather(Variable::Tmax | Variable::Tmin)));
    [
        !column.is_users(),
        sample::count(&values) == 0,
        !column.role.rests_on(Evidence::Provider),
        Standing::of(own_weight) < Standing::Clear,
        role.variable().is_some_and(|variable| foreign_unit(variable, &column.header).is_some()),
        sampled.are_whole_days
            && role
                .variable()
                .zip(unit)
                .is_some_and(|(variable, unit)| !could_be_in(&sampled.series(variable, &values), unit)),
        sampled.is_monthly() && concepts.has(Concept::Superlative),
        column.is_given_as_share() || unit.is_some_and(|unit| unit.is_share()),
        names_time_of_day(&column.header) && !is_amount,
        wants_mean && !concepts.has(Concept::Mean),
        is_rain && !concepts.has(Concept::Precipitation),
        is_amount && !sampled.is_monthly() && !concepts.has(Concept::Total) && concepts.has(Concept::Mean),
        5 * sample::count(&values) < values.len(),
        column.description.is_none() && column.name.claims.iter().all(|claim| claim.weight < weight::SYMBOL),
        !concepts.has_any(&[Concept::Measured, Concept::Global]),
        !words(&column.header).iter().any(|word| word == "2m") && role.variable().is_some_and(Variable::is_temperature),
    ]
}
