//! All the ranges of one source, found in its grid and checked.

use super::labels::Labels;
use super::months::number_months;
use super::span::Span;
use super::titles::name_stations;
use super::values::Values;
use crate::notice::Finding;
use crate::station::Site;
use crate::table::error::{RangeError, ReadError};
use crate::table::layout::gathered::MOST_CELLS;
use crate::table::layout::raw::Raw;
use crate::table::range::{Area, CellRange, Content, MAX_RANGES};
use crate::terms::Role;

pub struct Marks<'a> {
    pub raw: &'a Raw,
    pub labels: Vec<Labels<'a>>,
    /// From the top, and then from the left.
    pub values: Vec<Values>,
    /// Of stations that are named in the titles of their blocks.
    pub sites: Vec<Site>,
    /// Cells to leave out of any range of values.
    ignored: Vec<Span>,
}

impl<'a> Marks<'a> {
    pub fn new(
        raw: &'a Raw,
        ranges: &[&CellRange],
        first_month: Option<u32>,
        findings: &mut Vec<Finding>,
    ) -> Result<Self, ReadError> {
        if ranges.len() > MAX_RANGES {
            return Err(RangeError::TooMany { most: MAX_RANGES }.into());
        } else if let Some(range) = ranges.iter().find(|range| range.is_displaced) {
            return Err(RangeError::Displaced { cells: range.cells.to_string() }.into());
        }
        let mut marks = Self { raw, labels: Vec::new(), values: Vec::new(), sites: Vec::new(), ignored: Vec::new() };
        let mut of_values: Vec<(Area, Content)> = Vec::new();
        for range in ranges {
            let content = Content::parse(&range.meaning)?;
            if content.role() == Some(Role::Ignore) {
                marks.ignored.push(Span::of(raw, range.cells));
            } else if !content.is_values() {
                marks.labels.push(Labels::new(raw, range.cells, content)?);
            } else if let Some((earlier, _)) = of_values.iter().find(|earlier| earlier.0.overlaps(range.cells)) {
                return Err(RangeError::Overlap { first: earlier.to_string(), second: range.cells.to_string() }.into());
            } else {
                of_values.push((range.cells, content));
            }
            if marks.labels.iter().map(|labels| labels.cells.len()).sum::<usize>() > MOST_CELLS {
                return Err(ReadError::TooManyRows);
            }
        }
        of_values.sort_by_key(|(area, _)| (area.top, area.left));
        let label_spans: Vec<&Span> = marks.labels.iter().map(|labels| &labels.span).collect();
        for (area, content) in of_values {
            marks.values.push(Values::new(raw, area, content, &label_spans)?);
        }
        if marks.values.is_empty() {
            return Err(RangeError::NoValues.into());
        }
        number_months(&mut marks.labels, &marks.values, first_month, findings)?;
        marks.labels.iter_mut().for_each(|labels| labels.forget_headers(&marks.values));
        marks.sites = name_stations(raw, &mut marks.labels, &marks.values);
        Ok(marks)
    }

    pub fn is_label(&self, row: usize, column: usize) -> bool {
        self.labels.iter().any(|labels| labels.span.holds(row, column))
    }

    pub fn is_ignored(&self, row: usize, column: usize) -> bool {
        self.ignored.iter().any(|span| span.holds(row, column))
    }

    /// The ranges of labels that reach any of these values. Only values of no stated variable take its name.
    pub fn labels_of(&self, values: &Values) -> Vec<&Labels<'a>> {
        let applies = |labels: &&Labels| labels.content.role().is_some() || values.content == Content::Value;
        self.labels.iter().filter(applies).filter(|labels| labels.reaches_any(&self.raw.grid, &values.span)).collect()
    }

    /// The rows at which any range starts or ends, in order. Between two of them a column keeps its ranges of labels.
    pub fn edges(&self) -> Vec<usize> {
        let mut edges: Vec<usize> = self.spans().flat_map(|span| [span.rows.start, span.rows.end]).collect();
        edges.sort();
        edges.dedup();
        edges
    }

    /// Of a row's first `width` columns, those that no range has.
    pub fn free_columns(&self, row: usize, width: usize) -> Vec<usize> {
        let mut is_free = vec![true; width];
        for span in self.spans().filter(|span| span.rows.contains(&row)) {
            is_free[span.columns.start.min(width)..span.columns.end.min(width)].fill(false);
        }
        (0..width).filter(|&column| is_free[column]).collect()
    }

    fn spans(&self) -> impl Iterator<Item = &Span> {
        let labels = self.labels.iter().map(|labels| &labels.span);
        labels.chain(self.values.iter().map(|values| &values.span)).chain(&self.ignored)
    }
}
