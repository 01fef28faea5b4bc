//! What a town, or a position from the map or the device, writes in the site of the station in view.

use serde::{Deserialize, Serialize};

use super::station::TypedSite;
use super::work::Project;
use crate::atlas::Position;
use crate::station::{parse_longitude, split_off_longitude};
use crate::sun::Latitude;
use crate::table::name_key;
use crate::text::up_to;
use crate::towns::{Town, Towns};

/// It reads well after "Radiation at" and "The site is".
const NEAR: &str = "a point near ";
/// Saved work may have this instead.
const EARLIER_NEAR: &str = "Near ";

/// A station's site as far as it is known, whether typed or from its tables.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct KnownSite {
    pub name: Option<String>,
    pub latitude: Option<f64>,
    pub longitude: Option<f64>,
    pub elevation: Option<f64>,
}

/// A hundredth of a degree is about 1 km. More would change no result, and would put the user's house in a link.
fn degrees(value: f64) -> String {
    up_to(value, 2)
}

fn metres(elevation: Option<f64>) -> String {
    elevation.map(|metres| up_to(metres, 0)).unwrap_or_default()
}

/// What a position is called after a town that is close to it.
pub fn name_near(position: Position, towns: &Towns) -> Option<String> {
    towns.near(position).map(|town| format!("{NEAR}{}", town.name))
}

/// The town in a name that [`name_near`] gave.
pub fn without_near(name: &str) -> Option<&str> {
    name.strip_prefix(NEAR).or(name.strip_prefix(EARLIER_NEAR))
}

/// Two angles as a map gives them, such as `13.5, 2.1`, `(13.5, 2.1)` or `13°30'N 2°06'E`.
pub fn typed_position(text: &str) -> Option<Position> {
    let text = text.trim().trim_matches(['(', ')']);
    let position =
        |north: &str, longitude: f64| Some(Position { latitude: north.parse::<Latitude>().ok()?.degrees(), longitude });
    if let (north, Some(longitude)) = split_off_longitude(text) {
        return position(north, longitude);
    }
    // With no comma, only one space may divide them: "8 28" is a latitude alone.
    let at_space = |(at, _): (usize, &str)| position(&text[..at], parse_longitude(&text[at..])?);
    let positions: Vec<Position> = text.match_indices(' ').filter_map(at_space).collect();
    match positions[..] {
        [position] if text.parse::<Latitude>().is_err() => Some(position),
        _ => None,
    }
}

impl TypedSite {
    pub fn of_town(town: &Town) -> Self {
        let Position { latitude, longitude } = town.position;
        [town.name.clone(), degrees(latitude), degrees(longitude), metres(town.elevation)].into()
    }

    /// With the parts of the town's site that are not `known`.
    pub fn completed_from(&self, town: &Town, known: &KnownSite) -> Self {
        let (mut site, of_town) = (self.clone(), Self::of_town(town));
        if known.name.is_none() {
            site.name = of_town.name;
        }
        if known.latitude.is_none() {
            site.latitude = of_town.latitude;
        }
        if known.longitude.is_none() {
            site.longitude = of_town.longitude;
        }
        if known.elevation.is_none() {
            site.elevation = of_town.elevation;
        }
        site
    }

    /// The town whose very position is typed. Where several share it, one that has the typed name.
    pub fn town_at_position<'a>(&self, towns: &'a Towns) -> Option<&'a Town> {
        let position = Position { latitude: self.latitude.parse().ok()?, longitude: self.longitude.parse().ok()? };
        towns.iter().filter(|town| town.position == position).min_by_key(|town| town.name != self.name)
    }

    /// The site of the town that filled it in, in whole or in part.
    fn filled_from(&self, towns: &Towns) -> Option<Self> {
        let longitude: f64 = self.longitude.parse().ok()?;
        let is_source = |town: &&Town| {
            (town.name == self.name || town.position.longitude == longitude) && metres(town.elevation) == self.elevation
        };
        towns.iter().find(is_source).or_else(|| self.town_at_position(towns)).map(Self::of_town)
    }
}

impl Project {
    /// The site once `town` is chosen. A station that its table names keeps that name.
    pub fn site_at_town(&self, town: &Town, name_in_table: Option<&str>) -> TypedSite {
        let name = name_in_table.filter(|_| self.has_own_table()).unwrap_or(&town.name);
        TypedSite { name: name.to_owned(), ..TypedSite::of_town(town) }
    }

    /// The site once it is moved to a position that was typed in place of its name.
    pub fn site_at_typed(&self, position: Position, name_in_table: Option<&str>, towns: Option<&Towns>) -> TypedSite {
        let mut unnamed = self.clone();
        unnamed.station_mut().site.name =
            self.station().reading.station.clone().filter(|_| self.has_own_table()).unwrap_or_default();
        let known = KnownSite { name: name_in_table.map(str::to_owned), ..KnownSite::default() };
        unnamed.site_moved_to(position, &known, towns)
    }

    /// The site once it is moved to `position`. A name or an elevation goes if it is the last place's, and stays if it
    /// is the station's own. `towns` is `None` if their list could not be loaded.
    pub fn site_moved_to(&self, position: Position, known: &KnownSite, towns: Option<&Towns>) -> TypedSite {
        let has_table = !self.is_only_example() && !self.station().tables.is_empty();
        let mut site = if self.is_only_example() { self.typed_place() } else { self.station().site.clone() };
        let (latitude, longitude) = (degrees(position.latitude), degrees(position.longitude));
        if (&site.latitude, &site.longitude) == (&latitude, &longitude) {
            return site;
        }
        let is_named_by_table = has_table && self.is_named_by_table(known);
        let last_town = match towns {
            Some(towns) => site.filled_from(towns),
            // Nothing tells a town's site from the user's own, and a wrong elevation is worse than none.
            None => (!site.longitude.is_empty()).then(|| site.clone()),
        };
        let is_town = |name: &str| towns.is_some_and(|towns| !towns.named(name).is_empty());
        let is_towns_name = last_town.as_ref().is_some_and(|town| town.name == site.name)
            || without_near(&site.name).is_some_and(is_town)
            || (!has_table && is_town(&site.name));
        if !is_named_by_table && (is_towns_name || site.name.trim().is_empty()) {
            site.name = towns.and_then(|towns| name_near(position, towns)).unwrap_or_default();
        }
        let is_towns_elevation = last_town.is_some_and(|town| town.elevation == site.elevation);
        if is_towns_elevation || (!has_table && !site.longitude.is_empty()) {
            site.elevation.clear();
        }
        TypedSite { latitude, longitude, ..site }
    }

    /// By a header, a column of stations or the name of a file.
    fn is_named_by_table(&self, known: &KnownSite) -> bool {
        let station = self.station();
        let typed = station.site.name.trim();
        if typed.is_empty() {
            return known.name.is_some();
        }
        let is_in_file_name = |&table: &usize| name_key(self.tables[table].stem()).contains(&name_key(typed));
        station.reading.station.as_deref() == Some(typed) || station.tables.iter().any(is_in_file_name)
    }
}
