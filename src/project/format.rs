//! The one versioned format of project files, share links and browser storage.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::examples::Example;
use super::version_1::{SlotsInView, Version1};
use super::work::Project;
use crate::text::quoted;

pub const SAVED_EXTENSION: &str = "clearness.json";

const FORMAT: &str = "clearness";
const VERSION: u32 = 2;
const MOST_LINK_BYTES: usize = 1_000_000;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ProjectError {
    #[error("it is not a Clearness project")]
    Foreign,
    #[error("it is damaged or cut short ({detail})")]
    Damaged { detail: String },
    #[error("it comes from a newer version of Clearness (format {version}); reload this page or download it afresh")]
    Newer { version: u32 },
    #[error("it is over the limit of 1 MB for a link; use a project file instead")]
    TooLargeForLink,
    #[error("there is no example {}; copy the whole link", quoted(.id))]
    NoExample { id: String },
    #[error("the homework's table in it is cut short or changed; copy the whole link, or ask for it again")]
    BrokenAssignment,
}

#[derive(Serialize, Deserialize)]
struct Saved<P> {
    format: String,
    version: u32,
    project: P,
}

impl Project {
    pub fn to_json(&self) -> String {
        let saved = Saved { format: FORMAT.to_owned(), version: VERSION, project: self };
        serde_json::to_string(&saved).expect("every key is text")
    }

    /// Whether a file is meant as a project rather than a table, even if it is damaged.
    pub fn is_meant(name: &str, text: &str) -> bool {
        name.ends_with(".json") || text.trim_start_matches(['\u{feff}', ' ', '\n', '\r']).starts_with('{')
    }

    /// Of any version.
    pub fn from_json(text: &str) -> Result<Self, ProjectError> {
        Contents::of(text)?.opened(SlotsInView::default())
    }

    /// Whether [`Self::to_json`] wrote it, rather than an earlier or a later release.
    pub fn is_of_this_version(json: &str) -> bool {
        json.starts_with(&format!(r#"{{"format":"{FORMAT}","version":{VERSION},"#))
    }

    pub(crate) fn without_tables(&self) -> Self {
        Self { tables: Vec::new(), choices: self.choices.clone() }
    }

    /// The tables of one text, and the choices of another.
    pub(super) fn from_parts(tables: &str, choices: &str) -> Result<Self, ProjectError> {
        Contents::of(tables)?.with_choices(Contents::of(choices)?).opened(SlotsInView::default())
    }

    /// As it stands in a link.
    pub(crate) fn packed(&self) -> Result<String, ProjectError> {
        let json =
            (self.size() <= MOST_LINK_BYTES).then(|| self.to_json()).filter(|json| json.len() <= MOST_LINK_BYTES);
        let json = json.ok_or(ProjectError::TooLargeForLink)?;
        Ok(URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 8)))
    }

    pub(crate) fn unpacked(encoded: &str, in_view: SlotsInView) -> Result<Self, ProjectError> {
        Contents::unpacked(encoded)?.opened(in_view)
    }

    /// A link's examples, with any packed choices in place of their own. Version 1 named one for each of two slots.
    pub(crate) fn of_examples(
        examples: &[&Example],
        choices: Option<&str>,
        is_of_this_version: bool,
        in_view: SlotsInView,
    ) -> Result<Self, ProjectError> {
        let choices = choices.map(Contents::unpacked).transpose()?;
        let opened = match &choices {
            Some(Contents::Current(_)) => Contents::Current(Box::new(examples[0].project())),
            None if is_of_this_version => Contents::Current(Box::new(examples[0].project())),
            _ => Contents::Version1(Box::new(Version1::of_examples(examples))),
        };
        match choices {
            Some(choices) => opened.with_choices(choices).opened(in_view),
            None => opened.opened(in_view),
        }
    }
}

/// What a saved text holds, before any migration.
enum Contents {
    Version1(Box<Version1>),
    Current(Box<Project>),
}

impl Contents {
    fn of(text: &str) -> Result<Self, ProjectError> {
        #[derive(Deserialize)]
        struct Label {
            format: Option<String>,
            version: Option<u32>,
        }
        let text = text.trim_start_matches('\u{feff}');
        // The label is read alone first, since a newer project may not parse as this one.
        let label: Label = serde_json::from_str(text)
            .map_err(|error| if text.contains(FORMAT) { damaged(&error) } else { ProjectError::Foreign })?;
        match (label.format.as_deref(), label.version) {
            (Some(FORMAT), Some(1)) => project_in(text).map(Self::Version1),
            (Some(FORMAT), Some(VERSION)) => project_in(text).map(Self::Current),
            (Some(FORMAT), Some(version)) if version > VERSION => Err(ProjectError::Newer { version }),
            _ => Err(ProjectError::Foreign),
        }
    }

    fn unpacked(encoded: &str) -> Result<Self, ProjectError> {
        let cut_short = || ProjectError::Damaged { detail: "copy the whole link".to_owned() };
        let packed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| cut_short())?;
        let json = decompress_to_vec_zlib_with_limit(&packed, MOST_LINK_BYTES).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => ProjectError::TooLargeForLink,
            _ => cut_short(),
        })?;
        Self::of(&String::from_utf8_lossy(&json))
    }

    /// Choices of another version do not fit these tables, which then keep their own.
    fn with_choices(mut self, other: Self) -> Self {
        match (&mut self, other) {
            (Self::Version1(own), Self::Version1(other)) => own.choices = other.choices,
            (Self::Current(own), Self::Current(other)) => own.choices = other.choices,
            _ => {}
        }
        self
    }

    fn opened(self, in_view: SlotsInView) -> Result<Project, ProjectError> {
        let project = match self {
            Self::Version1(project) => project.migrated(in_view),
            Self::Current(project) => *project,
        };
        if !project.is_whole() {
            return Err(ProjectError::Damaged { detail: "a station or a table is missing".to_owned() });
        }
        Ok(project)
    }
}

fn project_in<P: DeserializeOwned>(text: &str) -> Result<P, ProjectError> {
    serde_json::from_str::<Saved<P>>(text).map(|saved| saved.project).map_err(|error| damaged(&error))
}

fn damaged(error: &serde_json::Error) -> ProjectError {
    ProjectError::Damaged { detail: error.to_string().chars().take(120).collect() }
}
