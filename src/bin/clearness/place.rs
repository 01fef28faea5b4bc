//! `--place`: a town in place of a typed position.

use clearness::station::Site;
use clearness::table::{ReadError, ReadOptions};
use clearness::towns::Towns;

use crate::refusal::Refusal;
use crate::teller::Teller;

/// Of the largest town that has this whole name.
pub fn site_of(place: &str, teller: &mut Teller) -> Result<Site, Refusal> {
    let towns = Towns::built_in();
    let (town, findings) = towns.choose(place).map_err(|unknown| {
        Refusal::wrong_call(format!("{unknown} Name a larger town nearby, or use --lat DEG and --lon DEG."))
    })?;
    for finding in findings {
        teller.tell(finding);
    }
    Ok(town.site())
}

/// Gives `options` each part of `site` that no option of its own has given.
pub fn fill_in(options: &mut ReadOptions, site: Site) -> Result<(), ReadError> {
    let typed = options.site()?;
    let text = |value: Option<f64>| value.map(|value| value.to_string()).unwrap_or_default();
    if typed.name.is_none() {
        options.name = site.name.unwrap_or_default();
    }
    if typed.latitude.is_none() {
        options.latitude = text(site.latitude.map(|latitude| latitude.degrees()));
    }
    if typed.longitude.is_none() {
        options.longitude = text(site.longitude);
    }
    if typed.elevation.is_none() {
        options.elevation = text(site.elevation);
    }
    Ok(())
}
