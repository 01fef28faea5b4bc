//! A chapter of numbered sections, equations, tables and figures, or question sheets, and either as a Word document.

mod body;
mod chapter;
mod equations;
mod package;
mod pictures;
mod qr_code;
mod sheets;
mod tables;
mod text;

pub use chapter::{Chapter, Passage};
pub use package::WordDocument;
pub use sheets::{QuestionSheet, SheetQuestion};
