//! One equation between the stations: fitted to them all, and each station's tried at the others.

use serde::{Deserialize, Serialize};

use crate::present::{Cell, Heading, RadiationUnit, Table, pooled_table, transfer_table};
use crate::screen::shared::{Block, stressed};
use crate::study::{Member, Network, Pooled};

/// Beyond this many, the square table is unreadable.
const MOST_TABLED: usize = 25;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct BetweenTab {
    pub pooled: Option<PooledEquation>,
    /// `None` unless two stations have the equation.
    pub transfer: Option<Table>,
    /// For each station with no equation, the nearest that has one.
    pub nearest: Option<Table>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PooledEquation {
    pub statement: Vec<Block>,
    pub table: Table,
}

pub fn between(network: &Network, unit: RadiationUnit) -> BetweenTab {
    let fitted = network.members.iter().filter(|member| member.outcome().is_some()).count();
    let mut transfer = transfer_table(network, unit, MOST_TABLED);
    if fitted > MOST_TABLED {
        transfer.note += &format!(" The first {MOST_TABLED} stations are shown. A copy and the CSV have them all.");
    }
    BetweenTab {
        pooled: network.pooled().map(|pooled| pooled_equation(network, pooled, unit)),
        transfer: (fitted > 1).then_some(transfer),
        nearest: nearest(network),
    }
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
