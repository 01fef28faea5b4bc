//! A panel's lowest month, by which pumps and batteries are sized, and what each best tilt gives it.

use crate::present::{Cell, Heading, Table, peak_sun_hours};
use crate::screen::shared::{Block, Context, stressed};
use crate::terms::MONTH_NAMES;
use crate::text::fixed;
use crate::uses::{BestTilts, Panel, TiltedYear, TypicalYear};

/// Nothing if the record lacks a month. `cautious` is the lower end of each month's interval, on the horizontal.
pub fn lowest_month(context: &Context, panel: &Panel, radiation: &[f64], cautious: Option<TypicalYear>) -> Vec<Block> {
    let of_panel = |year: TypicalYear| TiltedYear::new(panel.plane.tilt, &year);
    let Some(year) = of_panel(TypicalYear::of(context.station, &panel.values)) else { return Vec::new() };
    let mut blocks = vec![
        Block::Small(format!("Lowest month on the panel: {}", stressed(MONTH_NAMES[year.lowest_month]))),
        Block::Figure(format!("{} peak sun hours", fixed(peak_sun_hours(year.lowest), 2))),
    ];
    if let Some(cautious) = cautious.and_then(|level| of_panel(panel.year_under(context.station, radiation, &level))) {
        // Rounded down, so that it is never above the value that it bounds.
        let hours = (10.0 * peak_sun_hours(cautious.lowest.min(year.lowest))).floor() / 10.0;
        if hours > 0.0 {
            blocks.push(Block::Text(format!("Unlikely to be below {} peak sun hours.", stressed(&fixed(hours, 1)))));
        }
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
