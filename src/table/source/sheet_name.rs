//! What a sheet's name says of its rows: their year, their month or their variable.

use super::cell;
use crate::table::vocabulary::{Name, is_one_of, names_weather, words};
use crate::terms::{Calendar, month_named};

#[derive(Debug, Default)]
pub struct SheetName {
    pub year: Option<i32>,
    pub month: Option<u32>,
    names_variable: bool,
    /// Its words that name none of those, and so may name a station.
    other_words: Vec<String>,
}

impl SheetName {
    pub fn read(name: &str) -> Self {
        let mut read = Self::default();
        let mut rest: Vec<String> = Vec::new();
        for word in words(&with_numbers_apart(name)) {
            if let Some(year) = year_in_any_calendar(&word) {
                read.year = Some(year);
            } else if let Some((year, month)) = year_and_month(&word) {
                (read.year, read.month) = (Some(year), Some(month));
            } else if let Some(month) = month_named(&word)
                && !(word == "set" && rest.last().is_some_and(|before| before == "data"))
            {
                read.month = Some(month);
            } else {
                rest.push(word);
            }
        }
        // A number is a month only beside its year, as in `2019-06`. `Table 6 2019` has none, nor has the copy `2019 (2)`.
        let is_month = |word: &String| {
            month_numbered(word).is_some()
                && (word.len() == 2 || rest.len() == 1)
                && !name.contains(&format!("({word})"))
        };
        let numbered = rest.iter().position(is_month);
        if let (Some(_), None, Some(at)) = (read.year, read.month, numbered) {
            read.month = month_numbered(&rest.remove(at));
        }
        // A span of years, such as `1991-2020`, dates no row.
        if words(name).iter().filter(|word| cell::year(word).is_some()).count() > 1 {
            read.year = None;
        }
        let phrase = rest.join(" ");
        read.names_variable = names_weather(name) || names_weather(&phrase) || is_symbol(&phrase);
        if Name::read(&phrase).unknown_words > 0 {
            rest.retain(|word| Name::read(word).unknown_words > 0 && !names_weather(word));
            read.other_words = rest;
        }
        read
    }

    /// Whether it has no word that could be part of a place's name, as `Mar del Plata` has.
    pub fn names_no_place(&self) -> bool {
        self.other_words.is_empty()
    }

    /// Whether the two name years, months or variables, and differ in nothing else.
    pub fn is_of_one_record_with(&self, other: &Self) -> bool {
        let names_a_part = |name: &Self| name.year.is_some() || name.month.is_some() || name.names_variable;
        names_a_part(self) && names_a_part(other) && self.other_words == other.other_words
    }
}

/// Such as `R` for rain, which is asked about once its values are seen.
pub fn is_symbol(name: &str) -> bool {
    name.chars().count() <= 3 && Name::read(name).claims.iter().any(|claim| claim.meaning.role.variable().is_some())
}

/// `Jan2019` as `Jan 2019`. `6月` stays, since it is a month's name.
fn with_numbers_apart(name: &str) -> String {
    let mut spaced = String::new();
    for character in name.chars() {
        let is_after_digit = spaced.ends_with(|last: char| last.is_ascii_digit());
        if character.is_ascii_digit() != is_after_digit && !is_one_of(&character.to_string(), "年 년 月 월") {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    spaced
}

fn year_in_any_calendar(word: &str) -> Option<i32> {
    cell::year(word).or_else(|| word.parse().ok().filter(|&year| !Calendar::of_year(year).is_empty()))
}

fn month_numbered(word: &str) -> Option<u32> {
    word.parse().ok().filter(|month| (1..=12).contains(month))
}

/// `201906`.
fn year_and_month(word: &str) -> Option<(i32, u32)> {
    let (year, month) = word.split_at_checked(4)?;
    if month.len() == 2 { cell::year(year).zip(month_numbered(month)) } else { None }
}
