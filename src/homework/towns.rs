//! Which town each student gets.

use fastrand::Rng;

use super::synthetic::SyntheticYear;
use crate::atlas::Atlas;
use crate::towns::{Town, Towns};

/// Degrees from the equator. Nearer, the days hardly change; further, winter's H₀ is too small to round by hand.
const LATITUDES: std::ops::RangeInclusive<f64> = 3.0..=48.0;
const TOWNS_OF_A_COUNTRY: usize = 12;
const LEAST_POPULATION: usize = 50_000;
/// The list also has the districts of cities, which lie within this of a larger town.
const CITY_KM: f64 = 30.0;
/// Degrees of latitude between any two students, so that their H₀ differs. A larger class uses the later ones.
const GAPS: [f64; 4] = [1.5, 0.4, 0.1, 0.005];

/// A longer list starts as a shorter one does, so a student can be added at the end.
pub fn years_of_towns<'a>(towns: &'a Towns, atlas: &Atlas, seed: u32, count: usize) -> Vec<(&'a Town, SyntheticYear)> {
    let mut random = Rng::with_seed(seed.into());
    // Sorted by these numbers, since `shuffle` gives another order where `usize` has 32 bits.
    let mut drawn: Vec<(u64, &Town)> = candidates(towns).map(|town| (random.u64(..), town)).collect();
    drawn.sort_by_key(|&(number, _)| number);

    let mut chosen: Vec<(&Town, SyntheticYear)> = Vec::new();
    for gap in GAPS {
        for &(_, town) in &drawn {
            if chosen.len() == count {
                return chosen;
            }
            let is_apart = |other: &Town| (other.position.latitude - town.position.latitude).abs() >= gap;
            if chosen.iter().all(|(other, _)| is_apart(other))
                && let Some(year) = SyntheticYear::at(town, atlas, &mut random)
            {
                chosen.push((town, year));
            }
        }
    }
    chosen
}

fn candidates(towns: &Towns) -> impl Iterator<Item = &Town> {
    towns.by_country().flat_map(|of_country| {
        let is_suitable = move |&(place, town): &(usize, &Town)| {
            let is_district =
                || of_country[..place].iter().any(|larger| larger.position.km_to(town.position) < CITY_KM);
            LATITUDES.contains(&town.position.latitude.abs()) && !is_district()
        };
        let large = of_country.iter().take_while(|town| town.population >= LEAST_POPULATION);
        large.enumerate().filter(is_suitable).map(|(_, town)| town).take(TOWNS_OF_A_COUNTRY)
    })
}
