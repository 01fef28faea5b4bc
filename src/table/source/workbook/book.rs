//! The sheets read so far, and which of them looks most like a weather table.

use std::cmp::Reverse;

use super::fault::Fault;
use super::format::Epoch;
use super::serials::with_dates_from_1904;
use super::writer::SheetWriter;
use crate::table::error::ReadError;
use crate::table::limits::MAX_BYTES;
use crate::table::source::sheet::Sheet;
use crate::table::source::sheet_name::SheetName;
use crate::table::vocabulary::role_of;

pub const MOST_SHEETS: usize = 1000;

/// What a workbook says of a sheet, apart from its cells.
pub struct Tab {
    name: String,
    is_visible: bool,
}

impl Tab {
    pub fn new(name: &str, is_visible: bool) -> Self {
        Self { name: name.chars().take(255).collect(), is_visible }
    }
}

/// The sheets of a workbook that hold something. One that was not read says why in its text.
pub struct Sheets {
    pub sheets: Vec<Sheet>,
    pub likeliest: usize,
    /// The visible tables that are named as parts of one record with the likeliest, and that one; or none.
    pub related: Vec<usize>,
}

#[derive(Default)]
pub struct Book {
    epoch: Epoch,
    entries: Vec<Entry>,
    /// Bytes of text, with those of sheets that were then given up.
    written: usize,
}

struct Entry {
    name: String,
    text: Result<String, Fault>,
    rank: Rank,
}

/// How likely a sheet is to be the one meant. An earlier field outweighs all later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_visible: bool,
    holds_weather: bool,
    /// Only its name says so.
    is_named_for_weather: bool,
    content: Content,
    digits: usize,
}

/// A sheet that cannot be read gives way to a table, but not to a page of notes, which would hide its fault.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Content {
    Nothing,
    Notes,
    Unread,
    Table,
}

impl Book {
    pub fn new(epoch: Epoch) -> Self {
        Self { epoch, ..Self::default() }
    }

    pub fn writer(&self) -> SheetWriter {
        // After several huge sheets only small ones are read, which bounds the time.
        SheetWriter::new(if self.written < 3 * MAX_BYTES { MAX_BYTES } else { MAX_BYTES / 500 })
    }

    /// `outcome` is how the reading of the sheet's cells ended.
    pub fn add(&mut self, tab: Tab, mut writer: SheetWriter, outcome: Result<(), Fault>) -> Result<(), Fault> {
        if self.entries.len() == MOST_SHEETS {
            return Err(Fault::TooLarge);
        }
        let outcome = outcome.and_then(|()| writer.finish());
        let mut text = writer.into_text();
        if self.epoch == Epoch::Year1904 {
            text = with_dates_from_1904(&text);
        }
        text.shrink_to_fit();
        self.written = self.written.saturating_add(text.len());
        let has_numbers = has_numbers(&text);
        let content = match outcome {
            Err(_) => Content::Unread,
            Ok(()) if has_numbers => Content::Table,
            Ok(()) if text.is_empty() => Content::Nothing,
            Ok(()) => Content::Notes,
        };
        let holds_weather = (has_numbers || outcome.is_err()) && names_weather(&text);
        let rank = Rank {
            is_visible: tab.is_visible,
            holds_weather,
            is_named_for_weather: has_numbers && !holds_weather && names_weather(&tab.name),
            content,
            digits: text.bytes().filter(u8::is_ascii_digit).count(),
        };
        self.entries.push(Entry { name: tab.name, text: outcome.map(|()| text), rank });
        self.keep_within_limit();
        Ok(())
    }

    /// All the sheets are saved with a project, so together they keep to the limit. The likeliest come first.
    fn keep_within_limit(&mut self) {
        if self.written <= MAX_BYTES {
            return;
        }
        let mut entries: Vec<&mut Entry> = self.entries.iter_mut().collect();
        entries.sort_by_key(|entry| Reverse(entry.rank));
        let mut room = MAX_BYTES;
        for entry in entries {
            match room.checked_sub(entry.text.as_ref().map_or(0, String::len)) {
                Some(left) => room = left,
                None => entry.text = Err(Fault::TooLarge),
            }
        }
    }

    pub fn into_sheets(mut self, file: &str) -> Result<Sheets, ReadError> {
        self.entries.retain(|entry| entry.rank.content != Content::Nothing);
        let likeliest = (0..self.entries.len()).min_by_key(|&index| Reverse(self.entries[index].rank));
        let likeliest = likeliest.ok_or(ReadError::Empty)?;
        let related = self.related_to(likeliest);
        let mut sheets = Vec::new();
        for (index, entry) in self.entries.into_iter().enumerate() {
            let text = match entry.text.map_err(|fault| fault.into_error(file)) {
                Ok(text) => text,
                Err(error) if index == likeliest => return Err(error),
                Err(error) => format!("This sheet was not read. {error}"),
            };
            sheets.push(Sheet { name: entry.name, text: text.into() });
        }
        Ok(Sheets { sheets, likeliest, related })
    }

    fn related_to(&self, likeliest: usize) -> Vec<usize> {
        let name = SheetName::read(&self.entries[likeliest].name);
        let is_related = |&index: &usize| {
            let Entry { name: other, rank, .. } = &self.entries[index];
            rank.is_visible && rank.content > Content::Notes && name.is_of_one_record_with(&SheetName::read(other))
        };
        let related: Vec<usize> = (0..self.entries.len()).filter(is_related).collect();
        if related.len() > 1 && related.contains(&likeliest) { related } else { Vec::new() }
    }
}

fn is_numeric(cell: &str) -> bool {
    cell.trim_start_matches('-').starts_with(|first: char| first.is_ascii_digit())
}

/// More than the position and dates that a page of notes gives.
fn has_numbers(text: &str) -> bool {
    const FEWEST: usize = 8;
    text.split(['\t', '\n']).filter(|cell| is_numeric(cell)).nth(FEWEST - 1).is_some()
}

fn names_weather(text: &str) -> bool {
    const FIRST_LINES: usize = 60;
    const FIRST_LABELS: usize = 200;
    let cells = text.lines().filter(|line| !line.is_empty()).take(FIRST_LINES).flat_map(|line| line.split('\t'));
    let mut labels = cells.filter(|cell| cell.contains(char::is_alphabetic)).take(FIRST_LABELS);
    labels.any(|label| role_of(label).is_some_and(|role| role.variable().is_some()))
}
