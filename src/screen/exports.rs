//! What the user copies, downloads or shares.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::calculator::listings;
use super::homework::{Handout, marking_key};
use super::link::Link;
use super::shared::{Context, DataFile, DataFiles, HomeworkView, ListingKind, Page, View};
use crate::export::{
    Chapter, CropArchive, CropFile, CropFormat, LongGaps, WordDocument, Workbook, crop_archive, table_csv, table_html,
    table_tsv,
};
use crate::model::Notation;
use crate::present::{RadiationUnit, StationRadiation, Table, without_results};
use crate::project::{Project, SAVED_EXTENSION};
use crate::study::{ComparedStation, Comparison, Estimation, StationSummary};
use crate::text::{Few, counted, file_name};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Table(TableId, Destination),
    Equation(Notation),
    Crop(CropFormat),
    Document,
    Workbook,
    QuestionSheets,
    MarkingKey,
    /// The class, or the student's answers, whichever is in view.
    Homework,
    Project,
    Link,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum TableId {
    /// The one in view under the calculator's plot.
    Listing,
    /// The errors by season, month or year.
    Groups,
    /// One statistic of each model at each station.
    Models,
    /// The stations' coefficients.
    Stations,
    MonthlyMeans,
    Transfer,
    Pooled,
    /// A class, with each one's link.
    Students,
    /// The table that a student is given.
    Assignment,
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

pub(super) fn homework(view: &View) -> Exported {
    let HomeworkView { class, attempt, .. } = view.homework.clone();
    let (name, saved) = match attempt {
        Some(attempt) if view.page == Page::Assignment => {
            let name = file_name(
                &["homework", attempt.assignment.exercise.id(), &attempt.assignment.student],
                SAVED_EXTENSION,
            );
            (name, HomeworkView { attempt: Some(attempt), ..HomeworkView::default() })
        }
        _ => {
            let name = file_name(&["homework", class.exercise.id(), "seed", &class.seed, "class"], SAVED_EXTENSION);
            (name, HomeworkView { class, ..HomeworkView::default() })
        }
    };
    Exported::File { name, bytes: ByteBuf::from(saved.to_json()), caution: None }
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
    let name = file_name(&[&chapter.title.replace("Estimating global ", "")], "docx");
    Ok(Exported::Document { name, document: WordDocument::of(chapter, &word_styles(files)?) })
}

fn word_styles(files: &DataFiles) -> Result<String, String> {
    let styles = files.get(DataFile::WordStyles).ok_or(DataFile::WordStyles.not_loaded())?;
    Ok(String::from_utf8_lossy(styles).into_owned())
}

pub(super) fn question_sheets(handout: &Handout, files: &DataFiles) -> Result<Exported, String> {
    let styles = word_styles(files)?;
    let document = WordDocument::of_sheets(&handout.sheets(), &styles);
    Ok(Exported::Document { name: handout.file_name("questions", "docx"), document })
}

pub(super) fn key(handout: &Handout) -> Exported {
    Exported::Workbook { name: handout.file_name("key", "xlsx"), workbook: marking_key(handout) }
}

pub(super) fn workbook(
    comparison: &Comparison,
    estimation: &Estimation,
    unit: RadiationUnit,
    has_studies_sign: bool,
) -> Result<Exported, String> {
    let workbook =
        Workbook::of_stations(comparison, estimation, unit, has_studies_sign).map_err(|error| error.to_string())?;
    let place = match &comparison.stations[..] {
        [only] => only.name.clone(),
        several => counted(several.len(), "station"),
    };
    Ok(Exported::Workbook { name: file_name(&[&place, "solar radiation"], "xlsx"), workbook })
}

/// The calculator's station is a comparison of one.
pub(super) fn station_workbook(context: &Context) -> Result<Exported, String> {
    let as_read = context.main.station().unwrap_or(context.station);
    let summary = StationSummary::of(context.study, as_read, &context.choices.settings, &context.replaced());
    let of_reading = context.main.told().into_iter().map(|told| told.notice);
    let station = ComparedStation {
        name: context.station.site.name.clone().unwrap_or_else(|| "Station".to_owned()),
        summary: Some(summary.into()),
        notices: of_reading.chain(context.study.notices.iter().cloned()).collect(),
    };
    let comparison = Comparison { stations: vec![station], unread: Vec::new() };
    let estimation = Estimation::of(&comparison, None, &context.choices.settings, &|_, _| {});
    workbook(&comparison, &estimation, context.unit, context.choices.studies_sign)
}

/// `None` if there is no table. A blank line parts several.
pub(super) fn copy(tables: &[Table]) -> Option<Exported> {
    tables.first()?;
    let text = tables.iter().map(table_tsv).collect::<Vec<_>>().join("\n");
    Some(Exported::Copy { what: "The table".to_owned(), text, html: Some(tables.iter().map(table_html).collect()) })
}

/// `site` may be empty.
pub(super) fn csv(table: &Table, site: &str) -> Exported {
    let csv = table_csv(table);
    // Without the mark, Excel takes UTF-8 for a legacy encoding.
    let text = if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") };
    Exported::File { name: file_name(&[site, &table.caption], "csv"), bytes: ByteBuf::from(text), caution: None }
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

/// One zip, with a file for each station that can have one.
pub(super) fn crop_files(
    comparison: &Comparison,
    estimation: &Estimation,
    format: CropFormat,
    long_gaps: LongGaps,
) -> Result<Exported, String> {
    let stations = StationRadiation::all(comparison, estimation);
    let rows: Vec<_> = stations.iter().map(|own| own.series.filled_rows(&own.summary.station)).collect();
    let stations: Vec<_> =
        stations.iter().zip(&rows).map(|(own, rows)| (own.name, &own.summary.station, &rows[..])).collect();
    let CropArchive { bytes, written, refused, notices } =
        crop_archive(format, long_gaps, &stations).map_err(|error| error.to_string())?;
    let warned = notices.iter().filter(|(_, notices)| notices.iter().any(|notice| notice.is_warning)).count();
    let caution = match (Few::of(refused.iter()), warned) {
        (refused, _) if refused.count > 0 => Some(format!(
            "The zip has files for {} of the {}, and none for {}. README.txt in the zip says why, and what was filled.",
            written.len(),
            counted(stations.len(), "station"),
            refused.listed(|(name, _)| name.clone())
        )),
        (_, 0) => None,
        _ => Some(format!(
            "Values were filled or are missing at {}. README.txt in the zip says which.",
            counted(warned, "station")
        )),
    };
    let caution =
        caution.into_iter().chain(without_results(comparison)).reduce(|first, next| format!("{first} {next}"));
    let model = match format {
        CropFormat::Dssat => "dssat",
        CropFormat::Apsim => "apsim",
    };
    Ok(Exported::File { name: file_name(&[model, "weather"], "zip"), bytes: bytes.into(), caution })
}
