//! Everything that the user has entered: what is saved, shared and undone.

mod edits;
mod examples;
mod format;
mod grid;
mod record;
mod work;

pub use examples::{EXAMPLES, Example};
pub(crate) use examples::{IBADAN_MODELS, warm_up_project};
pub use format::{ProjectError, SAVED_EXTENSION};
pub use grid::GRID_COLUMNS;
pub use record::Record;
pub use work::{Choices, Project, Slot, Slots, Tables};

pub use crate::table::{Correction, Fix};
