//! The values that a student works out, how closely, and from which others.

use serde::{Deserialize, Serialize};

/// In the order in which they are worked. In the fit, x is n/N.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Step {
    Latitude,
    Declination,
    InverseDistance,
    SunsetAngle,
    H0,
    DayLength,
    X,
    Clearness,
    MeanH0,
    LongestDay,
    ShortestDay,
    XSquared,
    XTimesClearness,
    SumX,
    SumClearness,
    SumXSquared,
    SumXTimesClearness,
    Slope,
    Intercept,
    AngstromEstimate,
    TemperatureRange,
    HargreavesEstimate,
    Error,
    SquaredError,
    SumError,
    SumSquaredError,
    Mbe,
    Rmse,
}

/// One number of a solution.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Quantity {
    pub step: Step,
    /// From 0; `None` for a step that is worked once.
    pub month: Option<usize>,
}

impl Step {
    pub(super) const COUNT: usize = Self::Rmse as usize + 1;

    pub fn is_monthly(self) -> bool {
        use Step::*;
        match self {
            Declination | InverseDistance | SunsetAngle | H0 | DayLength | X | Clearness | XSquared
            | XTimesClearness | AngstromEstimate | TemperatureRange | HargreavesEstimate | Error | SquaredError => true,
            Latitude | MeanH0 | LongestDay | ShortestDay | SumX | SumClearness | SumXSquared | SumXTimesClearness
            | Slope | Intercept | SumError | SumSquaredError | Mbe | Rmse => false,
        }
    }

    /// The month is passed over if the step is worked once.
    pub fn in_month(self, month: usize) -> Quantity {
        Quantity { step: self, month: self.is_monthly().then_some(month) }
    }

    /// How many the sheet asks a student to keep.
    pub fn decimals(self) -> u8 {
        use Step::*;
        match self {
            TemperatureRange => 1,
            H0 | DayLength | MeanH0 | LongestDay | ShortestDay | AngstromEstimate | HargreavesEstimate | Error
            | SumError | Mbe | Rmse => 2,
            Latitude | Declination | InverseDistance | SunsetAngle | X | Clearness | SumX | SumClearness | Slope
            | Intercept => 3,
            XSquared | XTimesClearness | SumXSquared | SumXTimesClearness | SquaredError | SumSquaredError => 4,
        }
    }

    /// The steps that its formula uses, in any exercise.
    pub(super) fn inputs(self) -> &'static [Self] {
        use Step::*;
        match self {
            Latitude | Declination | InverseDistance | TemperatureRange => &[],
            SunsetAngle => &[Latitude, Declination],
            H0 => &[Latitude, Declination, InverseDistance, SunsetAngle],
            DayLength => &[SunsetAngle],
            X | LongestDay | ShortestDay => &[DayLength],
            Clearness | MeanH0 => &[H0],
            XSquared | SumX => &[X],
            XTimesClearness => &[X, Clearness],
            SumClearness => &[Clearness],
            SumXSquared => &[XSquared],
            SumXTimesClearness => &[XTimesClearness],
            Slope => &[SumX, SumClearness, SumXSquared, SumXTimesClearness],
            Intercept => &[SumX, SumClearness, Slope],
            AngstromEstimate => &[H0, X, Slope, Intercept],
            HargreavesEstimate => &[H0, TemperatureRange],
            Error => &[AngstromEstimate, HargreavesEstimate],
            SquaredError | SumError => &[Error],
            SumSquaredError => &[SquaredError],
            Mbe => &[SumError],
            Rmse => &[SumSquaredError],
        }
    }
}
