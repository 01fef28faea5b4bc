//! What a header, a legend or a title claims that a column holds, and how strongly.

use std::cell::RefCell;
use std::collections::HashMap;

use super::concepts::Concept::{self, *};
use super::concepts::Concepts;
use super::labels::labelled;
use super::lexicon::concepts_of;
use super::symbols::{Currency, meanings_of};
use super::units::is_unit;
use super::words::{is_digits, pieces, split_brackets, words};
use crate::terms::Role::{self, Weather};
use crate::terms::{Meaning, Scale, Unit, Variable};

/// What a name adds to a claim.
pub mod weight {
    /// Words that name the quantity.
    pub const NAME: i32 = 8;
    /// A symbol that seldom means anything else.
    pub const SYMBOL: i32 = 6;
    /// A lone letter, a word that only hints, or a symbol among unknown words.
    pub const HINT: i32 = 3;
    /// A rarer meaning of a letter.
    pub const RARE: i32 = 1;
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Claim {
    pub meaning: Meaning,
    pub weight: i32,
    /// All that the name says, by which columns with the same role are told apart.
    pub concepts: Concepts,
}

/// A name that has a concept from each of `needs`, and none of `unless`, claims the role.
struct Rule {
    meaning: Meaning,
    needs: &'static [&'static [Concept]],
    unless: &'static [Concept],
    weight: i32,
}

const fn rule(role: Role, needs: &'static [&'static [Concept]], unless: &'static [Concept]) -> Rule {
    Rule { meaning: Meaning::of(role), needs, unless, weight: weight::NAME }
}

const fn hint(role: Role, needs: &'static [&'static [Concept]], unless: &'static [Concept]) -> Rule {
    Rule { weight: weight::HINT, ..rule(role, needs, unless) }
}

const fn in_unit(variable: Variable, scale: Scale, needs: &'static [&[Concept]], unless: &'static [Concept]) -> Rule {
    Rule { meaning: Meaning::weather(variable, scale), ..rule(Role::Other, needs, unless) }
}

const NOT_OF_AIR: &[Concept] = &[NotAir, Dew, Humidity, Wind, Time, Range, Sun];
const NOT_MEASURED_GLOBAL: &[Concept] =
    &[NotGlobal, Extraterrestrial, Clearness, Estimated, Possible, High, Low, Peak, Sunshine, Temperature, Range];
const NOT_SUNSHINE: &[Concept] =
    &[Radiation, Clearness, Global, Possible, High, Low, Peak, Temperature, NotGlobal, Range];
const SUN: &[Concept] = &[Sunshine, Sun];
const SUNLIGHT: &[Concept] = &[Radiation, Global, Solar, Sun];

