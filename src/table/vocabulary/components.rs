//! Headers that name the eastward and the northward part of the wind.

use super::words::{any_of, words};

/// What tells the two headers apart, as in `u10` and `v10`, `wind_u` and `wind_v`, or `uas` and `vas`.
const PAIRS: [(&str, &str); 4] = [("u", "v"), ("east", "north"), ("zonal", "meridional"), ("x", "y")];

/// Whether two headers are alike but for the direction that they name.
pub fn name_two_components(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(|header| words(header).join(" "));
    let becomes = |from: &str, to: &str| {
        first.match_indices(from).any(|(at, _)| second == format!("{}{to}{}", &first[..at], &first[at + from.len()..]))
    };
    PAIRS.iter().any(|&(east, north)| becomes(east, north) || becomes(north, east))
}

/// Whether a header may be of a component. `U` and `V` alone are more often humidity and wind speed.
pub fn names_component(header: &str) -> bool {
    any_of(&words(header), "wind* *wind *wnd component u10* v10* u50m v50m u2m v2m uas vas ugrd vgrd")
}
