//! The gaps in a daily column, and the filling of the short ones.

use std::ops::Range;

use crate::notice::Days;
use crate::station::{Date, Variable};

/// Weather keeps little of its character for longer than this.
pub const MOST_FILLED_DAYS: i32 = 5;

/// One variable, with its short gaps filled.
pub struct Column {
    pub variable: Variable,
    /// NaN in the long gaps.
    pub values: Vec<f64>,
    pub is_filled: Vec<bool>,
    /// Filled with another day's value.
    pub is_copied: Vec<bool>,
    pub short_gaps: Vec<Days>,
    pub long_gaps: Vec<Days>,
}

impl Column {
    /// Rain is filled with 0, and all else along a straight line. `dates` are in order, and may skip days.
    pub fn new(variable: Variable, dates: &[Date], mut values: Vec<f64>) -> Self {
        let known: Vec<usize> = (0..values.len()).filter(|&row| values[row].is_finite()).collect();
        let mut is_filled = vec![false; values.len()];
        let (mut short_gaps, mut long_gaps) = (Vec::new(), Vec::new());
        let befores = [None].into_iter().chain(known.iter().copied().map(Some));
        let afters = known.iter().copied().map(Some).chain([None]);
        for (before, after) in befores.zip(afters) {
            let Some(days) = days_between(dates, before, after) else { continue };
            let rows = before.map_or(0, |row| row + 1)..after.unwrap_or(dates.len());
            // At an end of the record, the line is level.
            match (before.or(after), after.or(before)) {
                (Some(from), Some(to)) if is_short(days, &rows) => {
                    for row in rows {
                        let share = if from == to { 0.0 } else { (row - from) as f64 / (to - from) as f64 };
                        let on_line = values[from] + share * (values[to] - values[from]);
                        values[row] = if variable == Variable::Rain { 0.0 } else { on_line };
                        is_filled[row] = true;
                    }
                    short_gaps.push(days);
                }
                _ => long_gaps.push(days),
            }
        }
        Self { variable, is_copied: vec![false; values.len()], values, is_filled, short_gaps, long_gaps }
    }

    /// Keeps only `rows`, which run from `first` to `last`.
    pub fn cut_to(&mut self, rows: Range<usize>, (first, last): Days) {
        self.values = self.values[rows.clone()].to_vec();
        self.is_filled = self.is_filled[rows.clone()].to_vec();
        self.is_copied = self.is_copied[rows].to_vec();
        for gaps in [&mut self.short_gaps, &mut self.long_gaps] {
            gaps.retain_mut(|gap| {
                *gap = (gap.0.max(first), gap.1.min(last));
                gap.0 <= gap.1
            });
        }
    }

    pub fn is_empty(&self) -> bool {
        self.values.iter().all(|value| value.is_nan())
    }
}

/// The days strictly between two rows, if there are any. No row stands for an end of the record.
pub fn days_between(dates: &[Date], before: Option<usize>, after: Option<usize>) -> Option<Days> {
    let first = before.map_or(dates.first().copied(), |row| dates[row].plus_days(1))?;
    let last = after.map_or(dates.last().copied(), |row| dates[row].plus_days(-1))?;
    (first <= last).then_some((first, last))
}

/// Whether `days` are few, and `rows` hold them all.
pub fn is_short((first, last): Days, rows: &Range<usize>) -> bool {
    let count = last.serial() - first.serial() + 1;
    count <= MOST_FILLED_DAYS && count as usize == rows.len()
}
