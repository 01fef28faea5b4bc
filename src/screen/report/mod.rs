//! The printable report.

mod methods;
mod references;

pub use methods::method_in_brief;
use methods::methods;
use references::references;

use super::calculator::answer::{answer, ranking_notes};
use super::calculator::{details, listings, plots, record_change};
use super::data;
use super::shared::{Block, Context, PlotKind};
use crate::present::{ErrorColumns, Extent};
use crate::project::Slot;
use crate::text::{minus, up_to};

pub fn report(context: &Context) -> Vec<Block> {
    let (study, site) = (context.study, &context.station.site);
    let place = [
        site.name.clone(),
        site.latitude.map(|latitude| format!("latitude {latitude}")),
        site.elevation.map(|metres| format!("elevation {} m", minus(&up_to(metres, 0)))),
    ];
    let place: Vec<String> = place.into_iter().flatten().collect();
    let mut blocks = vec![Block::heading("Site and data")];
    blocks.push(Block::Text(if place.is_empty() {
        "The site was not given.".to_owned()
    } else {
        crate::text::capitalised(&place.join(", ")) + "."
    }));
    if let Ok(reading) = &context.main.reading {
        blocks.push(Block::Text(data::sentence(reading, context.choices.reading[Slot::Main].corrections.len())));
        blocks.extend(data::corrections(context.main).into_iter().map(Block::Small));
        blocks.extend(reading.notices.iter().map(|notice| Block::Small(notice.text.clone())));
    }
    blocks.extend([Block::heading("Methods"), Block::Text(methods(context)), Block::heading("Result")]);
    blocks.extend(answer(context).into_blocks());
    if let Some(change) = record_change(context) {
        blocks.extend([Block::Notice(change.told.notice), Block::Chart(change.chart)]);
    }
    let kinds = plots::plot(context, PlotKind::Curves).kinds.into_iter().map(|kind| kind.0);
    blocks.extend(kinds.map(|kind| Block::Chart(plots::plot(context, kind).chart)));
    if context.has_measurements() && context.focus.is_some() {
        let (ranked, apart) =
            listings::errors(context, ErrorColumns { extent: Extent::Usual, ..listings::error_columns(context) });
        blocks.extend([Block::heading("Errors"), Block::Table(ranked)].into_iter().chain(apart.map(Block::Table)));
        blocks.extend(ranking_notes(context));
    }
    for outcome in &context.drawn {
        blocks.push(Block::heading(outcome.model.name()));
        blocks.extend(details::details(context, outcome));
    }
    let others =
        study.outcomes.iter().filter(|&outcome| !context.drawn.iter().any(|&drawn| std::ptr::eq(drawn, outcome)));
    for (index, outcome) in others.enumerate() {
        if index == 0 {
            blocks.push(Block::heading("The other equations"));
        }
        blocks.push(Block::Small(outcome.model.name()));
        blocks.extend(details::statement(context, outcome));
    }
    if context.station.len() <= 36 {
        blocks.extend([
            Block::heading("Estimates"),
            Block::Table(listings::estimates(context, 0..context.station.len())),
        ]);
    }
    blocks.push(Block::heading("References"));
    blocks.extend(references(context).into_iter().map(Block::Small));
    blocks
}
