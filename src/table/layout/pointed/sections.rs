//! Sorts the ranges of values into tables: those with the same kinds of label, and one unit for each variable.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::gather::{KeyColumn, Lost, Member, gather};
use super::headers::{header_of, text_rows};
use super::labels::Labels;
use super::marks::Marks;
use super::months::Twelve;
use super::span::{Direction, Span, filled_width, meet};
use super::unmarked::unmarked;
use super::values::Values;
use crate::notice::Finding;
use crate::station::Site;
use crate::table::error::{RangeError, ReadError};
use crate::table::layout::origin::Origin;
use crate::table::layout::period::Period;
use crate::table::layout::raw::{MOST_NOTES, Raw};
use crate::table::layout::section::{Pointed, Section};
use crate::table::range::{Area, CellRange, Content};
use crate::table::source::Source;
use crate::table::vocabulary::{role_of, stated_unit};
use crate::terms::{Meaning, Role, Unit};
use crate::text::Few;

struct Table<'a> {
    /// Of its columns of labels.
    kinds: Vec<Content>,
    members: Vec<Member<'a>>,
}

/// `first_month` is the user's word on the first of twelve unknown names.
pub fn pointed_sections(
    source: &Source,
    ranges: &[&CellRange],
    first_month: Option<u32>,
) -> Result<Vec<Section>, ReadError> {
    let raw = Raw::to_point_at(source)?;
    let mut findings = Vec::new();
    let marks = Marks::new(&raw, ranges, first_month, &mut findings)?;
    let mut tables: Vec<Table> = Vec::new();
    for values in &marks.values {
        let member = member(&marks, values, &mut findings)?;
        let kinds = kinds_of(&marks, &member);
        if let Some(earlier) = tables.iter().flat_map(|table| &table.members).find(|earlier| repeats(earlier, &member))
        {
            let (first, second) = (earlier.values.area.to_string(), values.area.to_string());
            return Err(RangeError::SameVariable { first, second }.into());
        }
        match tables.iter_mut().find(|table| table.kinds == kinds && table.has_room_for(&member)) {
            Some(table) => table.add(member),
            None => tables.push(Table { kinds, members: vec![member] }),
        }
    }

    let first_row = marks.values.iter().map(|values| values.span.rows.start).min().unwrap_or(0);
    let titles = text_rows(&marks, first_row).into_iter().rev().map(|row| raw.grid.sentence(row));
    let period =
        Period::in_titles(titles.chain([source.sheet_name().to_owned(), source.stem().to_owned()])).on_sheet_of(source);
    let mut whole_file = Section { period, ..raw.whole_file(&note_rows(&marks, first_row)) };
    if !marks.sites.is_empty() {
        // The first position in the notes is that of one station alone.
        whole_file.site = Site::default();
        whole_file.positions = Rc::new([&marks.sites[..], &whole_file.positions[..]].concat());
    }
    let mut lost = Lost::default();
    let mut sections = Vec::new();
    for table in &tables {
        sections.extend(table.section(&marks, &whole_file, &mut lost)?);
    }
    findings.extend(losses(lost));
    findings.extend(unmarked(&marks));
    let Some(first) = sections.first_mut().and_then(|first| first.pointed.as_mut()) else {
        return Err(RangeError::NoDates { cells: marks.values[0].area.to_string() }.into());
    };
    first.findings = findings;
    Ok(sections)
}

fn member<'a>(marks: &'a Marks, values: &'a Values, findings: &mut Vec<Finding>) -> Result<Member<'a>, RangeError> {
    let labels = marks.labels_of(values);
    let twelve = Twelve::of(&marks.raw.grid, values, &labels);
    let is_dated = labels.iter().any(|of| of.content.role().is_some_and(|role| role.is_time() && role != Role::Year));
    if twelve.is_none() && !is_dated {
        return Err(RangeError::NoDates { cells: values.area.to_string() });
    } else if twelve.is_some() && !findings.contains(&Finding::TwelveValuesAssumed) {
        findings.push(Finding::TwelveValuesAssumed);
    }
    let header = header_of(marks, &values.span).unwrap_or_else(|| match values.content.role() {
        Some(role) if !role.is_repeatable() => role.label().to_owned(),
        _ => values.area.to_string(),
    });
    Ok(Member { values, labels, twelve, header })
}

/// In the order in which they were pointed at.
fn kinds_of(marks: &Marks, member: &Member) -> Vec<Content> {
    let mut kinds = Vec::new();
    for kind in marks.labels.iter().map(|labels| labels.kind()).filter(|kind| kind.role().is_some()) {
        if !kinds.contains(&kind) && member.labels.iter().any(|labels| labels.kind() == kind) {
            kinds.push(kind);
        }
    }
    kinds.extend(member.twelve.map(|_| Content::Known(Meaning::of(Role::Month))));
    kinds
}

/// Whether two ranges hold one variable, and have the very same labels.
fn repeats(earlier: &Member, member: &Member) -> bool {
    let (own, other) = (&member.values.span, &earlier.values.span);
    let role = member.values.content.role().filter(|role| !role.is_repeatable());
    let is_alone = |labels: &Labels| member.labels.iter().filter(|of| of.kind() == labels.kind()).count() == 1;
    let only_run = |direction: Direction| {
        member.labels.iter().all(|labels| labels.direction.is_none_or(|own| own == direction) && is_alone(labels))
    };
    let have_same_labels = member.labels.iter().map(|of| of.area).eq(earlier.labels.iter().map(|of| of.area));
    role.is_some()
        && role == earlier.values.content.role()
        && have_same_labels
        && [Direction::Down, Direction::Across]
            .into_iter()
            .any(|way| only_run(way) && meet(own.along(way), other.along(way)))
}

