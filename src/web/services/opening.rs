//! Chosen or dropped files to sources, or to a saved project.

use super::worker::ask_once;
use crate::project::Project;
use crate::screen::{Crash, decode, encode};
use crate::table::{MAX_BYTES, ReadError, Source};
use crate::text::quoted;
use crate::web::panics;

pub enum Opened {
    Tables(Vec<Source>),
    Project(Box<Project>),
}

/// A project may hold several long tables, and escapes their tabs and line ends.
const MOST_PROJECT_BYTES: usize = 6 * MAX_BYTES;

pub async fn open_files(files: Vec<gloo::file::File>) -> Result<Opened, String> {
    let mut sources = Vec::new();
    for file in files {
        let name = file.name();
        if file.size() > if Project::is_meant(&name, "") { MOST_PROJECT_BYTES } else { MAX_BYTES } as u64 {
            return Err(ReadError::TooLarge(name).to_string());
        }
        let bytes = gloo::file::futures::read_as_bytes(&file)
            .await
            .map_err(|_| format!("{} could not be read.", quoted(&name)))?;
        let opened = match Source::plain_text(&bytes) {
            Some(text) => vec![Source::from_text(&name, text)],
            None => open_in_worker(&name, &bytes).await?,
        };
        let [source] = &opened[..] else {
            sources.extend(opened);
            continue;
        };
        if source.text().trim_start_matches('\u{feff}').trim().is_empty() {
            return Err(format!("{} is empty.", quoted(&name)));
        } else if Project::is_meant(&name, source.text()) {
            let project = Project::from_json(source.text())
                .map_err(|error| format!("{} was not opened: {error}.", quoted(&name)))?;
            return Ok(Opened::Project(Box::new(project)));
        }
        sources.extend(opened);
    }
    Ok(Opened::Tables(sources))
}

async fn open_in_worker(name: &str, bytes: &[u8]) -> Result<Vec<Source>, String> {
    let answer = ask_once("opener", &[name.as_bytes(), b"\0", bytes].concat()).await.map_err(|cause| {
        format!(
            "The part that opens this kind of file could not be loaded. {cause} Check the connection and choose the \
             file again, or paste the table."
        )
    })?;
    match answer {
        Ok(bytes) => decode(&bytes),
        Err(Crash::OutOfMemory) => {
            Err(ReadError::DamagedWorkbook(name.to_owned(), "it is damaged or too large".to_owned()).to_string())
        }
        Err(Crash::Fault(message)) => Err(format!(
            "{} could not be opened because of a fault in Clearness. Save it as CSV, or paste the table. Please report \
             the fault with this message: {message}",
            quoted(name)
        )),
    }
}

/// The opener's end: a name, a zero byte and the file.
pub fn answer_opening(request: &[u8]) -> Vec<u8> {
    panics::report_from_worker();
    let mut parts = request.splitn(2, |&byte| byte == 0);
    let name = String::from_utf8_lossy(parts.next().unwrap_or_default());
    let opened = Source::open_all(&name, parts.next().unwrap_or_default()).map_err(|error| error.to_string());
    encode(&opened)
}
