//! Where everything goes on a plot of a given size, in CSS pixels.

use super::data::{Axis, Backdrop, Chart, Mark, Series};
use super::text::{name_width, shortened, text_width, wrapped};
use crate::text::{decimals_for, fixed, minus, up_to};

pub(super) const SAMPLE_WIDTH: f64 = 26.0;
pub(super) const LINE_HEIGHT: f64 = 19.0;
/// From one line of a title or a label to its next.
pub(super) const LEADING: f64 = 14.0;
const SCALE_HEIGHT: f64 = 48.0;
const Y_TICK_GAP: f64 = 36.0;

pub struct Frame<'a> {
    pub(super) chart: &'a Chart,
    pub(super) is_printed: bool,
    pub width: f64,
    /// With the legend, which adds lines as the plot narrows.
    pub height: f64,
    pub(super) left: f64,
    pub(super) right: f64,
    pub(super) top: f64,
    pub(super) bottom: f64,
    x_range: (f64, f64),
    y_range: (f64, f64),
    /// The lines of the label of y where it runs along the axis, and how far across the first one is.
    pub(super) y_label: (Vec<String>, f64),
    /// Each entry, its name as far as there is room, and where its sample starts.
    pub(super) legend: Vec<(&'a Series, String, (f64, f64))>,
}

impl<'a> Frame<'a> {
    /// For a screen, where the card around it names the station.
    pub fn new(chart: &'a Chart, width: f64, plot_height: f64) -> Self {
        Self::lay_out(chart, width, plot_height, None)
    }

    /// To stand alone: the station is named, and each axis has its label along it.
    pub fn printed(chart: &'a Chart, width: f64, plot_height: f64) -> Self {
        Self::panel(chart, width, plot_height, Self::title_of(chart, width).len())
    }

    /// The same, with room for so many lines of title, so that it is level with those beside it.
    pub(super) fn panel(chart: &'a Chart, width: f64, plot_height: f64, title_lines: usize) -> Self {
        Self::lay_out(chart, width, plot_height, Some(title_lines))
    }

    pub(super) fn title_of(chart: &Chart, width: f64) -> Vec<String> {
        wrapped(&chart.place, width - 8.0)
    }

    /// As [`Self::new`], but `height` holds the labels and the legend too.
    pub fn filling(chart: &'a Chart, width: f64, height: f64) -> Self {
        const TRIAL_HEIGHT: f64 = 100.0;
        let trial = Self::new(chart, width, TRIAL_HEIGHT);
        let names: Vec<&str> = trial.legend.iter().map(|entry| entry.0.name.as_str()).collect();
        let fullest: Vec<&str> = chart.fullest_legend.iter().map(String::as_str).collect();
        let spare_lines = trial.legend_lines(&fullest).len().saturating_sub(trial.legend_lines(&names).len());
        let around = trial.height - TRIAL_HEIGHT + LINE_HEIGHT * spare_lines as f64;
        Self::new(chart, width, (height - around).max(30.0))
    }

    /// `title_lines` is `None` unless it is printed.
    fn lay_out(chart: &'a Chart, width: f64, plot_height: f64, title_lines: Option<usize>) -> Self {
        let (has_axes, is_printed) = (chart.backdrop != Backdrop::Bare, title_lines.is_some());
        let (width, top) = (width.max(160.0), 26.0 + LEADING * title_lines.unwrap_or(0).saturating_sub(1) as f64);
        let bottom = top + plot_height;
        let (x_range, y_range) = (chart.x.range, chart.y.range);
        let mut frame = Self {
            chart,
            is_printed,
            width,
            height: 0.0,
            left: 0.0,
            right: width - 10.0,
            top,
            bottom,
            x_range,
            y_range,
            y_label: (Vec::new(), 9.0),
            legend: Vec::new(),
        };
        // A map's ticks are not known until it has its shape.
        let least = text_width(if chart.aspect.is_some() { "−00.0" } else { "00" });
        let ticks = frame.y_ticks().iter().map(|tick| text_width(&tick.1)).fold(least, f64::max);
        frame.left = 10.0 + if has_axes { ticks } else { 0.0 };
        if is_printed && has_axes {
            // It may run a little past each end of the axis.
            let length = if chart.has_equal_scales {
                plot_height.min(frame.right - frame.left - LINE_HEIGHT)
            } else {
                plot_height
            };
            frame.y_label.0 = wrapped(&chart.y.label, length + 36.0);
            frame.left += LINE_HEIGHT + LEADING * frame.y_label.0.len().saturating_sub(1) as f64;
        }
        if chart.has_equal_scales {
            frame.shrink_to((x_range.1 - x_range.0) / (y_range.1 - y_range.0));
            let spare = (width - 10.0 - frame.right) / 2.0;
            (frame.left, frame.right, frame.y_label.1) =
                (frame.left + spare, frame.right + spare, frame.y_label.1 + spare);
        } else if let (Some(aspect), Some(_)) = (chart.aspect, &chart.scale) {
            frame.shrink_to(aspect * (x_range.1 - x_range.0) / (y_range.1 - y_range.0));
        } else if let Some(aspect) = chart.aspect {
            let (across, up) = ((frame.right - frame.left) / aspect, plot_height);
            let per_pixel = ((x_range.1 - x_range.0) / across).max((y_range.1 - y_range.0) / up);
            let around = |(low, high): (f64, f64), span: f64| ((low + high - span) / 2.0, (low + high + span) / 2.0);
            (frame.x_range, frame.y_range) = (around(x_range, per_pixel * across), around(y_range, per_pixel * up));
        }
        let below = if frame.shows_x_label() { 38.0 } else { 20.0 };
        frame.lay_out_legend(frame.bottom + if has_axes { below } else { 0.0 });
        if chart.scale.is_some() {
            frame.height += SCALE_HEIGHT;
        }
        frame
    }

