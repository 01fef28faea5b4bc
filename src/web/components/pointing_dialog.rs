//! The raw grid, where the user says which cells hold what, and sees what comes of it.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::as_read::{lost_corrections, question};
use super::column_menus::ColumnControls;
use super::date_fields::{month_menu, year_field};
use super::range_form::RangeForm;
use super::raw_grid::{GRID_ID, RawGrid, colour_of, scroll_to_cell};
use super::sheet_menu::{file_name, sheet_menu};
use crate::screen::{ColumnMenus, Pointing, PointingView, Summary, Told};
use crate::state::{Action, Look, Selecting, Selection, TableChange};
use crate::station::Cadence;
use crate::table::{Area, CellRange, Content, RangeChange, Source, column_letters};
use crate::terms::Meaning;
use crate::text::listed;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{both, button, by_index, focus_on, keeping_focus, link, pager, use_modal};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub view: PointingView,
}

#[component]
pub fn PointingDialog(&Props { view }: &Props) -> Html {
    let (store, (dialog, close)) = (use_store(), use_modal());
    // The cells come from the worker, after the dialog has opened.
    use_effect_with(store.screen.pointing().is_some(), |_| focus_on(GRID_ID));
    let pending = use_mut_ref(|| None::<TableChange>);
    let on_pending = {
        let pending = pending.clone();
        use_callback((), move |change, ()| _ = pending.replace(change))
    };
    let apply = store.act(|change: TableChange| change);
    let apply_pending = Callback::from(move |()| {
        if let Some(change) = pending.take() {
            apply.emit(change);
        }
    });
    html! {
        <dialog ref={dialog} class="pointing" aria-labelledby="pointing" onclose={store.on::<Event>(Look::Pointing(None))}>
            <div class="row head holds-focus" tabindex="-1">
                <h2 id="pointing">{"Point at the cells"}</h2>
                {button("Done", both(apply_pending, close))}
                if store.state.can_undo() { {button("Undo", keeping_focus(store.on(Action::Undo)))} }
            </div>
            if let Some(pointing) = store.screen.pointing() {
                {table_menus(&store, pointing)}
                if let Some(problem) = &pointing.problem {
                    <p class="warning">{problem}</p>
                } else {
                    <Workspace key={pointing.shown.table} view={PointingView { table: Some(pointing.shown.table), ..view }} {on_pending} />
                }
            }
        </dialog>
    }
}

