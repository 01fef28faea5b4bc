//! A plot as plain data.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::present::Table;
use crate::sample;

/// More dots than this show nothing more on a screen, and would hold up the page. Paper has them all.
pub const MOST_DOTS: usize = 1500;

/// A plot with every number worked out, small enough to send from the worker and draw at once.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    /// Says what it shows, for those who cannot see it.
    pub title: String,
    /// The station, which a saved plot must name.
    pub place: String,
    pub backdrop: Backdrop,
    pub x: Axis,
    pub y: Axis,
    /// Drawn in order, so the last is on top.
    pub series: Vec<Series>,
    /// The length of a unit of x over that of a unit of y, where shapes must not be stretched.
    pub aspect: Option<f64>,
    /// A unit is as long on both axes, and exactly their ranges are shown.
    pub has_equal_scales: bool,
    /// Names that the legend keeps room for, so that a plot of a given height holds still as its series come and go.
    pub fullest_legend: Vec<String>,
    /// Lines of text in the top left corner.
    pub inset: Vec<String>,
    /// The lettered parts of a figure of several, which then has no series of its own.
    pub panels: Vec<Rc<Chart>>,
    /// What the shades of a map stand for. Such a map shows exactly its axes' ranges.
    pub scale: Option<Axis>,
    /// What was left out or held fixed to draw it.
    pub note: String,
    /// The table behind the plot, and for each of its rows the point that it describes.
    pub values: Table,
    pub anchors: Vec<(f64, f64)>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Backdrop {
    #[default]
    Grid,
    /// Axes with no grid.
    Plain,
    Sea,
    /// A drawing, with no axes.
    Bare,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    /// Its ticks say what it is, so only a printed plot spends room on the label.
    pub is_evident: bool,
    pub range: (f64, f64),
    /// Named positions; none asks for round numbers.
    pub ticks: Vec<(f64, String)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Series {
    /// Empty keeps it out of the legend.
    pub name: String,
    pub mark: Mark,
    pub ink: Ink,
    /// A NaN breaks a line.
    pub points: Vec<(f64, f64)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Line,
    Dots,
    /// Small dots, however few they are.
    Specks,
    Rings,
    /// Its points come in fives: a whisker's end, the quartiles with the median between, and the other whisker's end.
    Boxes,
    /// The series' name, centred on its one point.
    Label,
    /// Its points come in pairs, lower and then upper.
    Band,
    /// Its points are the outline of one shape.
    Fill,
    /// One dot of this share of the largest size, labelled with the series' name.
    Place(f64),
    /// One outlined dot, labelled with the series' name. The radius is that of its colour, in CSS pixels.
    Station {
        symbol: Symbol,
        radius: f64,
    },
    /// Only in the legend, where the series' name says what the symbol means.
    Key(Symbol),
    /// Its points come in pairs, one above the other, and each pair is the side of a square.
    Squares,
    /// Outlines filled as land, with a NaN after each.
    Land,
    /// The same outlines, not filled.
    Borders,
    /// Its points come in pairs, the opposite corners of a rectangle.
    Cells,
    /// The series' name, at the first of its points where it is in view and clear of others. The number is the room
    /// around the best of them, in units of y.
    Name(f64),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ink {
    Measured,
    /// Each has its own colour, dash and marker.
    Series(usize),
    Guide,
    /// Fainter than a guide.
    Grid,
    /// A dashed guide.
    Contour,
    /// A line fitted to the dots.
    Fit,
    Alert,
    /// A step of a map's scale, from 0 for the least to below `SHADE_COUNT`.
    Shade(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol {
    Circle,
    Diamond,
    /// It has no colour.
    Cross,
}

impl Symbol {
    /// The width of each of the two outlines, a dark one and then a light one, so that it shows on any ground.
    pub(super) const OUTLINE: f64 = 1.0;

    /// From its centre to its farthest point, with its outlines.
    pub(super) fn outer_radius(self, radius: f64) -> f64 {
        (radius + 2.0 * Self::OUTLINE) * if self == Self::Diamond { 1.2 } else { 1.0 }
    }
}

impl Axis {
    /// Names its positions, such as months, which then say what it is.
    pub(crate) fn name_ticks(&mut self, ticks: Vec<(f64, String)>) {
        (self.ticks, self.is_evident) = (ticks, true);
    }
}

impl Series {
    pub(crate) fn new(name: &str, mark: Mark, ink: Ink, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self { name: name.to_owned(), mark, ink, points: points.into_iter().collect() }
    }
}

impl Chart {
    /// With axes that just hold the series.
    pub(crate) fn new(title: &str, x_label: &str, y_label: &str, series: Vec<Series>) -> Self {
        let points = || series.iter().flat_map(|series| &series.points).filter(|point| (point.0 + point.1).is_finite());
        let axis =
            |label: &str, range: (f64, f64)| Axis { label: label.to_owned(), range: padded(range), ..Axis::default() };
        let x = axis(x_label, sample::range(points().map(|point| point.0)));
        let y = axis(y_label, sample::range(points().map(|point| point.1)));
        Self { title: title.to_owned(), x, y, series, ..Self::default() }
    }

    /// Each panel's `place` is what it is of. A lone one needs no letter, and is the figure itself.
    pub(crate) fn of_panels(title: &str, mut panels: Vec<Chart>) -> Self {
        if panels.len() == 1 {
            return panels.remove(0);
        }
        let lettered =
            |(letter, panel): (char, Chart)| Rc::new(Self { place: format!("({letter}) {}", panel.place), ..panel });
        Self { title: title.to_owned(), panels: ('a'..='z').zip(panels).map(lettered).collect(), ..Self::default() }
    }

    /// A screen draws one dot in so many.
    pub fn stride(&self) -> usize {
        let dots = self.series.iter().filter(|series| series.mark == Mark::Dots).map(|series| series.points.len());
        let own = dots.max().unwrap_or(0).div_ceil(MOST_DOTS);
        self.panels.iter().map(|panel| panel.stride()).fold(own.max(1), usize::max)
    }
}

/// Never empty or NaN, whatever the data.
fn padded((low, high): (f64, f64)) -> (f64, f64) {
    if !(high - low).is_finite() {
        return (0.0, 1.0);
    }
    let margin = if high - low > 1e-9 * high.abs().max(1.0) { 0.04 * (high - low) } else { 0.1 * high.abs().max(1.0) };
    (low - margin, high + margin)
}
