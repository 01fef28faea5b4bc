//! A formula as text, MathML, LaTeX or a spreadsheet formula.

use super::{Expression, FUNCTIONS, Formula, Function, Input, Operator, Quantity};
use crate::model::symbol::Symbol;
use crate::text::{escaped, listed, minus};

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[allow(missing_docs, reason = "for the page alone")]
pub enum Notation {
    Text,
    /// One `<math>` for each term, because browsers cannot wrap a line inside one.
    MathMl,
    Latex,
    /// Gives H, from inputs in the cells A2, B2 and so on.
    Spreadsheet,
}

use Notation::{Latex, MathMl, Spreadsheet, Text};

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

    /// The equation, and then each `where` clause.
    pub fn lines(&self, notation: Notation) -> Vec<String> {
        if notation == Spreadsheet {
            return vec![self.spreadsheet()];
        }
        let printer = self.printer(notation);
        let h = printer.name("H", "");
        let left = match self.quantity {
            Quantity::Clearness => format!("{h}{}{}", printer.operator("/", false), printer.name("H", "0")),
            Quantity::Radiation => h,
        };
        let clauses =
            self.definitions.iter().map(|(name, expression)| printer.equation(&printer.name(name, ""), expression));
        [printer.equation(&left, &self.body)].into_iter().chain(clauses).collect()
    }

    /// The equation alone, with another name, as letters and a subscript, on its left.
    pub fn line_for(&self, left: (&str, &str), notation: Notation) -> String {
        let printer = self.printer(notation);
        printer.equation(&printer.name(left.0, left.1), &self.body)
    }

    fn printer(&self, notation: Notation) -> Printer<'_> {
        Printer { notation, coefficients: &self.coefficients, cells: &[], definitions: &[] }
    }

    pub fn written(&self, notation: Notation) -> String {
        self.lines(notation).join(if notation == Latex { r",\quad " } else { "; " })
    }

    /// The inputs in the order of a spreadsheet's columns, H₀ first.
    fn columns(&self) -> Vec<Input> {
        let h0 = Symbol::named("H0").map(Input::Symbol);
        h0.iter().chain(self.inputs.iter().filter(|&input| Some(input) != h0.as_ref())).cloned().collect()
    }

    /// Such as "A2 is H₀ and B2 is ΔT".
    pub fn spreadsheet_key(&self) -> String {
        let cells = &self.columns();
        let printer = Printer { cells, ..self.printer(Spreadsheet) };
        listed(cells.iter().map(|input| format!("{} is {}", printer.input(input), input.label())))
    }

    fn spreadsheet(&self) -> String {
        let printer = Printer { cells: &self.columns(), definitions: &self.definitions, ..self.printer(Spreadsheet) };
        let (body, key) = (printer.print(&self.body), self.spreadsheet_key());
        // N() of text is 0: the usual way to keep a comment in a formula.
        match self.quantity {
            Quantity::Clearness => format!("=A2*({body})+N(\"{key}\")"),
            Quantity::Radiation => format!("={body}+N(\"{key}\")"),
        }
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

    fn starts_with_number(&self) -> bool {
        match self {
            Self::Binary(Operator::Multiply | Operator::Divide | Operator::Power, left, _) => left.starts_with_number(),
            other => matches!(other, Self::Number(..)),
        }
    }
}

/// How tightly a printed part holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Negative,
    Product,
    Power,
    Atom,
}

struct Printer<'a> {
    notation: Notation,
    coefficients: &'a [String],
    cells: &'a [Input],
    /// A spreadsheet has no `where`, so these are written out in place.
    definitions: &'a [(String, Expression)],
}

