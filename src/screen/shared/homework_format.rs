//! Homework as a file or a tab keeps it. docs/formats.md describes it.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::homework_view::{Attempt, HomeworkView};
use crate::homework::Solution;
use crate::project::ProjectError;

const FORMAT: &str = "clearness-homework";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Saved<H> {
    format: String,
    version: u32,
    homework: H,
}

impl HomeworkView {
    pub fn to_json(&self) -> String {
        let saved = Saved { format: FORMAT.to_owned(), version: VERSION, homework: self };
        serde_json::to_string(&saved).expect("it has no maps")
    }

    /// # Errors
    ///
    /// If it is not homework, is damaged, or is of a later version.
    pub fn from_json(text: &str) -> Result<Self, ProjectError> {
        let text = text.trim_start_matches('\u{feff}');
        // The label is read alone first, since a later version may not parse as this one.
        let label: Saved<IgnoredAny> = serde_json::from_str(text).map_err(|_| ProjectError::Foreign)?;
        if label.format != FORMAT {
            return Err(ProjectError::Foreign);
        } else if label.version > VERSION {
            return Err(ProjectError::Newer { version: label.version });
        }
        let Saved::<Self> { homework, .. } =
            serde_json::from_str(text).map_err(|error| ProjectError::Damaged { detail: error.to_string() })?;
        let is_whole = |attempt: &Attempt| attempt.month < 12 && Solution::of(&attempt.assignment).is_whole();
        if !homework.attempt.iter().chain(&homework.earlier).all(is_whole) {
            return Err(ProjectError::Damaged { detail: "a student's table has been changed".to_owned() });
        }
        Ok(homework)
    }
}
