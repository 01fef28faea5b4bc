//! The complete series, and the outliers that may be replaced in it.

use crate::model::Form;
use crate::notice::Finding;
use crate::present::{Cell, Heading, Table, date_heading, dated, interval_cells, interval_headings};
use crate::screen::shared::{Block, Context, stressed};
use crate::station::{Date, Variable};
use crate::study::{BORROWED_ID, FilledRow, Origin};
use crate::text::{Few, counted, listed, thousands};

const MOST_OUTLIERS: usize = 200;

pub fn filled_series(context: &Context) -> Vec<FilledRow> {
    context.study.filled(context.main.station().unwrap_or(context.station), &context.replaced())
}

pub fn filling_summary(context: &Context, series: &[FilledRow]) -> String {
    let count = |origin: Origin| (series.iter().filter(|row| row.origin == origin).count(), origin.word());
    let counts = [Origin::Measured, Origin::Filled, Origin::Replaced, Origin::Missing].map(count);
    let counts =
        listed(counts.iter().filter(|count| count.0 > 0).map(|(count, word)| format!("{} {word}", thousands(*count))));
    let is_doubted = context.study.change.as_ref().is_some_and(|found| found.change.variable == Variable::Radiation);
    let doubt =
        if is_doubted { " Measurements on both sides of the change in the record are kept as they are." } else { "" };
    let rule = match context.study.chosen() {
        Some(chosen) => format!(
            "Your choice, “{}”, fills every gap that it can. Each other gap takes the best model whose inputs that row \
             has.",
            chosen.model.name()
        ),
        None => "Each gap takes the best model whose inputs that row has.".to_owned(),
    };
    format!("Of {}: {}. {rule}{doubt}", counted(series.len(), context.station.cadence().noun()), stressed(&counts))
}

pub fn filling_warnings(context: &Context, series: &[FilledRow]) -> Vec<Block> {
    let mut findings = context.station.far_dates();
    let capped: Vec<Date> = series.iter().filter(|row| row.has_run_away).map(|row| row.date).collect();
    if !capped.is_empty() {
        findings.push(Finding::FillsCapped { dates: Few::of(capped.into_iter()) });
    }
    findings.into_iter().map(Block::notice).collect()
}

pub fn filled(context: &Context, rows: &[FilledRow]) -> Table {
    let (unit, is_measured) = (context.unit, context.has_measurements());
    let first = [
        date_heading(context.station),
        Heading::new("Radiation", &unit.field("radiation")),
        Heading::new("Origin", "origin"),
    ];
    let has_intervals =
        is_measured || context.study.outcomes.iter().any(|outcome| outcome.model.has_intervals(context.station));
    let original = is_measured.then(|| Heading::new("Original", &unit.field("original")));
    let interval = has_intervals.then(|| interval_headings(unit)).into_iter().flatten();
    let last = [Heading::new("Model", "model"), Heading::new("Remark", "remark")];
    let headings = first.into_iter().chain(original).chain(interval).chain(last).collect();
    let name = |id: &str| match (context.study.outcome(id), Form::with_id(id)) {
        (Some(outcome), _) => outcome.model.name(),
        (None, form) => form.map_or(id, |form| form.name).to_owned(),
    };
    let mut names = std::collections::HashMap::new();
    let row = |row: &FilledRow| {
        let model = row.model.clone().map(|id| names.entry(id).or_insert_with_key(|id| name(id)).clone());
        let [radiation, original] = [row.radiation, row.original].map(|value| unit.cell(value.unwrap_or(f64::NAN)));
        let mut cells = vec![radiation, Cell::text(row.origin.word())];
        if is_measured {
            cells.push(original);
        }
        if has_intervals {
            cells.extend(interval_cells(row.interval, unit));
        }
        cells.extend([Cell::Text(model.unwrap_or_default()), Cell::text(row.remark)]);
        dated(row.date, cells)
    };
    Table::new("The complete series", headings, rows.iter().map(row)).noted(series_note(context, rows))
}

fn series_note(context: &Context, rows: &[FilledRow]) -> String {
    let has_borrowed_rows = rows.iter().any(|row| row.model.as_deref() == Some(BORROWED_ID));
    let borrowed = if has_borrowed_rows { context.study.outcome(BORROWED_ID) } else { None };
    let unit = context.unit.label();
    let mut note = if context.has_measurements() {
        format!("{unit}.")
    } else if borrowed.is_some_and(|outcome| outcome.model.fitted_elsewhere().is_some()) {
        format!("{unit}. No model was calibrated at this station.")
    } else {
        format!("{unit}, uncalibrated.")
    };
    if let Some(lender) = borrowed.and_then(|outcome| outcome.model.intervals_from()) {
        note += &format!(
            " The 90 % interval of the model from {lender} was made for that station. At another place it is likely to \
             be too narrow."
        );
    }
    note
}

pub fn outliers(context: &Context) -> Option<Table> {
    let (unit, mut outliers) = (context.unit, context.study.outliers());
    let count = Some(outliers.len()).filter(|&count| count > 0)?;
    outliers.sort_by(|a, b| b.score.abs().total_cmp(&a.score.abs()));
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
