//! The pieces of a page that need no more than showing.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::chart::Chart;
use crate::math::Math;
use crate::notice::{Finding, Notice};
use crate::present::Table;

/// In a [`Block::Text`] or [`Block::Small`], this starts and ends the words to stress. The reader strips it from users' text.
pub const STRESS: char = '\u{1}';

pub fn stressed(text: &str) -> String {
    format!("{STRESS}{text}{STRESS}")
}

/// A piece of a page that only needs showing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Heading(String),
    Text(String),
    /// The number that was asked for, with its unit.
    Figure(String),
    Small(String),
    Notice(Notice),
    Math(Math),
    Table(Table),
    Chart(Rc<Chart>),
}

impl Block {
    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub(crate) fn heading(text: impl Into<String>) -> Self {
        Self::Heading(text.into())
    }

    pub(crate) fn notice(finding: Finding) -> Self {
        Self::Notice(finding.into())
    }
}

/// A value and its label, for a menu.
pub type Options = Vec<(String, String)>;
