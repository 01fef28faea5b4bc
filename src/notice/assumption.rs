//! What diffuse radiation, a tilted panel and evapotranspiration take for granted, and its words.

use crate::terms::{Cadence, Unit, Variable};
use crate::text::{counted, listed, quoted, up_to};

#[derive(Debug, Clone, PartialEq)]
pub enum Assumption {
    /// `model` is the name of the one that gave the estimates.
    Radiation {
        measured: Rows,
        estimated: Rows,
        model: String,
    },

    DiffuseFromClearness,
    /// Months whose K is outside the range that the correlation was made for.
    ClearnessBeyond(Rows),
    DiffuseNeedsSun,

    Panel {
        tilt: f64,
        reason: TiltReason,
        faces_north: bool,
        albedo: f64,
    },
    PanelNeedsLatitude,

    Grass,
    WaterNeedsTemperatures,
    /// Each source, with the rows that it served.
    Vapour(Vec<(VapourSource, Rows)>),
    Wind {
        column: Option<WindColumn>,
        height: f64,
        is_height_known: bool,
    },
    /// `mean` is in m/s at 2 m.
    WindStrong {
        mean: f64,
    },
    /// A column of wind or moisture whose values are not possible as they were read.
    Unusable(Variable),
    /// The header of a humidity that was read at one hour.
    HumidityAtOneHour(String),
    /// `None` is every row.
    WindMissing(Option<Rows>),
    SeaLevel,
    SoilHeat(Cadence),
    PolarNight(Rows),
    Condensation(Rows),
}

/// So many days, months or periods.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rows {
    pub count: usize,
    pub cadence: Cadence,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TiltReason {
    Chosen,
    BestForYear,
    BestForLowestMonth,
    /// The best for the year, since the lowest month has almost no sun at any tilt.
    LowestMonthDark,
    /// The record lacks a month, so that no tilt can be shown to be the best.
    Latitude {
        was_best_wanted: bool,
    },
}

/// What the air's vapour pressure is taken from, the best first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VapourSource {
    Given,
    DewPoint,
    HumidityExtremes,
    MeanHumidity,
    HumidityMax,
    HumidityMin,
    Tmin,
}

impl VapourSource {
    pub const ALL: [Self; 7] = [
        Self::Given,
        Self::DewPoint,
        Self::HumidityExtremes,
        Self::MeanHumidity,
        Self::HumidityMax,
        Self::HumidityMin,
        Self::Tmin,
    ];
}

/// The column that a station's wind was read from.
#[derive(Debug, Clone, PartialEq)]
pub struct WindColumn {
    pub header: String,
    pub unit: Unit,
    pub is_unit_guessed: bool,
    /// Metres, if its name or its provider says.
    pub height: Option<f64>,
}

impl Rows {
    fn words(self) -> String {
        counted(self.count, self.cadence.noun())
    }
}

impl Assumption {
    pub(super) fn text(&self) -> String {
        match self {
            Self::Radiation { measured, estimated, model } => match (measured.count, estimated.count) {
                (0, 0) => "No row has radiation, measured or estimated.".to_owned(),
                (_, 0) => "The radiation is your measurements.".to_owned(),
                (0, _) => format!("The radiation is estimated by “{model}”, whose error carries over."),
                _ => format!(
                    "The radiation is your measurements on {}, and estimated by “{model}” on {}.",
                    measured.words(),
                    estimated.words()
                ),
            },

            Self::DiffuseFromClearness => "The diffuse share follows from the clearness K, by Erbs, Klein and Duffie \
                (1982). Haze and dust raise it: in one measured year at Bauchi, Nigeria, their monthly form was 27 % too low."
                .to_owned(),
            Self::ClearnessBeyond(rows) => {
                format!("In {} K is outside 0.3 to 0.8, the range that their equation was made for.", rows.words())
            }
            Self::DiffuseNeedsSun => "Diffuse and beam radiation need the latitude.".to_owned(),

            Self::Panel { tilt, reason, faces_north, albedo } => panel(*tilt, *reason, *faces_north, *albedo),
            Self::PanelNeedsLatitude => "Radiation on a tilted panel needs the latitude.".to_owned(),

            Self::Grass => "ET₀ is what short, well-watered grass would use, by FAO-56's Penman–Monteith equation. A \
                crop's need is that times its own coefficient."
                .to_owned(),
            Self::WaterNeedsTemperatures => "Crop water (ET₀) needs Tmax and Tmin on rows that have radiation.".to_owned(),
            Self::Vapour(sources) => vapour(sources),
            Self::Wind { column, height, is_height_known } => wind(column.as_ref(), *height, *is_height_known),
            Self::WindStrong { mean } => format!(
                "The wind averages {} m/s at 2 m, which few sites do. Check its unit and its height.",
                up_to(*mean, 1)
            ),
            Self::Unusable(variable) => format!(
                "The table's {} is not used: its values are not possible as they were read. Check its unit.",
                variable.name()
            ),
            Self::HumidityAtOneHour(header) => format!(
                "Column {} is the humidity at one hour, and stands for the day's mean. A morning's makes ET₀ too low, and \
                 an afternoon's too high.",
                quoted(header)
            ),
            Self::WindMissing(None) => "With no wind to go by, it is taken as 2 m/s, as FAO-56 advises.".to_owned(),
            Self::WindMissing(Some(rows)) => {
                format!("On {} the wind is missing or impossible, and is taken as 2 m/s.", rows.words())
            }
            Self::SeaLevel => "With no elevation, the site is taken to be at sea level.".to_owned(),
            Self::SoilHeat(cadence) if !cadence.is_month() => {
                format!("The heat that goes into the soil is taken as 0 over a {}.", cadence.noun())
            }
            Self::SoilHeat(_) => {
                "The heat that goes into the soil follows from the neighbouring months' temperatures, or is 0 without them."
                    .to_owned()
            }
            Self::PolarNight(rows) => {
                format!("On {} with no sun, the sky is taken to let through half of what a clear one would.", rows.words())
            }
            Self::Condensation(rows) => {
                format!("On {} the equation gives less than 0, as dew or frost forms. That counts as 0.", rows.words())
            }
        }
    }
}

