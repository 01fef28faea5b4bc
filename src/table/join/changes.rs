//! A unit that changes from one joined table to the next, or in a table of hours.
//!
//! Within a table of days or months, the change is undone before the column's unit is judged.

use crate::notice::Finding;
use crate::station::{Piece, Record, Station};
use crate::table::infer::{Part, PartValues};
use crate::terms::Variable::{self, *};
use crate::terms::{Role, Unit};

pub fn even_out_units(station: &mut Station, parts: &[(&Part, &PartValues)], findings: &mut Vec<Finding>) {
    let has_hours = parts.iter().any(|(part, _)| part.is_within_days());
    for variable in [Radiation, Sunshine, Humidity, Tmax, Tmin, MeanTemperature] {
        let giving = |wanted: Variable| {
            parts
                .iter()
                .filter_map(move |(part, _)| Some(&part.columns[part.columns.with_role(Role::Weather(wanted))?]))
        };
        let mut columns: Vec<_> = giving(variable).collect();
        if columns.is_empty() && variable.is_temperature() {
            columns.extend(giving(MeanTemperature));
        }
        if columns.is_empty() || (columns.len() == 1 && !has_hours) {
            continue;
        }
        let values = &with_withheld_values(station, parts, variable);
        let [h0, day_length] = [H0, DayLength].map(|variable| station.values(variable));
        let record = Record { variable, dates: station.dates(), values, h0, day_length };
        let standard = Unit::standard(variable);
        let Some(pieces) = record.pieces().filter(|pieces| pieces.iter().any(|piece| piece.unit == standard)) else {
            continue;
        };
        // Values that were already converted would be said to be in a unit that they are not in.
        let is_converted = |(part, read): &(&Part, &PartValues)| {
            let Some(at) = part.columns.with_role(Role::Weather(variable)) else { return false };
            let holds_dates = |piece: &Piece| {
                let dates = &station.dates()[piece.rows.clone()];
                piece.unit != standard && read.dates.iter().any(|date| dates.binary_search(date).is_ok())
            };
            read.columns[at].chosen_unit().is_some_and(|unit| unit != standard) && pieces.iter().any(holds_dates)
        };
        if parts.iter().any(is_converted) {
            continue;
        }
        let chosen = columns.iter().find_map(|column| column.users_unit());
        findings.push(record.finding(&pieces, columns[0].name(), chosen));
        if chosen.is_none() {
            let values = record.converted(&pieces, standard);
            station.set(variable, values);
            // The change explains why one table's values did not suit their header.
            findings.retain(|finding| match finding {
                Finding::UnitImplausible { column, .. } => column.role != Role::Weather(variable),
                _ => true,
            });
        }
    }
}

/// The station's values, and as they were written those of any table that was withheld for its unit.
fn with_withheld_values(station: &Station, parts: &[(&Part, &PartValues)], variable: Variable) -> Vec<f64> {
    let mut values = station.values(variable).to_vec();
    for (part, read) in parts.iter().filter(|(part, _)| !part.is_within_days()) {
        let column = part.columns.with_role(Role::Weather(variable)).map(|at| &read.columns[at]);
        let Some(withheld) = column.filter(|column| column.unit.is_none()) else { continue };
        for (&date, &written) in read.dates.iter().zip(&withheld.as_written) {
            if let Some(row) = station.row_of(date).filter(|&row| values[row].is_nan()) {
                values[row] = written;
            }
        }
    }
    values
}
