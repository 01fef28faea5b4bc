//! Matching words in headers, whatever their case, accents or punctuation.

use crate::text::folded;

/// Folded runs of letters and digits; a percent sign is a word too.
pub fn words(text: &str) -> Vec<String> {
    let spaced = folded(text).replace('%', " % ");
    spaced.split(|c: char| !c.is_alphanumeric() && c != '%').filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// `SolarRadiation` as `Solar Radiation`.
pub fn uncamelled(text: &str) -> String {
    let mut spaced = String::new();
    for character in text.chars() {
        if character.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    spaced
}

/// `choices` is a list of words with spaces between, in which `temp*` stands for any word that starts so.
pub fn is_one_of(word: &str, choices: &str) -> bool {
    let word = word.as_bytes();
    choices.as_bytes().split(|&byte| byte == b' ').any(|choice| match choice {
        [start @ .., b'*'] => word.starts_with(start),
        _ => word == choice,
    })
}

pub fn any_of(words: &[String], choices: &str) -> bool {
    words.iter().any(|word| is_one_of(word, choices))
}

/// The text outside brackets, and the text inside them.
pub fn split_brackets(text: &str) -> (String, String) {
    let (mut outside, mut inside, mut depth) = (String::new(), String::new(), 0_usize);
    for character in text.chars() {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => {
                depth = depth.saturating_sub(1);
                inside.push(' ');
            }
            _ if depth > 0 => inside.push(character),
            _ => outside.push(character),
        }
    }
    (outside.trim().to_owned(), inside)
}
