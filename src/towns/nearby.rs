//! The town by which a position is known.

use super::list::Towns;
use super::town::Town;
use crate::atlas::Position;
use crate::text::fixed;

const NEAR_KM: f64 = 30.0;
/// People place a position by a town that is no farther than this.
pub(super) const LANDMARK_KM: f64 = 300.0;
/// Added to each distance, so that a city wins over its districts, which the list holds too.
const TOWN_RADIUS_KM: f64 = 3.0;
const KM_PER_DEGREE_OF_LATITUDE: f64 = 111.0;

impl Towns {
    pub fn near(&self, position: Position) -> Option<&Town> {
        best_known(self.iter(), position, NEAR_KM)
    }

    /// Such as "40 km from Kursk, Russia".
    pub fn whereabouts(&self, position: Position) -> Option<String> {
        let town = self.near(position).or_else(|| best_known(self.iter(), position, LANDMARK_KM))?;
        Some(format!("{} {town}", how_far(position, town)))
    }
}

/// The words before the town's name.
pub(super) fn how_far(position: Position, town: &Town) -> String {
    let km = position.km_to(town.position);
    if km < TOWN_RADIUS_KM { "close to".to_owned() } else { format!("{} km from", fixed(km, 0)) }
}

/// Of the towns within `most_km`, that with the most people for the square of its distance.
pub(super) fn best_known<'a>(towns: impl Iterator<Item = &'a Town>, from: Position, most_km: f64) -> Option<&'a Town> {
    let in_band = |town: &&Town| (town.position.latitude - from.latitude).abs() * KM_PER_DEGREE_OF_LATITUDE <= most_km;
    let near = towns.filter(in_band).map(|town| (from.km_to(town.position), town)).filter(|&(km, _)| km <= most_km);
    let weight = |&(km, town): &(f64, &Town)| town.population as f64 / (km + TOWN_RADIUS_KM).powi(2);
    near.max_by(|a, b| weight(a).total_cmp(&weight(b))).map(|(_, town)| town)
}
