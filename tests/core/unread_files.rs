//! One file that cannot be read is named, and the others run.

use std::path::PathBuf;

use clearness::project::SortedFiles;
use clearness::table::{MAX_BYTES, Preference, ReadError, Source, sort_into_stations};

use crate::packing::zipped;
use crate::support::*;

fn wide() -> String {
    format!("{}\n{}\n", "x,".repeat(600), "1,".repeat(600))
}

/// Each with the cause that must be told.
fn bad_files() -> [(&'static str, Vec<u8>, &'static str); 6] {
    [
        ("empty.csv", Vec::new(), "empty"),
        ("photo.csv", vec![0; 500], "neither text nor"),
        ("cut.xlsx", zipped(&[("xl/workbook.xml", YOLA)])[..90].to_vec(), "could not be opened as a workbook"),
        ("cut.csv.gz", b"\x1f\x8b\x08\0\0".to_vec(), "could not be unpacked"),
        ("words.csv", b"To be sent next week.".to_vec(), "no rows of numbers"),
        ("wide.csv", wide().into_bytes(), "500 columns"),
    ]
}

/// Gives its path.
fn written(folder: &str, name: &str, bytes: &[u8]) -> String {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(folder);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name), bytes).unwrap();
    folder.join(name).display().to_string()
}

fn stations(paths: &[String]) -> Run {
    let mut arguments = vec!["stations", "--lat", "9.2", "--model", "angstrom"];
    arguments.extend(paths.iter().map(String::as_str));
    run(&arguments, "")
}

fn assert_named(run: &Run, name: &str, cause: &str) {
    let is_told = |line: &str| line.starts_with("warning:") && line.contains(name) && line.contains(cause);
    assert!(run.errors.lines().any(is_told), "{name}: {}", run.errors);
}

#[test]
fn the_command_names_each_bad_file_and_gives_what_the_good_ones_give_alone() {
    let good = ["yola.tsv", "owerri.tsv"].map(String::from);
    let mut paths: Vec<String> = bad_files().iter().map(|(name, bytes, _)| written("unread", name, bytes)).collect();
    paths.extend([written("unread", "huge.csv", &vec![b'1'; MAX_BYTES + 1]), "absent.csv".to_owned()]);
    let run = stations(&[&paths[..3], &good, &paths[3..]].concat());
    assert_eq!((run.status, &run.output), (0, &stations(&good).output));
    for (name, _, cause) in bad_files() {
        assert_named(&run, name, cause);
    }
    assert_named(&run, "huge.csv", "50 MB");
    assert_named(&run, "absent.csv", "left out");

    let refused = stations(&paths);
    assert_eq!((refused.status, refused.output.as_str()), (1, ""));
}

#[test]
fn bad_files_in_a_zip_are_named_too() {
    let mut files = vec![("spoilt.csv", YOLA.as_bytes().to_vec()), ("yola.tsv", YOLA.into()), ("map.png", vec![0; 50])];
    files.extend(bad_files().map(|(name, bytes, _)| (name, bytes)));
    let mut zip = zipped(&files);
    // Within the first file's packed bytes.
    zip[80..90].fill(0xff);
    let run = stations(&[written("unread-zip", "all.zip", &zip)]);
    assert_eq!((run.status, &run.output), (0, &stations(&["yola.tsv".to_owned()]).output));
    for (name, _, cause) in bad_files() {
        assert_named(&run, &format!("all.zip/{name}"), cause);
    }
    assert_named(&run, "all.zip/spoilt.csv", "could not be unpacked");
    assert!(!run.errors.contains("map.png"));
    // One station's record is not read with a part missing.
    assert!(matches!(Source::open_all("all.zip", &zip), Err(ReadError::DamagedArchive { .. })));
}

#[test]
fn sorting_leaves_out_a_file_that_is_over_a_limit_unless_all_are() {
    let sorted = |files: &[(&str, &str)]| {
        let sources: Vec<Source> = files.iter().map(|(name, text)| Source::from_text(name, text)).collect();
        let mut files = SortedFiles { groups: sort_into_stations(&sources, 0, Preference::Apart), sources };
        (files.take_left_out(), files)
    };
    let wide = wide();
    let (warnings, files) = sorted(&[("a.csv", &wide), ("yola.tsv", YOLA), ("b.csv", &wide), ("farm.tsv", YOLA)]);
    assert_eq!(files, sorted(&[("yola.tsv", YOLA), ("farm.tsv", YOLA)]).1);
    assert_eq!(warnings.len(), 2);
    assert_eq!(warnings[1], "The file “b.csv” was left out. The table is over the limit of 500 columns.");
    assert!(sorted(&[("a.csv", &wide), ("b.csv", &wide)]).0.is_empty());
}
