//! One column, tried in one role. What the features ask of it is in `wording`, `labels` and `values`.

use std::cell::OnceCell;

use super::sampled::Sampled;
use crate::table::infer::column::{Candidate, Column, Columns};
use crate::table::infer::decision::{Evidence, Feature};
use crate::table::infer::numbers::Numbers;
use crate::table::layout::Section;
use crate::terms::Role;

pub type RoleFeature = Feature<fn(&Trial) -> bool>;

pub struct Trial<'a> {
    pub table: &'a Sampled<'a>,
    pub(super) columns: &'a Columns,
    pub(super) at: usize,
    pub(super) candidate: &'a Candidate,
    // Several features ask for each of these.
    pub(super) numbers: OnceCell<Numbers>,
    pub(super) is_typical: OnceCell<bool>,
    pub(super) agreement: OnceCell<f64>,
}

impl<'a> Trial<'a> {
    pub(super) fn new(table: &'a Sampled, columns: &'a Columns, at: usize, candidate: &'a Candidate) -> Self {
        let (numbers, is_typical, agreement) = Default::default();
        Self { table, columns, at, candidate, numbers, is_typical, agreement }
    }

    /// The candidate, with the weight and the name of each feature that holds.
    pub(super) fn weighed(&self, features: &[RoleFeature]) -> Candidate {
        let mut candidate = self.candidate.clone();
        for feature in features.iter().filter(|feature| (feature.holds)(self)) {
            candidate.weight += feature.weight;
            candidate.evidence.push(Evidence::Feature(feature.name));
        }
        candidate
    }

    pub(super) fn section(&self) -> &Section {
        &self.table.cells.section
    }

    pub fn column(&self) -> &Column {
        &self.columns[self.at]
    }

    pub fn role(&self) -> Role {
        self.candidate.role()
    }

    pub fn is(&self, role: Role) -> bool {
        self.role() == role
    }

    /// Before this part of the table of features.
    pub fn weight(&self) -> i32 {
        self.candidate.weight
    }

    /// Whether the role says when or where, rather than what the weather was.
    pub fn is_label(&self) -> bool {
        self.role().variable().is_none()
    }

    /// Whether no column has a role yet.
    pub fn lacks(&self, role: Role) -> bool {
        self.columns.with_role(role).is_none()
    }
}
