//! An equation as it is set: one tree, with a printer for each notation. Word's is in `export/document/`.

pub(crate) mod build;
mod latex;
mod mathml;
mod plain;
mod tree;

pub use latex::latex;
pub use mathml::mathml;
pub use plain::plain;
pub use tree::{Math, Part, Sign, is_index};
