//! The project's stations, a line each, and what is to be said of them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::notice::Notice;
use crate::project::{Project, TypedSite};
use crate::screen::data::site_hints;
use crate::screen::shared::{Read, Told};
use crate::station::{Cadence, Station};
use crate::study::Network;
use crate::table::ReadError;
use crate::text::{Few, fixed};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationList {
    /// In the project's order.
    pub lines: Vec<StationLine>,
    /// Questions first, then other warnings, then notes.
    pub notices: Vec<SharedNotice>,
    /// Why a table should be refused.
    pub over_limit: Option<String>,
    pub has_days: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationLine {
    pub is_measured: bool,
    /// Such as "measured · 37.9° N".
    pub about: String,
    /// What stands in for each part of the site where none is typed.
    pub site_hints: TypedSite,
    /// A table that other stations need names it too, so it cannot be removed.
    pub stays: bool,
}

/// Told once, and answered once, for all the stations that it is true of.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SharedNotice {
    /// Its text begins with their names.
    pub told: Told,
    /// By their places in the list.
    pub stations: Vec<usize>,
}

/// `compared` has the place in the list of each of the network's members.
pub fn list(project: &Project, reads: &[Rc<Read>], network: Option<&Network>, compared: &[usize]) -> StationList {
    let mut errors = reads.iter().filter_map(|read| read.reading.as_ref().err());
    StationList {
        lines: reads.iter().enumerate().map(|(station, read)| line(project, station, read)).collect(),
        notices: notices(project, reads, network, compared),
        over_limit: errors.find(|error| error.is_over_limit()).map(ReadError::to_string),
        has_days: reads.iter().filter_map(|read| read.station()).any(|station| station.cadence() != Cadence::Month),
    }
}

fn notices(project: &Project, reads: &[Rc<Read>], network: Option<&Network>, compared: &[usize]) -> Vec<SharedNotice> {
    let mut notices: Vec<SharedNotice> = Vec::new();
    for (member, &station) in compared.iter().enumerate() {
        let (read, mut told) = (&reads[station], reads[station].told(usize::MAX));
        // A station with no pyranometer says so in its line.
        if let (Some(network), Some(true)) = (network, read.station().map(Station::is_measured))
            && let Err(failure) = &network.members[member].study
        {
            told.push(Notice::from(failure.clone()).into());
        }
        for told in told {
            match notices.iter_mut().find(|known| known.told == told) {
                Some(known) => known.stations.push(station),
                None => notices.push(SharedNotice { told, stations: vec![station] }),
            }
        }
    }
    notices.sort_by_cached_key(|shared| (!shared.told.notice.is_question(), !shared.told.notice.is_warning));
    for SharedNotice { told, stations } in &mut notices {
        let names = Few::of(stations.iter()).listed(|&&station| project.label(station));
        told.notice = told.notice.clone().at_station(&names);
    }
    notices
}

fn line(project: &Project, station: usize, read: &Read) -> StationLine {
    let entry = &project.choices.stations[station];
    let records = match read.station() {
        Some(station) if station.is_measured() => "measured",
        Some(_) => "no pyranometer",
        None if entry.tables.is_empty() => "no table",
        None => "not read",
    };
    let latitude = read.station().map_or(entry.site.latitude.parse().ok(), |station| station.site.latitude);
    let place = match latitude.map(|latitude| latitude.degrees()) {
        Some(degrees) => format!("{}° {}", fixed(degrees.abs(), 1), if degrees < 0.0 { 'S' } else { 'N' }),
        None => "no latitude".to_owned(),
    };
    let is_gone = matches!(read.reading, Err(ReadError::NoSuchStation(..)));
    StationLine {
        is_measured: read.station().is_some_and(Station::is_measured),
        about: format!("{records} · {place}{}", if entry.is_left_out { " · not compared" } else { "" }),
        site_hints: read.station().map(site_hints).unwrap_or_default(),
        stays: !is_gone && project.sharers(station).len() > 1,
    }
}
