//! The list of stations. A press opens one in the calculator.

use yew::prelude::*;

use super::file_button::FileButton;
use super::shared_notices::shared_notices;
use super::study_card::example_badge;
use crate::project::SitePart;
use crate::state::{Action, Look, StationsChange};
use crate::table::{is_whole_table, typed_positions};
use crate::web::files::{self, Purpose};
use crate::web::services::take_paste;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, text_area};

#[component]
pub fn StationListCard() -> Html {
    let store = use_store();
    let (project, screen) = (&store.state.project, store.screen.stations());
    let is_blank = project.tables.is_empty() && !project.has_several_stations();
    let count = if is_blank { 0 } else { project.choices.stations.len() };
    // The lines of an earlier list would be beside the wrong names.
    let lines = if screen.list.lines.len() == count { &screen.list.lines[..] } else { &[] };
    let line = |station: usize| {
        let is_measured = lines.get(station).is_some_and(|line| line.is_measured);
        html! {
            <li>
                <button type="button" class={is_measured.then_some("measured")} onclick={store.on(Action::Show(station))}>
                    <strong>{project.label(station)}</strong>{" "}
                    <span class="muted">{for lines.get(station).map(|line| &line.about)}</span>
                </button>
            </li>
        }
    };
    html! {
        <section class="card" aria-labelledby="stations">
            <div class="row head">
                <h2><span id="stations">{"Stations"}</span> if count > 0 { {format!(" · {count}")} }</h2>
                <FileButton label="Add files" purpose={Purpose::AddStations} />
                if count > 0 { {button("Positions", store.on(Look::Positions(true)))} }
            </div>
            if count > 0 {
                <ul class="station-list" aria-label="Stations">{for (0..count).map(line)}</ul>
                <p class="muted">{example_badge(&store)}{"A station opens in the Calculator."}</p>
            }
            {paste_box(&store)}
            {shared_notices(&store, &screen.list.notices)}
        </section>
    }
}

/// It holds nothing: what is pasted joins the list.
fn paste_box(store: &Store) -> Html {
    let adding = store.clone();
    let add = Callback::from(move |file| files::open(&adding, Purpose::AddStations, vec![file]));
    let (add_text, place) =
        (add.clone(), store.act(|text| StationsChange::Positions { at: (0, SitePart::Name), text }));
    let take = Callback::from(move |text: String| {
        if !is_whole_table(&text) && typed_positions(&text).is_ok() {
            place.emit(text);
        } else {
            add_text.emit(gloo::file::File::new("", text.as_str()));
        }
    });
    let take_pasted = take.clone();
    let on_paste = Callback::from(move |event: Event| {
        if let Some(text) = take_paste(&event, add.clone()) {
            event.prevent_default();
            take_pasted.emit(text);
        }
    });
    // A phone's keyboard may insert the clipboard with no paste.
    let on_input = Callback::from(move |text: String| {
        if is_whole_table(&text) {
            take.emit(text);
        }
    });
    let invitation = if store.state.project.example().is_some() {
        "Paste or drop your own tables, in place of the example."
    } else {
        "Paste or drop tables, to add their stations."
    };
    html! {
        <div class="dashed short">
            <p class="muted">{invitation}</p>
            {text_area("Station tables", "", "A file for each station, or\none table with a Station column", on_input, on_paste)}
        </div>
    }
}
