//! Which method estimates the stations that have no measurements, why, and how well it did.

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
}

impl EstimationMethod {
    /// As written in tables.
    pub fn id(self) -> &'static str {
        match self {
            Self::Atlas => "atlas",
            Self::CorrectedAtlas => "atlas-corrected",
            Self::Pooled => "pooled",
            Self::Nearest => "nearest",
        }
    }

    /// Its name for people.
    pub fn name(self) -> &'static str {
        match self {
            Self::Atlas => "Atlas and weather",
            Self::CorrectedAtlas => "Atlas, corrected by neighbours",
            Self::Pooled => "One equation for all",
            Self::Nearest => "The nearest station's equation",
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
    /// Every station keeps its own series.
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
}
