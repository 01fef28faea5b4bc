//! What a lesson shows, and what dragging a part of it does.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::chart::Chart;
use crate::screen::shared::{Block, Lesson, LessonView, Line};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Lessons {
    pub lesson: Lesson,
    /// What the sliders now give.
    pub reading: Vec<Block>,
    pub charts: Vec<Rc<Chart>>,
    /// What can be dragged on the first chart.
    pub handles: Vec<Handle>,
    /// The row of the point that a press would remove or put back, and what that press is called.
    pub removal: Option<(usize, String)>,
    /// Where the sliders stand, defaults included.
    pub latitude: f64,
    pub date: String,
    pub line: (f64, f64),
    /// The least and the most that the sliders of a and b reach.
    pub intercepts: (f64, f64),
    pub slopes: (f64, f64),
    pub most_degree: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    pub grip: Grip,
    /// In the units of the chart.
    pub at: (f64, f64),
    pub label: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Grip {
    /// Turns the line about its other end.
    End {
        pivot: (f64, f64),
    },
    /// Raises the whole line, which runs between these ends.
    Line {
        ends: [(f64, f64); 2],
    },
    Point {
        row: usize,
    },
}

impl Handle {
    pub fn drag(&self, view: &mut LessonView, to: (f64, f64)) {
        // As the sliders step, so that the RMSE is that of the numbers shown.
        let rounded = |value: f64| (1000.0 * value).round() / 1000.0;
        let slope = |from: (f64, f64), to: (f64, f64)| rounded((to.1 - from.1) / (to.0 - from.0));
        let through = |(x, y): (f64, f64), b: f64| Line::Own { a: rounded(y - b * x), b };
        match self.grip {
            Grip::End { pivot } => view.line = through(pivot, slope(pivot, (self.at.0, to.1))),
            Grip::Line { ends } => view.line = through((self.at.0, to.1), slope(ends[0], ends[1])),
            Grip::Point { row } => view.change_point(row, Some((rounded(to.0), rounded(to.1)))),
        }
    }
}
