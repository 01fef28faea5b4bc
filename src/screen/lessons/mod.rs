//! The Learn view's three lessons.

mod by_hand;
mod overfitting;
mod sun;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::plots::points;
use super::{Block, Lesson, LessonView};
use crate::chart::{Chart, Ink, Mark, Series};
use crate::model::Formula;
use crate::project::{Example, Slot};
use crate::sample;
use crate::station::{Averaging, Notice, Station, Variable};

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

pub(super) fn lessons(own: Option<&Station>, view: LessonView) -> Lessons {
    let own = own.filter(|_| view.uses_own_table);
    let (mut lessons, lack) = if view.lesson == Lesson::Sun {
        let has_latitude = own.is_some_and(|station| station.site.latitude.is_some());
        (
            sun::lesson(own, view),
            (!has_latitude).then_some("The calculator has no latitude, so the slider alone sets it."),
        )
    } else {
        let usable = own.and_then(Sample::of);
        let lack = usable.is_none().then_some(
            "The calculator's table needs six rows of measured radiation with sunshine or temperatures, so this uses Yola's.",
        );
        let teach = if view.lesson == Lesson::ByHand { by_hand::lesson } else { overfitting::lesson };
        (usable.or_else(Sample::yola).map(|sample| teach(&sample, view)).unwrap_or_default(), lack)
    };
    lessons.reading.extend(lack.filter(|_| view.uses_own_table).map(|lack| Block::Notice(Notice::note(lack))));
    Lessons { lesson: view.lesson, ..lessons }
}

/// A few points of K against one input.
struct Sample {
    station: Station,
    /// The input as a formula writes it, and as an axis names it.
    input: &'static str,
    input_label: &'static str,
    /// One for each row of `station`; NaN where either is missing.
    x: Vec<f64>,
    clearness: Vec<f64>,
}

impl Sample {
    fn of(station: &Station) -> Option<Self> {
        const MOST_ROWS: usize = 36;
        let station =
            station.prepared(if station.len() > MOST_ROWS { Averaging::LongTerm } else { Averaging::None }, 20);
        [("s", "n/N: relative sunshine"), ("sqrt(dT)", "√ΔT: root of the temperature range")].into_iter().find_map(
            |(input, input_label)| {
                let mut x = Formula::parse(&format!("K = {input}"), &[]).ok()?.bind(&station).values(&[]);
                let mut clearness = station.clearness();
                x.iter_mut()
                    .zip(&mut clearness)
                    .filter(|(x, k)| !(**x + **k).is_finite())
                    .for_each(|(x, k)| (*x, *k) = (f64::NAN, f64::NAN));
                let is_usable = sample::count(&x) >= 6 && sample::standard_deviation(&x) > 1e-6;
                is_usable.then(|| Self { station: station.clone(), input, input_label, x, clearness })
            },
        )
    }

    fn yola() -> Option<Self> {
        let project = Example::with_id("yola")?.project();
        Self::of(&crate::table::read(&project.tables[Slot::Main], &project.choices.reading[Slot::Main]).ok()?.station)
    }

    /// The formula, fitted and validated like any other model.
    fn fit(&self, formula: &str) -> Option<crate::study::Outcome> {
        let settings =
            crate::study::Settings { models: Some(Vec::new()), formula: formula.to_owned(), ..Default::default() };
        let outcomes = crate::study::Study::run(&self.station, &settings).ok()?.outcomes;
        outcomes.into_iter().find(|outcome| outcome.model.equation().is_some())
    }

    fn measured(&self) -> &[f64] {
        self.station.values(Variable::Radiation)
    }

    /// The measurements over `series`, on axes that hold still while a slider moves.
    fn chart(&self, title: &str, series: Vec<Series>, estimated: Vec<f64>) -> Chart {
        let dots = Series::new("Measured", Mark::Dots, Ink::Measured, points(&self.x, &self.clearness));
        let mut chart = Chart::new(title, self.input_label, "Clearness index, K = H/H₀", vec![dots]);
        let (low, high) = chart.y.range;
        chart.y.range = (low - 0.45 * (high - low), high + 0.45 * (high - low));
        chart.series.splice(..0, series);
        chart.anchors = points(&self.x, &self.clearness);
        chart.note = format!("Measured at {}.", self.station.site.name.as_deref().unwrap_or("your station"));
        let columns =
            [("Input", self.x.clone()), ("K, measured", self.clearness.clone()), ("K, on the curve", estimated)];
        let labels = self.station.dates.iter().map(|date| date.in_words()).collect();
        chart.values =
            super::plots::values_table("Date", labels, &columns.map(|(name, values)| (name.to_owned(), values, 3)));
        chart
    }
}
