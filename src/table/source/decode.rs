//! Bytes to text, in whichever encoding they are.

use std::collections::HashSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

/// The detector takes a second for ten megabytes, so it is given only this many lines, of those that are not ASCII.
const SAMPLED_LINES: usize = 1000;

/// `None` for a picture, a PDF or another binary file.
pub fn text(bytes: &[u8]) -> Option<String> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let lines = bytes.split_inclusive(|&byte| byte == b'\n' || byte == b'\r');
    // A station's name on every row must not outweigh the header.
    let mut seen = HashSet::new();
    let is_new = |line: &&[u8]| seen.insert(Vec::from_iter(line.iter().filter(|byte| !byte.is_ascii()).copied()));
    for line in lines.filter(|line| !line.is_ascii()).take(SAMPLED_LINES).filter(is_new) {
        detector.feed(line, false);
    }
    detector.feed(&[], true);
    let (text, ..) = detector.guess(None, Utf8Detection::Allow).decode(bytes);
    is_text(&text).then(|| text.into_owned())
}

pub fn is_text(text: &str) -> bool {
    const FIRST_CHARACTERS: usize = 2000;
    const MOST_CONTROLS: usize = 40;
    let controls = text.chars().take(FIRST_CHARACTERS).filter(|c| c.is_control() && !c.is_whitespace()).count();
    controls <= MOST_CONTROLS && !text.starts_with("%PDF")
}
