//! Files and standard input to stations, with the reader's notices on standard error.

use std::io::Read;
use std::path::{Path, PathBuf};

use clearness::atlas::use_atlas;
use clearness::notice::{Finding, Notice};
use clearness::station::Station;
use clearness::table::{self, MAX_BYTES, ReadError, ReadOptions, Source, UnreadFile};

use crate::refusal::Refusal;
use crate::teller::Teller;

/// The file's name in messages, and its bytes.
fn contents(path: &Path) -> Result<(String, Vec<u8>), Refusal> {
    let is_standard_input = path == Path::new("-");
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse it.
    let mut read = |from: &mut dyn Read| from.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    let result = if is_standard_input {
        read(&mut std::io::stdin())
    } else {
        std::fs::File::open(path).and_then(|mut file| read(&mut file))
    };
    result.map_err(|error| Refusal::unusable(format!("{}: {error}", path.display())))?;
    Ok((if is_standard_input { String::new() } else { path.display().to_string() }, bytes))
}

pub fn open(path: &Path, sheet: Option<&str>) -> Result<Source, Refusal> {
    let (name, bytes) = contents(path)?;
    Ok(at_sheet(Source::open(&name, &bytes)?, sheet)?)
}

/// A zip gives each of its tables.
pub fn open_all(paths: &[PathBuf], sheet: Option<&str>) -> Result<Vec<Source>, Refusal> {
    let mut sources = Vec::new();
    for path in paths {
        let (name, bytes) = contents(path)?;
        for source in Source::open_all(&name, &bytes)? {
            sources.push(at_sheet(source, sheet)?);
        }
    }
    Ok(sources)
}

/// As [`open_all`], but a file that cannot be opened is named in a warning. If none can be, the first is refused.
pub fn open_stations(paths: &[PathBuf], sheet: Option<&str>, teller: &mut Teller) -> Result<Vec<Source>, Refusal> {
    let (mut sources, mut failures) = (Vec::new(), Vec::<(Notice, Refusal)>::new());
    let failure = |file: UnreadFile| (file.notice(), file.error.into());
    for path in paths {
        let (name, bytes) = match contents(path) {
            Ok(contents) => contents,
            Err(refusal) => {
                failures.push((Finding::FileLeftOut { file: None, reason: refusal.message.clone() }.into(), refusal));
                continue;
            }
        };
        let (opened, mut unread) =
            Source::open_each(&name, &bytes).unwrap_or_else(|error| (Vec::new(), vec![UnreadFile { name, error }]));
        for source in opened {
            let name = source.name().to_owned();
            match at_sheet(source, sheet) {
                Ok(source) => sources.push(source),
                Err(error) => unread.push(UnreadFile { name, error }),
            }
        }
        failures.extend(unread.into_iter().map(failure));
    }
    let refused = (sources.is_empty() && !failures.is_empty()).then(|| failures.remove(0));
    for (notice, _) in failures {
        teller.tell(notice);
    }
    refused.map_or(Ok(sources), |(_, refusal)| Err(refusal))
}

fn at_sheet(mut source: Source, sheet: Option<&str>) -> Result<Source, ReadError> {
    if let Some(sheet) = sheet.filter(|_| source.sheet_names().next().is_some()) {
        source.choose_sheet(sheet)?;
    }
    Ok(source)
}

/// With no path, the built-in atlas stays.
pub fn use_atlas_in(path: Option<&Path>) -> Result<(), Refusal> {
    let Some(path) = path else { return Ok(()) };
    use_atlas(&std::fs::read(path).map_err(Refusal::unusable)?).map_err(Refusal::unusable)
}

pub fn read(sources: &[Source], options: &ReadOptions, teller: &mut Teller) -> Result<Station, Refusal> {
    let reading = table::read(sources, options).inspect_err(|error| {
        if !error.is_over_limit() {
            teller.tell_all(&table::ways_forward(sources, options));
        }
    })?;
    if let Some(latitude) = reading.station.site().latitude {
        teller.tell(Finding::LatitudeInUse { latitude, is_from_file: options.latitude.is_empty() });
    }
    teller.tell_all(&reading.notices);
    Ok(reading.station)
}
