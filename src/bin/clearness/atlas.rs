//! `atlas`, which needs a place and no table.

use clearness::export;
use clearness::station::Station;
use clearness::study::{Settings, Study};
use clearness::table::{ReadError, ReadOptions};

use crate::arguments::Place;
use crate::place::{fill_in, site_of};
use crate::refusal::Refusal;
use crate::teller::Teller;

pub fn atlas(place: Place, teller: &mut Teller) -> Result<String, Refusal> {
    let mut options = ReadOptions::default();
    options.latitude = place.lat.unwrap_or_default();
    options.longitude = place.lon.unwrap_or_default();
    options.elevation = place.elevation.unwrap_or_default();
    if let Some(town) = &place.place {
        fill_in(&mut options, site_of(town, teller)?)?;
    }
    let site = options.site().map_err(ReadError::from)?;
    let no_position = || Refusal::wrong_call("`atlas` needs --place, or both --lat and --lon.");
    if site.latitude.is_none() {
        return Err(no_position());
    }
    let study = Study::run(&Station::without_records(site, options.geometry), &Settings::default())?;
    teller.tell_all(&study.notices);
    export::atlas_csv(&study).ok_or_else(no_position)
}
