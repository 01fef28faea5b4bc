//! How far a project has come from the example, or the blank, that it began as.

use super::examples::Example;
use super::station::{SitePart, TypedSite};
use super::work::Project;

impl Project {
    pub fn example(&self) -> Option<&'static Example> {
        Example::with_id(self.choices.example.as_ref()?)
    }

    /// Whether losing it would lose nothing: it is blank, or an untouched example.
    pub fn is_pristine(&self) -> bool {
        self.is_same_work(&self.as_it_began())
    }

    /// Whether it holds a table of the user's, or an example's that they have changed.
    pub fn has_own_table(&self) -> bool {
        let is_corrected = self.choices.stations.iter().any(|station| !station.reading.corrections.is_empty());
        !self.tables.is_empty() && (is_corrected || self.tables != self.as_it_began().tables)
    }

    /// Whether its tables are an example's, as they came.
    pub fn is_only_example(&self) -> bool {
        self.choices.example.is_some() && !self.has_own_table()
    }

    /// Whether one of the user's own tables is in both.
    pub fn shares_table_with(&self, other: &Self) -> bool {
        self.has_own_table() && self.tables.iter().any(|source| other.tables.contains(source))
    }

    /// Whether it is more than an example or a blank, in which a place was typed or a model was looked at.
    pub fn is_worth_keeping(&self) -> bool {
        let (began, mut plain) = (self.as_it_began(), self.clone());
        for (station, at_first) in plain.choices.stations.iter_mut().zip(&began.choices.stations) {
            (station.site, station.model) = (at_first.site.clone(), None);
        }
        !plain.is_same_work(&began)
    }

    /// The parts of the site in view that the user typed, rather than an example set.
    pub fn typed_place(&self) -> TypedSite {
        let (began, mut place) = (self.as_it_began(), self.station().site.clone());
        let Some(at_first) = began.choices.stations.get(self.choices.shown) else { return place };
        for part in SitePart::ALL {
            if place.part(part) == at_first.site.part(part) {
                place.set(part, String::new());
            }
        }
        place
    }

    fn as_it_began(&self) -> Self {
        self.example().map(Example::project).unwrap_or_default()
    }
}
