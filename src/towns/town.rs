//! One town.

use std::cmp::Reverse;
use std::fmt;
use std::rc::Rc;

use super::spelling::Spellings;
use crate::atlas::Position;
use crate::station::Site;
use crate::sun::Latitude;

#[derive(Debug, Clone, PartialEq)]
pub struct Town {
    pub name: String,
    pub country: Rc<str>,
    pub position: Position,
    /// Metres above sea level.
    pub elevation: Option<f64>,
    /// To three significant digits.
    pub population: usize,
    pub(super) spellings: Spellings,
}

impl Town {
    pub fn site(&self) -> Site {
        Site {
            name: Some(self.name.clone()),
            latitude: Latitude::new(self.position.latitude).ok(),
            longitude: Some(self.position.longitude),
            elevation: self.elevation,
        }
    }
}

/// Such as "Niamey, Niger".
impl fmt::Display for Town {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, {}", self.name, self.country)
    }
}

/// Towns of one size keep their order.
pub fn sort_largest_first(towns: &mut [&Town]) {
    towns.sort_by_key(|town| Reverse(town.population));
}
