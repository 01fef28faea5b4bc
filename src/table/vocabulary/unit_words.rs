//! Other languages' words for units and periods, put into English.

use std::ops::Range;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::words::{is_unspaced, starts};
use crate::terms::languages::{LANGUAGES, Pattern, without_article};

struct Translation {
    words: Vec<Pattern>,
    english: &'static str,
}

/// By the letters that their first word must start with.
fn translations() -> &'static FxHashMap<String, Vec<Translation>> {
    static TRANSLATIONS: OnceLock<FxHashMap<String, Vec<Translation>>> = OnceLock::new();
    TRANSLATIONS.get_or_init(|| {
        let mut translations: FxHashMap<String, Vec<Translation>> = FxHashMap::default();
        for line in LANGUAGES.iter().flat_map(|language| language.lines()) {
            let Some(english) = line.key.strip_prefix("unit ") else { continue };
            for words in line.entries().map(Pattern::all_in) {
                translations.entry(words[0].start.clone()).or_default().push(Translation { words, english });
            }
        }
        translations
    })
}

/// Where each run of letters of one script is, and each run of digits.
fn runs(text: &str) -> Vec<Range<usize>> {
    let kind = |character: char| (character.is_numeric(), is_unspaced(character));
    let (mut runs, mut last_kind): (Vec<Range<usize>>, _) = (Vec::new(), None);
    for (at, character) in text.char_indices().filter(|(_, character)| character.is_alphanumeric()) {
        let end = at + character.len_utf8();
        match runs.last_mut() {
            Some(run) if run.end == at && last_kind == Some(kind(character)) => run.end = end,
            _ => runs.push(at..end),
        }
        last_kind = Some(kind(character));
    }
    runs
}

/// A folded text with its signs where they were: `мдж/м2 сут` becomes `mj/m2 day`.
pub fn with_english_units(text: &str) -> String {
    let runs = runs(text);
    let (mut translated, mut copied, mut at) = (String::new(), 0, 0);
    while at < runs.len() {
        let Some(translation) = longest(text, &runs[at..]) else {
            at += 1;
            continue;
        };
        translated += &text[copied..runs[at].start];
        if translated.ends_with(char::is_alphanumeric) {
            translated.push(' ');
        }
        translated += translation.english;
        at += translation.words.len();
        copied = runs[at - 1].end;
    }
    translated + &text[copied..]
}

/// The translation of most words at the start of `runs`. None reaches across a bracket.
fn longest(text: &str, runs: &[Range<usize>]) -> Option<&'static Translation> {
    const LONGEST_START: usize = 48;
    let word = |run: &Range<usize>| without_article(&text[run.clone()]);
    let fits = |translation: &&Translation| {
        runs.get(..translation.words.len()).is_some_and(|own| {
            translation.words.iter().zip(own).all(|(pattern, run)| pattern.matches(word(run)))
                && !text[own[0].start..own[own.len() - 1].end].contains(['(', ')', '[', ']'])
        })
    };
    let starts = starts(word(&runs[0])).filter(|start| start.len() <= LONGEST_START);
    let candidates = starts.filter_map(|start| translations().get(start)).flatten();
    candidates.filter(fits).max_by_key(|translation| translation.words.len())
}
