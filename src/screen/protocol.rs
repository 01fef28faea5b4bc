//! What passes between the page and its worker.

use serde::{Deserialize, Serialize};

use super::calculator::{Calculator, Picker};
use super::check::Check;
use super::data::Summary;
use super::exports::{Export, Exported};
use super::lessons::Lessons;
use super::report::Report;
use super::shared::{Block, View};
use super::stations::Stations;
use crate::project::{Choices, Slots, Tables};

#[derive(Serialize, Deserialize)]
pub struct Request {
    /// `None` when they are as in the last request.
    pub(super) tables: Option<Tables>,
    /// As JSON, whose code the page carries anyway for saving.
    pub(super) choices: String,
    pub(super) view: View,
    pub(super) wanted: Wanted,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Wanted {
    Screen,
    /// The screen without its results, which ran out of memory.
    Controls,
    Export(Export),
}

impl Request {
    pub fn encode(tables: Option<&Tables>, choices: &Choices, view: &View, wanted: Wanted) -> Vec<u8> {
        let choices = serde_json::to_string(choices).unwrap_or_default();
        postcard::to_allocvec(&Self { tables: tables.cloned(), choices, view: view.clone(), wanted })
            .unwrap_or_default()
    }
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Screen(Box<Screen>),
    Exported(Exported),
    Refused(String),
}

impl Reply {
    pub fn decode(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).unwrap_or_else(|error| Self::Refused(error.to_string()))
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    pub summaries: Slots<Summary>,
    pub picker: Picker,
    pub problem: Option<Problem>,
    /// The method, in a few words.
    pub method: String,
    pub calculator: Option<Calculator>,
    pub check: Option<Check>,
    pub stations: Option<Stations>,
    pub lessons: Option<Lessons>,
    pub report: Option<Report>,
    /// An example's printed figures beside recomputed ones.
    pub study: Vec<Block>,
}

/// Why there are no results.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub text: String,
    /// The table was refused, so its summary says the same.
    pub is_told_under_data: bool,
}

impl Problem {
    pub fn new(text: impl ToString) -> Self {
        Self { text: text.to_string(), is_told_under_data: false }
    }
}
