//! An area of one source, or of every source, and what the user says that it holds.

use serde::{Deserialize, Serialize};

use super::area::Area;
use super::content::Content;
use crate::table::error::{RangeError, ReadError};

/// In one source.
pub const MAX_RANGES: usize = 500;

/// The field names are a saved format: see docs/formats.md before changing one.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct CellRange {
    /// Such as `B3:M3`.
    pub cells: Area,
    /// The id of a [`Content`], such as `tmax:c`.
    pub meaning: String,
    /// The name of its file; `None` is every file.
    #[serde(default)]
    pub file: Option<String>,
    /// The name of its sheet; `None` is whichever is in use.
    #[serde(default)]
    pub sheet: Option<String>,
    /// The text has been changed, and its cells could not be followed.
    #[serde(default)]
    pub is_displaced: bool,
}

impl CellRange {
    /// For every source.
    pub(crate) fn new(cells: Area, meaning: String) -> Self {
        Self { cells, meaning, file: None, sheet: None, is_displaced: false }
    }

    /// For that file and sheet alone.
    pub(crate) fn in_source(self, file: &str, sheet: &str) -> Self {
        Self { file: Some(file.to_owned()), sheet: Some(sheet.to_owned()), ..self }
    }

    /// Reads `B3:M3=tmax:c`, perhaps after `FILE!` or `[FILE]SHEET!`.
    pub(crate) fn parse(typed: &str) -> Result<Self, ReadError> {
        let (place, meaning) =
            typed.rsplit_once('=').ok_or_else(|| RangeError::NoMeaning { typed: typed.to_owned() })?;
        let (owner, cells) = place.rsplit_once('!').unwrap_or(("", place));
        let mut range = Self::new(cells.parse()?, meaning.trim().to_owned());
        Content::parse(&range.meaning)?;
        let owner = owner.trim().trim_matches('\'');
        match owner.strip_prefix('[').and_then(|rest| rest.rsplit_once(']')) {
            Some((file, sheet)) => (range.file, range.sheet) = (Some(file.to_owned()), Some(sheet.to_owned())),
            None if owner.is_empty() => {}
            None => range.file = Some(owner.to_owned()),
        }
        Ok(range)
    }

    /// `sheet` is empty for text. A name that was typed alone may be a file's, with or without its folder, or a sheet's.
    pub(crate) fn belongs_to(&self, file: &str, sheet: &str) -> bool {
        let is_file = |name: &str| name == file || Some(name) == file.rsplit(['/', '\\']).next();
        match (self.file.as_deref(), self.sheet.as_deref()) {
            (None, _) => true,
            (Some(name), None) => is_file(name) || name == sheet,
            (Some(name), Some(own_sheet)) => is_file(name) && own_sheet == sheet,
        }
    }
}
