//! The calculator's plots.

mod clearness;
mod factors;
mod scatter;
mod timeline;

use std::rc::Rc;

pub(super) use scatter::against_measured;
use serde::{Deserialize, Serialize};

use super::calculator::Context;
use super::{Block, ListingKind, Options, PlotKind};
use crate::chart::Chart;
use crate::export::{Cell, Heading, Table};
use crate::station::{MONTH_NAMES, Station, Step};

/// More dots than this show nothing more, and would hold up the page.
const MOST_DOTS: usize = 1500;
const ALL: &str = "all";
const TYPICAL: &str = "typical";

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub kinds: Vec<(PlotKind, String)>,
    pub kind: PlotKind,
    pub chart: Rc<Chart>,
    /// None if the record is too short to need a choice.
    pub periods: Options,
    pub period: String,
    /// What K can be plotted against, and what it is.
    pub inputs: Vec<String>,
    pub input: String,
    pub after: Vec<Block>,
}

pub fn plot(context: &Context, wanted: PlotKind) -> Plot {
    let kinds = kinds(context);
    let kind = if kinds.iter().any(|known| known.0 == wanted) { wanted } else { PlotKind::Curves };
    let (periods, period) = periods(context, kind);
    let station = context.station;
    let year = period.parse().ok();
    let rows: Vec<usize> =
        (0..station.len()).filter(|&row| year.is_none() || station.dates[row].year() == year).collect();
    let mut plot = Plot {
        kinds,
        kind,
        chart: Rc::default(),
        periods,
        period,
        inputs: Vec::new(),
        input: String::new(),
        after: Vec::new(),
    };
    let mut chart = match kind {
        PlotKind::Curves => timeline::curves(context, &rows, plot.period == TYPICAL),
        PlotKind::Residuals => timeline::residuals(context, &rows, plot.period == TYPICAL),
        PlotKind::Scatter => scatter::scatter(context, &rows),
        PlotKind::Clearness => {
            let inputs = clearness::inputs(context);
            let input = inputs.iter().find(|input| input.label() == context.view.input).unwrap_or(&inputs[0]);
            (plot.inputs, plot.input) = (inputs.iter().map(|input| input.label()).collect(), input.label());
            clearness::clearness(context, &rows, input)
        }
        PlotKind::Factors => {
            plot.after = factors::tables(context);
            factors::factors(context)
        }
    };
    // A saved or printed plot has no menu of periods beside it.
    if let Some(year) = year {
        chart.y.label += &format!(", {year}");
    }
    Plot { chart: Rc::new(chart), ..plot }
}

fn kinds(context: &Context) -> Vec<(PlotKind, String)> {
    let is_compared = context.focus.is_some() && context.has_measurements();
    let curves = match context.focus {
        None => "The sun",
        Some(_) if is_compared => "Curves",
        Some(_) => "Estimated",
    };
    let kinds = [
        (PlotKind::Curves, curves, true),
        (PlotKind::Scatter, "Scatter", is_compared),
        (PlotKind::Residuals, "Residuals", is_compared),
        (
            PlotKind::Clearness,
            "Clearness",
            context.focus.is_some() && context.station.has(crate::station::Variable::H0),
        ),
        (PlotKind::Factors, "Factors", !factors::adjusted(context).is_empty()),
    ];
    kinds.into_iter().filter(|kind| kind.2).map(|(kind, label, _)| (kind, label.to_owned())).collect()
}

/// The choices, and the one in force. A curve of days opens on one year, since more cannot be told apart.
fn periods(context: &Context, kind: PlotKind) -> (Options, String) {
    let (station, years) = (context.station, context.station.years());
    if years.len() < 2 || kind == PlotKind::Factors {
        return (Vec::new(), ALL.to_owned());
    }
    let is_timeline = matches!(kind, PlotKind::Curves | PlotKind::Residuals);
    let spans = [(ALL, "All years"), (TYPICAL, "Average year")].into_iter().take(if is_timeline { 2 } else { 1 });
    let mut options: Options = spans.map(|(id, label)| (id.to_owned(), label.to_owned())).collect();
    options.extend(years.iter().rev().take(500).map(|year| (year.to_string(), year.to_string())));
    let plan = &context.study.plan;
    let is_sparse = years.len() * 2 < (years[years.len() - 1] - years[0]) as usize;
    let period = match &context.view.period {
        chosen if options.iter().any(|option| option.0 == *chosen) => chosen.clone(),
        _ if kind == PlotKind::Curves && (is_sparse || (station.step() == Step::Daily && station.len() > 400)) => {
            // Half a year back, so that a record that ends in January does not open on a few days.
            let rows = if plan.test.is_empty() { &plan.fitting } else { &plan.test };
            let back = if station.step() == Step::Daily { 180 } else { 6 };
            let row = rows.get(rows.len().saturating_sub(back)).copied().unwrap_or(station.len().saturating_sub(back));
            station.dates[row].year().unwrap_or_default().to_string()
        }
        _ => ALL.to_owned(),
    };
    (options, period)
}

/// Every so many of `rows`, and a note if any are skipped.
fn thinned(rows: Vec<usize>) -> (Vec<usize>, String) {
    let stride = rows.len().div_ceil(MOST_DOTS).max(1);
    let note =
        if stride > 1 { format!("One row in {stride} is drawn; the statistics use them all.") } else { String::new() };
    (rows.into_iter().step_by(stride).collect(), note)
}

/// The rows to ring, which are shown only while the user is looking at them in the table.
fn outlier_rows(context: &Context, rows: &[usize]) -> Vec<usize> {
    let outliers = if context.view.listing == ListingKind::Filled { context.study.outliers() } else { Vec::new() };
    let all = outliers.iter().filter_map(|outlier| context.station.row_of(outlier.date));
    all.filter(|row| rows.binary_search(row).is_ok()).take(MOST_DOTS).collect()
}

/// A heading, the values under it, and their decimals.
pub(super) type Values = (String, Vec<f64>, u8);

/// The table behind a plot: a label for each point, and then columns of values.
pub(super) fn values_table(first: &str, labels: Vec<String>, columns: &[Values]) -> Table {
    let headings =
        [first].into_iter().chain(columns.iter().map(|column| column.0.as_str())).map(Heading::named).collect();
    let row = |(index, label): (usize, String)| {
        [Cell::Text(label)]
            .into_iter()
            .chain(columns.iter().map(|column| Cell::Number(column.1[index], column.2)))
            .collect::<Vec<_>>()
    };
    Table::new("The values in the plot", headings, labels.into_iter().enumerate().map(row))
}

fn date_labels(station: &Station, rows: &[usize]) -> Vec<String> {
    rows.iter().map(|&row| station.dates[row].in_words()).collect()
}

/// For an axis of days of the year.
pub(super) fn month_ticks() -> Vec<(f64, String)> {
    (0..12).map(|index| (15.2 + 30.44 * f64::from(index as u8), MONTH_NAMES[index].to_owned())).collect()
}

pub(super) fn points(x: &[f64], y: &[f64]) -> Vec<(f64, f64)> {
    x.iter().copied().zip(y.iter().copied()).collect()
}
