//! A prepared station as it passes between workers, for `#[serde(with)]`. What only the reader's notices need is left out.

use std::borrow::Cow;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::records::{Extra, Station};
use super::site::Site;
use crate::sun::{Geometry, Latitude};
use crate::terms::PackedDate;

#[derive(Serialize, Deserialize)]
struct Packed<'a> {
    name: Option<String>,
    latitude: Option<f64>,
    longitude: Option<f64>,
    elevation: Option<f64>,
    dates: Vec<PackedDate>,
    /// Those that hold a value, each with its place among the variables.
    columns: Vec<(usize, Cow<'a, [f64]>)>,
    extras: Cow<'a, [Extra]>,
    geometry: Option<Geometry>,
    is_in_clearness: bool,
}

pub fn serialize<S: Serializer>(station: &Station, serializer: S) -> Result<S::Ok, S::Error> {
    let Site { name, latitude, longitude, elevation } = station.site.clone();
    let columns = station.columns.iter().map(Cow::from).enumerate();
    let packed = Packed {
        name,
        latitude: latitude.map(Latitude::degrees),
        longitude,
        elevation,
        dates: station.dates.iter().copied().map(PackedDate::of).collect(),
        columns: columns.filter(|(_, values)| values.iter().any(|value| value.is_finite())).collect(),
        extras: Cow::from(&station.extras),
        geometry: station.geometry,
        is_in_clearness: station.is_in_clearness,
    };
    packed.serialize(serializer)
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Station, D::Error> {
    let Packed { name, latitude, longitude, elevation, dates, columns, extras, geometry, is_in_clearness } =
        Packed::deserialize(deserializer)?;
    let latitude = latitude.and_then(|degrees| Latitude::new(degrees).ok());
    let dates = dates.into_iter().map(PackedDate::unpacked).collect();
    let mut station = Station::blank(Site { name, latitude, longitude, elevation }, dates);
    for (place, values) in columns {
        station.columns[place] = values.into_owned();
    }
    Ok(Station { extras: extras.into_owned(), geometry, is_in_clearness, ..station })
}
