//! The exercises: the columns that each gives, and the questions that it asks.

use serde::{Deserialize, Serialize};

use super::step::Step;

/// FAO-56's value for an inland site, from its equation 50.
pub const HARGREAVES_COEFFICIENT: f64 = 0.16;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Exercise {
    Sun,
    #[default]
    Angstrom,
    Temperature,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Angles,
    H0,
    H0AndDayLength,
    Clearness,
    Year,
    Line,
    AngstromErrors,
    Hargreaves,
    HargreavesErrors,
}

impl Exercise {
    pub const ALL: [Self; 3] = [Self::Sun, Self::Angstrom, Self::Temperature];

    /// In links and file names.
    pub fn id(self) -> &'static str {
        match self {
            Self::Sun => "sun",
            Self::Angstrom => "angstrom",
            Self::Temperature => "temperature",
        }
    }

    pub fn with_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|exercise| exercise.id() == id)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Sun => "H₀ and day length",
            Self::Angstrom => "Ångström's a and b, with RMSE and MBE",
            Self::Temperature => "Estimating from temperature",
        }
    }

    pub fn questions(self) -> &'static [Question] {
        use Question::*;
        match self {
            Self::Sun => &[Angles, H0AndDayLength, Clearness, Year],
            Self::Angstrom => &[Angles, H0AndDayLength, Line, AngstromErrors],
            Self::Temperature => &[Angles, H0, Hargreaves, HargreavesErrors],
        }
    }

    /// In the order in which they are worked.
    pub fn steps(self) -> impl Iterator<Item = Step> + Clone {
        self.questions().iter().flat_map(|question| question.steps()).copied()
    }

    /// What a lecturer marks first. January stands for a monthly step.
    pub fn results(self) -> &'static [Step] {
        match self {
            // The year's figures alone would pass a lost dr, or the wrong hemisphere.
            Self::Sun => &[Step::H0, Step::DayLength, Step::MeanH0, Step::LongestDay, Step::ShortestDay],
            Self::Angstrom => &[Step::Intercept, Step::Slope, Step::Rmse, Step::Mbe],
            Self::Temperature => &[Step::Rmse, Step::Mbe],
        }
    }
}

impl Question {
    pub fn steps(self) -> &'static [Step] {
        use Step::*;
        match self {
            Self::Angles => &[Latitude, Declination, InverseDistance, SunsetAngle],
            Self::H0 => &[H0],
            Self::H0AndDayLength => &[H0, DayLength],
            Self::Clearness => &[Clearness],
            Self::Year => &[MeanH0, LongestDay, ShortestDay],
            Self::Line => &[
                X,
                Clearness,
                XSquared,
                XTimesClearness,
                SumX,
                SumClearness,
                SumXSquared,
                SumXTimesClearness,
                Slope,
                Intercept,
            ],
            Self::AngstromErrors => &[AngstromEstimate, Error, SquaredError, SumError, SumSquaredError, Mbe, Rmse],
            Self::Hargreaves => &[TemperatureRange, HargreavesEstimate],
            Self::HargreavesErrors => &[Error, SquaredError, SumError, SumSquaredError, Mbe, Rmse],
        }
    }
}
