//! Equations as Word's own (OMML), which can be edited.

use super::text::{counter, paragraph, runs, xml_text};
use crate::math::{Math, Part, Sign, is_index};

/// In letters. LibreOffice cannot wrap an equation, so a longer one is set on several lines.
const LONGEST_LINE: usize = 66;
const SHORTEST_LINE: usize = 8;

pub fn equation(number: Option<usize>, math: &[Part]) -> String {
    let lines = lines(math);
    let mut xml = String::new();
    for (index, line) in lines.iter().enumerate() {
        let is_last = index + 1 == lines.len();
        let mut content = format!("<w:r><w:tab/></w:r><m:oMath>{}</m:oMath>", row(line));
        if let Some(number) = number.filter(|_| is_last) {
            content += &format!("<w:r><w:tab/></w:r>{}{}{}", runs("(", ""), counter("Equation", number), runs(")", ""));
        }
        xml += &paragraph("Equation", if is_last { "" } else { "<w:keepNext/>" }, &content);
    }
    xml
}

/// Short equations with no numbers, as many on a line as fit.
pub fn side_by_side(equations: &[Math]) -> String {
    const GAP: &str = "\u{2003}\u{2003}";
    /// In letters.
    const GAP_LENGTH: usize = 4;
    let mut lines: Vec<(usize, String)> = Vec::new();
    for math in equations {
        let (own, xml) = (length(math), format!("<m:oMath>{}</m:oMath>", row(math)));
        match lines.last_mut() {
            Some((used, line)) if *used + GAP_LENGTH + own <= LONGEST_LINE => {
                *used += GAP_LENGTH + own;
                *line += &(runs(GAP, "") + &xml);
            }
            // Word centres and enlarges an equation that is alone in its paragraph.
            _ => lines.push((own, runs(GAP, "") + &xml)),
        }
    }
    lines.iter().map(|(_, line)| paragraph("SheetEquations", "", line)).collect()
}

/// Word spaces letters and numbers itself, so a space is kept only before a word, or at the start of a line.
fn row(math: &[Part]) -> String {
    let is_needed = |(index, part): &(usize, &Part)| {
        **part != Part::Space || *index == 0 || math.get(index + 1).is_some_and(starts_with_word)
    };
    math.iter().enumerate().filter(is_needed).map(|(_, part)| element(part)).collect()
}

fn starts_with_word(part: &Part) -> bool {
    match part {
        Part::Name { letters, subscript } => subscript.is_empty() && is_word(letters),
        Part::Word(_) | Part::Call { .. } => true,
        _ => false,
    }
}

/// Such a name is set as text, or LibreOffice would read one like "size" as a command of its own.
fn is_word(letters: &str) -> bool {
    letters.chars().count() > 1 && !["n/N", "ΔT"].contains(&letters)
}

fn element(part: &Part) -> String {
    let name = |letters: &str| if is_word(letters) { word(letters) } else { symbol(letters) };
    let bracketed = |inner: &[Part]| format!("<m:d><m:e>{}</m:e></m:d>", row(inner));
    match part {
        Part::Number(number) => symbol(number),
        Part::Name { letters, subscript } if subscript.is_empty() => name(letters),
        Part::Name { letters, subscript } => {
            let low = if is_index(subscript) { symbol(subscript) } else { word(subscript) };
            format!("<m:sSub><m:e>{}</m:e><m:sub>{low}</m:sub></m:sSub>", name(letters))
        }
        Part::Word(text) => word(text),
        Part::Sign(sign) => symbol(sign.symbol()),
        Part::Negative => symbol("−"),
        Part::Slash => symbol("/"),
        Part::Space => word("\u{2009}"),
        Part::Bracketed(inner) => bracketed(inner),
        Part::Call { function, argument } => word(function) + &bracketed(argument),
        Part::Root(inner) => {
            format!(r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>"#, row(inner))
        }
        Part::Power { base, exponent } => {
            format!("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", row(base), row(exponent))
        }
        Part::Fraction { above, below } => {
            format!("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", row(above), row(below))
        }
        Part::Sum(terms) => {
            let sign = r#"<m:naryPr><m:chr m:val="∑"/><m:subHide m:val="1"/><m:supHide m:val="1"/></m:naryPr>"#;
            format!("<m:nary>{sign}<m:sub/><m:sup/><m:e>{}</m:e></m:nary>", row(terms))
        }
        Part::Result { number, unit } => symbol(number) + &word(&format!(" {unit}")),
    }
}

fn symbol(text: &str) -> String {
    run("", text)
}

fn word(text: &str) -> String {
    run("<m:rPr><m:nor/></m:rPr>", text)
}

fn run(style: &str, text: &str) -> String {
    let font = r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#;
    format!(r#"<m:r>{style}{font}<m:t xml:space="preserve">{}</m:t></m:r>"#, xml_text(text))
}

/// In letters, roughly.
fn length(math: &[Part]) -> usize {
    let letters = |text: &str| text.chars().count();
    let of_part = |part: &Part| match part {
        Part::Number(text) | Part::Word(text) => letters(text),
        Part::Name { letters: name, subscript } => letters(name) + letters(subscript),
        Part::Sign(_) | Part::Negative => 2,
        Part::Slash => 1,
        Part::Space => 0,
        Part::Bracketed(inner) => 2 + length(inner),
        Part::Call { function, argument } => letters(function) + 2 + length(argument),
        Part::Root(inner) => length(inner),
        Part::Power { base, exponent } => length(base) + length(exponent),
        Part::Fraction { above, below } => length(above).max(length(below)),
        Part::Sum(terms) => 1 + length(terms),
        Part::Result { number, unit } => letters(number) + 1 + letters(unit),
    };
    math.iter().map(of_part).sum()
}

/// Cut outside every bracket: before a sign, or between a factor and its bracket.
fn terms(math: &[Part]) -> Vec<Math> {
    let mut terms: Vec<Math> = Vec::new();
    for (index, part) in math.iter().enumerate() {
        let is_start = matches!(&math[index..], [Part::Sign(_), ..] | [Part::Space, Part::Bracketed(_), ..]);
        match terms.last_mut() {
            Some(term) if !is_start => term.push(part.clone()),
            _ => terms.push(vec![part.clone()]),
        }
    }
    terms
}

fn lines(math: &[Part]) -> Vec<Math> {
    let mut lines: Vec<Math> = Vec::new();
    for mut term in terms(math) {
        match lines.last_mut() {
            Some(line) if length(line) + length(&term) <= LONGEST_LINE || length(line) < SHORTEST_LINE => {
                line.extend(term)
            }
            Some(_) => {
                if term[0] == Part::Space {
                    term[0] = Part::Sign(Sign::Times);
                }
                // A sign needs something on its left.
                term.insert(0, Part::Space);
                lines.push(term);
            }
            None => lines.push(term),
        }
    }
    lines
}
