//! What words mean in a table's language: phrases first, then words, and how a run-together name is cut into them.

use super::concepts::Concept::*;
use super::concepts::Concepts;
use super::dictionary::{Dictionary, Entry, Frequency, Sense};
use super::words::{is_digits, is_unspaced, pieces, starts};
use crate::terms::languages::{Group, LANGUAGES};

const LONGEST_WORD: usize = 60;
/// In bytes. A script without spaces has a whole name in one word.
const LONGEST_UNSPACED_WORD: usize = 240;

/// The word lists in the order in which a table's words are looked up: its own language, a second if it is
/// bilingual, English and the symbols, and then the rest.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Lexicon {
    first: Option<usize>,
    second: Option<usize>,
}

/// A word or a phrase of a name.
#[derive(Debug, Clone, PartialEq)]
pub struct Term {
    pub text: String,
    /// `None` if it is not known.
    pub concepts: Option<Concepts>,
}

/// How many letters that are no word a run-together name may still hold.
#[derive(Clone, Copy, PartialEq)]
enum Letters {
    One,
    None,
}

impl Lexicon {
    /// The language that knows most of the words that English does not, and the one that knows most of the rest.
    pub fn of<T: AsRef<str>>(texts: &[T]) -> Self {
        let mut known_by: Vec<Vec<usize>> = Vec::new();
        for text in texts {
            let words = pieces(text.as_ref());
            let foreign = (0..words.len()).filter(|&at| !is_common(&words[at]));
            known_by.extend(foreign.map(|at| languages_knowing(&words[at..])));
        }
        let first = commonest(&known_by);
        known_by.retain(|languages| first.is_some_and(|first| !languages.contains(&first)));
        Self { first, second: commonest(&known_by) }
    }

    /// An entry's place in the order of look-up; `None` if it does not count here.
    fn rank(self, entry: &Entry) -> Option<usize> {
        if self.first == Some(entry.language) {
            Some(0)
        } else if self.second == Some(entry.language) {
            Some(1)
        } else if entry.needs_language {
            None
        } else if LANGUAGES[entry.language].group == Group::Common {
            Some(2)
        } else {
            Some(3 + entry.language)
        }
    }

