//! Short ways to write an equation that the formula language cannot, such as one with a sum.

use super::tree::{Math, Part, Sign};

pub const EQUALS: Part = Part::Sign(Sign::Equals);
pub const PLUS: Part = Part::Sign(Sign::Plus);
pub const MINUS: Part = Part::Sign(Sign::Minus);
pub const TIMES: Part = Part::Sign(Sign::Times);

pub fn letter(letter: &str) -> Part {
    Part::name(letter, "")
}

pub fn word(letters: &str) -> Part {
    Part::Word(letters.to_owned())
}

pub fn number(value: impl ToString) -> Part {
    Part::Number(value.to_string())
}

pub fn fraction(above: Part, below: Part) -> Part {
    Part::Fraction { above: vec![above], below: vec![below] }
}

pub fn sum(term: Part) -> Part {
    Part::Sum(vec![term])
}

pub fn squared(base: Part) -> Part {
    Part::Power { base: vec![base], exponent: vec![number(2)] }
}

pub fn difference(from: Part, less: Part) -> Part {
    Part::Bracketed(vec![from, MINUS, less])
}

pub fn equation(left: Part, right: Math) -> Math {
    [vec![left, EQUALS], right].concat()
}
