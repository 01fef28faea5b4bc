//! What the user could choose, to answer a finding.

use super::finding::{ColumnAsRead, ColumnName, Finding};
use crate::terms::{DateOrder, Meaning, Role, Scale, Unit, Variable};
use crate::text::up_to;

#[derive(Debug, Clone, PartialEq)]
pub enum Choice {
    /// Read the columns with these headers in another way.
    Columns(Vec<(String, Meaning)>),
    /// Degrees north.
    Latitude(f64),
    /// Use the table's own H₀ and N.
    TableSun,
}

impl Choice {
    fn column(header: &str, meaning: Meaning) -> Self {
        Self::Columns(vec![(header.to_owned(), meaning)])
    }

    /// One choice that changes all these columns, or none if there are none.
    fn for_all(columns: &[ColumnAsRead], meaning: impl Fn(&ColumnAsRead) -> Meaning) -> Vec<Self> {
        let changes = columns.iter().map(|column| (column.name.header.clone(), meaning(column)));
        if columns.is_empty() { Vec::new() } else { vec![Self::Columns(changes.collect())] }
    }

    /// The options of the command that make this choice.
    pub fn arguments(&self) -> Vec<String> {
        match self {
            Self::Columns(columns) => columns
                .iter()
                .flat_map(|(header, meaning)| ["--column".to_owned(), format!("{header}={}", meaning.id())])
                .collect(),
            Self::Latitude(degrees) => vec!["--lat".to_owned(), up_to(*degrees, 6)],
            Self::TableSun => vec!["--table-sun".to_owned()],
        }
    }
}

/// The alternatives to what was done. There are none where only the data can be mended.
pub fn choices_for(finding: &Finding) -> Vec<Choice> {
    let in_unit = |column: &ColumnName, unit: Unit| Choice::column(&column.header, Meaning::in_unit(column.role, unit));
    match finding {
        Finding::RoleGuessed { header, rivals, .. } => {
            rivals.iter().map(|&role| Choice::column(header, Meaning::of(role))).collect()
        }
        Finding::RivalColumns { taken, others } => {
            others.iter().map(|header| Choice::column(header, Meaning::of(taken.role))).collect()
        }
        Finding::UnitInDoubt { column, rivals, .. } => rivals.iter().map(|&unit| in_unit(column, unit)).collect(),
        Finding::UnitImplausible { column, better: Some(unit), .. } => vec![in_unit(column, *unit)],
        Finding::DateOrderGuessed { column, order, .. } => {
            let other = if *order == DateOrder::DayFirst { DateOrder::MonthFirst } else { DateOrder::DayFirst };
            vec![Choice::column(&column.header, Meaning::in_order(column.role, other))]
        }
        Finding::LatitudeConflict { in_file, .. } => vec![Choice::Latitude(in_file.degrees())],
        Finding::SeasonsReversed { latitude, .. } => vec![Choice::Latitude(-latitude.degrees())],
        Finding::SunDiffers { uses_table: false, .. } => vec![Choice::TableSun],
        Finding::TooWarm { columns, .. } if columns.iter().all(|column| column.is_unit_guessed) => {
            Choice::for_all(columns, |column| Meaning::in_unit(column.name.role, Unit::of(Scale::Fahrenheit)))
        }
        Finding::TemperaturesSwapped { columns } => {
            let [high, low] = [Variable::Tmax, Variable::Tmin].map(Role::Weather);
            // With the unit, since one that came with the old role would be lost.
            let swapped = |column: &ColumnAsRead| {
                Meaning::in_unit(if column.name.role == high { low } else { high }, column.unit)
            };
            Choice::for_all(columns, swapped)
        }
        _ => Vec::new(),
    }
}
