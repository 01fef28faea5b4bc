//! A chapter's passages as the main part of a Word document.

use super::chapter::{Chapter, Passage};
use super::equations::equation;
use super::pictures::inline_picture;
use super::tables::{TEXT_WIDTH, table};
use super::text::{caption, paragraph, prose, runs};
use crate::chart::{Chart, Paper, Width};

pub fn body(chapter: &Chapter) -> String {
    let mut xml = paragraph("Title", "", &runs(&chapter.title, ""));
    for (index, passage) in chapter.passages.iter().enumerate() {
        xml += &match passage {
            Passage::Heading { number, title } => {
                let style = if number.contains('.') { "Heading2" } else { "Heading1" };
                let unnumbered = r#"<w:numPr><w:numId w:val="0"/></w:numPr><w:ind w:left="0" w:firstLine="0"/>"#;
                paragraph(style, if number.is_empty() { unnumbered } else { "" }, &runs(title, ""))
            }
            Passage::Paragraph(text) => {
                let leads_in = matches!(
                    chapter.passages.get(index + 1),
                    Some(Passage::Equation { .. } | Passage::Table { .. } | Passage::Figure { .. })
                );
                paragraph("BodyText", if leads_in { "<w:keepNext/>" } else { "" }, &prose(text))
            }
            Passage::Item(text) => paragraph("ListBullet", "", &runs(text, "")),
            Passage::Caution(text) => {
                paragraph("Caution", "", &(runs("Check this before you submit: ", "<w:b/>") + &runs(text, "")))
            }
            Passage::Equation { number, math } => equation(*number, math),
            Passage::Table { number, table: shown } => table(*number, shown),
            Passage::Figure { number, caption: text, chart } => {
                paragraph("Figure", "", &picture(*number, chart)) + &caption("Figure", *number, text, "")
            }
            Passage::Reference(text) => paragraph("Bibliography", "", &runs(text, "")),
        };
    }
    xml
}

/// As wide as the text.
fn picture(number: usize, chart: &Chart) -> String {
    let paper = Paper::of(chart, Width::TwoColumns);
    inline_picture(number, &chart.title, TEXT_WIDTH, paper.height / paper.width)
}