    /// To the largest area within the axes whose width over its height is `shape`.
    fn shrink_to(&mut self, shape: f64) {
        let width = (self.right - self.left).min(shape * (self.bottom - self.top));
        (self.right, self.bottom) = (self.left + width, self.top + width / shape);
    }

    /// The top of a map's scale, which is as wide as the map and has its ticks and label under it.
    pub(super) fn scale_top(&self) -> f64 {
        self.height - SCALE_HEIGHT + 2.0
    }

    pub(super) fn shows_x_label(&self) -> bool {
        self.is_printed || !self.chart.x.is_evident
    }

    /// A name as far as there is room for it, and the width that it takes with its sample.
    fn legend_entry(&self, name: &str) -> (String, f64) {
        let shown = shortened(name, self.width - SAMPLE_WIDTH - 8.0);
        let span = SAMPLE_WIDTH + name_width(&shown) + 12.0;
        (shown, span)
    }

    /// The width of each line that these names fill, and how many of them it holds.
    fn legend_lines(&self, names: &[&str]) -> Vec<(f64, usize)> {
        let mut lines: Vec<(f64, usize)> = Vec::new();
        for name in names {
            let (_, span) = self.legend_entry(name);
            match lines.last_mut() {
                Some((length, count)) if *length + span <= self.width => {
                    (*length, *count) = (*length + span, *count + 1)
                }
                _ => lines.push((span, 1)),
            }
        }
        lines
    }

    /// The topmost series comes first, and each line is centred.
    fn lay_out_legend(&mut self, below: f64) {
        let mut listed = self.chart.series.iter().rev().filter(|series| {
            !series.name.is_empty()
                && !matches!(series.mark, Mark::Place(_) | Mark::Station { .. } | Mark::Name(_) | Mark::Label)
        });
        let names: Vec<&str> = listed.clone().map(|series| series.name.as_str()).collect();
        self.height = below + 4.0;
        let middle = if self.chart.scale.is_some() { (self.left + self.right) / 2.0 } else { self.width / 2.0 };
        for (length, count) in self.legend_lines(&names) {
            let mut x = ((middle - length / 2.0).min(self.width - length) + 8.0).max(0.0);
            for series in listed.by_ref().take(count) {
                let (name, span) = self.legend_entry(&series.name);
                self.legend.push((series, name, (x, self.height + LINE_HEIGHT / 2.0)));
                x += span;
            }
            self.height += LINE_HEIGHT;
        }
    }

    pub fn place(&self, (x, y): (f64, f64)) -> (f64, f64) {
        // Far points are drawn far, but not so far that a dashed line to them takes long.
        let share = |value: f64, (low, high): (f64, f64)| ((value - low) / (high - low)).clamp(-20.0, 20.0);
        (
            self.left + share(x, self.x_range) * (self.right - self.left),
            self.bottom - share(y, self.y_range) * (self.bottom - self.top),
        )
    }

    /// The values at a pixel, or at the nearest one within the axes.
    pub fn value_at(&self, (x, y): (f64, f64)) -> (f64, f64) {
        let value = |share: f64, (low, high): (f64, f64)| low + share.clamp(0.0, 1.0) * (high - low);
        (
            value((x - self.left) / (self.right - self.left), self.x_range),
            value((self.bottom - y) / (self.bottom - self.top), self.y_range),
        )
    }

    /// The index of the anchor nearest a pixel. Along a time axis only the distance across counts.
    pub fn nearest(&self, (x, y): (f64, f64)) -> Option<usize> {
        let upward = if self.chart.x.ticks.is_empty() { 1.0 } else { 0.0 };
        let distance = |&index: &usize| {
            let place = self.place(self.chart.anchors[index]);
            (place.0 - x).hypot(upward * (place.1 - y))
        };
        (0..self.chart.anchors.len())
            .filter(|index| distance(index).is_finite())
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    pub(super) fn x_ticks(&self) -> Vec<(f64, String)> {
        let Axis { ticks, .. } = &self.chart.x;
        let room = self.right - self.left;
        if ticks.is_empty() {
            let mut ticks =
                round_ticks(self.x_range, room / if self.chart.has_equal_scales { Y_TICK_GAP } else { 64.0 });
            // A map runs on across the date line.
            for (east, label) in ticks.iter_mut().filter(|tick| self.chart.aspect.is_some() && tick.0.abs() > 180.0) {
                *label = minus(&up_to(*east - 360.0_f64.copysign(*east), 3));
            }
            return ticks;
        }
        let widest = ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        ticks.iter().step_by((ticks.len() as f64 * (widest + 8.0) / room).ceil().max(1.0) as usize).cloned().collect()
    }

    pub(super) fn y_ticks(&self) -> Vec<(f64, String)> {
        let mut ticks = round_ticks(self.y_range, (self.bottom - self.top) / Y_TICK_GAP);
        ticks.retain(|tick| self.chart.backdrop != Backdrop::Sea || tick.0.abs() <= 90.0);
        ticks
    }
}

/// Multiples of 1, 2 or 5 times a power of ten, no more than `most` steps of them.
fn round_ticks((low, high): (f64, f64), most: f64) -> Vec<(f64, String)> {
    let least_step = (high - low) / most.max(3.0);
    let power = 10_f64.powf(least_step.log10().floor());
    let step =
        [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|&step| step >= least_step).unwrap_or(10.0 * power);
    let values =
        (0..100).map(|index| ((low / step).ceil() + f64::from(index)) * step).take_while(|&value| value <= high);
    values.map(|value| (value, minus(&fixed(value, decimals_for(step, 1))))).collect()
}
