//! A formula as it is set, with only the brackets that it needs.

use super::{Binding, Expression, Formula, Function, Input, Operator, Quantity};
use crate::math::{Math, Part, Sign, latex, plain};

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[allow(missing_docs, reason = "for the page alone")]
pub enum Notation {
    Text,
    Latex,
    /// Gives H, from inputs in the cells A2, B2 and so on.
    Spreadsheet,
}

impl Formula {
    /// Without its `where` clauses.
    pub fn equation(&self) -> Math {
        match self.quantity {
            Quantity::Clearness => {
                self.equated(vec![Part::name("H", ""), Part::Slash, Part::name("H", "0")], &self.body)
            }
            Quantity::Radiation => self.equation_for(("H", "")),
        }
    }

    /// The same with another name, as letters and a subscript, on its left.
    pub fn equation_for(&self, (letters, subscript): (&str, &str)) -> Math {
        self.equated(vec![Part::name(letters, subscript)], &self.body)
    }

    /// The equation, and then each `where` clause.
    pub fn lines(&self) -> Vec<Math> {
        let clause = |(name, expression): &(String, Expression)| self.equated(vec![Part::name(name, "")], expression);
        [self.equation()].into_iter().chain(self.definitions.iter().map(clause)).collect()
    }

    pub fn written(&self, notation: Notation) -> String {
        let each_line = |print: fn(&[Part]) -> String| self.lines().iter().map(|line| print(line)).collect::<Vec<_>>();
        match notation {
            Notation::Text => each_line(plain).join("; "),
            Notation::Latex => each_line(latex).join(r",\quad "),
            Notation::Spreadsheet => self.for_spreadsheet(),
        }
    }

    fn equated(&self, left: Math, right: &Expression) -> Math {
        [left, vec![Part::Sign(Sign::Equals)], self.set(right)].concat()
    }

    fn set(&self, expression: &Expression) -> Math {
        let part = match expression {
            Expression::Number(_, text) => Part::Number(text.clone()),
            Expression::Pi => Part::name("π", ""),
            Expression::Coefficient(index) => Part::name(&self.coefficients[*index], ""),
            Expression::Input(Input::Symbol(symbol)) => Part::name(symbol.shown.0, symbol.shown.1),
            Expression::Input(Input::Column(name)) | Expression::Defined(name) => Part::name(name, ""),
            Expression::Call(Function::Sqrt, inner) => Part::Root(self.set(inner)),
            Expression::Call(function, inner) => {
                Part::Call { function: function.name().to_owned(), argument: self.set(inner) }
            }
            Expression::Negative(inner) => {
                return [vec![Part::Negative], self.within(Binding::Product, inner)].concat();
            }
            Expression::Binary(operator, left, right) => return self.binary(*operator, left, right),
        };
        vec![part]
    }

    fn binary(&self, operator: Operator, left: &Expression, right: &Expression) -> Math {
        let (sign, on_left, on_right) = match operator {
            Operator::Add => (Part::Sign(Sign::Plus), Binding::Sum, Binding::Product),
            Operator::Subtract => (Part::Sign(Sign::Minus), Binding::Sum, Binding::Product),
            Operator::Multiply if right.starts_with_number() || right.binding() == Binding::Negative => {
                (Part::Sign(Sign::Times), Binding::Negative, Binding::Product)
            }
            Operator::Multiply => (Part::Space, Binding::Negative, Binding::Product),
            Operator::Divide => (Part::Slash, Binding::Negative, Binding::Power),
            Operator::Power => {
                return vec![Part::Power { base: self.within(Binding::Atom, left), exponent: self.set(right) }];
            }
        };
        [self.within(on_left, left), vec![sign], self.within(on_right, right)].concat()
    }

    /// In brackets, unless it holds together at least as tightly as `least`.
    fn within(&self, least: Binding, expression: &Expression) -> Math {
        let binding = match expression {
            // Such as n/N.
            Expression::Input(input) if input.label().contains('/') => Binding::Product,
            _ => expression.binding(),
        };
        if binding >= least { self.set(expression) } else { vec![Part::Bracketed(self.set(expression))] }
    }
}

impl Expression {
    fn starts_with_number(&self) -> bool {
        match self {
            Self::Binary(Operator::Multiply | Operator::Divide | Operator::Power, left, _) => left.starts_with_number(),
            other => matches!(other, Self::Number(..)),
        }
    }
}
