//! What a lesson shows.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::chart::Chart;
use crate::screen::shared::{Block, Lesson};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Lessons {
    pub lesson: Lesson,
    /// What the sliders now give.
    pub reading: Vec<Block>,
    pub charts: Vec<Rc<Chart>>,
    /// Where the sliders stand, defaults included.
    pub latitude: f64,
    pub date: String,
    pub line: (f64, f64),
    /// The least-squares line, and the largest slope worth a slider's reach.
    pub best_line: (f64, f64),
    pub steepest: f64,
    pub most_degree: usize,
}
