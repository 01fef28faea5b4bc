//! A file or a paste, as text.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use super::archive::{self, Member};
use super::sheet::Sheet;
use super::unread::UnreadFile;
use super::{decode, workbook};
use crate::table::error::ReadError;
use crate::table::limits::MAX_BYTES;

/// Pasted text, or an opened file.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Deserialize)]
pub struct Source {
    pub(crate) name: String,
    /// A text file has one.
    pub(crate) sheets: Vec<Sheet>,
    /// The index of the sheet in use.
    pub(crate) sheet: usize,
    /// The sheets whose names make them the years, months or variables of one record.
    #[serde(default)]
    pub(crate) related_sheets: Vec<usize>,
    /// Whether those are read together with the sheet in use, which is then one of them.
    #[serde(default)]
    pub(crate) reads_related: bool,
    /// It came in an archive, so the user did not pick it, and it may be no table of weather.
    #[serde(default)]
    pub(crate) is_from_archive: bool,
}

/// A saved project leaves out the fields that say nothing. Postcard, between the page and its workers, needs them all.
impl Serialize for Source {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let writes_all = !serializer.is_human_readable() || !self.related_sheets.is_empty() || self.is_from_archive;
        let mut fields = serializer.serialize_struct("Source", if writes_all { 6 } else { 3 })?;
        fields.serialize_field("name", &self.name)?;
        fields.serialize_field("sheets", &self.sheets)?;
        fields.serialize_field("sheet", &self.sheet)?;
        if writes_all {
            fields.serialize_field("related_sheets", &self.related_sheets)?;
            fields.serialize_field("reads_related", &self.reads_related)?;
            fields.serialize_field("is_from_archive", &self.is_from_archive)?;
        }
        fields.end()
    }
}

impl Source {
    /// `name` is used in messages, and may be empty.
    pub fn from_text(name: &str, text: &str) -> Self {
        Self::of_sheet(name, Sheet { name: String::new(), text: text.into() })
    }

    pub(crate) fn of_sheet(name: &str, sheet: Sheet) -> Self {
        Self {
            name: name.to_owned(),
            sheets: vec![sheet],
            sheet: 0,
            related_sheets: Vec::new(),
            reads_related: false,
            is_from_archive: false,
        }
    }

    /// Whether [`Self::from_text`] would do, which spares the page from loading the code that opens other files.
    #[cfg(all(feature = "page", target_arch = "wasm32"))]
    pub(crate) fn plain_text(bytes: &[u8]) -> Option<&str> {
        let is_plain = |text: &&str| decode::is_text(text) && !workbook::is_binary(bytes) && !workbook::is_xml(text);
        std::str::from_utf8(bytes).ok().filter(is_plain)
    }

    /// Opens text in any usual encoding, an xlsx, xls or ods workbook, or a zip or gzip file that holds one of those.
    ///
    /// A workbook opens at the visible sheet that looks most like a weather table. If that is one of a sheet for each
    /// year, month or variable, they are read together until one is chosen.
    ///
    /// # Errors
    ///
    /// If the bytes are none of those, the workbook is empty, the zip holds several tables, or the text or that sheet
    /// is damaged or past a limit of size.
    pub fn open(name: &str, bytes: &[u8]) -> Result<Self, ReadError> {
        match <[Self; 1]>::try_from(Self::open_all(name, bytes)?) {
            Ok([only]) => Ok(only),
            Err(all) => Err(ReadError::SeveralFiles { file: name.to_owned(), count: all.len() }),
        }
    }

    /// As [`Self::open`], but a zip gives each of its tables.
    ///
    /// # Errors
    ///
    /// As [`Self::open`].
    #[doc(hidden)]
    pub fn open_all(name: &str, bytes: &[u8]) -> Result<Vec<Self>, ReadError> {
        let (sources, unread) = Self::open_each(name, bytes)?;
        first_damage(unread).map_or(Ok(sources), Err)
    }

