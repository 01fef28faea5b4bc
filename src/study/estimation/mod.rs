//! Radiation at the stations that measure none, by the method that does best at those that do.

mod result;

pub use result::Estimation;
