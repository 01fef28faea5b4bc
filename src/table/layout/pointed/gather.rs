//! Gives each value its labels, and gathers the values that share them into a row.

use super::labels::{Label, Labels};
use super::marks::Marks;
use super::months::Twelve;
use super::span::Direction;
use super::values::Values;
use crate::table::error::ReadError;
use crate::table::layout::gathered::Gathered;
use crate::table::providers::Flags;
use crate::table::range::{Area, Content};
use crate::table::source::cell::{self, Kind};
use crate::terms::Role;

/// A range of values, as it goes into a table.
pub struct Member<'a> {
    pub values: &'a Values,
    /// Those that reach any of its cells.
    pub labels: Vec<&'a Labels<'a>>,
    pub twelve: Option<Twelve>,
    /// Of its column, unless its labels name each value's variable.
    pub header: String,
}

/// A column of labels.
pub struct KeyColumn {
    pub kind: Content,
    pub header: String,
}

/// Values that were pointed at and could not be read.
#[derive(Default)]
pub struct Lost {
    pub unlabelled: Vec<Area>,
    /// Lines whose cells may have slipped into other columns.
    pub uneven_lines: Vec<usize>,
}

/// A column of a range of values, in rows where each kind of label comes from one range.
struct Strip<'a> {
    member: &'a Member<'a>,
    column: usize,
    /// The cells that each of its rows should have, where the separator can slip.
    usual_width: Option<usize>,
    /// For each key, and then for the element and the unit: the nearest range that reaches it.
    nearest: Vec<Option<&'a Labels<'a>>>,
    /// The column where the provider flags these values, and how to read that.
    flags: Option<(usize, &'static Flags)>,
}

pub fn gather(marks: &Marks, keys: &[KeyColumn], members: &[Member], lost: &mut Lost) -> Result<Gathered, ReadError> {
    let grid = &marks.raw.grid;
    let kinds: Vec<Content> = keys.iter().map(|key| key.kind).chain([Content::Element, Content::Unit]).collect();
    let widths: Vec<Option<usize>> = members.iter().map(|member| usual_width(marks, member.values)).collect();
    let mut gathered = Gathered::default();
    for edges in marks.edges().windows(2) {
        let strips = strips(marks, members, &widths, &kinds, edges[0]);
        for row in (edges[0]..edges[1]).filter(|&row| Some(grid.cell(row, 0)) != marks.raw.provider.status_row) {
            for strip in strips.iter().take_while(|strip| strip.column < grid.width(row)) {
                strip.put(marks, row, keys, &mut gathered, lost)?;
            }
        }
    }
    Ok(gathered)
}

/// Spaces do not show which cell is lacking, and a decimal comma makes two cells of one.
fn usual_width(marks: &Marks, values: &Values) -> Option<usize> {
    let (grid, rows) = (&marks.raw.grid, values.span.rows.clone());
    (rows.len() > 2 && b" ,".contains(&grid.separator)).then(|| grid.usual_width(rows))
}

/// Those of the band of rows that starts at `row`, from the left.
fn strips<'a>(
    marks: &Marks,
    members: &'a [Member<'a>],
    widths: &[Option<usize>],
    kinds: &[Content],
    row: usize,
) -> Vec<Strip<'a>> {
    let (grid, provider) = (&marks.raw.grid, marks.raw.provider);
    // The files that have columns of flags start with their headers.
    let headers: Vec<String> = grid.cells(0).map(str::to_owned).collect();
    let mut strips = Vec::new();
    for (member, &usual_width) in members.iter().zip(widths) {
        let span = &member.values.span;
        if !span.rows.contains(&row) {
            continue;
        }
        for column in span.columns.clone().filter(|&at| !marks.is_label(row, at) && !marks.is_ignored(row, at)) {
            let nearest = |&kind: &Content| {
                let of_kind = member.labels.iter().filter(|labels| labels.kind() == kind);
                let reaching = of_kind.filter_map(|&of| Some((of.distance(grid, span, row, column)?, of)));
                reaching.min_by(|a, b| a.0.cmp(&b.0)).map(|(_, labels)| labels)
            };
            let flags = if column < headers.len() { provider.flags_of(&headers, column) } else { None };
            strips.push(Strip { member, column, usual_width, nearest: kinds.iter().map(nearest).collect(), flags });
        }
    }
    strips.sort_by_key(|strip| strip.column);
    strips
}

/// A value's label from one range.
#[derive(Clone, Copy)]
struct Found<'a> {
    range: &'a Labels<'a>,
    label: &'a Label<'a>,
    /// It is written in an earlier row or column of the same values.
    is_borrowed: bool,
}

