//! A panel's lowest month, by which pumps and batteries are sized, and what each best tilt gives it.

use crate::present::{Cell, Heading, Table, peak_sun_hours};
use crate::sample::defined;
use crate::screen::calculator::lowest::cautious_value;
use crate::screen::shared::{Block, Context, stressed};
use crate::terms::MONTH_NAMES;
use crate::text::fixed;
use crate::uses::{BestTilts, Panel, TiltedYear, TypicalYear};

/// Nothing if the record lacks a month.
pub fn lowest_month(context: &Context, panel: &Panel, radiation: &[f64]) -> Vec<Block> {
    let Some(year) = TiltedYear::new(panel.plane.tilt, &TypicalYear::of(context.station, &panel.values)) else {
        return Vec::new();
    };
    let mut blocks = vec![
        Block::Small(format!("Lowest month on the panel: {}", stressed(MONTH_NAMES[year.lowest_month]))),
        Block::Figure(format!("{} peak sun hours", fixed(peak_sun_hours(year.lowest), 2))),
    ];
    if let Some(cautious) = cautious_lowest(context, panel, radiation, year.lowest_month) {
        let hours = stressed(&fixed(peak_sun_hours(cautious), 2));
        blocks.push(Block::Text(format!("Unlikely to be below {hours} peak sun hours.")));
    }
    blocks
}

/// The lower end of that month's interval, on the panel. `None` where the answer would give the month no cautious value.
fn cautious_lowest(context: &Context, panel: &Panel, radiation: &[f64], month: usize) -> Option<f64> {
    cautious_value(context, &TypicalYear::of(context.station, radiation), month)?;
    let on_panel = panel.year_under(context.station, radiation, &context.cautious_year()?);
    defined(on_panel.0[month])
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
