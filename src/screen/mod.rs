//! Everything that the page shows, worked out away from the browser.
//!
//! The page sends its [`Choices`](crate::project::Choices) and its [`View`] to an [`Engine`] in a worker, and gets back
//! a [`Screen`]. However long the record, a screen holds only what is in sight.

mod calculator;
mod check;
mod data;
mod details;
mod engine;
mod exports;
mod filling;
mod lessons;
mod listings;
mod picker;
mod plots;
mod report;
mod stations;
mod studies;
mod view;
mod working;

use std::rc::Rc;

pub use calculator::{Calculator, Listing};
pub use check::{Check, CheckCell, CheckColumn, CheckRow};
pub use data::Summary;
pub use engine::{Engine, Reply, Request};
pub use exports::{Export, Exported};
pub use lessons::Lessons;
pub use picker::{FormulaHelp, Pick, Picker};
pub use plots::Plot;
use serde::{Deserialize, Serialize};
pub use stations::Stations;
pub use view::*;

use crate::chart::Chart;
use crate::export::Table;
pub use crate::model::Notation;
use crate::project::Slots;
use crate::station::Notice;

/// In a [`Block::Text`], this starts and ends the words to stress. The reader strips it from users' text.
pub const STRESS: char = '\u{1}';

fn stressed(text: &str) -> String {
    format!("{STRESS}{text}{STRESS}")
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Screen {
    pub summaries: Slots<Summary>,
    pub picker: Picker,
    /// Why there are no results, or no fitted ones.
    pub problem: Option<String>,
    /// The method, in a few words.
    pub method: String,
    pub calculator: Option<Calculator>,
    pub check: Option<Check>,
    pub stations: Option<Stations>,
    pub lessons: Option<Lessons>,
    pub report: Vec<Block>,
    /// An example's printed figures beside recomputed ones.
    pub study: Vec<Block>,
}

/// A piece of a page that only needs showing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Heading(String),
    Text(String),
    Small(String),
    Notice(Notice),
    /// MathML in which all users' text is escaped.
    Math(String),
    Table(Table),
    Chart(Rc<Chart>),
}

impl Block {
    fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    fn heading(text: impl Into<String>) -> Self {
        Self::Heading(text.into())
    }
}

/// A value and its label, for a menu.
pub type Options = Vec<(String, String)>;

/// How many pages a long table has, and the rows of the one nearest that `wanted`.
fn paged(rows: usize, wanted: usize, size: usize) -> (usize, std::ops::Range<usize>) {
    let pages = rows.div_ceil(size).max(1);
    let page = wanted.min(pages - 1);
    (pages, page * size..rows.min((page + 1) * size))
}