/// Whether the names beside values in long form include the variable that the other range holds.
fn names_variable_of(member: &Member, other: &Member) -> bool {
    let Some(role) = other.values.content.role() else { return false };
    let mut names = BTreeSet::new();
    for labels in member.labels.iter().filter(|labels| labels.content == Content::Element) {
        let is_beside = |at: &usize| labels.direction.is_none_or(|way| member.values.span.along(way).contains(at));
        names.extend((labels.start()..).zip(&labels.cells).filter(|(at, _)| is_beside(at)).map(|(_, own)| &*own.text));
    }
    names.into_iter().any(|name| role_of(name) == Some(role))
}

/// As the user or its header states it.
fn unit_of(member: &Member) -> Option<Unit> {
    let Content::Known(meaning) = member.values.content else { return None };
    meaning.unit.or_else(|| stated_unit(meaning.role.variable()?, &member.header))
}

impl<'a> Table<'a> {
    /// The member whose column this one's values go into as well.
    fn sharer(&self, member: &Member) -> Option<&Member<'a>> {
        let role = member.values.content.role();
        let has_stations = self.kinds.iter().any(|kind| kind.role() == Some(Role::Station));
        let is_more_of = |earlier: &Member| {
            let is_beside = meet(&earlier.values.span.rows, &member.values.span.rows);
            earlier.header == member.header && (has_stations || !is_beside)
        };
        let mut alike = self.members.iter().filter(|earlier| earlier.values.content.role() == role);
        alike.find(|earlier| role.is_some_and(|role| !role.is_repeatable()) || is_more_of(earlier))
    }

    /// A column has one unit, and a variable one column.
    fn has_room_for(&self, member: &Member) -> bool {
        let is_rival = |earlier: &Member| names_variable_of(earlier, member) || names_variable_of(member, earlier);
        self.sharer(member).is_none_or(|sharer| unit_of(sharer) == unit_of(member))
            && !self.members.iter().any(is_rival)
    }

    fn add(&mut self, mut member: Member<'a>) {
        if let Some(sharer) = self.sharer(&member) {
            member.header = sharer.header.clone();
        } else if self.members.iter().any(|earlier| earlier.header == member.header) {
            member.header = format!("{} ({})", member.header, member.values.area);
        }
        self.members.push(member);
    }

    /// A column of dates keeps its own header, which may say that its clock is UTC.
    fn key_column(&self, marks: &Marks, kind: Content) -> KeyColumn {
        let own_header = |member: &Member| {
            let labels = member.labels.iter().find(|of| of.kind() == kind && of.direction == Some(Direction::Down))?;
            let rows = labels.span.rows.start.max(member.values.span.rows.start)..labels.span.rows.end;
            header_of(marks, &Span { rows, ..labels.span.clone() })
        };
        let header = self.members.first().and_then(own_header).unwrap_or_else(|| kind.label().to_owned());
        KeyColumn { kind, header }
    }

    /// `None` if none of its values could be placed.
    fn section(&self, marks: &Marks, whole_file: &Section, lost: &mut Lost) -> Result<Option<Section>, ReadError> {
        let mut keys: Vec<KeyColumn> = Vec::new();
        for &kind in &self.kinds {
            let mut key = self.key_column(marks, kind);
            if keys.iter().any(|earlier| earlier.header == key.header) {
                key.header = format!("{} ({})", key.header, kind.label());
            }
            keys.push(key);
        }
        let (headers, grid) = gather(marks, &keys, &self.members, lost)?.finish();
        if grid.len() == 0 {
            return Ok(None);
        }
        let mut section = whole_file.rearranged(headers.clone(), grid);
        let mut meanings = Vec::new();
        for (at, header) in headers.iter().enumerate() {
            let sources: Vec<(Area, Content)> = match keys.get(at) {
                Some(key) => {
                    let labels = marks.labels.iter().filter(|labels| labels.kind() == key.kind);
                    labels.map(|labels| (labels.area, labels.content)).collect()
                }
                None => {
                    let members = self.members.iter().filter(|member| member.header == *header);
                    members.map(|member| (member.values.area, member.values.content)).collect()
                }
            };
            let content = sources.first().map(|source| source.1).or(keys.get(at).map(|key| key.kind));
            meanings.push(if let Some(Content::Known(meaning)) = content { Some(meaning) } else { None });
            section.origins.extend(sources.iter().map(|source| Origin::of_column(source.0, &section.headers[at])));
        }
        section.pointed = Some(Pointed { meanings, findings: Vec::new() });
        Ok(Some(section))
    }
}

/// The rows that hold neither values nor their header.
fn note_rows(marks: &Marks, first_row: usize) -> Vec<usize> {
    let grid = &marks.raw.grid;
    let is_header =
        |row: usize| row + 1 == first_row && filled_width(grid, row) >= filled_width(grid, first_row).max(2);
    let mut is_note = vec![true; grid.len()];
    for values in &marks.values {
        is_note[values.span.rows.clone()].fill(false);
    }
    (0..grid.len()).filter(|&row| is_note[row] && !is_header(row)).take(MOST_NOTES).collect()
}

fn losses(lost: Lost) -> Vec<Finding> {
    let mut findings = Vec::new();
    if !lost.unlabelled.is_empty() {
        findings.push(Finding::CellsUnlabelled { cells: Few::of(lost.unlabelled.iter().map(Area::to_string)) });
    }
    if !lost.uneven_lines.is_empty() {
        findings.push(Finding::LinesUneven { lines: Few::of(lost.uneven_lines.into_iter()) });
    }
    findings
}
