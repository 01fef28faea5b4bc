//! What a lesson shows, and what dragging a part of it does.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::chart::{Chart, Frame};
use crate::screen::shared::{Block, Lesson, LessonView, Line};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Lessons {
    pub lesson: Lesson,
    /// What the sliders now give.
    pub reading: Vec<Block>,
    pub charts: Vec<Rc<Chart>>,
    /// The sums of least squares, if they are asked for.
    pub sums: Vec<Block>,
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
    /// In a frame's pixels: the radius of a point or an end as it is drawn, and how far off a press still takes one.
    pub const RADIUS: f64 = 7.0;
    pub const REACH: f64 = 15.0;

    /// The one that a press at this pixel takes. A press on a point takes it even if the line is nearer.
    pub fn nearest(handles: &[Self], frame: &Frame, (x, y): (f64, f64)) -> Option<usize> {
        let distance = |handle: &Self| match handle.grip {
            Grip::Line { ends } => {
                let [(x1, y1), (x2, y2)] = ends.map(|end| frame.place(end));
                ((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)).abs() / (x2 - x1).hypot(y2 - y1)
            }
            Grip::End { .. } | Grip::Point { .. } => {
                let centre = handle.place(frame);
                (x - centre.0).hypot(y - centre.1) - Self::RADIUS
            }
        };
        (0..handles.len()).min_by(|&a, &b| distance(&handles[a]).total_cmp(&distance(&handles[b])))
    }

    /// One that has left the plot waits at its edge.
    pub fn place(&self, frame: &Frame) -> (f64, f64) {
        frame.place(frame.value_at(frame.place(self.at)))
    }

    pub fn row(&self) -> Option<usize> {
        if let Grip::Point { row } = self.grip { Some(row) } else { None }
    }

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
