//! The tables of one source, by the best of its whole readings.
//!
//! The first reading goes by the look of the cells. If its outcome fails a check, each other layout and header is
//! carried through in the same way, and the best outcome is kept.

use super::outcome::{Outcome, is_final};
use super::strays::without_strays;
use crate::notice::Finding;
use crate::table::error::ReadError;
use crate::table::infer::Part;
use crate::table::layout::{Raw, Section, pointed_sections, possible_header_lines, sections};
use crate::table::limits::{MAX_ROWS, MAX_STATIONS};
use crate::table::options::ReadOptions;
use crate::table::source::Source;
use crate::terms::{Layout, Shape};

/// Bytes. A longer text is an archive's, with a plain layout, and would take too long to read ten times.
const LONGEST_TEXT_RETRIED: usize = 4_000_000;
/// Points of an outcome's score. Another reading must be better than the first by this much to replace it, and two that
/// are nearer are a question.
const MARGIN: f64 = 4.0;

struct WholeReading {
    shape: Shape,
    parts: Vec<Part>,
    outcome: Outcome,
}

/// Of the sheet in use.
pub fn parts_of(source: &Source, options: &ReadOptions) -> Result<Vec<Part>, ReadError> {
    let ranges = options.ranges_in(source);
    if !ranges.is_empty() {
        return carried_through(pointed_sections(source, &ranges, options.month)?, options);
    }
    let raw = Raw::of(source)?;
    let read_as = |shape: Shape| {
        let parts = carried_through(sections(&raw, source, shape)?, options)?;
        Ok(WholeReading { shape, outcome: Outcome::of(&parts, options), parts })
    };
    let chosen = Shape { layout: options.layout, header_line: options.header_row };
    if chosen != Shape::default() || source.text().len() > LONGEST_TEXT_RETRIED {
        return carried_through(sections(&raw, source, chosen)?, options);
    }
    let first: Result<WholeReading, ReadError> = read_as(chosen);
    match &first {
        Ok(first) if !first.outcome.passes() => {}
        Err(error) if !is_final(error) => {}
        _ => return first.map(|first| first.parts),
    }
    let layouts = Layout::ALL.map(|layout| Shape { layout: Some(layout.0), header_line: None });
    // A header that is named is taken however few its cells are, which would put them over the wrong columns.
    let is_header_short = matches!(first, Err(ReadError::TooManyCells { .. }));
    let lines = if is_header_short { Vec::new() } else { possible_header_lines(&raw) };
    let headers = lines.into_iter().map(|line| Shape { layout: None, header_line: Some(line) });
    let others = layouts.into_iter().chain(headers).filter_map(|shape| read_as(shape).ok());
    let has_weather = first.as_ref().is_ok_and(|first| first.outcome.has_weather);
    let may_replace = |other: &WholeReading| other.outcome.is_sensible() && (other.outcome.passes() || !has_weather);
    best_of(first, others.filter(may_replace).collect())
}

fn carried_through(sections: Vec<Section>, options: &ReadOptions) -> Result<Vec<Part>, ReadError> {
    check_size(sections.iter().map(|section| section.rows.len()))?;
    let parts: Result<Vec<Part>, ReadError> = sections.into_iter().map(|section| Part::new(section, options)).collect();
    Ok(without_strays(parts?))
}

/// Of equals, the earlier is taken.
fn best_of(first: Result<WholeReading, ReadError>, mut others: Vec<WholeReading>) -> Result<Vec<Part>, ReadError> {
    let first_score = first.as_ref().map_or(f64::MIN, |first| first.outcome.score());
    others.retain(|other| other.outcome.score() >= first_score + MARGIN);
    others.sort_by(|a, b| b.outcome.score().total_cmp(&a.outcome.score()));
    let mut others = others.into_iter();
    let Some(mut best) = others.next() else { return first.map(|first| first.parts) };
    let mut rivals: Vec<WholeReading> = Vec::new();
    for other in others.take_while(|other| other.outcome.score() > best.outcome.score() - MARGIN) {
        if other.outcome.has_weather && !rivals.iter().chain([&best]).any(|known| are_alike(known, &other)) {
            rivals.push(other);
        }
    }
    let mut rivals: Vec<Shape> = rivals.iter().map(|rival| rival.shape).collect();
    // Twelve columns under unknown names could as well be twelve stations or variables.
    if best.parts.iter().any(|part| part.cells.section.unknown_first_month.is_some()) {
        rivals.push(Shape { layout: Some(Layout::Down), header_line: None });
    }
    best.parts[0].findings.push(Finding::ShapeGuessed { taken: best.shape, rivals });
    Ok(best.parts)
}

/// Whether two readings take the same weather from the same rows.
fn are_alike(first: &WholeReading, second: &WholeReading) -> bool {
    let in_use = |part: &Part| {
        let columns = part.columns.all_with(|role| role.variable().is_some()).into_iter();
        let first_cells = columns.map(|at| (part.columns.role(at), part.cells.text(0, at).to_owned()));
        (part.cells.row_count(), part.first_date(), first_cells.collect::<Vec<_>>())
    };
    first.parts.iter().map(in_use).eq(second.parts.iter().map(in_use))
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
