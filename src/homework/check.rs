//! Marks typed answers, and looks for the step at which a wrong one went wrong.

use super::assignment::Assignment;
use super::slip::Slip;
use super::solution::Solution;
use super::step::{Quantity, Step};
use crate::text::typed_number;

/// An answer within this many tolerances is close.
const CLOSE: f64 = 2.5;

#[derive(Debug, Clone, PartialEq)]
pub enum Verdict {
    Right,
    /// An angle that is right if it is taken as degrees.
    RightInDegrees,
    NotANumber,
    NegativeSquare,
    Wrong {
        is_close: bool,
        hint: Hint,
    },
}

#[derive(Debug, Clone, PartialEq)]
pub enum Hint {
    /// The first wrong answer that it rests on.
    Earlier(Quantity),
    /// It follows from answers that are each within their tolerance, and this is the one whose error it has magnified.
    Magnified(Quantity),
    /// The slips that give this answer, each with the first step to look at.
    Slips(Vec<(Slip, Step)>),
    /// It rests only on the table and on right answers, and does not follow from them.
    OwnFormula,
    /// The steps of its formula that have no answer yet.
    Untyped(Vec<Step>),
}

pub struct Answers<'a> {
    assignment: &'a Assignment,
    solution: Solution<'a>,
    /// `None` is a text that is no number.
    typed: Vec<(Quantity, Option<f64>)>,
}

impl<'a> Answers<'a> {
    /// A blank text is no answer.
    pub fn new<'t>(assignment: &'a Assignment, texts: impl Iterator<Item = (Quantity, &'t str)>) -> Self {
        let typed = texts
            .filter(|(_, text)| !text.trim().is_empty())
            .map(|(quantity, text)| (quantity, typed_number(text.trim().trim_end_matches('°'))));
        Self { assignment, solution: Solution::of(assignment), typed: typed.collect() }
    }

    /// `None` if it has no answer.
    pub fn verdict(&self, quantity: Quantity) -> Option<Verdict> {
        let &(_, number) = self.typed.iter().find(|typed| typed.0 == quantity)?;
        Some(match number {
            None => Verdict::NotANumber,
            Some(number) if is_negative_square(quantity, number) => Verdict::NegativeSquare,
            Some(number) if self.miss(quantity, number) <= 1.0 => Verdict::Right,
            Some(_) if self.is_right(quantity) == Some(true) => Verdict::RightInDegrees,
            Some(number) => {
                Verdict::Wrong { is_close: self.miss(quantity, number) <= CLOSE, hint: self.hint(quantity, number) }
            }
        })
    }

    /// In tolerances. An answer at the very edge of the key's range is within it.
    fn miss(&self, quantity: Quantity, number: f64) -> f64 {
        (number - self.solution.value(quantity)).abs() / self.solution.tolerance(quantity) - 1e-9
    }

    /// Its number; in radians, if it is an angle that is right only as degrees.
    fn number(&self, quantity: Quantity) -> Option<f64> {
        let number = self.typed.iter().find(|typed| typed.0 == quantity)?.1?;
        // Cooper's formula gives these in degrees.
        let may_be_degrees = matches!(quantity.step, Step::Declination | Step::SunsetAngle);
        let is_degrees =
            may_be_degrees && self.miss(quantity, number) > 1.0 && self.miss(quantity, number.to_radians()) <= 1.0;
        Some(if is_degrees { number.to_radians() } else { number })
    }

    /// `None` if it has no number.
    fn is_right(&self, quantity: Quantity) -> Option<bool> {
        let number = self.number(quantity)?;
        Some(self.miss(quantity, number) <= 1.0 && !is_negative_square(quantity, number))
    }

    fn hint(&self, quantity: Quantity, number: f64) -> Hint {
        let trail = self.trail(quantity);
        if let Some(&wrong) = trail.iter().find(|&&earlier| self.is_right(earlier) == Some(false)) {
            return Hint::Earlier(wrong);
        }
        if let Some(source) = self.magnified(quantity, number) {
            return Hint::Magnified(source);
        }
        let slips = self.slips(quantity, number, &trail);
        if !slips.is_empty() {
            return Hint::Slips(slips);
        }
        let mut untyped: Vec<Step> =
            self.inputs(quantity).filter(|&input| self.is_right(input).is_none()).map(|input| input.step).collect();
        untyped.dedup();
        if untyped.is_empty() { Hint::OwnFormula } else { Hint::Untyped(untyped) }
    }

