//! A table in WordprocessingML, ruled as journals rule them.

use super::text::{caption, paragraph, prose, runs};
use crate::present::Table;

/// Twentieths of a point: an A4 page within its margins.
pub const TEXT_WIDTH: usize = 9070;
/// A longer table may break across pages.
const MOST_ROWS_KEPT_TOGETHER: usize = 26;
const KEEP_WITH_NEXT: &str = "<w:keepNext/>";
const BOLD: &str = "<w:b/>";

pub fn table(number: usize, table: &Table) -> String {
    // Even an empty note is needed, or Word would join this table to the next.
    let note = paragraph("TableNote", "", &prose(&table.note));
    [caption("Table", number, &table.caption, KEEP_WITH_NEXT), ruled(table), note].concat()
}

/// Without its caption and its note.
pub fn ruled(table: &Table) -> String {
    let widths = widths(table);
    let row = |cells: Vec<(String, bool)>, is_heading: bool| {
        let keep = if is_heading || table.rows.len() <= MOST_ROWS_KEPT_TOGETHER { KEEP_WITH_NEXT } else { "" };
        let rule = r#"<w:tcBorders><w:bottom w:val="single" w:sz="4"/></w:tcBorders><w:vAlign w:val="bottom"/>"#;
        let (repeat, rule) = if is_heading { ("<w:tblHeader/>", rule) } else { ("", "") };
        let mut xml = format!("<w:tr><w:trPr><w:cantSplit/>{repeat}</w:trPr>");
        for (column, ((text, is_bold), width)) in cells.into_iter().zip(&widths).enumerate() {
            let side = match column {
                0 => "",
                _ if table.is_text(column) => r#"<w:ind w:left="120"/>"#,
                _ => r#"<w:jc w:val="right"/>"#,
            };
            let content = runs(&text, if is_bold { BOLD } else { "" });
            let text = paragraph("TableText", &format!("{keep}{side}"), &content);
            xml += &format!(r#"<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{rule}</w:tcPr>{text}</w:tc>"#);
        }
        xml + "</w:tr>"
    };
    let mut xml = format!(
        r#"<w:tbl><w:tblPr><w:tblStyle w:val="RuledTable"/><w:tblW w:w="{TEXT_WIDTH}" w:type="dxa"/></w:tblPr><w:tblGrid>"#
    );
    xml.extend(widths.iter().map(|width| format!(r#"<w:gridCol w:w="{width}"/>"#)));
    xml += "</w:tblGrid>";
    xml += &row(table.headings.iter().map(|heading| (heading.label.clone(), true)).collect(), true);
    for own in &table.rows {
        xml += &row(own.cells.iter().map(|cell| (cell.shown(), cell.is_best())).collect(), false);
    }
    xml + "</w:tbl>"
}

/// Each column has room for its longest word, and what is left goes to those with the most to wrap.
fn widths(table: &Table) -> Vec<usize> {
    /// Twentieths of a point, at the size of the table's text.
    const LETTER: usize = 96;
    const PADDING: usize = 150;
    /// Capitals are half as wide again.
    const CAPITAL: usize = 48;
    let length = |text: &str| text.chars().count();
    let need = |column: usize| {
        let cells: Vec<String> = table.rows.iter().filter_map(|row| Some(row.cells.get(column)?.shown())).collect();
        let words = cells.iter().chain([&table.headings[column].label]).flat_map(|text| text.split([' ', '-', '–']));
        let least = words.clone().map(length).max().unwrap_or_default().min(20);
        let width = |word: &str| LETTER * length(word) + CAPITAL * word.chars().filter(|c| c.is_uppercase()).count();
        let indent = if table.is_text(column) { 120 } else { 0 };
        let widest = words.map(width).max().unwrap_or_default().min(20 * LETTER);
        let unwrapped = cells.iter().map(|text| length(text)).max().unwrap_or_default();
        let whole = unwrapped.max(length(&table.headings[column].label) / 2).min(60);
        (PADDING + indent + widest, whole.saturating_sub(least) + 2)
    };
    let needs: Vec<(usize, usize)> = (0..table.headings.len()).map(need).collect();
    let (least, wish) = needs.iter().fold((0, 0), |sum, need| (sum.0 + need.0, sum.1 + need.1));
    let spare = TEXT_WIDTH.saturating_sub(least);
    needs.iter().map(|need| need.0 * (TEXT_WIDTH - spare) / least + spare * need.1 / wish).collect()
}
