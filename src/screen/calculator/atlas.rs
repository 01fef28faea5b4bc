//! The atlas and the satellite's climate in full: what they are, their limits, and one row's value stage by stage.

use super::correction::correction;
use super::steps::DECIMALS;
use crate::present::CREDITS;
use crate::screen::shared::{Block, Context, stressed};
use crate::station::{Date, Station, Variable};
use crate::study::Outcome;
use crate::sun::Geometry;
use crate::terms::MONTH_NAMES;
use crate::text::fixed;

const SATELLITE: &str = "The satellite's values are means over cells of 1°, about 110 km wide. Clearness interpolates \
                         between the four nearest cells. They can be too high where there is much dust or smoke, as in \
                         West Africa.";
const ATLAS: &str = "The atlas starts from a satellite's mean radiation for each month, in cells about 110 km wide. \
                     Where weather stations have recorded sunshine or radiation, it corrects the satellite with \
                     their records. A table of weather then tells one day or year from another. Months with no year \
                     are taken as means of many years, so give the year if they are of one.";
const LIMITS: &str = "It can miss the effect of a mountain, a valley or a coast, and recent changes in the air. Its \
                      errors were measured at stations that were left out of it. It is untested in South Asia, and \
                      little tested on small islands.";

pub fn details(context: &Context, outcome: &Outcome) -> Vec<Block> {
    let mut blocks = match outcome.model.is_satellite() {
        true => vec![Block::text(SATELLITE)],
        false => vec![Block::text(ATLAS), Block::text(LIMITS)],
    };
    blocks.extend(correction(context, outcome).map(Block::Text));
    blocks.push(Block::Small(CREDITS.join(" ")));
    blocks
}

/// From the satellite's value for a row's month to the atlas's `clearness` for the place alone.
pub fn climate_steps(station: &Station, date: Date, clearness: f64) -> Vec<String> {
    let Some(climate) = station.site.climate() else { return Vec::new() };
    let month = date.month() as usize - 1;
    let h0 = Station::without_records(station.site.clone(), Geometry::default()).values(Variable::H0)[month];
    let (name, satellite) = (MONTH_NAMES[month], fixed(climate.satellite[month], 2));
    // In twilight, K is a small number over a smaller one.
    let of_satellite = match h0 >= 1.0 {
        true => format!(
            "The satellite's mean for {name} is {satellite} MJ/m² per day. The month's mean H₀ is {}, so K = {}.",
            fixed(h0, 2),
            fixed(climate.satellite[month] / h0, 3)
        ),
        false => format!("The satellite's mean for {name} is {satellite} MJ/m² per day."),
    };
    vec![
        of_satellite,
        format!(
            "Corrected with the records of weather stations, the usual clearness here at this time of year is \
             K = {}.",
            fixed(clearness, 4)
        ),
    ]
}

pub fn satellite_working(context: &Context, outcome: &Outcome, row: usize) -> Block {
    let (date, amount) = (context.station.dates[row], stressed(&context.unit.amount(outcome.estimates[row])));
    let month = MONTH_NAMES[date.month() as usize - 1];
    Block::Text(match outcome.model.factors() {
        Some(factors) => format!(
            "The satellite's mean for {month} is multiplied by the adjustment factor, ρ = {}, which gives {amount}.",
            fixed(factors.at(date), DECIMALS)
        ),
        None => format!("The satellite's mean for {month} gives {amount}. The weather is not used."),
    })
}
