//! Numbers and lists as a reader expects to see them.

/// Fixed decimals, never "-0.00", and empty for a missing value.
pub fn fixed(value: f64, decimals: usize) -> String {
    if !value.is_finite() {
        return String::new();
    }
    let text = format!("{value:.decimals$}");
    if text.bytes().all(|byte| b"-0.".contains(&byte)) { text.replace('-', "") } else { text }
}

/// At most `decimals` decimals.
pub fn up_to(value: f64, decimals: usize) -> String {
    let text = fixed(value, decimals);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// The decimals that show `digits` significant digits of `value`.
pub fn decimals_for(value: f64, digits: usize) -> usize {
    let magnitude = if value == 0.0 { 0.0 } else { value.abs().log10().floor() };
    (digits as f64 - 1.0 - magnitude).clamp(0.0, 30.0) as usize
}

pub fn significant(value: f64, digits: usize) -> String {
    fixed(value, decimals_for(value, digits))
}

/// Whether it has so many digits, or zeros after its point, that a power of ten reads better.
pub fn is_unwieldy(value: f64, decimals: u8) -> bool {
    value.is_finite() && (value.abs() >= 1e8 || (value != 0.0 && value.abs() < 1e-6 && decimals > 9))
}

/// "9.925 × 10¹⁹", with spaces that do not break.
pub fn scientific(value: f64) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let text = format!("{value:.3e}");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let raised: String =
        exponent.chars().map(|own| own.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize])).collect();
    format!("{}\u{a0}×\u{a0}10{raised}", minus(digits))
}

/// Swaps the hyphens of numbers for true minus signs.
pub fn minus(number: &str) -> String {
    number.replace('-', "−")
}

/// With a decimal point or a decimal comma, and either minus sign.
pub fn typed_number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").replace('−', "-").parse().ok().filter(|value: &f64| value.is_finite())
}

/// A latitude, such as "13.5° N".
pub fn north_or_south(degrees: f64, decimals: usize) -> String {
    format!("{}° {}", fixed(degrees.abs(), decimals), if degrees < 0.0 { 'S' } else { 'N' })
}

/// "14,610"
pub fn thousands(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", thousands(count / 1000), count % 1000) }
}

/// "1 day", "14,610 days"
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", thousands(count), if count == 1 { "" } else { "s" })
}

/// "a, b and c"
pub fn listed<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.as_ref().to_owned()).collect();
    match items.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => String::new(),
    }
}

/// "a, b or c"
pub fn any_of(words: impl Iterator<Item = String>) -> String {
    let mut distinct: Vec<String> = words.collect();
    distinct.dedup();
    match distinct.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
        _ => distinct.concat(),
    }
}

/// Each item once, where it first comes.
pub fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = Vec::new();
    for item in items {
        if !seen.contains(&item) {
            seen.push(item);
        }
    }
    seen
}

/// The first few items of a list that may be very long, and its length.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Few<T> {
    first: Vec<T>,
    pub count: usize,
}

impl<T> Few<T> {
    pub fn of(items: impl ExactSizeIterator<Item = T>) -> Self {
        const SHOWN: usize = 3;
        Self { count: items.len(), first: items.take(SHOWN).collect() }
    }

    /// "a, b, c and 12 more"
    pub fn listed(&self, word: impl Fn(&T) -> String) -> String {
        self.listed_with_rest(word, |rest| format!("{} more", thousands(rest)))
    }

    /// `rest` words the number of those that are not shown.
    pub fn listed_with_rest(&self, word: impl Fn(&T) -> String, rest: impl Fn(usize) -> String) -> String {
        let mut words: Vec<String> = self.first.iter().map(word).collect();
        if self.count > words.len() {
            words.push(rest(self.count - words.len()));
        }
        listed(words)
    }
}

/// A user's text inside a message, cut so that it cannot bury the message.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}

pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// Turkish saved as Windows-1254 is decoded with ý, þ and ð for ı, ş and ğ.
fn plain_letter(letter: char) -> char {
    match letter {
        'à'..='å' | 'ª' | 'ă' | 'ą' | 'ạ'..='ặ' => 'a',
        'ç' | 'ć' | 'č' => 'c',
        'đ' => 'd',
        'è'..='ë' | 'ę' | 'ě' | 'ẹ'..='ệ' => 'e',
        'ğ' | 'ð' => 'g',
        'ì'..='ï' | 'ı' | 'ý' | 'ĩ' | 'ỉ' | 'ị' => 'i',
        'ł' => 'l',
        'ñ' | 'ń' | 'ň' => 'n',
        'ò'..='ö' | 'ø' | 'ơ' | 'ọ'..='ợ' => 'o',
        'ř' => 'r',
        'ş' | 'þ' | 'ś' | 'š' => 's',
        'ù'..='ü' | 'ũ' | 'ů' | 'ư' | 'ụ'..='ự' | 'µ' | 'μ' => 'u',
        'ỳ'..='ỹ' => 'y',
        'ź' | 'ż' | 'ž' => 'z',
        'ё' => 'е',
        'آ' | 'أ' | 'إ' => 'ا',
        'ة' => 'ه',
        'ى' | 'ی' => 'ي',
        'ک' => 'ك',
        '₀' => '0',
        '¹' => '1',
        '²' => '2',
        '∆' => 'δ',
        'º' => ' ',
        '℃' => 'c',
        '℉' => 'f',
        _ => letter,
    }
}

/// Lower case without accents, Arabic vowels and stretching, or Thai tone marks.
pub fn folded(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut plain = String::with_capacity(text.len());
    for letter in text.to_lowercase().chars() {
        match letter {
            '\u{300}'..='\u{36f}' | '\u{640}' | '\u{64b}'..='\u{65f}' | '\u{e47}'..='\u{e4c}' => {}
            '㎡' => plain += "m2",
            '㎜' => plain += "mm",
            'ß' => plain += "ss",
            _ => plain.push(plain_letter(letter)),
        }
    }
    plain
}

/// With a space for each character that XML has no place for. One would spoil an SVG or a Word file.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

/// Text that is safe inside HTML, MathML or SVG.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Letters and digits with hyphens between, whatever `parts` hold.
pub fn file_name(parts: &[&str], extension: &str) -> String {
    let text =
        parts.iter().map(|part| part.chars().take(50).collect::<String>().to_lowercase()).collect::<Vec<_>>().join(" ");
    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    format!("{}.{extension}", words.join("-"))
}
