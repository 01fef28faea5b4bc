//! Gives each column of a block its role.

use super::cell::{self, Decimal, Kind};
use super::layout::Block;
use super::options::{Choice, ReadOptions};
use super::vocabulary::{Meaning, meaning};
use super::words::{split_brackets, words};
use super::{ReadError, Role, Unit, notes};
use crate::order::Order;
use crate::sample;
use crate::station::{Notice, Variable};
use crate::text::{first_few, listed, quoted};

#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub choice: Choice,
    /// The user gave the role.
    pub is_chosen: bool,
    /// The role rests on the values or a title, not on the header.
    pub is_guessed: bool,
    /// Everything that describes it, in which to look for a unit.
    pub description: String,
}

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

pub fn assign(block: &Block, options: &ReadOptions, notices: &mut Vec<Notice>) -> Result<Vec<Column>, ReadError> {
    let mut columns = Vec::new();
    for header in &block.headers {
        let mut column = by_name(block, header)?;
        if let Some((_, choice)) = options.columns.iter().find(|(name, _)| names_header(name, header, &block.headers)) {
            let chosen = Choice::parse(choice)?;
            let is_unchanged = chosen == Choice::of(column.choice.role);
            column = Column { choice: if is_unchanged { column.choice } else { chosen }, is_chosen: true, ..column };
        }
        columns.push(column);
    }
    let mut judge = Judge { block, columns, notices };
    judge.find_dates();
    judge.tell_n_from_capital_n();
    judge.drop_impostors();
    judge.name_lone_column();
    judge.name_the_unrecognised();
    judge.keep_one_for_each_role();
    Ok(judge.columns)
}

fn by_name(block: &Block, header: &str) -> Result<Column, ReadError> {
    let legend = notes::legend(&block.notes, header);
    let description = legend.map_or(header.to_owned(), |legend| format!("{header} {legend}"));
    let known = block.provider.columns.iter().find(|known| known.0.eq_ignore_ascii_case(&split_brackets(header).0));
    // A legend is trusted over a code, but only up to its unit: what follows is commentary.
    let by_legend = legend.and_then(|legend| meaning(legend.split('(').next()?));
    let is_variable = |meaning: &Meaning| meaning.role.variable().is_some();
    let is_contradicted = |meaning: &Meaning| legend.is_some() && header.len() <= 2 && is_variable(meaning);
    let found = by_legend.filter(is_variable).or_else(|| meaning(header).filter(|meaning| !is_contradicted(meaning)));
    let choice = match (known, found) {
        (Some(&(_, role, unit)), _) => Choice::with_unit(role, unit)?,
        (None, Some(found)) => Choice::with_unit(found.role, found.unit.unwrap_or_default())?,
        (None, None) => Choice::of(Role::Other),
    };
    Ok(Column { choice, is_chosen: false, is_guessed: false, description })
}

/// Settles by the values what the headers leave open.
struct Judge<'a> {
    block: &'a Block,
    columns: Vec<Column>,
    notices: &'a mut Vec<Notice>,
}