    fn inputs(&self, quantity: Quantity) -> impl Iterator<Item = Quantity> {
        let is_asked = |step: &&Step| self.assignment.exercise.steps().any(|asked| asked == **step);
        quantity.step.inputs().iter().filter(is_asked).flat_map(move |step| {
            let months = match quantity.month {
                Some(month) => month..month + 1,
                None if step.is_monthly() => 0..12,
                None => 0..1,
            };
            months.map(|month| step.in_month(month))
        })
    }

    /// All that it rests on, the earliest first. The trail ends at a right answer, since no mistake came through that.
    fn trail(&self, quantity: Quantity) -> Vec<Quantity> {
        let (mut trail, mut waiting) = (Vec::new(), vec![quantity]);
        while let Some(next) = waiting.pop() {
            for input in self.inputs(next) {
                if !trail.contains(&input) {
                    trail.push(input);
                    if self.is_right(input) != Some(true) {
                        waiting.push(input);
                    }
                }
            }
        }
        trail.sort();
        trail
    }

    fn answers_on(&self, trail: &[Quantity]) -> Vec<(Quantity, f64)> {
        trail.iter().filter_map(|&earlier| Some((earlier, self.number(earlier)?))).collect()
    }

    /// The earliest answer that its error mostly comes from. `None` if the number does not follow from those before it.
    fn magnified(&self, quantity: Quantity, number: f64) -> Option<Quantity> {
        let answers = self.answers_on(&self.trail(quantity));
        let exact = self.solution.value(quantity);
        let share_of_error = |taken: &[(Quantity, f64)]| {
            (Solution::with(self.assignment, None, taken).value(quantity) - exact) / (number - exact)
        };
        if !(0.8..1.25).contains(&share_of_error(&answers)) {
            return None;
        }
        let shares = answers.iter().map(|&answer| (share_of_error(&[answer]), answer));
        let (_, (source, its_number)) = shares.max_by(|a, b| a.0.total_cmp(&b.0))?;
        Some(self.magnified(source, its_number).unwrap_or(source))
    }

    /// Those whose results are nearest. There may be two: a lost minus in φ or in ω's formula gives π − ω.
    fn slips(&self, quantity: Quantity, number: f64, trail: &[Quantity]) -> Vec<(Slip, Step)> {
        let answers = self.answers_on(trail);
        let tolerance = self.solution.tolerance(quantity);
        let distance = |slip: Slip, taken: &[(Quantity, f64)]| {
            let result = Solution::with(self.assignment, Some(slip), taken).value(quantity);
            // Narrower than the tolerance, since among so many slips one would often match by chance. A slip that
            // moves the result far also magnifies the student's rounding.
            let moved = (result - self.solution.value(quantity)).abs();
            let reach = (tolerance / 2.5).max(0.01 * moved);
            let distance = (number - result).abs();
            if distance <= reach && self.miss(quantity, result) > 1.0 { distance } else { f64::INFINITY }
        };
        let first_step = |slip: Slip| {
            let mut untyped = trail.iter().filter(|&&earlier| self.is_right(earlier).is_none());
            untyped.find(|earlier| slip.steps().contains(&earlier.step)).unwrap_or(&quantity).step
        };
        // Also without the earlier answers, since a student may have corrected those and not yet this one.
        let distances = Slip::ALL.map(|slip| (slip, distance(slip, &answers).min(distance(slip, &[]))));
        let least = distances.iter().map(|own| own.1).fold(f64::INFINITY, f64::min);
        let nearest = distances.into_iter().filter(|own| own.1 < least + tolerance / 20.0);
        nearest.map(|(slip, _)| (slip, first_step(slip))).collect()
    }
}

/// The tolerance of a small square reaches below 0.
fn is_negative_square(quantity: Quantity, number: f64) -> bool {
    number < 0.0 && matches!(quantity.step, Step::XSquared | Step::SquaredError | Step::SumSquaredError)
}
