//! The worldwide model: small networks learnt at many stations, for sites with few measurements or none.
//! The atlas is the same networks, drawn toward the climate of the place (`place.rs`).
//! docs/worldwide.md has the method, and learn/ the program that writes the weights.

mod bias;
mod blend;
mod campaign;
mod correction;
mod features;
mod forecast;
mod limits;
mod model;
mod place;
mod route;
mod row;
mod spread;
mod weights;

pub use forecast::{has_weather, rows_with_weather};
pub use limits::{Limit, extrapolates, limits, strays};
pub use model::{World, train};
pub use route::{Basis, Route};
pub use spread::{Spread, Z, tropical_error};
pub use weights::{use_world_weights, weights};
