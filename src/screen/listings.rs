//! The tables under the plot: errors, estimates, the filled series, and estimates for another table.

use std::ops::Range;

use super::calculator::{Context, failures};
use super::filling::{capped_warning, filled, filled_series, filling_summary, outliers};
use super::{Block, Listing, ListingKind, paged};
use crate::export::{Cell, ErrorColumns, Heading, RadiationUnit, Row, Table, error_table, left_out_models};
use crate::model::Estimate;
use crate::score::Statistics;
use crate::station::{Date, Notice, Station, Step, Variable};
use crate::study::Outcome;

/// From a table's length to the rows wanted of it.
type RowChoice<'a> = &'a mut dyn FnMut(usize) -> Range<usize>;

pub fn listing(context: &Context) -> Listing {
    let size = if context.station.step() == Step::Daily { 31 } else { 24 };
    let mut pages = 1;
    let listing = with_rows(context, &mut |rows| {
        let on_page;
        (pages, on_page) = paged(rows, context.view.listing_page, size);
        on_page
    });
    Listing { pages, ..listing }
}

/// The table in view, with all its rows.
pub fn whole_table(context: &Context) -> Option<Table> {
    with_rows(context, &mut |rows| 0..rows).table
}

fn with_rows(context: &Context, rows: RowChoice) -> Listing {
    use ListingKind::*;
    let kinds = match context.focus {
        None => vec![Estimates],
        Some(_) if context.has_measurements() => vec![Errors, Estimates, Filled, Applied],
        Some(_) => vec![Estimates, Filled],
    };
    let kind = if kinds.contains(&context.view.listing) { context.view.listing } else { kinds[0] };
    let is_held_out = error_columns(context).is_held_out;
    let mut listing = Listing {
        kinds,
        kind,
        table: None,
        pages: 1,
        is_held_out,
        outliers: None,
        before: Vec::new(),
        after: Vec::new(),
    };
    match kind {
        Errors => {
            let (mut table, apart) = errors(context, error_columns(context));
            context.view.sort.iter().for_each(|(field, is_descending)| table.sort_by(field, *is_descending));
            listing.table = Some(table);
            listing.after.extend(apart.map(Block::Table));
            listing.after.extend(failures(context, false));
        }
        Estimates => {
            listing.before.extend(not_the_leader(context));
            listing.table = Some(estimates(context, rows(context.station.len())));
        }
        Filled => {
            let series = filled_series(context);
            listing.before =
                [Block::Text(filling_summary(context, &series))].into_iter().chain(capped_warning(&series)).collect();
            listing.outliers = outliers(context);
            listing.table = Some(filled(context, &series[rows(series.len())]));
        }
        Applied => match applied(context, rows) {
            Some(Ok(table)) => listing.table = Some(table),
            Some(Err(reason)) => listing.after = vec![Block::Notice(Notice::warning(reason))],
            None => {}
        },
    }
    listing
}

/// Says so when the estimates are not those of the model in the answer.
fn not_the_leader(context: &Context) -> Option<Block> {
    let (focus, leading) = (context.focus?.model.name(), context.study.leading()?.model.name());
    (focus != leading).then(|| {
        Block::Notice(Notice::warning(format!(
            "These estimates are by “{focus}”, not by “{leading}”, the model in the answer."
        )))
    })
}

pub fn error_columns(context: &Context) -> ErrorColumns {
    ErrorColumns {
        unit: context.unit,
        is_full: context.view.more_statistics,
        is_held_out: context
            .view
            .held_out
            .filter(|_| context.view.more_statistics)
            .unwrap_or(!context.study.plan.test.is_empty()),
        has_studies_sign: context.choices.studies_sign,
    }
}

/// The ranked models, and those set apart.
pub fn errors(context: &Context, columns: ErrorColumns) -> (Table, Option<Table>) {
    let name = |outcome: &Outcome| outcome.model.name();
    (error_table(context.study, columns, name), left_out_models(context.study, columns, name))
}

pub fn date_heading(station: &Station) -> Heading {
    Heading::new(if station.step() == Step::Daily { "Date" } else { "Month" }, "date")
}

pub fn dated(date: Date, cells: impl IntoIterator<Item = Cell>) -> Row {
    let cells = [Cell::Dated(date.in_words(), date.to_string())].into_iter().chain(cells).collect();
    Row { cells, key: date.to_string(), badge: String::new() }
}

pub fn interval_headings(unit: RadiationUnit) -> [Heading; 2] {
    [Heading::new("90 % from", &unit.field("lower")), Heading::new("90 % to", &unit.field("upper"))]
}

pub fn interval_cells(interval: Option<(f64, f64)>, unit: RadiationUnit) -> [Cell; 2] {
    <[f64; 2]>::from(interval.unwrap_or((f64::NAN, f64::NAN))).map(|end| unit.cell(end))
}

pub fn estimates(context: &Context, rows: Range<usize>) -> Table {
    let others: Vec<(&Outcome, &[f64])> =
        context.drawn.iter().skip(1).map(|outcome| (*outcome, &outcome.estimates[..])).collect();
    estimate_table(context, context.station, context.estimates(), &others, rows)
}

fn applied(context: &Context, rows: RowChoice) -> Option<Result<Table, String>> {
    let settings = &context.choices.settings;
    let station = context.other.station()?.prepared(settings.averaging, settings.min_days);
    let estimates = context.study.apply(context.focus?, &station).map_err(|error| error.to_string());
    let mut table = estimates.map(|estimates| {
        let mut table = estimate_table(context, &station, &estimates, &[], rows(station.len()));
        let values: Vec<f64> = estimates.iter().map(|estimate| estimate.map_or(f64::NAN, |own| own.value)).collect();
        if let Some(errors) = Statistics::compare(&values, station.values(Variable::Radiation)) {
            let [rmse, mbe] = [errors.rmse, errors.mbe].map(|error| context.unit.cell(error).shown());
            table.note += &format!(" Against this table's measurements, the RMSE is {rmse} and the MBE {mbe}.");
        }
        table
    });
    // The working is of the fitted table's rows only.
    table.iter_mut().flat_map(|table| &mut table.rows).for_each(|row| row.key.clear());
    Some(table)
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
        if focus.model.learnt_count() > 0 {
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
    if estimates.iter().flatten().any(|estimate| !estimate.remark().is_empty()) {
        columns.push((
            Heading::new("Remark", "remark"),
            Box::new(|row| Cell::text(estimates[row].map_or("", Estimate::remark))),
        ));
    }
    let headings = [date_heading(station)].into_iter().chain(columns.iter().map(|column| column.0.clone())).collect();
    let rows = rows.map(|row| dated(station.dates[row], columns.iter().map(|column| column.1(row))));
    Table::new("Estimates", headings, rows).noted(note)
}
