//! Stations that are named in the titles of their blocks.

use std::borrow::Cow;

use super::labels::Labels;
use super::values::Values;
use crate::station::Site;
use crate::table::layout::raw::{MOST_NOTES, Raw};
use crate::terms::Role;

/// The station that a line names, if it is the title of a block: `Yola` in `Station: Yola`, or else all of it.
pub fn station_in_title(raw: &Raw, row: usize) -> Option<String> {
    let grid = &raw.grid;
    let is_title = grid.separator == b' ' || grid.cells(row).filter(|cell| !cell.is_empty()).count() <= 2;
    raw.whole_file(&[row]).site.name.or_else(|| is_title.then(|| grid.sentence(row)))
}

/// Names each station as the automatic reading does, and gives the site in the lines over its block. There are none
/// unless several lines each have one cell that names a station.
pub fn name_stations(raw: &Raw, labels: &mut [Labels], values: &[Values]) -> Vec<Site> {
    let row_of = |range: usize| labels[range].span.rows.start;
    let is_station = |range: usize| labels[range].content.role() == Some(Role::Station);
    let is_title = |&range: &usize| {
        let is_beside = |other: usize| other != range && is_station(other) && row_of(other) == row_of(range);
        is_station(range) && labels[range].direction.is_none() && !(0..labels.len()).any(is_beside)
    };
    let titles: Vec<usize> = (0..labels.len()).filter(is_title).collect();
    if titles.len() < 2 {
        return Vec::new();
    }
    let mut sites = Vec::new();
    for range in titles {
        let (row, column) = (labels[range].span.rows.start, labels[range].span.columns.start);
        let starts_line = raw.grid.cells(row).take(column).all(str::is_empty);
        let is_alone = labels.iter().filter(|other| other.span.rows == (row..row + 1)).count() == 1;
        if starts_line
            && is_alone
            && let Some(name) = station_in_title(raw, row)
        {
            labels[range].cells[0].text = Cow::Owned(name);
        }
        let rows = values.iter().map(|values| &values.span.rows);
        let start = rows.clone().map(|rows| rows.end).filter(|&end| end <= row).max().unwrap_or(0);
        let end = rows.map(|rows| rows.start).filter(|&start| start >= row).min().unwrap_or(row + 1);
        let notes: Vec<usize> = (start.max(end.saturating_sub(MOST_NOTES))..end).collect();
        sites.push(Site { name: Some(labels[range].cells[0].text.to_string()), ..raw.whole_file(&notes).site });
    }
    sites
}
