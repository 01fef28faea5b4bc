//! Share links: the work, or just the example that it is, and what was in view. docs/formats.md lists the names.

mod assignment;
mod share;
mod view;
mod work;

pub use share::Link;
