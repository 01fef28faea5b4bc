//! Chosen or dropped files to sources, or to saved work.

use serde::{Deserialize, Serialize};

use super::worker::ask_once;
use crate::notice::{Finding, Notice};
use crate::project::{Project, ProjectError};
use crate::screen::{Crash, HomeworkView, Link, decode, encode};
use crate::table::{MAX_BYTES, ReadError, Source};
use crate::text::quoted;
use crate::web::panics;

pub enum Opened {
    /// With a warning for each file that was left out.
    Tables {
        sources: Vec<Source>,
        left_out: Vec<String>,
    },
    Project(Box<Project>),
    Homework(Box<Link>),
}

/// A project may hold several long tables, and escapes their tabs and line ends.
const MOST_PROJECT_BYTES: usize = 6 * MAX_BYTES;
/// More at once would be little faster, and could fill the memory.
const READ_TOGETHER: usize = 8;

/// A file's tables, and a warning for each file in a zip that was left out.
type Unpacked = (Vec<Source>, Vec<String>);

/// Why a file was not opened.
#[derive(Serialize, Deserialize)]
struct Reason {
    text: String,
    names_file: bool,
}

impl Reason {
    fn naming_file(text: String) -> Self {
        Self { text, names_file: true }
    }
}

impl From<ReadError> for Reason {
    fn from(error: ReadError) -> Self {
        Self { text: error.to_string(), names_file: error.names_file() }
    }
}

/// Fails only if no file can be opened.
pub async fn open_files(files: Vec<gloo::file::File>) -> Result<Opened, String> {
    let (mut sources, mut left_out, mut reasons) = (Vec::new(), Vec::new(), Vec::new());
    let readings = files.chunks(READ_TOGETHER).flat_map(|files| Vec::from_iter(files.iter().map(start_reading)));
    for (file, reading) in files.iter().zip(readings) {
        match open_file(file.name(), reading.await).await {
            Ok(Opened::Tables { sources: own, left_out: unread }) => {
                sources.extend(own);
                left_out.extend(unread);
            }
            Ok(saved) => return Ok(saved),
            Err(reason) => {
                let name = file.name();
                let file = (!reason.names_file).then_some(name);
                left_out.push(Notice::from(Finding::FileLeftOut { file, reason: reason.text.clone() }).text);
                reasons.push(reason.text);
            }
        }
    }
    if sources.is_empty() && !reasons.is_empty() {
        return Err(reasons.swap_remove(0));
    }
    Ok(Opened::Tables { sources, left_out })
}

/// The browser begins at once, so several files are read together.
fn start_reading(file: &gloo::file::File) -> impl Future<Output = Result<Vec<u8>, Reason>> {
    let name = file.name();
    let most_bytes = if Project::is_meant(&name, "") { MOST_PROJECT_BYTES } else { MAX_BYTES };
    let reading = (file.size() <= most_bytes as u64).then(|| gloo::file::futures::read_as_bytes(file));
    async move {
        match reading {
            Some(reading) => {
                reading.await.map_err(|_| Reason::naming_file(format!("{} could not be read.", quoted(&name))))
            }
            None => Err(ReadError::TooLarge(name).into()),
        }
    }
}

async fn open_file(name: String, bytes: Result<Vec<u8>, Reason>) -> Result<Opened, Reason> {
    let bytes = bytes?;
    let (sources, left_out) = match Source::plain_text(&bytes) {
        Some(text) => (vec![Source::from_text(&name, text)], Vec::new()),
        None => open_in_worker(&name, &bytes).await?,
    };
    if let [source] = &sources[..] {
        if source.text().trim_start_matches('\u{feff}').trim().is_empty() {
            return Err(Reason::naming_file(format!("{} is empty.", quoted(&name))));
        } else if Project::is_meant(&name, source.text()) {
            return saved_work(source.text())
                .map_err(|error| Reason::naming_file(format!("{} was not opened: {error}.", quoted(&name))));
        }
    }
    Ok(Opened::Tables { sources, left_out })
}

fn saved_work(json: &str) -> Result<Opened, ProjectError> {
    match Project::from_json(json) {
        Err(ProjectError::Foreign) => Ok(Opened::Homework(Box::new(Link::of_homework(HomeworkView::from_json(json)?)))),
        project => Ok(Opened::Project(Box::new(project?))),
    }
}

async fn open_in_worker(name: &str, bytes: &[u8]) -> Result<Unpacked, Reason> {
    let answer = ask_once("opener", &[name.as_bytes(), b"\0", bytes].concat()).await.map_err(|cause| {
        let text = format!(
            "The part that opens this kind of file could not be loaded. {cause} Check the connection and choose the \
             file again, or paste the table."
        );
        Reason { text, names_file: false }
    })?;
    match answer {
        Ok(bytes) => decode(&bytes),
        Err(Crash::OutOfMemory) => {
            Err(ReadError::DamagedWorkbook(name.to_owned(), "it is damaged or too large".to_owned()).into())
        }
        Err(Crash::Fault(message)) => Err(Reason::naming_file(format!(
            "{} could not be opened because of a fault in Clearness. Save it as CSV, or paste the table. Please report \
             the fault with this message: {message}",
            quoted(name)
        ))),
    }
}

/// The opener's end: a name, a zero byte and the file.
pub fn answer_opening(request: &[u8]) -> Vec<u8> {
    panics::report_from_worker();
    let mut parts = request.splitn(2, |&byte| byte == 0);
    let name = String::from_utf8_lossy(parts.next().unwrap_or_default());
    let opened: Result<Unpacked, Reason> = match Source::open_each(&name, parts.next().unwrap_or_default()) {
        Ok((sources, unread)) => Ok((sources, unread.iter().map(|file| file.notice().text).collect())),
        Err(error) => Err(error.into()),
    };
    encode(&opened)
}
