//! The tables under the plot: errors, estimates, the filled series, and estimates for another table.

mod errors;
mod estimates;
mod filling;
mod rows;

pub use errors::{error_columns, errors};
pub use estimates::estimates;
use estimates::{applied, not_the_leader};
pub use filling::filled_series;
use filling::{capped_warning, filled, filling_summary, outliers};
use rows::RowChoice;
use serde::{Deserialize, Serialize};

use super::answer::failures;
use crate::notice::Finding;
use crate::present::Table;
use crate::screen::shared::{Block, Context, ListingKind, paged};
use crate::terms::Step;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub kinds: Vec<ListingKind>,
    pub kind: ListingKind,
    /// One page of it; `None` while there is no other table to apply the model to.
    pub table: Option<Table>,
    pub pages: usize,
    pub is_held_out: bool,
    /// Each row's key is a date that can be replaced.
    pub outliers: Option<Table>,
    pub before: Vec<Block>,
    pub after: Vec<Block>,
}

pub fn listing(context: &Context) -> Listing {
    let size = if context.station.step() == Step::Daily { 31 } else { 24 };
    let mut pages = 1;
    let listing = with_rows(context, &mut |rows| {
        let on_page;
        (pages, on_page) = paged(rows, context.view.listing_page, size);
        on_page
    });
    Listing { pages, ..listing }
}

/// The table in view, with all its rows.
pub fn whole_table(context: &Context) -> Option<Table> {
    with_rows(context, &mut |rows| 0..rows).table
}

fn with_rows(context: &Context, rows: RowChoice) -> Listing {
    use ListingKind::*;
    let kinds = match context.focus {
        None => vec![Estimates],
        Some(_) if context.study.is_in_clearness() => vec![Errors, Estimates],
        Some(_) if context.has_measurements() => vec![Errors, Estimates, Filled, Applied],
        Some(_) => vec![Estimates, Filled],
    };
    let kind = if kinds.contains(&context.view.listing) { context.view.listing } else { kinds[0] };
    let is_held_out = error_columns(context).is_held_out;
    let mut listing = Listing {
        kinds,
        kind,
        table: None,
        pages: 1,
        is_held_out,
        outliers: None,
        before: Vec::new(),
        after: Vec::new(),
    };
    match kind {
        Errors => {
            let (mut table, apart) = errors(context, error_columns(context));
            if let Some((field, is_descending)) = &context.view.sort {
                table.sort_by(field, *is_descending);
            }
            listing.table = Some(table);
            listing.after.extend(apart.map(Block::Table));
            listing.after.extend(failures(context, false));
        }
        Estimates => {
            listing.before.extend(not_the_leader(context));
            listing.table = Some(estimates(context, rows(context.station.len())));
        }
        Filled => {
            let series = filled_series(context);
            listing.before =
                [Block::Text(filling_summary(context, &series))].into_iter().chain(capped_warning(&series)).collect();
            listing.outliers = outliers(context);
            listing.table = Some(filled(context, &series[rows(series.len())]));
        }
        Applied => match applied(context, rows) {
            Some(Ok((table, doubt))) => {
                listing.table = Some(table);
                listing.after.extend(doubt.map(Block::notice));
            }
            Some(Err(error)) => listing.after = vec![Block::notice(Finding::refusal(error))],
            None => {}
        },
    }
    listing
}
