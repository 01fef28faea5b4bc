//! Several stations' files in one zip, with a list of what each holds.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::error::{CropError, Lack};
use super::file::{CropFile, CropFormat};
use super::long_gaps::LongGaps;
use super::names::Names;
use super::weather::Weather;
use crate::notice::{Days, Notice, days_in_words};
use crate::station::Station;
use crate::study::FilledRow;
use crate::text::quoted;

const LIST_NAME: &str = "README.txt";
const IN_MEMORY: &str = "writing to memory cannot fail";

/// Each station is known by the label that it was given with, and they keep their order.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct CropArchive {
    pub bytes: Vec<u8>,
    pub written: Vec<String>,
    pub refused: Vec<(String, CropError)>,
    /// Of each station that was written.
    pub notices: Vec<(String, Vec<Notice>)>,
}

/// Each station is its label, its records and its filled radiation. The label stands in where the site has no name.
///
/// # Errors
///
/// If no station can have a file.
#[doc(hidden)]
pub fn crop_archive(
    format: CropFormat,
    long_gaps: LongGaps,
    stations: &[(&str, &Station, &[FilledRow])],
) -> Result<CropArchive, CropError> {
    let (mut archive, mut names) = (CropArchive::default(), Names::default());
    let (mut zip, mut list) = (ZipWriter::new(Cursor::new(Vec::new())), String::new());
    for &(label, station, rows) in stations {
        let name = station.site.name.as_deref().unwrap_or(label);
        // A refused station takes a name too, so that the others' names do not depend on the choice about gaps.
        let stem = format.stem(Some(name), &mut names);
        let file = Weather::new(station, rows, long_gaps).and_then(|mut weather| {
            weather.name = Some(name);
            Ok((CropFile::of(format, &weather, &stem)?, weather.days()))
        });
        list += &format!("\nStation: {}\n", label.replace(char::is_control, " "));
        match file {
            Ok((file, days)) => {
                add(&mut zip, &file.name, &file.text);
                list += &description(&file, days);
                archive.written.push(label.to_owned());
                archive.notices.push((label.to_owned(), file.notices));
            }
            Err(reason) => {
                list += &format!("There is no file. {reason}\n");
                archive.refused.push((label.to_owned(), reason));
            }
        }
    }
    if archive.written.is_empty() {
        return Err(CropError(archive.refused.into_iter().next().map_or(Lack::Stations, |(label, reason)| {
            Lack::AtEveryStation { first: quoted(&label), reason: Box::new(reason.0) }
        })));
    }
    add(&mut zip, LIST_NAME, &format!("{}\n{list}", heading(format)));
    archive.bytes = zip.finish().expect(IN_MEMORY).into_inner();
    Ok(archive)
}

fn add(zip: &mut ZipWriter<Cursor<Vec<u8>>>, name: &str, text: &str) {
    zip.start_file(name, SimpleFileOptions::default()).expect("no name is given twice");
    zip.write_all(text.as_bytes()).expect(IN_MEMORY);
}

fn heading(format: CropFormat) -> &'static str {
    match format {
        CropFormat::Dssat => "Weather files for DSSAT, written by Clearness. Give a file's four characters as WSTA.",
        CropFormat::Apsim => "Weather files for APSIM, written by Clearness.",
    }
}

fn description(file: &CropFile, days: Days) -> String {
    let notices: String = file.notices.iter().map(|notice| format!("- {}\n", notice.text)).collect();
    format!("File: {}\nDates: {}\n{notices}", file.name, days_in_words(&days))
}
