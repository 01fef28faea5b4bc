//! What the user can do to one table's ranges.

use super::guess::has_cells;
use crate::table::layout::Raw;
use crate::table::range::{Area, CellRange, Content};
use crate::table::source::Source;
use crate::terms::Role;

#[derive(Debug, Clone, PartialEq)]
#[allow(missing_docs, reason = "for the page alone")]
pub enum RangeChange {
    /// It takes the place of any range that says something else of the same cells. Values of another variable keep
    /// their other cells.
    Add {
        cells: Area,
        /// The id of a [`Content`].
        meaning: String,
    },
    Remove {
        cells: Area,
        meaning: String,
    },
    RemoveAll,
    /// The guessed or displaced ranges are right as they stand.
    Confirm,
}

impl RangeChange {
    /// Whether it shows that time runs across, where the reader found no dates and took the columns for variables.
    pub(crate) fn refutes(&self, guess: &[CellRange]) -> bool {
        let Self::Add { cells, meaning } = self else { return false };
        let is_time = |meaning: &str| Content::parse(meaning).ok().and_then(Content::role).is_some_and(Role::is_time);
        let runs_across = cells.is_one_row() && !cells.is_one_column() && is_time(meaning);
        runs_across && guess.iter().all(|range| range.cells.is_one_column() && !is_time(&range.meaning))
    }

    pub(crate) fn apply(self, ranges: &mut Vec<CellRange>, source: &Source) {
        match self {
            Self::Add { cells, meaning } => {
                let added = CellRange::new(cells, meaning);
                let place = ranges.iter().position(|earlier| replaces(&added, earlier));
                let rest: Vec<CellRange> =
                    ranges.iter().flat_map(|earlier| remainder(earlier, &added, source)).collect();
                ranges.retain(|earlier| !replaces(&added, earlier));
                let place = place.unwrap_or(ranges.len());
                ranges.splice(place..place, [added].into_iter().chain(rest));
            }
            Self::Remove { cells, meaning } => ranges.retain(|range| range.cells != cells || range.meaning != meaning),
            Self::RemoveAll => ranges.clear(),
            Self::Confirm => ranges.iter_mut().for_each(|range| range.is_displaced = false),
        }
    }
}

/// What is left of values when some of them are given another variable. To give the same one is to resize the range.
fn remainder(earlier: &CellRange, added: &CellRange, source: &Source) -> Vec<CellRange> {
    let (Ok(new), Ok(old)) = (Content::parse(&added.meaning), Content::parse(&earlier.meaning)) else {
        return Vec::new();
    };
    if !new.is_values() || !old.is_values() || new.role() == old.role() || !added.cells.overlaps(earlier.cells) {
        return Vec::new();
    }
    let Ok(raw) = Raw::to_point_at(source) else { return Vec::new() };
    let pieces = earlier.cells.without(added.cells).into_iter().filter(|&cells| has_cells(&raw, cells, old));
    pieces.map(|cells| CellRange { cells, ..earlier.clone() }).collect()
}

/// Labels may cross values or each other, and ignored cells may lie among them.
fn replaces(added: &CellRange, earlier: &CellRange) -> bool {
    let (Ok(new), Ok(old)) = (Content::parse(&added.meaning), Content::parse(&earlier.meaning)) else {
        return added.cells == earlier.cells;
    };
    let (cells, others) = (added.cells, earlier.cells);
    let is_single = |area: Area| area.is_one_row() && area.is_one_column();
    if !cells.overlaps(others) {
        return false;
    } else if cells == others {
        // One title may give both.
        let are_year_and_month = matches!(
            (new.role(), old.role()),
            (Some(Role::Year), Some(Role::Month)) | (Some(Role::Month), Some(Role::Year))
        );
        return !(is_single(cells) && are_year_and_month);
    } else if new.role() == Some(Role::Ignore) {
        return cells.contains(others);
    }
    let run_alike = (cells.is_one_row() && others.is_one_row()) || (cells.is_one_column() && others.is_one_column());
    let are_lines = !is_single(cells) && !is_single(others);
    if old.role() == Some(Role::Ignore) {
        return others.contains(cells) || (run_alike && are_lines);
    }
    (new.is_values() && old.is_values()) || (run_alike && are_lines)
}
