//! A formula for a spreadsheet's cell.

use super::{Binding, Expression, Formula, Input, Operator, Quantity};
use crate::model::symbol::Symbol;
use crate::text::listed;

impl Formula {
    pub(super) fn for_spreadsheet(&self) -> String {
        let printer =
            Printer { coefficients: &self.coefficients, columns: &self.columns(), definitions: &self.definitions };
        let (body, key) = (printer.print(&self.body), self.spreadsheet_key());
        // N() of text is 0: the usual way to keep a comment in a formula.
        match self.quantity {
            Quantity::Clearness => format!("=A2*({body})+N(\"{key}\")"),
            Quantity::Radiation => format!("={body}+N(\"{key}\")"),
        }
    }

    /// Such as "A2 is H₀ and B2 is ΔT".
    pub fn spreadsheet_key(&self) -> String {
        listed(
            self.columns().iter().enumerate().map(|(column, input)| format!("{} is {}", cell(column), input.label())),
        )
    }

    /// The inputs in the order of a spreadsheet's columns, H₀ first.
    fn columns(&self) -> Vec<Input> {
        let h0 = Symbol::named("H0").map(Input::Symbol);
        h0.iter().chain(self.inputs.iter().filter(|&input| Some(input) != h0.as_ref())).cloned().collect()
    }
}

/// In the second row. Column 0 is A.
fn cell(column: usize) -> String {
    let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
    (column / 26).checked_sub(1).map(letter).into_iter().chain([letter(column), '2']).collect()
}

struct Printer<'a> {
    coefficients: &'a [String],
    columns: &'a [Input],
    /// A spreadsheet has no `where`, so these are written out in place.
    definitions: &'a [(String, Expression)],
}

impl Printer<'_> {
    fn print(&self, expression: &Expression) -> String {
        match expression {
            Expression::Number(_, text) => text.clone(),
            Expression::Pi => "PI()".to_owned(),
            Expression::Coefficient(index) => self.coefficients[*index].clone(),
            Expression::Input(input) => {
                self.columns.iter().position(|column| column == input).map_or_else(|| input.label(), cell)
            }
            Expression::Defined(name) => match self.definitions.iter().position(|known| known.0 == *name) {
                Some(at) => {
                    let later = Printer { definitions: &self.definitions[at + 1..], ..*self };
                    format!("({})", later.print(&self.definitions[at].1))
                }
                None => name.clone(),
            },
            // In a spreadsheet −x^2 is (−x)^2.
            Expression::Negative(inner) => format!("-{}", self.within(Binding::Atom, inner)),
            Expression::Call(function, inner) => format!("{}({})", function.name().to_uppercase(), self.print(inner)),
            Expression::Binary(operator, left, right) => {
                let (sign, on_left, on_right) = match operator {
                    Operator::Add => ('+', Binding::Sum, Binding::Product),
                    Operator::Subtract => ('-', Binding::Sum, Binding::Product),
                    Operator::Multiply => ('*', Binding::Negative, Binding::Product),
                    Operator::Divide => ('/', Binding::Negative, Binding::Power),
                    Operator::Power => ('^', Binding::Atom, Binding::Atom),
                };
                format!("{}{sign}{}", self.within(on_left, left), self.within(on_right, right))
            }
        }
    }

    /// In brackets, unless it holds together at least as tightly as `least`.
    fn within(&self, least: Binding, expression: &Expression) -> String {
        if expression.binding() >= least { self.print(expression) } else { format!("({})", self.print(expression)) }
    }
}
