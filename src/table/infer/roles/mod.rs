//! Each column's role: what its name claims, what its cells bear out, and which of several claimants is taken.

mod claims;
mod labels;
mod pair;
mod questions;
mod sampled;
mod settle;
mod trial;
mod values;
mod wording;

pub use claims::{claimed, names_header};
pub use sampled::Sampled;
pub use settle::{settle_labels, settle_stations, settle_weather};
pub use trial::{RoleFeature, Trial};
