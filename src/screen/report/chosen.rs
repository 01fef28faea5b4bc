//! The models that a report is about.

use crate::screen::calculator::listings::short_list;
use crate::screen::shared::{CalculatorView, Context};
use crate::study::Outcome;

/// More lines than this cannot be told apart in print.
const MOST_DRAWN: usize = 4;

/// Best first: those that the user picked, or else those that the error table opens on.
pub fn chosen<'a>(context: &Context<'a>) -> Vec<&'a Outcome> {
    let with_ids = |ids: &Vec<String>| -> Vec<&Outcome> {
        context.study.outcomes.iter().filter(|outcome| ids.contains(&outcome.model.id())).collect()
    };
    let picked = context.choices.reported.as_ref().map(with_ids).filter(|picked| !picked.is_empty());
    picked.unwrap_or_else(|| with_ids(&short_list(context)))
}

/// The plain view, with the leading model in focus if it is among those chosen.
pub fn view_of(context: &Context, chosen: &[&Outcome]) -> CalculatorView {
    let focus = chosen.iter().find(|outcome| context.study.is_leading(outcome)).or(chosen.first());
    let others = chosen.iter().filter(|&&other| focus.is_some_and(|&focus| !std::ptr::eq(focus, other)));
    // Days crowd a plot.
    let most = if context.station.len() > 400 { 1 } else { MOST_DRAWN };
    CalculatorView {
        focus: focus.map(|focus| focus.model.id()),
        drawn: Some(focus.into_iter().chain(others).take(most).map(|outcome| outcome.model.id()).collect()),
        working_date: context.view.working_date.clone(),
        ..CalculatorView::default()
    }
}

/// In quotation marks, since a name may hold commas.
pub fn named(outcome: &Outcome) -> String {
    format!("“{}”", outcome.model.name())
}
