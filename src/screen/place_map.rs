//! The map on which a position is picked. The page draws it without the worker, so that it follows the hand.

use crate::atlas::{Position, wrapped};
use crate::chart::{Backdrop, Chart, Frame, Ink, Mark, Series, countries_around};
use crate::project::KnownSite;
use crate::towns::{Town, Towns, sort_largest_first};

/// Degrees of latitude from the foot of the map to its top.
const LEAST_SPAN: f64 = 0.5;
const REGION_SPAN: f64 = 8.0;
const MOST_SPAN: f64 = 128.0;
/// From here most of the land is in view.
const MIDDLE_OF_LAND: Position = Position { latitude: 10.0, longitude: 20.0 };
/// As a share of the span: how far apart towns must be, so that each has room for its name.
const LANDMARK_GAP: f64 = 0.2;
/// For each square degree of the span: the people that a town needs, so that the world shows only its great cities.
const LEAST_LANDMARK_PEOPLE: f64 = 100.0;

/// Its centre is the position that is picked.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PlaceMap {
    pub centre: Position,
    span: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum MapMove {
    /// By shares of the map's height.
    Pan { east: f64, north: f64 },
    /// Above 1 is closer.
    Zoom(f64),
}

impl PlaceMap {
    /// The region, if the position is known, and else the world.
    pub fn around(site: &KnownSite) -> Self {
        match (site.latitude, site.longitude) {
            (Some(latitude), Some(longitude)) => Self { centre: Position { latitude, longitude }, span: REGION_SPAN },
            (Some(latitude), None) => Self { centre: Position { latitude, ..MIDDLE_OF_LAND }, span: MOST_SPAN },
            (None, _) => Self { centre: MIDDLE_OF_LAND, span: MOST_SPAN },
        }
    }

    pub fn after(self, movement: MapMove) -> Self {
        match movement {
            MapMove::Pan { east, north } if (east + north).is_finite() => {
                let latitude = (self.centre.latitude + north * self.span).clamp(-90.0, 90.0);
                let longitude = wrapped(self.centre.longitude + east * self.span / self.aspect());
                Self { centre: Position { latitude, longitude }, ..self }
            }
            MapMove::Zoom(factor) if factor > 0.0 => {
                Self { span: (self.span / factor).clamp(LEAST_SPAN, MOST_SPAN), ..self }
            }
            _ => self,
        }
    }

    /// Where the centre is drawn, and the map's height, in the frame's pixels.
    pub fn centre_and_height(self, frame: &Frame) -> ((f64, f64), f64) {
        let Position { latitude, longitude } = self.centre;
        let centre = frame.place((longitude, latitude));
        (centre, centre.1 - frame.place((longitude, latitude + self.span)).1)
    }

    /// The countries and the larger towns. Placing their names is slow, so they are kept while the map moves.
    pub fn features(self, outlines: Option<&str>, towns: Option<&Towns>) -> Vec<Series> {
        let centre = (self.centre.longitude, self.centre.latitude);
        let mut features = outlines.map(|outlines| countries_around(outlines, centre, self.span)).unwrap_or_default();
        features.extend(towns.map(|towns| self.landmarks(towns)).unwrap_or_default());
        features
    }

    pub fn chart(self, features: Vec<Series>) -> Chart {
        let mut chart = Chart::new("Map", "Longitude, °E", "Latitude, °N", features);
        let Position { latitude, longitude } = self.centre;
        chart.y.range = (latitude - self.span / 2.0, latitude + self.span / 2.0);
        // Narrow, so that the height sets the scale. The frame widens it to fill the map.
        chart.x.range = (longitude - self.span / 10.0, longitude + self.span / 10.0);
        (chart.aspect, chart.backdrop) = (Some(self.aspect()), Backdrop::Sea);
        chart.note =
            "Outlines by Natural Earth: they are rough, and lack small islands. Towns from GeoNames.".to_owned();
        chart
    }

    /// True at the centre of a region. The world, in which no one latitude rules, is not narrowed.
    fn aspect(self) -> f64 {
        (self.centre.latitude * (1.0 - self.span / MOST_SPAN)).to_radians().cos().max(0.3)
    }

    /// The largest towns that are not too close to a larger one.
    fn landmarks(self, towns: &Towns) -> Vec<Series> {
        let east_of_centre = |town: &Town| wrapped(town.position.longitude - self.centre.longitude);
        let offset = |town: &Town| {
            let north = town.position.latitude - self.centre.latitude;
            (east_of_centre(town) * self.aspect() / self.span, north / self.span)
        };
        let is_in_view = |(east, north): (f64, f64)| east.abs() < 1.0 && north.abs() < 0.5;
        let is_large = |town: &Town| town.population as f64 >= LEAST_LANDMARK_PEOPLE * self.span * self.span;
        let mut in_view: Vec<&Town> = towns.iter().filter(|town| is_large(town) && is_in_view(offset(town))).collect();
        sort_largest_first(&mut in_view);
        let mut kept: Vec<(&Town, (f64, f64))> = Vec::new();
        for town in in_view {
            let (east, north) = offset(town);
            if kept.iter().all(|(_, other)| (other.0 - east).hypot(other.1 - north) >= LANDMARK_GAP) {
                kept.push((town, (east, north)));
            }
        }
        let dot = |town: &Town| {
            let point = (self.centre.longitude + east_of_centre(town), town.position.latitude);
            Series::new(&town.name, Mark::Place(0.0), Ink::Series(0), [point])
        };
        kept.into_iter().map(|(town, _)| dot(town)).collect()
    }
}
