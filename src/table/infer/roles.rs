//! Decides each column's role: by its name, then by the user's choice, then by its values.

use std::collections::HashSet;

use super::column::{Column, Columns};
use super::decision::{Decision, Evidence};
use crate::notice::{Finding, RoleGuess};
use crate::order::Order;
use crate::sample;
use crate::table::error::ReadError;
use crate::table::layout::{Section, notes};
use crate::table::options::ReadOptions;
use crate::table::source::cell::{self, Decimal, Kind};
use crate::table::vocabulary::{meaning, parse_meaning, split_brackets, words};
use crate::terms::{Meaning, ROLES, Role, Variable};
use crate::text::Few;

const SUNSHINE: Role = Role::Weather(Variable::Sunshine);
const DAY_LENGTH: Role = Role::Weather(Variable::DayLength);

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

pub fn assign_roles(
    section: &Section,
    options: &ReadOptions,
    findings: &mut Vec<Finding>,
) -> Result<Columns, ReadError> {
    let mut columns = Vec::new();
    for header in &section.headers {
        let mut column = by_name(section, header);
        if let Some((_, id)) = options.columns.iter().find(|(name, _)| names_header(name, header, &section.headers)) {
            overrule(&mut column, parse_meaning(id)?);
        }
        columns.push(column);
    }
    let mut judge = Judge { section, columns: Columns(columns), findings };
    judge.find_dates();
    judge.tell_n_from_capital_n();
    judge.drop_impostors();
    judge.name_lone_column();
    judge.name_the_unrecognised();
    judge.keep_one_for_each_role();
    Ok(judge.columns)
}

fn by_name(section: &Section, header: &str) -> Column {
    let legend = notes::legend(&section.notes, header);
    let is_variable = |meaning: &Meaning| meaning.role.variable().is_some();
    let is_contradicted = |meaning: &Meaning| legend.is_some() && header.len() <= 2 && is_variable(meaning);
    let code = split_brackets(header).0;
    let by_provider = section.provider.columns.iter().find(|known| known.0.eq_ignore_ascii_case(&code));
    // A legend is trusted over a code, but only up to its unit: what follows is commentary.
    let by_legend = legend.and_then(|legend| meaning(legend.split('(').next()?));
    let weakest_first = [
        (meaning(header).filter(|meaning| !is_contradicted(meaning)), Evidence::Header),
        (by_legend.filter(is_variable), Evidence::Legend),
        (by_provider.map(|known| known.1), Evidence::Provider),
    ];

    let mut column = Column {
        header: header.to_owned(),
        role: Decision::by_default(Role::Other),
        given_unit: None,
        date_order: None,
        description: legend.map(|legend| (legend.to_owned(), Evidence::Legend)),
    };
    for (meaning, evidence) in weakest_first {
        if let Some(meaning) = meaning {
            adopt(&mut column, meaning, evidence);
        }
    }
    column
}

fn adopt(column: &mut Column, meaning: Meaning, evidence: Evidence) {
    column.role.revise(meaning.role, evidence);
    column.given_unit = meaning.unit.map(|unit| Decision::new(unit, evidence));
    column.date_order = meaning.date_order;
}

/// A user who only confirms the role keeps the unit that came with it.
fn overrule(column: &mut Column, meaning: Meaning) {
    if meaning == Meaning::of(column.role.chosen) {
        column.role.revise(meaning.role, Evidence::User);
    } else {
        adopt(column, meaning, Evidence::User);
    }
}

/// Settles by the values what the headers leave open.
struct Judge<'a> {
    section: &'a Section,
    columns: Columns,
    findings: &'a mut Vec<Finding>,
}

