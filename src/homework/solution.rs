//! Every step of an assignment, worked out as the sheet asks: rightly, or with one slip.

use std::array;
use std::f64::consts::{PI, TAU};

use super::assignment::{Assignment, Column};
use super::exercise::HARGREAVES_COEFFICIENT;
use super::slip::Slip;
use super::step::{Quantity, Step};
use crate::fit::Sums;
use crate::sample;
use crate::sun::Declination;

const MONTHS: f64 = 12.0;

/// Nothing in it is rounded.
pub struct Solution<'a> {
    assignment: &'a Assignment,
    slip: Option<Slip>,
    /// By step and month. A step that is worked once has that value in every month.
    values: [[f64; 12]; Step::COUNT],
}

impl<'a> Solution<'a> {
    pub fn of(assignment: &'a Assignment) -> Self {
        Self::with(assignment, None, &[])
    }

    /// The values in `taken` stand for their own steps, and later steps follow from them.
    pub fn with(assignment: &'a Assignment, slip: Option<Slip>, taken: &[(Quantity, f64)]) -> Self {
        let mut solution = Self { assignment, slip, values: [[f64::NAN; 12]; Step::COUNT] };
        for step in assignment.exercise.steps() {
            solution.values[step as usize] =
                array::from_fn(|month| match (taken.iter().find(|own| own.0 == step.in_month(month)), slip) {
                    (Some(&(_, value)), _) => value,
                    (None, Some(slip)) if slip.steps().contains(&step) => solution.slipped(slip, step, month),
                    _ => solution.worked(step, month),
                });
        }
        solution
    }

    pub fn value(&self, quantity: Quantity) -> f64 {
        self.values[quantity.step as usize][quantity.month.unwrap_or(0)]
    }

    /// Whether every step has a value. It may not in a table that was changed by hand.
    pub fn is_whole(&self) -> bool {
        self.assignment.exercise.steps().all(|step| self.months(step).iter().all(|value| value.is_finite()))
    }

    /// How far an answer may be from its value. It allows for the sheet's rounding at every step, for radiation and
    /// hours kept to one decimal, and for Cooper's declination in place of FAO-56's.
    pub fn tolerance(&self, quantity: Quantity) -> f64 {
        use Step::*;
        let of_square = |step: Step| {
            let root = Quantity { step, ..quantity };
            let (size, tolerance) = (self.value(root).abs(), self.tolerance(root));
            (size + tolerance).powi(2) - size.powi(2)
        };
        match quantity.step {
            InverseDistance => 0.001,
            Latitude => 0.002,
            Declination => 0.003,
            SunsetAngle | Clearness => 0.006,
            X | XTimesClearness => 0.01,
            XSquared | Intercept => 0.015,
            Slope => 0.02,
            SumX | SumClearness | SumXSquared | SumXTimesClearness => 0.04,
            TemperatureRange | Mbe | Rmse => 0.05,
            DayLength | LongestDay | ShortestDay => 0.08,
            MeanH0 => 0.1,
            H0 => 0.2,
            AngstromEstimate | HargreavesEstimate | Error => 0.25,
            SumError => 0.6,
            SquaredError => rounded_up(of_square(Error)),
            SumSquaredError => rounded_up(MONTHS * of_square(Rmse)),
        }
    }

    fn months(&self, step: Step) -> [f64; 12] {
        self.values[step as usize]
    }

    fn sum(&self, step: Step) -> f64 {
        self.months(step).iter().sum()
    }

    fn sums(&self) -> Sums {
        let [x, y, xx, xy] = [Step::SumX, Step::SumClearness, Step::SumXSquared, Step::SumXTimesClearness]
            .map(|step| self.months(step)[0]);
        Sums { count: MONTHS, x, y, xx, xy }
    }

    fn worked(&self, step: Step, month: usize) -> f64 {
        use Step::*;
        let of = |step: Step| self.months(step)[month];
        let given = |column: Column| self.assignment.values(column)[month];
        match step {
            Latitude => self.assignment.latitude.to_radians(),
            Declination | InverseDistance | SunsetAngle | H0 => self.of_sun(step, month),
            DayLength => 24.0 * of(SunsetAngle) / PI,
            X => given(Column::Sunshine) / of(DayLength),
            Clearness => given(Column::Radiation) / of(H0),
            MeanH0 => self.sum(H0) / MONTHS,
            LongestDay => sample::range(self.months(DayLength)).1,
            ShortestDay => sample::range(self.months(DayLength)).0,
            XSquared => of(X).powi(2),
            XTimesClearness => of(X) * of(Clearness),
            SumX => self.sum(X),
            SumClearness => self.sum(Clearness),
            SumXSquared => self.sum(XSquared),
            SumXTimesClearness => self.sum(XTimesClearness),
            Slope => self.sums().slope(),
            Intercept => self.sums().intercept(),
            AngstromEstimate => (of(Intercept) + of(Slope) * of(X)) * of(H0),
            TemperatureRange => given(Column::Tmax) - given(Column::Tmin),
            HargreavesEstimate => HARGREAVES_COEFFICIENT * of(TemperatureRange).sqrt() * of(H0),
            // Only the exercise's own estimate has a value.
            Error => sample::defined(of(AngstromEstimate)).unwrap_or(of(HargreavesEstimate)) - given(Column::Radiation),
            SquaredError => of(Error).powi(2),
            SumError => self.sum(Error),
            SumSquaredError => self.sum(SquaredError),
            Mbe => of(SumError) / MONTHS,
            Rmse => (of(SumSquaredError) / MONTHS).sqrt(),
        }
    }

