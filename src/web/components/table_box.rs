//! Takes a slot's tables, typed, pasted or dropped, and says what was read.

use web_sys::Element;
use yew::prelude::*;

use super::as_read::{headers, told, variables};
use super::file_button::{self, FileButton};
use crate::project::Slot;
use crate::screen::CheckView;
use crate::state::{Action, Look, TableChange};
use crate::table::{ReadOptions, Source};
use crate::text::{counted, quoted};
use crate::web::services::take_paste;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{filtered, link, notice, prose, select, text_area};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub slot: Slot,
    pub label: AttrValue,
    pub hint: AttrValue,
    /// For a card that names the table and opens its check view itself. The box then shrinks under these words.
    #[prop_or_default]
    pub invitation: Option<Html>,
}

#[component]
pub fn TableBox(props: &Props) -> Html {
    let (store, slot) = (use_store(), props.slot);
    let (project, summary) = (&store.state.project, store.screen.summary(slot));
    let typed = project.typed_text(slot);
    let is_typed_in = use_state_eq(|| false);
    let (note_typing, before) = (is_typed_in.setter(), project.clone());
    let on_change = store.change(slot, move |change| {
        note_typing.set(matches!(&change, TableChange::Text(text) if before.is_keystroke(slot, text)));
        change
    });
    let on_input = on_change.reform(TableChange::Text);
    let pasted_into = use_mut_ref(|| None::<Element>);
    let replaced = pasted_into.clone();
    // A new text leaves the box scrolled to its end, with the header out of sight.
    use_effect(move || {
        if let Some(text_box) = replaced.take() {
            text_box.scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let on_paste = {
        let (project, store) = (project.clone(), store.clone());
        let on_long = Callback::from(move |file| file_button::open(&store, slot, false, vec![file]));
        filtered(&on_change, move |event: Event| {
            let pasted = take_paste(&event, on_long.clone())?;
            project.is_whole_table(slot, &pasted).then(|| event.prevent_default())?;
            pasted_into.replace(event.target_dyn_into());
            Some(TableChange::Paste(pasted))
        })
    };
    let ondrop = {
        let store = store.clone();
        move |event: DragEvent| {
            let files = file_button::files_in(event.data_transfer().and_then(|dropped| dropped.files()));
            if !files.is_empty() {
                event.prevent_default();
                file_button::open(&store, slot, false, files);
            }
        }
    };
    let is_brief = props.invitation.is_some();
    let is_small = typed.is_none() || (is_brief && !summary.variables.is_empty() && !*is_typed_in);
    let is_own = project.has_own_table(slot);
    let (warnings, notes): (Vec<_>, Vec<_>) = summary.notices.iter().partition(|told| told.notice.is_warning);
    let water_headers: Vec<String> =
        summary.water_variables.iter().flat_map(|line| &line.columns).map(|column| column.header.clone()).collect();
    let check = store.on(Look::Check(Some(CheckView { slot, ..CheckView::default() })));
    html! {
        <div class="table-box" {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            if typed.is_none() { <ul class="files">{for project.tables[slot].iter().enumerate().map(|(index, source)| file(&store, slot, index, source))}</ul> }
            <div class={classes!(typed.map(tab_stops), is_small.then_some("short"), is_brief.then_some("dashed"))}>
                if let Some(invitation) = props.invitation.clone() { <p class="muted">{invitation}</p> }
                {text_area(&props.label, typed.unwrap_or_default(), if typed.is_some() { &props.hint } else { "Paste here to replace" }, on_input, on_paste)}
            </div>
            <div class="outcome" aria-live="polite">
                <p class={(is_brief && summary.is_whole).then_some("unseen")}>
                    {prose(&summary.sentence)}
                    if summary.can_check && !is_brief { {" "}{link("Check columns and units", check)} }
                </p>
                if store.state.inherited == Some(slot) {
                    <p class="warning">{inherited_site(&project.choices.reading[slot])}</p>
                }
                {variables(slot, &summary.variables)}
                {for warnings.into_iter().map(|warning| told(&store, slot, warning))}
                {headers("For crop water only: ", &water_headers)}
                {headers("Not used: ", &summary.unused)}
                if is_own { <p class="muted add"><FileButton label="Add a file" {slot} adds=true /></p> }
                if !notes.is_empty() {
                    <details class="muted" open={is_own && notes.len() < 6}>
                        <summary>{format!("{} on how it was read", counted(notes.len(), "note"))}</summary>
                        {for notes.into_iter().map(|note| notice(&note.notice))}
                    </details>
                }
            </div>
        </div>
    }
}

fn inherited_site(ReadOptions { name, latitude, .. }: &ReadOptions) -> String {
    let also = if name.is_empty() { String::new() } else { format!(", as is the name {}", quoted(name)) };
    format!("The latitude, {latitude}, is still the last table's{also}. If this is another site, say so below.")
}

/// The class whose tab stops keep the first lines' cells over their columns.
fn tab_stops(text: &str) -> &'static str {
    let cells = text.lines().take(3).flat_map(|line| line.rsplit('\t').skip(1));
    match cells.map(|cell| cell.chars().count()).max().unwrap_or(0) {
        0..7 => "",
        7..11 => "wide-tabs",
        _ => "wider-tabs",
    }
}

fn file(store: &Store, slot: Slot, index: usize, source: &Source) -> Html {
    let name = if source.name.is_empty() { "Pasted table" } else { &source.name };
    let sheets: Vec<(String, String)> =
        source.sheet_names().map(|sheet| (sheet.to_owned(), sheet.to_owned())).collect();
    let sheet = source.sheet_names().nth(source.sheet).unwrap_or_default();
    let choose_sheet = store.change(slot, move |name| TableChange::Sheet { table: index, name });
    let remove = store.on(Action::Change(slot, TableChange::Remove(index)));
    html! {
        <li class="row">
            <span>{name}</span>
            if sheets.len() > 1 { {select(&format!("Sheet of {name}"), false, sheets, sheet, choose_sheet)} }
            {link("Remove", remove)}
        </li>
    }
}

/// The menu of a slot's stations, if it has several.
pub fn station_menu(store: &Store, slot: Slot) -> Html {
    let summary = store.screen.summary(slot);
    let stations = &summary.stations;
    let chosen = store.state.project.choices.reading[slot]
        .station
        .as_ref()
        .filter(|name| stations.contains(name))
        .or(summary.first_station.as_ref())
        .or(stations.first());
    let choose = store.change(slot, TableChange::Station);
    let options = stations.iter().map(|name| (name.clone(), name.clone())).collect();
    html! {
        if let Some(chosen) = chosen.filter(|_| stations.len() > 1) { {select(&format!("One of {} stations", stations.len()), true, options, chosen, choose)} }
    }
}
