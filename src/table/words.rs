//! Matching words in headers, whatever their case, accents or punctuation.

const PLAIN_LETTERS: [(&str, char); 12] = [
    ("àáâãä", 'a'),
    ("ç", 'c'),
    ("èéêë", 'e'),
    ("ìíîï", 'i'),
    ("ñ", 'n'),
    ("òóôõö", 'o'),
    ("ùúûü", 'u'),
    ("₀", '0'),
    ("²", '2'),
    ("º", ' '),
    ("℃", 'c'),
    ("℉", 'f'),
];

/// Lower case without accents.
pub fn folded(text: &str) -> String {
    let plain = |c: char| PLAIN_LETTERS.iter().find(|(marked, _)| marked.contains(c)).map_or(c, |letter| letter.1);
    let is_combining = |c: &char| ('\u{300}'..'\u{370}').contains(c);
    text.to_lowercase().chars().filter(|c| !is_combining(c)).map(|c| if c.is_ascii() { c } else { plain(c) }).collect()
}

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
