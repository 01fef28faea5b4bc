//! What a student is told of an answer. It never gives the right value.

use super::steps::{name, words};
use crate::homework::{Hint, Quantity, Slip, Verdict};
use crate::text::listed;

/// `None` for an answer that is simply right.
pub fn feedback(quantity: Quantity, verdict: &Verdict) -> Option<String> {
    let name = name(quantity);
    Some(match verdict {
        Verdict::Right => return None,
        Verdict::RightInDegrees => {
            format!("{name} is right in degrees. The formulas on this page need it in radians.")
        }
        Verdict::NotANumber => format!("{name} is not a number. Type the number alone, such as 0.25, with no unit."),
        Verdict::Wrong { is_close: true, hint: hint @ (Hint::OwnFormula | Hint::Untyped(_)) } => {
            format!("{name} is close, but not right. {} Too few decimals can also cause this.", advice(quantity, hint))
        }
        Verdict::Wrong { hint, .. } => format!("{name} is not right. {}", advice(quantity, hint)),
    })
}

fn advice(quantity: Quantity, hint: &Hint) -> String {
    match hint {
        Hint::Earlier(earlier) => format!("An earlier step is wrong: correct {} first.", name(*earlier)),
        Hint::Magnified(source) => format!(
            "It follows from your earlier values, but a small error in them has grown. Work out {} again, with all its decimals.",
            name(*source)
        ),
        Hint::Slip { slip, step } if *step == quantity.step => cause(*slip).to_owned(),
        Hint::Slip { slip, step } => format!("Look at the step for {}. {}", words(*step).symbol, cause(*slip)),
        Hint::OwnFormula => {
            "The mistake is in this step. Check its formula, and the numbers that you put in it.".to_owned()
        }
        Hint::Untyped(steps) => {
            let symbols = listed(steps.iter().map(|&step| words(step).symbol));
            if quantity.month.is_none() && steps.iter().any(|step| step.is_monthly()) {
                format!("To find the step, check {symbols} in each month.")
            } else {
                format!("To find the step, type and check what it comes from: {symbols}.")
            }
        }
    }
}

/// Another mistake could give the same number, so none says what the student did.
fn cause(slip: Slip) -> &'static str {
    match slip {
        Slip::LatitudeInDegrees => "This value comes out if the latitude is left in degrees.",
        Slip::SouthAsNorth => "This value comes out if a southern latitude is taken as positive.",
        Slip::DegreeMode => "This value comes out if your pocket calculator is set to degrees. Set it to radians.",
        Slip::SunsetAngleInDegrees => "This value comes out if ω is put in as degrees. It must be in radians.",
        Slip::NoMinusInSunsetAngle => "This value comes out if the minus sign inside acos is left out.",
        Slip::NoInverseDistance => "This value comes out if dr is left out.",
        Slip::ConstantOfAMinute => "This value comes out if 0.0820 is used in place of 4.92, which is 60 × 0.0820.",
        Slip::TwelveHourDays => "This value comes out if n is divided by 12. Divide it by the month's N.",
        Slip::InvertedClearness => "This value comes out if H₀ is divided by H. K is H divided by H₀.",
        Slip::SquareOfSum => "This value comes out if Σx is squared. Square each x first, and then add.",
        Slip::SwappedAxes => "This value comes out if x and K change places in the fit.",
        Slip::SwappedCoefficients => "This value comes out if a and b change places. The slope is b.",
        Slip::CoarseCoefficients => "This value comes out if a and b are rounded to 2 decimals. Keep 3.",
        Slip::NoH0 => "This value comes out if the estimate is not multiplied by H₀.",
        Slip::NoRootOfRange => "This value comes out if the square root of ΔT is not taken.",
        Slip::ErrorSign => "This value comes out if the estimate is subtracted from H. Subtract H from the estimate.",
        Slip::ErrorsInClearness => "This value comes out if the errors are taken in K. Take them in H.",
        Slip::AbsoluteErrors => "This value comes out if the errors are added without their signs.",
        Slip::NoRootOfMeanSquare => "This value comes out if the square root is not taken.",
        Slip::RootOfSumAlone => "This value comes out if the root is taken before dividing by 12. Divide first.",
        Slip::DividedByEleven => "This value comes out if the sum is divided by 11. Divide it by 12.",
    }
}
