//! Zip archives and workbooks, spelt out as their standards give them.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

pub fn zipped(parts: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in parts {
        zip.start_file(path.as_ref(), SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(bytes.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// From each sheet's name and its rows as XML. `settings` are further elements of the workbook.
pub fn xlsx_bytes(sheets: &[(String, String)], strings: &str, settings: &str) -> Vec<u8> {
    let link = |id: usize, kind: &str, to: &str| format!(r#"<Relationship Id="r{id}" Type="x/{kind}" Target="{to}"/>"#);
    let (mut parts, mut tabs, mut links) = (Vec::<(String, String)>::new(), String::new(), String::new());
    for (index, (name, rows)) in sheets.iter().enumerate() {
        parts.push((format!("xl/{index}.xml"), format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")));
        tabs += &format!(r#"<sheet name="{name}" r:id="r{index}"/>"#);
        links += &link(index, "worksheet", &format!("{index}.xml"));
    }
    let listed = |links: &str| format!("<Relationships>{links}</Relationships>");
    parts.push(("_rels/.rels".into(), listed(&link(0, "officeDocument", "xl/workbook.xml"))));
    parts.push(("xl/_rels/workbook.xml.rels".into(), listed(&links)));
    parts.push(("xl/workbook.xml".into(), format!("<workbook><sheets>{tabs}</sheets>{settings}</workbook>")));
    parts.push(("xl/SharedStrings.xml".into(), format!("<sst>{strings}</sst>")));
    zipped(&parts)
}

/// Tab-separated text as rows of an xlsx.
pub fn rows(text: &str) -> String {
    let cells = |line: &str| line.replace('\t', r#"</v></c><c t="str"><v>"#);
    text.lines().map(|line| format!(r#"<row><c t="str"><v>{}</v></c></row>"#, cells(line))).collect()
}
