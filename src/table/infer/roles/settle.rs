//! Weighs every column by the table of features, and gives it its weightiest role.

use super::pair::temperature_pair;
use super::questions::{guessed, report};
use super::sampled::{SOUGHT, Sampled};
use super::trial::{RoleFeature, Trial};
use crate::notice::{Finding, RoleGuess};
use crate::sample::{self, rank_correlation};
use crate::table::infer::column::{Candidate, Columns};
use crate::table::infer::dates::gives_whole_dates;
use crate::table::infer::decision::{Confidence, Evidence};
use crate::table::infer::features;
use crate::table::vocabulary::{names_time_of_day, weight};
use crate::terms::{ROLES, Role, Variable};

/// Settles every column that is a date, a time or a position, or is called a station.
pub fn settle_labels(table: &Sampled, columns: &mut Columns) {
    weigh(table, columns, features::OF_WORDS, &SOUGHT.map(Role::Weather));
    weigh(table, columns, features::OF_LABELS, &[Role::Date, Role::Year, Role::Hour, Role::Minute, Role::Ignore]);
    for at in columns.unsettled() {
        let label = columns[at].candidates.iter().find(|candidate| candidate.role().variable().is_none()).cloned();
        if let Some(label) = label.filter(|label| label.confidence() == Confidence::Clear) {
            columns[at].take(&label);
        }
        columns[at].candidates.retain(|candidate| candidate.role().variable().is_some());
    }
    // Months come twice: their names help to find the years, and the years to find their numbers.
    for role in [Role::Date, Role::Month, Role::Year, Role::Month, Role::Day, Role::DayOfYear] {
        if columns.of_time().into_iter().any(|at| gives_whole_dates(table.cells.section.sample(at))) {
            break;
        } else if role == Role::Date || columns.with_role(role).is_none() {
            find_unnamed(table, columns, role);
        }
    }
    if columns.with_role(Role::Hour).is_none() {
        find_unnamed(table, columns, Role::Hour);
    }
    for role in ROLES.iter().map(|role| role.0).filter(|role| role.variable().is_none() && !role.is_repeatable()) {
        for (other, _) in ranked_claimants(table, columns, role).into_iter().skip(1) {
            columns[other].revise_role(Role::Ignore, Evidence::OtherColumn);
        }
    }
}

/// Once the dates are read, finds a column of stations under any name.
pub fn settle_stations(table: &Sampled, columns: &mut Columns, findings: &mut Vec<Finding>) {
    let named = columns.with_role(Role::Station);
    let serves = |&at: &usize| {
        let candidate = Candidate::untried(Role::Station);
        let trial = Trial::new(table, columns, at, &candidate);
        columns[at].is_users() || table.wanted_station.is_none() || trial.holds_wanted_station()
    };
    if named.as_ref().is_some_and(serves) {
        return;
    }
    let Some(found) = find_unnamed(table, columns, Role::Station) else { return };
    if let Some(named) = named {
        columns[named].revise_role(Role::Ignore, Evidence::OtherColumn);
    }
    if columns[found].role.rests_on(Evidence::Feature(features::TELLS_STATIONS_APART)) {
        findings.push(guessed(&columns[found], RoleGuess::Stations));
    }
}

pub fn settle_weather(table: &mut Sampled, columns: &mut Columns, findings: &mut Vec<Finding>) {
    table.find_brightness(columns, weight::SYMBOL);
    weigh(table, columns, features::OF_VALUES, &[Role::DayOfYear, Role::Ignore]);

    table.find_unknown(columns);
    table.pair = temperature_pair(table, columns);
    if !table.unknown.is_empty() {
        table.find_brightness(columns, Confidence::Likely.least_weight());
    }
    let sought: Vec<Role> = SOUGHT.into_iter().chain([Variable::DayLength]).map(Role::Weather).collect();
    weigh(table, columns, features::OF_THE_REST, &sought);

    take_weightiest(columns);
    average_readings(columns, findings);
    for role in ROLES.iter().map(|role| role.0).filter(|role| role.variable().is_some() && !role.is_repeatable()) {
        keep_one_column(table, columns, role, findings);
    }
    report(table, columns, findings);
}

