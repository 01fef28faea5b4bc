//! The monthly climate of radiation at any position: a satellite's, corrected by sunshine normals.
//!
//! `scripts/learn-atlas` writes the file, and docs/atlas.md gives the method and the format.

mod climate;
mod file;
mod kriging;
mod land;
mod loading;
mod position;
mod satellite;

pub use climate::{Atlas, Climate};
pub use file::AtlasError;
pub use loading::{atlas, use_atlas};
pub use position::Position;
