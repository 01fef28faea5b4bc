//! What may have been meant by a text that is no town.

use super::list::Towns;
use super::spelling::words;
use super::town::{Town, sort_largest_first};

impl Towns {
    /// The towns of a country that it names; else those that its first words name, as in "Yola, Adamawa"; else those
    /// that are spelt almost like it. The likeliest is first.
    pub fn suggestions(&self, text: &str) -> Vec<&Town> {
        let all = words(text);
        if all.is_empty() {
            return Vec::new();
        }
        if let Some(country) = self.countries_named(&all.concat()).next() {
            return country.towns.iter().collect();
        }
        let last_part = words(text.rsplit(',').next().unwrap_or_default()).concat();
        let country = self.countries_named(&last_part).next().and_then(|country| country.towns.first());
        for count in (1..=all.len()).rev() {
            let name = all[..count].concat();
            let mut towns = self.named(&name);
            if towns.is_empty() {
                towns = self.spelt_like(&name);
            }
            if !towns.is_empty() {
                let (in_country, elsewhere): (Vec<&Town>, Vec<&Town>) =
                    towns.into_iter().partition(|town| country.is_some_and(|largest| largest.country == town.country));
                return [in_country, elsewhere].concat();
            }
        }
        Vec::new()
    }

    /// With the same first letter, and one or two others wrong, missing, added or swapped.
    fn spelt_like(&self, letters: &str) -> Vec<&Town> {
        let most_slips = match letters.len() {
            0..=3 => return Vec::new(),
            4..=6 => 1,
            _ => 2,
        };
        let slips = |name: &str| {
            if name.bytes().next() != letters.bytes().next() {
                return None;
            }
            let name = name.replace(' ', "");
            (name.len().abs_diff(letters.len()) <= most_slips).then(|| strsim::osa_distance(&name, letters))
        };
        let alike: Vec<(usize, &Town)> =
            self.iter().filter_map(|town| Some((town.spellings.iter().filter_map(slips).min()?, town))).collect();
        let fewest = alike.iter().map(|&(slips, _)| slips).fold(most_slips, usize::min);
        let mut closest: Vec<&Town> =
            alike.into_iter().filter(|&(slips, _)| slips == fewest).map(|(_, town)| town).collect();
        sort_largest_first(&mut closest);
        closest
    }
}
