//! The comparison of stations.

use super::fitting::SOFTWARE;
use super::models::{introduce, symbols};
use super::records::averaging;
use super::sun::sun;
use super::writer::Writer;
use crate::notice::Notice;
use crate::present::{Cell, Figure, Heading, RadiationUnit, Table, pooled_table, station_table, transfer_table};
use crate::screen::data::extent;
use crate::screen::shared::DataFiles;
use crate::screen::stations::figure_map;
use crate::screen::stations::months::by_month;
use crate::station::Station;
use crate::study::{Member, Network};
use crate::text::{counted, listed, quoted};

/// Beyond this many, lines and the square table are unreadable.
const MOST_SHOWN: usize = 12;

pub struct StationComparison<'a> {
    pub network: &'a Network,
    pub unit: RadiationUnit,
    pub files: &'a DataFiles,
}

pub fn methods(writer: &mut Writer, comparison: &StationComparison, stands_alone: bool) {
    let network = comparison.network;
    writer.subsection("The stations compared");
    let mut sentences = averaging(&network.settings, network.shortest_rows);
    let count = counted(network.members.len(), "station");
    sentences.push(format!("{} lists the {count} and their records.", writer.next_table()));
    writer.say(sentences.join(" "));
    writer.table("The stations and their records", &sites(network));
    notices(writer, network);
    let stations = || network.members.iter().filter_map(|member| member.station.as_ref());
    if let Some(station) = stations().min_by_key(|station| station.geometry.is_none()).filter(|_| stands_alone) {
        sun(writer, station);
        if station.geometry.is_some() && stations().any(|other| other.geometry.is_none()) {
            writer.say("Where a table's own H₀ and N were in use, they took the place of these.");
        }
        writer.subsection("Model and validation");
    }
    if let Some(formula) = network.form.formula() {
        writer.say(symbols(&[&formula]));
        introduce(writer, network.form, &formula);
    }
    let pooling = if network.pooled().is_some() {
        " One equation was also fitted to the rows of all the stations together. To score it, each station was left out \
         in turn and estimated from the others."
    } else {
        ""
    };
    let quantity = network.quantity();
    let software = format!(" {SOFTWARE}");
    writer.say(format!(
        "It was fitted by least squares on {quantity} at each station, and scored there on rows left out of the fit: \
         each calendar month in turn, or blocks of years in a longer record. Each station's equation was then tried at \
         the others.{pooling}{}",
        if stands_alone { &software } else { "" }
    ));
}

/// What is said of several stations alike is said once.
fn notices(writer: &mut Writer, network: &Network) {
    let mut alike: Vec<(Notice, Vec<&str>)> = Vec::new();
    for notice in network.notices.iter().filter(|notice| !notice.names_unused_columns()) {
        let (mut plain, mut names) = (notice.clone(), Vec::new());
        for member in &network.members {
            if let Some(text) = notice.text.strip_prefix(&format!("{}: ", member.name)) {
                (plain.text, names) = (text.to_owned(), vec![member.name.as_str()]);
            }
        }
        match alike.iter_mut().find(|known| known.0 == plain) {
            Some(known) => known.1.extend(names),
            None => alike.push((plain, names)),
        }
    }
    for (notice, names) in alike {
        writer.notice(&if names.is_empty() { notice } else { notice.at_station(&listed(names)) });
    }
}

fn sites(network: &Network) -> Table {
    let row = |member: &Member| {
        let site = member.site().cloned().unwrap_or_default();
        vec![
            Cell::text(&member.name),
            Cell::maybe(site.latitude.map(|latitude| latitude.degrees()), 2),
            Cell::maybe(site.longitude, 2),
            Cell::maybe(site.elevation, 0),
            Cell::Text(member.station.as_ref().map_or("not read".to_owned(), extent)),
        ]
    };
    let headings =
        ["Station", "Latitude (°N)", "Longitude (°E)", "Elevation (m)", "Records"].map(Heading::named).into();
    Table::new("", headings, network.members.iter().map(row))
}

pub fn results(writer: &mut Writer, comparison: &StationComparison) {
    let StationComparison { network, unit, files } = *comparison;
    writer.subsection("Comparison of the stations");
    let model = quoted(network.form.name);
    writer.say(format!(
        "{} gives the coefficients of {model} at each station.{}",
        writer.next_table(),
        extremes(comparison)
    ));
    let mut table = station_table(network, unit);
    for field in ["latitude", "longitude"] {
        table.remove_column(field);
    }
    writer.table(&table.caption, &table);
    if let Some(chart) = figure_map(network, Figure::HeldOutRmse, unit, files) {
        writer.say(format!("{} shows where the stations are.", writer.next_figure()));
        writer.figure(&format!("The stations, with their held-out RMSE in {}", unit.label()), &chart);
    }
    if let Some(chart) = by_month(network, "Clearness index K", Station::clearness, MOST_SHOWN) {
        writer.say(format!("{} compares their skies through the year.", writer.next_figure()));
        writer.figure(&chart.title, &chart);
    }
    let transfer = transfer_table(network, unit, MOST_SHOWN);
    if transfer.rows.len() > 1 {
        let first =
            if network.members.len() > MOST_SHOWN { format!(", for the first {MOST_SHOWN}") } else { String::new() };
        writer.say(format!("{} shows how well each station's equation serves the others{first}.", writer.next_table()));
        writer.table(&transfer.caption, &transfer);
    }
    let Some(pooled) = network.pooled() else { return };
    writer.subsection("One equation for all the stations");
    writer.say(format!("Pooled over {}, the model was fitted as:", counted(pooled.stations.len(), "station")));
    writer.equation(pooled.formula.equation());
    let error = pooled.errors.as_ref().map(|errors| {
        format!(
            " Over all of them the RMSE was {}, which is the error to expect at a like site with no measurements.",
            unit.amount(errors.rmse)
        )
    });
    writer.say(format!(
        "{} gives its errors at each station that was left out.{}",
        writer.next_table(),
        error.unwrap_or_default()
    ));
    let table = pooled_table(network.form, pooled, unit);
    writer.table(&table.caption, &table);
}

fn extremes(comparison: &StationComparison) -> String {
    let error = |member: &Member| Some((member.outcome()?.validation.as_ref()?.rmse, member.name.clone()));
    let errors = || comparison.network.members.iter().filter_map(error);
    let order = |a: &(f64, String), b: &(f64, String)| a.0.total_cmp(&b.0);
    match errors().min_by(order).zip(errors().max_by(order)) {
        Some((least, most)) if least.1 != most.1 => format!(
            " The held-out RMSE ran from {} at {} to {} at {}.",
            comparison.unit.number(least.0),
            least.1,
            comparison.unit.amount(most.0),
            most.1
        ),
        _ => String::new(),
    }
}