    /// The entries that start with `word`. An English word in an English table is not looked up any further.
    fn entries(self, word: &str) -> Vec<&'static Entry> {
        let mut entries: Vec<&Entry> = Dictionary::common().starting_with(word).collect();
        if self.first.is_some() || !entries.iter().any(|entry| is_whole_word(entry, word)) {
            entries.extend(Dictionary::others(word).starting_with(word));
        }
        entries.retain(|entry| self.rank(entry).is_some());
        entries
    }

    /// Those of `entries` that are in the first language to have any.
    fn foremost(self, mut entries: Vec<&'static Entry>) -> Vec<&'static Entry> {
        let best = entries.iter().map(|entry| self.rank(entry)).min();
        entries.retain(|entry| Some(self.rank(entry)) == best);
        entries
    }

    /// What the words or phrases at the start of `words` are listed as, in any language.
    pub fn senses(self, words: &[String]) -> Vec<Sense> {
        let Some(first) = words.first().filter(|first| first.len() <= LONGEST_UNSPACED_WORD) else {
            return Vec::new();
        };
        self.entries(first).into_iter().filter(|entry| goes_on(entry, words)).map(|entry| entry.sense).collect()
    }

    /// A symbol may have several meanings, and the values then decide.
    pub fn symbol(self, symbol: &str) -> Vec<(Concepts, Frequency)> {
        let meaning = |entry: &Entry| match entry.sense {
            Sense::Symbol(concepts, frequency) => Some((concepts, frequency)),
            _ => None,
        };
        // A language's own symbols are all in brackets, so that only a chosen one can have any.
        let mut entries = if self.first.is_some() {
            self.entries(symbol)
        } else {
            Dictionary::common().starting_with(symbol).collect()
        };
        entries.retain(|entry| meaning(entry).is_some());
        self.foremost(entries).into_iter().filter_map(meaning).collect()
    }

    /// The words, with each phrase as one.
    pub fn terms(self, words: &[String]) -> Vec<Term> {
        let (mut terms, mut rest) = (Vec::new(), words);
        while let Some(word) = rest.first() {
            let (length, concepts) = match self.phrase(rest) {
                Some((length, concepts)) => (length, Some(concepts)),
                None => (1, self.concepts_of(word)),
            };
            terms.push(Term { text: rest[..length].join(" "), concepts });
            rest = &rest[length..];
        }
        terms
    }

    /// The longest phrase that `words` start with: how many it takes, and what it is about.
    fn phrase(self, words: &[String]) -> Option<(usize, Concepts)> {
        if words.len() < 2 || is_digits(&words[0]) {
            return None;
        }
        let mut phrases = self.entries(&words[0]);
        phrases.retain(|entry| entry.words.len() > 1 && concepts_in(entry).is_some() && goes_on(entry, words));
        let length = phrases.iter().map(|entry| entry.words.len()).max()?;
        phrases.retain(|entry| entry.words.len() == length);
        Some((length, self.together(phrases)?))
    }

    fn together(self, entries: Vec<&'static Entry>) -> Option<Concepts> {
        self.foremost(entries).into_iter().filter_map(concepts_in).reduce(Concepts::with)
    }

    /// What a word is about: as it stands, as several words run together, by its stem, or but for a slip.
    pub fn concepts_of(self, word: &str) -> Option<Concepts> {
        if word.starts_with(is_unspaced) && word.len() <= LONGEST_UNSPACED_WORD {
            self.within(word)
        } else if word.len() > LONGEST_WORD || is_digits(word) {
            None
        } else {
            self.exactly(word)
                .or_else(|| self.run_together(word, Letters::One))
                .or_else(|| self.by_stem(word))
                .or_else(|| Dictionary::common().misspelt(word))
                .or_else(|| Dictionary::others(word).misspelt(word))
        }
    }

    fn exactly(self, word: &str) -> Option<Concepts> {
        let mut entries = self.entries(word);
        entries.retain(|entry| concepts_in(entry).is_some() && is_whole_word(entry, word));
        self.together(entries)
    }

    fn by_stem(self, word: &str) -> Option<Concepts> {
        let mut stems = self.entries(word);
        stems.retain(|entry| concepts_in(entry).is_some() && entry.words.len() == 1);
        let longest = stems.iter().map(|entry| entry.words[0].start.len()).max()?;
        stems.retain(|entry| entry.words[0].start.len() == longest);
        self.together(stems)
    }

    /// `meantempm` is mean, temp and a letter for its unit; `tavg` is a letter for temperature, and avg.
    fn run_together(self, word: &str, spare: Letters) -> Option<Concepts> {
        let followed = |first: Concepts, rest: &str| {
            let is_unit_letter = spare == Letters::One && ["m", "i", "c", "f", "s"].contains(&rest);
            let others = if is_unit_letter {
                Some(Concepts::NONE)
            } else if rest.chars().count() <= 2 {
                // Every language has its words of one or two letters, and they end many a town's name.
                return if is_english(rest) { Some(first.with(self.exactly(rest)?)) } else { None };
            } else {
                self.exactly(rest)
            };
            let others = others.or_else(|| self.run_together(rest, spare)).or_else(|| self.by_stem(rest))?;
            Some(first.with(others))
        };
        // Words of two letters are too often there by chance.
        let is_telling = |start: &&str| {
            start.chars().count() > 2 || ["rh", "sw"].contains(start) || (*start == "ta" && word.len() > 4)
        };
        let mut first_words = starts(word).skip(1).filter(is_telling);
        first_words.find_map(|first| followed(self.exactly(first)?, &word[first.len()..])).or_else(|| {
            let (letter, rest) = word.split_at_checked(1)?;
            if spare == Letters::None || rest.len() < 2 || !["t", "m"].contains(&letter) {
                return None;
            }
            let others = self.exactly(rest).or_else(|| self.run_together(rest, Letters::None))?;
            match letter {
                "t" if others.has(NotAir) && others.has(Foreign) => Some(others),
                "t" if !others.name_a_quantity() && others.has_any(&[High, Low, Mean, Range, NotAir]) => {
                    Some(others.with(Concepts::of(&[Temperature])))
                }
                // The end of a height, as in `temp2mmax`.
                "m" if rest.len() > 2 => Some(others),
                _ => None,
            }
        })
    }

    /// Every word that is anywhere in a script without spaces, unless it is part of a longer one.
    fn within(self, text: &str) -> Option<Concepts> {
        let (mut found, mut covered) = (Vec::new(), 0);
        for (at, _) in text.char_indices() {
            let mut candidates = starts(&text[at..]).filter(|word| word.len() <= LONGEST_WORD);
            if let Some((end, concepts)) = candidates.find_map(|word| Some((at + word.len(), self.exactly(word)?)))
                && end > covered
            {
                found.push(concepts);
                covered = end;
            }
        }
        found.into_iter().reduce(Concepts::with)
    }
}

fn concepts_in(entry: &Entry) -> Option<Concepts> {
    match entry.sense {
        Sense::Word(concepts) => Some(concepts),
        _ => None,
    }
}

/// Whether an entry that starts with `word` is that word, and neither a phrase nor only its stem.
fn is_whole_word(entry: &Entry, word: &str) -> bool {
    let is_symbol = matches!(entry.sense, Sense::Symbol(..));
    matches!(&entry.words[..], [only] if !is_symbol && (!only.is_stem || only.start == word))
}

/// Whether the words after the first are those of the entry.
fn goes_on(entry: &Entry, words: &[String]) -> bool {
    entry.words.len() <= words.len() && entry.words.iter().zip(words).skip(1).all(|(own, word)| own.matches(word))
}

/// Whether a word says nothing of the language: a number, a letter, or English.
fn is_common(word: &str) -> bool {
    word.len() == 1 || word.len() > LONGEST_UNSPACED_WORD || is_digits(word) || is_english(word)
}

fn is_english(word: &str) -> bool {
    Dictionary::common().starting_with(word).any(|entry| is_whole_word(entry, word))
}

/// The languages that know the word or the phrase that `words` start with.
fn languages_knowing(words: &[String]) -> Vec<usize> {
    let entries = Dictionary::others(&words[0]).starting_with(&words[0]);
    entries.filter(|entry| !entry.needs_language && goes_on(entry, words)).map(|entry| entry.language).collect()
}

/// Of two languages that know as many words, the earlier.
fn commonest(known_by: &[Vec<usize>]) -> Option<usize> {
    let count = |language: &usize| known_by.iter().filter(|languages| languages.contains(language)).count();
    (0..LANGUAGES.len()).rev().filter(|language| count(language) > 0).max_by_key(count)
}
