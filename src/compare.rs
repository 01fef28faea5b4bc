//! Files to a [`Network`] or a [`Comparison`]. It joins the reader to the study, so that neither need know the other.

use crate::model::Form;
use crate::notice::{Finding, Notice, told_once};
use crate::station::{Site, Station};
use crate::study::{ComparedStation, Comparison, NamedStation, Network, Settings};
use crate::table::{Document, ReadError, ReadOptions, Source, UnreadFile, positions, site_named};

/// A station's name; and its records with the reader's notices, or why it was refused.
type NamedReading = (String, Result<(Station, Vec<Notice>), ReadError>);

impl Network {
    /// Each file that names no station is one. `position_list` has a line of name, latitude, longitude and elevation
    /// for each station whose file lacks them; the latitude in `options` serves any that are left. With no `form`,
    /// it fits the plainest that the most stations can run.
    ///
    /// # Errors
    ///
    /// If the sources or the list cannot be read, or no station can. One that fails among others is a notice instead.
    pub fn run(
        sources: &[Source],
        position_list: &str,
        options: &ReadOptions,
        settings: &Settings,
        form: Option<&'static Form>,
    ) -> Result<Self, ReadError> {
        let (readings, unread) = read_stations(sources, position_list, options)?;
        let mut network = Self::of_readings(readings, settings, form)?;
        network.notices.splice(..0, unread);
        Ok(network)
    }

    /// Fails if there is no station, or all are refusals.
    pub(crate) fn of_readings(
        readings: Vec<NamedReading>,
        settings: &Settings,
        form: Option<&'static Form>,
    ) -> Result<Self, ReadError> {
        refuse_if_none_is_read(&readings)?;
        let (mut stations, mut notices) = (Vec::new(), Vec::new());
        for (name, reading) in readings {
            let (station, own) = match reading {
                Ok((station, own)) => (Ok(station), own),
                Err(error) => (Err(Finding::refusal(error)), Vec::new()),
            };
            stations.push(NamedStation { name, station });
            notices.push(own);
        }
        let mut network = Self::of(stations, settings, form);
        for (member, own) in network.members.iter().zip(&mut notices) {
            own.splice(..0, member.failure());
        }
        let names = network.members.iter().map(|member| member.name.as_str());
        network.notices = told_once(names.zip(notices.iter().map(Vec::as_slice)));
        Ok(network)
    }
}

impl Comparison {
    /// Reads the stations as [`Network::run`] does, and runs the models of `settings` at each.
    ///
    /// # Errors
    ///
    /// As [`Network::run`].
    pub fn run(
        sources: &[Source],
        position_list: &str,
        options: &ReadOptions,
        settings: &Settings,
    ) -> Result<Self, ReadError> {
        let (readings, unread) = read_stations(sources, position_list, options)?;
        refuse_if_none_is_read(&readings)?;
        let compared = |(name, reading): NamedReading| match reading {
            Ok((station, notices)) => ComparedStation::run(name, &station, notices, settings),
            Err(error) => ComparedStation { name, summary: None, notices: vec![Finding::refusal(error).into()] },
        };
        Ok(Self { stations: readings.into_iter().map(compared).collect(), unread })
    }
}

/// Also gives a warning for each file that holds no table.
fn read_stations(
    sources: &[Source],
    position_list: &str,
    options: &ReadOptions,
) -> Result<(Vec<NamedReading>, Vec<Notice>), ReadError> {
    // A typed position serves the stations that have none of their own.
    let fallback_site = Site { name: None, ..options.site()? }.or(&options.fallback_site);
    let options = &ReadOptions { latitude: String::new(), elevation: String::new(), fallback_site, ..options.clone() };
    let (document, sites) = (Document::parse_stations(sources, options)?, positions(position_list)?);
    let names = if document.stations.is_empty() { vec!["Station".to_owned()] } else { document.stations.clone() };
    let read = |(index, name): (usize, String)| {
        let site = site_named(&sites, &name).cloned().unwrap_or_default();
        (name, document.read_station(index, site, options).map(|reading| (reading.station, reading.notices)))
    };
    Ok((names.into_iter().enumerate().map(read).collect(), document.unread.iter().map(UnreadFile::notice).collect()))
}

fn refuse_if_none_is_read(readings: &[NamedReading]) -> Result<(), ReadError> {
    match readings.first() {
        _ if readings.iter().any(|(_, reading)| reading.is_ok()) => Ok(()),
        Some((_, Err(error))) => Err(error.clone()),
        _ => Err(ReadError::Empty),
    }
}
