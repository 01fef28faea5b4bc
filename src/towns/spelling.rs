//! Names compared without their case, accents, spaces and punctuation.

/// Every marked letter in the list of towns.
const PLAIN_LETTERS: [(&str, &str); 19] = [
    ("àáâãäåāăąəạảấầẩậắằ", "a"),
    ("æ", "ae"),
    ("çćč", "c"),
    ("ðďđḍḏḑ", "d"),
    ("èéêëēĕėęěếềễệ", "e"),
    ("ğ", "g"),
    ("ħḥḩẖ", "h"),
    ("ìíîïĩīĭıḯỉị", "i"),
    ("ľł", "l"),
    ("ñńňṅ", "n"),
    ("òóôõöøōŏőơọỏốồổỗộớờợ", "o"),
    ("œ", "oe"),
    ("řṟ", "r"),
    ("śşšșṣ", "s"),
    ("ß", "ss"),
    ("ţťțṭ", "t"),
    ("ùúûüũūŭůưụủứừửự", "u"),
    ("ýÿỳỹ", "y"),
    ("źżžẕ", "z"),
];
/// Accents that are characters of their own, and the letters that stand for an apostrophe.
const MARKS: std::ops::RangeInclusive<char> = '\u{2b0}'..='\u{36f}';

/// How typed letters fit a name, the best first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Whole,
    Start,
    LaterWord,
}

/// The plain forms of all the names of one town or country, with bars between.
#[derive(Debug, Clone, PartialEq)]
pub struct Spellings(String);

impl Spellings {
    /// `names` have bars between them.
    pub fn new(names: &str) -> Self {
        Self(names.split('|').map(plain).collect::<Vec<_>>().join("|"))
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.split('|')
    }

    /// `letters` are plain, and have no spaces.
    pub fn fit(&self, letters: &str) -> Option<Fit> {
        self.iter().filter_map(|name| fit(name, letters)).min()
    }
}

fn fit(name: &str, letters: &str) -> Option<Fit> {
    let mut rest = name.bytes().filter(|&byte| byte != b' ');
    if letters.bytes().all(|letter| rest.next() == Some(letter)) {
        return Some(if rest.next().is_none() { Fit::Whole } else { Fit::Start });
    }
    let (_, later_words) = name.split_once(' ')?;
    fit(later_words, letters).and(Some(Fit::LaterWord))
}

/// Lower case without accents, and one space for whatever lies between words.
pub fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for letter in text.to_lowercase().chars().filter(|letter| !MARKS.contains(letter)) {
        if letter.is_ascii_alphanumeric() {
            plain.push(letter);
        } else if letter.is_alphabetic() {
            match PLAIN_LETTERS.iter().find(|(marked, _)| marked.contains(letter)) {
                Some((_, unmarked)) => plain.push_str(unmarked),
                None => plain.push(letter),
            }
        } else if !plain.is_empty() && !plain.ends_with(' ') {
            plain.push(' ');
        }
    }
    plain.truncate(plain.trim_end().len());
    plain
}

/// The plain words of what a user typed. A text that is too long to be a place has none.
pub fn words(text: &str) -> Vec<String> {
    const MOST_CHARACTERS: usize = 120;
    if text.chars().nth(MOST_CHARACTERS).is_some() {
        return Vec::new();
    }
    plain(text).split_whitespace().map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_name_in_the_list_can_be_typed_in_ascii() {
        for town in crate::towns::Towns::built_in().iter() {
            assert!(town.spellings.0.is_ascii(), "{town}");
        }
    }
}
