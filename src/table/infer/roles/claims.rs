//! What is said of each column in words: by its header, a legend, a title, the provider and the user.

use crate::table::error::ReadError;
use crate::table::infer::column::{Candidate, Column, Columns};
use crate::table::infer::decision::{Decision, Evidence};
use crate::table::infer::features::PROVIDER;
use crate::table::layout::{Section, notes};
use crate::table::options::ReadOptions;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{Claim, Name, is_value_label, parse_meaning, split_brackets, weight};
use crate::terms::{Meaning, Role};

/// Whether `name` means `header`: as written, or failing that without case and unit.
pub fn names_header(name: &str, header: &str, headers: &[String]) -> bool {
    let exact = |header: &str| header == name || split_brackets(header).0 == name;
    let loose = header.eq_ignore_ascii_case(name) || split_brackets(header).0.eq_ignore_ascii_case(name);
    if headers.iter().any(|header| header == name) {
        header == name
    } else {
        exact(header) || (loose && !headers.iter().any(|header| exact(header)))
    }
}

/// The columns with their candidates. Only those that the user has spoken for are settled.
pub fn claimed(section: &Section, options: &ReadOptions) -> Result<Columns, ReadError> {
    let names = Name::read_all(&section.headers).into_iter().enumerate();
    let mut columns = Columns(names.map(|(at, name)| named(section, at, name)).collect());
    add_subject(section, &mut columns);
    for (name, id) in &options.columns {
        for at in section.columns_called(name, names_header) {
            if !columns[at].is_settled() {
                overrule(&mut columns[at], parse_meaning(id)?);
            }
        }
    }
    for at in columns.unsettled() {
        if let Some(meaning) = section.pointed_meaning(at) {
            overrule(&mut columns[at], meaning);
        }
    }
    Ok(columns)
}

fn named(section: &Section, at: usize, name: Name) -> Column {
    let header = &section.headers[at];
    let mut column = Column::new(header);
    if section.others_columns.contains(&at) {
        column.revise_role(Role::Ignore, Evidence::Header);
        return column;
    }
    column.name = name;
    column.candidates = column.name.claims.iter().map(|claim| candidate(claim, Evidence::Header)).collect();
    column.is_nameless = column.candidates.is_empty() && !column.name.is_of_something_else();
    if let Some(legend) = notes::legend(&section.notes, header, section.headers.get(at + 1)) {
        add_legend(&mut column, legend);
    }
    let (provider, code) = (section.provider, split_brackets(header).0);
    let listed = provider.columns.iter().find(|known| known.0 == header || known.0.eq_ignore_ascii_case(&code));
    if let Some(&(_, meaning)) = listed {
        column.add(Candidate::new(meaning, PROVIDER, Evidence::Provider));
    }
    column.is_nameless &= listed.is_none() && !provider.names_every_column;
    column
}

fn candidate(claim: &Claim, evidence: Evidence) -> Candidate {
    Candidate { concepts: claim.concepts, ..Candidate::new(claim.meaning, claim.weight, evidence) }
}

/// A legend is trusted over a code, but only up to its unit: what follows is commentary.
fn add_legend(column: &mut Column, legend: &str) {
    let name = Name::read(legend.split('(').next().unwrap_or_default());
    let is_weather = |claim: &&Claim| claim.meaning.role.variable().is_some() && claim.weight >= weight::SYMBOL;
    let claims: Vec<&Claim> = name.claims.iter().filter(is_weather).collect();
    if name.is_of_something_else() || !claims.is_empty() {
        let is_borne_out = |known: &Candidate| claims.iter().any(|claim| claim.meaning.role == known.role());
        let is_code = column.header.chars().count() <= 3;
        column.candidates.retain(|known| !is_code || known.role().variable().is_none() || is_borne_out(known));
        column.is_nameless = false;
    }
    for claim in claims {
        column.add(Candidate { weight: claim.weight + 1, ..candidate(claim, Evidence::Legend) });
    }
    column.description = Some((legend.to_owned(), Evidence::Legend));
}

/// Where no header names any weather, a title says what `Value`, `Mean` or the only column of numbers holds.
fn add_subject(section: &Section, columns: &mut Columns) {
    let names_weather = |column: &Column| {
        column.candidates.iter().any(|known| known.role().variable().is_some() && known.weight >= weight::SYMBOL)
    };
    let Some(subject) = section.subject.as_ref().filter(|_| !columns.iter().any(names_weather)) else { return };
    let is_label = |column: &Column| column.candidates.iter().any(|known| known.role().variable().is_none());
    let mut numeric = columns.unsettled();
    numeric.retain(|&at| !is_label(&columns[at]) && section.is_mostly(at, |cell| cell::kind(cell) == Kind::Number));
    let is_alone = numeric.iter().filter(|&&at| !columns[at].name.is_of_something_else()).count() == 1;
    for at in numeric {
        let column = &mut columns[at];
        let is_statistic = column.name.unknown_words == 0 && column.name.concepts.name_a_statistic();
        let is_stations = section.site.name.as_ref() == Some(&column.header);
        let is_meant = is_alone || is_statistic || is_stations || is_value_label(&column.header);
        if !is_meant || (column.name.is_of_something_else() && !is_stations) {
            continue;
        }
        let together = Name::read(&format!("{subject} {}", column.header));
        let name = if is_statistic && !together.claims.is_empty() { together } else { Name::read(subject) };
        for claim in name.claims.iter().filter(|claim| claim.meaning.role.variable().is_some()) {
            column.add(candidate(claim, Evidence::Title));
        }
        column.description = Some((subject.clone(), Evidence::Title));
        column.is_nameless = false;
    }
}

/// A user who only confirms the role keeps the unit that came with it.
fn overrule(column: &mut Column, meaning: Meaning) {
    column.take(&column.candidate(meaning.role).cloned().unwrap_or(Candidate::untried(meaning.role)));
    column.role.evidence.push(Evidence::User);
    if let Some(unit) = meaning.unit {
        column.given_unit = Some(Decision::new(unit, Evidence::User));
    }
    column.date_order = meaning.date_order.or(column.date_order);
}
