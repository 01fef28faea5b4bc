//! What the user copies, downloads or shares.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::calculator::listings;
use super::link::Link;
use super::shared::{Context, DataFile, DataFiles, ListingKind, View};
use crate::export::{
    Chapter, CropFile, CropFormat, WordDocument, Workbook, Worksheet, table_csv, table_html, table_tsv,
};
use crate::model::Notation;
use crate::present::Table;
use crate::project::{Project, SAVED_EXTENSION};
use crate::text::file_name;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Table(TableId, Destination),
    Equation(Notation),
    Crop(CropFormat),
    Document,
    Workbook,
    Project,
    Link,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum TableId {
    /// The one in view under the calculator's plot.
    Listing,
    /// The errors by season, month or year.
    Groups,
    Stations,
    Transfer,
    Pooled,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Destination {
    Clipboard,
    Csv,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    File {
        name: String,
        bytes: ByteBuf,
        caution: Option<String>,
    },
    /// It becomes a file once a browser has drawn its figures.
    Document {
        name: String,
        document: WordDocument,
    },
    /// It becomes a file in the program `writer`.
    Workbook {
        name: String,
        workbook: Workbook,
    },
    /// The same as the worker sends it, so that the page passes it on without holding its cells.
    EncodedWorkbook {
        name: String,
        bytes: ByteBuf,
    },
    /// `what` is for the message that says it was copied.
    Copy {
        what: String,
        text: String,
        html: Option<String>,
    },
    /// The fragment, to go after the page's own address.
    Link(String),
}

pub(super) fn project(project: &Project) -> Exported {
    let words = match project.choices.name.as_str() {
        name if name.contains(char::is_alphanumeric) => [name, ""],
        _ if project.has_several_stations() => ["stations", "project"],
        _ => [&project.station().site.name, "project"],
    };
    let bytes = ByteBuf::from(project.without_unused_sheets().to_json());
    Exported::File { name: file_name(&words, SAVED_EXTENSION), bytes, caution: None }
}

pub(super) fn link(project: &Project, view: &View) -> Result<Exported, String> {
    Link::write(project, view)
        .map(Exported::Link)
        .map_err(|error| format!("This work cannot be shared as a link: {error}."))
}

pub(super) fn document(chapter: &Chapter, files: &DataFiles) -> Result<Exported, String> {
    if chapter.passages.is_empty() {
        return Err("There is nothing to report yet.".to_owned());
    }
    let styles = files.get(DataFile::WordStyles).ok_or(DataFile::WordStyles.not_loaded())?;
    let name = file_name(&[&chapter.title.replace("Estimating global ", "")], "docx");
    Ok(Exported::Document { name, document: WordDocument::of(chapter, &String::from_utf8_lossy(styles)) })
}

/// `site` may be empty.
pub(super) fn workbook(workbook: Workbook, site: &str) -> Result<Exported, String> {
    Workbook::check_size(workbook.cell_count()).map_err(|error| error.to_string())?;
    Ok(Exported::Workbook { name: file_name(&[site, "solar radiation"], "xlsx"), workbook })
}

pub(super) fn station_workbook(context: &Context) -> Result<Exported, String> {
    let table = listings::filled(context, &listings::filled_series(context));
    let sheets = vec![Worksheet { name: "Rows".to_owned(), table }];
    workbook(Workbook { sheets }, context.station.site.name.as_deref().unwrap_or_default())
}

/// `site` may be empty.
pub(super) fn table(table: &Table, site: &str, destination: Destination) -> Exported {
    match destination {
        Destination::Clipboard => {
            Exported::Copy { what: "The table".to_owned(), text: table_tsv(table), html: Some(table_html(table)) }
        }
        Destination::Csv => {
            let csv = table_csv(table);
            // Without the mark, Excel takes UTF-8 for a legacy encoding.
            let text = if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") };
            Exported::File {
                name: file_name(&[site, &table.caption], "csv"),
                bytes: ByteBuf::from(text),
                caution: None,
            }
        }
    }
}

pub(super) fn equation(context: &Context, notation: Notation) -> Option<Exported> {
    let model = &context.focus?.model;
    let what = match notation {
        Notation::Spreadsheet => {
            let (_, formula) = model.printed(context.station).pop()?;
            format!("The formula, in which {},", formula.spreadsheet_key())
        }
        Notation::Text | Notation::Latex => "The equation".to_owned(),
    };
    Some(Exported::Copy { what, text: model.written(context.station, notation)?, html: None })
}

pub(super) fn crop_file(context: &Context, format: CropFormat) -> Result<Exported, String> {
    let CropFile { name, text, notices } = listings::crop_file(context, format)?;
    let warnings: Vec<String> =
        notices.into_iter().filter(|notice| notice.is_warning).map(|notice| notice.text).collect();
    let are_in_view = context.view.listing.kind == ListingKind::CropFiles;
    let caution = if warnings.is_empty() || are_in_view { None } else { Some(warnings.join(" ")) };
    Ok(Exported::File { name, bytes: ByteBuf::from(text), caution })
}
