//! The columns of one table, with what speaks for each role and what has been decided.

use std::ops::{Deref, DerefMut};

use super::decision::{Confidence, Decision, Evidence};
use crate::notice::{ColumnName, DateColumn};
use crate::table::vocabulary::{Concepts, Name};
use crate::terms::{Cadence, DateOrder, Meaning, Role, Unit};

/// A role that a column could have, and all that speaks for it.
#[derive(Debug, Clone)]
pub struct Candidate {
    pub meaning: Meaning,
    pub weight: i32,
    pub evidence: Vec<Evidence>,
    /// What its name says beyond the role, such as that it is a mean.
    pub concepts: Concepts,
}

impl Candidate {
    pub fn new(meaning: Meaning, weight: i32, evidence: Evidence) -> Self {
        Self { meaning, weight, evidence: vec![evidence], concepts: Concepts::NONE }
    }

    /// Nothing speaks for it yet.
    pub fn untried(role: Role) -> Self {
        Self { meaning: Meaning::of(role), weight: 0, evidence: Vec::new(), concepts: Concepts::NONE }
    }

    pub fn role(&self) -> Role {
        self.meaning.role
    }

    pub fn confidence(&self) -> Confidence {
        Confidence::of(self.weight)
    }

    pub fn is_providers(&self) -> bool {
        self.evidence.contains(&Evidence::Provider)
    }
}

#[derive(Debug, Clone)]
pub struct Column {
    pub header: String,
    pub(super) name: Name,
    pub(super) candidates: Vec<Candidate>,
    /// Nothing says what it holds, so it could be anything.
    pub(super) is_nameless: bool,
    pub role: Decision<Role>,
    /// A unit that came with the role: from the user, the provider, or a name such as `KT`.
    pub given_unit: Option<Decision<Unit>>,
    pub date_order: Option<DateOrder>,
    pub(super) is_within_days: bool,
    pub(super) cadence: Cadence,
    /// Words that describe it beyond its header, and where they were found.
    pub description: Option<(String, Evidence)>,
    /// What to call a ready-made estimate in place of its header, such as `NASA POWER`.
    pub estimate_name: Option<&'static str>,
}

impl Column {
    pub(super) fn new(header: &str) -> Self {
        Self {
            header: header.to_owned(),
            name: Name::default(),
            candidates: Vec::new(),
            is_nameless: false,
            role: Decision::by_default(Role::Other),
            given_unit: None,
            date_order: None,
            is_within_days: false,
            cadence: Cadence::Month,
            description: None,
            estimate_name: None,
        }
    }

    pub fn name(&self) -> ColumnName {
        ColumnName {
            header: self.header.clone(),
            role: self.role.chosen,
            is_within_days: self.is_within_days,
            cadence: self.cadence,
        }
    }

    pub(super) fn as_dates(&self) -> DateColumn {
        DateColumn { header: self.header.clone(), role: self.role.chosen }
    }

    /// The header, and any description after it.
    pub fn words(&self) -> String {
        match &self.description {
            Some((description, _)) => format!("{} {description}", self.header),
            None => self.header.clone(),
        }
    }

    pub fn is_users(&self) -> bool {
        self.role.rests_on(Evidence::User)
    }

    /// Whether its role is beyond question.
    pub fn is_clear(&self) -> bool {
        self.is_users() || self.candidate(self.role.chosen).is_none_or(|own| own.confidence() == Confidence::Clear)
    }

    pub fn users_unit(&self) -> Option<Unit> {
        self.given_unit.as_ref().filter(|unit| unit.rests_on(Evidence::User)).map(|unit| unit.chosen)
    }

    pub(super) fn is_settled(&self) -> bool {
        !self.role.evidence.is_empty()
    }

    pub fn is_given_as_share(&self) -> bool {
        self.given_unit.as_ref().is_some_and(|unit| unit.chosen.is_share())
    }

    /// Whether it is in use on the strength of its values or a title, rather than its name.
    pub fn is_role_guessed(&self) -> bool {
        let named_by = [Evidence::User, Evidence::Provider, Evidence::Header, Evidence::Legend];
        !matches!(self.role.chosen, Role::Other | Role::Ignore) && !named_by.iter().any(|&by| self.role.rests_on(by))
    }

    pub(super) fn candidate(&self, role: Role) -> Option<&Candidate> {
        self.candidates.iter().find(|candidate| candidate.role() == role)
    }

    /// Evidence from two places for one role weighs a little more than the stronger.
    pub(super) fn add(&mut self, candidate: Candidate) {
        let Some(known) = self.candidates.iter_mut().find(|known| known.role() == candidate.role()) else {
            return self.candidates.push(candidate);
        };
        if candidate.weight > known.weight {
            known.meaning = candidate.meaning;
        }
        known.weight = known.weight.max(candidate.weight) + 1;
        known.concepts = known.concepts.with(candidate.concepts);
        known.evidence.extend(candidate.evidence);
    }

    /// Its other candidates become the rivals.
    pub(super) fn take(&mut self, candidate: &Candidate) {
        let rivals = self
            .candidates
            .iter()
            .filter(|other| other.weight > 0)
            .map(Candidate::role)
            .filter(|&role| role != candidate.role())
            .collect();
        let unit_from = if candidate.is_providers() { Evidence::Provider } else { Evidence::Header };
        self.role = Decision { chosen: candidate.role(), rivals, evidence: candidate.evidence.clone() };
        self.given_unit = candidate.meaning.unit.map(|unit| Decision::new(unit, unit_from));
        self.date_order = candidate.meaning.date_order;
    }

    /// Makes a column of radiation a ready-made estimate, in the same unit.
    pub(in crate::table) fn make_estimate(&mut self, name: &'static str) {
        self.role.revise(Role::Estimate, Evidence::OtherColumn);
        self.estimate_name = Some(name);
    }

    /// Leaves its variable to another table's column. `role` is `Other` or `Ignore`.
    pub(in crate::table) fn give_way(&mut self, role: Role) {
        self.revise_role(role, Evidence::OtherColumn);
    }

    /// Drops the unit and the order of dates, which came with the last role.
    pub(super) fn revise_role(&mut self, role: Role, evidence: Evidence) {
        self.role.revise(role, evidence);
        (self.given_unit, self.date_order) = (None, None);
    }
}

/// From left to right.
#[derive(Debug)]
pub struct Columns(pub Vec<Column>);

impl Deref for Columns {
    type Target = [Column];

    fn deref(&self) -> &[Column] {
        &self.0
    }
}

impl DerefMut for Columns {
    fn deref_mut(&mut self) -> &mut [Column] {
        &mut self.0
    }
}

impl Columns {
    pub fn role(&self, column: usize) -> Role {
        self[column].role.chosen
    }

    pub fn with_role(&self, role: Role) -> Option<usize> {
        self.iter().position(|column| column.role.chosen == role)
    }

    pub fn all_with(&self, is_wanted: impl Fn(Role) -> bool) -> Vec<usize> {
        (0..self.len()).filter(|&column| is_wanted(self.role(column))).collect()
    }

    pub fn any_role(&self, is_wanted: impl Fn(Role) -> bool) -> bool {
        self.iter().any(|column| is_wanted(column.role.chosen))
    }

    /// Those that hold a date or a piece of one.
    pub fn of_time(&self) -> Vec<usize> {
        self.all_with(Role::is_time)
    }

    pub(super) fn unsettled(&self) -> Vec<usize> {
        (0..self.len()).filter(|&column| !self[column].is_settled()).collect()
    }
}
