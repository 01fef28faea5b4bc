//! What was read and what the user changed, in words.

use super::variables::WEATHER;
use crate::notice::{Flag, Notice};
use crate::screen::shared::{Read, stressed};
use crate::station::Station;
use crate::table::Reading;
use crate::text::{counted, listed, quoted, up_to};

pub fn sentence(reading: &Reading, corrections: usize) -> String {
    let station = &reading.station;
    let is_column_unused =
        station.listed_extras().any(|extra| !extra.is_estimate) || reading.notices.iter().any(Notice::is_question);
    let left_out = match left_out(reading) {
        Some(counts) => counts,
        None if reading.notices.iter().any(Notice::names_unread_cells) => "Some numbers".to_owned(),
        None if is_column_unused => "No row".to_owned(),
        None => "None".to_owned(),
    };
    let corrected =
        if corrections > 0 { format!(" {} by you.", counted(corrections, "correction")) } else { String::new() };
    format!(
        "Read {}{} {}. {left_out} left out.{corrected}",
        stressed(&counted(station.len(), station.cadence().noun())),
        span(station),
        contents(station)
    )
}

/// "12 months (2001) of Tmax and Tmin"
pub fn extent(station: &Station) -> String {
    format!("{}{} {}", counted(station.len(), station.cadence().noun()), span(station), contents(station))
}

/// "2 rows and 1 cell"; `None` if nothing was.
pub fn left_out(reading: &Reading) -> Option<String> {
    let counts = [(reading.rows_left_out(), "row"), (reading.station.flags.len() + reading.unreadable_cells(), "cell")];
    let counts = counts.iter().filter(|count| count.0 > 0).map(|count| counted(count.0, count.1));
    Some(listed(counts)).filter(|words| !words.is_empty())
}

pub fn is_whole(reading: &Reading) -> bool {
    left_out(reading).is_none()
}

/// A sentence for each edited cell and each overruled flag. The reading's notices name the rows left out.
pub fn corrections(read: &Read) -> Vec<String> {
    let (Some(document), Ok(reading)) = (&read.document, &read.reading) else { return Vec::new() };
    let mut sentences = Vec::new();
    for (part, values) in document.parts.iter().zip(&reading.parts) {
        for (row, column) in part.cells.edited().filter(|(row, _)| values.rows.binary_search(row).is_ok()) {
            let [header, old, new] =
                [&part.columns[column].header, part.cells.original(row, column), part.cells.text(row, column)]
                    .map(quoted);
            sentences.push(format!("Changed {header} for {} from {old} to {new}.", part.place(row)));
        }
    }
    sentences.extend(reading.overruled.iter().map(|(Flag { row, variable, fault }, _)| {
        let (date, value) = (reading.station.dates[*row].in_words(), up_to(reading.station.values(*variable)[*row], 2));
        format!("Used although flagged for {}: {date} ({} {value}).", fault.words(), variable.name())
    }));
    sentences
}

pub fn span(station: &Station) -> String {
    match station.years()[..] {
        [] => String::new(),
        [only] => format!(" ({only})"),
        [first, .., last] => format!(" ({first}–{last})"),
    }
}

fn contents(station: &Station) -> String {
    let held = WEATHER.into_iter().filter(|&variable| station.uses(variable));
    let estimates = station.extras.iter().filter(|extra| extra.is_estimate).count();
    let names: Vec<String> = held
        .map(|variable| variable.name().to_owned())
        .chain((estimates > 0).then(|| counted(estimates, "ready-made estimate")))
        .collect();
    if names.is_empty() { "with no values yet".to_owned() } else { format!("of {}", listed(names)) }
}
