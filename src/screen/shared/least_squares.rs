//! The formulas of a straight line of K on x, in symbols or with their numbers in.

use crate::fit::Sums;
use crate::math::build::{MINUS, TIMES, equation, letter, number, squared, sum};
use crate::math::{Math, Part};
use crate::text::{fixed, minus};

/// What stands for each term.
pub struct LineFormulas {
    count: Part,
    x: Part,
    y: Part,
    xx: Part,
    xy: Part,
    slope: Part,
}

impl LineFormulas {
    pub fn in_symbols(count: usize) -> Self {
        Self {
            count: number(count),
            x: sum(letter("x")),
            y: sum(letter("K")),
            xx: sum(squared(letter("x"))),
            xy: Part::Sum(vec![letter("x"), letter("K")]),
            slope: letter("b"),
        }
    }

    pub fn in_numbers(sums: Sums, decimals: usize) -> Self {
        let shown = |value: f64| {
            let digits = number(minus(&fixed(value, decimals)));
            if value < 0.0 { Part::Bracketed(vec![digits]) } else { digits }
        };
        Self {
            count: number(sums.count),
            x: shown(sums.x),
            y: shown(sums.y),
            xx: shown(sums.xx),
            xy: shown(sums.xy),
            slope: shown(sums.slope()),
        }
    }

    pub fn slope(&self) -> Math {
        let Self { count, x, y, xx, xy, .. } = self;
        let base = if matches!(x, Part::Sum(_)) { Part::Bracketed(vec![x.clone()]) } else { x.clone() };
        let above = vec![count.clone(), TIMES, xy.clone(), MINUS, x.clone(), TIMES, y.clone()];
        let below = vec![count.clone(), TIMES, xx.clone(), MINUS, squared(base)];
        equation(letter("b"), vec![Part::Fraction { above, below }])
    }

    pub fn intercept(&self) -> Math {
        let above = vec![self.y.clone(), MINUS, self.slope.clone(), TIMES, self.x.clone()];
        equation(letter("a"), vec![Part::Fraction { above, below: vec![self.count.clone()] }])
    }
}
