//! A file or a paste, as text.

use std::fmt;
use std::rc::Rc;

use serde::{Deserialize, Serialize, Serializer};

use super::{MAX_BYTES, ReadError, workbook};

/// Pasted text, or an opened file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub(crate) name: String,
    /// A text file has one.
    pub(crate) sheets: Vec<Sheet>,
    /// The index of the sheet in use.
    pub(crate) sheet: usize,
}

#[derive(Debug, Clone, Eq, Serialize, Deserialize)]
pub(crate) struct Sheet {
    pub name: String,
    #[serde(serialize_with = "line_by_line")]
    pub text: Rc<str>,
}

/// The page compares its state on every keystroke, so a shared text is not read.
impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && (Rc::ptr_eq(&self.text, &other.text) || self.text == other.text)
    }
}

/// A browser optimises only functions that are called often, so one call on megabytes of JSON would stall the page.
fn line_by_line<S: Serializer>(text: &Rc<str>, serializer: S) -> Result<S::Ok, S::Error> {
    struct Lines<'a>(&'a str);
    impl fmt::Display for Lines<'_> {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.split_inclusive('\n').try_for_each(|line| out.write_str(line))
        }
    }
    if serializer.is_human_readable() { serializer.collect_str(&Lines(text)) } else { serializer.serialize_str(text) }
}

impl Source {
    /// `name` is used in messages, and may be empty.
    pub fn from_text(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), sheets: vec![Sheet { name: String::new(), text: text.into() }], sheet: 0 }
    }

    /// Whether [`Self::from_text`] would do, which spares the page from loading the code that opens other files.
    #[cfg(all(feature = "page", target_arch = "wasm32"))]
    pub(crate) fn plain_text(bytes: &[u8]) -> Option<&str> {
        std::str::from_utf8(bytes).ok().filter(|text| is_text(text) && !workbook::is_workbook(bytes))
    }

    /// Opens an xlsx, xls or ods workbook, at its fullest sheet, or text in UTF-8, UTF-16 or Windows-1252.
    pub fn open(name: &str, bytes: &[u8]) -> Result<Self, ReadError> {
        if bytes.len() > MAX_BYTES {
            return Err(ReadError::TooLarge(name.to_owned()));
        }
        if !workbook::is_workbook(bytes) {
            let text = decode(bytes).ok_or_else(|| ReadError::NotATable(name.to_owned()))?;
            return Ok(Self::from_text(name, &text));
        }
        let sheets = workbook::sheets(name, bytes)?;
        let digits = |&index: &usize| sheets[index].text.bytes().filter(u8::is_ascii_digit).count();
        let sheet = (0..sheets.len()).rev().max_by_key(digits).unwrap_or(0);
        Ok(Self { name: name.to_owned(), sheets, sheet })
    }

    /// The names of a workbook's sheets; none for text.
    pub fn sheet_names(&self) -> impl Iterator<Item = &str> {
        self.sheets.iter().map(|sheet| sheet.name.as_str()).filter(|name| !name.is_empty())
    }

    /// Uses another sheet of a workbook.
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

    /// The file's name without folder or extension.
    pub(crate) fn stem(&self) -> &str {
        let file = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        file.rsplit_once('.').map_or(file, |(stem, _)| stem)
    }
}

/// `None` for a picture, a PDF or another binary file.
fn decode(bytes: &[u8]) -> Option<String> {
    let head = &bytes[..bytes.len().min(2000)];
    let mostly_zero = |offset: usize| 4 * head.iter().skip(offset).step_by(2).filter(|&&b| b == 0).count() > head.len();
    let encoding = match encoding_rs::Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if mostly_zero(1) => encoding_rs::UTF_16LE,
        None if mostly_zero(0) => encoding_rs::UTF_16BE,
        None => encoding_rs::UTF_8,
    };
    let text = if encoding == encoding_rs::UTF_8 { utf8_or_1252(bytes) } else { encoding.decode(bytes).0.into_owned() };
    is_text(&text).then_some(text)
}

fn is_text(text: &str) -> bool {
    let controls = text.chars().take(2000).filter(|c| c.is_control() && !c.is_whitespace()).count();
    controls <= 40 && !text.starts_with("%PDF")
}

/// Judged byte by byte, since a file that two programs wrote can hold both.
fn utf8_or_1252(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&encoding_rs::WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