impl Printer<'_> {
    fn equation(&self, left: &str, right: &Expression) -> String {
        let (mut terms, mut rest) = (Vec::new(), right);
        while let Expression::Binary(operator @ (Operator::Add | Operator::Subtract), before, term) = rest {
            terms.push(self.signed_term(*operator, term));
            rest = before;
        }
        terms.push(format!("{left}{}{}", self.operator("=", true), self.print(rest)));
        let wrap = |term: &String| if self.notation == MathMl { breakable(term) } else { term.clone() };
        terms.iter().rev().map(wrap).collect()
    }

    fn signed_term(&self, operator: Operator, term: &Expression) -> String {
        self.operator(if operator == Operator::Add { "+" } else { "-" }, true) + &self.within(Binding::Product, term)
    }

    fn operator(&self, sign: &str, is_spaced: bool) -> String {
        match self.notation {
            MathMl if is_spaced => format!("<mo form=\"infix\">{}</mo>", minus(sign)),
            MathMl => format!("<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">{}</mo>", minus(sign)),
            Text if is_spaced => format!(" {} ", minus(sign)),
            Text => minus(sign),
            Latex if is_spaced => format!(" {} ", sign.replace('×', r"\times")),
            Latex | Spreadsheet => sign.to_owned(),
        }
    }

    fn name(&self, letters: &str, subscript: &str) -> String {
        match self.notation {
            MathMl if subscript.is_empty() => format!("<mi>{}</mi>", escaped(letters)),
            MathMl => format!("<msub><mi>{letters}</mi><mtext>{subscript}</mtext></msub>"),
            Latex => {
                let greek = [("Δ", r"\Delta "), ("φ", r"\varphi"), ("π", r"\pi"), ("ρ", r"\rho"), ("_", r"\_")];
                let letters =
                    greek.iter().fold(letters.to_owned(), |text, (letter, command)| text.replace(letter, command));
                if subscript.is_empty() { letters } else { format!(r"{letters}_{{\mathrm{{{subscript}}}}}") }
            }
            Text | Spreadsheet => format!("{letters}{}", subscript.replace('0', "₀")),
        }
    }

    fn input(&self, input: &Input) -> String {
        match (input, self.cells.iter().position(|cell| cell == input)) {
            (_, Some(index)) => {
                let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
                (index / 26).checked_sub(1).map(letter).into_iter().chain([letter(index), '2']).collect()
            }
            (Input::Symbol(symbol), None) => self.name(symbol.shown.0, symbol.shown.1),
            (Input::Column(name), None) => self.name(name, ""),
        }
    }

    fn binding(&self, expression: &Expression) -> Binding {
        match expression {
            Expression::Binary(Operator::Add | Operator::Subtract, ..) => Binding::Sum,
            Expression::Negative(_) => Binding::Negative,
            Expression::Binary(Operator::Power, ..) => Binding::Power,
            Expression::Binary(_, left, _) if self.binding(left) == Binding::Negative => Binding::Negative,
            Expression::Binary(..) => Binding::Product,
            Expression::Input(input) if self.notation != Spreadsheet && input.label().contains('/') => Binding::Product,
            _ => Binding::Atom,
        }
    }

    /// In brackets, unless it holds together at least as tightly as `least`.
    fn within(&self, least: Binding, expression: &Expression) -> String {
        if self.binding(expression) >= least { self.print(expression) } else { self.bracketed(expression) }
    }

    fn bracketed(&self, expression: &Expression) -> String {
        format!("{}{}{}", self.operator("(", false), self.print(expression), self.operator(")", false))
    }

    fn print(&self, expression: &Expression) -> String {
        match expression {
            Expression::Number(_, text) if self.notation == MathMl => format!("<mn>{text}</mn>"),
            Expression::Number(_, text) => text.clone(),
            Expression::Pi if self.notation == Spreadsheet => "PI()".to_owned(),
            Expression::Pi => self.name("π", ""),
            Expression::Coefficient(index) => self.name(&self.coefficients[*index], ""),
            Expression::Input(input) => self.input(input),
            Expression::Defined(name) => match self.definitions.iter().position(|known| known.0 == *name) {
                Some(at) => {
                    Printer { definitions: &self.definitions[at + 1..], ..*self }.bracketed(&self.definitions[at].1)
                }
                None => self.name(name, ""),
            },
            // In a spreadsheet −x^2 is (−x)^2.
            Expression::Negative(inner) => {
                self.operator("-", false)
                    + &self.within(if self.notation == Spreadsheet { Binding::Atom } else { Binding::Product }, inner)
            }
            Expression::Call(function, inner) => self.call(*function, inner),
            Expression::Binary(operator, left, right) => self.binary(*operator, left, right),
        }
    }

    fn call(&self, function: Function, inner: &Expression) -> String {
        let name = FUNCTIONS.iter().find(|known| known.1 == function).map_or("", |known| known.0);
        match (self.notation, function) {
            (Text, Function::Sqrt) => format!("√{}", self.within(Binding::Atom, inner)),
            (MathMl, Function::Sqrt) => format!("<msqrt>{}</msqrt>", self.print(inner)),
            (Latex, Function::Sqrt) => format!(r"\sqrt{{{}}}", self.print(inner)),
            (Text, _) => format!("{name}{}", self.bracketed(inner)),
            (MathMl, _) => format!("<mtext>{name}</mtext>{}", self.bracketed(inner)),
            (Latex, _) => format!(r"\operatorname{{{name}}}{}", self.bracketed(inner)),
            (Spreadsheet, _) => format!("{}{}", name.to_uppercase(), self.bracketed(inner)),
        }
    }

    fn binary(&self, operator: Operator, left: &Expression, right: &Expression) -> String {
        match operator {
            Operator::Add | Operator::Subtract => self.print(left) + &self.signed_term(operator, right),
            Operator::Multiply => {
                let sign = match self.notation {
                    Spreadsheet => "*".to_owned(),
                    _ if right.starts_with_number() || self.binding(right) == Binding::Negative => {
                        self.operator("×", true)
                    }
                    MathMl => "<mspace width=\"0.2em\"></mspace>".to_owned(),
                    Latex => r"\,".to_owned(),
                    Text => " ".to_owned(),
                };
                format!("{}{sign}{}", self.within(Binding::Negative, left), self.within(Binding::Product, right))
            }
            Operator::Divide => {
                let (above, below) = (self.within(Binding::Negative, left), self.within(Binding::Power, right));
                format!("{above}{}{below}", self.operator("/", false))
            }
            Operator::Power => {
                let base = self.within(Binding::Atom, left);
                match (self.notation, right) {
                    (MathMl, _) => format!("<msup><mrow>{base}</mrow><mrow>{}</mrow></msup>", self.print(right)),
                    (Latex, _) => format!("{{{base}}}^{{{}}}", self.print(right)),
                    (Text, Expression::Number(2.0, _)) => format!("{base}²"),
                    (Text, Expression::Number(3.0, _)) => format!("{base}³"),
                    _ => format!("{base}^{}", self.within(Binding::Atom, right)),
                }
            }
        }
    }
}

/// Browsers never break a line within `<math>`, so a term is cut at each spaced operator outside a root or a script.
fn breakable(term: &str) -> String {
    let (mut pieces, mut depth) = (String::new(), 0);
    for tag in term.split('<').skip(1) {
        if depth == 0 && !pieces.is_empty() && (tag.starts_with("mo form") || tag.starts_with("mspace")) {
            pieces += "</math><wbr><math>";
        }
        depth += if tag.starts_with('/') { -1 } else { 1 };
        pieces += &format!("<{tag}");
    }
    format!("<span class=\"term\"><math>{pieces}</math></span>")
}
