//! A range of labels: cells that say when, where or of what the values beside them are.

use std::borrow::Cow;

use super::span::{Direction, Span, meet};
use super::values::Values;
use crate::table::error::RangeError;
use crate::table::layout::across::{Across, Key};
use crate::table::layout::period::Period;
use crate::table::layout::raw::Raw;
use crate::table::range::{Area, Content};
use crate::table::source::Grid;
use crate::table::source::calendar::spelling;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{role_of, words};
use crate::terms::{Meaning, Role, month_in_roman, month_named};

pub struct Labels<'a> {
    pub area: Area,
    pub content: Content,
    pub span: Span,
    /// `None` for a single cell, which labels every value.
    pub direction: Option<Direction>,
    /// One for each of its rows, or each of its columns.
    pub cells: Vec<Label<'a>>,
}

pub struct Label<'a> {
    pub text: Cow<'a, str>,
    /// The row or the column where it is written. A blank takes the label before it, as under a merged cell.
    pub written_at: usize,
    /// It heads a column of flags between the values.
    pub is_of_flags: bool,
}

impl<'a> Labels<'a> {
    pub fn new(raw: &'a Raw, area: Area, content: Content) -> Result<Self, RangeError> {
        let (grid, span) = (&*raw.grid, Span::of(raw, area));
        let direction = match (area.is_one_row(), area.is_one_column()) {
            (true, true) => None,
            (true, false) => Some(Direction::Across),
            (false, true) => Some(Direction::Down),
            (false, false) => return Err(RangeError::LabelsInBlock { cells: area.to_string() }),
        };
        let mut cells: Vec<Label> = Vec::new();
        for row in span.rows.clone() {
            for column in span.columns.clone() {
                let place = if direction == Some(Direction::Across) { column } else { row };
                let (text, written_at) = match (grid.cell(row, column), cells.last()) {
                    ("", Some(before)) => (before.text.clone(), before.written_at),
                    (text, _) => (piece_of_title(text, content, direction.is_none()), place),
                };
                cells.push(Label { text, written_at, is_of_flags: false });
            }
        }
        if cells.iter().all(|label| label.text.is_empty()) {
            return Err(RangeError::Empty { cells: area.to_string() });
        }
        let mut labels = Self { area, content, span, direction, cells };
        if direction == Some(Direction::Across) {
            labels.read_as_header(grid);
        }
        Ok(labels)
    }

    /// A header can count in ways that a column cannot: `J F M`, or `VALUE1` to `VALUE31` with flags between.
    fn read_as_header(&mut self, grid: &Grid) {
        let Some(across) = Across::in_row(grid, self.span.rows.start, false) else { return };
        let role = match across.key {
            Key::Month => Role::Month,
            Key::Day => Role::Day,
            Key::Hour => Role::Hour,
            _ => return,
        };
        if self.content.role() != Some(role) {
            return;
        }
        let counted = across.columns[0].0..across.columns[across.columns.len() - 1].0;
        for (column, label) in self.span.columns.clone().zip(&mut self.cells) {
            match across.columns.iter().find(|own| own.0 == column) {
                Some((_, text)) => label.text = Cow::Owned(text.clone()),
                None => label.is_of_flags = counted.contains(&column),
            }
        }
    }

    /// Empties the blanks that took a header, such as `Year`, for their label.
    pub fn forget_headers(&mut self, values: &[Values]) {
        let (Some(direction), Some(role), start) = (self.direction, self.content.role(), self.start()) else { return };
        let is_header = |label: &Label| {
            let text = &label.text;
            // A year or a station may have a line of its own, over its values.
            let could_be_label = if role.is_time() {
                text.contains(char::is_numeric) || month_of(text).is_some()
            } else {
                role_of(text) != Some(role) || words(text).len() > 1
            };
            !could_be_label && !values.iter().any(|of| of.span.along(direction).contains(&label.written_at))
        };
        let mut is_under_header = false;
        for (at, label) in (start..).zip(&mut self.cells) {
            if label.written_at + 1 == at {
                is_under_header = is_header(label);
            }
            if label.written_at < at && is_under_header {
                label.text = Cow::Borrowed("");
            }
        }
    }

