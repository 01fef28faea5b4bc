//! The view in which the user points at cells: a page of one table's raw grid, and its ranges.

use serde::{Deserialize, Serialize};

use super::shared::{ColumnMenus, PointingView, Read, paged};
use crate::notice::Notice;
use crate::project::ShownRanges;
use crate::station::{Cadence, Station};
use crate::table::{
    CellRange, Content, Document, Part, RawCells, ReadError, ReadOptions, Source, guess_changes_reading, own_questions,
    ranges_as_read,
};
use crate::terms::Role;

/// Of a cell, in characters. A title may be a paragraph.
const LONGEST_SHOWN: usize = 60;
/// Variables of a table in long form that are given menus.
const MOST_ELEMENTS: usize = 40;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Pointing {
    pub shown: ShownRanges,
    /// Why the table has no cells to show.
    pub problem: Option<String>,
    /// Why its ranges cannot be read, if it is one of several tables or sheets.
    pub fault: Option<String>,
    /// The guessed ranges are in view, and to use them would change the reading.
    pub offers_guess: bool,
    /// The station's questions that this table alone would not raise.
    pub others_questions: Vec<Notice>,
    /// The first line in view, from 1, and the first column, from 0.
    pub top: usize,
    pub left: usize,
    /// All are equally long.
    pub lines: Vec<Vec<String>>,
    /// Of the whole table.
    pub line_count: usize,
    pub column_count: usize,
    /// The variables that a range of names gives, as in long form.
    pub elements: Vec<ColumnMenus>,
    /// What a total in one of its cells is over, as far as that is known.
    pub cadence: Option<Cadence>,
    /// Its days have no year, or no month, but the one that the user gives.
    pub needs_year: bool,
    pub needs_month: bool,
}

/// The place of the first table that cannot be read, or else of the first.
pub(super) fn table_to_mend(sources: &[Source], options: &ReadOptions) -> usize {
    let is_refused = |source: &Source| refusal_of(source, options).is_some();
    if sources.len() < 2 { 0 } else { sources.iter().position(is_refused).unwrap_or(0) }
}

fn refusal_of(source: &Source, options: &ReadOptions) -> Option<ReadError> {
    match Document::parse(std::slice::from_ref(source), options) {
        Ok(document) => document.parts.into_iter().find_map(|part| part.dates.err()),
        Err(error) => Some(error),
    }
}

/// The ranges by which a table is read, or the reader's best guess.
pub struct AsRead {
    ranges: Vec<CellRange>,
    fault: Option<String>,
    guess_changes_reading: bool,
    /// `None` if it is the only table.
    own_questions: Option<Vec<Notice>>,
}

impl AsRead {
    pub fn of(source: &Source, options: &ReadOptions, is_one_of_several: bool) -> Self {
        let is_judged_alone = is_one_of_several && !options.ranges_in(source).is_empty();
        let fault = if is_judged_alone { refusal_of(source, options) } else { None };
        let ranges = ranges_as_read(source, options);
        let is_guess = options.ranges_in(source).is_empty();
        Self {
            guess_changes_reading: is_guess && guess_changes_reading(source, options, &ranges),
            fault: fault.map(|error| error.to_string()),
            own_questions: is_one_of_several.then(|| own_questions(source, options)),
            ranges,
        }
    }
}

/// One of a station's tables, with its cells and the ranges by which it is read.
pub(super) struct PointedTable<'a> {
    pub place: usize,
    pub source: &'a Source,
    pub cells: &'a Result<RawCells, ReadError>,
    pub as_read: &'a AsRead,
}

