//! What a header, a legend or a title claims that a column holds, and how strongly.

use std::cell::RefCell;
use std::collections::HashMap;

use super::concepts::Concept::{self, *};
use super::concepts::Concepts;
use super::dictionary::Frequency;
use super::labels::labelled;
use super::lexicon::{Lexicon, Term};
use super::units::{foreign_unit, is_unit, stated_unit};
use super::words::{is_digits, is_one_of, pieces, split_brackets, words};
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
    &[Radiation, Clearness, Global, Possible, High, Low, Peak, Temperature, Humidity, NotGlobal, Range];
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
    rule(Weather(Variable::Humidity), &[&[Humidity]], &[NotAir, Dew, High, Low, Range, Temperature, Sun]),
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

/// The last is in Cyrillic.
const DEGREES: [&str; 5] = ["°C", "°F", "ºC", "℃", "°С"];
/// In bytes.
const LONGEST_NAME: usize = 300;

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
    /// A name by itself, in the language that its own words show.
    pub fn read(text: &str) -> Self {
        Self::read_in(text, None)
    }

    /// The names of one table's columns, in the language that they show together.
    pub fn read_all(headers: &[String]) -> Vec<Self> {
        let short: Vec<&String> = headers.iter().filter(|header| header.len() <= LONGEST_NAME).collect();
        let lexicon = Lexicon::of(&short);
        let mut names: Vec<Self> = headers.iter().map(|header| Self::read_in(header, Some(lexicon))).collect();
        mark_monthly_extremes(&mut names);
        names
    }

    /// A name takes some tens of microseconds to read and each is asked for many times, so the latest are kept.
    fn read_in(text: &str, lexicon: Option<Lexicon>) -> Self {
        const MOST_KEPT: usize = 4000;
        thread_local!(static KEPT: RefCell<HashMap<(String, Option<Lexicon>), Name>> = RefCell::default());
        if text.len() > LONGEST_NAME {
            return Self::default();
        }
        let key = (text.to_owned(), lexicon);
        if let Some(name) = KEPT.with_borrow(|kept| kept.get(&key).cloned()) {
            return name;
        }
        let name = Self::take_apart(text, lexicon.unwrap_or_else(|| Lexicon::of(&[text])));
        KEPT.with_borrow_mut(|kept| {
            if kept.len() == MOST_KEPT {
                kept.clear();
            }
            kept.insert(key, name.clone());
        });
        name
    }

    fn take_apart(text: &str, lexicon: Lexicon) -> Self {
        // A bar over a symbol only says that it is a mean.
        let (outside, inside) = split_brackets(&text.replace(['\u{304}', '\u{305}', '¯'], ""));
        let as_expression = expression(&outside, lexicon);
        if outside.contains(['°', '%', '/']) && as_expression.is_none() && is_unit(&outside) {
            return Self::default();
        }
        let mut name =
            as_expression.unwrap_or_else(|| Self::of_words(&outside, qualifiers(&outside, &inside, lexicon), lexicon));
        // "H (measured)" is named outside its brackets, and "Value (rainfall)" inside; "Wind (km/h)" has no h.
        if name.claims.is_empty() && !name.is_of_something_else() {
            let is_words = |part: &&str| !is_unit(part) && (!part.contains('/') || expression(part, lexicon).is_some());
            let mut bracketed = inside
                .split(';')
                .filter(is_words)
                .map(|part| expression(part, lexicon).unwrap_or_else(|| Self::of_words(part, name.concepts, lexicon)));
            let found = bracketed.find(|inner| inner.claims.iter().any(|claim| claim.weight >= weight::SYMBOL));
            name = found.unwrap_or(name);
        }
        name.add_mean_in_degrees(&inside);
        name.tell_sunshine_from_radiation(text);
        name.add_labels(&outside, lexicon);
        name.tell_capital_n(&outside);
        name.claims.sort_by_cached_key(|claim| -claim.weight);
        name
    }

    /// Whether it says that the column is nothing that the models use.
    pub fn is_of_something_else(&self) -> bool {
        self.claims.is_empty()
            && (self.concepts.name_a_quantity() || self.concepts.has_any(&[Remark, NotAir, NotGlobal]))
    }

    fn of_words(text: &str, around: Concepts, lexicon: Lexicon) -> Self {
        let without_degrees = DEGREES.iter().fold(text.to_owned(), |text, unit| text.replace(unit, " "));
        let terms: Vec<Term> =
            lexicon.terms(&pieces(&without_degrees)).into_iter().flat_map(|term| symbol_apart(term, lexicon)).collect();
        let (mut concepts, mut others) = (around, Vec::new());
        for (at, term) in terms.iter().enumerate() {
            let number_before = at.checked_sub(1).and_then(|before| terms[before].text.parse::<u64>().ok());
            match term.concepts {
                // A screen stands 150 or 200 cm high. Less is a depth in the soil, or just over the grass.
                Some(_) if term.text == "cm" && number_before.is_some_and(|height| height >= 120) => {}
                // "Rain in 24 hours" is no length of time.
                Some(found) if number_before.is_some() => concepts = concepts.with(found.without(&[Duration])),
                Some(found) => concepts = concepts.with(found),
                None if !is_digits(&term.text) => others.push(term.text.as_str()),
                None => {}
            }
        }
        if without_degrees != text && others.is_empty() && concepts.name_a_statistic() && !concepts.name_a_quantity() {
            concepts = concepts.with(Concepts::of(&[Temperature]));
        }
        // A weather station's console is "In", and its screen "Out".
        if terms.first().is_some_and(|term| term.text == "in") && concepts.has_any(&[Temperature, Humidity, Dew]) {
            concepts = concepts.with(Concepts::of(&[NotAir]));
        }
        let unknown_words = others.iter().filter(|word| word.len() > 1).count();
        let (symbol, rest) = leading_symbol(&terms, lexicon);
        let claims = if !symbol.is_empty() && !rest.name_a_quantity() {
            concepts = rest.with(around);
            by_symbol(&symbol, concepts, 0)
        } else if concepts.name_a_quantity() {
            by_concepts(concepts, RULES)
        } else {
            among_other_words(&others, concepts, lexicon)
        };
        let concepts = symbol.iter().take(1).fold(concepts, |all, meaning| all.with(meaning.0));
        Self { claims, concepts, unknown_words: if symbol.is_empty() { unknown_words } else { 0 } }
    }

    /// `Daily average (°C)` hints at a temperature, as `Daily maximum` does with no unit.
    fn add_mean_in_degrees(&mut self, brackets: &str) {
        let is_bare_mean = self.claims.is_empty() && self.unknown_words == 0 && !self.is_of_something_else();
        if is_bare_mean && self.concepts.has(Mean) && DEGREES.iter().any(|unit| brackets.contains(unit)) {
            let meaning = Meaning::of(Weather(Variable::MeanTemperature));
            self.claims.push(Claim { meaning, weight: weight::HINT, concepts: self.concepts });
        }
    }

    /// Many write "radiation" for hours of sunshine, and "sunshine" for its energy. The unit tells which is meant.
    fn tell_sunshine_from_radiation(&mut self, text: &str) {
        let [claim] = &mut self.claims[..] else { return };
        let (named, other) = match claim.meaning.role {
            Weather(Variable::Radiation) => (Variable::Radiation, Variable::Sunshine),
            Weather(Variable::Sunshine) => (Variable::Sunshine, Variable::Radiation),
            _ => return,
        };
        if claim.weight < weight::NAME || !text.contains(['(', '[']) || foreign_unit(named, text).is_none() {
            return;
        }
        let is_telling = |unit: Unit| {
            matches!(unit.scale, Scale::Hours | Scale::Megajoules | Scale::KilowattHours | Scale::WattHours)
        };
        if stated_unit(other, text).is_some_and(is_telling) {
            *claim = Claim { meaning: Meaning::of(Weather(other)), weight: weight::HINT, ..*claim };
        }
    }

    fn add_labels(&mut self, text: &str, lexicon: Lexicon) {
        let is_weather = self.claims.iter().any(|claim| claim.weight >= weight::SYMBOL);
        for (role, is_whole) in labelled(text, lexicon) {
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

/// Beside "Mean daily maximum", "Mean maximum" is the mean of each month's highest.
fn mark_monthly_extremes(names: &mut [Name]) {
    for role in [Weather(Variable::Tmax), Weather(Variable::Tmin)] {
        let claims = names.iter_mut().flat_map(|name| &mut name.claims);
        let (daily, others): (Vec<_>, Vec<_>) = claims
            .filter(|claim| claim.meaning.role == role && claim.concepts.has(Mean))
            .partition(|claim| claim.concepts.has(Daily));
        if !daily.is_empty() {
            for claim in others {
                claim.concepts = claim.concepts.with(Concepts::of(&[Superlative]));
            }
        }
    }
}

/// What brackets add to a name. A unit in them adds nothing.
fn qualifiers(outside: &str, inside: &str, lexicon: Lexicon) -> Concepts {
    let telling = [High, Low, Mean, Total, Range, Estimated, Measured, Remark, NotAir, NotGlobal, Superlative];
    if inside.is_empty() || words(inside).iter().any(|word| word == "cal") {
        return Concepts::NONE;
    }
    let name = pieces(outside);
    let own_terms = lexicon.terms(&name);
    let mut found = Concepts::NONE;
    for part in inside.split(';').filter(|part| !part.contains(['/', ':']) && words(part).len() <= 2) {
        // A phrase may run on into the brackets.
        let terms = lexicon.terms(&[name.clone(), words(part)].concat());
        let added = terms.iter().filter(|term| !own_terms.contains(term));
        found = added.filter_map(|term| term.concepts).fold(found, Concepts::with);
    }
    found.only(&telling)
}

/// Parts a usual symbol from the unit or the statistic that is run together with it: `RRmm`, `URmed`.
fn symbol_apart(term: Term, lexicon: Lexicon) -> Vec<Term> {
    const SYMBOL_LENGTHS: [usize; 3] = [4, 3, 2];
    if term.concepts.is_some() || !lexicon.symbol(&term.text).is_empty() {
        return vec![term];
    }
    for (symbol, end) in SYMBOL_LENGTHS.into_iter().filter_map(|length| term.text.split_at_checked(length)) {
        if end.len() < 2 || !lexicon.symbol(symbol).iter().any(|meaning| meaning.1 == Frequency::Usual) {
            continue;
        }
        let concepts = lexicon.concepts_of(end).unwrap_or_default();
        let is_statistic = end.len() > 2 && concepts.name_a_statistic() && !concepts.name_a_quantity();
        if is_statistic || is_one_of(end, "mm mj kj kwh wm hr hrs pct kmh hpa kpa degc") {
            let symbol = Term { text: symbol.to_owned(), concepts: None };
            return vec![symbol, Term { text: end.to_owned(), concepts: Some(concepts) }];
        }
    }
    vec![term]
}

/// The meanings of the symbol that a name is, once the known words around it are set aside; and those words' concepts.
fn leading_symbol(terms: &[Term], lexicon: Lexicon) -> (Vec<(Concepts, Frequency)>, Concepts) {
    let beside = |term: &Term| match term.concepts {
        None if is_digits(&term.text) || term.text.len() == 1 => Some(Concepts::NONE),
        found => found,
    };
    let leading = terms.iter().take_while(|term| term.text.len() > 2 && term.concepts.is_some()).count();
    for start in (0..=leading).filter(|&start| start < terms.len()) {
        for end in (start + 1..=terms.len().min(start + 5)).rev() {
            let meanings = lexicon.symbol(&terms[start..end].iter().map(|term| term.text.as_str()).collect::<String>());
            let around = terms[..start].iter().chain(&terms[end..]).map(beside);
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

fn by_symbol(meanings: &[(Concepts, Frequency)], around: Concepts, handicap: i32) -> Vec<Claim> {
    let mut claims = Vec::new();
    for &(concepts, frequency) in meanings {
        let weight = match frequency {
            Frequency::Usual => weight::SYMBOL,
            // `T max` is no longer a lone letter.
            Frequency::Ambiguous if concepts.has(Temperature) && around.has_any(&[High, Low, Mean]) => weight::NAME,
            Frequency::Ambiguous => weight::HINT,
            Frequency::Rare => weight::RARE,
        };
        let found = by_concepts(concepts.with(around), RULES).into_iter();
        claims.extend(found.map(|claim| Claim { weight: weight.min(claim.weight) - handicap, ..claim }));
    }
    claims
}

/// A name such as `Tx_Lagos`, or `Max`, whose known words name no quantity.
fn among_other_words(others: &[&str], concepts: Concepts, lexicon: Lexicon) -> Vec<Claim> {
    let is_telling = |word: &&&str| word.len() > 1 || (**word == "t" && concepts.has_any(&[High, Low, Mean]));
    let symbols = others.iter().filter(is_telling).map(|word| lexicon.symbol(word));
    match symbols.into_iter().find(|meanings| !meanings.is_empty()) {
        Some(meanings) if others.len() <= 3 => by_symbol(&meanings, concepts, weight::SYMBOL - weight::HINT),
        None if others.iter().all(|word| word.len() == 1) || concepts.has(Estimated) => {
            by_concepts(concepts, BARE_RULES)
        }
        _ => Vec::new(),
    }
}

/// `Tmax - Tmin`, `n/N` or `KT = Hm/Ho`. Any other sum of two quantities is neither of them.
fn expression(text: &str, lexicon: Lexicon) -> Option<Name> {
    let read = |side: &str| Name::of_words(side, Concepts::NONE, lexicon);
    let holds =
        |side: &str, variable: Variable| read(side).claims.iter().any(|claim| claim.meaning.role == Weather(variable));
    let is_quantity = |side: &str| !is_unit(side) && read(side).concepts.name_a_quantity();
    let named = |meaning: Option<Meaning>, concept: Concept| {
        let concepts = Concepts::of(&[concept]);
        let claims = meaning.map(|meaning| Claim { meaning, weight: weight::NAME, concepts }).into_iter().collect();
        Some(Name { claims, concepts, unknown_words: 0 })
    };
    if let Some((left, right)) = text.split_once('=') {
        return expression(right, lexicon).or_else(|| expression(left, lexicon)).or_else(|| Some(read(left)));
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
        '/' if left.len() > 3 && is_quantity(left) && read(right).concepts.includes(read(left).concepts) => None,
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
