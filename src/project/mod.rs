//! Everything that the user has entered: what is saved, shared and undone.

mod alone;
mod examples;
mod format;
mod grid;
mod list;
mod method;
mod models;
mod origin;
mod place;
mod pointing;
mod positions;
mod reading;
mod record;
mod station;
mod tables;
mod version_1;
mod work;

pub use examples::{EXAMPLES, Example};
pub(crate) use examples::{IBADAN_MODELS, warm_up_project};
pub use format::{ProjectError, SAVED_EXTENSION};
pub use grid::{GRID_COLUMNS, blank_grid, block_in_grid};
pub use list::{NamesInTable, SortedFiles};
pub use method::{Method, StationChoices};
pub use place::{KnownSite, name_near, typed_position, without_near};
pub use pointing::ShownRanges;
pub use positions::PositionsError;
pub use record::Record;
pub use station::{EquationSource, SitePart, StationEntry, TableReading, TestYears, TypedSite};
pub(crate) use version_1::SlotsInView;
pub use work::{Choices, Project};

pub use crate::table::{Correction, Fix};
