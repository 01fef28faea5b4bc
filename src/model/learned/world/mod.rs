//! The worldwide model: small networks learnt at many stations, for sites with few measurements or none.
//! docs/worldwide.md has the method, and learn/ the program that writes the weights.

mod bias;
mod campaign;
mod correction;
mod features;
mod forecast;
mod limits;
mod model;
mod spread;
mod weights;

pub use limits::{Limit, extrapolates, limits, strays};
pub use model::{World, train};
pub use spread::{Spread, Z, tropical_error};
pub use weights::{use_world_weights, weights};
