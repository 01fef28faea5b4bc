//! What tells a town from others of its name.

use super::list::Towns;
use super::nearby::{LANDMARK_KM, best_known, how_far};
use super::town::Town;
use crate::text::thousands;

/// A town that people place others by has at least this many times their people.
const LANDMARK_TIMES: usize = 3;

impl Towns {
    /// Its position and its population; and if its country has another of its name, a larger town that it is near.
    pub fn details(&self, town: &Town) -> String {
        let mut details = vec![town.position.to_string(), format!("population {}", thousands(town.population))];
        if let Some(landmark) = self.landmark(town) {
            details.push(format!("{} {}", how_far(town.position, landmark), landmark.name));
        }
        details.join(" · ")
    }

    fn landmark(&self, town: &Town) -> Option<&Town> {
        let country = self.countries.iter().find(|country| country.towns[0].country == town.country)?;
        let spelling = town.spellings.iter().next();
        let (namesakes, others): (Vec<&Town>, Vec<&Town>) =
            country.towns.iter().partition(|other| other.spellings.iter().next() == spelling);
        if namesakes.len() < 2 {
            return None;
        }
        let larger = others.into_iter().take_while(|other| other.population >= LANDMARK_TIMES * town.population);
        best_known(larger, town.position, LANDMARK_KM)
    }
}
