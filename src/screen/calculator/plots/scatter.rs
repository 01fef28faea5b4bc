//! Estimated against measured.

use super::rings::outlier_rows;
use crate::chart::{Chart, Ink, Mark, Series};
use crate::screen::shared::Context;
use crate::screen::shared::plotting::against_measured;

pub fn scatter(context: &Context, rows: &[usize]) -> Chart {
    let mut chart = against_measured(context.study, &context.drawn, rows, context.unit);
    let at = |row: usize| {
        (context.unit.convert(context.study.measured()[row]), context.unit.convert(context.drawn[0].estimates[row]))
    };
    let rings: Vec<(f64, f64)> = outlier_rows(context, rows).into_iter().map(at).collect();
    if !rings.is_empty() {
        chart.series.push(Series::new("Possible outlier", Mark::Rings, Ink::Alert, rings));
    }
    chart
}
