//! The project's stations, every model at each, and radiation for them all.

use yew::prelude::*;

use super::comparison_card::comparison_card;
use super::method_card::stations_method;
use super::models_card::stations_models;
use super::positions_dialog::PositionsDialog;
use super::radiation_card::radiation_card;
use super::station_list::StationListCard;
use super::study_card::{story, study_card};
use crate::state::{Look, StationsLook};
use crate::text::counted;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, keeping_focus};

#[component]
pub fn StationsPage() -> Html {
    let store = use_store();
    let screen = store.screen.stations();
    html! {
        <div class="columns">
            <div class="data"><StationListCard /></div>
            <div class="results">
                if store.state.project.has_several_stations() { {story(&store, &screen.study)} }
                {stations_progress(&store, screen.progress)}
                {for screen.tab.iter().map(|tab| comparison_card(&store, tab))}
                {for screen.radiation.iter().map(|radiation| radiation_card(&store, radiation))}
                {study_card(&screen.study)}
            </div>
            <div class="choices">{stations_models(&store)}{stations_method(&store)}</div>
            if store.state.view.stations.shows_positions { <PositionsDialog /> }
        </div>
    }
}

/// How many stations are done, and the button that stops the rest or goes on with them.
pub fn stations_progress(store: &Store, progress: Option<(usize, usize)>) -> Html {
    let Some((done, all)) = progress else { return Html::default() };
    let is_stopped = store.state.view.stations.is_stopped;
    let all_stations = counted(all, "station");
    let text = match is_stopped {
        true => format!("Stopped after {done} of {all_stations}. The results are of those alone."),
        false => format!("Calculating: {done} of {all_stations} done. The results so far are of those alone."),
    };
    let switch = keeping_focus(store.on(Look::Stations(StationsLook::Stopped(!is_stopped))));
    html! {
        <div class="card row working holds-focus" tabindex="-1">
            <span>{text}</span>
            {button(if is_stopped { "Continue" } else { "Cancel" }, switch)}
            <progress aria-label="Stations done" value={done.to_string()} max={all.to_string()} />
        </div>
    }
}
