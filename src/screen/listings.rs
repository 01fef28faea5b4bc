//! The tables under the plot: errors, estimates, the filled series, and estimates for another table.

use std::ops::Range;

use super::calculator::{Context, failures};
use super::{Block, Listing, ListingKind, Paging, stressed};
use crate::export::{Cell, ErrorColumns, Heading, RadiationUnit, Row, Table, error_table, left_out_models};
use crate::model::{Estimate, FORMULA_ID, Form};
use crate::order::Order;
use crate::score::Statistics;
use crate::station::{Date, Notice, Station, Step, Variable};
use crate::study::{FilledRow, Origin, Outcome};
use crate::text::{counted, first_few, listed, thousands};

const MOST_OUTLIERS: usize = 200;

/// From a table's length to the rows wanted of it.
type RowChoice<'a> = &'a mut dyn FnMut(usize) -> Range<usize>;

pub fn listing(context: &Context) -> Listing {
    let size = if context.station.step() == Step::Daily { 31 } else { 24 };
    let mut paging = Paging::default();
    let listing = with_rows(context, &mut |rows| {
        let on_page;
        (paging, on_page) = Paging::of(rows, context.view.listing_page, size);
        on_page
    });
    Listing { paging, ..listing }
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
        paging: Paging::default(),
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
            if context.choices.settings.models.is_none() {
                listing.after.extend(failures(context.study, |failure| failure.id != FORMULA_ID));
            }
        }
        Estimates => listing.table = Some(estimates(context, rows(context.station.len()))),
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

fn date_heading(station: &Station) -> Heading {
    Heading::new(if station.step() == Step::Daily { "Date" } else { "Month" }, "date")
}

fn dated(date: Date, cells: impl IntoIterator<Item = Cell>) -> Row {
    let cells = [Cell::Dated(date.in_words(), date.to_string())].into_iter().chain(cells).collect();
    Row { cells, key: date.to_string(), badge: String::new() }
}

fn interval_headings(unit: RadiationUnit) -> [Heading; 2] {
    [Heading::new("90 % from", &unit.field("lower")), Heading::new("90 % to", &unit.field("upper"))]
}

fn interval_cells(interval: Option<(f64, f64)>, unit: RadiationUnit) -> [Cell; 2] {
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

pub fn filled_series(context: &Context) -> Vec<FilledRow> {
    let accepted = &context.choices.replaced;
    let outliers = if accepted.is_empty() { Vec::new() } else { context.study.outliers() };
    let dates: Vec<Date> =
        outliers.iter().map(|outlier| outlier.date).filter(|date| accepted.contains(&date.to_string())).collect();
    context.study.filled(context.main.station().unwrap_or(context.station), &dates)
}

pub fn filling_summary(context: &Context, series: &[FilledRow]) -> String {
    let count = |origin: Origin| (series.iter().filter(|row| row.origin == origin).count(), origin.word());
    let counts = [Origin::Measured, Origin::Filled, Origin::Replaced, Origin::Missing].map(count);
    let counts =
        listed(counts.iter().filter(|count| count.0 > 0).map(|(count, word)| format!("{} {word}", thousands(*count))));
    format!(
        "Of {}: {}. Each gap takes the best model whose inputs that row has.",
        counted(series.len(), context.station.step().noun()),
        stressed(&counts)
    )
}

fn capped_warning(series: &[FilledRow]) -> Option<Block> {
    let dates: Vec<Date> = series.iter().filter(|row| row.remark == Estimate::CAPPED).map(|row| row.date).collect();
    (!dates.is_empty()).then(|| {
        Block::Notice(Notice::warning(format!(
            "Every chosen model runs past 0 or H₀ on {}, so those values are capped and not to be trusted. Tick a plainer \
             model to fill them.",
            first_few(dates.iter().map(|date| date.in_words()))
        )))
    })
}

fn filled(context: &Context, rows: &[FilledRow]) -> Table {
    let (unit, is_measured) = (context.unit, context.has_measurements());
    let first = [
        date_heading(context.station),
        Heading::new("Radiation", &unit.field("radiation")),
        Heading::new("Origin", "origin"),
    ];
    let if_measured = [Heading::new("Original", &unit.field("original"))].into_iter().chain(interval_headings(unit));
    let last = [Heading::new("Model", "model"), Heading::new("Remark", "remark")];
    let headings = first.into_iter().chain(if_measured.filter(|_| is_measured)).chain(last).collect();
    let name = |id: &str| match (context.study.outcome(id), Form::with_id(id)) {
        (Some(outcome), _) => outcome.model.name(),
        (None, form) => form.map_or(id, |form| form.name).to_owned(),
    };
    let mut names = std::collections::HashMap::new();
    let row = |row: &FilledRow| {
        let model = row.model.clone().map(|id| names.entry(id).or_insert_with_key(|id| name(id)).clone());
        let [radiation, original] = [row.radiation, row.original].map(|value| unit.cell(value.unwrap_or(f64::NAN)));
        let if_measured = [original].into_iter().chain(interval_cells(row.interval, unit)).filter(|_| is_measured);
        let last = [Cell::Text(model.unwrap_or_default()), Cell::text(row.remark)];
        let cells = [radiation, Cell::text(row.origin.word())].into_iter().chain(if_measured).chain(last);
        Row { key: String::new(), ..dated(row.date, cells) }
    };
    let calibration = if is_measured { "" } else { ", uncalibrated" };
    Table::new("The complete series", headings, rows.iter().map(row)).noted(format!("{}{calibration}.", unit.label()))
}

fn outliers(context: &Context) -> Option<Table> {
    let (unit, mut outliers) = (context.unit, context.study.outliers());
    let count = Some(outliers.len()).filter(|&count| count > 0)?;
    outliers.order_by(|a, b| b.score.abs().total_cmp(&a.score.abs()));
    let rows = outliers.iter().take(MOST_OUTLIERS).map(|outlier| {
        dated(outlier.date, [unit.cell(outlier.measured), unit.cell(outlier.estimated), Cell::Signed(outlier.score, 1)])
    });
    let headings = ["Replace", "Measured", "Estimated", "Score"].map(Heading::named).into();
    let worst = if count > MOST_OUTLIERS { format!("The worst {MOST_OUTLIERS} are listed. ") } else { String::new() };
    Some(Table::new(&counted(count, "possible outlier"), headings, rows).noted(format!(
        "{worst}The score is the error in K, in robust standard deviations from the median error; beyond 3.5 it is \
         ringed on the plot. An odd day can be real, so only those that you tick are replaced."
    )))
}
