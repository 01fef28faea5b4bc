//! The measurements that the lessons on fitting work with.

use crate::chart::{Chart, Ink, Mark, Series};
use crate::model::Formula;
use crate::project::{Example, Slot};
use crate::sample;
use crate::screen::shared::plotting::{points, values_table};
use crate::station::{Averaging, Station, Variable};
use crate::study::{Outcome, Settings, Study};

/// A few points of K against one input.
pub struct Sample {
    pub station: Station,
    /// The input as a formula writes it, and as an axis names it.
    pub input: &'static str,
    input_label: &'static str,
    /// One for each row of `station`; NaN where either is missing.
    pub x: Vec<f64>,
    pub clearness: Vec<f64>,
}

impl Sample {
    pub fn of(station: &Station) -> Option<Self> {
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

    pub fn yola() -> Option<Self> {
        let project = Example::with_id("yola")?.project();
        Self::of(&crate::table::read(&project.tables[Slot::Main], &project.choices.reading[Slot::Main]).ok()?.station)
    }

    /// The formula, fitted and validated like any other model.
    pub fn fit(&self, formula: &str) -> Option<Outcome> {
        let settings = Settings { models: Some(Vec::new()), formula: formula.to_owned(), ..Default::default() };
        let outcomes = Study::run(&self.station, &settings).ok()?.outcomes;
        outcomes.into_iter().find(|outcome| outcome.model.equation().is_some())
    }

    pub fn measured(&self) -> &[f64] {
        self.station.values(Variable::Radiation)
    }

    /// The measurements over `series`, on axes that hold still while a slider moves.
    pub fn chart(&self, title: &str, series: Vec<Series>, estimated: Vec<f64>) -> Chart {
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
        chart.values = values_table("Date", labels, &columns.map(|(name, values)| (name.to_owned(), values, 3)));
        chart
    }
}
