//! The Stations view: the list of stations, and one model at them all.

mod extent;
mod list;
pub(super) mod map;
pub(super) mod months;

use std::rc::Rc;

pub(super) use list::list;
pub use list::{SharedNotice, StationLine, StationList};
use map::{Dot, Ground, map};
use months::by_month;
use serde::{Deserialize, Serialize};

use super::shared::plotting::against_measured;
use super::shared::{Block, DataFiles, Options, StationsView, stressed};
use crate::chart::Chart;
use crate::model::temperature_range;
use crate::present::{Cell, Figure, Heading, RadiationUnit, Table, pooled_table, station_table, transfer_table};
use crate::station::Station;
use crate::study::{Member, Network, Pooled};

/// Beyond this many, plots and the square table are unreadable; the CSV files hold every station.
const MOST_SHOWN: usize = 12;
const MOST_TABLED: usize = 25;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Stations {
    pub forms: Options,
    pub form: String,
    pub equation: Vec<Block>,
    pub table: Table,
    pub pooled: Option<PooledEquation>,
    pub transfer: Table,
    /// For each station with no equation, the nearest that has one.
    pub nearest: Option<Table>,
    /// What can be mapped, and what is.
    pub figures: Options,
    pub figure: String,
    pub map: Option<Rc<Chart>>,
    pub by_month: Vec<Rc<Chart>>,
    pub scatters: Vec<Rc<Chart>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PooledEquation {
    pub statement: Vec<Block>,
    pub table: Table,
}

pub(super) fn stations(network: &Network, unit: RadiationUnit, view: &StationsView, files: &DataFiles) -> Stations {
    let figures = Figure::all(network.form);
    let option = |figure: Figure| (figure.id(network.form), figure.heading(network.form, unit).label);
    let mapped = figures.iter().copied().find(|figure| figure.id(network.form) == view.mapped);
    let mapped = mapped.unwrap_or(Figure::HeldOutRmse);
    let scatter = |member: &Member| {
        let (study, outcome) = (member.study.as_ref().ok()?, member.outcome()?);
        let rows: Vec<usize> = (0..study.station.len()).step_by(study.station.len() / 300 + 1).collect();
        let mut chart = against_measured(study, &[outcome], &rows, unit);
        chart.series.iter_mut().for_each(|series| series.name.clear());
        (chart.title, chart.place) = ("Estimated against measured".to_owned(), member.name.clone());
        Some(chart)
    };
    let root_range = |station: &Station| temperature_range(station).into_iter().map(f64::sqrt).collect();
    let by_month = [
        by_month(network, "Clearness index K", Station::clearness, MOST_SHOWN),
        by_month(network, "√(Tmax − Tmin), √°C", root_range, MOST_SHOWN),
    ];
    let mut transfer = transfer_table(network, unit, MOST_TABLED);
    if network.members.len() > MOST_TABLED {
        transfer.note += &format!(" The first {MOST_TABLED} stations are shown; the CSV has them all.");
    }
    Stations {
        forms: Network::forms().map(|form| (form.id.to_owned(), form.name.to_owned())).collect(),
        form: network.form.id.to_owned(),
        equation: network.form.formula().iter().flat_map(|formula| formula.lines()).map(Block::Math).collect(),
        map: figure_map(network, mapped, unit, files).map(Rc::new),
        figure: mapped.id(network.form),
        figures: figures.into_iter().map(option).collect(),
        table: station_table(network, unit),
        pooled: network.pooled().map(|pooled| pooled_equation(network, pooled, unit)),
        transfer,
        nearest: nearest(network),
        by_month: by_month.into_iter().flatten().map(Rc::new).collect(),
        scatters: network.members.iter().filter_map(scatter).take(MOST_SHOWN).map(Rc::new).collect(),
    }
}

/// `None` if no station has a position.
pub(super) fn figure_map(network: &Network, figure: Figure, unit: RadiationUnit, files: &DataFiles) -> Option<Chart> {
    let dot = |member: &Member| {
        let value = figure.cell(member, unit);
        Some(Dot { name: member.name.clone(), position: member.position()?, value, is_measured: true })
    };
    let dots: Vec<Dot> = network.members.iter().filter_map(dot).collect();
    let label = figure.heading(network.form, unit).label;
    let chart = map(&dots, &label, Ground::Plain, files)?;
    Some(Chart { place: format!("{}: {label}", network.form.name), ..chart })
}

fn pooled_equation(network: &Network, pooled: &Pooled, unit: RadiationUnit) -> PooledEquation {
    let mut statement: Vec<Block> = pooled.formula.lines().into_iter().map(Block::Math).collect();
    statement.extend(pooled.errors.as_ref().map(|errors| {
        Block::Text(format!(
            "Typical error (RMSE) at a station that was left out: {}.",
            stressed(&unit.amount(errors.rmse))
        ))
    }));
    PooledEquation { statement, table: pooled_table(network.form, pooled, unit) }
}

fn nearest(network: &Network) -> Option<Table> {
    let row = |member: &Member| {
        let lenders = network.members.iter().filter(|lender| lender.outcome().is_some());
        let (distance, lender) = lenders
            .filter_map(|lender| Some((member.distance_to(lender)?, lender)))
            .min_by(|a, b| a.0.total_cmp(&b.0))?;
        Some(vec![Cell::text(&member.name), Cell::text(&lender.name), Cell::Number(distance, 0)])
    };
    let rows: Vec<Vec<Cell>> =
        network.members.iter().filter(|member| member.outcome().is_none()).filter_map(row).collect();
    let headings = ["Station", "Nearest with an equation", "Distance, km"].map(Heading::named).into();
    (!rows.is_empty()).then(|| Table::new("Stations with no equation of their own", headings, rows.into_iter()))
}
