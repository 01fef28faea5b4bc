//! Decides a column's unit. A stated one is never replaced by a guess: if it cannot be right, the user is asked.

use super::series::{Fit, Series};
use crate::notice::{Finding, Use};
use crate::table::infer::column::Column;
use crate::table::infer::decision::{Decision, Evidence};
use crate::table::layout::notes::unit_in_titles;
use crate::table::vocabulary::{Concept, foreign_unit, says_per_day, stated_unit, words};
use crate::terms::{Scale, Unit, Variable};

/// A column whose unit is to be decided, and all that bears on it.
pub struct UnitCase<'a> {
    pub column: &'a Column,
    pub series: Series<'a>,
    /// What most of its cells have after their number, such as `%`.
    pub riding_unit: Option<&'a str>,
    /// The lines around its table.
    pub notes: &'a [String],
    /// For an estimate, the unit of the measurements.
    pub hint: Option<Unit>,
}

/// The unit that the user, the cells, the provider or the header has put in words, whatever the values are.
pub fn unit_in_words(column: &Column, variable: Variable, riding_unit: Option<&str>) -> Option<Decision<Unit>> {
    let given = column.given_unit.clone();
    if given.as_ref().is_some_and(|given| given.rests_on(Evidence::User)) {
        return given;
    }
    let in_cells = riding_unit.and_then(|unit| match (variable, unit) {
        (Variable::Radiation, "%") => Some(Unit::multiple(0.01, Scale::ClearnessIndex)),
        _ => stated_unit(variable, &format!("({unit})")),
    });
    let in_header = stated_unit(variable, &column.header);
    if let Some(unit) = in_cells.filter(|unit| in_header.is_none_or(|stated| stated.scale != unit.scale)) {
        return Some(Decision::new(unit, Evidence::Header));
    }
    // A provider's unit gives way to another in the header's brackets, but may say over what time watts are a mean.
    let is_denied = |given: &Decision<Unit>| {
        let scale = given.chosen.scale;
        let agrees =
            |stated: Unit| stated.scale == scale || (stated.scale, scale) == (Scale::Watts, Scale::DaylightWatts);
        given.rests_on(Evidence::Provider) && column.header.contains(['(', '[']) && !in_header.is_none_or(agrees)
    };
    given.filter(|given| !is_denied(given)).or_else(|| {
        let unit = stated_unit(variable, &column.words())?;
        let described_in =
            column.description.as_ref().filter(|_| in_header != Some(unit)).map(|description| description.1);
        Some(Decision::new(unit, described_in.unwrap_or(Evidence::Header)))
    })
}

impl Decision<Unit> {
    /// Whether it goes beyond what was put in words.
    pub fn is_guess(&self) -> bool {
        self.rests_on(Evidence::Values) || self.rests_on(Evidence::OtherColumn)
    }
}

