//! The measurements that the lessons on fitting work with, as measured and as the class has changed them.

use super::shown::{Grip, Handle, Lessons};
use crate::chart::{Chart, Ink, Mark, Series};
use crate::model::Formula;
use crate::project::Example;
use crate::sample;
use crate::screen::shared::LessonView;
use crate::screen::shared::plotting::{place_of, points, values_table};
use crate::station::{Averaging, Extra, Station, Variable};
use crate::study::{Outcome, Settings, Study};
use crate::text::fixed;

/// What the formulas given to [`Sample::fit`] call the input.
pub const INPUT: &str = "input";
const LEAST_POINTS: usize = 6;
/// Enough to fit a line with any one left out.
const LEAST_KEPT: usize = 4;
/// The first that a table has is used.
const INPUTS: [Input; 2] = [
    Input { formula: "s", symbol: "n/N", label: "n/N: relative sunshine" },
    Input { formula: "sqrt(dT)", symbol: "√ΔT", label: "√ΔT: root of the temperature range" },
];

#[derive(Clone, Copy)]
pub struct Input {
    pub formula: &'static str,
    pub symbol: &'static str,
    /// Of its axis.
    label: &'static str,
}

/// What a lesson draws under the points.
pub struct Curves {
    pub title: &'static str,
    pub series: Vec<Series>,
    /// All that they can have in the legend as the class drags, the topmost first.
    pub possible_names: Vec<&'static str>,
}

/// A few points of K against one input.
#[derive(Clone)]
pub struct Sample {
    station: Station,
    pub input: Input,
    /// One for each row of the station; NaN where either is missing, or the point was removed.
    pub x: Vec<f64>,
    pub clearness: Vec<f64>,
    /// The same before any change.
    measured: Vec<(f64, f64)>,
}

impl Sample {
    pub fn of(station: &Station) -> Option<Self> {
        const MOST_ROWS: usize = 36;
        let station =
            station.prepared(if station.len() > MOST_ROWS { Averaging::LongTerm } else { Averaging::None }, 20);
        INPUTS.into_iter().find_map(|input| {
            let x = Formula::parse(&format!("K = {}", input.formula), &[]).ok()?.bind(&station).values(&[]);
            let mut measured = points(&x, &station.clearness());
            for (row, point) in measured.iter_mut().enumerate() {
                if !(point.0 + point.1).is_finite() || !station.shows_clearness(row) {
                    *point = (f64::NAN, f64::NAN);
                }
            }
            let (x, clearness): (Vec<f64>, Vec<f64>) = measured.iter().copied().unzip();
            let is_usable = sample::count(&x) >= LEAST_POINTS && sample::standard_deviation(&x) > 1e-6;
            is_usable.then(|| Self { station: station.clone(), input, x, clearness, measured })
        })
    }

    pub fn yola() -> Option<Self> {
        let project = Example::with_id("yola")?.project();
        Self::of(&crate::table::read(&project.tables, &project.choices_at(0).reading).ok()?.station)
    }

    /// With the points moved and removed as the view has them.
    pub fn changed(&self, view: &LessonView) -> Self {
        let mut changed = self.clone();
        for &(row, to) in view.changed.iter().filter(|change| self.has_point(change.0)) {
            if to.is_some() || sample::count(&changed.x) > LEAST_KEPT {
                (changed.x[row], changed.clearness[row]) = to.unwrap_or((f64::NAN, f64::NAN));
            }
        }
        changed
    }

    fn has_point(&self, row: usize) -> bool {
        self.measured.get(row).is_some_and(|point| point.0.is_finite())
    }

    /// Where the points that have changed were measured.
    fn origins(&self) -> Vec<(f64, f64)> {
        let has_changed =
            |&row: &usize| self.has_point(row) && self.measured[row] != (self.x[row], self.clearness[row]);
        (0..self.x.len()).filter(has_changed).map(|row| self.measured[row]).collect()
    }

    pub fn is_changed(&self) -> bool {
        !self.origins().is_empty()
    }

    /// Of the inputs as measured, so that it holds still while a point moves.
    pub fn range(&self) -> (f64, f64) {
        sample::range(self.measured.iter().map(|point| point.0))
    }

