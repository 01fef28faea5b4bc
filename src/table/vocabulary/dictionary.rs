//! The entries of the word lists, made ready for looking up.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::concepts::Concepts;
use super::words::{is_latin, starts};
use crate::terms::Role;
use crate::terms::languages::{Group, LANGUAGES, Pattern};

/// How often a symbol has a given meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Frequency {
    /// It seldom means anything else.
    Usual,
    /// A lone letter, or a code that others use otherwise.
    Ambiguous,
    /// One of its rarer meanings.
    Rare,
}

/// What the key of a line says of its entries.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Word(Concepts),
    /// It stands for a whole name.
    Symbol(Concepts, Frequency),
    /// The whole name of a column that says when or where.
    Label(Role),
    /// It gives the role to any name that has it.
    LabelWord(Role),
    Summary,
    ValueHeading,
    ElementHeading,
    UnitHeading,
    TimeOfDay,
}

impl Sense {
    fn of_key(key: &str) -> Option<Self> {
        let symbol = |concepts: &str, frequency| Some(Self::Symbol(Concepts::named(concepts)?, frequency));
        if let Some(role) = key.strip_prefix("label word ") {
            Role::with_id(role).map(Self::LabelWord)
        } else if let Some(role) = key.strip_prefix("label ") {
            Role::with_id(role).map(Self::Label)
        } else if let Some(concepts) = key.strip_prefix("symbol ") {
            symbol(concepts, Frequency::Usual)
        } else if let Some(concepts) = key.strip_prefix("ambiguous symbol ") {
            symbol(concepts, Frequency::Ambiguous)
        } else if let Some(concepts) = key.strip_prefix("rare symbol ") {
            symbol(concepts, Frequency::Rare)
        } else {
            match key {
                "summary" => Some(Self::Summary),
                "heading of values" => Some(Self::ValueHeading),
                "heading of elements" => Some(Self::ElementHeading),
                "heading of units" => Some(Self::UnitHeading),
                "time of day" => Some(Self::TimeOfDay),
                _ => Concepts::named(key).map(Self::Word),
            }
        }
    }
}

#[derive(Debug)]
pub struct Entry {
    /// Its place in [`LANGUAGES`].
    pub language: usize,
    pub sense: Sense,
    /// More than one for a phrase.
    pub words: Vec<Pattern>,
    /// It is written in brackets, and counts only where other words show its language.
    pub needs_language: bool,
}

/// A shorter word is one slip from too many others.
const SHORTEST_MISSPELT: usize = 8;

#[derive(Default)]
pub struct Dictionary {
    /// By the letters that their first word must start with.
    entries: FxHashMap<String, Vec<Entry>>,
    /// The long words for quantities, in full.
    long_words: Vec<(String, Concepts)>,
}

impl Dictionary {
    /// English and the symbols.
    pub fn common() -> &'static Self {
        static COMMON: OnceLock<Dictionary> = OnceLock::new();
        COMMON.get_or_init(|| Self::of(Group::Common))
    }

    /// The other languages that `word` could be in.
    pub fn others(word: &str) -> &'static Self {
        static LATIN: OnceLock<Dictionary> = OnceLock::new();
        static OTHER_SCRIPTS: OnceLock<Dictionary> = OnceLock::new();
        if is_latin(word) {
            LATIN.get_or_init(|| Self::of(Group::Latin))
        } else {
            OTHER_SCRIPTS.get_or_init(|| Self::of(Group::OtherScripts))
        }
    }

    fn of(group: Group) -> Self {
        let mut dictionary = Self::default();
        for (language, list) in LANGUAGES.iter().enumerate().filter(|(_, list)| list.group == group) {
            for line in list.lines() {
                // Months, weekdays and units have their own tables.
                let Some(sense) = Sense::of_key(line.key) else { continue };
                for written in line.entries() {
                    let (words, needs_language) = (Pattern::all_in(written), written.starts_with('('));
                    let mut add = |words| dictionary.add(Entry { language, sense, words, needs_language });
                    if words.len() > 1
                        && let Some(joined) = Pattern::run_together(&words)
                    {
                        add(vec![joined]);
                    }
                    add(words);
                }
            }
        }
        dictionary
    }

    fn add(&mut self, entry: Entry) {
        if let ([word], Sense::Word(concepts)) = (&entry.words[..], entry.sense)
            && concepts.name_a_quantity()
            && word.start.len() + word.optional.len() >= SHORTEST_MISSPELT
        {
            self.long_words.push((format!("{}{}", word.start, word.optional), concepts));
        }
        if let Some(first) = entry.words.first() {
            self.entries.entry(first.start.clone()).or_default().push(entry);
        }
    }

    /// The quantity whose long word is one slip from `word`, as in "Hunidity" or "Temprature".
    pub fn misspelt(&self, word: &str) -> Option<Concepts> {
        if word.len() + 1 < SHORTEST_MISSPELT || !word.is_ascii() {
            return None;
        }
        let is_near = |known: &str| {
            known.as_bytes()[0] == word.as_bytes()[0]
                && known.len().abs_diff(word.len()) <= 1
                && strsim::osa_distance(known, word) == 1
        };
        let found = self.long_words.iter().find(|(known, _)| is_near(known) || is_near(known.trim_end_matches('s')));
        found.map(|&(_, concepts)| concepts)
    }

    /// The entries whose first word `word` is, those with the longest start first.
    pub fn starting_with<'a>(&'static self, word: &'a str) -> impl Iterator<Item = &'static Entry> + 'a {
        let entries = starts(word).filter_map(|start| self.entries.get(start)).flatten();
        entries.filter(move |entry| entry.words[0].matches(word))
    }
}

#[cfg(test)]
mod tests {
    use super::super::units::is_unit;
    use super::*;
    use crate::terms::{is_weekday, month_named};

    #[test]
    fn every_line_of_every_list_is_understood() {
        for line in LANGUAGES.iter().flat_map(|language| language.lines()) {
            let (key, entries) = (line.key, line.entries().collect::<Vec<_>>());
            assert!(!entries.is_empty(), "{key} has no entries");
            let is_understood = match key.strip_prefix("unit ") {
                Some(unit) => is_unit(&format!("mm {unit}")) || unit == "mwh",
                None => ["months", "weekdays"].contains(&key) || Sense::of_key(key).is_some(),
            };
            assert!(is_understood, "{key} is no key");
            for entry in entries {
                assert!(Pattern::all_in(entry).first().is_some_and(|first| !first.start.is_empty()), "{entry}");
            }
        }
    }

    #[test]
    fn no_name_of_a_month_or_a_weekday_is_anothers() {
        for line in LANGUAGES.iter().flat_map(|language| language.lines()) {
            for (month, entry) in (1..).zip(line.entries()) {
                let names = entry.split('/').map(|name| name.trim_matches('"'));
                for name in names.flat_map(|name| [name.replace('|', ""), name.split('|').take(1).collect()]) {
                    match line.key {
                        "months" => assert_eq!(month_named(&name), Some(month), "{name}"),
                        "weekdays" => assert!(is_weekday(&name), "{name}"),
                        _ => {}
                    }
                }
            }
        }
    }
}
