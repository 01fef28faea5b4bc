//! An equation as text, for tables, for the command, and for a browser with no MathML.

use super::tree::Part;

pub fn plain(math: &[Part]) -> String {
    let mut text = String::new();
    for (index, part) in math.iter().enumerate() {
        text += &match part {
            Part::Number(written) | Part::Word(written) => written.clone(),
            Part::Name { letters, subscript } => format!("{letters}{}", lowered(subscript)),
            Part::Sign(sign) => format!(" {} ", sign.symbol()),
            Part::Negative => "−".to_owned(),
            Part::Slash => "/".to_owned(),
            Part::Space => " ".to_owned(),
            Part::Bracketed(inner) => format!("({})", plain(inner)),
            Part::Call { function, argument } => format!("{function}({})", plain(argument)),
            Part::Root(inner) => format!("√{}", as_one(inner)),
            Part::Power { base, exponent } => format!("{}{}", plain(base), raised(exponent)),
            Part::Fraction { above, below } => {
                let ratio = format!("{}/{}", as_one(above), as_one(below));
                // Or a factor that follows would seem to be under the line.
                if index + 1 < math.len() { format!("({ratio})") } else { ratio }
            }
            Part::Sum(terms) => format!("∑{}", as_one(terms)),
            Part::Result { number, unit } => format!("{number} {unit}").trim_end().to_owned(),
        };
    }
    text
}

fn lowered(subscript: &str) -> &str {
    match subscript {
        "0" => "₀",
        "i" => "ᵢ",
        other => other,
    }
}

fn raised(exponent: &[Part]) -> String {
    match exponent {
        [Part::Number(number)] if number.parse() == Ok(2.0) => "²".to_owned(),
        [Part::Number(number)] if number.parse() == Ok(3.0) => "³".to_owned(),
        _ => format!("^{}", as_one(exponent)),
    }
}

/// Text has no bar to show how far a root or a fraction reaches, so all but a single value takes brackets.
fn as_one(math: &[Part]) -> String {
    let is_single = match math {
        [Part::Name { letters, .. }] => !letters.contains('/'),
        [Part::Number(_) | Part::Word(_) | Part::Bracketed(_) | Part::Call { .. } | Part::Root(_)] => true,
        _ => false,
    };
    if is_single { plain(math) } else { format!("({})", plain(math)) }
}