fn panel(tilt: f64, reason: TiltReason, faces_north: bool, albedo: f64) -> String {
    let (side, degrees) = (if faces_north { "north" } else { "south" }, up_to(tilt, 2));
    let stance = match reason {
        TiltReason::Chosen => format!("The panel faces {side} at {degrees}°."),
        TiltReason::BestForYear => format!("The panel faces {side} at {degrees}°, the best tilt for the year."),
        TiltReason::BestForLowestMonth if tilt == 0.0 => {
            format!("The panel lies flat, because any tilt to the {side} gives the lowest month less.")
        }
        TiltReason::BestForLowestMonth => {
            format!("The panel faces {side} at {degrees}°, the best tilt for the lowest month.")
        }
        TiltReason::LowestMonthDark => format!(
            "The lowest month has almost no sun at any tilt. So the panel faces {side} at {degrees}°, the best tilt for \
             the year."
        ),
        TiltReason::Latitude { .. } => {
            format!(
                "The panel faces {side} at {degrees}°, the latitude: finding the best tilt needs all twelve months."
            )
        }
    };
    format!(
        "{stance} By Klein's method, nothing shades it, the sky is evenly bright and the ground reflects {} of the light.",
        up_to(albedo, 3)
    )
}

fn vapour(sources: &[(VapourSource, Rows)]) -> String {
    let source = |&(source, rows): &(VapourSource, Rows)| {
        let name = match source {
            VapourSource::Given => "your vapour pressure",
            VapourSource::DewPoint => "the dew point",
            VapourSource::HumidityExtremes => "the highest and lowest humidity",
            VapourSource::MeanHumidity => "the humidity as the day's mean",
            VapourSource::HumidityMax => "the highest humidity",
            VapourSource::HumidityMin => "the lowest humidity",
            VapourSource::Tmin => "Tmin as the dew point",
        };
        if sources.len() > 1 { format!("{name} ({})", rows.words()) } else { name.to_owned() }
    };
    let uses_tmin = sources.iter().any(|source| source.0 == VapourSource::Tmin);
    let caution =
        if uses_tmin { " In a dry climate the dew point is below Tmin, and ET₀ is then higher." } else { "" };
    format!("The air's moisture is from {}.{caution}", listed(sources.iter().map(source)))
}

fn wind(column: Option<&WindColumn>, height: f64, is_height_known: bool) -> String {
    let source = match column {
        Some(WindColumn { header, unit, is_unit_guessed: true, .. }) => {
            format!(
                "No unit is known for column {}, so its wind is read as {}. Check that.",
                quoted(header),
                unit.label()
            )
        }
        Some(WindColumn { header, unit, .. }) => {
            format!("The wind is from column {}, in {}.", quoted(header), unit.label())
        }
        None => "The wind is the station's.".to_owned(),
    };
    match is_height_known {
        true if height == 2.0 => format!("{source} It was measured at 2 m."),
        true => format!("{source} It was measured at {} m, and is brought to 2 m.", up_to(height, 2)),
        false => {
            format!("{source} It is taken as measured at 2 m; if it is a weather service's, give 10 m as its height.")
        }
    }
}