    /// What it holds, without any order of dates. Ranges of one kind fill one column.
    pub fn kind(&self) -> Content {
        self.content.role().map_or(self.content, |role| Content::Known(Meaning::of(role)))
    }

    /// Whether a value cannot be placed without it. A position or a unit may be lacking.
    pub fn is_needed(&self) -> bool {
        self.content != Content::Unit
            && !matches!(self.content.role(), Some(Role::Latitude | Role::Longitude | Role::Elevation))
    }

    /// Its first row if it runs down, or its first column if it runs across.
    pub fn start(&self) -> usize {
        self.span.along(self.direction.unwrap_or(Direction::Down)).start
    }

    /// The column that labels `column` of these values. Where spaces divide the cells or the corner is lost, labels
    /// do not stand over their values, and as many of each are paired in order.
    pub fn column_for(&self, grid: &Grid, values: &Span, column: usize) -> usize {
        let own = &self.span.columns;
        let may_be_shifted = grid.separator == b' ' || own.start == 0;
        if may_be_shifted && own.len() == values.columns.len() {
            column - values.columns.start + own.start
        } else {
            column
        }
    }

    pub fn reaches_any(&self, grid: &Grid, values: &Span) -> bool {
        match self.direction {
            None => true,
            Some(Direction::Down) => meet(&self.span.rows, &values.rows),
            Some(Direction::Across) => {
                values.columns.clone().any(|at| self.span.columns.contains(&self.column_for(grid, values, at)))
            }
        }
    }

    /// `None` if it does not reach that cell of these values.
    pub fn distance(&self, grid: &Grid, values: &Span, row: usize, column: usize) -> Option<Distance> {
        let (own_row, own_column) = (self.span.rows.start, self.span.columns.start);
        let mut distance = Distance::default();
        match self.direction {
            Some(Direction::Down) if self.span.rows.contains(&row) => {
                distance.is_after = own_column > column;
                distance.columns = own_column.abs_diff(column);
            }
            Some(Direction::Across) if self.span.columns.contains(&self.column_for(grid, values, column)) => {
                distance.is_after = own_row > row;
                distance.rows = own_row.abs_diff(row);
            }
            Some(_) => return None,
            None => {
                distance.is_after = own_row > row;
                distance.rows = own_row.abs_diff(row);
                // A title may be centred over its block.
                distance.is_over_others = values.columns.len() > 1 && !values.columns.contains(&own_column);
                distance.is_to_the_right = own_column > column;
                distance.columns = own_column.abs_diff(column);
            }
        }
        Some(distance)
    }
}

/// From a value to a range of labels. The fields are in order of weight, and the least is the nearest.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Distance {
    is_after: bool,
    rows: usize,
    is_over_others: bool,
    is_to_the_right: bool,
    columns: usize,
}

/// From 1, if the name is known.
pub fn month_of(name: &str) -> Option<u32> {
    match spelling(name) {
        Some(parts) if !parts.is_within_month() => parts.month.map(u32::from),
        _ => month_in_roman(name),
    }
}

/// The year or the month in a cell such as `Rainfall, March 2004`.
fn piece_of_title(text: &str, content: Content, is_alone: bool) -> Cow<'_, str> {
    let piece = match content.role() {
        Some(Role::Year) if cell::kind(text) == Kind::Text || is_alone => {
            Period::in_titles([text.to_owned()].into_iter()).year.map(|year| year.to_string())
        }
        Some(Role::Month) if is_alone && cell::kind(text) == Kind::Text => {
            let months: Vec<u32> = words(text).iter().filter_map(|word| month_named(word)).collect();
            if let [month] = months[..] { Some(month.to_string()) } else { None }
        }
        _ => None,
    };
    piece.map_or(Cow::Borrowed(text), Cow::Owned)
}
