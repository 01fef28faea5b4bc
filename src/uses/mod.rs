//! What follows from the radiation: its typical year, its diffuse and beam parts, that on a tilted panel, and
//! reference evapotranspiration.
//!
//! Each takes a station and its radiation, one value a row in MJ/m² per day, with NaN where there is none.

mod best_tilt;
mod derived;
mod diffuse;
mod moisture;
mod options;
mod radiation;
mod tilted;
mod water;
mod year;

pub(crate) use best_tilt::{BestTilts, TiltedYear};
pub use derived::Derived;
pub(crate) use diffuse::{Correlation, Sky};
#[doc(hidden)]
pub use options::TiltAim;
pub use options::{UseError, UseOptions};
pub use radiation::Radiation;
pub(crate) use tilted::Panel;
pub(crate) use water::{CropWater, Terms};
pub(crate) use year::{DAYS_IN_A_YEAR, LEAST_DAYS, TypicalYear, mean_of_days};
