//! A chapter of numbered sections, equations, tables and figures, and the same as a Word document.

mod body;
mod chapter;
mod equations;
mod package;
mod tables;
mod text;

pub use chapter::{Chapter, Passage};
pub use package::WordDocument;
