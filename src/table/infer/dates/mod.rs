//! Gives each row its date, and its time where the rows are hours.

mod one_column;
mod periods;
mod pieces;
mod rows;
mod times;
mod years;

pub use one_column::gives_whole_dates;
pub use rows::{Dated, dates};
pub use times::Clock;