/// The first rule that a name meets for a role is the one that counts.
const RULES: &[Rule] = &[
    rule(Weather(Variable::TemperatureRange), &[&[Temperature], &[Range]], &[NotAir, Dew]),
    rule(Weather(Variable::Tmax), &[&[Temperature], &[High]], NOT_OF_AIR),
    rule(Weather(Variable::Tmin), &[&[Temperature], &[Low]], NOT_OF_AIR),
    rule(Weather(Variable::MeanTemperature), &[&[Temperature]], &[NotAir, Dew, Humidity, Wind, Time, Range, High, Low]),
    rule(Role::HumidityMax, &[&[Humidity], &[High]], &[NotAir, Time, Dew]),
    rule(Role::HumidityMin, &[&[Humidity], &[Low]], &[NotAir, Time, Dew]),
    rule(Weather(Variable::Humidity), &[&[Humidity]], &[NotAir, Dew, High, Low, Range, Temperature]),
    rule(Weather(Variable::DewPoint), &[&[Dew]], &[High, Low, Range]),
    rule(Weather(Variable::VapourPressure), &[&[Vapour]], &[High, Low]),
    rule(Weather(Variable::Wind), &[&[Wind]], &[High, Low, Peak, Temperature, Time]),
    rule(Weather(Variable::Cloud), &[&[Cloud]], &[High, Low, Radiation]),
    rule(Weather(Variable::Rain), &[&[Rain, Precipitation]], &[High, Low, Peak, Duration, Relative, Time]),
    rule(Weather(Variable::H0), &[&[Extraterrestrial]], &[]),
    in_unit(Variable::Radiation, Scale::ClearnessIndex, &[&[Clearness]], &[Estimated, NotGlobal, High, Low]),
    // Solar engineers' name for kWh/m² per day.
    in_unit(Variable::Radiation, Scale::KilowattHours, &[&[Peak], SUNLIGHT, &[Duration]], &[]),
    rule(Weather(Variable::Radiation), &[&[Radiation]], NOT_MEASURED_GLOBAL),
    Rule { weight: weight::SYMBOL, ..rule(Weather(Variable::Radiation), &[&[Global, Solar]], NOT_MEASURED_GLOBAL) },
    Rule { weight: weight::HINT - 1, ..rule(Weather(Variable::Radiation), &[&[Sun]], NOT_MEASURED_GLOBAL) },
    Rule {
        meaning: Meaning::in_unit(Role::Estimate, Unit::of(Scale::ClearnessIndex)),
        ..rule(Role::Other, &[&[Clearness], &[Estimated]], &[])
    },
    rule(Role::Estimate, &[SUNLIGHT, &[Estimated]], &[NotGlobal, Extraterrestrial, Duration]),
    rule(Weather(Variable::Sunshine), &[SUN, &[Relative]], &[Radiation, Global]),
    rule(Weather(Variable::Sunshine), &[&[Sunshine]], NOT_SUNSHINE),
    rule(Weather(Variable::Sunshine), &[&[Sun, Solar], &[Duration]], NOT_SUNSHINE),
    Rule { weight: weight::SYMBOL, ..rule(Weather(Variable::Sunshine), &[&[Sun]], NOT_SUNSHINE) },
    rule(Weather(Variable::DayLength), &[&[Daylight]], &[Relative, Radiation, Temperature]),
    rule(Weather(Variable::DayLength), &[&[Day], &[Length]], &[Sunshine, Sun, Rain, Precipitation]),
    rule(Weather(Variable::DayLength), &[SUN, &[Possible, High]], &[Relative, Radiation]),
];

/// For a name with no quantity in it, such as `Max` or `Predicted`.
const BARE_RULES: &[Rule] = &[
    hint(Weather(Variable::Tmax), &[&[High]], NOT_OF_AIR),
    hint(Weather(Variable::Tmin), &[&[Low]], NOT_OF_AIR),
    hint(Weather(Variable::Radiation), &[&[Measured]], &[High, Low, Time]),
    hint(Weather(Variable::Humidity), &[&[Relative]], &[High, Low, Duration, Estimated]),
    hint(Role::Estimate, &[&[Estimated]], &[]),
    rule(Weather(Variable::DayLength), &[&[Day], &[Length]], &[]),
];

/// A header, a legend or a title, taken apart.
#[derive(Debug, Clone, Default)]
pub struct Name {
    /// The strongest first.
    pub claims: Vec<Claim>,
    pub concepts: Concepts,
    /// How many of its words mean nothing to the reader.
    pub unknown_words: usize,
}

impl Name {
    /// A name takes some tens of microseconds to read and each is asked for many times, so the latest are kept.
    pub fn read(text: &str) -> Self {
        const LONGEST_NAME: usize = 300;
        const MOST_KEPT: usize = 4000;
        thread_local!(static KEPT: RefCell<HashMap<String, Name>> = RefCell::default());
        if text.len() > LONGEST_NAME {
            return Self::default();
        } else if let Some(name) = KEPT.with_borrow(|kept| kept.get(text).cloned()) {
            return name;
        }
        let name = Self::take_apart(text);
        KEPT.with_borrow_mut(|kept| {
            if kept.len() == MOST_KEPT {
                kept.clear();
            }
            kept.insert(text.to_owned(), name.clone());
        });
        name
    }

    /// The names of one table's columns.
    pub fn read_all(headers: &[String]) -> Vec<Self> {
        headers.iter().map(|header| Self::read(header)).collect()
    }

