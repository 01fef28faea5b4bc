//! The Stations view: one model at many sites.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::plots::{Values, against_measured, points, values_table};
use super::{Block, Options, View};
use crate::chart::{Chart, Ink, Mark, SERIES_COUNT, Series, outline_within};
use crate::export::{Cell, Heading, Row, Table, station_table, transfer_table};
use crate::model::{Notation, temperature_range};
use crate::project::Choices;
use crate::sample;
use crate::station::{MONTH_NAMES, Station};
use crate::study::{Member, Network};

/// Beyond this many, plots and the square table are unreadable; the CSV files hold every station.
const MOST_SHOWN: usize = 12;
const MOST_TABLED: usize = 25;
/// The columns of the station table before its coefficients.
const POSITION_COLUMNS: usize = 3;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Stations {
    pub forms: Options,
    pub form: String,
    pub equation: Vec<Block>,
    pub table: Table,
    /// Each row's key is the id under which that equation is borrowed.
    pub transfer: Table,
    /// For each station with no equation, the nearest that has one.
    pub nearest: Option<Table>,
    /// What can be mapped, and what is.
    pub figures: Vec<String>,
    pub figure: String,
    pub map: Option<Rc<Chart>>,
    pub by_month: Vec<Rc<Chart>>,
    pub scatters: Vec<Rc<Chart>>,
}

pub(super) fn stations(network: &Network, choices: &Choices, view: &View) -> Stations {
    let table = station_table(network, choices.unit);
    let figures: Vec<String> = table.headings[POSITION_COLUMNS..].iter().map(|heading| heading.label.clone()).collect();
    let held_out_rmse = network.form.coefficient_names().len();
    let figure = figures.iter().position(|label| *label == view.mapped).unwrap_or(held_out_rmse);
    let scatter = |member: &Member| {
        let (study, outcome) = (member.study.as_ref().ok()?, member.outcome()?);
        let rows: Vec<usize> = (0..study.station.len()).step_by(study.station.len() / 300 + 1).collect();
        let mut chart = against_measured(study, &[outcome], &rows, choices.unit);
        chart.series.iter_mut().for_each(|series| series.name.clear());
        (chart.title, chart.y.label) =
            (format!("{}: estimated against measured", member.name), format!("{}: estimated", member.name));
        Some(chart)
    };
    let root_range = |station: &Station| temperature_range(station).into_iter().map(f64::sqrt).collect();
    let by_month = [
        by_month(network, "Clearness index K", Station::clearness),
        by_month(network, "√(Tmax − Tmin), √°C", root_range),
    ];
    let mut transfer = transfer_table(network, choices.unit, MOST_TABLED);
    if network.members.len() > MOST_TABLED {
        transfer.note += &format!(" The first {MOST_TABLED} stations are shown; the CSV has them all.");
    }
    Stations {
        forms: Network::forms().map(|form| (form.id.to_owned(), form.name.to_owned())).collect(),
        form: network.form.id.to_owned(),
        equation: network
            .form
            .formula()
            .iter()
            .flat_map(|formula| formula.lines(Notation::MathMl))
            .map(Block::Math)
            .collect(),
        map: map(&table, POSITION_COLUMNS + figure).map(Rc::new),
        figure: figures[figure].clone(),
        figures,
        table,
        transfer,
        nearest: nearest(network),
        by_month: by_month.into_iter().flatten().map(Rc::new).collect(),
        scatters: network.members.iter().filter_map(scatter).take(MOST_SHOWN).map(Rc::new).collect(),
    }
}

fn nearest(network: &Network) -> Option<Table> {
    let row = |member: &Member| {
        let lenders = network.members.iter().filter(|lender| lender.outcome().is_some());
        let (distance, lender) = lenders
            .filter_map(|lender| Some((member.distance_to(lender)?, lender)))
            .min_by(|a, b| a.0.total_cmp(&b.0))?;
        let cells = vec![Cell::text(&member.name), Cell::text(&lender.name), Cell::Number(distance, 0)];
        Some(Row { cells, key: lender.borrowed_id()?, badge: String::new() })
    };
    let rows: Vec<Row> = network.members.iter().filter(|member| member.outcome().is_none()).filter_map(row).collect();
    let headings = ["Station", "Nearest with an equation", "Distance, km"].map(Heading::named).into();
    (!rows.is_empty()).then(|| Table::new("Stations with no equation of their own", headings, rows.into_iter()))
}

