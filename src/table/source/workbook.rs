//! Workbooks to tab-separated text, one text a sheet.

use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, Xls, Xlsx};

use super::sheet::Sheet;
use crate::table::error::ReadError;
use crate::table::limits::{MAX_BYTES, MAX_COLUMNS, MAX_ROWS};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn sheets(name: &str, bytes: &[u8]) -> Result<Vec<Sheet>, ReadError> {
    if unpacks_too_large(bytes) {
        return Err(ReadError::TooLarge(name.to_owned()));
    }
    // calamine can panic on a damaged file. In wasm that ends only the worker that opens files.
    std::panic::catch_unwind(|| read_sheets(name, bytes))
        .unwrap_or_else(|_| Err(damaged(name, "its parts do not agree")))
}

fn damaged(name: &str, cause: impl ToString) -> ReadError {
    ReadError::DamagedWorkbook(name.to_owned(), cause.to_string())
}

/// Unpacks into nothing and counts, since the sizes that an archive declares can be false.
fn unpacks_too_large(bytes: &[u8]) -> bool {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else { return false };
    let mut room = MAX_BYTES as u64 + 1;
    for index in 0..archive.len() {
        let Ok(part) = archive.by_index(index) else { continue };
        room -= std::io::copy(&mut part.take(room), &mut std::io::sink()).unwrap_or(0);
    }
    room == 0
}

fn read_sheets(name: &str, bytes: &[u8]) -> Result<Vec<Sheet>, ReadError> {
    let file = || Cursor::new(bytes);
    if bytes.starts_with(COMPOUND_FILE) {
        each_sheet(name, Xls::new(file()).map_err(|cause| damaged(name, cause))?, whole_range)
    } else if let Ok(ods) = Ods::new(file()) {
        each_sheet(name, ods, whole_range)
    } else {
        each_sheet(name, Xlsx::new(file()).map_err(|cause| damaged(name, cause))?, streamed)
    }
}

type File<'a> = Cursor<&'a [u8]>;

/// A range would allocate the whole rectangle up to a stray far cell.
fn streamed(workbook: &mut Xlsx<File>, sheet: &str, writer: &mut SheetWriter) -> Result<(), ReadError> {
    // A sheet that is a chart has no cells.
    let Ok(mut cells) = workbook.worksheet_cells_reader(sheet) else { return Ok(()) };
    while let Some(cell) = cells.next_cell().map_err(|cause| damaged(writer.name, cause))? {
        let (row, column) = cell.get_position();
        writer.put(row as usize, column as usize, &cell.get_value().clone().into())?;
    }
    Ok(())
}

fn whole_range<'a, W: Reader<File<'a>, Error: ToString>>(
    workbook: &mut W,
    sheet: &str,
    writer: &mut SheetWriter,
) -> Result<(), ReadError> {
    let range = workbook.worksheet_range(sheet).map_err(|cause| damaged(writer.name, cause))?;
    let top = range.start().map_or(0, |start| start.0 as usize);
    range.used_cells().try_for_each(|(row, column, value)| writer.put(top + row, column, value))
}

fn each_sheet<'a, W: Reader<File<'a>>>(
    name: &str,
    mut workbook: W,
    write: fn(&mut W, &str, &mut SheetWriter) -> Result<(), ReadError>,
) -> Result<Vec<Sheet>, ReadError> {
    let mut sheets = Vec::new();
    let mut room = MAX_BYTES;
    for sheet in workbook.sheet_names() {
        let mut writer = SheetWriter { name, room, text: String::new(), next: (0, 0) };
        write(&mut workbook, &sheet, &mut writer)?;
        room = room.saturating_sub(writer.text.len());
        if !writer.text.is_empty() {
            sheets.push(Sheet { name: sheet, text: writer.text.into() });
        }
    }
    if sheets.is_empty() { Err(ReadError::Empty) } else { Ok(sheets) }
}

struct SheetWriter<'a> {
    name: &'a str,
    /// Bytes. Shared strings can make the text far larger than the file.
    room: usize,
    text: String,
    /// The row and column at the end of `text`.
    next: (usize, usize),
}

impl SheetWriter<'_> {
    fn put(&mut self, row: usize, column: usize, value: &Data) -> Result<(), ReadError> {
        let cell = cell_text(value);
        if cell.is_empty() {
            return Ok(());
        } else if column >= MAX_COLUMNS {
            return Err(ReadError::TooManyColumns);
        } else if row > MAX_ROWS + 1000 {
            return Err(ReadError::TooManyRows);
        } else if self.text.len() > self.room {
            return Err(ReadError::TooLarge(self.name.to_owned()));
        } else if (row, column) < self.next {
            return Err(damaged(self.name, "its cells are out of order"));
        }
        if row > self.next.0 {
            self.text.push_str(&"\n".repeat(row - self.next.0));
            self.next.1 = 0;
        }
        self.text.push_str(&"\t".repeat(column - self.next.1));
        self.text.push_str(&cell);
        self.next = (row, column);
        Ok(())
    }
}

fn cell_text(value: &Data) -> String {
    match value {
        Data::DateTime(moment) if moment.is_duration() || moment.as_f64() < 1.0 => {
            let minutes = (moment.as_f64() * 1440.0).round();
            format!("{}:{:02}", (minutes / 60.0).floor(), minutes % 60.0)
        }
        Data::DateTime(moment) => match moment.to_ymd_hms_milli() {
            (year, month, day, 0, 0, ..) => format!("{year:04}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, ..) => format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}"),
        },
        other => other.to_string().replace(['\t', '\n', '\r', '"'], " ").trim().to_owned(),
    }
}
