//! The tables of one source, by the best of its whole readings.

use super::strays::without_strays;
use crate::table::error::ReadError;
use crate::table::infer::Part;
use crate::table::layout::sections;
use crate::table::limits::{MAX_ROWS, MAX_STATIONS};
use crate::table::options::ReadOptions;
use crate::table::source::Source;

/// Of the sheet in use.
pub fn parts_of(source: &Source, options: &ReadOptions) -> Result<Vec<Part>, ReadError> {
    let sections = sections(source, options)?;
    check_size(sections.iter().map(|section| section.rows.len()))?;
    let parts: Result<Vec<Part>, ReadError> = sections.into_iter().map(|section| Part::new(section, options)).collect();
    Ok(without_strays(parts?))
}

/// Takes the number of rows in each table.
pub fn check_size(row_counts: impl ExactSizeIterator<Item = usize>) -> Result<(), ReadError> {
    if row_counts.len() > 4 * MAX_STATIONS {
        Err(ReadError::TooManyStations)
    } else if row_counts.sum::<usize>() > MAX_ROWS {
        Err(ReadError::TooManyRows)
    } else {
        Ok(())
    }
}
