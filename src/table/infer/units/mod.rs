//! Each column's unit: as stated if the values allow it, and else as they suggest.

mod decide;
mod energy;
mod guess;
mod series;
mod trial;

pub use decide::{UnitCase, unit_in_words};
pub use series::{Fit, Rows, Series};
pub use trial::{UnitFeature, UnitTrial};
