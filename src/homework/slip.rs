//! The mistakes that students often make, which a check can recognise by their results.

use super::step::Step;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Slip {
    LatitudeInDegrees,
    SouthAsNorth,
    /// The calculator takes angles as degrees, and is given radians.
    DegreeMode,
    NoMinusInSunsetAngle,
    SunsetAngleInDegrees,
    NoInverseDistance,
    /// The solar constant of a minute, in place of an hour's.
    ConstantOfAMinute,
    TwelveHourDays,
    InvertedClearness,
    SquareOfSum,
    SwappedAxes,
    SwappedCoefficients,
    CoarseCoefficients,
    /// FAO-56's a and b, in place of the student's own.
    StandardCoefficients,
    NoH0,
    TminWithoutSign,
    NoRootOfRange,
    ErrorSign,
    ErrorsInClearness,
    AbsoluteErrors,
    NoRootOfMeanSquare,
    RootOfSumAlone,
    DividedByEleven,
}

impl Slip {
    pub const ALL: [Self; 23] = [
        Self::LatitudeInDegrees,
        Self::SouthAsNorth,
        Self::DegreeMode,
        Self::NoMinusInSunsetAngle,
        Self::SunsetAngleInDegrees,
        Self::NoInverseDistance,
        Self::ConstantOfAMinute,
        Self::TwelveHourDays,
        Self::InvertedClearness,
        Self::SquareOfSum,
        Self::SwappedAxes,
        Self::SwappedCoefficients,
        Self::CoarseCoefficients,
        Self::StandardCoefficients,
        Self::NoH0,
        Self::TminWithoutSign,
        Self::NoRootOfRange,
        Self::ErrorSign,
        Self::ErrorsInClearness,
        Self::AbsoluteErrors,
        Self::NoRootOfMeanSquare,
        Self::RootOfSumAlone,
        Self::DividedByEleven,
    ];

    /// Those in whose own formulas it is made.
    pub(super) fn steps(self) -> &'static [Step] {
        use Step::*;
        match self {
            Self::LatitudeInDegrees | Self::SouthAsNorth => &[Latitude],
            Self::DegreeMode => &[Declination, InverseDistance, SunsetAngle, H0],
            Self::NoMinusInSunsetAngle => &[SunsetAngle],
            Self::SunsetAngleInDegrees => &[H0, DayLength],
            Self::NoInverseDistance | Self::ConstantOfAMinute => &[H0],
            Self::TwelveHourDays => &[X],
            Self::InvertedClearness => &[Clearness],
            Self::SquareOfSum => &[SumXSquared],
            Self::SwappedAxes | Self::SwappedCoefficients => &[Slope, Intercept],
            Self::CoarseCoefficients | Self::StandardCoefficients => &[AngstromEstimate],
            Self::NoH0 => &[AngstromEstimate, HargreavesEstimate],
            Self::TminWithoutSign => &[TemperatureRange],
            Self::NoRootOfRange => &[HargreavesEstimate],
            Self::ErrorSign | Self::ErrorsInClearness => &[Error],
            Self::AbsoluteErrors => &[SumError],
            Self::NoRootOfMeanSquare | Self::RootOfSumAlone | Self::DividedByEleven => &[Rmse],
        }
    }
}
