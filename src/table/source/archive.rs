//! The files in a zip archive, and the one in a gzip file.

use std::io::Read;

use flate2::read::MultiGzDecoder;

use super::unread::UnreadFile;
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
    let mut room = MAX_BYTES;
    let bytes = unpacked(name, MultiGzDecoder::new(bytes), &mut room)?;
    Ok(Member { name: name.strip_suffix(".gz").unwrap_or(name).to_owned(), bytes })
}

/// In the order of their paths. Together they keep to the limit of one file. One that is damaged does not spoil the rest.
pub fn members(name: &str, bytes: &[u8]) -> Result<Vec<Result<Member, UnreadFile>>, ReadError> {
    let mut zip = Archive::new(bytes).map_err(|fault| fault.into_archive_error(name))?.into_zip();
    let (mut members, mut room) = (Vec::new(), MAX_BYTES);
    for index in 0..zip.len() {
        let file = zip.by_index_raw(index).map_err(|error| damaged(name, error))?;
        let path = file.name().map_err(|error| damaged(name, error))?.replace('\\', "/");
        drop(file);
        if path.ends_with('/') || is_aside(&path) {
            continue;
        }
        let path = if name.is_empty() { path } else { format!("{name}/{path}") };
        let file = zip.by_index(index).map_err(|error| damaged(&path, error));
        let member = match file.and_then(|file| unpacked(&path, file, &mut room)) {
            Ok(bytes) => Ok(Member { name: path.clone(), bytes }),
            Err(ReadError::TooLarge(_)) => return Err(ReadError::TooLarge(name.to_owned())),
            Err(error) => Err(UnreadFile { name: path.clone(), error }),
        };
        members.push((path, member));
    }
    members.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(members.into_iter().map(|(_, member)| member).collect())
}

/// What macOS, Windows or Excel leaves in a folder, or a description of the other files.
fn is_aside(path: &str) -> bool {
    let file = path.rsplit('/').next().unwrap_or_default();
    path.split('/').any(|folder| folder == "__MACOSX")
        || file.starts_with(['.', '~'])
        || any_of(&words(file), DESCRIPTIONS)
}

/// What it unpacks is taken from `room`, even if it then fails.
fn unpacked(name: &str, packed: impl Read, room: &mut usize) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    let read = packed.take(*room as u64 + 1).read_to_end(&mut bytes);
    *room = room.checked_sub(bytes.len()).ok_or_else(|| ReadError::TooLarge(name.to_owned()))?;
    read.map_err(|error| damaged(name, error))?;
    Ok(bytes)
}

fn damaged(name: &str, cause: impl ToString) -> ReadError {
    workbook::Fault::damaged(cause).into_archive_error(name)
}
