//! Files to a [`Network`]. It joins the reader to the study, so that neither need know the other.

use crate::model::Form;
use crate::notice::{Finding, Notice, warnings_first};
use crate::station::{Site, Station};
use crate::study::{NamedStation, Network, Settings};
use crate::table::{Document, ReadError, ReadOptions, Source, positions, site_named};

impl Network {
    /// Each file that names no station is one. `position_list` has a line of name, latitude, longitude and elevation
    /// for each station whose file lacks them; the latitude in `options` serves any that are left. With no `form`,
    /// it fits the first that the most stations can run.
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
        // A typed position serves the stations that have none of their own.
        let fallback_site = Site { name: None, ..options.site()? }.or(&options.fallback_site);
        let options =
            &ReadOptions { latitude: String::new(), elevation: String::new(), fallback_site, ..options.clone() };
        let (document, sites) = (Document::parse_stations(sources, options)?, positions(position_list)?);
        let names = if document.stations.is_empty() { vec!["Station".to_owned()] } else { document.stations.clone() };
        let read = |(index, name): (usize, String)| {
            let site = site_named(&sites, &name).cloned().unwrap_or_default();
            (name, document.read_station(index, site, options).map(|reading| (reading.station, reading.notices)))
        };
        let mut network = Self::of_readings(names.into_iter().enumerate().map(read), settings, form)?;
        network.notices.splice(..0, document.unread.iter().map(|file| file.notice()));
        Ok(network)
    }

    /// Each station comes with its name and the reader's notices. Fails if there is none, or all are refusals.
    pub(crate) fn of_readings(
        readings: impl Iterator<Item = (String, Result<(Station, Vec<Notice>), ReadError>)>,
        settings: &Settings,
        form: Option<&'static Form>,
    ) -> Result<Self, ReadError> {
        let (mut stations, mut notices, mut errors) = (Vec::new(), Vec::new(), Vec::new());
        for (name, reading) in readings {
            let station = match reading {
                Ok((station, own)) => {
                    notices.extend(own.into_iter().map(|notice| notice.at_station(&name)));
                    Ok(station)
                }
                Err(error) => {
                    errors.push(error.clone());
                    Err(Finding::refusal(error))
                }
            };
            stations.push(NamedStation { name, station });
        }
        if errors.len() == stations.len() {
            return Err(errors.into_iter().next().unwrap_or(ReadError::Empty));
        }
        let mut network = Self::of(stations, settings, form);
        network.notices.extend(notices);
        network.notices = warnings_first(network.notices);
        Ok(network)
    }
}
