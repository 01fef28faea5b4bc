//! What a file's name says of its station.

use crate::table::source::cell;
use crate::table::vocabulary::{Concept, Concepts, Name, is_east_asian, is_one_of, words};
use crate::terms::Variable;

/// Words for all the weather, which no header has.
const GENERAL_WORDS: &str = "weather met meteo climate clima climat klima wetter data";
/// Chinese, Japanese and Korean words for weather have two characters.
const UNSPACED_WORD: usize = 2;

/// The words of a stem as written, each with the punctuation after it.
fn written_words(stem: &str) -> Vec<&str> {
    let (mut found, mut end, mut unspaced) = (Vec::new(), stem.len(), 0);
    for (at, character) in stem.char_indices().rev() {
        let before = stem[..at].chars().next_back().unwrap_or(' ');
        unspaced = if is_east_asian(character) { unspaced + 1 } else { 0 };
        let starts_word = !before.is_alphanumeric()
            || (character.is_uppercase() && before.is_lowercase())
            || character.is_numeric() != before.is_numeric()
            || is_east_asian(character) != is_east_asian(before)
            || (unspaced > 0 && unspaced % UNSPACED_WORD == 0);
        if at == 0 || (character.is_alphanumeric() && starts_word) {
            found.push(&stem[at..end]);
            end = at;
        }
    }
    found.reverse();
    found
}

fn plain_words(stem: &str) -> Vec<String> {
    written_words(stem).into_iter().map(|word| words(word).concat()).collect()
}

pub fn has_year(stem: &str) -> bool {
    plain_words(stem).iter().any(|word| cell::year(word).is_some())
}

/// A stem's words, without years and words for weather. The file must bear those out, since 2001 can be a station's
/// number and Windhoek starts with "wind": `years` are the first and last of its dates, and `variables` its columns'.
pub fn station_words(stem: &str, years: &[i32], variables: &[Variable]) -> Vec<String> {
    let is_own_year = |year: i32| years.is_empty() || years.iter().any(|own| own.abs_diff(year) <= 1);
    let mut kept = plain_words(stem);
    kept.retain(|word| !(word.is_empty() || cell::year(word).is_some_and(is_own_year) || is_weather(word, variables)));
    kept
}

fn is_weather(word: &str, variables: &[Variable]) -> bool {
    use Concept::{Daily, Duration, Filler, High, Low, Mean, Total};
    let name = Name::read(word);
    let is_held = |named: Variable| {
        variables.iter().any(|&held| held == named || (held.is_temperature() && named.is_temperature()))
    };
    let is_qualifier = name.concepts != Concepts::NONE
        && name.concepts.without(&[Daily, Duration, Filler, High, Low, Mean, Total]) == Concepts::NONE;
    is_one_of(word, GENERAL_WORDS)
        || (word.len() > 2 && is_qualifier)
        || (word.len() > 1 && name.claims.iter().filter_map(|claim| claim.meaning.role.variable()).any(is_held))
}

/// The words that all the stems have, as the first writes them.
pub fn shared_words(stems: &[&str]) -> String {
    let Some((&first, others)) = stems.split_first() else { return String::new() };
    if others.iter().all(|&other| other == first) {
        return first.to_owned();
    }
    let mut shared = written_words(first);
    for other in others {
        let theirs = plain_words(other);
        shared.retain(|word| theirs.contains(&words(word).concat()));
    }
    shared.concat().trim_matches([' ', '_', '-', '.', ',', '(']).to_owned()
}
