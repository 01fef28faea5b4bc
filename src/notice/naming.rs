//! A name and a position that are of different places, and the words for that.

use crate::atlas::Position;
use crate::text::{quoted, thousands};

/// A station's name that is not its position's. Towns are given with their countries.
#[derive(Debug, Clone, PartialEq)]
pub enum NameDoubt {
    FarFromTown {
        town: String,
        position: Position,
        elevation: Option<f64>,
        km: f64,
        /// A slip of typing would have turned the town's position into the station's.
        is_slip: bool,
        /// The town whose very position the station has.
        at: Option<String>,
    },
    /// The table names its station `name`, after a town that is far from the position.
    TableElsewhere { name: String, town: String, position: Position, elevation: Option<f64>, km: f64 },
    /// With a table this is usual, since a station may take the position of a town nearby.
    AtOtherTown { name: String, at: String, has_table: bool },
}

/// A file whose position is not the one in use.
#[derive(Debug, Clone, PartialEq)]
pub struct PositionConflict {
    pub in_use: Position,
    pub in_file: Position,
    /// The file's, as is the elevation.
    pub name: Option<String>,
    pub elevation: Option<f64>,
    pub latitudes_differ: bool,
}

impl NameDoubt {
    pub(super) fn text(&self) -> String {
        match self {
            Self::FarFromTown { town, km, at: None, .. } => format!(
                "The position is {} from {town}. The results are for the position, not for that town.",
                distance(*km)
            ),
            Self::FarFromTown { town, km, at: Some(at), .. } => {
                format!("The results are for the position of {at}. That is {} from {town}.", distance(*km))
            }
            Self::TableElsewhere { name, town, km, .. } => format!(
                "The table names its station {}, but the results are for a position {} from {town}.",
                quoted(name),
                distance(*km)
            ),
            Self::AtOtherTown { name, at, .. } => {
                format!("The results are for the position of {at}. {} is used only as a name.", quoted(name))
            }
        }
    }
}

impl PositionConflict {
    pub(super) fn text(&self) -> String {
        let Self { in_use, in_file, .. } = *self;
        let name = self.name.as_ref().map(|name| format!(" for {}", quoted(name))).unwrap_or_default();
        let distance = distance(in_use.km_to(in_file));
        format!("The position {in_use} is in use, but the file says {in_file}{name}. They are {distance} apart.")
    }
}

/// To the nearest 10 km, since a town is some kilometres wide.
fn distance(km: f64) -> String {
    format!("{} km", thousands(10 * (km / 10.0).round() as usize))
}
