//! A given position that is not the one in the files.

use crate::atlas::Position;
use crate::notice::{Finding, PositionConflict};
use crate::station::Site;

const MOST_DEGREES_NORTH: f64 = 0.5;
/// The middle of a satellite's cell of 1° may be 56 km east or west of the station.
const MOST_KM_EAST: f64 = 60.0;

/// `name` is the station's in the files.
pub fn site_conflict(given: &Site, in_files: &Site, name: Option<&String>) -> Option<Finding> {
    let in_file = in_files.latitude?;
    let in_use = given.latitude.unwrap_or(in_file);
    let latitudes_differ = (in_use.degrees() - in_file.degrees()).abs() > MOST_DEGREES_NORTH;
    let (Some(longitude), Some(position)) = (given.longitude, in_files.position()) else {
        return latitudes_differ.then_some(Finding::LatitudeConflict { in_use, in_file });
    };
    let longitudes_differ = position.km_to(Position { longitude, ..position }) > MOST_KM_EAST;
    (latitudes_differ || longitudes_differ).then(|| {
        Finding::PositionConflict(PositionConflict {
            in_use: Position { latitude: in_use.degrees(), longitude },
            in_file: position,
            name: name.or(in_files.name.as_ref()).cloned(),
            elevation: in_files.elevation,
            latitudes_differ,
        })
    })
}
