//! A panel's lowest month, by which pumps and batteries are sized, and what each best tilt gives it.

use crate::present::{Cell, Heading, Table, peak_sun_hours};
use crate::screen::calculator::caution::Caution;
use crate::screen::shared::{Block, Context, stressed};
use crate::terms::MONTH_NAMES;
use crate::text::fixed;
use crate::uses::{BestTilts, Panel, TiltedYear, TypicalYear};

/// Nothing if the record lacks a month.
pub fn lowest_month(context: &Context, panel: &Panel, radiation: &[f64]) -> Vec<Block> {
    let months = TypicalYear::of(context.station, &panel.values);
    let Some(year) = TiltedYear::new(panel.plane.tilt, &months) else { return Vec::new() };
    let mut blocks = vec![
        Block::Small(format!("Lowest month on the panel: {}", stressed(MONTH_NAMES[year.lowest_month]))),
        Block::Figure(format!("{} peak sun hours", fixed(peak_sun_hours(year.lowest), 2))),
    ];
    if let Some(cautious) = context.cautious_year() {
        let cautious = panel.year_under(context.station, radiation, &cautious);
        blocks.extend(Caution::of(context, &months, &cautious).in_words().into_iter().map(Block::Text));
    }
    blocks
}

pub fn best_tilts(best: &BestTilts) -> Table {
    let headings = ["Tilt", "Year", "Lowest month"].map(Heading::named);
    let row = |label: String, year: &TiltedYear| {
        let lowest = format!("{} ({})", fixed(peak_sun_hours(year.lowest), 2), MONTH_NAMES[year.lowest_month]);
        vec![Cell::Text(label), Cell::Number(peak_sun_hours(year.mean), 2), Cell::Text(lowest)]
    };
    let mut rows = vec![
        row("0°, flat".to_owned(), &best.flat),
        row(format!("{}°, best for the year", best.for_year.tilt), &best.for_year),
    ];
    rows.extend(best.for_lowest_month.map(|year| row(format!("{}°, best for the lowest month", year.tilt), &year)));
    Table::new("Peak sun hours at each tilt", headings.into(), rows.into_iter())
}
