//! What the features ask of a column's header, its legend and its provider.

use super::trial::Trial;
use crate::table::infer::column::Candidate;
use crate::table::infer::decision::{Confidence, Evidence};
use crate::table::vocabulary::{Concept, any_of, foreign_unit, is_unit, names_time_of_day, stated_unit, weight, words};
use crate::terms::Variable::{self, *};
use crate::terms::{Role, Scale, Unit};

impl Trial<'_> {
    pub fn says(&self, concept: Concept) -> bool {
        self.candidate.concepts.has(concept)
    }

    pub fn is_called(&self, role: Role) -> bool {
        self.column().candidate(role).is_some()
    }

    /// Whether some words speak for the role, and it is one of these.
    pub fn is_claim_to(&self, roles: &[Role]) -> bool {
        roles.contains(&self.role()) && self.is_called(self.role())
    }

    pub fn is_claim_to_weather(&self) -> bool {
        !self.is_label() && self.is_called(self.role())
    }

    /// A symbol for what only stands in for others, or an N that could be n, is no more than a hint.
    pub fn is_named(&self) -> bool {
        !self.is_label() && self.weight() >= if self.is_slight() { weight::NAME } else { weight::SYMBOL }
    }

    pub(super) fn is_slight(&self) -> bool {
        self.role().variable().is_some_and(Variable::is_secondary)
            || (self.is(Role::Weather(DayLength)) && self.says(Concept::Sunshine))
    }

    pub fn is_hint(&self) -> bool {
        self.is_claim_to_weather() && !self.is_named()
    }

    pub fn is_clear(&self) -> bool {
        self.column().candidate(self.role()).is_some_and(|own| own.confidence() == Confidence::Clear)
    }

    pub fn is_only_hinted_at(&self) -> bool {
        let column = self.column();
        column.description.is_none() && column.name.claims.iter().all(|claim| claim.weight < weight::SYMBOL)
    }

    pub(super) fn best_weight(&self, is_wanted: fn(Role) -> bool) -> i32 {
        let wanted = self.column().candidates.iter().filter(|known| is_wanted(known.role()));
        wanted.map(|known| known.weight).max().unwrap_or(0)
    }

    pub fn is_named_rather_as_weather(&self) -> bool {
        let as_label = self.best_weight(|role| role.variable().is_none());
        !self.is_minutes_after_hours() && self.best_weight(|role| role.variable().is_some()) > as_label
    }

    pub fn is_named_as_quantity(&self) -> bool {
        self.column().name.unknown_words == 0 && self.column().name.concepts.name_a_quantity()
    }

    pub fn is_letter_for_sunshine(&self) -> bool {
        let is_letter = |own: &Candidate| !own.concepts.has(Concept::Duration) && !own.is_providers();
        self.column().header.chars().count() <= 4
            && self.column().candidate(Role::Weather(Sunshine)).is_some_and(is_letter)
    }

    pub fn names_time_of_day(&self) -> bool {
        names_time_of_day(&self.column().header)
    }

    pub fn is_daily_reading(&self) -> bool {
        !self.table.are_hours && !self.candidate.evidence.contains(&Evidence::Title) && self.names_time_of_day()
    }

    /// A month's highest temperature is not its mean maximum.
    pub fn is_months_extreme(&self) -> bool {
        self.table.is_monthly()
            && self.is_claim_to(&[Role::Weather(Tmax), Role::Weather(Tmin)])
            && !self.says(Concept::Mean)
            && (self.says(Concept::Superlative) || (!self.is_providers() && self.looks_like_months_extreme()))
    }

    fn is_temperature(&self) -> bool {
        self.role().variable().is_some_and(Variable::is_temperature)
    }

    pub fn is_temperature_at_two_metres(&self) -> bool {
        self.is_temperature() && any_of(&words(&self.column().header), "2m")
    }

    pub fn is_amount(&self) -> bool {
        matches!(self.role(), Role::Weather(Radiation | Sunshine | Rain))
    }

    pub fn wants_mean(&self) -> bool {
        let is_extreme = matches!(self.role(), Role::Weather(Tmax | Tmin));
        !self.is_label() && !self.is_amount() && (self.table.is_monthly() || !is_extreme)
    }

    pub fn is_called_days_mean(&self) -> bool {
        !self.table.is_monthly() && self.says(Concept::Mean) && !self.says(Concept::Total)
    }

    pub fn is_called_days_total(&self) -> bool {
        !self.table.is_monthly() && !self.table.are_hours && self.says(Concept::Daily)
    }

    /// In the header or the description.
    pub(super) fn stated_unit(&self) -> Option<Unit> {
        stated_unit(self.role().variable()?, &self.column().words())
    }

    pub fn is_share(&self) -> bool {
        (self.is(Role::Weather(Sunshine)) && self.says(Concept::Relative))
            || self.column().is_given_as_share()
            || self.stated_unit().is_some_and(Unit::is_share)
    }

    /// Millimetres are far more often rain or evaporation than a symbol for radiation.
    pub fn has_own_unit(&self) -> bool {
        let unit = self.role().variable().and_then(|variable| stated_unit(variable, &self.column().header));
        unit.is_some_and(|unit| unit.scale != Scale::MillimetresEvaporated)
    }

    pub fn has_foreign_unit(&self) -> bool {
        self.role().variable().is_some_and(|variable| foreign_unit(variable, &self.column().header).is_some())
    }

    /// A usual symbol stands against a unit that is not known at all.
    pub fn has_anothers_unit(&self) -> bool {
        let mut others = Variable::TABULATED.into_iter().chain([VapourPressure, Wind]);
        self.is_claim_to_weather()
            && self.candidate.meaning.unit.is_none()
            && self.has_foreign_unit()
            && (self.weight() < weight::SYMBOL
                || others.any(|other| stated_unit(other, &self.column().header).is_some()))
    }

    /// A unit is the same in every language.
    fn unit_without_name(&self, variable: Variable) -> Option<Scale> {
        let header = &self.column().header;
        if !self.is(Role::Weather(variable)) || !self.column().is_nameless {
            return None;
        }
        let bracketed = if is_unit(header) { format!("({header})") } else { header.clone() };
        stated_unit(variable, &bracketed).map(|unit| unit.scale)
    }

    pub fn has_only_unit(&self, variable: Variable, scale: Scale) -> bool {
        self.unit_without_name(variable) == Some(scale)
    }

    pub fn has_only_energy_unit(&self) -> bool {
        let no_energies = [Scale::MillimetresEvaporated, Scale::GunnBellaniMillilitres, Scale::ClearnessIndex];
        self.unit_without_name(Radiation).is_some_and(|scale| !no_energies.contains(&scale))
            && any_of(&words(&self.column().header), "*m *m2 *m2d* ly langley* ft2")
    }

    pub fn is_providers(&self) -> bool {
        self.candidate.evidence.contains(&Evidence::Provider)
    }

    /// Headers that the provider has supplied itself deny nothing, nor do the brackets of a code such as `G(h)`.
    pub fn header_denies_provider(&self) -> bool {
        let provider = self.section().provider;
        let is_code = provider.columns.iter().any(|known| known.0 == self.column().header);
        provider.headers.is_none() && !is_code && self.has_foreign_unit()
    }

    pub fn is_unlisted_weather(&self) -> bool {
        let is_listed = self.column().candidates.iter().any(Candidate::is_providers);
        self.section().provider.names_every_column && !is_listed && !self.is_label()
    }
}
