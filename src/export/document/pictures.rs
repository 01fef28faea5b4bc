//! Pictures in WordprocessingML. Each is the relationship `figure{number}`, and its sizes are in twentieths of a point.

use super::text::xml_text;

/// English Metric Units in a twentieth of a point.
const EMUS: usize = 635;

/// In the line of text. `shape` is its height over its width.
pub fn inline_picture(number: usize, description: &str, width: usize, shape: f64) -> String {
    let size = size(width, shape);
    let graphic = graphic(number, description, &size);
    format!("<w:r><w:drawing><wp:inline><wp:extent {size}/>{graphic}</wp:inline></w:drawing></w:r>")
}

/// A square at the right margin, with the text running down its left.
pub fn floating_picture(number: usize, description: &str, width: usize) -> String {
    let size = size(width, 1.0);
    [
        r#"<w:r><w:drawing><wp:anchor distT="0" distB="0" distL="72000" distR="0" simplePos="0" "#,
        &format!(r#"relativeHeight="{number}" behindDoc="0" locked="0" layoutInCell="1" allowOverlap="0">"#),
        r#"<wp:simplePos x="0" y="0"/>"#,
        r#"<wp:positionH relativeFrom="margin"><wp:align>right</wp:align></wp:positionH>"#,
        r#"<wp:positionV relativeFrom="paragraph"><wp:posOffset>0</wp:posOffset></wp:positionV>"#,
        &format!(r#"<wp:extent {size}/><wp:wrapSquare wrapText="left"/>"#),
        &graphic(number, description, &size),
        "</wp:anchor></w:drawing></w:r>",
    ]
    .concat()
}

fn size(width: usize, shape: f64) -> String {
    format!(r#"cx="{}" cy="{}""#, EMUS * width, ((EMUS * width) as f64 * shape) as usize)
}

fn graphic(number: usize, description: &str, size: &str) -> String {
    let name = format!(r#"id="{number}" name="Figure {number}" descr="{}""#, xml_text(description));
    [
        &format!("<wp:docPr {name}/>"),
        r#"<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>"#,
        &format!(r#"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"#),
        &format!(
            r#"<pic:blipFill><a:blip r:embed="figure{number}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"#
        ),
        &format!(r#"<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>"#),
        r#"<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>"#,
        "</pic:pic></a:graphicData></a:graphic>",
    ]
    .concat()
}
