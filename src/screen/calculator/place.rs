//! The answer for a place that has no table.

use crate::present::{for_panels, in_percent, origin, what_would_improve};
use crate::screen::shared::{Block, Context, stressed};
use crate::study::{LikelyError, Outcome};
use crate::uses::TypicalYear;

/// The year's mean, its error, and where it comes from.
pub fn radiation(context: &Context, leading: &Outcome, is_provisional: bool) -> Vec<Block> {
    let Context { study, station, unit, .. } = *context;
    let Some(mean) = TypicalYear::of(station, &leading.estimates).mean() else { return Vec::new() };
    let title = match (&station.site.name, is_provisional) {
        (_, true) => "Provisional: radiation at this position, mean of the year".to_owned(),
        (Some(name), false) => format!("Radiation at {name}, mean of the year"),
        (None, false) => "Radiation at this position, mean of the year".to_owned(),
    };
    let mut blocks = vec![Block::Small(title), Block::Figure(unit.brief_amount(mean)), Block::Text(for_panels(mean))];
    if let Some(errors) = study.likely_errors() {
        let size = |error: LikelyError| stressed(&format!("±{}{}", unit.brief_amount(error.size), in_percent(error)));
        blocks.push(Block::Text(format!(
            "Likely error: {} for the year, and ±{}{} for a month",
            size(errors.year),
            unit.brief(errors.month.size),
            in_percent(errors.month)
        )));
    }
    let source = origin(study, leading).unwrap_or_default();
    blocks.push(Block::Small(format!("{source} {}", what_would_improve(station))));
    blocks
}
