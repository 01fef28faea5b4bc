//! Records that do not suit their position or the atlas there, and the words for that.

use std::fmt;

use crate::sun::Latitude;
use crate::terms::Variable;
use crate::text::{fixed, thousands, up_to};

/// The atlas does not look farther for land.
const FARTHEST_KM: f64 = 1000.0;

/// A position whose longitude may be unknown.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Spot {
    pub latitude: Latitude,
    /// Degrees east.
    pub longitude: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct PositionDoubt {
    pub given: Spot,
    pub sign: PositionSign,
    /// The positions that may have been meant.
    pub likely: Vec<Spot>,
}

/// What speaks against a position.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum PositionSign {
    Seasons(Seasons),
    /// The likely position fits clearly better. The distance is given if this one is in the open sea.
    BetterElsewhere {
        km_to_land: Option<f64>,
    },
    AtSea {
        km_to_land: f64,
    },
    /// Radiation or sunshine has another course through the year than the atlas's.
    OtherSeasons(Variable),
    OtherSunshine {
        is_more: bool,
    },
}

/// Seasons that no station has at a latitude. A swing is in °C.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Seasons {
    TemperatureTooStrong {
        swing: f64,
    },
    TemperatureTooWeak {
        swing: f64,
    },
    /// Of radiation or sunshine.
    LightTooStrong(Variable),
    RadiationTooWeak,
}

/// The means are in MJ/m² per day, over the same days of the year.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FarFromAtlas {
    pub measured: f64,
    pub expected: f64,
    pub cause: LikelyCause,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum LikelyCause {
    /// The ratio is near the factor between these two.
    Units(&'static str, &'static str),
    UnitOrPosition,
    InstrumentOrSite,
}

impl fmt::Display for Spot {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.longitude {
            Some(east) => {
                write!(out, "{}, {}° {}", self.latitude, up_to(east.abs(), 4), if east < 0.0 { 'W' } else { 'E' })
            }
            None => write!(out, "{}", self.latitude),
        }
    }
}

impl PositionDoubt {
    /// Whether the position is wrong beyond much doubt. A small island or a mountain can give the other signs.
    pub fn is_serious(&self) -> bool {
        matches!(self.sign, PositionSign::Seasons(_) | PositionSign::BetterElsewhere { .. })
    }

    pub(super) fn text(&self) -> String {
        let given = self.given;
        let mut sentences = vec![match self.sign {
            PositionSign::Seasons(seasons) => seasons.text(given.latitude),
            PositionSign::BetterElsewhere { km_to_land: None } => {
                format!(
                    "The table does not suit the atlas's climate at {given}. Another position suits it much better."
                )
            }
            PositionSign::BetterElsewhere { km_to_land: Some(km) } => {
                format!("{} A position on land suits the table much better.", at_sea(given, km))
            }
            PositionSign::AtSea { km_to_land } => format!(
                "{} The atlas's values there are for the sea. Unless the site is a small island or a ship, check the \
                 signs: south and west are negative.",
                at_sea(given, km_to_land)
            ),
            PositionSign::OtherSeasons(variable) => format!(
                "The table's {} has other seasons than the atlas has at {given}. Check the position and the order of the \
                 months. Mountains or a coast can also cause this.",
                variable.name()
            ),
            PositionSign::OtherSunshine { is_more } => format!(
                "The table has much {} sunshine than the atlas expects at {given}. Check the position and the unit of the \
                 sunshine. Mountains or a coast can also cause this.",
                if is_more { "more" } else { "less" }
            ),
        }];
        if !self.likely.is_empty() {
            let spots: Vec<String> = self.likely.iter().map(Spot::to_string).collect();
            sentences.push(format!("Did you mean {}?", spots.join(" or ")));
        }
        sentences.join(" ")
    }
}

fn at_sea(spot: Spot, km_to_land: f64) -> String {
    if km_to_land >= FARTHEST_KM {
        return format!("The position {spot} is in the sea, over {} km from land.", thousands(FARTHEST_KM as usize));
    }
    // The atlas knows the coast to some tens of kilometres.
    format!("The position {spot} is in the sea, about {} km from land.", fixed((km_to_land / 50.0).round() * 50.0, 0))
}

impl Seasons {
    fn text(self, latitude: Latitude) -> String {
        match self {
            Self::TemperatureTooStrong { swing } => format!(
                "The temperature changes by about {} °C between the seasons, which is too much for latitude {latitude}. \
                 Check the latitude.",
                fixed(swing, 0)
            ),
            Self::TemperatureTooWeak { swing } => format!(
                "The temperature changes by only about {} °C between the seasons, which is too little for latitude \
                 {latitude}. Check the latitude.",
                fixed(swing, 1)
            ),
            Self::LightTooStrong(variable) => format!(
                "The {} differs too much between June and December for latitude {latitude}. Check the latitude.",
                variable.name()
            ),
            Self::RadiationTooWeak => format!(
                "The radiation differs too little between June and December for latitude {latitude}. Check the latitude."
            ),
        }
    }
}

impl FarFromAtlas {
    pub(super) fn text(&self) -> String {
        let is_low = self.measured < self.expected;
        let size = format!(
            "Your measurements are {} % {} the atlas for this position and these months: {} against {} MJ/m² per day.",
            fixed(100.0 * (self.measured / self.expected - 1.0).abs(), 0),
            if is_low { "below" } else { "above" },
            fixed(self.measured, 1),
            fixed(self.expected, 1)
        );
        let causes = match self.cause {
            LikelyCause::Units(first, second) => {
                format!("That is near the factor between {first} and {second}, so check the unit first.")
            }
            LikelyCause::UnitOrPosition => "So large a difference suggests a wrong unit, a wrong position or a broken sensor.".to_owned(),
            LikelyCause::InstrumentOrSite if is_low => "The pyranometer may be dirty, shaded or losing its sensitivity. \
                Or the position is wrong, or the site has local cloud from mountains or a coast, which the atlas is too \
                coarse to show."
                .to_owned(),
            LikelyCause::InstrumentOrSite => "The pyranometer may be tilted or have a wrong calibration. Or the position \
                is wrong, or the site is a summit, a dry valley or a coast that is sunnier than its region."
                .to_owned(),
        };
        format!("{size} {causes} Your measurements are used as they are.")
    }
}