fn by_month(network: &Network, quantity: &str, values: fn(&Station) -> Vec<f64>) -> Option<Chart> {
    let column = |member: &Member| {
        let station = member.station.as_ref()?;
        let means = station.by_calendar_month(&values(station));
        (sample::count(&means) > 0).then(|| (member.name.clone(), means.to_vec(), 3))
    };
    let columns: Vec<Values> = network.members.iter().filter_map(column).take(MOST_SHOWN).collect();
    let months: Vec<f64> = (1..=12).map(f64::from).collect();
    // A station has one colour on every plot. Past the palette's end, colours come round again as dots.
    let series = |(name, y, _): &Values| {
        let index = network.members.iter().position(|member| member.name == *name).unwrap_or_default();
        Series::new(
            name,
            if index < SERIES_COUNT { Mark::Line } else { Mark::Dots },
            Ink::Series(index),
            points(&months, y),
        )
    };
    let mut chart = Chart::new(
        &format!("{quantity} by month and station"),
        "",
        quantity,
        columns.iter().rev().map(series).collect(),
    );
    chart.x.ticks = months.iter().copied().zip(MONTH_NAMES.map(str::to_owned)).collect();
    chart.anchors = points(&months, &columns.first()?.1)
        .into_iter()
        .map(|(x, y)| (x, if y.is_nan() { chart.y.range.0 } else { y }))
        .collect();
    chart.values = values_table("Month", MONTH_NAMES.map(str::to_owned).into(), &columns);
    Some(chart)
}

/// One column of the station table, at each station that has a position.
fn map(table: &Table, column: usize) -> Option<Chart> {
    const LEAST_MARGIN_DEGREES: f64 = 2.5;
    const MOST_LABELLED: usize = 30;
    let placed: Vec<(&Row, (f64, f64))> =
        table.rows.iter().filter_map(|row| Some((row, (row.cells[2].value()?, row.cells[1].value()?)))).collect();
    placed.first()?;
    let (least, most) = sample::range(placed.iter().filter_map(|(row, _)| row.cells[column].value()));
    let place = |&(row, at): &(&Row, (f64, f64))| {
        let share = row.cells[column].value().and_then(|value| sample::defined((value - least) / (most - least)));
        let name = row.cells[0].shown();
        let figure = row.cells[column].value().map(|_| format!(" {}", row.cells[column].shown()));
        let label = format!("{}{}", name.split(" (").next().unwrap_or_default(), figure.unwrap_or_default());
        Series::new(
            if placed.len() <= MOST_LABELLED { &label } else { "" },
            Mark::Place(share.unwrap_or(0.0)),
            Ink::Series(0),
            [at],
        )
    };
    let label = &table.headings[column].label;
    let mut chart = Chart::new(&format!("Map of {label}"), "°E", "°N", placed.iter().map(place).collect());
    let widened = |(low, high): (f64, f64)| (low - LEAST_MARGIN_DEGREES, high + LEAST_MARGIN_DEGREES);
    (chart.x.range, chart.y.range) = (widened(chart.x.range), widened(chart.y.range));
    let ((west, east), (south, north)) = (chart.x.range, chart.y.range);
    let centre = ((west + east) / 2.0, (south + north) / 2.0);
    chart.series.insert(
        0,
        Series::new("", Mark::Line, Ink::Guide, outline_within(centre, 3.0 * (east - west).max(north - south))),
    );
    chart.aspect = Some(centre.1.to_radians().cos().max(0.3));
    chart.anchors = placed.iter().map(|place| place.1).collect();
    let rows = placed.iter().map(|(row, _)| vec![row.cells[0].clone(), row.cells[column].clone()]);
    chart.values = Table::new("The values on the map", vec![Heading::named("Station"), Heading::named(label)], rows);
    chart.note = "A larger dot is a larger value. Outlines by Natural Earth.".to_owned();
    Some(chart)
}