    fn take_apart(text: &str) -> Self {
        // A bar over a symbol only says that it is a mean.
        let (outside, inside) = split_brackets(&with_german_hours(text).replace(['\u{304}', '\u{305}', '¯'], ""));
        if outside.contains(['°', '%', '/']) && is_unit(&outside) && expression(&outside).is_none() {
            return Self::default();
        }
        let mut name = expression(&outside).unwrap_or_else(|| Self::of_words(&outside, qualifiers(&inside)));
        // "H (measured)" is named outside its brackets, and "Value (rainfall)" inside; "Wind (km/h)" has no h.
        if name.claims.is_empty() && !name.is_of_something_else() {
            let is_words = |part: &&str| !is_unit(part) && (!part.contains('/') || expression(part).is_some());
            let bracketed = inside
                .split(';')
                .filter(is_words)
                .map(|part| expression(part).unwrap_or_else(|| Self::of_words(part, name.concepts)));
            let found =
                bracketed.into_iter().find(|inner| inner.claims.iter().any(|claim| claim.weight >= weight::SYMBOL));
            name = found.unwrap_or(name);
        }
        name.add_labels(&outside);
        name.tell_capital_n(&outside);
        name.claims.sort_by_cached_key(|claim| -claim.weight);
        name
    }

    /// Whether it says that the column is nothing that the models use.
    pub fn is_of_something_else(&self) -> bool {
        self.claims.is_empty()
            && (self.concepts.name_a_quantity() || self.concepts.has_any(&[Remark, NotAir, NotGlobal]))
    }

    fn of_words(text: &str, around: Concepts) -> Self {
        let without_degrees =
            ["°C", "°F", "ºC", "℃"].iter().fold(text.to_owned(), |text, unit| text.replace(unit, " "));
        let words = pieces(&without_degrees);
        let (mut concepts, mut others) = (around, Vec::new());
        for (at, word) in words.iter().enumerate() {
            match concepts_of(word) {
                // "Rain in 24 hours" is no length of time.
                Some(found) if at > 0 && is_digits(&words[at - 1]) => {
                    concepts = concepts.with(found.without(&[Duration]))
                }
                Some(found) => concepts = concepts.with(found),
                None if !is_digits(word) => others.push(word.as_str()),
                None => {}
            }
        }
        if without_degrees != text && others.is_empty() && concepts.name_a_statistic() && !concepts.name_a_quantity() {
            concepts = concepts.with(Concepts::of(&[Temperature]));
        }
        // A weather station's console is "In", and its screen "Out".
        if words.first().is_some_and(|word| word == "in") && concepts.has_any(&[Temperature, Humidity, Dew]) {
            concepts = concepts.with(Concepts::of(&[NotAir]));
        }
        let unknown_words = others.iter().filter(|word| word.len() > 1).count();
        let (symbol, rest) = leading_symbol(&words);
        let claims = if !symbol.is_empty() && !rest.name_a_quantity() {
            concepts = rest.with(around);
            by_symbol(&symbol, concepts, 0)
        } else if concepts.name_a_quantity() {
            by_concepts(concepts, RULES)
        } else {
            among_other_words(&others, concepts)
        };
        let concepts = symbol.iter().take(1).fold(concepts, |all, meaning| all.with(meaning.0));
        Self { claims, concepts, unknown_words: if symbol.is_empty() { unknown_words } else { 0 } }
    }

    fn add_labels(&mut self, text: &str) {
        let is_weather = self.claims.iter().any(|claim| claim.weight >= weight::SYMBOL);
        for (role, is_whole) in labelled(text) {
            // "Station pressure" and "Date of maximum temperature" say neither where nor when.
            let is_of_a_quantity = is_weather || self.concepts.name_a_quantity();
            if is_whole || !is_of_a_quantity || role == Role::Ignore {
                let weight = if is_whole { weight::NAME } else { weight::SYMBOL };
                self.claims.push(Claim { meaning: Meaning::of(role), weight, concepts: self.concepts });
            }
        }
    }

    /// In FAO's notation n is sunshine and N the length of the day.
    fn tell_capital_n(&mut self, text: &str) {
        let is_plain_sunshine = |claim: &&mut Claim| claim.meaning == Meaning::of(Weather(Variable::Sunshine));
        if text.split([' ', '_']).next() == Some("N")
            && let Some(sunshine) = self.claims.iter_mut().find(is_plain_sunshine)
            && sunshine.weight <= weight::HINT
        {
            let day_length =
                Claim { meaning: Meaning::of(Weather(Variable::DayLength)), weight: weight::HINT + 1, ..*sunshine };
            sunshine.weight -= 1;
            self.claims.push(day_length);
        }
    }
}

