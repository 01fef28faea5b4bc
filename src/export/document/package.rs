//! The files within a .docx (ECMA-376). Those that never change are in static/word, but for the styles.

use std::io::{Cursor, Write};
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::body::body;
use super::chapter::{Chapter, Passage};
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

/// A Word document, but for its figures, which only a browser can draw.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WordDocument {
    /// Each by its path in the archive.
    parts: Vec<(String, String)>,
    figures: Vec<(String, Rc<Chart>)>,
}

impl WordDocument {
    /// With the chapter's tables as tables, and its equations as Word's own.
    pub fn of(chapter: &Chapter, styles: &str) -> Self {
        const IMAGE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/image";
        let (mut figures, mut relationships) = (Vec::new(), String::new());
        for passage in &chapter.passages {
            if let Passage::Figure { number, chart, .. } = passage {
                let path = format!("media/figure{number}.png");
                relationships += &format!(r#"<Relationship Id="figure{number}" Type="{IMAGE}" Target="{path}"/>"#);
                figures.push((format!("word/{path}"), chart.clone()));
            }
        }
        let mut parts: Vec<(String, String)> = FIXED_PARTS.map(|(path, xml)| (path.to_owned(), xml.to_owned())).into();
        parts.push(("word/styles.xml".to_owned(), styles.to_owned()));
        parts.push(("word/document.xml".to_owned(), DOCUMENT.replace(GAP, &body(chapter))));
        parts.push(("word/_rels/document.xml.rels".to_owned(), RELATIONSHIPS.replace(GAP, &relationships)));
        Self { parts, figures }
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
        for (path, xml) in &self.parts {
            archive.start_file(path, SimpleFileOptions::default())?;
            archive.write_all(xml.as_bytes())?;
        }
        for ((path, _), png) in self.figures.iter().zip(pictures) {
            // A PNG is compressed already.
            archive.start_file(path, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
            archive.write_all(png)?;
        }
        Ok(archive.finish()?.into_inner())
    }
}
