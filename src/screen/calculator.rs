//! The calculator's three cards: the answer, the plot and the table.

use std::cell::OnceCell;

use serde::{Deserialize, Serialize};

use super::engine::Read;
use super::{Block, Detail, ListingKind, Options, Plot, View, details, listings, plots, stressed, working};
use crate::chart::SERIES_COUNT;
use crate::export::{RadiationUnit, Table, answer};
use crate::model::{Base, Estimate, FORMULA_ID};
use crate::project::Choices;
use crate::station::{Notice, Station, Step, Variable};
use crate::study::{Failure, Outcome, Study};
use crate::text::listed;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Calculator {
    pub answer: Vec<Block>,
    /// The models that ran, the one in focus, and those drawn, in the order of their colours.
    pub models: Options,
    pub focus: String,
    pub drawn: Vec<String>,
    pub has_equation: bool,
    pub is_ridge: bool,
    /// Whether the rows are days, after any averaging.
    pub is_daily: bool,
    pub detail: Vec<Block>,
    /// The rows that the working can be shown for, or none if they are days; and the one that it is.
    pub working_dates: Options,
    pub working_date: String,
    pub plot: Plot,
    pub listing: Listing,
}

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

/// A study, and how the user is looking at it.
pub(super) struct Context<'a> {
    pub study: &'a Study,
    pub station: &'a Station,
    pub main: &'a Read,
    pub other: &'a Read,
    pub choices: &'a Choices,
    pub view: &'a View,
    pub unit: RadiationUnit,
    /// `None` if no model ran.
    pub focus: Option<&'a Outcome>,
    /// The one in focus first.
    pub drawn: Vec<&'a Outcome>,
    estimates: OnceCell<Vec<Option<Estimate>>>,
}

impl<'a> Context<'a> {
    pub fn new(study: &'a Study, main: &'a Read, other: &'a Read, choices: &'a Choices, view: &'a View) -> Self {
        let focus = view.focus.as_ref().and_then(|id| study.outcome(id)).or(study.leading());
        let wanted: Vec<&Outcome> = match &view.drawn {
            Some(ids) => ids.iter().filter_map(|id| study.outcome(id)).collect(),
            None => companions(study),
        };
        let others = wanted.into_iter().filter(|&outcome| !focus.is_some_and(|focus| std::ptr::eq(focus, outcome)));
        let most = if view.drawn.is_some() { SERIES_COUNT } else { 3 };
        let drawn = focus.into_iter().chain(others).take(most).collect();
        Self {
            study,
            station: &study.station,
            main,
            other,
            choices,
            view,
            unit: choices.unit,
            focus,
            drawn,
            estimates: OnceCell::new(),
        }
    }

    /// Those of the model in focus, with their intervals.
    pub fn estimates(&self) -> &[Option<Estimate>] {
        self.estimates.get_or_init(|| {
            self.focus.map_or_else(|| vec![None; self.station.len()], |focus| self.study.estimates(focus))
        })
    }

    pub fn has_measurements(&self) -> bool {
        self.station.has(Variable::Radiation)
    }

    /// " for Owerri", or nothing.
    pub fn for_site(&self) -> String {
        self.station.site.name.as_ref().map(|name| format!(" for {name}")).unwrap_or_default()
    }
}

/// The best models and the plainest one. Days crowd a plot, so there the leading model stands alone.
fn companions(study: &Study) -> Vec<&Outcome> {
    if study.station.step() == Step::Daily && !study.plan.fitting.is_empty() {
        return Vec::new();
    }
    let by_rank = || study.outcomes.iter().filter(|outcome| !outcome.model.is_baseline());
    let plainest =
        by_rank().filter(|outcome| outcome.model.learnt_count() > 0).min_by_key(|outcome| outcome.model.learnt_count());
    let mut companions: Vec<&Outcome> = Vec::new();
    for outcome in by_rank().take(1).chain(plainest).chain(by_rank()) {
        if !companions.iter().any(|&known| std::ptr::eq(known, outcome)) {
            companions.push(outcome);
        }
    }
    companions
}

