//! All that each page shows.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::calculator::{Calculator, Picker};
use super::check::Check;
use super::data::Summary;
use super::lessons::Lessons;
use super::report::Report;
use super::shared::Block;
use super::stations::Stations;
use crate::project::Slot;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub enum Screen {
    /// Before the first reply.
    #[default]
    Blank,
    Calculator(Rc<CalculatorScreen>),
    Stations(Rc<StationsScreen>),
    Learn(Rc<Lessons>),
    Report(Rc<ReportScreen>),
    /// Why no screen could be made.
    Failed(String),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CalculatorScreen {
    pub summary: Rc<Summary>,
    /// Of the table to which a model is applied.
    pub other_summary: Rc<Summary>,
    pub check: Option<Check>,
    pub picker: Picker,
    /// In a few words.
    pub method: String,
    pub results: Result<Calculator, Problem>,
    /// An example's printed figures beside recomputed ones.
    pub study: Vec<Block>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationsScreen {
    pub summary: Rc<Summary>,
    pub check: Option<Check>,
    pub method: String,
    /// `None` if the tables were refused, which the summary tells.
    pub results: Option<Stations>,
    pub study: Vec<Block>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ReportScreen {
    pub report: Report,
    /// Whether it is to have the results of both the calculator and the Stations view.
    pub wants_both: bool,
    /// Why a part that was wanted is not there.
    pub problem: Option<Problem>,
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

impl Default for CalculatorScreen {
    fn default() -> Self {
        Self {
            summary: Rc::default(),
            other_summary: Rc::default(),
            check: None,
            picker: Picker::default(),
            method: String::new(),
            results: Err(Problem::new("Calculating…")),
            study: Vec::new(),
        }
    }
}

/// A page is drawn before its own screen has come, so each of these gives a blank for any other.
impl Screen {
    pub fn calculator(&self) -> Rc<CalculatorScreen> {
        if let Self::Calculator(screen) = self { screen.clone() } else { Rc::default() }
    }

    pub fn stations(&self) -> Rc<StationsScreen> {
        if let Self::Stations(screen) = self { screen.clone() } else { Rc::default() }
    }

    pub fn summary(&self, slot: Slot) -> Rc<Summary> {
        match slot {
            Slot::Main => self.calculator().summary.clone(),
            Slot::Other => self.calculator().other_summary.clone(),
            Slot::Stations => self.stations().summary.clone(),
        }
    }

    pub fn check(&self) -> Option<&Check> {
        match self {
            Self::Calculator(screen) => screen.check.as_ref(),
            Self::Stations(screen) => screen.check.as_ref(),
            _ => None,
        }
    }
}
