//! Plots as data, and drawing them with plotters on any back end.

mod data;
mod draw;
mod frame;
mod outline;
mod palette;
mod places;

pub use data::{Axis, Backdrop, Chart, Ink, Mark, Series, Symbol};
pub use draw::{draw, to_svg};
pub use frame::Frame;
pub(crate) use outline::{borders_around, countries_around};
pub use palette::{SERIES_COUNT, SHADE_COUNT, Theme};
