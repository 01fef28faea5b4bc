//! Question sheets as plain data, and as the main part of a Word document with a page for each.
#![allow(missing_docs, reason = "for the page alone")]

use serde::{Deserialize, Serialize};

use super::equations::side_by_side;
use super::pictures::floating_picture;
use super::tables::ruled;
use super::text::{paragraph, runs, xml_text};
use crate::math::Math;
use crate::present::Table;

/// Twentieths of a point: 36 mm, with the code's blank margin.
const CODE_WIDTH: usize = 2040;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct QuestionSheet {
    pub title: String,
    pub student: String,
    pub introduction: String,
    pub table: Table,
    pub questions: Vec<SheetQuestion>,
    pub advice: String,
    /// Where the student can check their answers.
    pub link: Option<String>,
    /// What it was made from.
    pub source: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SheetQuestion {
    pub text: String,
    pub formulas: Vec<Math>,
}

/// A sheet's link is the relationship `link{number}`, and its QR code, if it `has_code`, is `figure{number}`.
pub fn page(number: usize, sheet: &QuestionSheet, has_code: bool) -> String {
    const BOLD: &str = "<w:b/>";
    let text = |content: &str| paragraph("SheetText", "", content);
    let code = if has_code { floating_picture(number, "QR code of your link", CODE_WIDTH) } else { String::new() };
    let page_break = if number > 1 { "<w:pageBreakBefore/>" } else { "" };
    let mut xml = paragraph("SheetTitle", page_break, &(code + &runs(&sheet.title, "")));
    // One run as it was typed, since `runs` would reset a subscript in it.
    xml += &text(&format!(
        r#"<w:r><w:rPr>{BOLD}</w:rPr><w:t xml:space="preserve">{}</w:t></w:r>"#,
        xml_text(&sheet.student)
    ));
    xml += &text(&runs(&sheet.introduction, ""));
    xml += &paragraph(
        "Caption",
        "",
        &(r#"<w:r><w:br w:clear="all"/></w:r>"#.to_owned() + &runs(&sheet.table.caption, "")),
    );
    xml += &ruled(&sheet.table);
    xml += &text(&runs(&sheet.advice, ""));
    for (place, question) in (1..).zip(&sheet.questions) {
        xml += &text(&(runs(&format!("{place}. "), BOLD) + &runs(&question.text, "")));
        xml += &side_by_side(&question.formulas);
    }
    if let Some(link) = &sheet.link {
        let how = if has_code {
            "To check your answers, scan the code or open this link:"
        } else {
            "To check your answers, open this link:"
        };
        // Without this style, LibreOffice drops the link from a PDF.
        let shown = runs(link, r#"<w:rStyle w:val="Hyperlink"/>"#);
        xml += &text(&runs(how, ""));
        xml += &paragraph("SheetNote", "", &format!(r#"<w:hyperlink r:id="link{number}">{shown}</w:hyperlink>"#));
    }
    xml + &paragraph("SheetNote", "", &runs(&sheet.source, ""))
}