impl UnitCase<'_> {
    /// `None` if the column cannot be used until the user has answered.
    pub fn decide(&self, findings: &mut Vec<Finding>) -> Option<Decision<Unit>> {
        let (column, variable) = (self.column, self.series.variable);
        // Whoever has turned a provider's tenths into decimals has converted them.
        let is_converted = |stated: &Decision<Unit>| {
            let is_tenths =
                matches!(stated.chosen.scale, Scale::TenthsOfCelsius | Scale::TenthsOfHour | Scale::TenthsOfMillimetre);
            stated.rests_on(Evidence::Provider)
                && is_tenths
                && self.series.readings == 1.0
                && !self.series.are_whole()
                && variable != Variable::MeanTemperature
        };
        if let Some(stated) = unit_in_words(column, variable, self.riding_unit).filter(|stated| !is_converted(stated)) {
            return self.check(stated, findings);
        } else if self.series.is_empty() {
            return Some(Decision::by_default(Unit::standard(variable)));
        } else if let Some(written) = foreign_unit(variable, &column.header) {
            findings.push(Finding::UnitUnknown { column: column.name(), written });
            return None;
        }
        // A title is of the whole table, and may not be of this column at all.
        let in_title = unit_in_titles(self.notes, variable)
            .filter(|&unit| !variable.is_temperature() || self.series.temperatures.is_none_or(|shared| shared == unit))
            .filter(|&unit| variable != Variable::Sunshine || !self.series.is_sunless(unit))
            .map(|unit| self.readings_of(unit));
        match (in_title, self.hint.filter(|&hint| self.series.fit(hint) == Fit::Suits)) {
            (Some(units), _) if !units.is_empty() => Some(self.first_of(units, Evidence::Title, findings)),
            (_, Some(hint)) => Some(Decision::new(hint, Evidence::OtherColumn)),
            _ => self.guess(findings),
        }
    }

    fn guess(&self, findings: &mut Vec<Finding>) -> Option<Decision<Unit>> {
        let mut units = self.series.guesses();
        if units.is_empty() {
            let standard = Unit::standard(self.series.variable);
            findings.push(Finding::NoPlausibleUnit { column: self.column.name(), standard });
            return None;
        }
        self.heed_period(&mut units);
        let is_shared = self.series.temperatures == Some(units[0]);
        Some(self.first_of(units, if is_shared { Evidence::OtherColumn } else { Evidence::Values }, findings))
    }

    /// "Daily" or "total" in the name settles which of the two a month's value is.
    fn heed_period(&self, units: &mut Vec<Unit>) {
        let wants_total = match self.column.name.concepts.has(Concept::Total) {
            _ if says_per_day(&self.column.words()) => false,
            true => true,
            false => return,
        };
        if units.iter().any(|unit| unit.is_total == wants_total) {
            units.retain(|unit| unit.is_total == wants_total);
        }
    }

    /// Takes the first of `units`, and asks if there are more.
    fn first_of(&self, mut units: Vec<Unit>, evidence: Evidence, findings: &mut Vec<Finding>) -> Decision<Unit> {
        let chosen = units.remove(0);
        if !units.is_empty() {
            findings.push(Finding::UnitInDoubt { column: self.column.name(), chosen, rivals: units.clone() });
        }
        Decision { rivals: units, ..Decision::new(chosen, evidence) }
    }

    /// What a stated unit can mean and the values suit: `mm` may be a month's total, and `n/N` a percentage.
    fn readings_of(&self, stated: Unit) -> Vec<Unit> {
        let series = &self.series;
        let may_be_total = series.is_monthly() && !stated.is_total && !says_per_day(&self.column.words());
        if series.variable == Variable::Rain && may_be_total && !series.is_empty() {
            let mut units =
                series.ranked([Some(stated), stated.as_total()].iter().flatten().map(|&unit| (unit, 0.0)).collect());
            self.heed_period(&mut units);
            units.retain(|&unit| series.fit(unit) != Fit::Impossible);
            return units;
        }
        if series.variable == Variable::Sunshine
            && stated == Unit::of(Scale::Hours)
            && series.has_minutes()
            && series.fit(stated) == Fit::Suits
        {
            return vec![Unit::of(Scale::HoursAndMinutes), stated];
        }
        let says_hours = words(&self.column.words()).iter().any(|word| word.contains("kwh") || word == "h");
        let other = match stated.scale {
            Scale::FractionOfDay => Some(Unit::of(Scale::PercentOfDay)),
            Scale::ClearnessIndex => Some(Unit::multiple(0.01, Scale::ClearnessIndex)),
            Scale::KilowattHours if !says_hours => Some(Unit::multiple(1000.0, Scale::Watts)),
            _ => None,
        };
        let mut meanings = [Some(stated), stated.as_total().filter(|_| may_be_total), other];
        if series.readings > 1.0 && stated.scale == Scale::KilowattHours {
            meanings.reverse();
        }
        meanings.into_iter().flatten().filter(|&unit| series.fit(unit) == Fit::Suits).take(1).collect()
    }

    fn check(&self, mut decision: Decision<Unit>, findings: &mut Vec<Finding>) -> Option<Decision<Unit>> {
        let (stated, column) = (decision.chosen, self.column.name());
        let is_users = decision.rests_on(Evidence::User);
        let is_exact = is_users || decision.rests_on(Evidence::Provider);
        let readings = if is_exact { Vec::new() } else { self.readings_of(stated) };
        let fit = self.series.fit(stated);
        if !readings.is_empty() {
            let read = self.first_of(readings, Evidence::Values, findings);
            if read.chosen != stated {
                decision.revise(read.chosen, Evidence::Values);
            }
            return Some(decision);
        } else if fit == Fit::Suits {
            return Some(decision);
        }
        let alone = Series { temperatures: None, ..self.series.clone() };
        // Watts too high for the whole day are likelier a mean over daylight than a wrong label.
        let over_daylight = Some(Unit::of(Scale::DaylightWatts)).filter(|&unit| {
            stated == Unit::of(Scale::Watts)
                && alone.readings == 1.0
                && alone.knows_sun()
                && alone.fit(unit) == Fit::Suits
        });
        let others = alone.guesses().into_iter().filter(|&unit| unit != stated && Some(unit) != over_daylight);
        decision.rivals = over_daylight.into_iter().chain(others).collect();
        let in_use = match fit {
            _ if is_users => Use::Chosen,
            Fit::Impossible => Use::Withheld,
            _ => Use::Provisional,
        };
        findings.push(Finding::UnitImplausible { column, stated, better: decision.rivals.clone(), in_use });
        (in_use != Use::Withheld).then_some(decision)
    }
}
