//! Answers the page's requests, redoing only the work that a change has spoilt.

mod comparing;
mod exporting;
mod reading;
mod replies;
mod results;
mod screens;
mod studying;

pub use results::Engine;
