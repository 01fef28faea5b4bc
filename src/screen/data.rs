//! What was read, in a sentence.

use serde::{Deserialize, Serialize};

use super::engine::Read;
use super::stressed;
use crate::station::Variable::*;
use crate::station::{Flag, Notice, Site, Station, Step};
use crate::study::Network;
use crate::table::{ReadError, ReadOptions, Reading};
use crate::text::{counted, listed, quoted, up_to};

/// More would bury the results; the check view flags every cell.
const MOST_NOTICES: usize = 30;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub sentence: String,
    pub notices: Vec<Notice>,
    /// The table is past a limit, and should be refused.
    pub is_over_limit: bool,
    /// There is a table to show in the check view.
    pub can_check: bool,
    /// More than one if there is a choice to make.
    pub stations: Vec<String>,
    /// What stands in for a site's name, latitude and elevation where none is typed.
    pub site_hints: [String; 3],
    /// How the latitude was understood.
    pub latitude: String,
    pub is_daily: bool,
    pub years: Vec<i32>,
    pub has_own_sun: bool,
    pub has_gunn_bellani: bool,
}

pub(super) fn of_station(read: &Read, options: &ReadOptions) -> Summary {
    let mut summary = Summary {
        can_check: read.document.is_some(),
        stations: read.document.iter().flat_map(|document| document.stations.clone()).collect(),
        latitude: options.site().ok().and_then(position_as_read).unwrap_or_default(),
        ..Summary::default()
    };
    let reading = match &read.reading {
        Ok(reading) => reading,
        Err(ReadError::Empty) => return summary,
        Err(error) => return refusal(error, summary),
    };
    let (station, site) = (&reading.station, &reading.station.site);
    let parts = read.document.iter().flat_map(|document| &document.parts);
    let mut columns = reading.parts.iter().flat_map(|part| &part.columns);
    let from_table = if station.has(H0) { "not needed" } else { "e.g. 7.23" };
    summary.site_hints = [
        site.name.clone().unwrap_or_default(),
        site.latitude.map_or(from_table.to_owned(), |latitude| latitude.to_string()),
        site.elevation.map(|metres| up_to(metres, 0)).unwrap_or_default(),
    ];
    Summary {
        sentence: sentence(reading, options.corrections.len()),
        notices: reading.notices.iter().take(MOST_NOTICES).cloned().collect(),
        is_daily: station.step() == Step::Daily,
        years: station.years(),
        has_own_sun: parts
            .into_iter()
            .any(|part| [H0, DayLength].iter().any(|&own| part.column_of(crate::table::Role::Weather(own)).is_some())),
        has_gunn_bellani: columns.any(|column| column.unit.is_some_and(|unit| unit.is_gunn_bellani())),
        ..summary
    }
}

fn position_as_read(site: Site) -> Option<String> {
    let longitude =
        site.longitude.map(|east| format!(", {}° {}", up_to(east.abs(), 4), if east < 0.0 { 'W' } else { 'E' }));
    Some(format!("Read as {}{}", site.latitude?, longitude.unwrap_or_default()))
}

pub(super) fn sentence(reading: &Reading, corrections: usize) -> String {
    let station = &reading.station;
    let left_out = match (reading.rows_left_out(), station.flags.len() + reading.unreadable_cells()) {
        (0, 0) => "None".to_owned(),
        (rows, cells) => listed(
            [(rows, "row"), (cells, "cell")].iter().filter(|count| count.0 > 0).map(|count| counted(count.0, count.1)),
        ),
    };
    let corrected =
        if corrections > 0 { format!(" {} by you.", counted(corrections, "correction")) } else { String::new() };
    format!(
        "Read {}{} {}. {left_out} left out.{corrected}",
        stressed(&counted(station.len(), station.step().noun())),
        span(station),
        contents(station)
    )
}

/// A sentence for each edited cell and each overruled flag. The reading's notices name the rows left out.
pub(super) fn corrections(read: &Read) -> Vec<String> {
    let (Some(document), Ok(reading)) = (&read.document, &read.reading) else { return Vec::new() };
    let mut sentences = Vec::new();
    for (part, values) in document.parts.iter().zip(&reading.parts) {
        for (row, column) in part.edited_cells().filter(|(row, _)| values.rows.binary_search(row).is_ok()) {
            let [header, old, new] =
                [part.header(column), part.original(row, column), part.cell(row, column)].map(quoted);
            sentences.push(format!("Changed {header} on {} from {old} to {new}.", part.place(row)));
        }
    }
    sentences.extend(reading.overruled.iter().map(|(Flag { row, variable, reason }, _)| {
        let (date, value) = (reading.station.dates[*row].in_words(), up_to(reading.station.values(*variable)[*row], 2));
        format!("Used although flagged for {reason}: {date} ({} {value}).", variable.name())
    }));
    sentences
}

fn span(station: &Station) -> String {
    match station.years()[..] {
        [] => String::new(),
        [only] => format!(" ({only})"),
        [first, .., last] => format!(" ({first}–{last})"),
    }
}

fn contents(station: &Station) -> String {
    let held = [Sunshine, RelativeSunshine, Tmax, Tmin, Humidity, Cloud, Rain, Radiation]
        .into_iter()
        .filter(|&variable| station.has(variable));
    let estimates = station.extras.iter().filter(|extra| extra.is_estimate).count();
    let names: Vec<String> = held
        .map(|variable| variable.name().to_owned())
        .chain((estimates > 0).then(|| counted(estimates, "ready-made estimate")))
        .collect();
    if names.is_empty() { "with no values yet".to_owned() } else { format!("of {}", listed(names)) }
}

pub(super) fn of_network(network: &Result<Network, ReadError>) -> Summary {
    let network = match network {
        Ok(network) => network,
        Err(ReadError::Empty) => return Summary::default(),
        Err(error) => return refusal(error, Summary { can_check: true, ..Summary::default() }),
    };
    let fitted = network.members.iter().filter(|member| member.outcome().is_some()).count();
    let is_measured = network.members.iter().flat_map(|member| &member.station).any(|station| station.has(Radiation));
    let advice = if is_measured {
        ""
    } else {
        " With no measured radiation, use the Calculator: it gives uncalibrated estimates."
    };
    Summary {
        sentence: format!(
            "Read {}, and fitted {fitted}.{advice}",
            stressed(&counted(network.members.len(), "station"))
        ),
        notices: network.notices.iter().take(MOST_NOTICES).cloned().collect(),
        can_check: true,
        stations: network.members.iter().map(|member| member.name.clone()).collect(),
        ..Summary::default()
    }
}

fn refusal(error: &ReadError, summary: Summary) -> Summary {
    Summary { notices: vec![Notice::warning(error.to_string())], is_over_limit: error.is_over_limit(), ..summary }
}
