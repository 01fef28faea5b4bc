//! Keeps ranges on their cells when the text is edited.

use std::collections::HashMap;

use super::raw_cells::RawCells;
use crate::table::range::{Area, CellRange};
use crate::table::source::Source;

/// Bytes. A longer text cannot be edited on the page, but may come again with more rows.
const LONG_TEXT: usize = 1_000_000;

/// The ranges, once the source `before` has become `after`. One whose cells cannot be followed is marked as displaced.
pub fn moved_ranges(before: &Source, after: &Source, ranges: &[CellRange]) -> Vec<CellRange> {
    let is_own = |range: &CellRange| range.belongs_to(&before.name, before.sheet_name());
    if !ranges.iter().any(is_own) {
        return ranges.to_vec();
    }
    let is_only_longer = before.text().len() > LONG_TEXT && after.text().starts_with(before.text().trim_end());
    let edit = if is_only_longer { None } else { Edit::between(before, after) };
    let mut moved = ranges.to_vec();
    for range in moved.iter_mut().filter(|range| is_own(range)) {
        *range = range.clone().in_source(&after.name, after.sheet_name());
        if is_only_longer {
            continue;
        }
        match edit.as_ref().and_then(|edit| edit.followed(range.cells)) {
            Some(cells) => range.cells = cells,
            None => range.is_displaced = true,
        }
    }
    moved
}

/// Lines are counted from 1.
struct Edit {
    before: RawCells,
    after: RawCells,
    /// For each line before, where it is now; `None` if it is gone, or changed among others that came or went.
    places: Vec<Option<usize>>,
    /// How many lines at the start, and at the end, are as they were.
    same_at_start: usize,
    same_at_end: usize,
}

impl Edit {
    /// `None` if either has no cells.
    fn between(before: &Source, after: &Source) -> Option<Self> {
        let (before, after) = (RawCells::of(before).ok()?, RawCells::of(after).ok()?);
        let lines = |cells: &RawCells| -> Vec<String> {
            (1..=cells.line_count).map(|line| cells.on_line(line).collect::<Vec<_>>().join("\t")).collect()
        };
        let (old, new) = (lines(&before), lines(&after));
        let same_at_start = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        let ends = old[same_at_start..].iter().rev().zip(new[same_at_start..].iter().rev());
        let same_at_end = ends.take_while(|(old, new)| old == new).count();

        let mut only_place: HashMap<&str, Option<usize>> = HashMap::new();
        for (at, line) in new.iter().enumerate().take(new.len() - same_at_end).skip(same_at_start) {
            only_place.entry(line).and_modify(|place| *place = None).or_insert(Some(at + 1));
        }
        let place = |at: usize| {
            if at < same_at_start {
                Some(at + 1)
            } else if at >= old.len() - same_at_end {
                Some(at + 1 + new.len() - old.len())
            } else {
                only_place.get(old[at].as_str()).copied().flatten().or((old.len() == new.len()).then_some(at + 1))
            }
        };
        let places = (0..old.len()).map(place).collect();
        Some(Self { before, after, places, same_at_start, same_at_end })
    }

    /// `None` if the same cells are not found there.
    fn followed(&self, area: Area) -> Option<Area> {
        let place = |line: usize| self.places.get(line - 1).copied();
        let top = match place(area.top) {
            _ if area.top == 1 && area.bottom == Area::END => 1,
            Some(place) => place.unwrap_or(self.same_at_start + 1),
            None => area.top,
        };
        let bottom = match place(area.bottom) {
            Some(place) => place.unwrap_or(self.after.line_count - self.same_at_end),
            None => area.bottom,
        };
        let moved = Area { top, bottom, ..area };
        let keeps_its_shape = top <= bottom && (moved.is_one_row() || !area.is_one_row());
        (keeps_its_shape && self.holds_the_same(area, moved)).then_some(moved)
    }

    /// A few cells may have been typed anew, and whole lines removed. None may have slid to another column.
    fn holds_the_same(&self, area: Area, moved: Area) -> bool {
        let were_lines_only_removed = self.same_at_start + self.same_at_end == self.after.line_count;
        let (mut kept, mut changed) = (0, 0);
        for line in area.top..=area.bottom.min(self.before.line_count) {
            let old: Vec<&str> = self.before.on_line(line).collect();
            let new: Vec<&str> = match self.places[line - 1] {
                Some(place) if (moved.top..=moved.bottom).contains(&place) => self.after.on_line(place).collect(),
                Some(_) if !old.is_empty() => return false,
                None if !were_lines_only_removed => Vec::new(),
                _ => continue,
            };
            if first_slid(&old, &new).is_some_and(|column| column <= area.right && area.left < old.len()) {
                return false;
            }
            for (column, cell) in old.iter().enumerate().take(area.right + 1).skip(area.left) {
                if new.get(column) == Some(cell) {
                    kept += 1;
                } else {
                    changed += 1;
                }
            }
        }
        changed <= 1 || changed <= kept
    }
}

/// If cells have been put into a line or taken out, so that those at its end have slid: the first column affected.
fn first_slid(old: &[&str], new: &[&str]) -> Option<usize> {
    let filled = |cells: &[&str]| cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    let (old, new) = (&old[..filled(old)], &new[..filled(new)]);
    let same = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    (old.len() != new.len() && same < old.len().min(new.len()) && old.last() == new.last()).then_some(same)
}
