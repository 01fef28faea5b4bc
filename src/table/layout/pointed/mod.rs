//! Reads a source from the cells that the user points at, whatever its layout.

mod gather;
mod headers;
mod labels;
mod marks;
mod months;
mod sections;
mod span;
mod titles;
mod unmarked;
mod values;

pub use sections::pointed_sections;
pub use titles::station_in_title;
