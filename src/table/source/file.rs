//! A file or a paste, as text.

use serde::{Deserialize, Serialize};

use super::decode::{self, Decoder};
use super::sheet::Sheet;
use super::workbook;
use crate::table::error::ReadError;
use crate::table::limits::MAX_BYTES;

/// Pasted text, or an opened file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub(crate) name: String,
    /// A text file has one.
    pub(crate) sheets: Vec<Sheet>,
    /// The index of the sheet in use.
    pub(crate) sheet: usize,
}

impl Source {
    /// `name` is used in messages, and may be empty.
    pub fn from_text(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), sheets: vec![Sheet { name: String::new(), text: text.into() }], sheet: 0 }
    }

    /// Whether [`Self::from_text`] would do, which spares the page from loading the code that opens other files.
    #[cfg(all(feature = "page", target_arch = "wasm32"))]
    pub(crate) fn plain_text(bytes: &[u8]) -> Option<&str> {
        std::str::from_utf8(bytes).ok().filter(|text| decode::is_text(text) && !workbook::is_workbook(bytes))
    }

    /// Opens an xlsx, xls or ods workbook, at the visible sheet that looks most like a weather table, or text in UTF-8,
    /// UTF-16, Windows-1252 or -1251, Shift-JIS, GB18030, Big5 or EUC-KR.
    ///
    /// # Errors
    ///
    /// If the bytes are neither, the workbook is empty, or the text or that sheet is damaged or past a limit of size.
    pub fn open(name: &str, bytes: &[u8]) -> Result<Self, ReadError> {
        Self::open_with(name, bytes, decode::built_in)
    }

    pub(crate) fn open_with(name: &str, bytes: &[u8], decoder: Decoder) -> Result<Self, ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::TooLarge(name.to_owned()));
        }
        if !workbook::is_workbook(bytes) {
            let text = decode::text(bytes, decoder).ok_or_else(|| ReadError::NotATable(name.to_owned()))?;
            return Ok(Self::from_text(name, &text));
        }
        let (sheets, sheet) = workbook::sheets(name, bytes, decoder)?;
        Ok(Self { name: name.to_owned(), sheets, sheet })
    }

    /// The names of a workbook's sheets; none for text.
    pub fn sheet_names(&self) -> impl Iterator<Item = &str> {
        self.sheets.iter().map(|sheet| sheet.name.as_str()).filter(|name| !name.is_empty())
    }

    /// The name of the sheet in use; empty for text.
    pub(crate) fn sheet_name(&self) -> &str {
        self.sheets.get(self.sheet).map_or("", |sheet| &sheet.name)
    }

    /// Uses another sheet of a workbook.
    ///
    /// # Errors
    ///
    /// [`ReadError::NoSuchSheet`], which lists those that there are.
    pub fn choose_sheet(&mut self, name: &str) -> Result<(), ReadError> {
        let found = self.sheets.iter().position(|sheet| sheet.name == name);
        let known = || self.sheet_names().map(str::to_owned).collect();
        self.sheet = found.ok_or_else(|| ReadError::NoSuchSheet(name.to_owned(), known()))?;
        Ok(())
    }

    /// The text of the sheet in use.
    pub fn text(&self) -> &str {
        self.sheets.get(self.sheet).map_or("", |sheet| &sheet.text)
    }

    /// Without a workbook's other sheets.
    pub(crate) fn sheet_alone(&self) -> Self {
        Self { name: self.name.clone(), sheets: self.sheets.get(self.sheet).cloned().into_iter().collect(), sheet: 0 }
    }

    /// The file's name without folder or extension.
    pub(crate) fn stem(&self) -> &str {
        let file = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        file.rsplit_once('.').map_or(file, |(stem, _)| stem)
    }
}
