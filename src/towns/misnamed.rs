//! A station whose name is of one place and whose position is of another.

use super::list::Towns;
use super::spelling::{Fit, words};
use super::station_name::place_words;
use super::town::Town;
use crate::atlas::Position;
use crate::notice::NameDoubt;

/// A station may be this far from the town that it is named after.
const MOST_KM: f64 = 100.0;
/// A mended position is at a town if it is this near.
const MENDED_KM: f64 = 50.0;
/// Many villages and stations share a name with a smaller town elsewhere.
const LARGE_WITH_TABLE: usize = 500_000;
/// With no table, the name was more likely chosen from the list.
const LARGE_WITHOUT_TABLE: usize = 100_000;

impl Towns {
    pub(crate) fn name_doubt(&self, name: &str, position: Position, has_table: bool) -> Option<NameDoubt> {
        let there: Vec<&Town> = self.iter().filter(|town| town.position == position).collect();
        let (place, all_words) = (place_words(name).join(" "), words(name));
        let alike = [self.search(name), self.search(&place)].concat();
        if there.iter().any(|town| alike.contains(town) || is_in(town, &all_words)) {
            return None;
        }
        let at = there.first().map(ToString::to_string);
        let km_to = |town: &Town| position.km_to(town.position);
        let mut named = Vec::new();
        if alike.iter().all(|town| km_to(town) > MOST_KM) {
            named = Some(self.named(name)).filter(|named| !named.is_empty()).unwrap_or_else(|| self.named(&place));
        }
        let is_mended = |town: &&Town| mended(position).any(|mended| mended.km_to(town.position) <= MENDED_KM);
        let by_slip = named.iter().copied().find(is_mended);
        let large = if has_table { LARGE_WITH_TABLE } else { LARGE_WITHOUT_TABLE };
        let largest = named.first().copied().filter(|town| town.population >= large || at.is_some());
        // The town filled in the position, and then one angle was changed.
        let shares_angle =
            |town: &&Town| town.position.latitude == position.latitude || town.position.longitude == position.longitude;
        match by_slip.or(named.iter().copied().find(shares_angle)).or(largest) {
            Some(town) => Some(NameDoubt::FarFromTown {
                town: town.to_string(),
                position: town.position,
                elevation: town.elevation,
                km: km_to(town),
                is_slip: by_slip.is_some(),
                at,
            }),
            None => Some(NameDoubt::AtOtherTown { name: name.to_owned(), at: at?, has_table }),
        }
    }
}

/// As Kano is in "Mallam Aminu Kano".
fn is_in(town: &Town, words: &[String]) -> bool {
    let mut runs = (1..=words.len()).flat_map(|length| words.windows(length));
    runs.any(|run| town.spellings.fit(&run.concat()) == Some(Fit::Whole))
}

/// With a sign changed, the angles swapped, or a decimal point moved.
fn mended(Position { latitude: north, longitude: east }: Position) -> impl Iterator<Item = Position> {
    let signs = [(-north, east), (north, -east), (-north, -east), (east, north)];
    let points = [(north * 10.0, east), (north / 10.0, east), (north, east * 10.0), (north, east / 10.0)];
    let on_earth = signs.into_iter().chain(points).filter(|(north, east)| north.abs() <= 90.0 && east.abs() <= 180.0);
    on_earth.map(|(latitude, longitude)| Position { latitude, longitude })
}