    /// As [`Self::open_all`], but a zip gives the tables that can be opened, and then those that cannot.
    ///
    /// # Errors
    ///
    /// If none can be opened.
    #[doc(hidden)]
    pub fn open_each(name: &str, bytes: &[u8]) -> Result<(Vec<Self>, Vec<UnreadFile>), ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::TooLarge(name.to_owned()));
        } else if !archive::is_zip_of_files(name, bytes) {
            return Ok((vec![Self::open_file(name, bytes)?], Vec::new()));
        }
        let (mut sources, mut unread, mut size) = (Vec::new(), Vec::new(), 0);
        for member in archive::members(name, bytes)? {
            match member.and_then(Self::open_member) {
                Ok(source) => {
                    size +=
                        source.iter().flat_map(|source| &source.sheets).map(|sheet| sheet.text.len()).sum::<usize>();
                    sources.extend(source);
                }
                Err(file) => unread.push(file),
            }
            if size > MAX_BYTES {
                return Err(ReadError::TooLarge(name.to_owned()));
            }
        }
        if sources.is_empty() {
            let none = ReadError::NoTableInArchive { file: name.to_owned() };
            return Err(first_damage(unread).unwrap_or(none));
        }
        Ok((sources, unread))
    }

    /// `None` if it is no table and is not named as one, such as a picture or a Word document.
    fn open_member(Member { name, bytes }: Member) -> Result<Option<Self>, UnreadFile> {
        let error = match Self::open_file(&name, &bytes) {
            Ok(source) if source.text().contains(|character: char| character.is_ascii_digit()) => {
                return Ok(Some(Self { is_from_archive: true, ..source }));
            }
            Ok(source) if source.text().trim().is_empty() => ReadError::Empty,
            Ok(_) => ReadError::NoRows(name.clone()),
            Err(error) => error,
        };
        let is_named_as_table =
            workbook::has_extension(&name) || [".csv", ".tsv"].iter().any(|end| name.to_lowercase().ends_with(end));
        let is_passed_over = match error {
            ReadError::DamagedWorkbook(..) => !workbook::has_extension(&name),
            _ => holds_no_table(&error) && !is_named_as_table,
        };
        if is_passed_over { Ok(None) } else { Err(UnreadFile { name, error }) }
    }

    fn open_file(name: &str, bytes: &[u8]) -> Result<Self, ReadError> {
        if archive::is_gzip(bytes) {
            let file = archive::gunzipped(name, bytes)?;
            return Self::open_unpacked(&file.name, &file.bytes);
        }
        Self::open_unpacked(name, bytes)
    }

    fn open_unpacked(name: &str, bytes: &[u8]) -> Result<Self, ReadError> {
        let not_a_table = || ReadError::NotATable(name.to_owned());
        let book = if archive::is_zip_of_files(name, bytes) {
            return Err(not_a_table());
        } else if workbook::is_binary(bytes) {
            workbook::of_bytes(name, bytes)?
        } else {
            let text = decode::text(bytes).ok_or_else(not_a_table)?;
            if !workbook::is_xml(&text) {
                return Ok(Self::from_text(name, &text));
            }
            workbook::of_xml(name, &text)?
        };
        Ok(Self {
            name: name.to_owned(),
            sheets: book.sheets,
            sheet: book.likeliest,
            reads_related: !book.related.is_empty(),
            related_sheets: book.related,
            is_from_archive: false,
        })
    }

    /// The file's name; empty for pasted text.
    #[doc(hidden)]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The names of a workbook's sheets; none for text.
    pub fn sheet_names(&self) -> impl Iterator<Item = &str> {
        self.sheets.iter().map(|sheet| sheet.name.as_str()).filter(|name| !name.is_empty())
    }

    /// Uses one sheet of a workbook, alone.
    ///
    /// # Errors
    ///
    /// [`ReadError::NoSuchSheet`], which lists those that there are.
    pub fn choose_sheet(&mut self, name: &str) -> Result<(), ReadError> {
        let found = self.sheets.iter().position(|sheet| sheet.name == name);
        let known = || self.sheet_names().map(str::to_owned).collect();
        self.sheet = found.ok_or_else(|| ReadError::NoSuchSheet(name.to_owned(), known()))?;
        self.reads_related = false;
        Ok(())
    }

    /// Takes back the choice of one sheet.
    pub(crate) fn choose_related_sheets(&mut self) {
        let Some(&first) = self.related_sheets.first() else { return };
        if !self.related_sheets.contains(&self.sheet) {
            self.sheet = first;
        }
        self.reads_related = true;
    }

    /// The name of the sheet in use; empty for text.
    pub(crate) fn sheet_name(&self) -> &str {
        self.sheets.get(self.sheet).map_or("", |sheet| &sheet.name)
    }

    /// The text of the sheet in use.
    pub fn text(&self) -> &str {
        self.sheets.get(self.sheet).map_or("", |sheet| &sheet.text)
    }

    /// Without the sheets of a workbook that are not read.
    pub(crate) fn without_unused_sheets(&self) -> Self {
        let is_used = |at: &usize| *at == self.sheet || (self.reads_related && self.related_sheets.contains(at));
        let used: Vec<usize> = (0..self.sheets.len()).filter(is_used).collect();
        Self {
            name: self.name.clone(),
            sheets: used.iter().map(|&at| self.sheets[at].clone()).collect(),
            sheet: used.partition_point(|&at| at < self.sheet),
            related_sheets: if self.reads_related { (0..used.len()).collect() } else { Vec::new() },
            ..*self
        }
    }

    /// Each sheet that is read, as a source of its own. Text has one.
    pub(crate) fn sheets_in_use(&self) -> Vec<Self> {
        let alone = |sheet: Sheet| Self { reads_related: self.reads_related, ..Self::of_sheet(&self.name, sheet) };
        self.without_unused_sheets().sheets.into_iter().map(alone).collect()
    }

    /// The file's name without folder or extension.
    pub(crate) fn stem(&self) -> &str {
        let file = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        file.rsplit_once('.').map_or(file, |(stem, _)| stem)
    }
}

fn holds_no_table(error: &ReadError) -> bool {
    matches!(error, ReadError::NotATable(_) | ReadError::Empty | ReadError::NoRows(_))
}

fn first_damage(files: Vec<UnreadFile>) -> Option<ReadError> {
    files.into_iter().map(|file| file.error).find(|error| !holds_no_table(error))
}
