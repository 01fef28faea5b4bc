//! What the page says of a station's tables, beside their box.

use serde::{Deserialize, Serialize};

use super::needs::MethodNeeds;
use super::sentences::{is_whole, sentence, span};
use super::variables::{VariableLine, Variables, variables};
use crate::project::{KnownSite, TypedSite};
use crate::screen::shared::{Read, Told};
use crate::station::{Site, Station};
use crate::table::{Correction, Document, ReadError, ReadOptions};
use crate::terms::Variable::*;
use crate::text::{counted, up_to};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub sentence: String,
    pub notices: Vec<Told>,
    /// Such as "730 days", and " (2001–2002)".
    pub extent: String,
    pub span: String,
    /// Nothing was left out or corrected, so that the sentence adds nothing to the variables' lines.
    pub is_whole: bool,
    pub variables: Vec<VariableLine>,
    /// Those that only evapotranspiration uses.
    pub water_variables: Vec<VariableLine>,
    /// The headers of the columns that no result depends on.
    pub unused: Vec<String>,
    /// The table is past a limit, and should be refused.
    pub is_over_limit: bool,
    /// There is a table to show in the check view.
    pub can_check: bool,
    /// Corrections whose rows are no longer in the table.
    pub lost_corrections: Vec<Correction>,
    /// What stands in for each part of the site where none is typed.
    pub site_hints: TypedSite,
    /// `None` while the tables or the typed site cannot be read.
    pub site: Option<KnownSite>,
    /// What the tables call the station, whatever is typed.
    pub name_in_table: Option<String>,
    /// The first lines above the first table.
    pub title: Vec<String>,
    /// How the position was understood.
    pub position: String,
    pub has_wind: bool,
    pub needs: MethodNeeds,
}

pub fn of_station(read: &Read, options: &ReadOptions) -> Summary {
    let mut summary = Summary {
        notices: read.told(),
        can_check: read.reading.as_ref().err() != Some(&ReadError::Empty) || read.document.is_some(),
        lost_corrections: read.lost_corrections(&options.corrections),
        position: options.site().ok().and_then(position_as_read).unwrap_or_default(),
        name_in_table: read.document.as_deref().and_then(|document| name_in_table(document, options)),
        title: read.document.as_deref().map(Document::title).unwrap_or_default(),
        ..Summary::default()
    };
    let reading = match &read.reading {
        Ok(reading) => reading,
        Err(ReadError::Empty) => return Summary { site: options.site().ok().as_ref().map(known_site), ..summary },
        Err(error) => return Summary { is_over_limit: error.is_over_limit(), ..summary },
    };
    let Variables { for_models, for_water, unused } =
        read.document.as_ref().map(|document| variables(&document.parts, reading)).unwrap_or_default();
    let (station, corrections) = (&reading.station, read.corrections_in_use(&options.corrections));
    summary.site_hints = site_hints(station);
    summary.site = Some(known_site(&station.site));
    // The card names every unused column itself.
    summary.notices.retain(|told| !told.notice.names_unused_columns());
    Summary {
        sentence: sentence(reading, corrections),
        extent: counted(station.len(), station.cadence().noun()),
        span: span(station),
        is_whole: !for_models.is_empty() && is_whole(reading) && corrections == 0,
        variables: for_models,
        water_variables: for_water,
        unused,
        has_wind: station.has(Wind),
        needs: MethodNeeds::of(read),
        ..summary
    }
}

pub fn site_hints(station: &Station) -> TypedSite {
    let site = &station.site;
    let if_unknown = if station.has(H0) { "not needed" } else { "e.g. 7.23" };
    TypedSite {
        name: site.name.clone().unwrap_or_default(),
        latitude: site.latitude.map_or(if_unknown.to_owned(), |latitude| latitude.to_string()),
        longitude: site.longitude.map(|east| up_to(east, 4)).unwrap_or_default(),
        elevation: site.elevation.map(|metres| up_to(metres, 0)).unwrap_or_default(),
    }
}

pub fn name_in_table(document: &Document, options: &ReadOptions) -> Option<String> {
    options.station.as_ref().or(document.stations.first()).cloned()
}

fn known_site(site: &Site) -> KnownSite {
    let latitude = site.latitude.map(|latitude| latitude.degrees());
    KnownSite { name: site.name.clone(), latitude, longitude: site.longitude, elevation: site.elevation }
}

fn position_as_read(site: Site) -> Option<String> {
    let longitude =
        site.longitude.map(|east| format!(", {}° {}", up_to(east.abs(), 4), if east < 0.0 { 'W' } else { 'E' }));
    Some(format!("Read as {}{}", site.latitude?, longitude.unwrap_or_default()))
}
