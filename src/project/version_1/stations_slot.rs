//! The Stations view's tables and its list of positions, as stations.

use crate::project::method::Method;
use crate::project::station::{StationEntry, TableReading, TypedSite};
use crate::station::{parse_elevation, parse_longitude};
use crate::table::{Document, ReadOptions, Source, headed_positions, same_name, typed_positions};

/// `shared` holds what was said of all the slot's tables. The stations' tables are by their places in `sources`.
pub fn stations_of_slot(
    sources: &[Source],
    shared: &StationEntry,
    method: &Method,
    positions: &str,
) -> Vec<StationEntry> {
    let options = ReadOptions { latitude: String::new(), elevation: String::new(), ..method.read_options(shared) };
    let mut stations = stations_in(sources, &options, &shared.reading);
    let mut unplaced = Vec::new();
    let mut placed = Vec::new();
    for site in listed_sites(positions) {
        let found = stations.iter().position(|station| same_name(&station.site.name, &site.name));
        match found.filter(|found| !placed.contains(found)) {
            Some(found) => {
                stations[found].site = TypedSite { name: stations[found].site.name.clone(), ..site };
                placed.push(found);
            }
            None => unplaced.push(StationEntry { site, is_left_out: true, ..StationEntry::default() }),
        }
    }
    stations.extend(unplaced);
    stations
}

/// A file that named no station was one, called after the file. A paste that named none was joined to each.
fn stations_in(sources: &[Source], options: &ReadOptions, reading: &TableReading) -> Vec<StationEntry> {
    let station = |name: &str| StationEntry {
        site: TypedSite { name: name.to_owned(), ..TypedSite::default() },
        reading: TableReading { station: None, ..reading.clone() },
        ..StationEntry::default()
    };
    let (mut stations, mut common) = (Vec::<StationEntry>::new(), Vec::new());
    let parse = |source| Document::parse_stations(std::slice::from_ref(source), options).ok();
    let named_by_column = |document: &Option<Document>| document.as_ref().is_some_and(Document::has_station_column);
    // Beside a paste with a column of stations, the name in a file's header did not count.
    let ignores_headers = sources.iter().any(|source| source.stem().is_empty() && named_by_column(&parse(source)));
    for (place, source) in sources.iter().enumerate() {
        let is_list = sources.len() > 1 && headed_positions(source.text()).is_some();
        let mut names = match parse(source) {
            Some(document) if document.has_station_column() || !ignores_headers => document.stations,
            _ => Vec::new(),
        };
        if names.is_empty() && !source.stem().is_empty() {
            names.push(source.stem().to_owned());
        }
        if is_list || names.is_empty() {
            common.push(place);
            continue;
        }
        for name in &names {
            let found = stations.iter().position(|known| same_name(&known.site.name, name)).unwrap_or_else(|| {
                stations.push(station(name));
                stations.len() - 1
            });
            stations[found].tables.push(place);
            if names.len() > 1 {
                stations[found].reading.station = Some(stations[found].site.name.clone());
            }
        }
    }
    if stations.is_empty() && !common.is_empty() {
        stations.push(station("Station"));
    }
    for station in &mut stations {
        station.tables.extend(&common);
        station.tables.sort();
    }
    stations
}

/// A line that cannot be read is kept as a name.
fn listed_sites(positions: &str) -> Vec<TypedSite> {
    let is_header = |line: &&str| typed_positions(line).is_ok_and(|rows| rows.is_empty());
    let header = positions.trim_start().lines().next().filter(is_header);
    let of_line = |line: &str| {
        let rows = typed_positions(&format!("{}\n{line}", header.unwrap_or_default()));
        rows.unwrap_or_else(|_| vec![[line.trim(), "", "", ""].map(str::to_owned)])
    };
    let rows = positions.trim_start().lines().skip(usize::from(header.is_some())).flat_map(of_line);
    let mut sites: Vec<TypedSite> = rows.map(TypedSite::from).collect();
    // These were passed over, and would now stop the station from being read.
    for site in &mut sites {
        if parse_longitude(&site.longitude).is_none() {
            site.longitude.clear();
        }
        if parse_elevation(&site.elevation).is_err() {
            site.elevation.clear();
        }
    }
    sites
}
