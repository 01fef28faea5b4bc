//! Which method estimates the stations that have no measurements, why, and how well it did.

use crate::terms::Cadence;
use crate::text::{Few, counted, fixed, listed, minus, thousands};

/// A shorter record says little of a site, and is not used for other stations.
pub const LEAST_MEASURED_DAYS: usize = 90;

/// A way to estimate a station that has no measurements.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EstimationMethod {
    /// The atlas, refined by the station's weather.
    Atlas,
    /// The same, corrected by its errors at the nearest measured stations.
    CorrectedAtlas,
    /// One equation, fitted to the measured stations together.
    Pooled,
    /// The equation of the nearest measured station.
    Nearest,
    /// The worldwide model or FAO-56's values, which take the atlas's place where it cannot run.
    WeatherAlone,
}

impl EstimationMethod {
    /// As written in tables.
    pub fn id(self) -> &'static str {
        match self {
            Self::Atlas => "atlas",
            Self::CorrectedAtlas => "atlas-corrected",
            Self::Pooled => "pooled",
            Self::Nearest => "nearest",
            Self::WeatherAlone => "weather-alone",
        }
    }

    /// Its name for people.
    pub fn name(self) -> &'static str {
        match self {
            Self::Atlas => "Atlas and weather",
            Self::CorrectedAtlas => "Atlas, corrected by neighbours",
            Self::Pooled => "One equation for all",
            Self::Nearest => "The nearest station's equation",
            Self::WeatherAlone => "Weather alone",
        }
    }
}

/// In MJ/m² per day. Every method is scored on the same rows of the same stations, each left out in turn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MethodErrors {
    /// The method that was scored.
    pub method: EstimationMethod,
    /// Of the rows.
    pub rmse: f64,
    /// Estimated less measured.
    pub mbe: f64,
    /// Of monthly means, where the rows are shorter.
    pub rmse_of_months: Option<f64>,
}

/// Why a method is the one applied.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    /// Every station keeps its own series, or has nothing to estimate from.
    NoneToEstimate,
    /// There was no trial.
    TooFewMeasured {
        /// The stations that a trial could use.
        measured: usize,
        /// The least that it needs.
        needed: usize,
    },
    /// It had the lowest RMSE.
    Best,
    /// Another had a lower RMSE, but not clearly.
    NotClearlyBeaten {
        /// The method with the lowest.
        rival: EstimationMethod,
    },
    /// The stations lie further from the measured ones than a trial can tell of.
    TooFar {
        /// Each is further than this from them all.
        km: u32,
    },
    /// The method chosen for their kind can estimate none of their rows.
    LacksInputs {
        /// That method.
        best: EstimationMethod,
    },
}

/// The method for some stations of one kind.
#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    pub stations: Few<String>,
    pub method: EstimationMethod,
    pub reason: Reason,
    /// Best first; empty if there was none.
    pub trial: Vec<MethodErrors>,
    /// The stations that were left out in turn.
    pub judged: usize,
    pub cadence: Cadence,
    /// The name of the form that is pooled and lent.
    pub equation: &'static str,
}

impl Verdict {
    pub(super) fn text(&self) -> String {
        let (method, stations) = (self.method.name(), self.stations.listed(String::clone));
        let mut sentences = vec![format!("The radiation at {stations} is estimated by the method “{method}”.")];
        if matches!(self.method, EstimationMethod::Pooled | EstimationMethod::Nearest) {
            sentences.push(format!("The equation is “{}”.", self.equation));
        }
        sentences.extend(self.errors_of(self.method).map(|errors| self.how_well(errors)));
        sentences.extend(self.why());
        sentences.join(" ")
    }

    fn errors_of(&self, method: EstimationMethod) -> Option<&MethodErrors> {
        self.trial.iter().find(|errors| errors.method == method)
    }

    fn how_well(&self, errors: &MethodErrors) -> String {
        let (rmse, mbe) = (fixed(errors.rmse, 2), minus(&fixed(errors.mbe, 2)));
        let mut text = format!(
            "With each of {} left out in turn, its RMSE on {}s was {rmse} MJ/m² per day, and its MBE was {mbe}.",
            counted(self.judged, "measured station"),
            self.cadence.noun()
        );
        if let Some(of_months) = errors.rmse_of_months {
            text += &format!(" On monthly means, its RMSE was {}.", fixed(of_months, 2));
        }
        text
    }

    fn why(&self) -> Option<String> {
        let rows = self.cadence.noun();
        Some(match self.reason {
            Reason::NoneToEstimate => return None,
            Reason::TooFewMeasured { measured, needed } => {
                let usable = if measured == 0 { "none".to_owned() } else { format!("only {measured}") };
                let longitude = if self.method == EstimationMethod::Atlas { ", a longitude" } else { "" };
                format!(
                    "No other method was tried, because a trial needs {needed} measured stations and {usable} can be \
                     used. Each needs a site of its own{longitude} and at least {LEAST_MEASURED_DAYS} days of sound \
                     measurements, with the same kind of weather and in rows that can be made into the same {rows}s."
                )
            }
            Reason::Best if self.trial.len() == 1 => "No other method can run on these records.".to_owned(),
            Reason::Best => {
                let others = self.trial.iter().filter(|errors| errors.method != self.method);
                let others = others.map(|errors| format!("{} for “{}”", fixed(errors.rmse, 2), errors.method.name()));
                format!("No method had a lower RMSE on {rows}s: it was {}.", listed(others))
            }
            Reason::NotClearlyBeaten { rival } => format!(
                "The method “{}” had the lowest RMSE on {rows}s, {}, but it was not clearly better across the stations \
                 and months.",
                rival.name(),
                fixed(self.errors_of(rival)?.rmse, 2)
            ),
            Reason::TooFar { km } => format!(
                "No measured station that can be used lies within {} km, so the other methods cannot be judged there.",
                thousands(km as usize)
            ),
            Reason::LacksInputs { best } => {
                format!(
                    "The method “{}” was chosen for other stations, but it cannot run on these records.",
                    best.name()
                )
            }
        })
    }
}

/// How a measured station differs from the others, once each is set against its own estimates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Disagreement {
    /// In mean K, from the median station.
    Level {
        offset: f64,
    },
    Scatter,
}

impl Disagreement {
    pub(super) fn text(self, station: &str) -> String {
        let why = match self {
            Self::Level { offset } => format!(
                "Its mean clearness index K is {} {} than its weather and the other measured stations suggest.",
                fixed(offset.abs(), 2),
                if offset < 0.0 { "lower" } else { "higher" }
            ),
            Self::Scatter => {
                "Its measurements differ from its estimates far more than those of most stations do.".to_owned()
            }
        };
        format!(
            "{station} is not used to estimate other stations or to judge the methods. {why} Check its pyranometer, \
             units, dates and position."
        )
    }
}
