//! An equation as LaTeX.

use super::tree::{Part, Sign};

const COMMANDS: [(&str, &str); 5] = [("Δ", r"\Delta "), ("φ", r"\varphi"), ("π", r"\pi"), ("ρ", r"\rho"), ("_", r"\_")];

pub fn latex(math: &[Part]) -> String {
    math.iter().map(part).collect()
}

fn part(part: &Part) -> String {
    match part {
        Part::Number(number) => number.clone(),
        Part::Name { letters, subscript } if subscript.is_empty() => name(letters),
        Part::Name { letters, subscript } => format!(r"{}_{{\mathrm{{{subscript}}}}}", name(letters)),
        Part::Word(word) => format!(r"\mathrm{{{word}}}"),
        Part::Sign(Sign::Equals) => " = ".to_owned(),
        Part::Sign(Sign::Plus) => " + ".to_owned(),
        Part::Sign(Sign::Minus) => " - ".to_owned(),
        Part::Sign(Sign::Times) => r" \times ".to_owned(),
        Part::Negative => "-".to_owned(),
        Part::Slash => "/".to_owned(),
        Part::Space => r"\,".to_owned(),
        Part::Bracketed(inner) => format!("({})", latex(inner)),
        Part::Call { function, argument } => format!(r"\operatorname{{{function}}}({})", latex(argument)),
        Part::Root(inner) => format!(r"\sqrt{{{}}}", latex(inner)),
        Part::Power { base, exponent } => format!("{{{}}}^{{{}}}", latex(base), latex(exponent)),
        Part::Fraction { above, below } => format!(r"\frac{{{}}}{{{}}}", latex(above), latex(below)),
        Part::Sum(terms) => format!(r"\sum {}", latex(terms)),
        Part::Result { number, unit } => format!(r"{number}\text{{ {unit}}}"),
    }
}

fn name(letters: &str) -> String {
    COMMANDS.iter().fold(letters.to_owned(), |text, (letter, command)| text.replace(letter, command))
}