pub(super) fn calculator(context: &Context) -> Calculator {
    let Context { study, station, view, focus, .. } = *context;
    let working_row = working::row(context);
    let lists_dates = view.detail == Some(Detail::Working) && station.step() == Step::Monthly && station.len() <= 2400;
    Calculator {
        answer: answer_blocks(context),
        models: study.outcomes.iter().map(|outcome| (outcome.model.id(), outcome.model.name())).collect(),
        focus: focus.map(|focus| focus.model.id()).unwrap_or_default(),
        drawn: context.drawn.iter().map(|outcome| outcome.model.id()).collect(),
        has_equation: focus.is_some_and(|focus| focus.model.equation().is_some()),
        is_ridge: focus.is_some_and(|focus| matches!(focus.model.base, Base::Ridge(_))),
        is_daily: station.step() == Step::Daily,
        detail: match (view.detail, focus) {
            (Some(Detail::Coefficients), Some(focus)) => details::details(context, focus),
            (Some(Detail::Working), _) => working::working(context, working_row),
            _ => Vec::new(),
        },
        working_dates: station
            .dates
            .iter()
            .filter(|_| lists_dates)
            .map(|date| (date.to_string(), date.in_words()))
            .collect(),
        working_date: station.dates[working_row].to_string(),
        plot: plots::plot(context, view.plot),
        listing: listings::listing(context),
    }
}

pub(super) fn answer_blocks(context: &Context) -> Vec<Block> {
    let study = context.study;
    let mut blocks = match study.leading() {
        None => vec![
            Block::Small(format!("The sun{}", context.for_site())),
            Block::text(match context.main.station() {
                Some(_) if context.choices.settings.models.is_some() => {
                    "No chosen model can run on this table. Tick one under Models."
                }
                Some(_) => {
                    "No model can run yet: they need sunshine, or Tmax and Tmin, or cloud. H₀ and day length are below."
                }
                None => {
                    "Here are H₀, the radiation above the atmosphere, and the length of the day. Add a table of weather to estimate what reaches the ground."
                }
            }),
        ],
        Some(leading) => {
            let role = match leading.fit {
                _ if study.recommended().is_some() => "Recommended",
                Some(_) => "Closest of the chosen models",
                None => "Uncalibrated estimate",
            };
            let [before, figure, after] = answer(study, leading, context.unit);
            let mut blocks = vec![Block::Small(format!("{role}{}: {}", context.for_site(), leading.model.name()))];
            blocks.extend(details::statement(context, leading));
            blocks.extend(details::symbols(leading));
            blocks.push(Block::Text(format!("{before}{}{after}", stressed(&figure))));
            blocks.extend(leading.model.cautions().into_iter().map(|caution| Block::Notice(Notice::warning(caution))));
            blocks
        }
    };
    blocks.extend(study.notices.iter().cloned().map(Block::Notice));
    blocks.extend(failures(context, true));
    blocks
}

/// One notice for each reason. Models that nobody asked for explain themselves under the error table, if there is one,
/// and the rest in the answer.
pub(super) fn failures(context: &Context, for_answer: bool) -> Vec<Block> {
    let is_in_answer = |failure: &Failure| {
        context.choices.settings.models.is_some() || failure.id == FORMULA_ID || !context.has_measurements()
    };
    let mut by_reason = std::collections::BTreeMap::<&str, Vec<&str>>::new();
    context
        .study
        .failures
        .iter()
        .filter(|failure| is_in_answer(failure) == for_answer)
        .for_each(|failure| by_reason.entry(&failure.reason).or_default().push(&failure.name));
    let sentence = |(reason, names): (&str, Vec<&str>)| match names[..] {
        [name] => format!("The model “{name}” {reason}."),
        _ => format!("Each of {} {reason}.", listed(names.iter().map(|name| format!("“{name}”")))),
    };
    by_reason.into_iter().map(sentence).map(Notice::note).map(Block::Notice).collect()
}