pub(super) fn pointing(table: &PointedTable, read: &Read, options: &ReadOptions, view: PointingView) -> Pointing {
    let saved: Vec<CellRange> = options.ranges_in(table.source).into_iter().cloned().collect();
    let ranges = if saved.is_empty() && view.hides_guess { Vec::new() } else { table.as_read.ranges.clone() };
    let elements = elements(table.source, read);
    let replaced_choices = replaced_choices(table.source, read, options, &elements);
    let shown = ShownRanges { table: table.place, saved, ranges, replaced_choices };
    let cells = match table.cells {
        Ok(cells) => cells,
        Err(error) => return Pointing { shown, problem: Some(error.to_string()), ..Pointing::default() },
    };
    let (_, rows) = paged(cells.line_count, view.page, PointingView::LINES);
    let (_, columns) = paged(cells.column_count, view.column_page, PointingView::COLUMNS);
    let line = |row: usize| {
        let padded = cells.on_line(row + 1).chain(std::iter::repeat(""));
        padded.skip(columns.start).take(columns.len()).map(|cell| cell.chars().take(LONGEST_SHOWN).collect()).collect()
    };
    let are_dates_incomplete = matches!(read.reading, Err(ReadError::IncompleteDates(..)));
    Pointing {
        shown,
        problem: None,
        fault: table.as_read.fault.clone(),
        offers_guess: table.as_read.guess_changes_reading && !view.hides_guess,
        others_questions: others_questions(table.as_read, read),
        top: rows.start + 1,
        left: columns.start,
        lines: rows.map(line).collect(),
        line_count: cells.line_count,
        column_count: cells.column_count,
        elements,
        cadence: read.station().map(Station::cadence).or_else(|| cadence_of(&table.as_read.ranges)),
        needs_year: options.year.is_some() || are_dates_incomplete,
        needs_month: options.month.is_some() || are_dates_incomplete,
    }
}

fn others_questions(as_read: &AsRead, read: &Read) -> Vec<Notice> {
    let Some(own) = &as_read.own_questions else { return Vec::new() };
    let all = match &read.reading {
        Ok(reading) => reading.notices.clone(),
        Err(_) => read.document.as_deref().map(Document::ways_forward).unwrap_or_default(),
    };
    all.into_iter().filter(|notice| notice.is_question() && !own.contains(notice)).collect()
}

fn cadence_of(ranges: &[CellRange]) -> Option<Cadence> {
    ranges.iter().find_map(|range| match Content::parse(&range.meaning).ok()?.role()? {
        Role::Week => Some(Cadence::Week),
        Role::Dekad => Some(Cadence::Dekad),
        _ => None,
    })
}

/// A part of sheets that are read together has its sheet's name after its file's.
fn is_of(part: &Part, source: &Source) -> bool {
    let Some(rest) = part.cells.file().strip_prefix(&source.name) else { return false };
    rest.is_empty() || rest.trim_start() == format!("[{}]", source.sheet_name())
}

fn elements(source: &Source, read: &Read) -> Vec<ColumnMenus> {
    let mut menus: Vec<ColumnMenus> = Vec::new();
    let parts = read.document.iter().flat_map(|document| &document.parts).enumerate();
    for (index, part) in parts.filter(|(_, part)| is_of(part, source)) {
        let values = read.reading.as_ref().ok().map(|reading| &reading.parts[index]);
        for column in part.element_columns() {
            if menus.len() < MOST_ELEMENTS && menus.iter().all(|known| known.header != part.columns[column].header) {
                menus.push(ColumnMenus::of(part, values, column));
            }
        }
    }
    menus
}

/// A choice for a header overrules a range, so it must not outlast the range that has taken it in. Those for another
/// table, or for a variable that the table itself names, stay.
fn replaced_choices(source: &Source, read: &Read, options: &ReadOptions, elements: &[ColumnMenus]) -> Vec<String> {
    let Some(document) = &read.document else { return Vec::new() };
    let is_needed = |header: &String| {
        let is_in = |part: &Part| part.columns.iter().any(|column| column.header == *header);
        elements.iter().any(|element| element.header == *header)
            || document.parts.iter().any(|part| !is_of(part, source) && is_in(part))
    };
    options.columns.keys().filter(|header| !is_needed(header)).cloned().collect()
}
