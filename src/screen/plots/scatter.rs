//! Estimated against measured.

use super::{Values, date_labels, outlier_rows, points, thinned, values_table};
use crate::chart::{Chart, Ink, Mark, Series};
use crate::export::RadiationUnit;
use crate::sample;
use crate::screen::calculator::Context;
use crate::study::{Outcome, Study};

pub fn scatter(context: &Context, rows: &[usize]) -> Chart {
    let mut chart = against_measured(context.study, &context.drawn, rows, context.unit);
    let at = |row: usize| {
        (context.unit.convert(context.study.measured()[row]), context.unit.convert(context.drawn[0].estimates[row]))
    };
    let rings: Vec<(f64, f64)> = outlier_rows(context, rows).into_iter().map(at).collect();
    chart.series.extend((!rings.is_empty()).then(|| Series::new("Possible outlier", Mark::Rings, Ink::Alert, rings)));
    chart
}

pub fn against_measured(study: &Study, outcomes: &[&Outcome], rows: &[usize], unit: RadiationUnit) -> Chart {
    let (rows, note) = thinned(rows.iter().copied().filter(|&row| study.measured()[row].is_finite()).collect());
    let column = |name: String, values: &[f64]| {
        (name, rows.iter().map(|&row| unit.convert(values[row])).collect(), unit.decimals())
    };
    let estimates = outcomes.iter().map(|outcome| column(outcome.model.name(), &outcome.estimates));
    let columns: Vec<Values> = [column("Measured".to_owned(), study.measured())].into_iter().chain(estimates).collect();
    let (low, high) = sample::range(columns.iter().flat_map(|column| column.1.iter().copied()));
    let dots = |(index, (name, y, _)): (usize, &Values)| {
        Series::new(name, Mark::Dots, Ink::Series(index), points(&columns[0].1, y))
    };
    let one_to_one = Series::new("1:1", Mark::Line, Ink::Guide, [(low, low), (high, high)]);
    let series = [one_to_one].into_iter().chain(columns[1..].iter().enumerate().rev().map(dots)).collect();
    let [x_label, y_label] = ["Measured", "Estimated"].map(|name| format!("{name}, {}", unit.label()));
    Chart {
        anchors: points(&columns[0].1, &columns[1].1),
        values: values_table("Date", date_labels(&study.station, &rows), &columns)
            .noted(format!("{}. {note}", unit.label())),
        note,
        ..Chart::new("Estimated against measured radiation", &x_label, &y_label, series)
    }
}
