//! Gives each column of weather its weightiest role, and asks where none is weighty enough.

use super::discover::{discover, temperature_pair};
use super::rivals::keep_one_for_each_role;
use super::sampled::Sampled;
use super::witness::{Brightness, tell_n_from_capital_n, weigh};
use crate::notice::{Finding, RoleGuess};
use crate::sun::Almanac;
use crate::table::infer::cells::Cells;
use crate::table::infer::column::{Candidate, Column, Columns};
use crate::table::infer::dates::Dated;
use crate::table::infer::decision::{Evidence, Standing};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{names_time_of_day, stated_unit, weight};
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role};
use crate::text::Few;

/// Of columns that could fill one role, how many are asked about.
const MOST_OFFERS: usize = 2;

/// `dates` is `None` if they could not be read.
pub fn settle_weather(
    cells: &Cells,
    columns: &mut Columns,
    dates: Option<&[Dated]>,
    are_hours: bool,
    almanac: Option<&Almanac>,
    findings: &mut Vec<Finding>,
) {
    let sampled = &Sampled::new(cells, dates, are_hours, almanac);
    let brightness = Brightness::all(sampled, columns, weight::SYMBOL);
    weigh(sampled, columns, &brightness);
    if let Some(shorter) = tell_n_from_capital_n(sampled, columns) {
        findings.push(guessed(&columns[shorter], RoleGuess::ShorterN));
    }
    discover(sampled, columns);
    if let Some([high, low]) = temperature_pair(sampled, columns) {
        take_or_offer_pair(columns, high, low, findings);
    }
    for column in columns.iter_mut() {
        column.candidates.sort_by_cached_key(|candidate| -candidate.weight);
    }

    take_weightiest(sampled, columns);
    keep_one_for_each_role(sampled, columns, findings);
    report_guesses(sampled, columns, findings);
    offer_the_open(sampled, columns, findings);
    name_the_unrecognised(cells, columns, findings);
}

fn guessed(column: &Column, guess: RoleGuess) -> Finding {
    Finding::RoleGuessed { header: column.header.clone(), guess, rivals: column.role.rivals.clone() }
}

/// Spanish tables tell `TM` from `Tm` by case alone.
fn take_or_offer_pair(columns: &mut Columns, high: usize, low: usize, findings: &mut Vec<Finding>) {
    if columns[high].header.eq_ignore_ascii_case(&columns[low].header) {
        columns[high].revise_role(Role::Weather(Tmax), Evidence::Values);
        columns[low].revise_role(Role::Weather(Tmin), Evidence::Values);
    } else {
        findings.push(Finding::PairInDoubt { high: columns[high].header.clone(), low: columns[low].header.clone() });
        columns[high].candidates.clear();
        columns[low].candidates.clear();
    }
}

/// The clearest columns choose first, so that a letter takes the meaning that is still free.
fn take_weightiest(sampled: &Sampled, columns: &mut Columns) {
    let mut order = columns.unsettled();
    order.sort_by_cached_key(|&at| -columns[at].candidates.first().map_or(0, |candidate| candidate.weight));
    for at in order {
        let mut usable = columns[at].candidates.iter().filter(|candidate| candidate.standing() >= Standing::Likely);
        let is_free = |candidate: &&Candidate| columns.with_role(candidate.role()).is_none();
        let Some(best) = usable.next() else { continue };
        let near = usable.filter(|next| next.weight + 2 >= best.weight && best.weight < weight::NAME).find(is_free);
        let candidate = Some(best).filter(is_free).or(near).unwrap_or(best).clone();
        // One reading is not the day's mean, and a guess at what no model needs is not worth the risk.
        let is_secondary = candidate.role().variable().is_some_and(|variable| variable.is_secondary());
        let is_reading = candidate.role() == Role::Weather(MeanTemperature)
            && !sampled.are_hours
            && names_time_of_day(&columns[at].header);
        if !(is_reading || is_secondary && candidate.standing() < Standing::Clear) {
            columns[at].take(&candidate);
        }
    }
}

