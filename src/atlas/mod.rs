//! The monthly climate of radiation at any position: a satellite's, corrected by stations on the ground.
//!
//! `scripts/learn-atlas` writes the file, and docs/atlas.md gives the method and the format.

mod calibration;
mod climate;
mod file;
mod kriging;
mod land;
mod loading;
mod position;
mod satellite;
mod year;

pub(crate) use calibration::{AtlasErrors, Blend, Calibration, ErrorsByStep, WithWeather};
pub use climate::{Atlas, Climate};
pub use file::AtlasError;
pub use loading::{atlas, use_atlas};
pub use position::Position;
pub(crate) use position::wrapped;
pub(crate) use year::{DIM_H0, Seasons, Year};
