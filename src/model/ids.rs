//! The ids that the code itself needs to know.

/// The user's own formula.
pub const FORMULA_ID: &str = "formula";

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
