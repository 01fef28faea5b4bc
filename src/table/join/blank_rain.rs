//! Days with no value of rain, which the user may say were dry.

use std::collections::BTreeSet;

use crate::notice::Finding;
use crate::station::Station;
use crate::table::infer::{Part, PartValues};
use crate::terms::Variable::Rain;
use crate::terms::{BlankRain, Date, Role};

/// A cell that is marked as missing stays so. So do the dates beyond the tables of rain, and a year with no value.
pub fn read_blank_rain(station: &mut Station, parts: &[(&Part, &PartValues)], meaning: BlankRain) -> Option<Finding> {
    let (mut spans, mut marked) = (Vec::new(), BTreeSet::<Date>::new());
    for &(part, read) in parts {
        let Some(column) = part.columns.with_role(Role::Weather(Rain)) else { continue };
        let (Some(&first), Some(&last)) = (read.dates.first(), read.dates.last()) else { continue };
        spans.push(first..=last);
        let rows = read.dates.iter().zip(&read.used);
        marked.extend(rows.filter(|&(_, &row)| !part.cells.text(row, column).is_empty()).map(|(&date, _)| date));
    }
    let mut rain = station.values(Rain).to_vec();
    let measured = station.dates().iter().zip(&rain).filter(|(_, value)| value.is_finite());
    let years: BTreeSet<Option<i32>> = measured.map(|(date, _)| date.year()).collect();
    let mut blanks = 0;
    for (date, value) in station.dates().iter().zip(&mut rain) {
        let is_within = years.contains(&date.year()) && spans.iter().any(|span| span.contains(date));
        if value.is_nan() && is_within && !marked.contains(date) {
            *value = 0.0;
            blanks += 1;
        }
    }
    if meaning == BlankRain::Zero {
        station.set(Rain, rain);
    }
    (blanks > 0).then_some(Finding::BlankRainRead { meaning, blanks })
}