/// Beside "Sonnenschein", "Std" is hours. Anywhere else it is a standard deviation.
fn with_german_hours(text: &str) -> String {
    if !text.to_lowercase().contains("sonn") {
        return text.to_owned();
    }
    let is_sign = |character: char| !character.is_alphabetic();
    let respelt = |with_sign: &str| match with_sign.trim_end_matches(is_sign) {
        word if word.eq_ignore_ascii_case("std") => with_sign.replace(word, "h"),
        _ => with_sign.to_owned(),
    };
    text.split_inclusive(is_sign).map(respelt).collect()
}

/// What brackets add to a name. A unit in them adds nothing.
fn qualifiers(inside: &str) -> Concepts {
    let telling = [High, Low, Mean, Total, Range, Estimated, Measured, Remark, NotGlobal, Superlative];
    let parts = inside.split(';').filter(|part| !part.contains(['/', ':']) && words(part).len() <= 2);
    let found = parts.flat_map(words).filter_map(|word| concepts_of(&word)).fold(Concepts::NONE, Concepts::with);
    let is_calories = words(inside).iter().any(|word| word == "cal");
    if is_calories { Concepts::NONE } else { found.only(&telling) }
}

/// The meanings of the symbol that a name is, once the known words around it are set aside; and those words' concepts.
fn leading_symbol(words: &[String]) -> (Vec<(Concepts, Currency)>, Concepts) {
    let beside = |word: &String| match concepts_of(word) {
        None if is_digits(word) || word.len() == 1 => Some(Concepts::NONE),
        found => found,
    };
    let leading = words.iter().take_while(|word| word.len() > 2 && concepts_of(word).is_some()).count();
    for start in (0..=leading).filter(|&start| start < words.len()) {
        for end in (start + 1..=words.len().min(start + 5)).rev() {
            let meanings = meanings_of(&words[start..end].concat());
            let around = words[..start].iter().chain(&words[end..]).map(beside);
            if !meanings.is_empty()
                && let Some(around) = around.collect::<Option<Vec<Concepts>>>()
            {
                return (meanings, around.into_iter().fold(Concepts::NONE, Concepts::with));
            }
        }
    }
    (Vec::new(), Concepts::NONE)
}

fn by_concepts(concepts: Concepts, rules: &[Rule]) -> Vec<Claim> {
    let mut claims: Vec<Claim> = Vec::new();
    let is_foreign = concepts.has(Remark) || concepts.has(Foreign) || (concepts.has(Pressure) && !concepts.has(Vapour));
    // "Sunshine (min)" is no minimum.
    let concepts = if concepts.has_any(&[Sunshine, Sun, Daylight]) { concepts.without(&[Low]) } else { concepts };
    let is_both_extremes = concepts.has(High) && concepts.has(Low);
    for rule in rules.iter().filter(|_| !is_foreign) {
        let is_met = rule.needs.iter().all(|need| concepts.has_any(need)) && !concepts.has_any(rule.unless);
        let is_settled = claims.iter().any(|claim| claim.meaning.role == rule.meaning.role);
        if is_met && !is_settled && (!is_both_extremes || concepts.has(Range)) {
            claims.push(Claim { meaning: rule.meaning, weight: rule.weight, concepts });
        }
    }
    claims
}

fn by_symbol(meanings: &[(Concepts, Currency)], around: Concepts, handicap: i32) -> Vec<Claim> {
    let mut claims = Vec::new();
    for &(concepts, currency) in meanings {
        let weight = match currency {
            Currency::Usual => weight::SYMBOL,
            // `T max` is no longer a lone letter.
            Currency::Ambiguous if concepts.has(Temperature) && around.has_any(&[High, Low, Mean]) => weight::NAME,
            Currency::Ambiguous => weight::HINT,
            Currency::Rare => weight::RARE,
        };
        let found = by_concepts(concepts.with(around), RULES).into_iter();
        claims.extend(found.map(|claim| Claim { weight: weight.min(claim.weight) - handicap, ..claim }));
    }
    claims
}

