//! What a station keeps of its columns of wind and moisture.

use crate::notice::WindColumn;
use crate::sample;
use crate::station::Station;
use crate::table::infer::{Part, PartValues};
use crate::table::vocabulary::{names_time_of_day, stated_height};
use crate::terms::Role;
use crate::terms::Variable::{self, *};

pub fn describe_water_columns(station: &mut Station, parts: &[(&Part, &PartValues)]) {
    let column_of = |variable: Variable| {
        parts.iter().find_map(|&(part, read)| {
            let at = part.columns.with_role(Role::Weather(variable))?;
            Some((part, &part.columns[at], read.columns[at].unit.as_ref()))
        })
    };
    let has_no_unit = |variable: &Variable| column_of(*variable).is_some_and(|(.., unit)| unit.is_none());
    station.water_columns.unread = [Wind, VapourPressure, DewPoint].into_iter().filter(has_no_unit).collect();
    if is_a_component(station.values(Wind)) {
        station.set(Wind, vec![f64::NAN; station.len()]);
        station.water_columns.unread.push(Wind);
    }
    station.water_columns.wind = column_of(Wind).and_then(|(part, column, unit)| {
        Some(WindColumn {
            header: column.header.clone(),
            unit: unit?.chosen,
            is_unit_guessed: unit?.is_guess(),
            height: stated_height(&column.words()).or(part.cells.section.provider.wind_height),
        })
    });
    station.water_columns.humidity_at_one_hour = column_of(Humidity)
        .filter(|(part, column, _)| !part.is_within_days() && names_time_of_day(&column.header))
        .map(|(_, column, _)| column.header.clone());
}

/// Often below 0, it is the wind's eastward or northward part, and not its speed.
fn is_a_component(wind: &[f64]) -> bool {
    10 * wind.iter().filter(|speed| (-50.0..0.0).contains(*speed)).count() > sample::count(wind)
}
