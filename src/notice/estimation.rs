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

    pub fn uses_equation(self) -> bool {
        matches!(self, Self::Pooled | Self::Nearest)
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
    /// A trial, if there was one, could not choose.
    TooFewMeasured {
        /// The stations that a trial could use.
        measured: usize,
        /// The least that it needs.
        needed: usize,
        /// The other measured stations.
        unusable: usize,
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

/// The weather that a row has. Rows of one class have like errors.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum WeatherClass {
    Sunshine,
    TemperatureAndMore,
    Temperature,
    /// Humidity, cloud or rain alone.
    Other,
    None,
}

impl WeatherClass {
    fn text(self) -> &'static str {
        match self {
            Self::Sunshine => "The usual records there include sunshine.",
            Self::TemperatureAndMore => "The usual records there are temperature with rain, humidity or cloud.",
            Self::Temperature => "The usual records there are temperature alone.",
            Self::Other => "The usual records there have no sunshine and no temperature range.",
            Self::None => "No row there has weather that the models can use.",
        }
    }
}

/// The method for some stations of one kind.
#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    pub stations: Vec<String>,
    /// Their usual weather, where that sets them apart from other stations.
    pub weather: Option<WeatherClass>,
    pub method: EstimationMethod,
    pub reason: Reason,
    /// Best first; empty if there was none.
    pub trial: Vec<MethodErrors>,
    /// The stations that were left out in turn.
    pub judged: usize,
    pub cadence: Cadence,
    /// The name of the form that is pooled and lent.
    pub equation: &'static str,
    /// What the trial multiplied the width of the baseline's intervals by; 1 for any other method.
    pub widening: f64,
}

impl Verdict {
    pub(super) fn text(&self) -> String {
        let how_well = self.errors_of(self.method).map(|errors| self.how_well(errors));
        let what = self.what(&format!("“{}”", self.method.name()));
        let sentences = [Some(what), how_well, Some(self.why()), self.rivals(), self.widened()];
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    /// To go over the table of its trial, which has the figures. `method` is its name, as it is to be shown.
    pub fn in_brief(&self, method: &str) -> String {
        [Some(self.what(method)), Some(self.why()), self.widened()].into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    fn what(&self, method: &str) -> String {
        let stations = Few::of(self.stations.iter().cloned()).listed(String::clone);
        let mut text = format!("The radiation at {stations} is estimated by the method {method}.");
        if self.method.uses_equation() {
            text += &format!(" The equation is “{}”.", self.equation);
        }
        if let Some(weather) = self.weather {
            text += &format!(" {}", weather.text());
        }
        text
    }

    /// The name of the form that its trial pooled or lent; `None` if that could not be tried.
    pub fn tried_equation(&self) -> Option<&'static str> {
        self.trial.iter().any(|errors| errors.method.uses_equation()).then_some(self.equation)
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

    fn why(&self) -> String {
        match self.reason {
            Reason::TooFewMeasured { measured: 0, unusable: 0, .. } => {
                "The other methods need stations with measured radiation.".to_owned()
            }
            Reason::TooFewMeasured { needed, unusable: 0, .. } => {
                format!("It takes {needed} measured stations to tell whether another method is better.")
            }
            Reason::TooFewMeasured { measured, needed, .. } => format!(
                "It takes {needed} measured stations to tell whether another method is better, and {} can be used. Each \
                 needs a position of its own, {LEAST_MEASURED_DAYS} days of sound measurements, the same kind of weather \
                 records, and rows of the same length or shorter.",
                if measured == 0 { "none".to_owned() } else { format!("only {measured}") }
            ),
            Reason::Best if self.trial.len() == 1 => "No other method can run on these records.".to_owned(),
            Reason::Best => {
                "This method had the lowest RMSE when each measured station was left out in turn.".to_owned()
            }
            Reason::NotClearlyBeaten { rival } => format!(
                "The method “{}” had the lowest RMSE, but it was not clearly better across the stations and months.",
                rival.name()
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
        }
    }

    fn rivals(&self) -> Option<String> {
        let others = self.trial.iter().filter(|errors| errors.method != self.method);
        let others = listed(others.map(|errors| format!("{} for “{}”", fixed(errors.rmse, 2), errors.method.name())));
        (!others.is_empty()).then(|| format!("The RMSE on {}s was {others}.", self.cadence.noun()))
    }

    fn widened(&self) -> Option<String> {
        let percent = (100.0 * (self.widening - 1.0)).round();
        (percent > 0.0).then(|| {
            format!(
                "The estimates' intervals are widened by {percent} %, to cover the errors at the measured stations."
            )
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
