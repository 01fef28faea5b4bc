//! A chapter as plain data, which the page shows and a document is written from.
#![allow(missing_docs, reason = "for the page alone")]

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::chart::Chart;
use crate::math::Math;
use crate::present::Table;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Chapter {
    pub title: String,
    pub passages: Vec<Passage>,
}

/// Where a no-break space joins "Table", "Figure" or "Equation" to a number, a paragraph refers to that passage.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Passage {
    /// `number` is like "2" or "2.1", and empty for the references.
    Heading {
        number: String,
        title: String,
    },
    Paragraph(String),
    /// One of a list.
    Item(String),
    /// A reason to doubt the results, for the author to settle.
    Caution(String),
    Equation {
        number: Option<usize>,
        math: Math,
    },
    Table {
        number: usize,
        table: Table,
    },
    Figure {
        number: usize,
        caption: String,
        chart: Rc<Chart>,
    },
    Reference(String),
}
