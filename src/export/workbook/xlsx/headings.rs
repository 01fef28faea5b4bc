//! Where units and notes go, so that each sheet is one header row above its values.

use crate::export::workbook::{Workbook, Worksheet};
use crate::present::{Cell, Heading, RadiationUnit, Table};

/// The page gives the unit of radiation under a table. A sheet has it in each heading whose field carries it.
pub fn with_unit(heading: &Heading) -> String {
    let unit = RadiationUnit::ALL.into_iter().find(|unit| heading.field.ends_with(&unit.field("")));
    match unit {
        Some(unit) if !heading.label.contains(unit.label()) => format!("{} ({})", heading.label, unit.label()),
        _ => heading.label.clone(),
    }
}

/// A sheet of each table's note and each column's meaning, if there are any.
pub fn notes(workbook: &Workbook) -> Option<Worksheet> {
    let mut rows = Vec::new();
    for Worksheet { name, table } in &workbook.sheets {
        let of_columns = table.headings.iter().map(|heading| (with_unit(heading), &heading.help));
        for (column, note) in [(String::new(), &table.note)].into_iter().chain(of_columns) {
            if !note.is_empty() {
                rows.push(vec![Cell::text(name), Cell::Text(column), Cell::text(note)]);
            }
        }
    }
    if rows.is_empty() {
        return None;
    }
    let headings = ["Sheet", "Column", "Note"].map(Heading::named).into();
    Some(Worksheet { name: "Notes".to_owned(), table: Table::new("Notes", headings, rows.into_iter()) })
}
