//! The town that a table's title names.

use super::list::Towns;
use super::spelling::words;
use super::station_name::is_at_latitude;
use super::town::Town;

/// What comes before a place in English, French, Spanish and Portuguese, without accents.
const PREPOSITIONS: [&str; 8] = ["at", "of", "in", "for", "a", "de", "en", "em"];
/// Of a town with its country, the kind of station and the years.
const MOST_WORDS: usize = 7;

impl Towns {
    /// One large town that is a whole line, or ends one after a preposition. It lies at any `latitude` that is known.
    pub fn of_title(&self, lines: &[String], latitude: Option<f64>) -> Option<&Town> {
        let mut found: Vec<&Town> = Vec::new();
        for line in lines {
            let words = words(line.split('(').next().unwrap_or_default());
            let starts = (words.len().saturating_sub(MOST_WORDS)..words.len())
                .filter(|&start| start == 0 || PREPOSITIONS.contains(&&words[start - 1][..]));
            found.extend(starts.filter_map(|start| self.of_station(&words[start..].join(" "), None)).next());
        }
        found.dedup();
        let [town] = found[..] else { return None };
        latitude.is_none_or(|latitude| is_at_latitude(town, latitude)).then_some(town)
    }
}
