//! Workbooks to tab-separated text, one text a sheet.
//!
//! The formats are streamed here, on top of crates for zip, XML and compound files. calamine would be less code,
//! but it fills the rectangle up to a stray cell (2.5 GB for an ods of 2 kB), keeps the number formats of an xls to
//! itself, and has no bound on the memory that strings and styles take.

mod book;
mod fault;
mod format;
mod ods;
mod serials;
mod spreadsheet_ml;
mod strings;
mod writer;
mod xls;
mod xlsx;
mod xml;

use crate::table::error::ReadError;
use book::{Book, Sheets};
pub use fault::Fault;
pub use format::UNCALCULATED;
pub use spreadsheet_ml::is_xml;
pub use xml::Archive;

pub const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

/// Whether it starts as an xlsx, xls or ods does.
pub fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Whether a zip archive is a document of an office program, rather than a folder of files.
pub fn is_document(archive: &mut Archive) -> bool {
    archive.size(ods::CONTENT).is_some() || archive.size(xlsx::ROOT_LINKS).is_some()
}

pub fn has_extension(name: &str) -> bool {
    let extension = name.rsplit('.').next().unwrap_or_default().to_lowercase();
    extension.starts_with("xls") || extension == "ods"
}

pub fn of_bytes(name: &str, bytes: &[u8]) -> Result<Sheets, ReadError> {
    // A crate may panic on a damaged file. In wasm that ends only the worker that opens files.
    let book =
        std::panic::catch_unwind(|| read(bytes)).unwrap_or_else(|_| Err(Fault::damaged("it could not be followed")));
    book.map_err(|fault| fault.into_error(name))?.into_sheets(name)
}

pub fn of_xml(name: &str, text: &str) -> Result<Sheets, ReadError> {
    spreadsheet_ml::read(text).map_err(|fault| fault.into_error(name))?.into_sheets(name)
}

fn read(bytes: &[u8]) -> Result<Book, Fault> {
    if bytes.starts_with(COMPOUND_FILE) {
        return xls::read(bytes);
    }
    let mut archive = Archive::new(bytes)?;
    if archive.size(ods::CONTENT).is_some() { ods::read(&mut archive) } else { xlsx::read(&mut archive) }
}
