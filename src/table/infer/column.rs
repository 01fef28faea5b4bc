//! The columns of one table, with what has been decided of each.

use std::ops::Deref;

use super::decision::{Decision, Evidence};
use crate::notice::ColumnName;
use crate::terms::{DateOrder, Role, Unit};

#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub header: String,
    pub role: Decision<Role>,
    /// A unit that came with the role: from the user, the provider, or a name such as `KT`.
    pub given_unit: Option<Decision<Unit>>,
    pub date_order: Option<DateOrder>,
    /// Words that describe it beyond its header, and where they were found.
    pub description: Option<(String, Evidence)>,
}

impl Column {
    pub fn name(&self) -> ColumnName {
        ColumnName { header: self.header.clone(), role: self.role.chosen }
    }

    /// The header, and any description after it.
    pub fn words(&self) -> String {
        match &self.description {
            Some((description, _)) => format!("{} {description}", self.header),
            None => self.header.clone(),
        }
    }

    pub fn is_given_as_share(&self) -> bool {
        self.given_unit.as_ref().is_some_and(|unit| unit.chosen.is_share())
    }

    /// Whether it is in use on the strength of its values or a title, rather than its header.
    pub fn is_role_guessed(&self) -> bool {
        let is_in_use = !matches!(self.role.chosen, Role::Other | Role::Ignore);
        is_in_use && (self.role.rests_on(Evidence::Values) || self.role.rests_on(Evidence::Title))
    }

    /// Drops the unit and the order of dates, which came with the last role.
    pub fn revise_role(&mut self, role: Role, evidence: Evidence) {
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

impl Columns {
    pub fn role(&self, column: usize) -> Role {
        self[column].role.chosen
    }

    pub fn with_role(&self, role: Role) -> Option<usize> {
        self.iter().position(|column| column.role.chosen == role)
    }

    pub fn any_role(&self, is_wanted: impl Fn(Role) -> bool) -> bool {
        self.iter().any(|column| is_wanted(column.role.chosen))
    }

    /// Those that hold a date or a piece of one.
    pub fn of_time(&self) -> Vec<usize> {
        (0..self.len()).filter(|&column| self.role(column).is_time()).collect()
    }
}
