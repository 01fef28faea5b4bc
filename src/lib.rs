//! Estimates global solar radiation from routine weather records.
//!
//! [`table::read`] turns text or files into a [`station::Station`], and [`study::Study::run`] fits, validates and
//! ranks the models on it. Nothing here touches a file or a browser. A station can also be
//! [built from numbers](station::Station::from_records).
//!
//! ```
//! use clearness::study::{Settings, Study};
//! use clearness::table::{self, ReadOptions, Source};
//!
//! let source = Source::from_text("yola.tsv", include_str!("../static/examples/yola.tsv"));
//! let reading = table::read(&[source], &ReadOptions::at_latitude(9.2)?)?;
//!
//! let study = Study::run(&reading.station, &Settings::default())?;
//! let best = study.recommended().expect("the table has measurements");
//! assert_eq!(best.model.id(), "temperature-ratio");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Radiation is in MJ/m² per day throughout. H is global and H₀ extraterrestrial radiation on a horizontal surface,
//! K = H/H₀ is the clearness index, n is sunshine and N the length of the day, in hours.

pub mod export;
pub mod fit;
pub mod model;
pub mod notice;
pub mod score;
pub mod station;
pub mod study;
pub mod sun;
pub mod table;

// What the page needs beyond the library. These are public only so that its programs and the tests can reach them.
#[doc(hidden)]
pub mod atlas;
#[doc(hidden)]
pub mod chart;
#[doc(hidden)]
pub mod homework;
#[doc(hidden)]
pub mod math;
#[doc(hidden)]
pub mod present;
#[doc(hidden)]
pub mod project;
#[doc(hidden)]
pub mod screen;
#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod towns;
#[doc(hidden)]
pub mod uses;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
#[doc(hidden)]
pub mod web;

mod compare;
mod sample;
mod terms;
mod text;
