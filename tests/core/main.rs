//! Tests of the library and the command, filed by where their expected values come from.

mod command;
mod docs;
mod exports;
mod geometry;
mod independent;
mod methods;
mod providers;
mod reader_faults;
mod reader_forms;
mod reader_properties;
mod saved;
mod screens;
mod studies;
mod support;
