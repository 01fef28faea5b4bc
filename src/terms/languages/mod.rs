//! The word lists, one text file a language. `docs/languages.md` describes their form.

use crate::text::folded;

/// The lists that are made ready together, when a word first needs them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// English and the symbols, which any table may use.
    Common,
    Latin,
    OtherScripts,
}

pub struct Language {
    pub group: Group,
    text: &'static str,
}

const fn language(group: Group, text: &'static str) -> Language {
    Language { group, text }
}

/// Where nothing shows which of two languages a word is in, the earlier is taken.
pub const LANGUAGES: [Language; 23] = [
    language(Group::Common, include_str!("en.txt")),
    language(Group::Common, include_str!("symbols.txt")),
    language(Group::Latin, include_str!("es.txt")),
    language(Group::Latin, include_str!("pt.txt")),
    language(Group::Latin, include_str!("fr.txt")),
    language(Group::Latin, include_str!("id.txt")),
    language(Group::Latin, include_str!("tr.txt")),
    language(Group::Latin, include_str!("de.txt")),
    language(Group::Latin, include_str!("it.txt")),
    language(Group::Latin, include_str!("nl.txt")),
    language(Group::Latin, include_str!("pl.txt")),
    language(Group::Latin, include_str!("ca.txt")),
    language(Group::Latin, include_str!("cs.txt")),
    language(Group::Latin, include_str!("sv.txt")),
    language(Group::Latin, include_str!("vi.txt")),
    language(Group::OtherScripts, include_str!("zh.txt")),
    language(Group::OtherScripts, include_str!("ja.txt")),
    language(Group::OtherScripts, include_str!("ko.txt")),
    language(Group::OtherScripts, include_str!("th.txt")),
    language(Group::OtherScripts, include_str!("ru.txt")),
    language(Group::OtherScripts, include_str!("uk.txt")),
    language(Group::OtherScripts, include_str!("ar.txt")),
    language(Group::OtherScripts, include_str!("fa.txt")),
];

/// `rain: pluie*, hauteur d'eau`
pub struct Line {
    pub key: &'static str,
    list: &'static str,
}

impl Language {
    pub fn lines(&self) -> impl Iterator<Item = Line> {
        self.text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
            let (key, list) = line.split_once(':').unwrap_or((line, ""));
            Line { key, list }
        })
    }
}

impl Line {
    pub fn entries(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.list.split([',', '،']).map(str::trim).filter(|entry| !entry.is_empty())
    }
}

/// One word of an entry: `rain`, `temp|erature` cut short anywhere after the bar, or `cloud*` with any ending.
#[derive(Debug, Clone)]
pub struct Pattern {
    pub start: String,
    pub optional: String,
    pub is_stem: bool,
}

impl Pattern {
    /// The words of an entry, in lower case without accents.
    pub fn all_in(entry: &str) -> Vec<Self> {
        let is_gap = |character: char| !character.is_alphanumeric() && !"*|%".contains(character);
        folded(entry).split(is_gap).filter(|word| !word.is_empty()).map(Self::of).collect()
    }

    fn of(word: &str) -> Self {
        let letters = without_article(word.trim_end_matches('*'));
        let (start, optional) = letters.split_once('|').unwrap_or((letters, ""));
        Self { start: start.to_owned(), optional: optional.to_owned(), is_stem: word.ends_with('*') }
    }

    /// The words written as one; `None` if any but the last has several forms.
    pub fn run_together(words: &[Self]) -> Option<Self> {
        let (last, others) = words.split_last()?;
        if last.start.is_empty() || others.iter().any(|word| word.is_stem || !word.optional.is_empty()) {
            return None;
        }
        Some(Self { start: words.iter().map(|word| word.start.as_str()).collect(), ..last.clone() })
    }

    pub fn matches(&self, word: &str) -> bool {
        word.strip_prefix(&self.start).is_some_and(|end| self.is_stem || self.optional.starts_with(end))
    }
}

/// Arabic writes "the", "and the", "in the" and "for the" as part of the next word.
pub fn without_article(word: &str) -> &str {
    if word.is_ascii() {
        return word;
    }
    let bare = ["ال", "وال", "بال", "لل"].iter().find_map(|article| word.strip_prefix(article));
    bare.filter(|bare| bare.chars().count() >= 2).unwrap_or(word)
}