impl Judge<'_> {
    fn sample(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        let rows = self.section.rows.iter().step_by(self.section.rows.len() / 400 + 1);
        rows.map(move |&row| self.section.grid.cell(row, column)).filter(|cell| !cell.is_empty())
    }

    fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.sample(column).filter_map(|cell| cell::number(cell, Decimal::shown_by(cell).unwrap_or(Decimal::Point)))
    }

    fn is_mostly(&self, column: usize, kind: Kind) -> bool {
        2 * self.sample(column).filter(|cell| cell::kind(cell) == kind).count() > self.sample(column).count()
    }

    fn is_users(&self, column: usize) -> bool {
        self.columns[column].role.rests_on(Evidence::User)
    }

    /// The columns with `role` that the user has not spoken for.
    fn open(&self, role: Role) -> Vec<usize> {
        (0..self.columns.len()).filter(|&at| self.columns.role(at) == role && !self.is_users(at)).collect()
    }

    fn revise(&mut self, column: usize, role: Role, evidence: Evidence) {
        self.columns.0[column].revise_role(role, evidence);
    }

    fn report_guess(&mut self, column: usize, guess: RoleGuess) {
        let Column { header, role, .. } = &self.columns[column];
        self.findings.push(Finding::RoleGuessed { header: header.clone(), guess, rivals: role.rivals.clone() });
    }

    fn find_dates(&mut self) {
        if self.columns.any_role(|role| role.is_time() && role != Role::Year) {
            return;
        }
        // A station's number may have eight digits too, but does not change from row to row.
        let is_yyyymmdd = |at: usize| {
            self.numbers(at).all(|number| (1800e4..2200e4).contains(&number) && number % 1e4 <= 1231.0)
                && sample::standard_deviation(&self.numbers(at).collect::<Vec<_>>()) > 0.0
        };
        let holds_dates = |&at: &usize| self.is_mostly(at, Kind::Date) || is_yyyymmdd(at);
        if let Some(column) = self.open(Role::Other).into_iter().find(holds_dates) {
            self.revise(column, Role::Date, Evidence::Values);
        }
    }

    /// Headers that lost their case: over a year, only the day's length averages twelve hours.
    fn tell_n_from_capital_n(&mut self) {
        let is_n = |column: &Column| words(&split_brackets(&column.header).0).first().is_some_and(|word| word == "n");
        let mut candidates = [self.open(SUNSHINE), self.open(DAY_LENGTH)].concat();
        candidates.retain(|&at| is_n(&self.columns[at]) && self.columns[at].given_unit.is_none());
        let mean = |column: usize| sample::mean(self.numbers(column));
        candidates.order_by(|&a, &b| mean(a).total_cmp(&mean(b)));
        match candidates[..] {
            [shorter, longer] if self.columns.role(shorter) == self.columns.role(longer) => {
                self.revise(shorter, SUNSHINE, Evidence::Values);
                self.revise(longer, DAY_LENGTH, Evidence::Values);
                self.report_guess(shorter, RoleGuess::ShorterN);
            }
            // With no sunshine, it can only have been taken for the day's length.
            [only] if mean(only) < 10.5 && self.columns.with_role(SUNSHINE).is_none() => {
                self.revise(only, SUNSHINE, Evidence::Values);
                self.report_guess(only, RoleGuess::TooShortForDayLength);
            }
            _ => {}
        }
    }

    /// A serial number under `S/N` is no ratio, and names that never repeat are no stations.
    fn drop_impostors(&mut self) {
        for column in self.open(SUNSHINE) {
            if self.columns[column].is_given_as_share() && sample::median(self.numbers(column)) > 1.05 {
                if self.columns[column].header.contains('%') {
                    self.columns.0[column].given_unit = None;
                } else {
                    self.revise(column, Role::Ignore, Evidence::Values);
                }
            }
        }
        for column in self.open(Role::Station) {
            let cells = self.section.rows.iter().take(2000).map(|&row| self.section.grid.cell(row, column));
            let names: HashSet<&str> = cells.collect();
            if names.len() == self.section.rows.len() && names.len() > 2 {
                self.revise(column, Role::Ignore, Evidence::Values);
            }
        }
    }

    /// A file of one variable often calls it `Value`.
    fn name_lone_column(&mut self) {
        let mut numeric = self.open(Role::Other);
        numeric.retain(|&at| self.is_mostly(at, Kind::Number));
        if let [column] = numeric[..]
            && !self.columns.any_role(|role| role.variable().is_some())
            && let Some(subject) = &self.section.subject
            && let Some(found) = meaning(subject)
        {
            self.revise(column, found.role, Evidence::Title);
            self.columns.0[column].description = Some((subject.clone(), Evidence::Title));
            self.report_guess(column, RoleGuess::Title(subject.clone()));
        }
    }

    /// A misspelt header would otherwise cost its column in silence.
    fn name_the_unrecognised(&mut self) {
        let headers = &self.section.headers;
        let is_listed = |at: usize| self.section.provider.columns.iter().any(|known| known.0 == headers[at]);
        let mut unknown = self.open(Role::Other);
        unknown.retain(|&at| !is_listed(at) && self.is_mostly(at, Kind::Number));
        if !unknown.is_empty() {
            let headers = Few::of(unknown.iter().map(|&at| headers[at].clone()));
            self.findings.push(Finding::ColumnsUnrecognised { headers });
        }
    }

    fn keep_one_for_each_role(&mut self) {
        for role in ROLES.iter().map(|role| role.0).filter(|role| !role.is_repeatable()) {
            let mut claimants: Vec<usize> =
                (0..self.columns.len()).filter(|&at| self.columns.role(at) == role).collect();
            if claimants.len() < 2 {
                continue;
            }
            claimants.order_by_key(|&at| self.drawbacks(at, role));
            let (taken, others) = (claimants[0], &claimants[1..]);
            if role.variable().is_some() && !self.is_users(taken) {
                let others = others.iter().map(|&at| self.columns[at].header.clone()).collect();
                self.findings.push(Finding::RivalColumns { taken: self.columns[taken].name(), others });
            }
            let spare = if role.variable().is_some() { Role::Other } else { Role::Ignore };
            for &other in others {
                self.revise(other, spare, Evidence::OtherColumn);
            }
        }
    }

    /// What speaks against a column's having a role that others claim too, the weightiest first.
    fn drawbacks(&self, at: usize, role: Role) -> [bool; 5] {
        let (column, is_variable) = (&self.columns[at], role.variable().is_some());
        let is_empty = is_variable && self.numbers(at).next().is_none();
        let is_terse = is_variable && column.words().len() <= 2;
        let is_station_number = role == Role::Station && self.is_mostly(at, Kind::Number);
        [!self.is_users(at), is_empty, column.is_given_as_share(), is_terse, is_station_number]
    }
}
