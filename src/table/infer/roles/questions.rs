//! What the user is told and asked about the roles.

use super::sampled::Sampled;
use crate::notice::{Finding, RoleGuess};
use crate::table::infer::cells::Cells;
use crate::table::infer::column::{Candidate, Column, Columns};
use crate::table::infer::decision::{Confidence, Evidence};
use crate::table::infer::features::{MONTHS_EXTREME, SHORTER_N};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{split_brackets, stated_unit};
use crate::terms::Variable::*;
use crate::terms::{Meaning, Role};
use crate::text::Few;

/// Of columns that could fill one role, how many are asked about.
const MOST_OFFERS: usize = 2;

pub fn report(table: &Sampled, columns: &Columns, findings: &mut Vec<Finding>) {
    if let Some([high, low]) = table.pair.filter(|&[high, _]| !columns[high].is_settled()) {
        findings.push(Finding::PairInDoubt { high: columns[high].header.clone(), low: columns[low].header.clone() });
    }
    report_guesses(table, columns, findings);
    offer_the_open(table, columns, findings);
    name_the_unrecognised(table.cells, columns, findings);
}

pub fn guessed(column: &Column, guess: RoleGuess) -> Finding {
    Finding::RoleGuessed { header: column.header.clone(), guess, rivals: column.role.rivals.clone() }
}

/// A role, in the unit that the column states or else in each that its values suit.
fn readings(table: &Sampled, column: &Column, at: usize, candidate: &Candidate) -> Vec<Meaning> {
    let Some(variable) = candidate.role().variable() else { return Vec::new() };
    if candidate.meaning.unit.is_some()
        || stated_unit(variable, &column.words()).is_some()
        || variable != Radiation
        || !table.are_whole_days
    {
        return vec![candidate.meaning];
    }
    let units = table.series(variable, &table.values(at, candidate.role())).guesses();
    if units.is_empty() {
        vec![candidate.meaning]
    } else {
        units.into_iter().map(|unit| Meaning::in_unit(candidate.role(), unit)).collect()
    }
}

fn report_guesses(table: &Sampled, columns: &Columns, findings: &mut Vec<Finding>) {
    for (at, column) in columns.iter().enumerate().filter(|(_, column)| !column.is_users()) {
        let Some(taken) = column.candidate(column.role.chosen).filter(|taken| taken.role().variable().is_some()) else {
            continue;
        };
        let is_rival = |other: &&Candidate| {
            let is_free = columns.with_role(other.role()).is_none()
                && !other.role().variable().is_some_and(|variable| variable.is_secondary());
            is_free
                && other.confidence() >= Confidence::Open
                && (other.weight >= taken.weight || taken.confidence() == Confidence::Likely)
        };
        let rivals: Vec<Meaning> = column.candidates.iter().filter(is_rival).map(|other| other.meaning).collect();
        if taken.confidence() == Confidence::Likely || !rivals.is_empty() {
            let taken = readings(table, column, at, taken).first().copied();
            findings.push(Finding::RoleInDoubt { header: column.header.clone(), taken, rivals });
        } else if let Some((title, Evidence::Title)) = &column.description {
            findings.push(guessed(column, RoleGuess::Title(title.clone())));
        } else if column.role.rests_on(Evidence::Feature(SHORTER_N)) {
            // FAO's own n beside N needs no remark.
            let names: Vec<String> = columns.iter().map(|column| split_brackets(&column.header).0).collect();
            if names[at] != "n" || !names.contains(&"N".to_owned()) {
                findings.push(guessed(column, RoleGuess::ShorterN));
            }
        } else if column.role.rivals.contains(&Role::Weather(DayLength))
            && column.role.chosen == Role::Weather(Sunshine)
        {
            findings.push(guessed(column, RoleGuess::TooShortForDayLength));
        }
    }
}

/// Asks only where the answer would bring a variable that the table lacks.
fn offer_the_open(table: &Sampled, columns: &Columns, findings: &mut Vec<Finding>) {
    let is_wanted = |candidate: &&Candidate| {
        let is_of_use = matches!(candidate.role(), Role::Weather(variable) if !variable.is_secondary() && !matches!(variable, H0 | DayLength));
        is_of_use && candidate.confidence() == Confidence::Open && columns.with_role(candidate.role()).is_none()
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
            wanted.into_iter().flat_map(|candidate| readings(table, &columns[at], at, candidate)).collect();
        let header = columns[at].header.clone();
        let is_extreme = |own: &Candidate| own.evidence.contains(&Evidence::Feature(MONTHS_EXTREME));
        match rivals[..] {
            [] => {}
            [only] if columns[at].candidate(only.role).is_some_and(is_extreme) => {
                findings.push(Finding::ExtremeInDoubt { header, role: only.role });
            }
            _ => findings.push(Finding::RoleInDoubt { header, taken: None, rivals }),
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
