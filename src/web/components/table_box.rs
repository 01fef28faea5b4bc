//! Takes a station's tables, typed or pasted, and says what was read.

use web_sys::Element;
use yew::prelude::*;

use super::as_read::{POINT, headers, lost_corrections, start_pointing, told, variables};
use super::file_button::FileButton;
use super::sheet_menu::{file_name, sheet_menu};
use crate::screen::Summary;
use crate::state::TableChange;
use crate::table::{Source, tables_in};
use crate::text::counted;
use crate::web::files::{self, Purpose};
use crate::web::services::take_paste;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{filtered, link, notice, prose, text_area};

const HINT: &str = "Paste a table with a header row, such as\n\nMonth\tTmax\tTmin\tSun\tRs\nJan\t34.6\t18.3\t8.3\t17.8\nFeb\t38.5\t22.4\t7.3\t19.3";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The words over the box.
    pub invitation: Html,
}

#[component]
pub fn TableBox(props: &Props) -> Html {
    let store = use_store();
    let (project, summary) = (&store.state.project, store.screen.summary());
    let typed = project.typed_text();
    let is_typed_in = use_state_eq(|| false);
    let (note_typing, before) = (is_typed_in.setter(), project.clone());
    let on_change = store.act(move |change: TableChange| {
        note_typing.set(matches!(&change, TableChange::Text(text) if before.is_keystroke(text)));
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
        let on_long = Callback::from(move |file| files::open(&store, Purpose::Replace, vec![file]));
        filtered(&on_change, move |event: Event| {
            let pasted = take_paste(&event, on_long.clone())?;
            project.is_whole_table(&pasted).then(|| event.prevent_default())?;
            pasted_into.replace(event.target_dyn_into());
            Some(TableChange::Paste(pasted))
        })
    };
    let is_small = typed.is_none() || (!summary.variables.is_empty() && !*is_typed_in);
    let is_own = project.example().is_none() && !project.station().tables.is_empty();
    let (warnings, notes): (Vec<_>, Vec<_>) = summary.notices.iter().partition(|told| told.notice.is_warning);
    let water_headers: Vec<String> =
        summary.water_variables.iter().flat_map(|line| &line.columns).map(|column| column.header.clone()).collect();
    let sources = project.tables_of(project.choices.shown);
    html! {
        <div class="table-box">
            if typed.is_none() { <ul class="files">{for sources.iter().enumerate().map(|(index, source)| file(&store, index, source))}</ul> }
            <div class={classes!(typed.map(tab_stops), is_small.then_some("short"), "dashed")}>
                <p class="muted">{props.invitation.clone()}</p>
                {text_area("Data table", typed.unwrap_or_default(), if typed.is_some() { HINT } else { "Paste here to replace" }, on_input, on_paste)}
            </div>
            <div class="outcome" aria-live="polite">
                <p class={summary.is_whole.then_some("unseen")}>{prose(&summary.sentence)}</p>
                {variables(&summary.variables)}
                <div class="holds-focus" tabindex="-1">
                    {lost_corrections(&store, &summary.lost_corrections)}
                    {for warnings.into_iter().map(|warning| told(&store, warning))}
                </div>
                {headers("For crop water only: ", &water_headers)}
                {headers("Not used: ", &summary.unused)}
                {pointing_offer(&store, &summary)}
                if is_own { <p class="muted add"><FileButton label="Add a file" purpose={Purpose::AddToStation} /></p> }
                if !notes.is_empty() {
                    <details class="muted" open={is_own && notes.len() < 6}>
                        <summary>{format!("{} on how it was read", counted(notes.len(), "note"))}</summary>
                        {for notes.into_iter().map(|note| notice(&note.notice))}
                    </details>
                }
                {read_all_alike(&store)}
            </div>
        </div>
    }
}

/// Beside the columns that are not used, and wherever ranges are in use, unless a warning has made the offer.
fn pointing_offer(store: &Store, summary: &Summary) -> Html {
    let is_pointed = !store.state.project.station().reading.ranges.is_empty();
    let is_offered = summary.notices.iter().any(|told| told.offers_pointing && told.notice.is_warning);
    let is_all_used = summary.unused.is_empty() && !summary.notices.iter().any(|told| told.offers_pointing);
    let words = match (is_pointed, is_all_used) {
        _ if is_offered => return Html::default(),
        (true, _) => "Only the cells that you pointed at are read. ",
        (false, false) => "Is something missing? ",
        (false, true) => return Html::default(),
    };
    html! { <p class="muted">{words}{link(POINT, start_pointing(store))}</p> }
}

fn read_all_alike(store: &Store) -> Html {
    let project = &store.state.project;
    html! {
        if project.example().is_none() && project.can_read_all_alike() {
            <p class="muted">{link("Read every station's columns in this way", store.on(TableChange::ReadAllAlike))}</p>
        }
    }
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

fn file(store: &Store, index: usize, source: &Source) -> Html {
    let remove = store.on(TableChange::Remove(index));
    let (opening, workbook) = (store.clone(), source.clone());
    let open_all = Callback::from(move |()| files::open_sheets(&opening, workbook.clone()));
    let (is_alone, sheets_with_tables) = (store.state.project.tables.len() == 1, tables_in(source.clone()).len());
    html! {
        <li class="row">
            <span>{file_name(source)}</span>
            {sheet_menu(store, index, source)}
            {link("Remove", remove)}
            if is_alone && sheets_with_tables > 1 { {link("Read all its sheets, as stations", open_all)} }
        </li>
    }
}
