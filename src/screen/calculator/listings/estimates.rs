//! Estimates row by row, for the table that was fitted or for another.

use std::ops::Range;

use crate::model::Estimate;
use crate::notice::{Finding, Remark};
use crate::present::{Cell, Heading, Table, date_heading, dated, interval_cells, interval_headings};
use crate::score::Statistics;
use crate::screen::shared::{Block, Context, RowChoice};
use crate::station::{Station, Variable};
use crate::study::{Outcome, StudyError};

/// Says so when the estimates are not those of the model in the answer.
pub fn not_the_leader(context: &Context) -> Option<Block> {
    let (shown, leading) = (&context.focus?.model, &context.study.leading()?.model);
    let finding = Finding::NotTheLeader { shown_model: shown.name(), leading_model: leading.name() };
    (shown.id() != leading.id()).then(|| Block::notice(finding))
}

pub fn estimates(context: &Context, rows: Range<usize>) -> Table {
    let others: Vec<(&Outcome, &[f64])> =
        context.drawn.iter().skip(1).map(|outcome| (*outcome, &outcome.estimates[..])).collect();
    estimate_table(context, context.station, context.estimates(), &others, rows)
}

/// With any doubt about using the model there.
pub fn applied(context: &Context, rows: RowChoice) -> Option<Result<(Table, Option<Finding>), StudyError>> {
    let settings = &context.choices.settings;
    let station = context.other.station()?.prepared(settings.averaging, settings.min_days);
    let estimates = context.study.apply(context.focus?, &station);
    let table = estimates.map(|estimates| {
        let mut table = estimate_table(context, &station, &estimates, &[], rows(station.len()));
        let values: Vec<f64> = estimates.iter().map(|estimate| estimate.map_or(f64::NAN, |own| own.value)).collect();
        if let Some(errors) = Statistics::compare(&values, station.values(Variable::Radiation)) {
            let [rmse, mbe] = [errors.rmse, errors.mbe].map(|error| context.unit.cell(error).shown());
            table.note += &format!(" Against this table's measurements, the RMSE is {rmse} and the MBE {mbe}.");
        }
        table
    });
    let doubt = context.focus?.model.doubt_at(&station);
    Some(table.map(|table| (table, doubt)))
}

/// A column's heading, and its cell on any row.
type Column<'a> = (Heading, Box<dyn Fn(usize) -> Cell + 'a>);

fn estimate_table(
    context: &Context,
    station: &Station,
    estimates: &[Option<Estimate>],
    others: &[(&Outcome, &[f64])],
    rows: Range<usize>,
) -> Table {
    let unit = context.unit;
    let (h0, measured) = (station.values(Variable::H0), station.values(Variable::Radiation));
    let estimate = |row: usize| estimates[row].map_or(f64::NAN, |estimate| estimate.value);
    let mut columns: Vec<Column> = vec![
        (Heading::new("H₀", &unit.field("h0")), Box::new(|row| unit.cell(h0[row]))),
        (
            Heading::new("N, h", "day_length_h"),
            Box::new(|row| Cell::Number(station.values(Variable::DayLength)[row], 2)),
        ),
    ];
    if station.has(Variable::Radiation) {
        columns.push((Heading::new("Measured", &unit.field("measured")), Box::new(|row| unit.cell(measured[row]))));
        columns.push((
            Heading::new("K, measured", "k_measured"),
            Box::new(|row| Cell::Number(measured[row] / h0[row], 3)),
        ));
    }
    let mut note = format!("Radiation in {}; N is the length of the day.", unit.label());
    if let Some(focus) = context.focus {
        let calibration = if focus.fit.is_none() { "uncalibrated " } else { "" };
        note += &format!(" The {calibration}estimate is by {}, and K is radiation over H₀.", focus.model.name());
        let field = if focus.fit.is_none() { "estimate_uncalibrated" } else { "estimate" };
        columns.push((Heading::new("Estimate", &unit.field(field)), Box::new(|row| unit.cell(estimate(row)))));
        if focus.model.has_intervals() {
            let end = |end: usize| {
                move |row: usize| interval_cells(estimates[row].and_then(|own| own.interval), unit)[end].clone()
            };
            columns.extend(
                interval_headings(unit).into_iter().enumerate().map(|(at, heading)| (heading, Box::new(end(at)) as _)),
            );
            note += " Nine measurements in ten should fall in its interval.";
        }
        if estimates.iter().any(Option::is_none) {
            note += " A dash is a row that lacks this model's inputs.";
        }
        columns.push((
            Heading::new("K, estimated", "k_estimated"),
            Box::new(|row| Cell::Number(estimate(row) / h0[row], 3)),
        ));
    }
    for &(outcome, values) in others {
        columns.push((
            Heading::new(&outcome.model.name(), &unit.field(&outcome.model.id())),
            Box::new(|row| unit.cell(values[row])),
        ));
    }
    if estimates.iter().flatten().any(|estimate| estimate.remark().is_some()) {
        columns.push((
            Heading::new("Remark", "remark"),
            Box::new(|row| Cell::text(Remark::words(estimates[row].and_then(Estimate::remark)))),
        ));
    }
    let headings = [date_heading(station)].into_iter().chain(columns.iter().map(|column| column.0.clone())).collect();
    let rows = rows.map(|row| dated(station.dates[row], columns.iter().map(|column| column.1(row))));
    Table::new("Estimates", headings, rows).noted(note)
}
