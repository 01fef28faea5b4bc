//! A formula with numbers put in, for printing.

use super::{Expression, Formula, Operator};

impl Formula {
    /// With numbers, given as they should be printed, in place of the coefficients.
    pub fn with_numbers(&self, numbers: &[String]) -> Self {
        let body = self.body.replaced(&|part| match part {
            Expression::Coefficient(index) => numbers.get(*index).cloned(),
            _ => None,
        });
        Self { body, ..self.clone() }
    }

    /// With numbers in place of the inputs and of the names in `where` clauses, each found by its label.
    pub fn with_inputs(&self, number: &dyn Fn(&str) -> Option<String>) -> Self {
        let replace = |expression: &Expression| {
            expression.replaced(&|part| match part {
                Expression::Input(input) => number(&input.label()),
                Expression::Defined(name) => number(name),
                _ => None,
            })
        };
        let definitions =
            self.definitions.iter().map(|(name, expression)| (name.clone(), replace(expression))).collect();
        Self { body: replace(&self.body), definitions, ..self.clone() }
    }
}

impl Expression {
    /// Puts numbers in, and turns "+ −2 x" into "− 2 x".
    fn replaced(&self, number: &dyn Fn(&Self) -> Option<String>) -> Self {
        if let Some(text) = number(self) {
            let size = text.trim_start_matches('-');
            let positive = Self::Number(size.parse().unwrap_or(f64::NAN), size.to_owned());
            return if text.starts_with('-') { Self::Negative(Box::new(positive)) } else { positive };
        }
        match self {
            Self::Negative(inner) => Self::Negative(Box::new(inner.replaced(number))),
            Self::Call(function, inner) => Self::Call(*function, Box::new(inner.replaced(number))),
            Self::Binary(operator, left, right) => {
                let (left, right) = (left.replaced(number), right.replaced(number));
                match (operator, right.without_leading_minus()) {
                    (Operator::Add, Some(positive)) => Self::binary(Operator::Subtract, left, positive),
                    (Operator::Subtract, Some(positive)) => Self::binary(Operator::Add, left, positive),
                    _ => Self::binary(*operator, left, right),
                }
            }
            other => other.clone(),
        }
    }

    fn without_leading_minus(&self) -> Option<Self> {
        match self {
            Self::Negative(inner) => Some((**inner).clone()),
            Self::Binary(operator @ (Operator::Multiply | Operator::Divide), left, right) => {
                Some(Self::binary(*operator, left.without_leading_minus()?, (**right).clone()))
            }
            _ => None,
        }
    }
}
