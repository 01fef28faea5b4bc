//! The files in a zip archive, and the one in a gzip file.

use std::io::Read;

use flate2::read::MultiGzDecoder;

use super::workbook::{self, Archive};
use crate::table::error::ReadError;
use crate::table::limits::MAX_BYTES;
use crate::table::vocabulary::{any_of, words};

const GZIP: &[u8] = b"\x1f\x8b\x08";
/// Words in the names of the files that describe a download.
const DESCRIPTIONS: &str = "readme* lisezmoi leeme leiame liesmich license licence metadat* citation";

/// A file from an archive.
pub struct Member {
    /// The archive's name, and its own path in that.
    pub name: String,
    pub bytes: Vec<u8>,
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(GZIP)
}

/// A zip archive that is no workbook. One too damaged to tell is judged by its name.
pub fn is_zip_of_files(name: &str, bytes: &[u8]) -> bool {
    if !bytes.starts_with(workbook::ZIP) {
        return false;
    }
    match Archive::new(bytes) {
        Ok(mut archive) => !workbook::is_document(&mut archive),
        Err(_) => name.to_lowercase().ends_with(".zip"),
    }
}

pub fn gunzipped(name: &str, bytes: &[u8]) -> Result<Member, ReadError> {
    let bytes = unpacked(name, MultiGzDecoder::new(bytes), MAX_BYTES)?;
    Ok(Member { name: name.strip_suffix(".gz").unwrap_or(name).to_owned(), bytes })
}

/// In the order of their paths. Together they keep to the limit of one file.
pub fn members(name: &str, bytes: &[u8]) -> Result<Vec<Member>, ReadError> {
    let mut zip = Archive::new(bytes).map_err(|fault| fault.into_archive_error(name))?.into_zip();
    let (mut members, mut room) = (Vec::new(), MAX_BYTES);
    for index in 0..zip.len() {
        let file = zip.by_index(index).map_err(|error| damaged(name, error))?;
        let path = file.name().map_err(|error| damaged(name, error))?.replace('\\', "/");
        if path.ends_with('/') || is_aside(&path) {
            continue;
        }
        let bytes = unpacked(name, file, room)?;
        room -= bytes.len();
        members.push(Member { name: if name.is_empty() { path } else { format!("{name}/{path}") }, bytes });
    }
    members.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(members)
}

/// What macOS, Windows or Excel leaves in a folder, or a description of the other files.
fn is_aside(path: &str) -> bool {
    let file = path.rsplit('/').next().unwrap_or_default();
    path.split('/').any(|folder| folder == "__MACOSX")
        || file.starts_with(['.', '~'])
        || any_of(&words(file), DESCRIPTIONS)
}

fn unpacked(name: &str, packed: impl Read, room: usize) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    packed.take(room as u64 + 1).read_to_end(&mut bytes).map_err(|error| damaged(name, error))?;
    if bytes.len() > room { Err(ReadError::TooLarge(name.to_owned())) } else { Ok(bytes) }
}

fn damaged(name: &str, cause: impl ToString) -> ReadError {
    workbook::Fault::damaged(cause).into_archive_error(name)
}
