//! Decides a column's unit: as stated if it is, and else by its values.

use super::column::Column;
use super::decision::{Decision, Evidence};
use super::plausible::Rows;
use crate::notice::Finding;
use crate::sample;
use crate::table::layout::notes::unit_in_titles;
use crate::table::vocabulary::{says_per_day, stated_unit};
use crate::terms::{Step, Unit, Variable};

/// A column whose unit is to be decided, and all that bears on it.
pub struct UnitCase<'a> {
    pub column: &'a Column,
    pub variable: Variable,
    pub values: &'a [f64],
    pub rows: Rows<'a>,
    /// The lines around its table.
    pub notes: &'a [String],
    /// The unit that another column suggests.
    pub hint: Option<Unit>,
}

/// The unit that someone has put in words, whatever the values are.
pub fn unit_in_words(column: &Column, variable: Variable, notes: &[String]) -> Option<Decision<Unit>> {
    if column.given_unit.is_some() {
        return column.given_unit.clone();
    }
    let Some(unit) = stated_unit(variable, &column.words()) else {
        return unit_in_titles(notes, variable).map(|unit| Decision::new(unit, Evidence::Title));
    };
    let evidence = match column.description {
        Some((_, found_in)) if stated_unit(variable, &column.header) != Some(unit) => found_in,
        _ => Evidence::Header,
    };
    Some(Decision::new(unit, evidence))
}

impl Decision<Unit> {
    /// Whether it goes beyond what was put in words.
    pub fn is_guess(&self) -> bool {
        self.rests_on(Evidence::Values) || self.rests_on(Evidence::OtherColumn)
    }
}

impl UnitCase<'_> {
    pub fn decide(&self, findings: &mut Vec<Finding>) -> Decision<Unit> {
        match unit_in_words(self.column, self.variable, self.notes) {
            Some(stated) => self.check_stated(stated, findings),
            None => self.guess(findings),
        }
    }

    fn allows(&self, unit: Unit) -> bool {
        self.rows.allows(self.variable, unit, self.values)
    }

    fn guess(&self, findings: &mut Vec<Finding>) -> Decision<Unit> {
        let standard = Unit::standard(self.variable);
        if sample::count(self.values) == 0 {
            return Decision::by_default(standard);
        }
        if let Some(hint) = self.hint.filter(|&hint| self.allows(hint)) {
            return Decision::new(hint, Evidence::OtherColumn);
        }
        let fitting = self.rows.fitting_units(self.variable, self.values);
        let Some((&chosen, rivals)) = fitting.split_first() else {
            findings.push(Finding::NoPlausibleUnit { header: self.column.header.clone(), chosen: standard });
            return Decision::new(standard, Evidence::Values);
        };
        if !rivals.is_empty() {
            findings.push(Finding::UnitInDoubt { column: self.column.name(), chosen, rivals: rivals.to_vec() });
        }
        Decision { rivals: rivals.to_vec(), ..Decision::new(chosen, Evidence::Values) }
    }

    /// A stated unit stands even where the values speak against it, unless they are its monthly totals.
    fn check_stated(&self, mut decision: Decision<Unit>, findings: &mut Vec<Finding>) -> Decision<Unit> {
        let stated = decision.chosen;
        if self.allows(stated) {
            return decision;
        }
        let may_be_total = self.rows.step() == Step::Monthly
            && self.column.given_unit.is_none()
            && !says_per_day(&self.column.words());
        if let Some(total) = stated.as_total().filter(|&total| may_be_total && self.allows(total)) {
            decision.revise(total, Evidence::Values);
            return decision;
        }
        decision.rivals = self.rows.fitting_units(self.variable, self.values);
        decision.rivals.retain(|&unit| unit != stated);
        let better = decision.rivals.first().copied();
        findings.push(Finding::UnitImplausible { column: self.column.name(), stated, better });
        decision
    }
}
