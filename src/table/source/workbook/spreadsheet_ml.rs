//! Excel's "XML Spreadsheet 2003", which many web services export under the extension xls.

use std::collections::BTreeMap;

use super::book::{Book, Tab};
use super::fault::Fault;
use super::format::{Epoch, Format, UNCALCULATED, cleaned, iso_date};
use super::writer::SheetWriter;
use super::xml::Part;

/// Bytes in which the root element is looked for.
const HEAD_LENGTH: usize = 2000;
/// The day on which this format puts a time that has no date.
const NO_DATE: &str = "1899-12-31T";

pub fn is_xml(text: &str) -> bool {
    let head = String::from_utf8_lossy(&text.as_bytes()[..text.len().min(HEAD_LENGTH)]);
    head.trim_start_matches('\u{feff}').trim_start().starts_with('<')
        && head.contains("Workbook")
        && head.contains("urn:schemas-microsoft-com:office:spreadsheet")
        && !head.contains("<html")
}

pub fn read(text: &str) -> Result<Book, Fault> {
    let part = &mut Part::new(Box::new(text.as_bytes()), text.len() as u64);
    let (mut book, mut formats, mut style) = (Book::default(), BTreeMap::new(), String::new());
    while part.next_within(0)? {
        match part.name() {
            "Style" => style = part.attribute("ID").unwrap_or_default().into(),
            "NumberFormat" => {
                let code = part.attribute("Format").unwrap_or_default();
                let is_percent = code == "Percent" || matches!(Format::of_code(&code), Format::Percent);
                formats.insert(style.clone(), if is_percent { Format::Percent } else { Format::Plain });
            }
            "Worksheet" => {
                let (name, mut writer) = (part.attribute("Name").unwrap_or_default().into_owned(), book.writer());
                let is_visible = write_sheet(part, &formats, &mut writer)?;
                book.add(Tab::new(&name, is_visible), writer, Ok(()))?;
            }
            _ => {}
        }
    }
    Ok(book)
}

/// Gives whether the sheet is visible.
fn write_sheet(part: &mut Part, formats: &BTreeMap<String, Format>, writer: &mut SheetWriter) -> Result<bool, Fault> {
    // A row or cell that does not give its place, counted from 1, follows the last.
    let place = |part: &Part, next: usize| part.count("Index").map_or(next, |index| index.saturating_sub(1));
    let after = |place: usize, more: Option<usize>| place.saturating_add(more.unwrap_or(0)).saturating_add(1);
    let (depth, mut is_visible) = (part.depth(), true);
    let (mut row, mut next_row, mut next_column) = (0, 0, 0);
    while part.next_within(depth)? {
        match part.name() {
            "Row" => {
                row = place(part, next_row);
                (next_row, next_column) = (after(row, part.count("Span")), 0);
            }
            "Cell" => {
                let column = place(part, next_column);
                next_column = after(column, part.count("MergeAcross"));
                let format = part.attribute("StyleID").and_then(|style| formats.get(&*style).copied());
                writer.put(row, column, &cell(part, format.unwrap_or_default())?)?;
            }
            "Visible" => is_visible = part.text()? == "SheetVisible",
            _ => {}
        }
    }
    Ok(is_visible)
}

fn cell(part: &mut Part, format: Format) -> Result<String, Fault> {
    let depth = part.depth();
    let mut text = if part.attribute("Formula").is_some() { UNCALCULATED.to_owned() } else { String::new() };
    while part.next_within(depth)? {
        // A comment has data too.
        if part.name() != "Data" {
            part.skip()?;
            continue;
        }
        let kind = part.attribute("Type").unwrap_or_default().into_owned();
        let stored = part.text()?;
        text = match (kind.as_str(), stored.trim().parse()) {
            ("Number", Ok(number)) => format.text(number, Epoch::Year1900),
            ("DateTime", _) => match stored.strip_prefix(NO_DATE) {
                Some(time) => cleaned(time.get(..5).unwrap_or(time)),
                None => iso_date(&stored),
            },
            _ => cleaned(&stored),
        };
    }
    Ok(text)
}
