//! Matching words in headers, whatever their case, accents or punctuation.

use crate::terms::languages::without_article;
use crate::text::folded;

/// Folded runs of letters and digits; a percent sign is a word too.
pub fn words(text: &str) -> Vec<String> {
    let spaced = folded(text).replace('%', " % ");
    spaced.split(|c: char| !c.is_alphanumeric() && c != '%').filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// Words cut also where the case or the script changes and around digits: `AirTemp2m` is air, temp, 2 and m.
/// Arabic words lose their article.
pub fn pieces(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.chars().collect();
    let mut spaced = String::new();
    for (at, &character) in characters.iter().enumerate() {
        let before = at.checked_sub(1).map_or(' ', |before| characters[before]);
        let starts_word = character.is_uppercase() && before.is_lowercase();
        let changes_kind =
            character.is_numeric() != before.is_numeric() || is_unspaced(character) != is_unspaced(before);
        if starts_word || changes_kind {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    let bare = |word: String| if word.is_ascii() { word } else { without_article(&word).to_owned() };
    words(&spaced).into_iter().map(bare).collect()
}

/// The word's starts, the longest first.
pub fn starts(word: &str) -> impl Iterator<Item = &str> {
    (1..=word.len()).rev().filter_map(|end| word.get(..end))
}

/// The scripts whose headers have no spaces between their words.
pub fn is_unspaced(character: char) -> bool {
    let is_thai = ('\u{e00}'..'\u{e80}').contains(&character);
    is_thai || is_east_asian(character)
}

pub fn is_latin(word: &str) -> bool {
    const CYRILLIC: char = '\u{400}';
    word.starts_with(|first: char| first < CYRILLIC)
}

/// Chinese, Japanese and Korean.
pub fn is_east_asian(character: char) -> bool {
    ('\u{3040}'..'\u{d7b0}').contains(&character) && !('\u{3200}'..'\u{3400}').contains(&character)
}

pub fn is_digits(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// `choices` is a list of words with spaces between, in which `temp*` stands for any word that starts so, and
/// `*date` for any that ends so.
pub fn is_one_of(word: &str, choices: &str) -> bool {
    let word = word.as_bytes();
    choices.as_bytes().split(|&byte| byte == b' ').any(|choice| match choice {
        [start @ .., b'*'] => word.starts_with(start),
        [b'*', end @ ..] => word.ends_with(end),
        _ => word == choice,
    })
}

pub fn any_of(words: &[String], choices: &str) -> bool {
    words.iter().any(|word| is_one_of(word, choices))
}

/// The text outside brackets, and the text inside them with a semicolon after each pair.
pub fn split_brackets(text: &str) -> (String, String) {
    let (mut outside, mut inside, mut depth) = (String::new(), String::new(), 0_usize);
    for character in text.chars() {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => {
                depth = depth.saturating_sub(1);
                inside.push(';');
            }
            _ if depth > 0 => inside.push(character),
            _ => outside.push(character),
        }
    }
    (outside.trim().to_owned(), inside)
}
