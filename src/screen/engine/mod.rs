//! Answers the page's requests, redoing only the work that a change has spoilt.

mod comparing;
mod exporting;
mod gathered;
mod reading;
mod replies;
mod results;
mod screens;
mod station_result;
mod stations_screen;
mod studying;

pub use results::Engine;
