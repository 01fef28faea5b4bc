//! Answers the page's requests, redoing only the work that a change has spoilt.

mod exporting;
mod replies;
mod results;
mod screens;

pub use results::Engine;