impl<'a> Strip<'a> {
    fn put(
        &self,
        marks: &Marks,
        row: usize,
        keys: &[KeyColumn],
        gathered: &mut Gathered,
        lost: &mut Lost,
    ) -> Result<(), ReadError> {
        let (grid, Member { values, twelve, header, .. }) = (&marks.raw.grid, self.member);
        let (value, line) = (grid.cell(row, self.column), grid.line(row));
        let found: Vec<Option<Found>> = self.nearest.iter().map(|&of| Some(self.label(marks, of?, row))).collect();
        let is_header_again = value == header;
        let is_rejected = self.flags.is_some_and(|(at, flags)| (flags.rejects)(grid.cell(row, at)));
        if value.is_empty()
            || is_header_again
            || is_rejected
            || found.iter().flatten().any(|found| found.label.is_of_flags)
        {
            return Ok(());
        }
        let has_slipped = |usual: usize| {
            let is_short = grid.separator == b' ' && grid.width(row) < usual;
            is_short || grid.cells(row).skip(usual).any(|cell| cell::kind(cell) == Kind::Number)
        };
        if self.usual_width.is_some_and(has_slipped) {
            if lost.uneven_lines.last() != Some(&line) && value.contains(char::is_numeric) {
                lost.uneven_lines.push(line);
            }
            return Ok(());
        }
        let month = twelve.map(|twelve| twelve.month(grid, values, row, self.column).to_string());
        let text = |at: usize| match (&month, found[at]) {
            (Some(month), None) if keys.get(at).is_some_and(|key| key.kind.role() == Some(Role::Month)) => month,
            (_, Some(own)) if !is_anothers(own, &found) => &*own.label.text,
            _ => "",
        };
        if !self.is_labelled(&found, keys, text) {
            if value.contains(char::is_numeric) {
                lost.unlabelled.push(Area::cell(line, self.column));
            }
            return Ok(());
        }
        let variable = match (text(keys.len()), text(keys.len() + 1)) {
            ("", _) => gathered.variable(header)?,
            (element, "") => gathered.variable(element)?,
            (element, unit) => gathered.variable(&format!("{element} ({unit})"))?,
        };
        gathered.put(line, keys.iter().enumerate().map(|(at, key)| (key.header.as_str(), text(at))), variable, value)
    }

    fn label(&self, marks: &Marks, range: &'a Labels<'a>, row: usize) -> Found<'a> {
        let span = &self.member.values.span;
        let (place, first) = match range.direction {
            None => (range.start(), range.start()),
            Some(Direction::Down) => (row, span.rows.start),
            Some(Direction::Across) => {
                let column_for = |column: usize| range.column_for(&marks.raw.grid, span, column);
                (column_for(self.column), column_for(span.columns.start))
            }
        };
        let label = &range.cells[place - range.start()];
        Found { range, label, is_borrowed: (first..place).contains(&label.written_at) }
    }

    /// A row or a column with no label of its own, such as one of totals, must not pass for the one before it.
    fn is_labelled<'t>(&self, found: &[Option<Found>], keys: &[KeyColumn], text: impl Fn(usize) -> &'t str) -> bool {
        let is_lacking = |labels: &&Labels| {
            let at = keys.iter().position(|key| key.kind == labels.kind()).unwrap_or(keys.len());
            labels.is_needed() && text(at).is_empty()
        };
        let has_own = |direction: Direction| {
            let mut along =
                found.iter().flatten().filter(|own| own.range.is_needed() && own.range.direction == Some(direction));
            self.member.twelve.is_some_and(|twelve| twelve.direction == direction)
                || along.clone().next().is_none()
                || along.any(|own| !own.is_borrowed)
        };
        !self.member.labels.iter().any(is_lacking) && has_own(Direction::Down) && has_own(Direction::Across)
    }
}

/// Whether a position is that of the station before, or a unit that of the element before.
fn is_anothers(own: Found, all: &[Option<Found>]) -> bool {
    let is_owner = |other: &&Found| match own.range.content {
        Content::Unit => other.range.content == Content::Element,
        _ => other.range.content.role() == Some(Role::Station),
    };
    let has_changed_since = |owner: &Found| {
        let earlier = own.label.written_at.checked_sub(owner.range.start()).and_then(|at| owner.range.cells.get(at));
        owner.range.direction == own.range.direction && earlier.is_some_and(|earlier| earlier.text != owner.label.text)
    };
    !own.range.is_needed()
        && own.range.direction.is_some()
        && all.iter().flatten().filter(is_owner).any(has_changed_since)
}
