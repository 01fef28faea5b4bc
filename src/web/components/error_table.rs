//! The error table: short at first, with every model and every statistic a press away.

use yew::prelude::*;

use crate::chart::SERIES_COUNT;
use crate::present::{Row, Table};
use crate::screen::{Calculator, Destination, Detail, Export, Sort, TableId};
use crate::state::{CalculatorLook, Setting};
use crate::study::Grouping;
use crate::web::store::Store;
use crate::web::widgets::{TableExtras, blocks, both, choice, link, table};

pub fn error_table(store: &Store, calculator: &Calculator, shown: &Table) -> Html {
    const ROWS: [(bool, &str); 2] = [(false, "The rows fitted"), (true, "The rows held out")];
    let view = &store.state.view.calculator.listing;
    let Sort { field, is_descending } = view.sort.clone().unwrap_or_default();
    let on_sort = store.act(CalculatorLook::Sort);
    let first_cell = |row: &Row| model_cell(store, calculator, row);
    // The table in view may be the last screen's, so that says which style it needs.
    let is_full = calculator.listing.has_every_statistic;
    let extras = TableExtras {
        sorting: Some((&field, is_descending, on_sort)),
        first_cell: Some(&first_cell),
        hides_caption: true,
        labels_cells: is_full,
    };
    let explained = shown.headings.iter().filter(|heading| !heading.help.is_empty());
    let (shows_all, shows_more) = (view.all_models, view.more_statistics);
    let all_or_few = |count: usize| {
        let label = if shows_all { "Show fewer".to_owned() } else { format!("Show all {count}") };
        link(&label, store.on(CalculatorLook::AllModels(!shows_all)))
    };
    html! {
        <>
        <div class={classes!("errors", if is_full { "full" } else { "brief" })}>
            if shows_more {
                <div class="row controls">{choice("Statistics of", true, &ROWS, calculator.listing.is_held_out, store.act(CalculatorLook::HeldOut))}</div>
            }
            {table(shown, &extras)}
            <div class="row openers">
                {for calculator.listing.model_count.map(all_or_few)}
                {link(if shows_more { "Fewer statistics" } else { "More statistics" }, store.on(CalculatorLook::MoreStatistics(!shows_more)))}
                <details>
                    <summary>{"What the columns mean"}</summary>
                    <dl class="muted">{for explained.map(|heading| html! { <><dt>{&heading.label}</dt><dd>{&heading.help}</dd></> })}</dl>
                </details>
                <div class="grouping">{grouping(store, false)}</div>
            </div>
        </div>
        if !calculator.listing.groups.is_empty() {
            <div class="grouped">
                {blocks(&calculator.listing.groups)}
                <div class="row openers">
                    {link("Copy the errors by group", store.export(Export::Table(TableId::Groups, Destination::Clipboard)))}
                    {link("Save them as CSV", store.export(Export::Table(TableId::Groups, Destination::Csv)))}
                    if store.state.project.choices.method.settings.errors_by == Some(Grouping::Season) {
                        <span class="muted">{"Set your own seasons under Method."}</span>
                    }
                </div>
            </div>
        }
        </>
    }
}

pub fn grouping(store: &Store, shows_label: bool) -> Html {
    const GROUPINGS: [(Option<Grouping>, &str); 4] = [
        (None, "All rows together"),
        (Some(Grouping::Season), "Also by season"),
        (Some(Grouping::Month), "Also by month"),
        (Some(Grouping::Year), "Also by year"),
    ];
    let on_change = store.act(Setting::ErrorsBy);
    choice(
        "Group the errors",
        shows_label,
        &GROUPINGS,
        store.state.project.choices.method.settings.errors_by,
        on_change,
    )
}

/// A swatch that draws the model or stops drawing it, and its name, which opens its coefficients.
fn model_cell(store: &Store, calculator: &Calculator, row: &Row) -> Html {
    let (name, colour) = (row.cells[0].shown(), calculator.drawn.iter().position(|id| *id == row.key));
    // An earlier press may not have reached the screen yet.
    let mut drawn =
        store.state.view.calculator.drawn.as_ref().filter(|_| store.is_stale).unwrap_or(&calculator.drawn).clone();
    let (id, place) = (row.key.clone(), drawn.iter().position(|id| *id == row.key));
    drawn.retain(|other| *other != id);
    if place.is_none() {
        drawn.truncate(SERIES_COUNT - 1);
        drawn.push(id.clone());
    }
    // The first model drawn is the chosen one, so the next takes its place.
    let next = drawn.first().filter(|_| place == Some(0)).cloned();
    let choose = |id: Option<String>| id.map_or_else(Callback::noop, |id| store.on(Setting::ChosenModel(Some(id))));
    let toggle = both(choose(next), store.on(CalculatorLook::Draw(drawn))).reform(|_: MouseEvent| ());
    let other = (store.is_stale || id != calculator.focus).then_some(id);
    let open =
        both(choose(other), store.on(CalculatorLook::Detail(Some(Detail::Coefficients)))).reform(|_: MouseEvent| ());
    html! {
        <>
            <button type="button" class={classes!("swatch", colour.map(|index| format!("series-{index}")))} aria-label={format!("Draw {name}")}
                title="Draw on the plot" aria-pressed={colour.is_some().to_string()} onclick={toggle} />
            <button type="button" class="name" title="Use this model, and show its coefficients" onclick={open}>{name}</button>
        </>
    }
}