    /// FAO-56's equations 21 and 23 to 25. They are apart from [`crate::sun`], which cannot be given a wrong angle.
    fn of_sun(&self, step: Step, month: usize) -> f64 {
        let radians_a_unit = if self.slip == Some(Slip::DegreeMode) { PI / 180.0 } else { 1.0 };
        let [sin, cos, tan] = [f64::sin, f64::cos, f64::tan].map(|of| move |angle: f64| of(angle * radians_a_unit));
        let [phi, delta, dr, omega] = [Step::Latitude, Step::Declination, Step::InverseDistance, Step::SunsetAngle]
            .map(|step| self.months(step)[month]);
        let year_angle = TAU * f64::from(Assignment::DAYS[month]) / 365.0;
        match step {
            Step::Declination => 0.409 * sin(year_angle - 1.39),
            Step::InverseDistance => 1.0 + 0.033 * cos(year_angle),
            Step::SunsetAngle => (-tan(phi) * tan(delta)).acos() / radians_a_unit,
            _ => {
                let factor = if self.slip == Some(Slip::SunsetAngleInDegrees) { omega.to_degrees() } else { omega };
                let height = factor * sin(phi) * sin(delta) + cos(phi) * cos(delta) * sin(omega);
                24.0 / PI * Declination::Fao56.solar_constant() * dr * height
            }
        }
    }

    /// `step` is one of those in which the slip is made.
    fn slipped(&self, slip: Slip, step: Step, month: usize) -> f64 {
        use Step::*;
        let (right, of) = (self.worked(step, month), |step: Step| self.months(step)[month]);
        match slip {
            Slip::LatitudeInDegrees => self.assignment.latitude,
            Slip::SouthAsNorth => right.abs(),
            Slip::SunsetAngleInDegrees if step == DayLength => right.to_degrees(),
            Slip::DegreeMode | Slip::SunsetAngleInDegrees => self.of_sun(step, month),
            Slip::NoMinusInSunsetAngle => PI - right,
            Slip::RootOfSumAlone => right / MONTHS.sqrt(),
            Slip::NoInverseDistance => right / of(InverseDistance),
            Slip::ConstantOfAMinute => right / 60.0,
            Slip::TwelveHourDays => right * of(DayLength) / 12.0,
            Slip::InvertedClearness => 1.0 / right,
            Slip::SquareOfSum => of(SumX).powi(2),
            Slip::SwappedAxes => {
                let points: Vec<(f64, f64)> = self.months(Clearness).into_iter().zip(self.months(X)).collect();
                if step == Slope { Sums::of(&points).slope() } else { Sums::of(&points).intercept() }
            }
            Slip::SwappedCoefficients => self.worked(if step == Slope { Intercept } else { Slope }, month),
            Slip::CoarseCoefficients => {
                let [a, b] = [Intercept, Slope].map(|step| (100.0 * of(step)).round() / 100.0);
                (a + b * of(X)) * of(H0)
            }
            Slip::NoH0 | Slip::ErrorsInClearness => right / of(H0),
            Slip::StandardCoefficients => (0.25 + 0.50 * of(X)) * of(H0),
            Slip::TminWithoutSign => right + 2.0 * self.assignment.values(Column::Tmin)[month].min(0.0),
            Slip::NoRootOfRange => right * of(TemperatureRange).sqrt(),
            Slip::ErrorSign => -right,
            Slip::AbsoluteErrors => self.months(Error).iter().map(|error| error.abs()).sum(),
            Slip::NoRootOfMeanSquare => right.powi(2),
            Slip::DividedByEleven => right * (MONTHS / (MONTHS - 1.0)).sqrt(),
        }
    }
}

/// To two decimals, so that the key shows the very tolerance that the check uses.
fn rounded_up(tolerance: f64) -> f64 {
    (100.0 * tolerance).ceil() / 100.0
}
