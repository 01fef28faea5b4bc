//! The files within a .docx (ECMA-376). Those that never change are in static/word, but for the styles.

use std::io::{Cursor, Write};
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::body::body;
use super::chapter::{Chapter, Passage};
use super::qr_code::qr_code;
use super::sheets::{QuestionSheet, page};
use super::text::xml_text;
use crate::chart::Chart;

const FIXED_PARTS: [(&str, &str); 5] = [
    ("[Content_Types].xml", include_str!("../../../static/word/content-types.xml")),
    ("_rels/.rels", include_str!("../../../static/word/package-relationships.xml")),
    ("word/numbering.xml", include_str!("../../../static/word/numbering.xml")),
    ("word/settings.xml", include_str!("../../../static/word/settings.xml")),
    ("word/footer.xml", include_str!("../../../static/word/footer.xml")),
];
const DOCUMENT: &str = include_str!("../../../static/word/document.xml");
const RELATIONSHIPS: &str = include_str!("../../../static/word/document-relationships.xml");
/// Where those two are filled in.
const GAP: &str = "<!-- written here -->";
const RELATIONSHIP_TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// A Word document, but for its figures, which only a browser can draw.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WordDocument {
    /// Each by its path in the archive.
    parts: Vec<(String, ByteBuf)>,
    figures: Vec<(String, Rc<Chart>)>,
}

/// A picture's path in the archive, and its relationship.
fn picture(number: usize) -> (String, String) {
    let path = format!("media/figure{number}.png");
    let relationship =
        format!(r#"<Relationship Id="figure{number}" Type="{RELATIONSHIP_TYPES}/image" Target="{path}"/>"#);
    (format!("word/{path}"), relationship)
}

impl WordDocument {
    /// With the chapter's tables as tables, and its equations as Word's own.
    pub fn of(chapter: &Chapter, styles: &str) -> Self {
        let (mut figures, mut relationships) = (Vec::new(), String::new());
        for passage in &chapter.passages {
            if let Passage::Figure { number, chart, .. } = passage {
                let (path, relationship) = picture(*number);
                relationships += &relationship;
                figures.push((path, chart.clone()));
            }
        }
        Self { parts: text_parts(&body(chapter), &relationships, styles), figures }
    }

    /// With a page for each. It has no figures to draw.
    pub fn of_sheets(sheets: &[QuestionSheet], styles: &str) -> Self {
        let (mut body, mut relationships, mut codes) = (String::new(), String::new(), Vec::new());
        for (number, sheet) in (1..).zip(sheets) {
            let code = sheet.link.as_deref().and_then(qr_code);
            body += &page(number, sheet, code.is_some());
            if let Some(link) = sheet.link.as_deref().map(xml_text) {
                relationships += &format!(
                    r#"<Relationship Id="link{number}" Type="{RELATIONSHIP_TYPES}/hyperlink" Target="{link}" TargetMode="External"/>"#
                );
            }
            if let Some(png) = code {
                let (path, relationship) = picture(number);
                relationships += &relationship;
                codes.push((path, png.into()));
            }
        }
        Self { parts: [text_parts(&body, &relationships, styles), codes].concat(), figures: Vec::new() }
    }

    /// The figures to draw.
    pub fn charts(&self) -> impl Iterator<Item = &Chart> {
        self.figures.iter().map(|(_, chart)| chart.as_ref())
    }

    /// The bytes of the file, given a PNG of each of [`Self::charts`].
    pub fn pack(&self, pictures: &[Vec<u8>]) -> Vec<u8> {
        self.zipped(pictures).expect("writing to memory cannot fail")
    }

    fn zipped(&self, pictures: &[Vec<u8>]) -> ZipResult<Vec<u8>> {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in &self.parts {
            archive.start_file(path, SimpleFileOptions::default())?;
            archive.write_all(bytes)?;
        }
        for ((path, _), png) in self.figures.iter().zip(pictures) {
            // A PNG is compressed already.
            archive.start_file(path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
            archive.write_all(png)?;
        }
        Ok(archive.finish()?.into_inner())
    }
}

fn text_parts(body: &str, relationships: &str, styles: &str) -> Vec<(String, ByteBuf)> {
    let (document, relationships) = (DOCUMENT.replace(GAP, body), RELATIONSHIPS.replace(GAP, relationships));
    let written = [
        ("word/styles.xml", styles),
        ("word/document.xml", &document),
        ("word/_rels/document.xml.rels", &relationships),
    ];
    FIXED_PARTS.into_iter().chain(written).map(|(path, xml)| (path.to_owned(), ByteBuf::from(xml))).collect()
}
