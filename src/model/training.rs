//! The rows that a model may learn from.

use crate::station::Station;

pub struct Training<'a> {
    pub station: &'a Station,
    /// The measured rows to fit on, each in one fold.
    pub folds: &'a [Vec<usize>],
    pub fit_on_radiation: bool,
    /// The years to be estimated come before the fitting years.
    pub looks_back: bool,
}

impl Training<'_> {
    /// The fitting rows outside the fold `left_out`.
    pub fn rows(&self, left_out: Option<usize>) -> Vec<usize> {
        without(self.folds, left_out)
    }
}

pub fn without(folds: &[Vec<usize>], left_out: Option<usize>) -> Vec<usize> {
    let kept = folds.iter().enumerate().filter(|(index, _)| Some(*index) != left_out);
    // Copied a fold at a time, which is much quicker than a row at a time.
    kept.map(|(_, rows)| rows.as_slice()).collect::<Vec<_>>().concat()
}
