//! The names of the months and of the days of the week.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::languages::{LANGUAGES, Pattern, without_article};
use crate::text::folded;

pub const MONTH_NAMES: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// In bytes, of which a Thai letter takes three.
const LONGEST_NAME: usize = 40;

#[derive(Clone, Copy, PartialEq)]
enum Named {
    Month(u32),
    Weekday,
}

/// Every form of every name, without spaces or points.
fn names() -> &'static FxHashMap<String, Named> {
    static NAMES: OnceLock<FxHashMap<String, Named>> = OnceLock::new();
    NAMES.get_or_init(|| {
        let mut names = FxHashMap::default();
        for line in LANGUAGES.iter().flat_map(|language| language.lines()) {
            for (place, entry) in (1..).zip(line.entries()) {
                let named = match line.key {
                    "months" => Named::Month(place),
                    "weekdays" => Named::Weekday,
                    _ => break,
                };
                names.extend(entry.split('/').flat_map(forms).map(|form| (form, named)));
            }
        }
        names
    })
}

fn forms(name: &str) -> Vec<String> {
    // Polish "paź" is a month, and the Paz of La Paz is not.
    if name.starts_with('"') {
        return vec![name.trim_matches('"').to_owned()];
    }
    let Some(Pattern { start, optional, .. }) = Pattern::run_together(&Pattern::all_in(name)) else {
        return Vec::new();
    };
    let ends = (0..=optional.len()).filter_map(|length| optional.get(..length));
    ends.map(|end| format!("{start}{end}")).collect()
}

fn named(text: &str) -> Option<Named> {
    // Most callers are only ruling a cell out, so that comes first.
    if text.len() > LONGEST_NAME || !text.starts_with(char::is_alphabetic) {
        return None;
    }
    // `Jun I` is ten days of June, and not the German `Juni`.
    if text.rsplit_once([' ', '.']).is_some_and(|(name, last)| last == "I" && name.trim().len() >= 3) {
        return None;
    }
    let plain: String = folded(text).split([' ', '.']).map(without_article).collect();
    names().get(&plain).or_else(|| names().get(&text.to_lowercase())).copied()
}

/// A name may be of several words, as `كانون الثاني`, `ม.ค.` and `Tháng 1` are.
pub fn month_named(text: &str) -> Option<u32> {
    if let Some(number) = text.strip_suffix(['月', '월']).and_then(|number| number.parse().ok()) {
        return (1..=12).contains(&number).then_some(number);
    }
    match named(text)? {
        Named::Month(month) => Some(month),
        Named::Weekday => None,
    }
}

pub fn is_weekday(word: &str) -> bool {
    named(word) == Some(Named::Weekday)
}

/// `IV`, `IV.` or `iv` is a month only where months are expected.
pub fn month_in_roman(word: &str) -> Option<u32> {
    const NUMERALS: [&str; 12] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];
    let numeral = word.trim_end_matches('.');
    (1..).zip(NUMERALS).find(|month| month.1.eq_ignore_ascii_case(numeral)).map(|month| month.0)
}