/// Which of the station's tables is in view, and which sheet of a workbook is read.
fn table_menus(store: &Store, pointing: &Pointing) -> Html {
    let project = &store.state.project;
    let label = |sheet: &Source| match sheet.sheet_names().next() {
        Some(name) => format!("{}: {name}", file_name(sheet)),
        None => file_name(sheet).to_owned(),
    };
    let labels: Vec<String> = project.sheets_in_use().iter().map(label).collect();
    let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
    let show = store.act(|table| Look::Pointing(Some(PointingView { table: Some(table), ..PointingView::default() })));
    let (table, last_line) = (pointing.shown.table, pointing.line_count);
    html! {
        <div class="row tables">
            if labels.len() > 1 {
                {by_index("Table", false, &labels, table, show)}
                if !pointing.shown.saved.is_empty() {
                    {button("Use the same cells in the other tables", store.on(TableChange::PointAtAllAlike { table, last_line }))}
                }
            } else {
                {for project.tables_of(project.choices.shown).first().map(|only| sheet_menu(store, 0, only))}
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct WorkspaceProps {
    view: PointingView,
    /// Is told what the form holds and has not yet applied.
    on_pending: Callback<Option<TableChange>>,
}

#[component]
fn Workspace(WorkspaceProps { view, on_pending }: &WorkspaceProps) -> Html {
    let (store, view) = (use_store(), *view);
    // Events may come faster than drawings, so each starts from the latest selection and not from the last one drawn.
    let (latest, redraw) = (use_mut_ref(Selection::default), use_force_update());
    let meaning = use_state_eq(String::new);
    let to_reveal = use_mut_ref(|| None::<Area>);
    let waiting = to_reveal.clone();
    use_effect(move || {
        waiting.borrow_mut().take_if(|cell| scroll_to_cell(*cell));
    });
    // A range that is picked from the list fills the form, but is no new choice.
    let picked = use_mut_ref(|| None::<RangeChange>);
    let chosen = latest.borrow().area().map(|cells| RangeChange::Add { cells, meaning: (*meaning).clone() });
    let pending = match (chosen, store.screen.pointing()) {
        (Some(change), Some(pointing)) if !meaning.is_empty() && picked.borrow().as_ref() != Some(&change) => {
            Some(TableChange::Point { shown: pointing.shown.clone(), change })
        }
        _ => None,
    };
    let on_pending = on_pending.clone();
    use_effect(move || {
        on_pending.emit(pending);
        move || on_pending.emit(None)
    });
    let Some(pointing) = store.screen.pointing() else { return Html::default() };

    let turn_to = store.act(|view| Look::Pointing(Some(view)));
    let on_select = {
        let (latest, turn_to) = (latest.clone(), turn_to.clone());
        let table = Area::cell(1, 0).to(Area::cell(pointing.line_count, pointing.column_count.saturating_sub(1)));
        Callback::from(move |selecting: Selecting| {
            let is_by_keys = matches!(selecting, Selecting::Move { .. } | Selecting::Type(_));
            let selection = latest.borrow().after(selecting);
            let cursor = selection.cursor().filter(|&cursor| is_by_keys && table.contains(cursor));
            latest.replace(selection);
            to_reveal.replace(cursor);
            if let Some(cursor) = cursor.filter(|&cursor| view.showing(cursor) != view) {
                turn_to.emit(view.showing(cursor));
            }
            redraw.force_update();
        })
    };
    let shown = pointing.shown.clone();
    let change = store.act(move |change| TableChange::Point { shown: shown.clone(), change });
    let on_add = {
        let (change, latest, set_meaning) = (change.clone(), latest.clone(), meaning.setter());
        Callback::from(move |added| {
            latest.borrow_mut().awaits_last = false;
            // Or the next cells could be given the same meaning by mistake.
            set_meaning.set(String::new());
            change.emit(added);
            focus_on(GRID_ID);
        })
    };
    let set_meaning = meaning.setter();
    let on_meaning = Callback::from(move |meaning: String| set_meaning.set(meaning));
    let on_pick = {
        let (on_select, on_meaning) = (on_select.clone(), on_meaning.clone());
        Callback::from(move |range: CellRange| {
            picked.replace(Some(RangeChange::Add { cells: range.cells, meaning: range.meaning.clone() }));
            on_select.emit(Selecting::Type(range.cells.to_string()));
            on_meaning.emit(range.meaning);
        })
    };
    let use_guess = change.reform(|()| {
        focus_on(GRID_ID);
        RangeChange::Confirm
    });
    let selection = latest.borrow().clone();
    let (summary, has_others) = (store.screen.summary(), store.state.project.sheets_in_use().len() > 1);
    html! {
        <div class="workspace">
            <div class="picking">
                {instruction(selection.awaits_last)}
                <RangeForm selection={selection.clone()} meaning={(*meaning).clone()} cadence={cadence(pointing)} on_select={on_select.clone()} {on_meaning} {on_add} />
                <p role="status" class={classes!("so-far", (summary.variables.is_empty() || pointing.fault.is_some()).then_some("warning"))}>{so_far(&summary, pointing, has_others)}</p>
                if pointing.offers_guess { <p class="offer">{button("Use the marked ranges", use_guess)}</p> }
                <RawGrid pointing={pointing.clone()} {selection} {on_select} on_done={Callback::from(|()| focus_on_menu())} />
                {pages(pointing, view, &turn_to)}
            </div>
            <div class="beside holds-focus" tabindex="-1">
                {ranges(pointing, &change, &on_pick, turn_to.reform(move |()| PointingView { hides_guess: false, ..view }))}
                {result(&store, &summary, pointing)}
            </div>
        </div>
    }
}

fn focus_on_menu() {
    if let Ok(Some(menu)) = document().query_selector(".range-form select") {
        _ = menu.unchecked_ref::<HtmlElement>().focus();
    }
}

fn instruction(awaits_last: bool) -> Html {
    const BY_MOUSE: &str = "Drag over some cells, click a column's letter, or use Shift and the arrow keys. Then say what \
                            the cells hold. Do this for the months or dates, and for each variable.";
    html! {
        <p class="muted instruction">
            if awaits_last {
                <strong>{"Now tap the last cell."}</strong>
            } else {
                <span class="by-mouse">{BY_MOUSE}</span>
                <span class="by-touch">{"Tap the first cell and the last, or a column's letter."}</span>
            }
        </p>
    }
}

/// What has been read, or else what is lacking.
fn so_far(summary: &Summary, pointing: &Pointing, has_others: bool) -> String {
    if let Some(fault) = &pointing.fault {
        return fault.clone();
    }
    let names = listed(summary.variables.iter().map(|line| line.name.clone()));
    match summary.notices.first() {
        _ if pointing.offers_guess => {
            "The marked ranges are a guess, and are not in use yet. Use them if they are right, or change them."
                .to_owned()
        }
        _ if !names.is_empty() && pointing.shown.ranges.is_empty() => {
            "The table is read automatically until you point at some cells. Start with the months or the dates."
                .to_owned()
        }
        _ if !names.is_empty() => format!("Read {}{}: {names}.", summary.extent, summary.span),
        _ if pointing.shown.saved.is_empty() && pointing.shown.ranges.is_empty() => {
            "Nothing is read yet. Start with the months or the dates.".to_owned()
        }
        _ if pointing.shown.saved.is_empty() => {
            "The table is not read yet. Point at the dates or the weather that are not marked.".to_owned()
        }
        Some(first) if has_others => {
            format!("This table can be read, but not yet with the others. {}", first.notice.text)
        }
        Some(first) => first.notice.text.clone(),
        None => String::new(),
    }
}

fn pages(pointing: &Pointing, view: PointingView, turn_to: &Callback<PointingView>) -> Html {
    let firsts = (0..pointing.column_count).step_by(PointingView::COLUMNS);
    let label = |first: usize| {
        let last = (first + PointingView::COLUMNS).min(pointing.column_count) - 1;
        format!("Columns {} to {}", column_letters(first), column_letters(last))
    };
    let labels: Vec<String> = firsts.map(label).collect();
    let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
    let on_columns = turn_to.reform(move |column_page| PointingView { column_page, ..view });
    html! {
        <div class="row pages">
            {pager(view.page, pointing.line_count.div_ceil(PointingView::LINES), turn_to.reform(move |page| PointingView { page, ..view }))}
            if labels.len() > 1 { {by_index("Columns in view", false, &labels, view.column_page, on_columns)} }
        </div>
    }
}

fn cadence(pointing: &Pointing) -> Cadence {
    pointing.cadence.unwrap_or(Cadence::Month)
}

/// Such as "Tmax, °F".
fn in_words(meaning: &str, cadence: Cadence) -> String {
    match Content::parse(meaning) {
        Ok(Content::Known(Meaning { role, unit: Some(unit), .. })) => {
            format!("{}, {}", role.label(), unit.label_over(cadence))
        }
        Ok(Content::Known(Meaning { role, date_order: Some(order), .. })) => {
            format!("{}, {}", role.label(), order.label())
        }
        Ok(content) => content.label().to_owned(),
        Err(_) => meaning.to_owned(),
    }
}

fn ranges(
    pointing: &Pointing,
    change: &Callback<RangeChange>,
    on_pick: &Callback<CellRange>,
    show_guess: Callback<()>,
) -> Html {
    let (ranges, is_guess) = (&pointing.shown.ranges, pointing.shown.saved.is_empty());
    let making = |made: RangeChange| keeping_focus(change.reform(move |()| made.clone()));
    let line = |(place, range): (usize, &CellRange)| {
        let (picked, cells) = (range.clone(), range.cells);
        let remove = making(RangeChange::Remove { cells, meaning: range.meaning.clone() });
        html! {
            <li class={classes!("row", colour_of(place))}>
                {link(&cells.to_string(), on_pick.reform(move |()| picked.clone()))}
                <span>{in_words(&range.meaning, cadence(pointing))} if range.is_displaced { {" "}<span class="badge">{"check this"}</span> }</span>
                <button type="button" class="link" aria-label={format!("Remove {cells}")} onclick={remove.reform(|_| ())}>{"Remove"}</button>
            </li>
        }
    };
    html! {
        if !ranges.is_empty() {
            <h3>{if is_guess { "Found automatically" } else { "Your ranges" }}</h3>
            <ul class="ranges" aria-label="Ranges">{for ranges.iter().enumerate().map(line)}</ul>
            <div class="row">
                if ranges.iter().any(|range| range.is_displaced) { {button("These ranges are right", making(RangeChange::Confirm))} }
                {button("Remove all", making(RangeChange::RemoveAll))}
                if !is_guess { {button("Read it automatically", both(making(RangeChange::RemoveAll), show_guess))} }
            </div>
        }
    }
}

fn result(store: &Store, summary: &Summary, pointing: &Pointing) -> Html {
    let element = |column: &ColumnMenus| html! { <div class="row fields"><ColumnControls column={column.clone()} shows_labels=true /></div> };
    let told = match (summary.variables.is_empty(), pointing.shown.saved.is_empty()) {
        (false, _) => &summary.notices[..],
        // They are about a reading that has failed, and that the first range will replace.
        (true, true) => &[],
        // The first is in the line over the grid, but its buttons are not.
        (true, false) => {
            let is_shown = summary.notices.first().is_some_and(|first| first.answers.is_empty());
            &summary.notices[usize::from(is_shown)..]
        }
    };
    let (of_others, told): (Vec<&Told>, Vec<&Told>) =
        told.iter().partition(|told| pointing.others_questions.contains(&told.notice));
    html! {
        <>
            if !pointing.elements.is_empty() {
                <h3>{"Variables that the table names"}</h3>
                {for pointing.elements.iter().map(element)}
            }
            <div class="row fields">
                if pointing.needs_year { {year_field(store)} }
                if pointing.needs_month { {month_menu(store)} }
            </div>
            <div class="outcome">
                if !summary.variables.is_empty() { <h3>{"What is read"}</h3> }
                {for summary.variables.iter().map(|line| html! { <p><strong>{&line.name}</strong>{" "}{&line.range}</p> })}
                {lost_corrections(store, &summary.lost_corrections)}
                {for told.iter().map(|told| question(told, store.act(TableChange::Answer)))}
                if !of_others.is_empty() {
                    <h3>{"Questions about the other tables"}</h3>
                    if !pointing.shown.saved.is_empty() {
                        <p class="muted">{"Your ranges are for this table alone. If the others are laid out like it, press “Use the same cells in the other tables”."}</p>
                    }
                    {for of_others.iter().map(|told| question(told, store.act(TableChange::Answer)))}
                }
            </div>
        </>
    }
}
