//! The sheets that hand over one station's results, or many stations'.

use super::book::{Workbook, WorkbookError, Worksheet};
use crate::notice::{Notice, Remark, Shared, by_kind};
use crate::present::{
    Cell, Compared, Heading, Measure, RadiationUnit, StationRadiation, Table, interval_cells, interval_headings,
    models_table, monthly_means_table, ranked_models,
};
use crate::sample;
use crate::station::{Date, Variable};
use crate::study::{CoefficientSummary, Comparison, Estimation, ModelSummary, Origin, SeriesRow};
use crate::text::listed;

/// Of the sheet of rows, which has nearly all the cells.
const ROW_COLUMNS: usize = 9;

impl Workbook {
    /// # Errors
    ///
    /// If the stations have too many rows.
    pub fn of_stations(
        comparison: &Comparison,
        estimation: &Estimation,
        unit: RadiationUnit,
        has_studies_sign: bool,
    ) -> Result<Self, WorkbookError> {
        let radiation = StationRadiation::all(comparison, estimation);
        Self::check_size(radiation.iter().map(|station| station.series.rows.len() * ROW_COLUMNS).sum())?;
        let compared = Compared { measure: Measure::RMSE, unit, has_studies_sign };
        let ranks = (comparison.scored().count() > 1)
            .then(|| models_table(comparison, &ranked_models(comparison, compared), compared, usize::MAX));
        let tables = [
            ("Stations", Some(stations(&radiation, unit))),
            ("Coefficients", Some(coefficients(comparison))),
            ("Errors", Some(errors(comparison, unit, has_studies_sign))),
            ("Ranks", ranks),
            ("Methods", methods(estimation, unit)),
            ("Monthly means", Some(monthly_means_table(&radiation, unit))),
            ("Rows", Some(rows(&radiation, unit))),
            ("Notices", Some(notices(comparison, estimation))),
        ];
        let sheet = |(name, table): (&str, Option<Table>)| Some(Worksheet { name: name.to_owned(), table: table? });
        Ok(Self { sheets: tables.into_iter().filter_map(sheet).collect() })
    }
}

fn named<const N: usize>(labels: [&str; N]) -> Vec<Heading> {
    labels.map(Heading::named).into()
}

fn date(date: Date) -> Cell {
    Cell::Dated(date.in_words(), date.to_string())
}

fn yes_or_no(is_so: bool) -> Cell {
    Cell::text(if is_so { "yes" } else { "no" })
}

fn stations(stations: &[StationRadiation], unit: RadiationUnit) -> Table {
    let mut headings =
        named(["Station", "Latitude (°N)", "Longitude (°E)", "Elevation (m)", "From", "To", "Each row is a"]);
    headings.extend(named(["Rows", "Measured rows"]));
    headings.extend([
        Heading::new("Mean radiation", &unit.field("radiation"))
            .explained("The mean of the twelve monthly means, each weighted by its days."),
        Heading::named("Estimated with").explained("The model or method of most of the rows that are not measured."),
    ]);
    let row = |own: &StationRadiation| {
        let (station, site) = (&own.summary.station, own.summary.station.site());
        let end = |end: Option<&Date>| end.copied().map_or(Cell::text(""), date);
        vec![
            Cell::text(own.name),
            Cell::maybe(site.latitude.map(|latitude| latitude.degrees()), 4),
            Cell::maybe(site.longitude, 4),
            Cell::maybe(site.elevation, 0),
            end(station.dates().first()),
            end(station.dates().last()),
            Cell::text(station.cadence().noun()),
            Cell::Number(station.len() as f64, 0),
            Cell::Number(sample::count(station.values(Variable::Radiation)) as f64, 0),
            unit.cell(own.year().mean().unwrap_or(f64::NAN)),
            Cell::text(own.main_method().unwrap_or_default()),
        ]
    };
    Table::new("Stations", headings, stations.iter().map(row))
}

fn coefficients(comparison: &Comparison) -> Table {
    let mut headings = named(["Station", "Model", "Id", "Coefficient", "Value", "Standard error", "Fitted here"]);
    headings.extend([
        Heading::named("Regression of").explained("The quantity that was fitted: K = H/H₀, or H in MJ/m² per day."),
        Heading::named("n"),
        Heading::named("r"),
        Heading::named("R²"),
        Heading::named("SE").explained("The standard error of the regression, in the unit of its quantity."),
    ]);
    let row = |station: &str, model: &ModelSummary, coefficient: &CoefficientSummary| {
        let regression = model.regression;
        vec![
            Cell::text(station),
            Cell::text(&model.name),
            Cell::text(&model.id),
            Cell::text(&coefficient.name),
            Cell::significant(Some(coefficient.value), 5),
            Cell::significant(coefficient.standard_error, 3),
            yes_or_no(model.is_fitted),
            Cell::text(regression.map_or("", |own| own.quantity())),
            Cell::maybe(regression.map(|own| own.n as f64), 0),
            Cell::maybe(regression.and_then(|own| own.r), 4),
            Cell::maybe(regression.and_then(|own| own.r2), 4),
            Cell::maybe(regression.and_then(|own| own.standard_error), 4),
        ]
    };
    let mut rows = Vec::new();
    for (station, summary) in comparison.summaries() {
        for model in &summary.models {
            rows.extend(model.coefficients.iter().map(|coefficient| row(station, model, coefficient)));
        }
    }
    Table::new("Coefficients", headings, rows.into_iter())
}

