//! The rows of a source, as corrections name them.

use std::collections::BTreeSet;

use super::find::sections;
use crate::table::options::ReadOptions;
use crate::table::source::Source;

pub fn row_keys(source: &Source, options: &ReadOptions) -> BTreeSet<String> {
    let sheets = source.sheets_in_use();
    let sections: Vec<_> = sheets.iter().flat_map(|sheet| sections(sheet, options).unwrap_or_default()).collect();
    sections.iter().flat_map(|section| (0..section.rows.len()).map(|row| section.key(row))).collect()
}
