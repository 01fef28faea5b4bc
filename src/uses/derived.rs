//! All the uses at once, row by row.

use super::diffuse::Sky;
use super::options::{UseError, UseOptions};
use super::radiation::Radiation;
use super::tilted::Panel;
use super::water::CropWater;
use crate::notice::{Assumption, Finding, Notice};
use crate::station::{Date, Station};

/// One value for each date in each; NaN where an input is missing.
pub struct Derived {
    pub dates: Vec<Date>,
    /// MJ/m² per day, as are the next three.
    pub radiation: Vec<f64>,
    pub diffuse: Vec<f64>,
    pub beam: Vec<f64>,
    pub tilted: Vec<f64>,
    /// mm per day.
    pub et0: Vec<f64>,
    /// What was assumed, and what was lacking.
    pub notices: Vec<Notice>,
}

impl Derived {
    /// # Errors
    ///
    /// If an option is not a number in its range.
    pub fn new(station: &Station, radiation: Radiation, options: &UseOptions) -> Result<Self, UseError> {
        let sky = Sky::new(station, &radiation.values);
        let panel = Panel::new(station, &sky, options)?;
        let water = CropWater::new(station, &radiation.values, options)?;
        let of_panel = panel.as_ref().map_or(Assumption::PanelNeedsLatitude, Panel::assumption);
        let assumptions = [vec![radiation.source], sky.assumptions, vec![of_panel], water.assumptions()].concat();
        Ok(Self {
            dates: station.dates.clone(),
            diffuse: sky.diffuse,
            beam: sky.beam,
            tilted: panel.map_or_else(|| vec![f64::NAN; station.len()], |panel| panel.values),
            et0: water.values(),
            radiation: radiation.values,
            notices: assumptions.into_iter().map(|assumption| Finding::Assumed(assumption).into()).collect(),
        })
    }
}