/// Weighs the candidates of each unsettled column, and `also` these roles. Those that something still speaks for stay,
/// the weightiest first.
fn weigh(table: &Sampled, columns: &mut Columns, features: &[RoleFeature], also: &[Role]) {
    let weighed = |at: usize| {
        let untried = also.iter().filter(|&&role| columns[at].candidate(role).is_none());
        let all = columns[at].candidates.iter().cloned().chain(untried.map(|&role| Candidate::untried(role)));
        let mut all: Vec<Candidate> = all.map(|own| Trial::new(table, columns, at, &own).weighed(features)).collect();
        all.retain(|candidate| candidate.weight >= 0 && !candidate.evidence.is_empty());
        all.sort_by_cached_key(|candidate| -candidate.weight);
        (at, all)
    };
    for (at, candidates) in columns.unsettled().into_iter().map(weighed).collect::<Vec<_>>() {
        columns[at].candidates = candidates;
    }
}

/// Gives a label to the weightiest column that is likely to have it; of equals, to the first.
fn find_unnamed(table: &Sampled, columns: &mut Columns, role: Role) -> Option<usize> {
    let untried = Candidate::untried(role);
    let weighed = |at: usize| (at, Trial::new(table, columns, at, &untried).weighed(features::OF_UNNAMED_LABELS));
    let likely = columns.unsettled().into_iter().map(weighed).filter(|(_, own)| own.confidence() >= Confidence::Likely);
    let (at, candidate) = likely.min_by_key(|(_, own)| -own.weight)?;
    columns[at].take(&candidate);
    Some(at)
}

/// The clearest columns choose first, so that a letter takes the meaning that is still free.
fn take_weightiest(columns: &mut Columns) {
    let mut order = columns.unsettled();
    order.sort_by_cached_key(|&at| -columns[at].candidates.first().map_or(0, |candidate| candidate.weight));
    for at in order {
        let mut usable = columns[at].candidates.iter().filter(|candidate| candidate.confidence() >= Confidence::Likely);
        let is_free = |candidate: &&Candidate| columns.with_role(candidate.role()).is_none();
        let Some(best) = usable.next() else { continue };
        let near = usable.filter(|next| next.weight + 2 >= best.weight && best.weight < weight::NAME).find(is_free);
        let candidate = Some(best).filter(is_free).or(near).unwrap_or(best).clone();
        // A guess at what no model needs is not worth the risk.
        let is_secondary = candidate.role().variable().is_some_and(Variable::is_secondary);
        if !is_secondary || candidate.confidence() == Confidence::Clear {
            columns[at].take(&candidate);
        }
    }
}

/// The columns that have one role, the best first: by their features, and then by the fewest unknown words.
fn ranked_claimants(table: &Sampled, columns: &Columns, role: Role) -> Vec<(usize, (i32, usize))> {
    let claimants = columns.all_with(|own| own == role);
    if claimants.len() < 2 {
        return Vec::new();
    }
    let ranked = |at: usize| {
        let own = Candidate { weight: 0, ..columns[at].candidate(role).cloned().unwrap_or(Candidate::untried(role)) };
        let weight = Trial::new(table, columns, at, &own).weighed(features::AMONG_RIVALS).weight;
        (at, (-weight, if role.variable().is_some() { columns[at].name.unknown_words } else { 0 }))
    };
    let mut claimants: Vec<(usize, (i32, usize))> = claimants.into_iter().map(ranked).collect();
    claimants.sort_by_cached_key(|&(_, rank)| rank);
    claimants
}

fn keep_one_column(table: &Sampled, columns: &mut Columns, role: Role, findings: &mut Vec<Finding>) {
    let claimants = ranked_claimants(table, columns, role);
    let (Some((&(taken, best_rank), others)), Some(variable)) = (claimants.split_first(), role.variable()) else {
        return;
    };
    let values = table.values(taken, role);
    let matters = !variable.is_secondary() || (table.are_hours && variable == Variable::MeanTemperature);
    if matters && sample::count(&values) > 0 && !columns[taken].is_users() {
        let mut named = others.to_vec();
        named.retain(|&(at, rank)| rank == best_rank && differ(&values, &table.values(at, role)));
        let is_tied = !named.is_empty();
        let headers = if is_tied { &named } else { others }.iter().map(|&(at, _)| columns[at].header.clone());
        findings.push(Finding::RivalColumns { taken: columns[taken].name(), others: headers.collect(), is_tied });
    }
    for &(other, _) in others {
        columns[other].revise_role(Role::Other, Evidence::OtherColumn);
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
