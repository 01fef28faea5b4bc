//! The sections on several stations.

mod methods;
mod results;
mod subject;

pub use methods::methods;
pub use results::results;
pub use subject::StationComparison;
