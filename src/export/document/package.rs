//! The files within a .docx (ECMA-376). Those that never change are in static/word.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::archive::stored_zip;
use super::body::body;
use super::chapter::{Chapter, Passage};
use crate::chart::Chart;

const FIXED_PARTS: [(&str, &str); 6] = [
    ("[Content_Types].xml", include_str!("../../../static/word/content-types.xml")),
    ("_rels/.rels", include_str!("../../../static/word/package-relationships.xml")),
    ("word/styles.xml", include_str!("../../../static/data/word-styles.xml")),
    ("word/numbering.xml", include_str!("../../../static/word/numbering.xml")),
    ("word/settings.xml", include_str!("../../../static/word/settings.xml")),
    ("word/footer.xml", include_str!("../../../static/word/footer.xml")),
];
const DOCUMENT: &str = include_str!("../../../static/word/document.xml");
const RELATIONSHIPS: &str = include_str!("../../../static/word/document-relationships.xml");
/// Where those two are filled in.
const GAP: &str = "<!-- written here -->";

/// A Word document, but for its figures, which only the page can draw.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WordDocument {
    /// Each by its path in the archive.
    parts: Vec<(String, String)>,
    figures: Vec<(String, Rc<Chart>)>,
}

impl WordDocument {
    /// With the chapter's tables as tables, and its equations as Word's own.
    pub fn of(chapter: &Chapter) -> Self {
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
        parts.push(("word/document.xml".to_owned(), DOCUMENT.replace(GAP, &body(chapter))));
        parts.push(("word/_rels/document.xml.rels".to_owned(), RELATIONSHIPS.replace(GAP, &relationships)));
        Self { parts, figures }
    }

    /// The bytes of the file; `None` if `png` cannot draw some figure.
    pub fn pack(&self, png: &dyn Fn(&Chart) -> Option<Vec<u8>>) -> Option<Vec<u8>> {
        let mut files: Vec<(&str, Vec<u8>)> =
            self.parts.iter().map(|(path, xml)| (path.as_str(), xml.as_bytes().to_vec())).collect();
        for (path, chart) in &self.figures {
            files.push((path, png(chart)?));
        }
        Some(stored_zip(&files))
    }
}
