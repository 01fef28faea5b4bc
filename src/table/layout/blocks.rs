//! Tables with a block of rows for each station or variable, told apart by their titles.

use super::stretch::Stretch;
use crate::table::source::Grid;
use crate::table::vocabulary::role_of;

/// For each stretch, the nearest line above it that is no header and that no other stretch has.
pub fn own_titles(grid: &Grid, stretches: &[Stretch]) -> Vec<Option<String>> {
    const MOST_LINES: usize = 8;
    let is_title = |&&row: &&usize| {
        let filled = grid.cells(row).filter(|cell| !cell.is_empty());
        grid.separator == b' ' && !filled.clone().any(|cell| role_of(cell).is_some_and(|role| role.is_time()))
            || filled.count() <= 2
    };
    let titles = |stretch: &Stretch| -> Vec<String> {
        let corner = stretch.across.as_ref().and_then(|(header, _)| Some(grid.cell((*header)?, 0).to_owned()));
        let lines = stretch.text_rows.iter().rev().take(MOST_LINES).filter(is_title).map(|&row| grid.sentence(row));
        corner.into_iter().chain(lines).filter(|title| !title.is_empty()).collect()
    };
    let all: Vec<Vec<String>> = stretches.iter().map(titles).collect();
    let is_unique = |title: &&String| all.iter().filter(|titles| titles.contains(title)).count() == 1;
    all.iter().map(|titles| titles.iter().find(is_unique).cloned()).collect()
}
