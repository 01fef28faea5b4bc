//! Which rows fit a model, and which test it.

use std::collections::BTreeSet;

use super::years::{PlanError, Years};
use crate::station::{Station, Step, Variable};

const MOST_BLOCKS: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Scheme {
    YearBlocks,
    Months,
    /// For a record within one calendar month.
    RowBlocks,
}

/// Only rows with a measurement appear in it.
#[derive(Clone)]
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
    /// The fitting rows are days, and too few or too close together to have seen every season.
    pub lacks_seasons: bool,
    /// The fitting rows are months, and the table has three calendar months or more that they do not.
    pub lacks_months: bool,
}

impl Plan {
    /// Where only one set of years is named, the other is all the rest.
    pub fn new(station: &Station, train: Option<&Years>, test: Option<&Years>) -> Result<Self, PlanError> {
        let year = |row: usize| station.dates[row].year().unwrap_or_default();
        let measured: Vec<usize> =
            (0..station.len()).filter(|&row| station.values(Variable::Radiation)[row].is_finite()).collect();
        if train.or(test).is_some() && station.years().is_empty() {
            return Err(PlanError::NoYears);
        }
        let is_named = |years: Option<&Years>, row: usize| years.map(|years| years.contains(station.dates[row]));
        let is_in_both = |&row: &usize| is_named(train, row) == Some(true) && is_named(test, row) == Some(true);
        if let Some(both) = (0..station.len()).find(is_in_both) {
            return Err(PlanError::Overlap(year(both)));
        }
        let fits = |row: usize| is_named(train, row).unwrap_or(is_named(test, row) != Some(true));
        let tests = |row: usize| is_named(test, row).unwrap_or(!fits(row));
        let fitting: Vec<usize> = measured.iter().copied().filter(|&row| fits(row)).collect();
        if let (true, Some(&first), Some(&last)) = (fitting.is_empty(), measured.first(), measured.last()) {
            return Err(PlanError::NothingToFit(year(first), year(last)));
        }
        let last_of = |wanted: &dyn Fn(usize) -> bool| (0..station.len()).rfind(|&row| wanted(row));
        let looks_back = last_of(&tests).is_some_and(|last| Some(last) < last_of(&fits));
        let (scheme, folds) = folds(station, &fitting);
        Ok(Self {
            test: measured.into_iter().filter(|&row| tests(row)).collect(),
            lacks_seasons: lacks_seasons(station, &fitting),
            lacks_months: station.step() == Step::Monthly && months_if_season_unseen(station, &fitting).is_some(),
            fitting,
            folds,
            scheme,
            looks_back,
        })
    }

    /// Whether the fitting rows are years enough, in every season, to show a model's errors by themselves.
    pub fn is_long(&self) -> bool {
        self.scheme == Scheme::YearBlocks && !self.lacks_seasons
    }
}

/// How many calendar months `rows` are in, if the station has a season's worth of others.
pub(crate) fn months_if_season_unseen(station: &Station, rows: &[usize]) -> Option<usize> {
    const MONTHS_IN_A_SEASON: usize = 3;
    let seen: BTreeSet<u32> = rows.iter().map(|&row| station.dates[row].month()).collect();
    let all: BTreeSet<u32> = station.dates.iter().map(|date| date.month()).collect();
    (!seen.is_empty() && seen.len() + MONTHS_IN_A_SEASON <= all.len()).then_some(seen.len())
}

fn lacks_seasons(station: &Station, rows: &[usize]) -> bool {
    const MONTHS_NEEDED: usize = 10;
    const DAYS_FOR_A_MONTH: usize = 5;
    let mut days = [0; 12];
    for &row in rows {
        days[station.dates[row].month() as usize - 1] += 1;
    }
    station.step() == Step::Daily && days.iter().filter(|&&count| count >= DAYS_FOR_A_MONTH).count() < MONTHS_NEEDED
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
