//! The names of the columns that say when and where, rather than what the weather was.

use super::dictionary::Sense;
use super::lexicon::Lexicon;
use super::words::{is_latin, is_one_of, is_unspaced, pieces};
use crate::terms::Role;

/// Where a name could be either of two, the earlier comes first.
const LABELLED_ROLES: [Role; 14] = [
    Role::Ignore,
    Role::DayOfYear,
    Role::Year,
    Role::Month,
    Role::Day,
    Role::Date,
    Role::Week,
    Role::Dekad,
    Role::Hour,
    Role::Minute,
    Role::Latitude,
    Role::Longitude,
    Role::Elevation,
    Role::Station,
];

/// Words that may stand beside a label, as in `Date (UTC)` or `Year local`.
const BESIDE: &str = "utc gmt lst local deg dd m n e north nord norte east";

/// The roles that a name gives, each with whether it was the whole name rather than a word in it.
pub fn labelled(name: &str, lexicon: Lexicon) -> Vec<(Role, bool)> {
    let all = pieces(name);
    let kept = all.iter().rposition(|word| !is_one_of(word, BESIDE)).map_or(all.len(), |last| last + 1);
    let in_script =
        |latin: bool| -> String { all.iter().filter(|word| is_latin(word) == latin).map(String::as_str).collect() };
    let roles_of = |spelling: String| -> Vec<Role> {
        let label = |sense| if let Sense::Label(role) = sense { Some(role) } else { None };
        lexicon.senses(&[spelling]).into_iter().filter_map(label).collect()
    };
    // A bilingual header, such as `年/Year` or `Bulan/Month`, says it twice.
    let mut spellings = vec![all.concat(), all[..kept].concat(), in_script(true), in_script(false)];
    spellings.dedup();
    let mut whole: Vec<Role> = spellings.into_iter().filter(|text| !text.is_empty()).flat_map(roles_of).collect();
    if let [first, second] = &all[..] {
        let in_second = roles_of(second.clone());
        whole.extend(roles_of(first.clone()).into_iter().filter(|role| in_second.contains(role)));
    }
    let mut in_words = senses_anywhere(&all, lexicon);
    // Without spaces, the noun ends the word: 观测日期.
    for word in all.iter().filter(|word| word.starts_with(is_unspaced)) {
        in_words.extend(word.char_indices().flat_map(|(at, _)| lexicon.senses(&[word[at..].to_owned()])));
    }
    let found = |role: Role| {
        let is_whole = whole.contains(&role);
        (is_whole || in_words.contains(&Sense::LabelWord(role))).then_some((role, is_whole || all.len() == 1))
    };
    LABELLED_ROLES.into_iter().filter_map(found).collect()
}

fn senses_anywhere(words: &[String], lexicon: Lexicon) -> Vec<Sense> {
    (0..words.len()).flat_map(|at| lexicon.senses(&words[at..])).collect()
}

fn has_word_for(text: &str, sense: Sense) -> bool {
    senses_anywhere(&pieces(text), Lexicon::default()).contains(&sense)
}

/// Whether a cell labels a row as a summary of the others.
pub fn is_summary(cell: &str) -> bool {
    has_word_for(cell, Sense::Summary)
}

/// Whether a header says only that its column holds the values.
pub fn is_value_label(header: &str) -> bool {
    has_word_for(header, Sense::ValueHeading)
}

/// Whether a header says that its cells name what each row is of.
pub fn is_element_label(header: &str) -> bool {
    has_word_for(header, Sense::ElementHeading)
}

pub fn is_unit_label(header: &str) -> bool {
    has_word_for(header, Sense::UnitHeading)
}

/// Whether a header is of one hour of the day: `RH 09:00`, `RH_1500`, `3pm humidity`, `RH morning` or `RH II`.
pub fn names_time_of_day(header: &str) -> bool {
    let all = pieces(without_caption(header));
    let is_time = |at: usize| {
        let is_height = all.get(at + 1).is_some_and(|next| is_one_of(next, "m cm ft")) || all[at] == "2";
        let is_hour = match all[at].parse::<u32>() {
            Ok(number) if all[at].len() > 2 => {
                number < 2400 && number % 100 % 15 == 0 && !(1801..2100).contains(&number)
            }
            Ok(hour) => (6..24).contains(&hour) || all[at].starts_with('0') && all[at].len() == 2,
            Err(_) => false,
        };
        is_hour && !is_height
    };
    has_word_for(header, Sense::TimeOfDay) || (0..all.len()).any(is_time)
}

/// A title without the number that a yearbook gives to its table: `Table 12.`, `Tabel 1.2.7` or `13-5`.
fn without_caption(title: &str) -> &str {
    let is_of_number = |mark: char| mark.is_ascii_digit() || ".-".contains(mark);
    let from_number = title.trim_start_matches(|mark: char| !mark.is_ascii_digit());
    let rest = from_number.trim_start_matches(is_of_number);
    let (before, number) = (&title[..title.len() - from_number.len()], &from_number[..from_number.len() - rest.len()]);
    let is_called_table = matches!(&pieces(before)[..], [word] if is_one_of(word, "tab* cuadro quadro bang 表"));
    let is_no_time = number.contains(['.', '-']) && !number.ends_with("00") && !number.ends_with("30");
    if is_called_table || (before.is_empty() && is_no_time) { rest } else { title }
}
