//! A source's cells, before any table is looked for among them.

use std::ops::Range;
use std::rc::Rc;

use super::period::Period;
use super::section::Section;
use super::site;
use crate::table::error::ReadError;
use crate::table::limits::MAX_COLUMNS;
use crate::table::providers::{Provider, Rewrite, provider_of};
use crate::table::range::Area;
use crate::table::source::cell::{self, Kind};
use crate::table::source::{Grid, Source, tidied, with_rows_restored};
use crate::text::folded;

/// More notes than this are prose, not a description of the table.
pub const MOST_NOTES: usize = 200;
/// Characters in which a provider is looked for.
const HEAD_LENGTH: usize = 12_000;

pub struct Raw {
    file: String,
    text: String,
    head: String,
    pub provider: &'static Provider,
    pub grid: Rc<Grid>,
}

impl Raw {
    pub fn of(source: &Source) -> Result<Self, ReadError> {
        let text = tidied(source.text());
        let text = with_rows_restored(&text).unwrap_or(text);
        let head: String = text.chars().take(HEAD_LENGTH).collect();
        let folded_head = folded(&head);
        if folded_head.trim_start().starts_with('<') && ["<html", "<table"].iter().any(|tag| folded_head.contains(tag))
        {
            return Err(ReadError::WebPage(source.name.clone()));
        }
        let provider = provider_of(&folded_head);
        let grid = Rc::new(grid_of(&text, provider)?);
        Ok(Self { file: source.name.clone(), text, head, provider, grid })
    }

    /// The cells that ranges refer to. The usual separator is the one that gives rows of values, and rows with more
    /// unknown words than numbers give it nothing to go by. They are split at the mark that sets most numbers free.
    pub fn to_point_at(source: &Source) -> Result<Self, ReadError> {
        const SAMPLED_LINES: usize = 120;
        let mut raw = Self::of(source)?;
        let lines = || raw.text.lines().filter(|line| !line.trim().is_empty());
        let sample: Vec<&str> = lines().step_by(lines().count() / SAMPLED_LINES + 1).collect();
        let (line_count, sample) = (sample.len(), sample.join("\n"));
        let rows_with_numbers = |separator: u8| {
            let grid = Grid::split_at(&sample, separator);
            (0..grid.len()).filter(|&row| grid.cells(row).any(|cell| cell::kind(cell) == Kind::Number)).count()
        };
        let own = rows_with_numbers(raw.grid.separator);
        if raw.provider.rewrite.is_some() || 2 * own >= line_count {
            return Ok(raw);
        }
        let is_better = |&separator: &u8| rows_with_numbers(separator) > 2 * own;
        let is_narrow = |separator: u8| {
            lines().all(|line| line.split(char::from(separator)).filter(|cell| !cell.is_empty()).count() <= MAX_COLUMNS)
        };
        if let Some(separator) = b"\t;|, ".iter().copied().find(is_better)
            && is_narrow(separator)
        {
            raw.grid = Rc::new(Grid::split_at(&raw.text, separator));
        }
        Ok(raw)
    }

    /// A section with no rows or columns yet, and all that the provider and the notes say of the file.
    pub fn whole_file(&self, note_rows: &[usize]) -> Section {
        let Self { grid, provider, head, .. } = self;
        let notes = Rc::new(as_written(&self.text, grid, note_rows));
        Section {
            file: self.file.clone(),
            headers: Vec::new(),
            aliases: Vec::new(),
            is_headed: false,
            grid: grid.clone(),
            rows: Vec::new(),
            site: (provider.site)(head).unwrap_or_default().or(&site::in_notes(grid, note_rows, &notes)),
            positions: Rc::new(site::listed_in_notes(&notes)),
            notes,
            provider,
            is_utc: (provider.is_utc)(&folded(head)),
            subject: None,
            period: Period::default(),
            others_columns: Vec::new(),
            has_assumed_months: false,
            unknown_first_month: None,
            origins: Vec::new(),
            pointed: None,
        }
    }

    /// The rows of the grid that lie on an area's lines.
    pub fn rows_in(&self, area: Area) -> Range<usize> {
        self.rows_before(area.top)..self.rows_before(area.bottom + 1)
    }

    /// A header that a provider's rewriting adds has no line of its own, and so lies before line 1.
    fn rows_before(&self, line: usize) -> usize {
        let has_added_header = matches!(self.provider.rewrite, Some(Rewrite::UnderNewHeader(_)));
        let (mut low, mut high) = (usize::from(has_added_header).min(self.grid.len()), self.grid.len());
        while low < high {
            let middle = (low + high) / 2;
            if self.grid.line(middle) < line {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }
}

fn grid_of(text: &str, provider: &Provider) -> Result<Grid, ReadError> {
    match provider.rewrite {
        None => Grid::split(text),
        Some(Rewrite::InPlace(rewrite)) => Grid::split(&rewrite(text)),
        Some(Rewrite::UnderNewHeader(rewrite)) => {
            let mut grid = Grid::split(&rewrite(text))?;
            grid.discount_header();
            Ok(grid)
        }
    }
}

/// A note's own commas are not separators.
fn as_written(text: &str, grid: &Grid, note_rows: &[usize]) -> Vec<String> {
    let lines: Vec<&str> = text.lines().take(note_rows.last().map_or(0, |&row| grid.line(row))).collect();
    let note = |&row: &usize| match lines.get(grid.line(row) - 1) {
        Some(line) if grid.separator == b',' => line.trim_matches([',', '"', ' ']).chars().take(400).collect(),
        _ => grid.sentence(row).chars().take(400).collect(),
    };
    note_rows.iter().map(note).collect()
}
