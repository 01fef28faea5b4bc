//! Which rows fit a model, and which test it.

use std::fmt;
use std::str::FromStr;

use crate::station::{Station, Variable};
use crate::text::quoted;

const MOST_BLOCKS: usize = 5;

/// Some years, written like `1980-2005` or `1992, 2000-2002`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Years(Vec<(i32, i32)>);

/// Why the fitting and test years cannot be used.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum PlanError {
    #[error("The years {} were not understood. Write them like 2006 or 1980-2005.", quoted(.0))]
    Unreadable(String),
    #[error("{0} is both a fitting year and a test year. A test is fair only on years that the fit never saw.")]
    Overlap(i32),
    #[error(
        "Fitting and test years were named, but the rows, or their long-term means, have no years. Clear those settings."
    )]
    NoYears,
    #[error("The fitting years have no measured radiation. The measurements run from {0} to {1}.")]
    NothingToFit(i32, i32),
}

impl FromStr for Years {
    type Err = PlanError;

    fn from_str(text: &str) -> Result<Self, PlanError> {
        let year = |text: &str| text.trim().parse().ok().filter(|year| (1..=9999).contains(year));
        let run = |run: &str| {
            let (first, last) = run.split_once(['-', '–', ':']).or(run.split_once("to")).unwrap_or((run, run));
            Some((year(first)?, year(last)?)).filter(|(first, last)| first <= last)
        };
        text.split(',').map(run).collect::<Option<_>>().map(Self).ok_or_else(|| PlanError::Unreadable(text.to_owned()))
    }
}

impl fmt::Display for Years {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let run =
            |&(first, last): &(i32, i32)| if first == last { first.to_string() } else { format!("{first}–{last}") };
        out.write_str(&self.0.iter().map(run).collect::<Vec<_>>().join(", "))
    }
}

impl Years {
    fn contains(&self, year: i32) -> bool {
        self.0.iter().any(|&(first, last)| (first..=last).contains(&year))
    }

    /// The years of some rows, which are in order.
    pub(crate) fn of_rows(station: &Station, rows: &[usize]) -> Self {
        let mut years: Vec<i32> = rows.iter().filter_map(|&row| station.dates[row].year()).collect();
        years.dedup();
        Self(years.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scheme {
    YearBlocks,
    Months,
    /// For a record within one calendar month.
    RowBlocks,
}

/// Only rows with a measurement appear in it.
pub struct Plan {
    /// In order.
    pub fitting: Vec<usize>,
    /// The fitting rows again, in the groups that are left out in turn.
    pub folds: Vec<Vec<usize>>,
    pub scheme: Scheme,
    /// Empty unless the user named years.
    pub test: Vec<usize>,
    /// The years set aside all come before the last fitting year.
    pub looks_back: bool,
}

impl Plan {
    /// Where only one set of years is named, the other is all the rest.
    pub fn new(station: &Station, train: Option<&Years>, test: Option<&Years>) -> Result<Self, PlanError> {
        let year = |row: usize| station.dates[row].year().unwrap_or_default();
        let years = station.years();
        let measured: Vec<usize> =
            (0..station.len()).filter(|&row| station.values(Variable::Radiation)[row].is_finite()).collect();
        if years.is_empty() && train.or(test).is_some() {
            return Err(PlanError::NoYears);
        }
        let is_named = |years: Option<&Years>, year: i32| years.map(|years| years.contains(year));
        if let Some(&both) =
            years.iter().find(|&&year| is_named(train, year) == Some(true) && is_named(test, year) == Some(true))
        {
            return Err(PlanError::Overlap(both));
        }
        let fits = |year: i32| is_named(train, year).unwrap_or(is_named(test, year) != Some(true));
        let tests = |year: i32| is_named(test, year).unwrap_or(!fits(year));
        let fitting: Vec<usize> = measured.iter().copied().filter(|&row| fits(year(row))).collect();
        if let (true, Some(&first), Some(&last)) = (fitting.is_empty(), measured.first(), measured.last()) {
            return Err(PlanError::NothingToFit(year(first), year(last)));
        }
        let last_of = |wanted: &dyn Fn(i32) -> bool| years.iter().copied().rfind(|&year| wanted(year));
        let looks_back = last_of(&tests).is_some_and(|last| Some(last) < last_of(&fits));
        let (scheme, folds) = folds(station, &fitting);
        Ok(Self {
            test: measured.into_iter().filter(|&row| tests(year(row))).collect(),
            fitting,
            folds,
            scheme,
            looks_back,
        })
    }
}

fn folds(station: &Station, rows: &[usize]) -> (Scheme, Vec<Vec<usize>>) {
    let date = |row: usize| station.dates[row];
    let years: Vec<&[usize]> = rows.chunk_by(|&a, &b| date(a).year() == date(b).year()).collect();
    let months = rows.chunk_by(|&a, &b| date(a).its_month() == date(b).its_month()).count();
    // Two years that straddle three calendar years are still two.
    if years.len() >= 3 && months > 24 {
        return (Scheme::YearBlocks, in_blocks(&years));
    }
    let in_month = |month: u32| rows.iter().copied().filter(|&row| date(row).month() == month).collect::<Vec<_>>();
    let by_month: Vec<Vec<usize>> = (1..=12).map(in_month).filter(|rows| !rows.is_empty()).collect();
    if by_month.len() == 1 {
        (Scheme::RowBlocks, in_blocks(&rows.chunks(1).collect::<Vec<_>>()))
    } else {
        (Scheme::Months, by_month)
    }
}

/// Runs of neighbouring groups, as even as can be, the longer ones first.
fn in_blocks(groups: &[&[usize]]) -> Vec<Vec<usize>> {
    let count = groups.len().min(MOST_BLOCKS);
    let start = |block: usize| block * (groups.len() / count) + block.min(groups.len() % count);
    (0..count).map(|block| groups[start(block)..start(block + 1)].concat()).collect()
}
