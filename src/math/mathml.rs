//! An equation as MathML, in which all text is escaped.

use super::tree::{Part, Sign, is_index};
use crate::text::escaped;

/// Browsers never break a line within `<math>`, so each term is a span of several, with a place to break between them.
pub fn mathml(math: &[Part]) -> String {
    let has_fraction = math.iter().any(|part| matches!(part, Part::Fraction { .. }));
    let open = if has_fraction { r#"<math displaystyle="true">"# } else { "<math>" };
    let term = |term: &[Part]| {
        let pieces = row(term, &format!("</math><wbr>{open}"));
        format!(r#"<span class="term">{open}{pieces}</math></span>"#)
    };
    // The first term has the left side and its equals sign with it.
    let mut is_left_side = true;
    let terms = math.chunk_by(move |_, next| match next {
        Part::Sign(Sign::Plus | Sign::Minus) => false,
        Part::Sign(Sign::Equals) => std::mem::take(&mut is_left_side),
        _ => true,
    });
    terms.map(term).collect()
}

/// `line_break` goes before each sign or space that is outside every root, fraction and script.
fn row(math: &[Part], line_break: &str) -> String {
    let mut markup = String::new();
    for (index, part) in math.iter().enumerate() {
        if index > 0 && matches!(part, Part::Sign(_) | Part::Space) {
            markup += line_break;
        }
        markup += &element(part, line_break);
    }
    markup
}

fn element(part: &Part, line_break: &str) -> String {
    let token = |tag: &str, text: &str| format!("<{tag}>{}</{tag}>", escaped(text));
    let unspaced = |sign: &str| format!(r#"<mo lspace="0" rspace="0" stretchy="false">{sign}</mo>"#);
    let bracketed = |inner: &[Part]| [unspaced("("), row(inner, line_break), unspaced(")")].concat();
    let group = |inner: &[Part]| format!("<mrow>{}</mrow>", row(inner, ""));
    match part {
        Part::Number(number) => token("mn", number),
        Part::Name { letters, subscript } if subscript.is_empty() => token("mi", letters),
        Part::Name { letters, subscript } => {
            format!(
                "<msub>{}{}</msub>",
                token("mi", letters),
                token(if is_index(subscript) { "mi" } else { "mtext" }, subscript)
            )
        }
        Part::Word(word) => token("mtext", word),
        Part::Sign(sign) => format!(r#"<mo form="infix">{}</mo>"#, sign.symbol()),
        Part::Negative => unspaced("−"),
        Part::Slash => unspaced("/"),
        Part::Space => r#"<mspace width="0.2em"></mspace>"#.to_owned(),
        Part::Bracketed(inner) => bracketed(inner),
        Part::Call { function, argument } => token("mtext", function) + &bracketed(argument),
        Part::Root(inner) => format!("<msqrt>{}</msqrt>", row(inner, "")),
        Part::Power { base, exponent } => format!("<msup>{}{}</msup>", group(base), group(exponent)),
        Part::Fraction { above, below } => format!("<mfrac>{}{}</mfrac>", group(above), group(below)),
        Part::Sum(terms) => format!("<mrow><mo>∑</mo>{}</mrow>", row(terms, "")),
        Part::Result { number, unit } => {
            format!(r#"<mn class="result">{}</mn><mtext>&nbsp;{}</mtext>"#, escaped(number), escaped(unit))
        }
    }
}
