//! The one versioned format of project files, share links and browser storage.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use super::work::Project;
use crate::text::quoted;

pub const SAVED_EXTENSION: &str = "clearness.json";

const FORMAT: &str = "clearness";
const VERSION: u32 = 1;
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

    pub fn from_json(text: &str) -> Result<Self, ProjectError> {
        #[derive(Deserialize)]
        struct Label {
            format: Option<String>,
            version: Option<u32>,
        }
        let text = text.trim_start_matches('\u{feff}');
        let damaged =
            |error: serde_json::Error| ProjectError::Damaged { detail: error.to_string().chars().take(120).collect() };
        // The label is read alone first, since a newer project may not parse as this one.
        let label: Label = serde_json::from_str(text)
            .map_err(|error| if text.contains(FORMAT) { damaged(error) } else { ProjectError::Foreign })?;
        match (label.format.as_deref(), label.version) {
            (Some(FORMAT), Some(VERSION)) => Ok(serde_json::from_str::<Saved<Self>>(text).map_err(damaged)?.project),
            (Some(FORMAT), Some(version)) if version > VERSION => Err(ProjectError::Newer { version }),
            _ => Err(ProjectError::Foreign),
        }
    }

    /// As it stands in a link.
    pub(crate) fn packed(&self) -> Result<String, ProjectError> {
        let json =
            (self.size() <= MOST_LINK_BYTES).then(|| self.to_json()).filter(|json| json.len() <= MOST_LINK_BYTES);
        let json = json.ok_or(ProjectError::TooLargeForLink)?;
        Ok(URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 8)))
    }

    pub(crate) fn unpacked(encoded: &str) -> Result<Self, ProjectError> {
        let cut_short = || ProjectError::Damaged { detail: "copy the whole link".to_owned() };
        let packed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| cut_short())?;
        let json = decompress_to_vec_zlib_with_limit(&packed, MOST_LINK_BYTES).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => ProjectError::TooLargeForLink,
            _ => cut_short(),
        })?;
        Self::from_json(&String::from_utf8_lossy(&json))
    }
}
