//! What was released keeps working. Add to these tests with each release; never take from them.

mod command;
#[macro_use]
mod library;
mod library_ef43485;
mod transcript;
