//! What is said of each column in words: by its header, a legend, a title, the provider and the user.

use crate::table::error::ReadError;
use crate::table::infer::column::{Candidate, Column, Columns};
use crate::table::infer::decision::{Decision, Evidence};
use crate::table::layout::{Section, notes};
use crate::table::options::ReadOptions;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{
    Claim, Name, any_of, foreign_unit, is_unit, is_value_label, parse_meaning, split_brackets, stated_unit, weight,
    words,
};
use crate::terms::{Meaning, Role, Scale, Variable};

/// More than any words and values together.
const PROVIDER_WEIGHT: i32 = 20;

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
    weigh_unit(&mut column);

    let (provider, code) = (section.provider, split_brackets(header).0);
    match provider.columns.iter().find(|known| known.0 == header || known.0.eq_ignore_ascii_case(&code)) {
        Some(&(_, meaning)) => {
            column.add(Candidate::new(meaning, PROVIDER_WEIGHT, Evidence::Provider));
            column.is_nameless = false;
        }
        None if provider.names_every_column => {
            let is_plain = |known: &Candidate| known.role().variable().is_none() || known.weight >= weight::NAME;
            column.candidates.retain(is_plain);
            column.is_nameless = false;
        }
        None => {}
    }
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

/// A unit in the header speaks for the quantities that can be in it, and against a symbol that cannot.
fn weigh_unit(column: &mut Column) {
    let header = &column.header;
    if column.is_nameless {
        column.candidates.extend(by_unit_alone(header));
        return;
    }
    let is_anothers = Variable::TABULATED
        .into_iter()
        .chain([Variable::VapourPressure, Variable::Wind])
        .any(|other| stated_unit(other, header).is_some());
    for candidate in column.candidates.iter_mut().filter(|candidate| candidate.weight < weight::NAME) {
        let Some(variable) = candidate.role().variable() else { continue };
        // Millimetres are far more often rain or evaporation than a symbol for radiation.
        let is_telling = |scale: Scale| scale != Scale::MillimetresEvaporated;
        if stated_unit(variable, header).is_some_and(|unit| is_telling(unit.scale)) {
            candidate.weight += 2;
        } else if foreign_unit(variable, header).is_some()
            && candidate.meaning.unit.is_none()
            && (is_anothers || candidate.weight < weight::SYMBOL)
        {
            candidate.weight -= 4;
        }
    }
}

/// A unit is the same in every language. Little but radiation is an energy on an area; the others are mere hints.
fn by_unit_alone(header: &str) -> Option<Candidate> {
    let in_brackets = if is_unit(header) { format!("({header})") } else { header.to_owned() };
    let is_on_an_area = any_of(&words(header), "*m *m2 *m2d* ly langley* ft2");
    let hint = |variable: Variable| {
        let weight = match stated_unit(variable, &in_brackets)?.scale {
            Scale::Millimetres | Scale::Hours | Scale::HumidityPercent => 0,
            Scale::MillimetresEvaporated | Scale::GunnBellaniMillilitres | Scale::ClearnessIndex => return None,
            _ if variable == Variable::Radiation && is_on_an_area => weight::HINT - 1,
            Scale::Oktas => weight::HINT,
            _ => return None,
        };
        Some(Candidate::new(Meaning::of(Role::Weather(variable)), weight, Evidence::Header))
    };
    [Variable::Radiation, Variable::Rain, Variable::Sunshine, Variable::Humidity, Variable::Cloud]
        .into_iter()
        .find_map(hint)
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
    let confirmed = column.candidate(meaning.role).cloned();
    column.take(
        &confirmed.unwrap_or(Candidate {
            evidence: Vec::new(),
            ..Candidate::new(Meaning::of(meaning.role), 0, Evidence::User)
        }),
    );
    column.role.evidence.push(Evidence::User);
    if let Some(unit) = meaning.unit {
        column.given_unit = Some(Decision::new(unit, Evidence::User));
    }
    column.date_order = meaning.date_order.or(column.date_order);
}
