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
        Verdict::NegativeSquare => {
            format!("{name} cannot be negative. Put a negative number in brackets before you square it.")
        }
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
            "Your earlier values pass, but this step makes their small errors larger. Check {} first, and keep all the \
             decimals that the sheet asks for.",
            name(*source)
        ),
        Hint::Slips(slips) => {
            let several = (slips.len() > 1).then(|| "More than one mistake gives this value.".to_owned());
            let each = slips.iter().map(|&(slip, step)| {
                if step == quantity.step {
                    cause(slip).to_owned()
                } else {
                    format!("Look at the step for {}. {}", words(step).symbol, cause(slip))
                }
            });
            several.into_iter().chain(each).collect::<Vec<_>>().join(" ")
        }
        Hint::OwnFormula => {
            "The mistake is in this step. Check how you worked it out, and the numbers that you used.".to_owned()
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
        Slip::LatitudeInDegrees => "You get this value if the latitude is left in degrees.",
        Slip::SouthAsNorth => "You get this value if a southern latitude is taken as positive.",
        Slip::DegreeMode => "You get this value if your pocket calculator is set to degrees. Set it to radians.",
        Slip::SunsetAngleInDegrees => "You get this value if ω is put in as degrees. It must be in radians.",
        Slip::NoMinusInSunsetAngle => "You get this value if the minus sign inside acos is left out.",
        Slip::NoInverseDistance => "You get this value if dr is left out.",
        Slip::ConstantOfAMinute => "You get this value if 0.0820 is used in place of 4.92, which is 60 × 0.0820.",
        Slip::TwelveHourDays => "You get this value if n is divided by 12. Divide it by the month's N.",
        Slip::InvertedClearness => "You get this value if H₀ is divided by H. K is H divided by H₀.",
        Slip::SquareOfSum => "You get this value if Σx is squared. Square each x first, and then add.",
        Slip::SwappedAxes => "You get this value if x and K change places in the fit.",
        Slip::SwappedCoefficients => "You get this value if a and b change places. The slope is b.",
        Slip::CoarseCoefficients => "You get this value if a and b are rounded to 2 decimals. Keep 3.",
        Slip::StandardCoefficients => "You get this value if a is 0.25 and b is 0.50. Use your own a and b.",
        Slip::TminWithoutSign => "You get this value if the minus sign of Tmin is lost.",
        Slip::NoH0 => "You get this value if the estimate is not multiplied by H₀.",
        Slip::NoRootOfRange => "You get this value if the square root of ΔT is not taken.",
        Slip::ErrorSign => "You get this value if the estimate is subtracted from H. Subtract H from the estimate.",
        Slip::ErrorsInClearness => "You get this value if the errors are taken in K. Take them in H.",
        Slip::AbsoluteErrors => "You get this value if the errors are added without their signs.",
        Slip::NoRootOfMeanSquare => "You get this value if the square root is not taken.",
        Slip::RootOfSumAlone => "You get this value if the root is taken before dividing by 12. Divide first.",
        Slip::DividedByEleven => "You get this value if the sum is divided by 11. Divide it by 12.",
    }
}