impl Judge<'_> {
    fn sample(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        let rows = self.block.rows.iter().step_by(self.block.rows.len() / 400 + 1);
        rows.map(move |&row| self.block.grid.cell(row, column)).filter(|cell| !cell.is_empty())
    }

    fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.sample(column).filter_map(|cell| cell::number(cell, Decimal::shown_by(cell).unwrap_or(Decimal::Point)))
    }

    fn is_mostly(&self, column: usize, kind: Kind) -> bool {
        2 * self.sample(column).filter(|cell| cell::kind(cell) == kind).count() > self.sample(column).count()
    }

    /// The columns with `role` that the user has not spoken for.
    fn open(&self, role: Role) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|&at| self.columns[at].choice.role == role && !self.columns[at].is_chosen)
            .collect()
    }

    fn guess(&mut self, column: usize, role: Role) {
        self.columns[column].choice = Choice::of(role);
        self.columns[column].is_guessed = !matches!(role, Role::Other | Role::Ignore);
    }

    fn guess_aloud(&mut self, column: usize, role: Role, what: &str) {
        self.guess(column, role);
        self.notices.push(Notice::note(format!("Column {} was taken as {what}.", quoted(&self.block.headers[column]))));
    }

    fn has(&self, wanted: impl Fn(Role) -> bool) -> bool {
        self.columns.iter().any(|column| wanted(column.choice.role))
    }

    fn find_dates(&mut self) {
        if self.has(|role| role.is_time() && role != Role::Year) {
            return;
        }
        // A station's number may have eight digits too, but does not change from row to row.
        let is_yyyymmdd = |at: usize| {
            self.numbers(at).all(|number| (1800e4..2200e4).contains(&number) && number % 1e4 <= 1231.0)
                && sample::standard_deviation(&self.numbers(at).collect::<Vec<_>>()) > 0.0
        };
        let holds_dates = |&at: &usize| self.is_mostly(at, Kind::Date) || is_yyyymmdd(at);
        if let Some(column) = self.open(Role::Other).into_iter().find(holds_dates) {
            self.guess(column, Role::Date);
        }
    }

    /// Headers that lost their case: over a year, only the day's length averages twelve hours.
    fn tell_n_from_capital_n(&mut self) {
        let (sunshine, day_length) = (Role::Weather(Variable::Sunshine), Role::Weather(Variable::DayLength));
        let is_n =
            |&at: &usize| words(&split_brackets(&self.block.headers[at]).0).first().is_some_and(|word| word == "n");
        let candidates = self.open(sunshine).into_iter().chain(self.open(day_length)).filter(is_n);
        let mut candidates: Vec<usize> = candidates.filter(|&at| self.columns[at].choice.unit.is_none()).collect();
        let mean = |column: usize| sample::mean(self.numbers(column));
        candidates.order_by(|&a, &b| mean(a).total_cmp(&mean(b)));
        let role = |column: usize| self.columns[column].choice.role;
        match candidates[..] {
            [shorter, longer] if role(shorter) == role(longer) => {
                self.guess_aloud(shorter, sunshine, "sunshine, being the shorter of the two named n");
                self.guess(longer, day_length);
            }
            [only] if role(only) == day_length && mean(only) < 10.5 && !self.has(|role| role == sunshine) => {
                self.guess_aloud(only, sunshine, "sunshine, being too short for the day's length");
            }
            _ => {}
        }
    }

    /// A serial number under `S/N` is no ratio, and names that never repeat are no stations.
    fn drop_impostors(&mut self) {
        for column in self.open(Role::Weather(Variable::Sunshine)) {
            let is_ratio = self.columns[column].choice.unit.is_some_and(Unit::is_share);
            if is_ratio && sample::median(self.numbers(column)) > 1.05 {
                let says_percent = self.block.headers[column].contains('%');
                self.columns[column].choice.unit = None;
                if !says_percent {
                    self.guess(column, Role::Ignore);
                }
            }
        }
        for column in self.open(Role::Station) {
            let cells = self.block.rows.iter().take(2000).map(|&row| self.block.grid.cell(row, column));
            let names: std::collections::HashSet<&str> = cells.collect();
            if names.len() == self.block.rows.len() && names.len() > 2 {
                self.guess(column, Role::Ignore);
            }
        }
    }

    /// A file of one variable often calls it `Value`.
    fn name_lone_column(&mut self) {
        let numeric: Vec<usize> =
            self.open(Role::Other).into_iter().filter(|&at| self.is_mostly(at, Kind::Number)).collect();
        if let (Some(subject), [column], false) =
            (&self.block.subject, &numeric[..], self.has(|r| r.variable().is_some()))
            && let Some(found) = meaning(subject)
        {
            self.guess_aloud(*column, found.role, &quoted(subject));
            self.columns[*column].description = format!("{} {subject}", self.block.headers[*column]);
        }
    }

    /// A misspelt header would otherwise cost its column in silence.
    fn name_the_unrecognised(&mut self) {
        let headers = &self.block.headers;
        let is_listed = |at: usize| self.block.provider.columns.iter().any(|known| known.0 == headers[at]);
        let mut unknown = self.open(Role::Other);
        unknown.retain(|&at| !is_listed(at) && self.is_mostly(at, Kind::Number));
        if !unknown.is_empty() {
            let names = first_few(unknown.iter().map(|&at| quoted(&headers[at])));
            self.notices.push(Notice::note(format!("Not recognised, and kept only for your own formula: {names}.")));
        }
    }

    fn keep_one_for_each_role(&mut self) {
        for &(role, _, label) in &super::ROLES {
            let mut rivals: Vec<usize> =
                (0..self.columns.len()).filter(|&at| self.columns[at].choice.role == role).collect();
            if rivals.len() < 2 || matches!(role, Role::Estimate | Role::Other | Role::Ignore) {
                continue;
            }
            rivals.order_by_key(|&at| {
                let column = &self.columns[at];
                let is_derived = column.choice.unit.is_some_and(Unit::is_share);
                let is_empty = role.variable().is_some() && self.numbers(at).next().is_none();
                let is_terse = role.variable().is_some() && column.description.len() <= 2;
                (
                    !column.is_chosen,
                    is_empty,
                    is_derived,
                    is_terse,
                    role == Role::Station && self.is_mostly(at, Kind::Number),
                )
            });
            let (taken, others) = (rivals[0], &rivals[1..]);
            if role.variable().is_some() && !self.columns[taken].is_chosen {
                let name = |&at: &usize| quoted(&self.block.headers[at]);
                let others = listed(others.iter().map(name));
                self.notices.push(Notice::note(format!("{label} was taken from {}, not {others}.", name(&taken))));
            }
            let spare = if role.variable().is_some() { Role::Other } else { Role::Ignore };
            others.iter().for_each(|&other| self.guess(other, spare));
        }
    }
}