/// A name such as `Tx_Lagos`, or `Max`, whose known words name no quantity.
fn among_other_words(others: &[&str], concepts: Concepts) -> Vec<Claim> {
    let is_telling = |word: &&&str| word.len() > 1 || (**word == "t" && concepts.has_any(&[High, Low]));
    let symbols = others.iter().filter(is_telling).map(|word| meanings_of(word));
    match symbols.into_iter().find(|meanings| !meanings.is_empty()) {
        Some(meanings) if others.len() <= 3 => by_symbol(&meanings, concepts, weight::SYMBOL - weight::HINT),
        None if others.iter().all(|word| word.len() == 1) || concepts.has(Estimated) => {
            by_concepts(concepts, BARE_RULES)
        }
        _ => Vec::new(),
    }
}

/// `Tmax - Tmin`, `n/N` or `KT = Hm/Ho`. Any other sum of two quantities is neither of them.
fn expression(text: &str) -> Option<Name> {
    let holds = |side: &str, variable: Variable| {
        Name::of_words(side, Concepts::NONE).claims.iter().any(|claim| claim.meaning.role == Weather(variable))
    };
    let is_quantity = |side: &str| !is_unit(side) && Name::of_words(side, Concepts::NONE).concepts.name_a_quantity();
    let named = |meaning: Option<Meaning>, concept: Concept| {
        let concepts = Concepts::of(&[concept]);
        let claims = meaning.map(|meaning| Claim { meaning, weight: weight::NAME, concepts }).into_iter().collect();
        Some(Name { claims, concepts, unknown_words: 0 })
    };
    if let Some((left, right)) = text.split_once('=') {
        return expression(right).or_else(|| expression(left)).or_else(|| Some(Name::of_words(left, Concepts::NONE)));
    }
    let at = text.find(['/', '-', '−', '–', '+', '*', '×'])?;
    let (left, rest) = text.split_at(at);
    let mut rest = rest.chars();
    let (sign, right) = (rest.next()?, rest.as_str());
    let is_short = |side: &str| words(side).len() <= 3;
    match sign {
        '/' if holds(left, Variable::Sunshine)
            && (holds(right, Variable::DayLength) || words(right).first().is_some_and(|word| word == "n")) =>
        {
            named(Some(Meaning::weather(Variable::Sunshine, Scale::FractionOfDay)), Sunshine)
        }
        '/' if holds(left, Variable::Radiation) && holds(right, Variable::H0) => {
            named(Some(Meaning::weather(Variable::Radiation, Scale::ClearnessIndex)), Clearness)
        }
        '-' | '−' | '–' if holds(left, Variable::Tmax) && holds(right, Variable::Tmin) => {
            named(Some(Meaning::of(Weather(Variable::TemperatureRange))), Temperature)
        }
        '+' if holds(left, Variable::Tmax) && holds(right, Variable::Tmin) && right.ends_with('2') => {
            named(Some(Meaning::of(Weather(Variable::MeanTemperature))), Temperature)
        }
        // A bilingual header says one thing twice, and a hyphen may only join words.
        _ if role_of(left).is_some() && role_of(left) == role_of(right) && left.len() > 3 && right.len() > 3 => None,
        '-' if !(left.ends_with(' ') || role_of(left).is_some() && role_of(right).is_some() && !left.contains(' ')) => {
            None
        }
        _ if is_short(left) && is_short(right) && is_quantity(left) && is_quantity(right) => named(None, Foreign),
        _ => None,
    }
}

/// The role that a name alone would give.
pub fn role_of(name: &str) -> Option<Role> {
    Name::read(name).claims.first().filter(|claim| claim.weight >= weight::HINT).map(|claim| claim.meaning.role)
}

/// Whether a name says, in words or a usual symbol, that it is of the weather.
pub fn names_weather(name: &str) -> bool {
    Name::read(name)
        .claims
        .iter()
        .any(|claim| claim.weight >= weight::SYMBOL && claim.meaning.role.variable().is_some())
}
