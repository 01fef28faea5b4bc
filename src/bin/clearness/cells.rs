//! The `cells` command, which shows what `--range` refers to.

use std::path::Path;

use clearness::table::{RawCells, ReadOptions, column_letters, ranges_as_read};

use crate::files;
use crate::refusal::Refusal;
use crate::teller::{for_shell, say};

pub fn cells(path: &Path, sheet: Option<&str>) -> Result<String, Refusal> {
    let source = files::open(path, sheet)?;
    let cells = RawCells::of(&source)?;
    let mut writer = csv::Writer::from_writer(Vec::new());
    let letters = (0..cells.column_count).map(column_letters);
    writer.write_record(["row".to_owned()].into_iter().chain(letters)).map_err(Refusal::unusable)?;
    for line in (1..=cells.line_count).filter(|&line| cells.on_line(line).next().is_some()) {
        let number = line.to_string();
        let padded = cells.on_line(line).chain(std::iter::repeat("")).take(cells.column_count);
        writer.write_record([number.as_str()].into_iter().chain(padded)).map_err(Refusal::unusable)?;
    }
    let mut options = Vec::new();
    for range in ranges_as_read(&source, &ReadOptions::default()) {
        options.push(format!("--range {}", for_shell(&format!("{}={}", range.cells, range.meaning))));
    }
    if !options.is_empty() {
        say(&format!("note: The reader's best guess is {}", options.join(" ")));
    }
    String::from_utf8(writer.into_inner().map_err(Refusal::unusable)?).map_err(Refusal::unusable)
}
