//! The rows of a source, as corrections name them.

use std::collections::BTreeSet;

use super::readings::parts_of;
use crate::table::options::ReadOptions;
use crate::table::source::Source;

pub fn row_keys(source: &Source, options: &ReadOptions) -> BTreeSet<String> {
    let sheets = source.sheets_in_use();
    let parts: Vec<_> = sheets.iter().flat_map(|sheet| parts_of(sheet, options).unwrap_or_default()).collect();
    parts.iter().flat_map(|part| (0..part.cells.row_count()).map(|row| part.cells.key(row))).collect()
}
