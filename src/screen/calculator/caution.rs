//! How low the lowest month may really be, where the radiation is estimated.

use crate::present::peak_sun_hours;
use crate::screen::shared::{Context, stressed};
use crate::terms::MONTH_NAMES;
use crate::text::fixed;
use crate::uses::TypicalYear;

/// A hundredth of a peak sun hour, in MJ/m².
const LEAST_MARGIN: f64 = 0.036;

/// Lower ends of 90 % intervals, in MJ/m² per day.
#[derive(Default)]
pub struct Caution {
    /// The lowest month's; `None` where that is measured or dark.
    own: Option<f64>,
    /// Another month, counted from 0, whose end is lower still.
    other: Option<(usize, f64)>,
}

impl Caution {
    /// `cautious` is `year` with each estimate at the lower end of its interval, on the same surface.
    pub fn of(context: &Context, year: &TypicalYear, cautious: &TypicalYear) -> Self {
        let Some((lowest, _)) = year.extremes() else { return Self::default() };
        let lower_end = |month: usize| {
            let is_unsure = year.0[month] - cautious.0[month] > LEAST_MARGIN && !is_mostly_measured(context, month);
            is_unsure.then_some(cautious.0[month])
        };
        let own = lower_end(lowest);
        let ends = (0..12).filter_map(|month| Some((month, lower_end(month)?)));
        let least = ends.min_by(|a, b| a.1.total_cmp(&b.1));
        Self { own, other: least.filter(|&(_, end)| end < own.unwrap_or(year.0[lowest]) - LEAST_MARGIN) }
    }

    /// To follow a statement of the lowest month.
    pub fn in_words(&self) -> Vec<String> {
        let hours = |value: f64| stressed(&fixed(peak_sun_hours(value), 2));
        let own = self.own.map(|end| format!("Unlikely to be below {} peak sun hours.", hours(end)));
        own.into_iter().chain(self.other_in_words()).collect()
    }

    /// The same for a chapter.
    pub fn in_prose(&self) -> Vec<String> {
        let own = self.own.map(|end| {
            let hours = fixed(peak_sun_hours(end), 2);
            format!("It is unlikely to have less than {hours} peak sun hours, the lower end of its 90 % interval.")
        });
        own.into_iter().chain(self.other_in_words()).collect()
    }

    fn other_in_words(&self) -> Option<String> {
        let (month, end) = self.other?;
        Some(format!("{} is less sure, and could be as low as {}.", MONTH_NAMES[month], fixed(peak_sun_hours(end), 2)))
    }
}

fn is_mostly_measured(context: &Context, month: usize) -> bool {
    let rows = (0..context.station.len()).filter(|&row| context.station.dates[row].month() as usize == month + 1);
    let (measured, others): (Vec<usize>, Vec<usize>) = rows.partition(|&row| context.study.measured()[row].is_finite());
    measured.len() > others.len()
}