    /// A formula in [`INPUT`], fitted and validated like any other model.
    pub fn fit(&self, formula: &str) -> Option<Outcome> {
        let mut station = self.station.clone();
        station.set(Variable::Radiation, self.in_radiation(&self.clearness));
        let input = Extra { name: INPUT.to_owned(), values: self.x.clone(), is_estimate: false, is_listed: true };
        station.extras = vec![input];
        let settings = Settings { models: Some(Vec::new()), formula: formula.to_owned(), ..Default::default() };
        Study::run(&station, &settings).ok()?.outcomes.pop()
    }

    pub fn date(&self, row: usize) -> String {
        self.station.dates[row].in_words()
    }

    /// What a row stands for, such as "day".
    pub fn row_noun(&self) -> &'static str {
        self.station.cadence().noun()
    }

    pub fn h0(&self) -> &[f64] {
        self.station.values(Variable::H0)
    }

    /// From K on each row to MJ/m² per day.
    pub fn in_radiation(&self, clearness: &[f64]) -> Vec<f64> {
        clearness.iter().zip(self.h0()).map(|(clearness, h0)| clearness * h0).collect()
    }

    /// A lesson that shows the points over `curves`, on axes that hold still. Any point can be dragged or removed;
    /// until one is touched, the one on offer is the furthest from `estimated`.
    pub fn lesson(&self, curves: Curves, estimated: Vec<f64>, view: &LessonView) -> Lessons {
        let rows: Vec<usize> = (0..self.x.len()).filter(|&row| self.has_point(row)).collect();
        let is_removed = |row: usize| self.x[row].is_nan();
        let at = |row: usize| if is_removed(row) { self.measured[row] } else { (self.x[row], self.clearness[row]) };
        let handle = |&row: &usize| {
            let state = if is_removed(row) { "removed".to_owned() } else { format!("K = {}", fixed(at(row).1, 3)) };
            Handle { grip: Grip::Point { row }, at: at(row), label: format!("Point for {}, {state}", self.date(row)) }
        };
        let miss = |row: usize| sample::defined((estimated[row] - self.clearness[row]).abs()).unwrap_or(0.0);
        let furthest = rows.iter().copied().max_by(|&a, &b| miss(a).total_cmp(&miss(b)));
        let removal = view.selected.filter(|&row| self.has_point(row)).or(furthest).and_then(|row| {
            let can_remove = sample::count(&self.x) > LEAST_KEPT;
            let verb = if is_removed(row) { "Put back" } else { can_remove.then_some("Remove")? };
            Some((row, format!("{verb} {}", self.date(row))))
        });
        Lessons {
            handles: rows.iter().map(handle).collect(),
            removal,
            charts: vec![self.chart(curves, estimated).into()],
            ..Lessons::default()
        }
    }

    fn chart(&self, Curves { title, mut series, possible_names }: Curves, estimated: Vec<f64>) -> Chart {
        let dots = |points: Vec<(f64, f64)>| Series::new("Measured", Mark::Dots, Ink::Measured, points);
        let mut chart =
            Chart::new(title, self.input.label, "Clearness index, K = H/H₀", vec![dots(self.measured.clone())]);
        let widened = |(low, high): (f64, f64), by: f64| (low - by * (high - low), high + by * (high - low));
        (chart.x.range, chart.y.range) = (widened(chart.x.range, 0.1), widened(chart.y.range, 0.45));
        if self.is_changed() {
            series.push(Series::new("Was here", Mark::Rings, Ink::Guide, self.origins()));
        }
        series.push(dots(points(&self.x, &self.clearness)));
        chart.series = series;
        chart.fullest_legend =
            ["Measured", "Was here"].iter().chain(&possible_names).map(|&name| name.into()).collect();
        chart.anchors = points(&self.x, &self.clearness);
        let name = self.station.site.name.as_deref().unwrap_or("your station");
        chart.note = format!("Points from {name}");
        chart.place = place_of(&self.station) + if self.is_changed() { ", with points changed by hand" } else { "" };
        let columns =
            [("Input", self.x.clone()), ("K, measured", self.clearness.clone()), ("K, on the curve", estimated)];
        let labels = self.station.dates.iter().map(|date| date.in_words()).collect();
        chart.values = values_table("Date", labels, &columns.map(|(name, values)| (name.to_owned(), values, 3)));
        chart
    }
}
