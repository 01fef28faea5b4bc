//! The town that a station is named after.

use super::list::Towns;
use super::spelling::{Fit, words};
use super::town::{Town, sort_largest_first};

/// Words that say what kind of station it is, and not where.
const STATION_WORDS: &str = "aero aerodrome aerodromo aeroport aeroporto aeropuerto agro agromet air airfield airport \
                             ap apt arpt aws daily data estacao estacion international intl met meteo meteorological \
                             monthly obs observatory station stn synop synoptic weather";
/// An airport may be some 50 km from its town.
const MOST_DEGREES_APART: f64 = 0.5;
/// With no latitude to check it by, a smaller town is too likely to share its name with a village or a common word.
const LEAST_UNCHECKED_POPULATION: usize = 100_000;
/// Of several that fit, the largest is taken only if it has this many times the people of the next.
const CLEAR_LEAD: usize = 10;
const LEAST_LETTERS_IN_PART: usize = 4;

/// The plain words of a station's name that may say where it is.
pub(super) fn place_words(name: &str) -> Vec<String> {
    let mut words = words(name);
    words.retain(|word| word.parse::<u64>().is_err() && !STATION_WORDS.split(' ').any(|known| known == word));
    words
}

pub(super) fn is_at_latitude(town: &Town, latitude: f64) -> bool {
    (town.position.latitude - latitude).abs() <= MOST_DEGREES_APART
}

impl Towns {
    /// `None` unless one town is convincing, and lies at any `latitude` that is known, in degrees north.
    pub fn of_station(&self, name: &str, latitude: Option<f64>) -> Option<&Town> {
        let words = place_words(name);
        let towns = match latitude {
            Some(latitude) => self.named_in(&words, latitude),
            None => self.named(&words.join(" ")),
        };
        let (&largest, others) = towns.split_first()?;
        let is_clear = others.iter().all(|other| largest.population >= CLEAR_LEAD * other.population);
        (is_clear && (latitude.is_some() || largest.population >= LEAST_UNCHECKED_POPULATION)).then_some(largest)
    }

    /// The towns at that latitude which the longest run of the words names, as "Kano" in "Mallam Aminu Kano".
    fn named_in(&self, words: &[String], latitude: f64) -> Vec<&Town> {
        let candidates: Vec<&Town> = self.iter().filter(|town| is_at_latitude(town, latitude)).collect();
        for length in (1..=words.len()).rev() {
            let mut runs: Vec<String> = words.windows(length).map(<[String]>::concat).collect();
            runs.retain(|run| length == words.len() || run.len() >= LEAST_LETTERS_IN_PART);
            let is_named = |town: &&Town| runs.iter().any(|run| town.spellings.fit(run) == Some(Fit::Whole));
            let mut named: Vec<&Town> = candidates.iter().copied().filter(is_named).collect();
            if !named.is_empty() {
                sort_largest_first(&mut named);
                return named;
            }
        }
        Vec::new()
    }
}
