//! What a model asks of a station, and why it cannot run.

use crate::atlas::atlas;
use crate::fit::FitError;
use crate::station::Variable::{self, *};
use crate::station::{Cadence, Station, Step};
use crate::text::listed;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Need {
    Has(Variable),
    /// n/N, from either source.
    SunshineShare,
    /// Tmax and Tmin, or else this variable that follows from them.
    ExtremesOr(Variable),
    Latitude,
    /// Degrees.
    LatitudeBetween {
        south: f64,
        north: f64,
    },
    Longitude,
    /// Where there is a position. The page fetches it on demand.
    Atlas,
    Elevation,
    Rows(Step),
    /// What was learnt from the days and months of other stations says nothing of the errors of weeks.
    DaysOrMonths,
    /// A value for each Gregorian month does not suit a row that lies across two.
    WithinMonths,
    /// A ratio of temperatures in °C is meaningless near freezing.
    NoFrost,
    TwoYears,
    AnyWeather,
    /// Any record from which the sky can be judged with no measurements.
    SignOfSky,
}

/// Why a model cannot run. Each message follows the model's name to make a sentence.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub(crate) enum Obstacle {
    #[error("needs {}", listed(.needs.iter().map(|need| need.words())))]
    Lacks { needs: Vec<Need> },
    #[error(transparent)]
    Fit(#[from] FitError),
    #[error("{cause} in {season}")]
    InSeason { season: String, cause: FitError },
    #[error("has no row with all of its inputs")]
    NoCompleteRow,
    #[error("was fitted on {}s, and those rows are {}s", .fitted.noun(), .given.noun())]
    OtherStep { fitted: Cadence, given: Cadence },
}

impl Obstacle {
    /// Whether more measured radiation could remove it.
    pub fn is_of_measurements(&self) -> bool {
        match self {
            Self::Lacks { needs } => needs.contains(&Need::Has(Radiation)),
            Self::Fit(_) | Self::InSeason { .. } => true,
            Self::NoCompleteRow | Self::OtherStep { .. } => false,
        }
    }
}

impl Need {
    /// What the user would have to supply to meet it; `None` if it is met.
    fn lack(self, station: &Station) -> Option<Self> {
        let latitude = station.site.latitude.map(|latitude| latitude.degrees());
        let is_met = match self {
            Self::Has(variable @ (H0 | DayLength)) => return (!station.has(variable)).then_some(Self::Latitude),
            Self::Has(variable) => station.has(variable),
            Self::ExtremesOr(variable) => station.has_extremes() || station.has(variable),
            Self::SunshineShare => {
                let lack = Self::Has(Sunshine).lack(station).or(Self::Has(DayLength).lack(station))?;
                return (!station.has(RelativeSunshine)).then_some(lack);
            }
            Self::Latitude => latitude.is_some(),
            Self::LatitudeBetween { south, north } => latitude.is_none_or(|degrees| south < degrees && degrees < north),
            Self::Longitude => station.site.longitude.is_some(),
            Self::Atlas => station.site.position().is_none() || atlas().is_some(),
            Self::Elevation => station.site.elevation.is_some(),
            Self::Rows(step) => station.step() == step && station.cadence().is_day_or_month(),
            Self::DaysOrMonths => station.cadence().is_day_or_month(),
            Self::WithinMonths => !station.cadence().is_period(),
            Self::NoFrost => !station.values(Tmin).iter().any(|&tmin| tmin <= 0.0),
            Self::TwoYears => station.step() == Step::Monthly || station.len() >= 700,
            Self::AnyWeather => {
                [Tmax, TemperatureRange, Sunshine, Humidity, Cloud, Rain].iter().any(|&input| station.has(input))
            }
            Self::SignOfSky => {
                station.has_extremes()
                    || [TemperatureRange, Sunshine, RelativeSunshine, Humidity, Cloud, Rain]
                        .iter()
                        .any(|&input| station.has(input))
            }
        };
        (!is_met).then_some(self)
    }

    /// To follow the word "needs".
    fn words(self) -> String {
        let side = |degrees: f64| format!("{}° {}", degrees.abs(), if degrees < 0.0 { 'S' } else { 'N' });
        let words = match self {
            Self::Has(variable) => variable.name(),
            Self::ExtremesOr(variable) => variable.name(),
            Self::SunshineShare => RelativeSunshine.name(),
            Self::Latitude => "the latitude",
            Self::LatitudeBetween { south, north } => {
                &format!("a latitude between {} and {}", side(south), side(north))
            }
            Self::Longitude => "the longitude",
            Self::Atlas => "the atlas, which has not been loaded",
            Self::Elevation => "the elevation",
            Self::Rows(Step::Daily) => "daily rows",
            Self::Rows(Step::Monthly) => "monthly rows",
            Self::DaysOrMonths => "rows that are days or monthly means",
            Self::WithinMonths => "rows that are days or the means of Gregorian months",
            Self::NoFrost => "Tmin above 0 °C throughout",
            Self::TwoYears => "two years of days",
            Self::AnyWeather => "some weather",
            Self::SignOfSky => "sunshine, cloud, rain, humidity, or Tmax and Tmin",
        };
        words.to_owned()
    }
}

/// `None` if every need is met.
pub(crate) fn unmet(needs: impl IntoIterator<Item = Need>, station: &Station) -> Option<Obstacle> {
    let mut lacks = Vec::new();
    // Most users have a thermometer's extremes to give, so those are what is asked for.
    let asked = |lack: Need| match lack {
        Need::ExtremesOr(_) => {
            [Tmax, Tmin].into_iter().filter_map(|extreme| Need::Has(extreme).lack(station)).collect()
        }
        _ => vec![lack],
    };
    for lack in needs.into_iter().filter_map(|need| need.lack(station)).flat_map(asked) {
        if !lacks.contains(&lack) {
            lacks.push(lack);
        }
    }
    (!lacks.is_empty()).then_some(Obstacle::Lacks { needs: lacks })
}
