//! The ids that the code itself needs to know.

/// The id of the user's formula at this place in the list: `formula`, `formula-2` and so on.
pub fn formula_id(place: usize) -> String {
    if place == 0 { "formula".to_owned() } else { format!("formula-{}", place + 1) }
}

/// The reverse of [`formula_id`].
pub fn formula_place(id: &str) -> Option<usize> {
    match id.strip_prefix("formula")? {
        "" => Some(0),
        number => number.strip_prefix('-')?.parse::<usize>().ok()?.checked_sub(1),
    }
}

/// A model taken from another station, or pooled from several.
pub const BORROWED_ID: &str = "borrowed";

/// The model that Ilorin's published factors belong on.
pub const ILORIN_BASE: &str = "hargreaves-samani@fao56-inland";

/// The worldwide model as it ships.
pub const WORLD_GENERAL: &str = "world@general";

/// The place's climate, refined by any weather and corrected by any measurements.
pub const ATLAS: &str = "atlas";

/// The same, never corrected.
pub const ATLAS_GENERAL: &str = "atlas@general";

/// The satellite's climate, as published.
pub const SATELLITE: &str = "satellite";

/// What FAO-56 advises where nothing is measured: the first that can run.
pub const FAO56_IDS: [&str; 2] = ["angstrom@fao56", "hargreaves-samani@fao56-inland"];
