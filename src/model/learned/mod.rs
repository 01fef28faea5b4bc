//! Models with too many numbers to print as an equation, and the features that they share.

mod features;
pub mod ridge;
pub mod world;
