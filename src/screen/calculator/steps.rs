//! The lines of a working: each formula, the same with its numbers in, and its result.

use crate::math::{Math, Part, Sign};
use crate::model::Formula;
use crate::screen::shared::Block;
use crate::text::{fixed, minus, up_to};

/// Enough that a step redone from the printed numbers agrees to its last digit or two.
pub const DECIMALS: usize = 5;

/// The numbers known so far, by label.
#[derive(Default)]
pub struct Steps {
    known: Vec<(String, f64)>,
    pub blocks: Vec<Block>,
}

impl Steps {
    pub fn know(&mut self, label: &str, value: f64) {
        self.known.push((label.to_owned(), value));
    }

    pub fn put_in(&self, formula: &Formula) -> Formula {
        formula.with_inputs(&|label| Some(up_to(self.known.iter().rfind(|known| known.0 == label)?.1, DECIMALS)))
    }

    /// The formula, and then the same with its numbers in and its result.
    pub fn step(&mut self, name: (&str, &str), text: &str, result: f64, unit: &str) {
        let Some(formula) = self.parse(text) else { return };
        let symbolic = (name.0 != text).then(|| Block::Math(formula.equation_for(name)));
        self.blocks.extend(symbolic);
        let numeric = self.put_in(&formula);
        #[cfg(test)]
        assert_gives(&numeric, result);
        self.result(numeric.equation_for(name), result, unit);
        self.know(&format!("{}{}", name.0, name.1), result);
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::text(text));
    }

    /// H as the product of two numbers.
    pub fn product(&mut self, first: f64, second: f64) -> f64 {
        if let Some(line) = self.parse(&format!("{}*{}", up_to(first, DECIMALS), up_to(second, DECIMALS))) {
            self.result(line.equation_for(("H", "")), first * second, "MJ/m² per day");
        }
        first * second
    }

    fn parse(&self, text: &str) -> Option<Formula> {
        let names: Vec<String> = self.known.iter().map(|known| known.0.clone()).collect();
        let formula = Formula::parse(&format!("H = {text}"), &names);
        #[cfg(test)]
        assert!(formula.is_ok(), "{text}: {formula:?}");
        formula.ok()
    }

    pub fn result(&mut self, mut line: Math, result: f64, unit: &str) {
        let number = if result.is_finite() { minus(&fixed(result, DECIMALS)) } else { "undefined".to_owned() };
        line.extend([Part::Sign(Sign::Equals), Part::Result { number, unit: unit.to_owned() }]);
        self.blocks.push(Block::Math(line));
    }
}

/// A step's result is computed apart from its printed formula, so the tests redo it as a student would.
#[cfg(test)]
fn assert_gives(numeric: &Formula, result: f64) {
    let anywhere = crate::station::Station::without_records(Default::default(), Default::default());
    let redone = numeric.bind(&anywhere).values(&[])[0];
    let written = crate::math::plain(&numeric.equation());
    assert!(numeric.coefficients.is_empty(), "{written}");
    // Beyond a polar circle the number in an acos is beyond ±1, as the working says.
    let is_polar = redone.is_nan() && written.contains("acos");
    assert!(is_polar || (redone - result).abs() < 5e-4 * result.abs().max(1.0), "{written} is {redone}, not {result}");
}
