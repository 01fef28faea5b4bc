//! Names for stations' files, without their extensions. None is given twice.

use std::collections::HashSet;

use crate::text::{file_name, folded};

/// With four characters, DSSAT finds a file whatever year a run starts in.
const CODE_LENGTH: usize = 4;

#[derive(Default)]
pub struct Names {
    taken: HashSet<String>,
}

impl Names {
    /// SANT for Santa Ana; then SANR for Santa Rosa; then SA02, SA03 and so on.
    pub fn dssat(&mut self, station: &str) -> String {
        let plain = folded(station).to_uppercase();
        let letters: String = plain.chars().filter(char::is_ascii_alphabetic).chain("XXXX".chars()).collect();
        let ending_in = |end: String| letters[..CODE_LENGTH.saturating_sub(end.len())].to_owned() + &end;
        let later_words = plain.split(|c: char| !c.is_alphanumeric()).skip(1);
        let initials = later_words.filter_map(|word| word.chars().next()).filter(char::is_ascii_alphabetic);
        // Two digits, since Windows allows no file named COM2.
        let numbers = (2..).map(|number| format!("{number:02}"));
        self.first_free([String::new()].into_iter().chain(initials.map(String::from)).chain(numbers).map(ending_in))
    }

    /// "santa-ana-weather"; then "santa-ana-weather-2" and so on.
    pub fn apsim(&mut self, station: &str) -> String {
        let stem = file_name(&[station, "weather"], "").trim_end_matches('.').to_owned();
        self.first_free([stem.clone()].into_iter().chain((2..).map(|number| format!("{stem}-{number}"))))
    }

    fn first_free(&mut self, mut names: impl Iterator<Item = String>) -> String {
        names.find(|name| self.taken.insert(name.clone())).expect("the numbers never end")
    }
}