/// A role, in the unit that the column states or else in each that its values suit.
fn readings(sampled: &Sampled, column: &Column, at: usize, candidate: &Candidate) -> Vec<Meaning> {
    let Some(variable) = candidate.role().variable() else { return Vec::new() };
    if candidate.meaning.unit.is_some()
        || stated_unit(variable, &column.words()).is_some()
        || variable != Radiation
        || !sampled.are_whole_days
    {
        return vec![candidate.meaning];
    }
    let units = sampled.series(variable, &sampled.values(at, candidate.role())).guesses();
    if units.is_empty() {
        vec![candidate.meaning]
    } else {
        units.into_iter().map(|unit| Meaning::in_unit(candidate.role(), unit)).collect()
    }
}

fn report_guesses(sampled: &Sampled, columns: &Columns, findings: &mut Vec<Finding>) {
    for (at, column) in columns.iter().enumerate().filter(|(_, column)| !column.is_users()) {
        let Some(taken) = column.candidate(column.role.chosen).filter(|taken| taken.role().variable().is_some()) else {
            continue;
        };
        let is_rival = |other: &&Candidate| {
            let is_free = columns.with_role(other.role()).is_none()
                && !other.role().variable().is_some_and(|variable| variable.is_secondary());
            is_free
                && other.standing() >= Standing::Open
                && (other.weight >= taken.weight || taken.standing() == Standing::Likely)
        };
        let rivals: Vec<Meaning> = column.candidates.iter().filter(is_rival).map(|other| other.meaning).collect();
        if taken.standing() == Standing::Likely || !rivals.is_empty() {
            let taken = readings(sampled, column, at, taken).first().copied();
            findings.push(Finding::RoleInDoubt { header: column.header.clone(), taken, rivals });
        } else if let Some((title, Evidence::Title)) = &column.description {
            findings.push(guessed(column, RoleGuess::Title(title.clone())));
        } else if column.role.rivals.contains(&Role::Weather(DayLength))
            && column.role.chosen == Role::Weather(Sunshine)
        {
            findings.push(guessed(column, RoleGuess::TooShortForDayLength));
        }
    }
}

/// Asks only where the answer would bring a variable that the table lacks.
fn offer_the_open(sampled: &Sampled, columns: &Columns, findings: &mut Vec<Finding>) {
    let is_wanted = |candidate: &&Candidate| {
        let is_of_use = matches!(candidate.role(), Role::Weather(variable) if !variable.is_secondary() && !matches!(variable, H0 | DayLength));
        is_of_use && candidate.standing() == Standing::Open && columns.with_role(candidate.role()).is_none()
    };
    let mut order = columns.unsettled();
    order.sort_by_cached_key(|&at| {
        -columns[at].candidates.iter().find(is_wanted).map_or(0, |candidate| candidate.weight)
    });
    let mut offered: Vec<Role> = Vec::new();
    for at in order {
        let has_room =
            |candidate: &&Candidate| offered.iter().filter(|&&role| role == candidate.role()).count() < MOST_OFFERS;
        let wanted: Vec<&Candidate> = columns[at].candidates.iter().filter(is_wanted).filter(has_room).collect();
        offered.extend(wanted.iter().map(|candidate| candidate.role()));
        let rivals: Vec<Meaning> =
            wanted.into_iter().flat_map(|candidate| readings(sampled, &columns[at], at, candidate)).collect();
        if !rivals.is_empty() {
            findings.push(Finding::RoleInDoubt { header: columns[at].header.clone(), taken: None, rivals });
        }
    }
}

/// A misspelt header would otherwise cost its column in silence.
fn name_the_unrecognised(cells: &Cells, columns: &Columns, findings: &mut Vec<Finding>) {
    let mut unknown = columns.unsettled();
    unknown.retain(|&at| cells.section.is_mostly(at, |cell| cell::kind(cell) == Kind::Number));
    if !unknown.is_empty() {
        let headers = Few::of(unknown.iter().map(|&at| columns[at].header.clone()));
        findings.push(Finding::ColumnsUnrecognised { headers });
    }
}