fn errors(comparison: &Comparison, unit: RadiationUnit, has_studies_sign: bool) -> Table {
    let mut headings = named(["Station", "Model", "Id", "Recommended"]);
    headings
        .push(Heading::named("Ranked").explained("No, if its inputs cover too few rows to compare it with the rest."));
    headings.extend(Measure::all().map(|measure| measure.heading(unit)));
    let row = |station: &str, model: &ModelSummary| {
        let names = [station, &model.name, &model.id].map(Cell::text);
        let statistics = Measure::all().map(|measure| measure.cell(measure.value(model, has_studies_sign), unit));
        names
            .into_iter()
            .chain([model.is_recommended, !model.is_apart].map(yes_or_no))
            .chain(statistics)
            .collect::<Vec<_>>()
    };
    let rows = comparison.scored().flat_map(|(name, summary)| summary.models.iter().map(move |model| row(name, model)));
    Table::new("Errors", headings, rows).noted(format!(
        "Every statistic is of the validation rows, but for the fitted RMSE. Error e = estimated − measured. Percentage \
         error PE = {}.",
        if has_studies_sign { "−100 e/measured" } else { "100 e/measured" }
    ))
}

/// The trials one under another, each with the stations that it was for.
fn methods(estimation: &Estimation, unit: RadiationUnit) -> Option<Table> {
    let mut headings = named(["For", "Method", "Used", "Stations left out in turn", "Each row is a"]);
    headings.extend([Measure::RMSE, Measure::with_id("mbe")].map(|measure| measure.heading(unit)));
    headings.push(Heading::new("RMSE of monthly means", &unit.field("rmse_of_months")));
    headings.push(Heading::named("Equation"));
    let mut rows = Vec::new();
    for verdict in &estimation.verdicts {
        rows.extend(verdict.trial.iter().map(|errors| {
            vec![
                Cell::Text(listed(&verdict.stations)),
                Cell::text(errors.method.name()),
                yes_or_no(errors.method == verdict.method),
                Cell::Number(verdict.judged as f64, 0),
                Cell::text(verdict.cadence.noun()),
                unit.cell(errors.rmse),
                unit.signed_cell(errors.mbe),
                unit.cell(errors.rmse_of_months.unwrap_or(f64::NAN)),
                Cell::text(if errors.method.uses_equation() { verdict.equation } else { "" }),
            ]
        }));
    }
    (!rows.is_empty()).then(|| Table::new("Methods", headings, rows.into_iter()))
}

fn rows(stations: &[StationRadiation], unit: RadiationUnit) -> Table {
    let mut headings = named(["Station", "Date"]);
    headings.extend([
        Heading::new("Radiation", &unit.field("radiation")).explained("The value to use."),
        Heading::named("Origin").explained(
            "Measured; filled, in a gap between measurements; estimated, at a station with no pyranometer; replaced, for \
             an outlier; or missing.",
        ),
        Heading::new("Measured", &unit.field("measured")),
    ]);
    headings.extend(interval_headings(unit).into_iter().chain(named(["Method", "Remark"])));
    let row = |own: &StationRadiation, row: usize, is_measured: bool| {
        let station = &own.summary.station;
        let (radiation, origin) = own.series.at(station, row);
        let estimate = if origin == Origin::Measured { SeriesRow::default() } else { own.series.rows[row] };
        let mut cells = Vec::with_capacity(ROW_COLUMNS);
        cells.extend([
            Cell::text(own.name),
            date(station.dates()[row]),
            unit.cell(radiation.unwrap_or(f64::NAN)),
            Cell::text(if origin == Origin::Filled && !is_measured { "estimated" } else { origin.word() }),
            unit.cell(station.values(Variable::Radiation)[row]),
        ]);
        cells.extend(interval_cells(estimate.interval, unit));
        cells.push(Cell::text(estimate.method.map_or("", |method| &own.series.methods[method].1)));
        cells.push(Cell::text(Remark::words(estimate.remark)));
        cells
    };
    let rows = stations.iter().flat_map(|own| {
        let is_measured = own.summary.is_measured();
        (0..own.series.rows.len()).map(move |at| row(own, at, is_measured))
    });
    Table::new("Rows", headings, rows)
}

fn notices(comparison: &Comparison, estimation: &Estimation) -> Table {
    let row = |stations: String, notice: &Notice| {
        vec![
            Cell::Text(stations),
            Cell::text(if notice.is_warning { "warning" } else { "note" }),
            Cell::text(&notice.text),
        ]
    };
    let stations = comparison.stations.iter().enumerate();
    let items = stations.flat_map(|(at, station)| station.notices.iter().map(move |notice| (at, notice)));
    let mut shared: Vec<Shared<&Notice>> = by_kind(items, |notice| notice).into_iter().flatten().collect();
    shared.sort_by_key(|shared| !shared.said.is_warning);
    let of_stations =
        shared.iter().map(|own| row(listed(own.stations.iter().map(|&at| &comparison.stations[at].name)), own.said));
    let of_all = [estimation.notices(), comparison.unread.clone()].concat();
    let rows = of_all.iter().map(|notice| row(String::new(), notice)).chain(of_stations);
    Table::new("Notices", named(["Stations", "Kind", "Notice"]), rows)
}
